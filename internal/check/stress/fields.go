package stress

import (
	"math/rand/v2"
	"slices"

	"github.com/qdc/qdc/ir"
)

// fields draws what packets bring besides a length and a class. Each burst of traffic has its own
// habits, so that flows recur and share buckets, and ranks tie.
type fields struct {
	r    *rand.Rand
	prog *ir.Program
	// buckets are the numbers by which the program may fold a flow, and landmarks those with
	// which it may compare an input.
	buckets, landmarks []int64
	// flows last for the whole trace, so that one can return to the state that it left.
	flows []int64
	// habits has a source of values for each of the program's Fields.
	habits []func(tick int64) int64
}

func newFields(prog *ir.Program, r *rand.Rand) *fields {
	f := &fields{r: r, prog: prog, buckets: []int64{1 << 16}}
	if len(prog.Fields) == 0 {
		return f
	}
	f.survey()
	for range pick(r, 2, 3, 6, 20, 100, 600) {
		f.flows = append(f.flows, f.newFlow())
	}
	f.change()
	return f
}

// survey finds the buckets and the landmarks in the program's code.
func (f *fields) survey() {
	var roots []*ir.Expr
	f.prog.Walk(func(s ir.Stmt) { roots = append(roots, ir.Operands(s)...) })
	f.landmarks = []int64{0}
	ir.VisitAll(roots, func(e *ir.Expr) {
		if e.Op == ir.OpMod {
			f.buckets = append(f.buckets, f.valuesOf(e.Args[1])...)
		} else if index := e.Index(); index != nil && index.Op != ir.OpConst {
			f.buckets = append(f.buckets, int64(e.ArrayLen()))
		} else if e.Op.Family() == ir.Comparisons || e.Op == ir.OpMin || e.Op == ir.OpMax {
			f.landmarks = slices.Concat(f.landmarks, f.valuesOf(e.Args[0]), f.valuesOf(e.Args[1]))
		}
	})
	f.buckets = slices.DeleteFunc(f.buckets, func(n int64) bool { return n < 2 || n > 1<<31 })
}

// valuesOf lists the values of a constant or a parameter, and none for any other expression.
func (f *fields) valuesOf(e *ir.Expr) []int64 {
	switch e.Op {
	case ir.OpConst:
		return []int64{e.Value}
	case ir.OpParam:
		return f.prog.Words[e.Param.Base:][:ir.Slots(e.Param.Len)]
	}
	return nil
}

// newFlow often falls in the first or the last bucket, in that of an earlier flow, or in one whose
// address differs from that one's in a single bit.
func (f *fields) newFlow() int64 {
	r, n := f.r, pick(f.r, f.buckets...)
	flow, earlier := int64(r.Uint32()), int64(0)
	if len(f.flows) > 0 {
		earlier = pick(r, f.flows...)
	}
	inBucket := func(b int64) int64 { return r.Int64N(1<<32/n)*n + b%n }
	return pick(r, flow, flow, flow, inBucket(earlier), inBucket(earlier), inBucket(pick(r, 0, n-1)),
		earlier^1<<r.IntN(pick(r, ir.Range{Hi: n - 1}.Bits(), 32)), pick[int64](r, 0, 1<<32-1))
}

// next returns the fields of a packet that arrives at a tick.
func (f *fields) next(tick int64) (values ir.Fields) {
	for i, in := range f.prog.Fields {
		values[in.Slot] = min(max(f.habits[i](tick), in.Range.Lo), in.Range.Hi)
	}
	return values
}

// change draws new habits.
func (f *fields) change() {
	f.habits = f.habits[:0]
	for _, in := range f.prog.Fields {
		if in.Slot == ir.Flow {
			f.habits = append(f.habits, f.flowHabit())
		} else {
			f.habits = append(f.habits, f.valueHabit(in))
		}
	}
}

// spread gives each packet the flow after the last one's, which fills every bucket and every
// list of them.
func (f *fields) spread() {
	if i := slices.IndexFunc(f.prog.Fields, func(in ir.PacketInput) bool { return in.Slot == ir.Flow }); i >= 0 {
		f.habits[i] = f.sweep()
	}
}

func (f *fields) sweep() func(int64) int64 {
	flow := pick(f.r, f.flows...)
	return func(int64) int64 {
		flow = (flow + 1) % (1 << 32)
		return flow
	}
}

func (f *fields) flowHabit() func(int64) int64 {
	r := f.r
	one, other, third := pick(r, f.flows...), pick(r, f.flows...), pick(r, f.flows...)
	return pick(r,
		func(int64) int64 { return one },
		func(int64) int64 { return pick(r, one, other) },
		func(int64) int64 { return pick(r, one, one, one, other, third) },
		func(int64) int64 { return pick(r, one, one, pick(r, f.flows...)) },
		func(int64) int64 { return pick(r, f.flows...) },
		func(int64) int64 { return pick(r, f.flows...) },
		pick(r, f.sweep(), func(int64) int64 { return f.newFlow() }))
}

// notable returns a value of a range: any, an end, a power of two or a landmark.
func (f *fields) notable(span ir.Range) int64 {
	r := f.r
	anywhere := span.Lo + r.Int64N(span.Hi-span.Lo+1)
	value := pick(r, anywhere, pick(r, span.Lo, span.Hi), 1<<r.IntN(span.Bits()), pick(r, f.landmarks...))
	if !span.Has(value) {
		return anywhere
	}
	return value
}

func (f *fields) valueHabit(in ir.PacketInput) func(int64) int64 {
	r := f.r
	base, other, step := f.notable(in.Range), f.notable(in.Range), pick[int64](r, -3, -1, 1, 3)
	near := func(value int64) int64 { return value + pick[int64](r, -1, 0, 0, 1) }
	if in.Unit == ir.Time && r.IntN(4) > 0 {
		offset := min(max(pick(r, f.landmarks...), 0), 1<<32)
		return func(tick int64) int64 { return near(tick + pick(r, 0, offset, r.Int64N(offset+1), r.Int64N(2000))) }
	}
	return pick(r,
		func(int64) int64 { return base },
		func(int64) int64 { return pick(r, base, other) },
		func(int64) int64 { return near(base) },
		func(int64) int64 { return base + r.Int64N(17) - 8 },
		func(int64) int64 { return near(f.notable(in.Range)) },
		func(int64) int64 { return in.Range.Lo + r.Int64N(in.Range.Hi-in.Range.Lo+1) },
		func(int64) int64 {
			base += pick(r, 0, step)
			return base
		})
}
