package inspect

import (
	"fmt"
	"slices"
	"strings"

	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/passes"
)

// The columns of the diagram, from the left.
const (
	arrivals = iota // the arriving packet, and its drops
	arriveTests
	state
	serveTests // and those of timers
	departures
	columns
)

// block is a box of the diagram.
type block struct {
	Kind          string // packet, drop, queue, variable, counter or comparator
	Title, Detail string
	Origins       origins
	column        int
	box

	comparisons, bits int // bits is that of the widest
}

// edge joins two blocks. Its Kind is packet, read or decides.
type edge struct {
	Kind     string
	from, to *block
	Origins  origins
	Curve    string
}

// diagram is the state and the comparisons that the passes leave of a program.
type diagram struct {
	Blocks        []*block
	Edges         []*edge
	Width, Height int

	src     *sources
	prog    *ir.Program
	byKey   map[any]*block
	handler *ir.Handler
	stores  map[*ir.Var][]*ir.Assign // of the handler's locals
}

func newDiagram(prog *ir.Program, src *sources) (*diagram, error) {
	prog, err := passes.Optimize(prog, passes.Options{StripAssertions: true, StripClasses: true})
	if err != nil {
		return nil, err
	}
	d := &diagram{src: src, prog: prog, byKey: map[any]*block{}}
	var inputs []string
	for _, in := range prog.Inputs() {
		if in.Op != ir.OpInTag && (in.Op != ir.OpInClass || prog.Classes > 0) {
			inputs = append(inputs, in.Name)
		}
	}
	d.add(ir.OpInTag, &block{Kind: "packet", Title: "arrival", Detail: strings.Join(inputs, ", "), Origins: src.at(prog.Arrive.Pos), column: arrivals})
	d.addState()
	for _, d.handler = range prog.Handlers() {
		d.stores = map[*ir.Var][]*ir.Assign{}
		ir.Walk(d.handler.Body, func(s ir.Stmt) {
			if store, ok := s.(*ir.Assign); ok && store.Var.Local {
				d.stores[store.Var] = append(d.stores[store.Var], store)
			}
		})
		d.body(d.handler.Body, nil)
	}
	d.layOut()
	return d, nil
}

// add returns the block with a key, which is the given one if there is none yet.
func (d *diagram) add(key any, b *block) *block {
	if d.byKey[key] == nil {
		d.byKey[key], d.Blocks = b, append(d.Blocks, b)
	}
	return d.byKey[key]
}

func (d *diagram) addState() {
	size := func(length, bits int) string {
		if length > 1 {
			return fmt.Sprintf("%d × %s", length, plural(bits, "bit"))
		}
		return plural(bits, "bit")
	}
	for _, q := range d.prog.Queues {
		detail := fmt.Sprintf("%s, %d entries", plural(q.Len, "queue"), d.prog.DepthOf(q))
		if q.Sorted {
			detail += ", sorted by " + q.Fields[q.Key].Name
		}
		title := strings.ReplaceAll(queueTitle(q), " or ", ", ")
		d.add(q, &block{Kind: "queue", Title: title, Detail: detail, Origins: d.src.at(q.Pos), column: state})
	}
	for _, v := range d.prog.Vars {
		b := &block{Kind: "variable", Title: v.Name, Detail: size(v.Len, v.Range.Bits()), Origins: d.src.at(v.Pos), column: state}
		if v.Unit == ir.Time || v.Unit == ir.Span {
			b.Detail = v.Unit.String() + ", " + b.Detail
		}
		d.add(v, b)
	}
	for _, c := range d.prog.Counters {
		d.add(c, &block{Kind: "counter", Title: c.Name, Detail: "counter, " + size(c.Len, ir.CounterBits), Origins: d.src.at(c.Pos), column: state})
	}
}

func (d *diagram) link(kind string, from []*block, to *block, pos ir.Pos) {
	for _, b := range from {
		i := slices.IndexFunc(d.Edges, func(e *edge) bool { return e.Kind == kind && e.from == b && e.to == to })
		lines := d.src.at(pos)
		if b.Kind == "comparator" {
			lines = lines.with(b.Origins)
		}
		if i >= 0 {
			d.Edges[i].Origins = d.Edges[i].Origins.with(lines)
		} else if b != to {
			d.Edges = append(d.Edges, &edge{Kind: kind, from: b, to: to, Origins: lines})
		}
	}
}

// body adds some statements, which run under the comparators of the nearest condition that has any.
func (d *diagram) body(body []ir.Stmt, deciders []*block) {
	for _, s := range body {
		pos := s.Position()
		d.addComparisons(s)
		if changed := d.changedBy(s); changed != nil {
			changed.Origins = changed.Origins.with(d.src.at(pos))
			d.link("decides", deciders, changed, pos)
			if tag := packetOf(s); tag != nil {
				d.link("packet", d.homesOf(tag, map[*ir.Var]bool{}), changed, pos)
			}
		}
		if loop, ok := s.(*ir.Loop); ok {
			d.body(loop.Body, deciders)
		} else if branch, ok := s.(*ir.If); ok {
			inner := d.comparatorsOf(branch.Cond, pos)
			if inner == nil {
				inner = deciders
			}
			d.body(branch.Then, inner)
			d.body(branch.Else, inner)
			// What follows a branch that leaves is its else, unless that is a test of the compiler's own.
			if pos.Line > 0 && ir.FallsThrough(branch.Then) != ir.FallsThrough(branch.Else) {
				deciders = inner
			}
		}
	}
}

// changedBy returns the state or the outcome that a statement acts on, or nil.
func (d *diagram) changedBy(s ir.Stmt) *block {
	switch s := s.(type) {
	case *ir.Assign:
		return d.byKey[s.Var]
	case *ir.Tally:
		return d.byKey[s.Counter]
	case *ir.Push, *ir.Pop, *ir.Take, *ir.Edit:
		q, _ := ir.QueueOf(s)
		return d.byKey[q]
	case *ir.Decide:
		b := &block{Kind: "drop", Title: d.prog.Outcomes[s.Outcome], Detail: "drop", column: departures}
		if s.Outcome == ir.OutcomeSent {
			b.Kind, b.Detail = "packet", "to the link"
		} else if d.handler == d.prog.Arrive {
			b.column = arrivals
		}
		return d.add([2]int{b.column, s.Outcome}, b)
	case *ir.Wait:
		if d.handler == d.prog.Serve {
			return d.add("wait", &block{Kind: "variable", Title: "wait", Detail: "until a time", column: departures})
		}
	case *ir.If, *ir.Loop, *ir.Break, *ir.Return, *ir.Assert:
	default:
		panic(ir.Unhandled(s))
	}
	return nil
}

// packetOf returns the tag of the packet that a statement moves, or nil.
func packetOf(s ir.Stmt) *ir.Expr {
	if push, ok := s.(*ir.Push); ok && push.Queue.Packets {
		return push.Fields[0]
	} else if decide, ok := s.(*ir.Decide); ok && decide.Pos.Line > 0 {
		return decide.Tag
	}
	return nil
}

// homesOf returns where the packet with a tag can have come from.
func (d *diagram) homesOf(tag *ir.Expr, seen map[*ir.Var]bool) (homes []*block) {
	switch {
	case tag.Op == ir.OpInTag:
		return []*block{d.byKey[ir.OpInTag]}
	case tag.Queue != nil:
		return []*block{d.byKey[tag.Queue]}
	case tag.Var != nil && !seen[tag.Var]:
		seen[tag.Var] = true
		for _, store := range d.stores[tag.Var] {
			homes = append(homes, d.homesOf(store.Value, seen)...)
		}
	}
	return homes
}

// trace visits an expression, and the values of the locals that it reads, each with its statement's place.
func (d *diagram) trace(root *ir.Expr, pos ir.Pos, seen map[*ir.Var]bool, visit func(*ir.Expr, ir.Pos)) {
	root.Visit(func(e *ir.Expr) {
		if visit(e, pos); e.Var != nil && !seen[e.Var] {
			seen[e.Var] = true
			for _, store := range d.stores[e.Var] {
				d.trace(store.Value, store.Pos, seen, visit)
			}
		}
	})
}

// compared returns the operands whose sizes an expression compares. A test of a few bits is no comparator.
// Of those that the compiler adds, only the test of the frame's length is shown.
func compared(e *ir.Expr, pos ir.Pos) (operands []*ir.Expr, bits int) {
	const fewBits = 7
	if pos.Line == 0 && !slices.ContainsFunc(e.Args, func(x *ir.Expr) bool { return x.Op == ir.OpInLength }) {
		return nil, 0
	}
	if e.Op.Family() == ir.Comparisons || e.Op == ir.OpMax || e.Op == ir.OpMin && !e.IsBound() {
		operands = e.Args
	} else if e.Op == ir.OpLeast {
		for pair := range slices.Chunk(e.Args, 2) {
			operands = append(operands, pair[1])
		}
	}
	// A minimum with a constant is most often a store that saturates.
	if !e.Bool && e.Op != ir.OpLeast && slices.ContainsFunc(operands, func(x *ir.Expr) bool { return x.Op == ir.OpConst }) {
		return nil, 0
	}
	for _, operand := range operands {
		bits = max(bits, operand.Range.Bits())
	}
	if bits <= fewBits || len(operands) < 2 {
		return nil, 0
	}
	return operands, bits
}

type comparatorKey struct {
	handler *ir.Handler
	line    string
}

// comparator returns the block for the comparisons of one line.
func (d *diagram) comparator(pos ir.Pos) *block {
	b := &block{Kind: "comparator", Title: "length > mtu", Origins: d.src.at(pos), column: serveTests}
	if d.handler == d.prog.Arrive {
		b.column = arriveTests
	}
	if b.Origins != nil {
		b.Title = strings.Trim(d.prog.Line(pos), " \t{}")
		if tests := d.src.tests[b.Origins[0]]; tests != nil {
			b.Title = strings.Join(tests, ", ")
		}
	}
	return d.add(comparatorKey{d.handler, b.Origins.String()}, b)
}

func (d *diagram) comparatorsOf(cond *ir.Expr, pos ir.Pos) (list []*block) {
	d.trace(cond, pos, map[*ir.Var]bool{}, func(e *ir.Expr, pos ir.Pos) {
		if operands, _ := compared(e, pos); operands != nil && !slices.Contains(list, d.comparator(pos)) {
			list = append(list, d.comparator(pos))
		}
	})
	return list
}

func (d *diagram) addComparisons(s ir.Stmt) {
	pos := s.Position()
	ir.VisitAll(ir.Operands(s), func(e *ir.Expr) {
		operands, bits := compared(e, pos)
		if operands == nil {
			return
		}
		b := d.comparator(pos)
		b.comparisons, b.bits = b.comparisons+len(operands)-1, max(b.bits, bits)
		b.Detail = plural(b.bits, "bit")
		if b.comparisons > 1 {
			b.Detail = fmt.Sprintf("%d comparisons, up to %s", b.comparisons, b.Detail)
		}
		seen := map[*ir.Var]bool{}
		for _, operand := range operands {
			d.trace(operand, pos, seen, func(read *ir.Expr, _ ir.Pos) {
				for _, key := range []any{read.Var, read.Queue} {
					if d.byKey[key] != nil {
						d.link("read", []*block{d.byKey[key]}, b, pos)
					}
				}
			})
		}
	})
}
