package lang_test

import (
	"errors"
	"testing"

	"github.com/qdc/qdc/disciplines"
	"github.com/qdc/qdc/internal/testkit/randprog"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/passes"
)

// FuzzCompile checks that any text gives diagnostics with their lines, or else valid IR
// that stays valid through the passes.
func FuzzCompile(f *testing.F) {
	for _, name := range disciplines.Names() {
		src, _, _ := disciplines.Source(name)
		f.Add(string(src.Text))
	}
	for _, c := range chunks(f) {
		f.Add(whole(c.text[c.first-1:]))
	}
	for seed := range uint64(5) {
		f.Add(randprog.New(seed).Source)
	}
	f.Fuzz(func(t *testing.T, text string) {
		d, err := compile("fuzz.qd", text)
		if err == nil {
			if _, err := passes.Optimize(d.Program, passes.Options{}); err != nil {
				t.Fatal(err)
			}
			return
		}
		list, ok := errors.AsType[lang.ErrorList](err)
		if !ok || len(list) == 0 || list.Error() == "" {
			t.Fatalf("got %v, want diagnostics", err)
		}
	})
}
