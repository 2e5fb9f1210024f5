package compare

import (
	"slices"
	"strconv"

	"github.com/qdc/qdc/trace"
)

// flowRow is what one of the largest flows got from one discipline.
type flowRow struct {
	Flow       string
	Discipline int      // its place in the report
	Cells      []string // throughput, loss, marks, and the mean and greatest delay
}

func (r *Report) byFlow() bool { return len(r.Disciplines) > 0 && r.Disciplines[0].Flows != nil }

// flowRows returns the rows of the largest flow, then those of the next, and so on.
func (r *Report) flowRows() (rows []flowRow) {
	if !r.byFlow() {
		return nil
	}
	for _, largest := range r.Disciplines[0].Flows.Largest {
		for place, o := range r.Disciplines {
			i := slices.IndexFunc(o.Flows.Largest, func(t trace.FlowTotals) bool { return t.Flow == largest.Flow })
			if i < 0 {
				continue // past the limit on flows, disciplines can keep different ones
			}
			t := o.Flows.Largest[i]
			cells := []string{
				scaled(r.rate(float64(t.SentBytes)), "", "bit/s"), percent(float64(t.Dropped) / float64(t.Packets)),
				strconv.FormatInt(t.Marked, 10), "-", "-",
			}
			if t.Sent > 0 {
				cells[3], cells[4] = trace.FormatNanos(t.MeanDelay), nanos(t.MaxDelay)
			}
			rows = append(rows, flowRow{strconv.FormatUint(uint64(t.Flow), 10), place, cells})
		}
	}
	return rows
}
