package synth

import (
	"encoding/json"
	"fmt"
	"maps"
	"math"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// report is the part of nextpnr's report that is used.
type report struct {
	configuration string // the path of the routed design, if a bitstream was asked for

	Fmax          map[string]struct{ Achieved float64 }
	Utilization   map[string]struct{ Used int }
	CriticalPaths []struct {
		From, To string
		Path     []struct {
			Delay float64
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

// luts counts those that a LUT RAM's write port takes from its slice too.
func (r *report) luts() int {
	return r.Utilization["TRELLIS_COMB"].Used + 2*r.Utilization["TRELLIS_RAMW"].Used
}

// Hop is a stretch of the critical path that comes from one line.
type Hop struct {
	// Time is when the signal leaves it, in nanoseconds.
	Time float64 `json:"ns"`
	// Place is a line of the discipline or, for the fixed parts, of the Verilog.
	Place   string `json:"place"`
	Verilog string `json:"verilog"`
	// File and Line say where that Verilog is, if it is known.
	File string `json:"file,omitempty"`
	Line int    `json:"line,omitempty"`
}

// netlist is the part of Yosys's output that ties cells and nets to lines of Verilog.
type netlist struct {
	Modules struct {
		Edges struct {
			Cells map[string]struct {
				Type        string
				Attributes  struct{ Src string }
				Connections map[string][]any
			}
			Netnames map[string]struct {
				Attributes struct{ Src string }
				Bits       []any
			}
		}
	}
}

// sourceLine matches one of the places in a src attribute. Those of Yosys's own library start with a slash.
var sourceLine = regexp.MustCompile(`(?:^|\|)(\w+\.v):(\d+)`)

// sources returns a function that lists where a cell comes from: a carry chain from its
// operator, and any other cell from the signals that are its output.
func (n *netlist) sources() func(cell string) []string {
	top, byBit := n.Modules.Edges, map[any][]string{}
	for _, name := range slices.Sorted(maps.Keys(top.Netnames)) {
		for _, bit := range top.Netnames[name].Bits {
			byBit[bit] = append(byBit[bit], top.Netnames[name].Attributes.Src)
		}
	}
	return func(name string) (all []string) {
		name, _, _ = strings.Cut(name, "$CCU2_COMB")
		name, _, _ = strings.Cut(name, "$DPRAM_COMB")
		name, _, _ = strings.Cut(name, "$RAMW")
		cell := top.Cells[name]
		if cell.Type == "CCU2C" {
			return []string{cell.Attributes.Src}
		}
		for _, port := range []string{"Z", "Q", "DO", "DOA0", "DOB0", "P0"} {
			for _, bit := range cell.Connections[port] {
				all = append(all, byBit[bit]...)
			}
		}
		return all
	}
}

// criticalPath groups the slowest path between registers by source line. Logic that synthesis
// has merged belongs to no line, and counts towards the next that has one.
func criticalPath(d Design, r *report, text []byte) (hops []Hop, err error) {
	var n netlist
	if err := json.Unmarshal(text, &n); err != nil {
		return nil, err
	}
	sources := n.sources()
	for _, path := range r.CriticalPaths {
		if path.From != path.To {
			continue
		}
		elapsed := 0.0
		for i, part := range path.Path {
			elapsed += part.Delay
			hop, known := d.hop(sources(part.To.Cell))
			if !known && i == len(path.Path)-1 {
				hop, known = Hop{Place: "-", Verilog: "a register or a RAM"}, true
			}
			if hop.Time = math.Round(elapsed*100) / 100; known && len(hops) > 0 && hops[len(hops)-1].Verilog == hop.Verilog {
				hops[len(hops)-1] = hop
			} else if known {
				hops = append(hops, hop)
			}
		}
	}
	return hops, nil
}

// hop describes the most telling line that some src attributes name: one of the discipline's,
// or else one that computes something, or else any that is not a port.
func (d Design) hop(srcs []string) (best Hop, ok bool) {
	bestRank := 0
	for _, match := range sourceLine.FindAllStringSubmatch(strings.Join(srcs, "|"), -1) {
		line, _ := strconv.Atoi(match[2])
		lines := strings.Split(string(d.Files[match[1]]), "\n")
		if line < 1 || line > len(lines) {
			continue
		}
		text, _, _ := strings.Cut(lines[line-1], "//")
		hop, rank := Hop{Place: match[1] + ":" + match[2], Verilog: strings.Join(strings.Fields(text), " "), File: match[1], Line: line}, 1
		if pos, known := d.Origin(match[1], line); known {
			hop.Place, rank = fmt.Sprintf("%s:%d", filepath.Base(pos.File), pos.Line), 3
		} else if strings.Contains(text, "=") || strings.Contains(text, "reg ") {
			rank = 2
		}
		if rank > bestRank {
			best, bestRank = hop, rank
		}
	}
	return best, bestRank > 0
}
