package analysis_test

import (
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/qdc/qdc/internal/codegen/analysis"
	"github.com/qdc/qdc/internal/testkit/p4test"
	"github.com/qdc/qdc/ir"
)

func TestOnlyEqualExpressionsAreShared(t *testing.T) {
	a, b := &ir.Var{Range: ir.Unsigned(8)}, &ir.Var{Range: ir.Unsigned(8)}
	of := func(op ir.Op, x, y *ir.Var) *ir.Expr { return ir.Apply(op, ir.ReadVar(x, nil), ir.ReadVar(y, nil)) }
	var s analysis.Sharer
	difference := s.Share(of(ir.OpSub, a, b))
	if s.Share(of(ir.OpSub, a, b)) != difference || s.Share(difference) != difference {
		t.Error("equal expressions have two pointers")
	}
	for _, other := range []*ir.Expr{of(ir.OpSub, b, a), of(ir.OpAdd, a, b), of(ir.OpSub, a, a)} {
		if s.Share(other) == difference {
			t.Errorf("%s is shared with %s", other, difference)
		}
	}
	if s.Share(ir.Int(1)) == s.Share(ir.True) {
		t.Error("1 is shared with true")
	}
	square := s.Share(ir.Apply(ir.OpMul, of(ir.OpSub, a, b), of(ir.OpSub, a, b)))
	if uses := analysis.CountUses([]*ir.Expr{square}); uses[square] != 1 || uses[difference] != 2 || uses[difference.Args[0]] != 1 {
		t.Errorf("got the uses %v", uses)
	}
}

func TestEachQueueHasItsOwnUse(t *testing.T) {
	prog := p4test.Load(t, p4test.Source(t, `discipline uses
		struct Note { first_field: count, second_field: count }
		queue packets: packet
		queue notes: Note
		on arrive(p) {
			if packets.bytes > 9000B { drop packets.pop_back(), pushed_out }
			if notes.count > 3 { let gone = notes.remove(2) }
			packets.push(p)
			notes.push(Note{1, 2})
		}
		on serve {
			if !notes.empty { notes.head.second_field = 0 }
			if !packets.empty { send packets.pop() }
		}`), "").Program
	for i, want := range []analysis.QueueUse{
		{Pushes: true, Pops: true, TakesLast: true, Bytes: true, Edited: make([]bool, len(prog.Queues[0].Fields))},
		{Pushes: true, TakesNth: true, Counts: true, Edited: []bool{false, true}},
	} {
		if diff := cmp.Diff(want, analysis.UseOf(prog, prog.Queues[i])); diff != "" {
			t.Errorf("%s (-want +got):\n%s", prog.Queues[i].Name, diff)
		}
	}
}
