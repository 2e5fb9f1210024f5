package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/qdc/qdc/disciplines"
	"github.com/qdc/qdc/internal/network/lab"
	"github.com/qdc/qdc/internal/testkit/testenv"
)

var (
	fenced     = regexp.MustCompile("(?ms)^```(\\w*)\n(.*?)^```$")
	declares   = regexp.MustCompile(`(?m)^discipline (\w+)`)
	mention    = regexp.MustCompile("(?m)(?:^|`|\\$ |sudo |bin/)qdc ([a-z][^`#|>\n]*)")
	wantsExit  = regexp.MustCompile(`# exits with (\d)$`)
	needsWorld = regexp.MustCompile(`^qdc (ctl|lab|doctor|completion)\b|\b[A-Z]{3,}\b[^=]|…`)
	lacksTool  = regexp.MustCompile(`not found on PATH|doesn't find its headers`)
	isSlow     = regexp.MustCompile(`^qdc (verify|synth|prove|sim)\b|--target (verilator|bmv2)`)
)

// eachPage runs check on every page of the manual.
func eachPage(t *testing.T, check func(t *testing.T, path, text string)) {
	root := testenv.Path(t, ".")
	pages, _ := filepath.Glob(filepath.Join(root, "*.md"))
	more, _ := filepath.Glob(filepath.Join(root, "*", "*.md"))
	nested, _ := filepath.Glob(filepath.Join(root, "docs", "*", "*.md"))
	if more = append(more, nested...); len(more) == 0 {
		t.Fatal("there are no pages")
	}
	for _, path := range append(pages, more...) {
		t.Run(strings.TrimPrefix(path, root+"/"), func(t *testing.T) { check(t, path, readText(t, path)) })
	}
}

func readText(t *testing.T, path string) string {
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return strings.ReplaceAll(string(text), "\\\n", "")
}

// This covers the commands that a test can't run, too.
func TestDocsNameRealCommandsAndFlags(t *testing.T) {
	eachPage(t, func(t *testing.T, _, text string) {
		code := strings.Join(regexp.MustCompile("(?s)```.*?```|`[^`]*`").FindAllString(text, -1), "\n")
		for _, match := range mention.FindAllStringSubmatch(code, -1) {
			root := rootCommand()
			root.InitDefaultCompletionCmd()
			cmd, rest, err := root.Find(strings.Fields(match[1]))
			if err != nil {
				t.Errorf("qdc %s: %v", match[1], err)
				continue
			}
			cmd.InitDefaultHelpFlag()
			for _, word := range rest {
				name, isFlag := strings.CutPrefix(strings.Trim(word, "[]"), "--")
				if name, _, _ = strings.Cut(name, "="); isFlag && cmd.Flag(name) == nil {
					t.Errorf("qdc %s: there is no flag --%s", match[1], name)
				}
			}
		}
	})
}

// TestDocsExamples follows each page in a folder of its own, which has testvectors and a
// capture.pcap.
//
//   - A qd block that is a whole discipline is saved as NAME.qd, and must compile. If a command has
//     written that file, the two must be the same.
//   - A diff block edits the last of those.
//   - In a console block, each `$ qdc` runs and must print the lines below it. A line of
//     three dots stands for any others. A `$ sudo qdc` runs if the test is root's.
//   - In other blocks each qdc runs, but those that need slow tools only in a soak.
//
// A command that needs a switch or has a PLACEHOLDER is left out. One that should fail
// ends in `# exits with N`.
func TestDocsExamples(t *testing.T) {
	eachPage(t, func(t *testing.T, _, text string) {
		r := reader{T: t, dir: t.TempDir()}
		for name, target := range map[string]string{"testvectors": "testvectors", "capture.pcap": "testvectors/demo.pcap"} {
			if err := os.Symlink(testenv.Path(t, target), filepath.Join(r.dir, name)); err != nil {
				t.Fatal(err)
			}
		}
		for _, block := range fenced.FindAllStringSubmatch(text, -1) {
			r.follow(block[1], block[2])
		}
	})
}

// reader does what a page says.
type reader struct {
	*testing.T
	dir, source string
}

func (r *reader) follow(language, body string) {
	switch language {
	case "qd":
		if name := declares.FindStringSubmatch(body); name != nil {
			if written, err := os.ReadFile(filepath.Join(r.dir, name[1]+".qd")); err == nil && r.source == "" && string(written) != body {
				r.Errorf("a command wrote\n%s\nand the page has\n%s", written, body)
			}
			r.save(body)
		}
	case "diff":
		side := func(without string) string {
			return regexp.MustCompile(`(?m)^\`+without+`.*\n|^.`).ReplaceAllString(body, "")
		}
		if r.source != "" && strings.Count(r.source, side("+")) != 1 {
			r.Fatalf("this doesn't apply:\n%s", body)
		} else if r.source != "" {
			r.save(strings.Replace(r.source, side("+"), side("-"), 1))
		}
	case "console":
		for _, step := range strings.Split("\n"+body, "\n$ ")[1:] {
			command, want, _ := strings.Cut(step, "\n")
			if plain, needsRoot := strings.CutPrefix(command, "sudo "); needsRoot {
				r.execute(plain, want, func(t *testing.T) { needLab(t, lab.Model) })
			} else {
				r.run(command, want)
			}
		}
	default:
		for line := range strings.Lines(body) {
			if line = strings.TrimPrefix(strings.TrimSpace(line), "bin/"); testenv.Soak() || !isSlow.MatchString(line) {
				r.run(line, "")
			}
		}
	}
}

func (r *reader) save(source string) {
	path := filepath.Join(r.dir, declares.FindStringSubmatch(source)[1]+".qd")
	err := os.WriteFile(path, []byte(source), 0o644)
	if r.source = source; err == nil {
		_, err = disciplines.Load(path, nil)
	}
	if err != nil {
		r.Fatal(err)
	}
}

func (r *reader) run(command, want string) {
	if words, _, _ := strings.Cut(command, "#"); !strings.HasPrefix(command, "qdc ") || needsWorld.MatchString(words+" ") {
		return
	}
	r.execute(command, want, func(*testing.T) {})
}

func (r *reader) execute(command, want string, need func(*testing.T)) {
	r.Run(command[:min(len(command), 40)], func(t *testing.T) {
		need(t)
		cmd := exec.CommandContext(t.Context(), "sh", "-c", command)
		cmd.Dir = r.dir
		got, err := cmd.CombinedOutput()
		status, wantStatus := fmt.Sprint(cmd.ProcessState.ExitCode()), "0"
		if match := wantsExit.FindStringSubmatch(command); match != nil {
			wantStatus = match[1]
		}
		if status == fmt.Sprint(exitFailedTool) && lacksTool.Match(got) {
			testenv.Missing(t, "docs", string(got))
		}
		if status != wantStatus {
			t.Fatalf("%s: got %v, want exit status %s\n%s", command, err, wantStatus, got)
		}
		squeeze := func(text string) string {
			return regexp.MustCompile(`\s*\n\s*`).ReplaceAllString(strings.TrimSpace(text)+"\n", "\n")
		}
		pattern := strings.ReplaceAll(regexp.QuoteMeta(squeeze(want)), `\.\.\.`+"\n", `(?s:.*)`)
		if want != "" && !regexp.MustCompile("^"+pattern+"$").MatchString(squeeze(string(got))) {
			t.Errorf("%s: got\n%s\nand the page has\n%s", command, got, want)
		}
	})
}
