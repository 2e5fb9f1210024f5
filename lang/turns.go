package lang

import "github.com/qdc/qdc/ir"

// maxTurns bounds the work of one run of a handler, so that a run can be interrupted.
const maxTurns = 1 << 24

// checkTurns refuses a body whose `for` loops, nested or one after another, turn too often.
// Any other loop counts once, since its bound says little about its turns.
// It returns the turns, or -1 after an error.
func (c *compiler) checkTurns(body []ir.Stmt) int64 {
	var total int64
	for _, s := range body {
		var turns int64
		if loop, ok := s.(*ir.Loop); ok {
			turns = c.checkTurns(loop.Body)
			if turns >= 0 && c.forLoops[loop.Pos] {
				turns = max(turns, 1) * int64(loop.Bound)
			}
		} else if branch, ok := s.(*ir.If); ok {
			then, otherwise := c.checkTurns(branch.Then), c.checkTurns(branch.Else)
			if turns = max(then, otherwise); min(then, otherwise) < 0 {
				return -1
			}
		}
		if turns < 0 {
			return -1
		}
		if total += turns; total > maxTurns {
			c.errorf(s.Position(), "the handler's loops could turn %d times by here, more than the limit of %d", total, maxTurns)
			return -1
		}
	}
	return total
}
