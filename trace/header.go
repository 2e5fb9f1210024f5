package trace

import (
	"bytes"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/qdc/qdc/internal/base/textfile"
)

// maxPreamble is how many rows that aren't blank are searched for the header.
const maxPreamble = 100

// commentStart matches what programs put before a header that they write as a comment.
var commentStart = regexp.MustCompile(`^\s*(#+|%|//)\s*(\w+:)?\s*`)

// candidate is one way to read a line as the header.
type candidate struct {
	line      int // its place among the lines that were searched
	delimiter byte
	headings  []string
	comment   bool
}

// findHeader reads up to the first row of data, and goes back to just after the header. A title or a
// comment can name the columns too, so it takes the line that suits the data best.
func (t *table) findHeader(want string, isHeader func(names []string) bool) error {
	var lines [][]byte
	var candidates []candidate
	var data []byte
	first := -1
	for seen := 0; data == nil && seen <= maxPreamble && len(lines) < maxRow && t.scan(); {
		line := bytes.Clone(t.text)
		if len(candidates) == 0 && bytes.IndexByte(line, 0) >= 0 {
			return fmt.Errorf("%s: this is a binary file, but neither pcap nor pcapng", t.name)
		}
		if len(bytes.TrimSpace(line)) == 0 {
			if len(candidates) > 0 {
				lines = append(lines, nil)
			}
			continue
		}
		if seen++; seen == 1 {
			first, want = t.line, fmt.Sprintf("got %s, want a header such as %s", quote(line), want)
		}
		found := t.candidates(line, len(lines), isHeader)
		if len(found) == 0 && !isComment(line) && slices.ContainsFunc(candidates, func(c candidate) bool { return t.hasNumber(line, c.delimiter) }) {
			data = line
		}
		lines, candidates = append(lines, line), append(candidates, found...)
	}
	if len(candidates) == 0 {
		if err := t.failure(); err != nil {
			return err
		}
		if first < 0 {
			return fmt.Errorf("%s: the file is empty", t.name)
		}
		return fmt.Errorf("%s:%d: %s", t.name, first, want)
	}
	best := candidates[0]
	for _, c := range candidates {
		if t.suitability(c, data) >= t.suitability(best, data) {
			best = c
		}
	}
	t.unread(lines[best.line+1:])
	t.delimiter, t.columns = best.delimiter, make([]column, len(best.headings))
	for i, heading := range best.headings {
		t.columns[i] = column{heading: heading, name: normalise(heading)}
	}
	return nil
}

// candidates returns the ways in which a line can be the header.
func (t *table) candidates(line []byte, place int, isHeader func(names []string) bool) (found []candidate) {
	try := func(text []byte, delimiters string, comment bool) {
		for _, t.delimiter = range []byte(delimiters) {
			headings := t.headings(text)
			names := make([]string, len(headings))
			for i, heading := range headings {
				names[i] = normalise(heading)
			}
			if isHeader(names) {
				found = append(found, candidate{place, t.delimiter, headings, comment})
				return
			}
		}
	}
	start := commentStart.Find(line)
	if start != nil {
		try(line, ",;\t|", true) // the first column may be called #
	}
	try(line[len(start):], ",;\t| ", start != nil)
	return found
}

// headings splits a header. Between spaces, a unit belongs to the heading before it.
func (t *table) headings(line []byte) (headings []string) {
	t.split(line)
	for i := range t.cells {
		heading := textfile.String(t.cell(i))
		if last := len(headings) - 1; t.delimiter == ' ' && last >= 0 && continues(headings[last], heading) {
			headings[last] += " " + heading
		} else if t.delimiter != ' ' || heading != "" {
			headings = append(headings, heading)
		}
	}
	return headings
}

// continues reports whether a word is part of the heading before it.
func continues(heading, word string) bool {
	open := strings.LastIndexAny(heading, "([") > strings.LastIndexAny(heading, ")]")
	return open || strings.IndexAny(word, "([") == 0 || normalise(heading) == "time" && timeUnits[normalise(word)] != 0
}

func (t *table) hasNumber(line []byte, delimiter byte) bool {
	t.delimiter = delimiter
	t.split(line)
	return slices.ContainsFunc(t.cells, startsWithDigit)
}

func startsWithDigit(cell []byte) bool {
	cell = bytes.TrimSpace(cell)
	return len(cell) > 0 && cell[0] >= '0' && cell[0] <= '9'
}

// suitability is higher for a header that can head a row of data, then for one that is no
// comment, and then for one of just the row's width.
func (t *table) suitability(c candidate, data []byte) (score int) {
	t.delimiter = c.delimiter
	t.split(data)
	width := t.width()
	for _, holds := range []bool{width >= 2, width <= len(c.headings), !c.comment, width == len(c.headings)} {
		if score *= 2; holds {
			score++
		}
	}
	return score
}

// micro has the ways in which µ reaches us: as itself, from UTF-8 that was once read as Windows-1252 or
// Mac Roman, and from DOS's code pages, Shift JIS, GBK and EUC-KR, which we read as Windows-1252.
var micro = strings.NewReplacer("µ", "u", "μ", "u", "Âµ", "u", "Î¼", "u", "¬µ", "u", "æs", "us", "ƒÊ", "u", "¦Ì", "u", "¥ì", "u")

// normalise turns a heading such as "Time (ns)" into timens. It keeps a symbol that may once have been
// a letter, so that a damaged µs isn't taken for s.
func normalise(heading string) string {
	name := strings.Map(func(r rune) rune {
		switch {
		case r == 'μ':
			return 'u'
		case unicode.IsLetter(r) || unicode.IsDigit(r):
			return unicode.ToLower(r)
		case r < unicode.MaxASCII && r != '?', unicode.In(r, unicode.Z, unicode.Cf, unicode.Pd, unicode.Pi, unicode.Pf):
			return -1
		}
		return '?'
	}, norm.NFKC.String(micro.Replace(heading)))
	if strings.EqualFold(heading, "times") && heading[4] == 's' { // a plural, and no unit
		return "time"
	}
	return name
}

// column returns the position of the one column that has any of the names, or -1.
func (t *table) column(names ...string) (int, error) {
	return t.columnWhere(func(c column) bool { return slices.Contains(names, c.name) })
}

// columnWhere returns the position of the one column that matches, or -1.
func (t *table) columnWhere(matches func(column) bool) (int, error) {
	found := -1
	for i, c := range t.columns {
		if !matches(c) {
			continue
		}
		if found >= 0 {
			return 0, t.errorf("columns %d (%s) and %d (%s) mean the same; remove or rename one",
				found+1, quote([]byte(t.columns[found].heading)), i+1, quote([]byte(c.heading)))
		}
		found, t.columns[i].used = i, true
	}
	return found, nil
}

// firstColumn returns the position of the column that has the earliest of the names, or -1.
func (t *table) firstColumn(names ...string) (int, error) {
	for _, name := range names {
		if i, err := t.column(name); i >= 0 || err != nil {
			return i, err
		}
	}
	return -1, nil
}

// repeatsHeader reports whether the row is the header again, as in files joined by cat.
func (t *table) repeatsHeader() bool {
	cells := slices.Clone(t.cells)
	defer func() { t.cells = cells }()
	same := func(line []byte) bool {
		return slices.EqualFunc(t.headings(line), t.columns, func(heading string, c column) bool { return normalise(heading) == c.name })
	}
	line := bytes.TrimPrefix(t.text, []byte("\uFEFF"))
	return same(line) || same(line[len(commentStart.Find(line)):])
}
