package analysis

import (
	"slices"

	"github.com/qdc/qdc/ir"
)

// QueueUse is what a program does with the queues of one declaration. A back end builds only that.
type QueueUse struct {
	Pushes, Pops        bool
	TakesLast, TakesNth bool
	// Edited says of each field whether the program assigns it in a head.
	Edited []bool
	// Counts and Bytes say which totals the program reads.
	Counts, Bytes bool
}

// UseOf looks through a program's handlers for what they do with q.
func UseOf(prog *ir.Program, q *ir.Queue) QueueUse {
	use := QueueUse{Edited: make([]bool, len(q.Fields))}
	prog.Walk(func(s ir.Stmt) {
		use.NoteReads(q, ir.Operands(s))
		if changed, _ := ir.QueueOf(s); changed != q {
			return
		}
		switch s := s.(type) {
		case *ir.Push:
			use.Pushes = true
		case *ir.Pop:
			use.Pops = true
		case *ir.Take:
			use.TakesLast, use.TakesNth = use.TakesLast || s.Nth == nil, use.TakesNth || s.Nth != nil
		case *ir.Edit:
			use.Edited[s.Field] = true
		case *ir.Assign, *ir.If, *ir.Loop, *ir.Break, *ir.Decide, *ir.Wait, *ir.Return, *ir.Tally, *ir.Assert:
		default:
			panic(ir.Unhandled(s))
		}
	})
	return use
}

// NoteReads adds the totals of q that the expressions read.
func (u *QueueUse) NoteReads(q *ir.Queue, roots []*ir.Expr) {
	ir.VisitAll(roots, func(e *ir.Expr) {
		u.Counts = u.Counts || e.Queue == q && e.Op == ir.OpCount
		u.Bytes = u.Bytes || e.Queue == q && e.Op == ir.OpBytes
	})
}

// Takes reports whether entries leave from anywhere but the head.
func (u QueueUse) Takes() bool { return u.TakesLast || u.TakesNth }

// Edits reports whether any field of a head is assigned.
func (u QueueUse) Edits() bool { return slices.Contains(u.Edited, true) }
