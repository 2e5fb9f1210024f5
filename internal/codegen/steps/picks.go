package steps

import (
	"slices"

	"github.com/qdc/qdc/ir"
)

// flatPick is the most candidates that are compared all at once. More meet in a tournament.
const flatPick = 4

// candidate is a contender of a pick, or the winner of several.
type candidate struct {
	valid, key, position *ir.Expr // the key is nil in an OpFirst
}

// pick builds an OpFirst or an OpLeast from plain logic.
func (x *Exprs) pick(op ir.Op, args []*ir.Expr) *ir.Expr {
	var all []candidate
	for len(args) > 0 {
		c := candidate{valid: args[0], position: x.Int(int64(len(all)))}
		if args = args[1:]; op == ir.OpLeast {
			c.key, args = args[0], args[1:]
		}
		all = append(all, c)
	}
	// The least of some negations is the greatest of the numbers themselves.
	less := func(a, b *ir.Expr) *ir.Expr { return x.Apply(ir.OpLt, a, b) }
	if op == ir.OpLeast && !slices.ContainsFunc(all, func(c candidate) bool { return c.key.Op != ir.OpSub || !c.key.Args[0].IsConst(0) }) {
		less = func(a, b *ir.Expr) *ir.Expr { return x.Apply(ir.OpLt, b, a) }
		for i := range all {
			all[i].key = all[i].key.Args[1]
		}
	}
	none := x.Int(int64(len(all)))
	if len(all) == 0 {
		return none
	}
	winner := x.tournament(all, less)
	return x.Mux(winner.valid, winner.position, none)
}

func (x *Exprs) tournament(all []candidate, less func(a, b *ir.Expr) *ir.Expr) candidate {
	if len(all) > flatPick {
		half := (len(all) + 1) / 2
		all = []candidate{x.tournament(all[:half], less), x.tournament(all[half:], less)}
	}
	// The winner is the first that no later one beats.
	winner := all[len(all)-1]
	var valid []*ir.Expr
	for _, c := range all {
		valid = append(valid, c.valid)
	}
	for i := len(all) - 2; i >= 0; i-- {
		c, terms := all[i], []*ir.Expr{all[i].valid}
		for _, later := range all[i+1:] {
			if c.key != nil {
				terms = append(terms, x.Not(x.All(later.valid, less(later.key, c.key))))
			}
		}
		wins := x.All(terms...)
		if winner.position = x.Mux(wins, c.position, winner.position); c.key != nil {
			winner.key = x.Mux(wins, c.key, winner.key)
		}
	}
	winner.valid = x.Any(valid...)
	return winner
}

// product builds a multiplication from shifts and from products that one multiplier holds,
// so that it can be cut between them.
func (x *Exprs) product(a, b *ir.Expr) *ir.Expr {
	if b.Op != ir.OpConst && (a.Op == ir.OpConst || a.Range.Bits() < b.Range.Bits()) {
		a, b = b, a
	}
	if b.Op == ir.OpConst && isPowerOfTwo(b.Value) {
		return x.Apply(ir.OpShl, a, x.Int(int64(b.Range.Bits()-1)))
	}
	if a.Range.IsSigned() || b.Range.IsSigned() || a.Range.Bits() <= multiplierBits || a.Range.Bits()+b.Range.Bits() > ir.MaxShift {
		return x.Apply(ir.OpMul, a, b)
	}
	shift := x.Int(multiplierBits)
	low := x.Share(ir.Wrap(a, ir.Unsigned(multiplierBits), false))
	return x.Apply(ir.OpAdd, x.product(low, b), x.Apply(ir.OpShl, x.product(x.Apply(ir.OpShr, a, shift), b), shift))
}
