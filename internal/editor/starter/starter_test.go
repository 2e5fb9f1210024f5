package starter_test

import (
	"bytes"
	"testing"

	"github.com/qdc/qdc/disciplines"
	"github.com/qdc/qdc/goldenmodel"
	"github.com/qdc/qdc/internal/editor/format"
	"github.com/qdc/qdc/internal/editor/starter"
	"github.com/qdc/qdc/internal/testkit/p4test"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/replay"
	"github.com/qdc/qdc/trace"
)

func TestEveryStartIsTidyAndKeepsItsPromises(t *testing.T) {
	for _, from := range append(disciplines.Names(), "") {
		files, err := starter.Files("mine", from)
		p4test.Must(t, err)
		src := lang.Source{Name: "mine.qd", Text: files["mine.qd"]}
		if tidy, err := format.Source(src); err != nil || !bytes.Equal(tidy, src.Text) || len(files) != 3 {
			t.Errorf("from %q: got %d files, and a source that isn't formatted: %v", from, len(files), err)
		}
		d, err := lang.Compile(src, disciplines.ImportBuiltIn, nil)
		p4test.Must(t, err)
		packets, err := trace.NewReader(bytes.NewReader(files["mine.csv"]), "mine.csv", trace.Options{Classes: d.Program.Classes, Inputs: d.Program.Fields})
		p4test.Must(t, err)
		result, err := replay.Run(t.Context(), replay.Job{Discipline: d, Trace: packets}, goldenmodel.Target{})
		p4test.Must(t, err)
		if d.Program.Name != "mine" || len(d.Program.Promises) == 0 || result.Failed() || result.Decisions < 1000 {
			t.Errorf("from %q: got %s with %d promises, and %+v", from, d.Program.Name, len(d.Program.Promises), result)
		}
	}
}
