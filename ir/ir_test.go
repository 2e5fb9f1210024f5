package ir_test

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/qdc/qdc/ir"
)

func TestRanges(t *testing.T) {
	for _, c := range []struct {
		r    ir.Range
		bits int
		text string
	}{
		{ir.Range{}, 1, "0..=0"}, {ir.Range{Hi: 255}, 8, "u8"}, {ir.Range{Lo: 1, Hi: 256}, 9, "1..=256"},
		{ir.Range{Lo: -128, Hi: 127}, 8, "s8"}, {ir.Range{Lo: -129}, 9, "-129..=0"}, {ir.Range{Lo: -1, Hi: 128}, 9, "-1..=128"},
	} {
		if c.r.Bits() != c.bits || c.r.String() != c.text {
			t.Errorf("got %s of %d bits, want %s of %d", c.r, c.r.Bits(), c.text, c.bits)
		}
	}
	for v := int64(-600); v < 600; v++ {
		if u, s := ir.Unsigned(8).Wrap(v), ir.Signed(8).Wrap(v); u != int64(uint8(v)) || s != int64(int8(v)) {
			t.Fatalf("%d wraps to %d and %d", v, u, s)
		}
	}
}

// exact is an operation on unbounded integers.
func exact(op ir.Op, values ...int64) *big.Int {
	a, b, z := big.NewInt(values[0]), big.NewInt(values[len(values)-1]), new(big.Int)
	when := func(holds bool, yes, no int64) *big.Int {
		if holds {
			return z.SetInt64(yes)
		}
		return z.SetInt64(no)
	}
	order := a.Cmp(b)
	return map[ir.Op]func() *big.Int{
		ir.OpAdd:    func() *big.Int { return z.Add(a, b) },
		ir.OpSub:    func() *big.Int { return z.Sub(a, b) },
		ir.OpMul:    func() *big.Int { return z.Mul(a, b) },
		ir.OpShl:    func() *big.Int { return z.Lsh(a, uint(values[1])) },
		ir.OpShr:    func() *big.Int { return z.Rsh(a, uint(values[1])) },
		ir.OpBitAnd: func() *big.Int { return z.And(a, b) },
		ir.OpBitOr:  func() *big.Int { return z.Or(a, b) },
		ir.OpBitXor: func() *big.Int { return z.Xor(a, b) },
		ir.OpMin:    func() *big.Int { return when(order < 0, values[0], values[1]) },
		ir.OpMax:    func() *big.Int { return when(order > 0, values[0], values[1]) },
		ir.OpEq:     func() *big.Int { return when(order == 0, 1, 0) },
		ir.OpNe:     func() *big.Int { return when(order != 0, 1, 0) },
		ir.OpLt:     func() *big.Int { return when(order < 0, 1, 0) },
		ir.OpLe:     func() *big.Int { return when(order <= 0, 1, 0) },
		ir.OpNot:    func() *big.Int { return when(values[0] == 0, 1, 0) },
		ir.OpAnd:    func() *big.Int { return when(values[0]+values[1] == 2, 1, 0) },
		ir.OpOr:     func() *big.Int { return when(values[0]+values[1] > 0, 1, 0) },
		ir.OpMux:    func() *big.Int { return when(values[0] != 0, values[1], values[2]) },
	}[op]()
}

// valueOf evaluates e, in which each variable has its Init.
func valueOf(e *ir.Expr) int64 {
	switch e.Op {
	case ir.OpConst:
		return e.Value
	case ir.OpVar:
		return e.Var.Init
	case ir.OpNot:
		return 1 - valueOf(e.Args[0])
	case ir.OpMux:
		return valueOf(e.Args[2-valueOf(e.Args[0])])
	}
	return ir.Eval(e.Op, valueOf(e.Args[0]), valueOf(e.Args[1]))
}

// Back ends take their widths from ranges, and get only folded expressions.
func TestApplyKeepsTheValueWithinItsRange(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	number := func(within ir.Range) int64 {
		v := (1<<random.IntN(1+random.IntN(62)) - random.Int64N(2)) * (1 - 2*random.Int64N(2))
		return min(max(v, within.Lo), within.Hi)
	}
	operand := func(within ir.Range) *ir.Expr {
		a, b := number(within), number(within)
		v := &ir.Var{Decl: ir.Decl{Name: fmt.Sprint("<", a, ">")}, Range: ir.Range{Lo: min(a, b), Hi: max(a, b)}, Init: a}
		switch constant := random.IntN(4) == 0; {
		case within == ir.BoolRange && constant:
			return ir.Truth(a != 0)
		case within == ir.BoolRange:
			v.Unit, v.Range = ir.Bool, within
			return []*ir.Expr{ir.ReadVar(v, nil), ir.Not(ir.ReadVar(v, nil))}[b]
		case constant:
			return ir.Int(a)
		}
		return ir.ReadVar(v, nil)
	}
	signed, unsigned, truth := ir.Signed(62), ir.Unsigned(62), ir.BoolRange
	for _, c := range []struct {
		ops      []ir.Op
		operands []ir.Range
	}{
		{[]ir.Op{ir.OpAdd, ir.OpSub, ir.OpMul, ir.OpMin, ir.OpMax, ir.OpEq, ir.OpNe, ir.OpLt, ir.OpLe}, []ir.Range{signed, signed}},
		{[]ir.Op{ir.OpShl, ir.OpShr}, []ir.Range{signed, {Hi: ir.MaxShift}}},
		{[]ir.Op{ir.OpBitAnd, ir.OpBitOr, ir.OpBitXor}, []ir.Range{unsigned, unsigned}},
		{[]ir.Op{ir.OpNot}, []ir.Range{truth}},
		{[]ir.Op{ir.OpAnd, ir.OpOr}, []ir.Range{truth, truth}},
		{[]ir.Op{ir.OpMux}, []ir.Range{truth, truth, truth}},
		{[]ir.Op{ir.OpMux}, []ir.Range{truth, signed, signed}},
	} {
		for i := range 5000 * len(c.ops) {
			var args []*ir.Expr
			var values []int64
			for j, r := range c.operands {
				arg := operand(r)
				if j > 0 && r == c.operands[j-1] && random.IntN(10) == 0 {
					arg = args[j-1]
				}
				args, values = append(args, arg), append(values, valueOf(arg))
			}
			op := c.ops[i%len(c.ops)]
			e, want := ir.Apply(op, args...), exact(op, values...)
			if !e.Range.Overflows() && (!want.IsInt64() || valueOf(e) != want.Int64() || !e.Range.Has(want.Int64())) {
				t.Fatalf("%s of %v is %s, of %s, which gives %d; want %d", op, args, e, e.Range, valueOf(e), want)
			}
		}
	}
}

// fifo is a small valid program, and its variable.
func fifo() (*ir.Program, *ir.Var) {
	q := &ir.Queue{Decl: ir.Decl{Name: "waiting"}, Len: 1, Size: -1, Packets: true, Fields: []ir.Field{{Name: "tag", Range: ir.TagRange}}}
	seen := &ir.Var{Decl: ir.Decl{Name: "seen"}, Range: ir.Unsigned(8)}
	tag := &ir.Var{Decl: ir.Decl{Name: "tag"}, Range: ir.TagRange, Local: true}
	zero := ir.Int(0)
	return &ir.Program{
		Decl: ir.Decl{Name: "tiny"}, Depth: 4, Vars: []*ir.Var{seen}, Queues: []*ir.Queue{q}, Outcomes: []string{"sent", "oversize", "full"},
		Arrive: &ir.Handler{Name: "arrive", Body: []ir.Stmt{
			&ir.Assign{Var: seen, Value: ir.Wrap(ir.Apply(ir.OpAdd, ir.ReadVar(seen, nil), ir.Int(1)), seen.Range, false)},
			&ir.Push{Queue: q, Index: zero, Fields: []*ir.Expr{ir.Input(ir.OpInTag, ir.TagRange)}},
		}},
		Serve: &ir.Handler{Name: "serve", Locals: []*ir.Var{tag}, Body: []ir.Stmt{
			&ir.If{Cond: ir.Not(ir.ReadQueue(ir.OpEmpty, q, zero, 0, 4)), Then: []ir.Stmt{
				&ir.Assign{Var: tag, Value: ir.ReadQueue(ir.OpHead, q, zero, 0, 4)},
				&ir.Pop{Queue: q, Index: zero},
				&ir.Decide{Tag: ir.ReadVar(tag, nil), Class: zero, Length: ir.Int(64)},
			}},
		}},
	}, seen
}

func TestValidate(t *testing.T) {
	p, seen := fifo()
	if err := ir.Validate(p); err != nil {
		t.Fatal(err)
	}
	zero, arrive, serve := ir.Int(0), p.Arrive.Body, p.Serve.Body
	huge := ir.Input(ir.OpNow, ir.NowRange)
	for want, s := range map[string]ir.Stmt{
		"seen, of u8, can't hold 256..=256": &ir.Assign{Var: seen, Value: ir.Int(256)},
		"seen, of u8, can't hold 1..=1":     &ir.Assign{Var: seen, Value: ir.True},
		"seen is indexed wrongly":           &ir.Assign{Var: seen, Index: zero, Value: zero},
		"tag is not declared":               &ir.Assign{Var: p.Serve.Locals[0], Value: zero},
		"the condition is not a bool":       &ir.If{Cond: zero},
		"mixes bools and integers":          &ir.If{Cond: &ir.Expr{Op: ir.OpLt, Bool: true, Args: []*ir.Expr{ir.True, zero}}},
		"* has the range":                   &ir.If{Cond: ir.Apply(ir.OpEq, ir.Apply(ir.OpMul, huge, huge), zero)},
		"the loop has no bound":             &ir.Loop{Body: []ir.Stmt{&ir.Break{}}},
		"break is not in a loop":            &ir.Break{},
		"statements follow one that leaves": &ir.Return{},
		"the push doesn't match waiting":    &ir.Push{Queue: p.Queues[0], Index: zero},
		"unknown outcome":                   &ir.Decide{Outcome: 3, Tag: zero, Class: zero},
		"a send is outside serve":           &ir.Decide{Tag: zero, Class: zero, Length: zero},
		"a wait is in arrive":               &ir.Wait{Until: zero},
		"the assertion is malformed":        &ir.Assert{Cond: ir.True, Promise: new(ir.Promise)},
	} {
		p.Arrive.Body = append([]ir.Stmt{s}, arrive...)
		if err := ir.Validate(p); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
	p.Arrive.Body, p.Serve.Body = arrive, append(arrive[1:2:2], serve...)
	seen.Name, seen.Init = "waiting", -1
	for _, want := range []string{"in.tag is outside arrive", "used twice", "starts out of its range"} {
		if err := ir.Validate(p); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestRewriteLeavesItsInputAndDropsWhatCannotRun(t *testing.T) {
	p, _ := fifo()
	before := p.String()
	body := ir.Rewrite(p.Serve.Body, func(s ir.Stmt) []ir.Stmt {
		if _, ok := s.(*ir.Pop); ok {
			s = &ir.Return{}
		}
		return []ir.Stmt{s}
	})
	if then := body[0].(*ir.If).Then; len(then) != 2 || ir.FallsThrough(then) || !ir.FallsThrough(body) || p.String() != before {
		t.Errorf("got %d statements from\n%s", len(then), p)
	}
}

func ExampleProgram_String() {
	p, _ := fifo()
	fmt.Print(p)
	// Output:
	// discipline tiny
	// classes 0
	// depth 4
	//
	// var seen: count u8 = 0
	// queue waiting[1]: {tag: count u32}
	//
	// on arrive {
	//     seen = wrap<u8>(seen + 1)
	//     push waiting[0] {in.tag}
	// }
	//
	// on serve {
	//     local tag: count u32
	//     if !waiting[0].empty {
	//         tag = waiting[0].head.tag
	//         pop waiting[0]
	//         send tag for 64
	//     }
	// }
}

func ExampleApply() {
	length := ir.Input(ir.OpInLength, ir.Range{Lo: 1, Hi: 1500})
	sum := ir.Apply(ir.OpAdd, length, ir.Int(24))
	fmt.Println(sum, "is in", sum.Range)
	fmt.Println(ir.Apply(ir.OpLt, sum, ir.Int(2000)))
	// Output:
	// in.length + 24 is in 25..=1524
	// true
}
