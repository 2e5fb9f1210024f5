// Package inspect writes the page that sets a discipline's source beside all that is made of it.
//
// Every line of the source has a number, and every element of the page that comes from some
// lines lists their numbers. The page's script needs nothing else to light what belongs together.
package inspect

import (
	"cmp"
	_ "embed"
	"errors"
	"fmt"
	"html/template"
	"io"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"github.com/qdc/qdc/backends/bmv2"
	"github.com/qdc/qdc/backends/c"
	"github.com/qdc/qdc/backends/tofino"
	"github.com/qdc/qdc/backends/verilog"
	"github.com/qdc/qdc/internal/base/page"
	"github.com/qdc/qdc/internal/check/synth"
	"github.com/qdc/qdc/internal/codegen/sourcemap"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/lang"
)

// Subject is a discipline and its Verilog.
type Subject struct {
	Discipline *lang.Discipline
	// Source and Imports are those that it was compiled from.
	Source  lang.Source
	Imports lang.Importer
	Core    *verilog.Core
	Verilog map[string][]byte // the core's files, and the port's if there is one
	// Placement is nil unless that Verilog has been placed and routed.
	Placement *synth.Placement
}

var (
	//go:embed page.html
	pageText string
	//go:embed page.css
	style string
	//go:embed page.js
	script string
)

// listing is the files of one target, or the reason that there are none.
type listing struct {
	ID, Title, Note string
	Refusal         line
	Files           []file
}

type file struct {
	Name  string
	Lines []line
}

type line struct {
	Text    string
	Origins origins
}

// hop is a stretch of the critical path.
type hop struct {
	synth.Hop
	Delay   float64
	Origins origins
	// Start and Width place its bar, in percent of the period.
	Start, Width float64
}

// Write writes the page, which needs no other file.
func (s Subject) Write(w io.Writer) error {
	t, err := template.New("page").Parse(pageText)
	if err != nil {
		return err
	}
	src := newSources(s)
	blocks, err := newDiagram(s.Discipline.Program, src)
	if err != nil {
		return err
	}
	return t.Execute(w, map[string]any{
		"Head": page.Head(style, script), "Subject": s, "Program": s.Discipline.Program, "Sources": src.listing(),
		"Diagram": blocks, "Paths": pathsOf(s.Core.Plan(), src), "Listings": s.listings(src), "Hops": s.hops(src),
	})
}

func (src *sources) file(name, text string, places []ir.Pos) file {
	f := file{Name: name}
	for i, text := range strings.Split(strings.TrimSuffix(text, "\n"), "\n") {
		if f.Lines = append(f.Lines, line{Text: text}); i < len(places) {
			f.Lines[i].Origins = src.at(places[i])
		}
	}
	return f
}

func (s Subject) listings(src *sources) []listing {
	d, name := s.Discipline, s.Discipline.Program.Name
	var stepOrigins sourcemap.Map
	steps := s.Core.Plan().PrintMapped(&stepOrigins)
	schedule := listing{ID: "schedule", Title: "Schedule", Note: "Each step is one clock cycle. It reads the state as it was when the cycle began."}
	schedule.Files = []file{src.file("steps", steps, stepOrigins.Lines(steps))}

	rtl, own := listing{ID: "verilog", Title: "Verilog"}, s.Core.Name+".v"
	rtl.Files = []file{src.file(own, string(s.Verilog[own]), s.Core.Origins())}
	for _, name := range slices.Sorted(maps.Keys(s.Verilog)) {
		if name != own && strings.HasSuffix(name, ".v") {
			rtl.Files = append(rtl.Files, src.file(name, string(s.Verilog[name]), nil))
		}
	}

	soft, hard, plain := listing{ID: "p4", Title: "P4"}, listing{ID: "tofino", Title: "Tofino"}, listing{ID: "c", Title: "C"}
	if p, err := bmv2.Emit(d.Program, bmv2.Options{}); err != nil {
		soft.Refusal = src.refusal(err)
	} else {
		soft.Files = []file{src.file(name+".p4", p.Text, p.Origins())}
	}
	if p, err := tofino.Emit(d.Program, d.Rate, tofino.Tofino1); err != nil {
		hard.Refusal = src.refusal(err)
	} else {
		hard.Files = []file{src.file(name+".p4", p.Text, p.Origins())}
	}
	if p, err := c.Emit(d.Program, d.Rate); err != nil {
		plain.Refusal = src.refusal(err)
	} else {
		plain.Files = []file{src.file(p.Name+".c", p.Source, p.Origins()), src.file(p.Name+".h", p.Header, nil)}
	}
	return []listing{schedule, rtl, soft, hard, plain}
}

// refusal keeps the page to file names, so that it can be passed on without the paths of its maker.
func (src *sources) refusal(err error) line {
	text := err.Error()
	for _, f := range src.files {
		text = strings.ReplaceAll(text, f.Name, filepath.Base(f.Name))
	}
	if refused, ok := errors.AsType[*tofino.RefusalError](err); ok {
		return line{text, src.at(refused.Pos)}
	}
	return line{Text: text}
}

func (s Subject) hops(src *sources) (hops []hop) {
	if s.Placement == nil || len(s.Placement.CriticalPath) == 0 {
		return nil
	}
	path, before := s.Placement.CriticalPath, 0.0
	whole := cmp.Or(path[len(path)-1].Time, 1)
	for _, h := range path {
		pos, _ := s.Core.Origin(h.File, h.Line)
		hops = append(hops, hop{h, h.Time - before, src.at(pos), 100 * before / whole, 100 * (h.Time - before) / whole})
		before = h.Time
	}
	return hops
}

func plural(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}
