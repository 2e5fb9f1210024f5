package main

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/qdc/qdc/disciplines"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/trace/traffic"
)

// fieldFlags say what gen's packets bring besides a length and a class.
type fieldFlags struct {
	flows, flowSize, ecn, discipline string
	fields                           []string
}

func (f *fieldFlags) register(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.StringVar(&f.flows, "flows", "", "give each source so many flows at once (a `NUMBER`)")
	flags.StringVar(&f.flowSize, "flow-size", "", "end each flow after a heavy-tailed number of bytes with this `MEAN`, such as 100kB, and start another")
	flags.StringVar(&f.ecn, "ecn", "", "each flow's ECN, as `VALUES`: 2 is ECT(0), 1 is ECT(1), and 0:7+2:3 a mix")
	flags.StringArrayVar(&f.fields, "field", nil, "add a column, as `NAME=VALUES`: rank=0-999, or rank=remaining for the bytes left of the flow; may repeat")
	flags.StringVar(&f.discipline, "for", "", "take the fields' names, ranges and places in the payload from this `DISCIPLINE`")
	complete(cmd, "for", oneOf(disciplines.Names()...))
}

var (
	identifier = regexp.MustCompile(`^[A-Za-z_]\w*$`)
	// takenColumn matches the names that a reader would take for another column's.
	takenColumn = regexp.MustCompile(`(?i)^(time_?[num]?s|length(_?b|_?bytes)?|class|flow)$`)
)

// apply gives the source from which all others differ its flows and fields.
func (f *fieldFlags) apply(base *traffic.Source) error {
	if f.discipline != "" {
		d, err := disciplines.Load(f.discipline, nil)
		if err != nil {
			return err
		}
		for _, in := range d.Program.Fields {
			if in.Source != ir.FromHeaders {
				base.Fields = append(base.Fields, traffic.Field{Input: in, Values: []traffic.Band{{Min: int(in.Range.Lo), Max: int(in.Range.Hi), Weight: 1}}})
			}
		}
	}
	for _, flag := range [][2]string{{"flows", f.flows}, {"flow-size", f.flowSize}, {"ecn", f.ecn}} {
		if flag[1] == "" {
			continue
		}
		if err := base.Set(flag[0], flag[1]); err != nil {
			return fmt.Errorf("--%s: %w", flag[0], err)
		}
	}
	free := ir.FirstOwn
	for _, text := range f.fields {
		name, values, _ := strings.Cut(text, "=")
		known := name == "ecn" || name == "dscp" || slices.ContainsFunc(base.Fields, func(f traffic.Field) bool { return f.Input.Name == name })
		switch {
		case known:
		case f.discipline != "":
			return fmt.Errorf("--field %s: %s has no such field from the payload or the sideband", text, f.discipline)
		case !identifier.MatchString(name) || takenColumn.MatchString(name):
			return fmt.Errorf("got --field %q, want NAME=VALUES with a name that no other column has, as in rank=0-999", text)
		case int(free) == len(ir.Fields{}):
			return fmt.Errorf("a packet can have at most %d fields of a discipline's own", ir.MaxOwnInputs)
		default:
			in := ir.PacketInput{Decl: ir.Decl{Name: name}, Slot: free, Range: ir.Unsigned(62), Source: ir.FromSideband}
			base.Fields, free = append(base.Fields, traffic.Field{Input: in}), free+1
		}
		if err := base.SetField(name, values); err != nil {
			return fmt.Errorf("--field %s: %w", name, err)
		}
	}
	return nil
}
