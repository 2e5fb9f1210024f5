package main

import (
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/qdc/qdc/internal/syntax"
	"github.com/qdc/qdc/internal/testkit/testenv"
)

func TestNeovim(t *testing.T) {
	testenv.Need(t, "neovim", "nvim")
	const source = `discipline mine
param limit: count<8> = 100
queue q: packet
require limit > 0, "🙂" on arrive(p) { if q.count < limt { q.push(p) } else { drop p, overflow } }
on serve { if !q.empty { send q.pop() } }
`
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, "mine.qd"), []byte(source), 0o644); err != nil {
		t.Fatal(err)
	}
	cmd := exec.CommandContext(t.Context(), "nvim", "--headless", "--clean", "-n",
		"-S", testenv.Path(t, "editors/neovim/qd.lua"), "-S", testenv.Path(t, "cmd/qdc/testdata/neovim.lua"))
	cmd.Dir, cmd.Env = dir, append(os.Environ(), "XDG_CACHE_HOME="+dir, "XDG_STATE_HOME="+dir)
	out, err := cmd.CombinedOutput()
	if err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
	for _, want := range []string{"diagnostic: 4 undefined: limt", "highlight: Keyword", "Range: 0 to 255 - Width: 8 bits", "definition: 2"} {
		if !strings.Contains(string(out), want) {
			t.Errorf("got\n%s\nwant %q", out, want)
		}
	}
	if got := readText(t, filepath.Join(dir, "mine.qd")); got != strings.NewReplacer("limit", "room", "limt", "room").Replace(source) {
		t.Errorf("after the rename, the file is\n%s", got)
	}
}

func TestHighlightingKnowsEveryKeyword(t *testing.T) {
	var grammar struct{ Patterns []struct{ Match string } }
	textMate := readText(t, testenv.Path(t, "editors/vscode/qd.tmLanguage.json"))
	if err := json.Unmarshal([]byte(textMate), &grammar); err != nil {
		t.Fatal(err)
	}
	var patterns string
	for _, p := range grammar.Patterns {
		patterns += regexp.MustCompile(p.Match).String() + " "
	}
	_, vim, _ := strings.Cut(readText(t, testenv.Path(t, "editors/neovim/qd.lua")), "vim.cmd([[")
	vim, _, _ = strings.Cut(vim, "]])")
	for editor, text := range map[string]string{"TextMate": patterns, "Neovim": vim} {
		words := regexp.MustCompile(`\w+`).FindAllString(text, -1)
		for _, keyword := range syntax.Keywords() {
			if !slices.Contains(words, keyword) {
				t.Errorf("%s doesn't highlight %s", editor, keyword)
			}
		}
	}
}
