package synth

import (
	"encoding/json"
	"fmt"
	"math"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
)

// report is the part of nextpnr's report that is used.
type report struct {
	Fmax          map[string]struct{ Achieved float64 }
	Utilization   map[string]struct{ Used int }
	CriticalPaths []struct {
		From, To string
		Path     []struct {
			Delay float64
			Net   string
			To    struct{ Cell string }
		}
	} `json:"critical_paths"`
}

func (r *report) fmax() float64 {
	for _, clock := range r.Fmax {
		return math.Round(clock.Achieved*10) / 10
	}
	return 0
}

// Hop is a stretch of the critical path that comes from one line.
type Hop struct {
	// Time is when the signal leaves it, in nanoseconds.
	Time float64 `json:"ns"`
	// Place is a line of the discipline or, for the fixed parts, of the Verilog.
	Place   string `json:"place"`
	Verilog string `json:"verilog"`
}

type attributed struct {
	Attributes struct{ Src string }
}

// sourceLine matches one of the places in a src attribute. Those of Yosys's own library start with a slash.
var sourceLine = regexp.MustCompile(`(?:^|\|)(\w+\.v):(\d+)`)

// criticalPath groups the slowest path between registers by source line. Logic that synthesis
// has merged belongs to no line, and counts towards the next that has one.
func criticalPath(d Design, r *report, netlist []byte) (hops []Hop, err error) {
	var design struct {
		Modules struct {
			Edges struct{ Cells, Netnames map[string]attributed }
		}
	}
	if err := json.Unmarshal(netlist, &design); err != nil {
		return nil, err
	}
	for _, path := range r.CriticalPaths {
		if path.From != path.To {
			continue
		}
		elapsed := 0.0
		for _, part := range path.Path {
			elapsed += part.Delay
			net, _, _ := strings.Cut(part.Net, "[")
			cell, _, _ := strings.Cut(part.To.Cell, "$CCU2_COMB")
			for _, src := range []string{design.Modules.Edges.Netnames[net].Attributes.Src, design.Modules.Edges.Cells[cell].Attributes.Src} {
				if hop, ok := d.hop(src); ok && (len(hops) == 0 || hops[len(hops)-1].Verilog != hop.Verilog) {
					hops = append(hops, hop)
				}
			}
			if len(hops) > 0 {
				hops[len(hops)-1].Time = math.Round(elapsed*100) / 100
			}
		}
	}
	return hops, nil
}

// hop describes the innermost line that a src attribute names.
func (d Design) hop(src string) (hop Hop, ok bool) {
	for _, match := range sourceLine.FindAllStringSubmatch(src, -1) {
		line, _ := strconv.Atoi(match[2])
		lines := strings.Split(string(d.Files[match[1]]), "\n")
		if line < 1 || line > len(lines) || ok && strings.HasSuffix(lines[line-1], "(") {
			continue
		}
		text, _, _ := strings.Cut(lines[line-1], "//")
		hop, ok = Hop{Place: match[1] + ":" + match[2], Verilog: strings.Join(strings.Fields(text), " ")}, true
		if pos, known := d.Origin(match[1], line); known {
			hop.Place = fmt.Sprintf("%s:%d", filepath.Base(pos.File), pos.Line)
		}
	}
	return hop, ok
}
