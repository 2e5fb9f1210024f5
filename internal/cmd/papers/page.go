package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"

	"github.com/qdc/qdc/internal/base/output"
)

func pagePath(docs, paper string) string { return filepath.Join(docs, "papers", paper+".md") }

// section is the text between a pair of marks, and the page around it.
type section struct{ before, text, after string }

func readSection(path, name string) (section, error) {
	page, err := os.ReadFile(path)
	if err != nil {
		return section{}, err
	}
	begin, end := "<!-- make papers: "+name+" -->\n", "<!-- end -->\n"
	before, rest, begun := strings.Cut(string(page), begin)
	text, after, ended := strings.Cut(rest, end)
	if !begun || !ended || strings.Contains(text, "<!-- make papers:") {
		return section{}, fmt.Errorf("%s needs the lines\n%s%s", path, begin, end)
	}
	return section{before + begin, strings.TrimSpace(text), end + after}, nil
}

func writeSection(path, name, text string) error {
	s, err := readSection(path, name)
	if err != nil {
		return err
	}
	return output.WriteFile(path, []byte(s.before+"\n"+text+"\n"+s.after))
}

// picture is the path of a report's i-th plot, from the folder docs.
func (r *report) picture(i int) string { return fmt.Sprintf("images/papers/%s-%d.svg", r.name, i+1) }

func (r *report) markdown() string {
	text := r.findings()
	for i, c := range r.plots {
		text += fmt.Sprintf("![%s: %s against %s](../%s)\n", c.Title, c.Y.Label, c.X.Label, r.picture(i))
	}
	if len(r.plots) > 0 {
		text += "\n"
	}
	return text + r.footer()
}

// publish writes a report's section and plots, and removes any plots that it no longer has.
func (r *report) publish(docs, paper string) error {
	for i, c := range r.plots {
		svg, err := c.SVG()
		if err != nil {
			return err
		}
		if err := output.WriteFile(filepath.Join(docs, r.picture(i)), svg); err != nil {
			return err
		}
	}
	for i := len(r.plots); ; i++ {
		if err := os.Remove(filepath.Join(docs, r.picture(i))); errors.Is(err, os.ErrNotExist) {
			return writeSection(pagePath(docs, paper), r.name, r.markdown())
		} else if err != nil {
			return err
		}
	}
}

// summaryName marks the index's table.
const summaryName = "summary"

var timeTaken = regexp.MustCompile(`takes (\d+) s of processor time`)

// summarise counts the verdicts and the time on each page, for the index.
func summarise(docs string) error {
	lines := [][]string{{"Page", "Claims that hold", "Fail", "Unclear", "Processor time"}}
	for _, paper := range papers {
		content, err := os.ReadFile(pagePath(docs, paper))
		if err != nil {
			return err
		}
		page := string(content)
		title, _, _ := strings.Cut(strings.TrimPrefix(page, "# "), "\n")
		line := []string{fmt.Sprintf("[%s](papers/%s.md)", title, paper)}
		for _, v := range []verdict{yes, no, unclear} {
			ending := regexp.MustCompile(`(?m)\| ` + regexp.QuoteMeta(string(v)) + `( \(\d+\))? \|$`)
			line = append(line, strconv.Itoa(len(ending.FindAllString(page, -1))))
		}
		var seconds float64
		for _, match := range timeTaken.FindAllStringSubmatch(page, -1) {
			seconds += must(strconv.ParseFloat(match[1], 64))
		}
		lines = append(lines, append(line, fmt.Sprintf("%.1f min", seconds/60)))
	}
	return writeSection(filepath.Join(docs, "papers.md"), summaryName, markdownTable(lines))
}
