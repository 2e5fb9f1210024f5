package signoff

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"text/tabwriter"

	"github.com/qdc/qdc/ir"
)

// Coverage is what the checks so far have reached in the source.
type Coverage struct {
	Branches []Branch  `json:"branches"`
	Outcomes []Outcome `json:"outcomes"`
	// Marked counts the sent packets whose ECN or DSCP was changed. It is nil if the discipline assigns neither.
	Marked *int64 `json:"marked,omitempty"`
}

// Branch is one way out of a condition.
type Branch struct {
	Place  string `json:"place"`
	Holds  bool   `json:"holds"`
	Count  int64  `json:"count"`
	Source string `json:"source"`
}

// Outcome is being sent, or a reason for a drop.
type Outcome struct {
	Name  string `json:"name"`
	Count int64  `json:"count"`
	// Places are the lines that give it. The compiler's own reasons have none.
	Places []string `json:"places"`
}

// Coverage returns what the session has reached.
func (s *Session) Coverage() *Coverage {
	prog, c := s.Discipline.Program, &Coverage{Branches: []Branch{}}
	for _, b := range s.coverage.Branches() {
		c.Branches = append(c.Branches, Branch{b.Pos.String(), b.Taken, s.coverage.BranchCount(b), strings.TrimSpace(prog.Line(b.Pos))})
	}
	for _, outcome := range s.coverage.Outcomes() {
		o := Outcome{prog.Outcomes[outcome], s.coverage.OutcomeCount(outcome), []string{}}
		for _, h := range prog.Handlers() {
			ir.Walk(h.Body, func(stmt ir.Stmt) {
				if d, ok := stmt.(*ir.Decide); ok && d.Outcome == outcome && d.Pos.Line > 0 && !slices.Contains(o.Places, d.Pos.String()) {
					o.Places = append(o.Places, d.Pos.String())
				}
			})
		}
		c.Outcomes = append(c.Outcomes, o)
	}
	if len(prog.Marked()) > 0 {
		c.Marked = new(s.marked)
	}
	return c
}

// Add takes in what another session of the same discipline has reached.
func (c *Coverage) Add(other *Coverage) {
	for i, b := range other.Branches {
		c.Branches[i].Count += b.Count
	}
	for i, o := range other.Outcomes {
		c.Outcomes[i].Count += o.Count
	}
	if c.Marked != nil {
		*c.Marked += *other.Marked
	}
}

// Write prints the totals, and then what was never reached or, with all, every count.
func (c *Coverage) Write(out io.Writer, all bool) error {
	var rows []string
	var branches, outcomes int64
	row := func(count int64, format string, args ...any) {
		if count == 0 {
			rows = append(rows, "  never\t"+fmt.Sprintf(format, args...))
		} else if all {
			rows = append(rows, fmt.Sprintf("  %d\t", count)+fmt.Sprintf(format, args...))
		}
	}
	for _, b := range c.Branches {
		branches += min(b.Count, 1)
		row(b.Count, "%s\t%t\t%s", b.Place, b.Holds, strings.ReplaceAll(b.Source, "\t", " "))
	}
	for _, o := range c.Outcomes {
		outcomes += min(o.Count, 1)
		row(o.Count, "%s\t%s", strings.Join(o.Places, ", "), o.Name)
	}
	if c.Marked != nil {
		row(*c.Marked, "\ta packet is sent with a new mark")
	}
	w := tabwriter.NewWriter(out, 0, 0, 2, ' ', 0)
	fmt.Fprintf(w, "coverage: %d of %d branches, %d of %d outcomes\n", branches, len(c.Branches), outcomes, len(c.Outcomes))
	for _, row := range rows {
		fmt.Fprintln(w, row)
	}
	return w.Flush()
}
