package passes

import "github.com/qdc/qdc/ir"

// How often a range may grow before it jumps to its declared limits. A local gets
// longer, because it follows the state that it is computed from.
const (
	stateGrowths = 4
	localGrowths = 40
)

// narrow shrinks the range of each variable and field to what is stored in it. It
// starts from single values and grows them until every store fits.
func narrow(prog *ir.Program, opts Options) *ir.Program {
	c := newCopier(prog)
	if opts.TagBits > 0 {
		c.tags = ir.Unsigned(opts.TagBits)
	}
	declared, growths := map[*ir.Range]ir.Range{}, map[*ir.Range]int{}
	start := func(r *ir.Range, value int64) {
		declared[r], value = *r, min(max(value, r.Lo), r.Hi)
		*r = ir.Range{Lo: value, Hi: value}
	}
	for _, v := range c.vars {
		start(&v.Range, v.Init)
	}
	for _, q := range c.queues {
		for i := range q.Fields {
			start(&q.Fields[i].Range, 0)
		}
	}
	for {
		grown := false
		store := func(r *ir.Range, e *ir.Expr, patience int) {
			if r.Covers(e.Range) {
				return
			}
			wider := r.Join(e.Range)
			if growths[r]++; growths[r] > patience && wider.Lo < r.Lo {
				wider.Lo = min(wider.Lo, declared[r].Lo)
			}
			if growths[r] > patience && wider.Hi > r.Hi {
				wider.Hi = max(wider.Hi, declared[r].Hi)
			}
			*r, grown = wider, true
			clear(c.built)
		}
		narrowed := c.program(func(s ir.Stmt) ir.Stmt {
			switch s := s.(type) {
			case *ir.Assign:
				if s.Var.Local {
					store(&s.Var.Range, s.Value, localGrowths)
				} else {
					store(&s.Var.Range, s.Value, stateGrowths)
				}
			case *ir.Push:
				for i, e := range s.Fields {
					store(&s.Queue.Fields[i].Range, e, stateGrowths)
				}
			case *ir.Edit:
				store(&s.Queue.Fields[s.Field].Range, s.Value, stateGrowths)
			case *ir.If, *ir.Loop, *ir.Break, *ir.Pop, *ir.Take, *ir.Decide, *ir.Wait, *ir.Return, *ir.Tally,
				*ir.Assert:
			default:
				panic(ir.Unhandled(s))
			}
			return s
		})
		if !grown {
			return narrowed
		}
	}
}
