package tofino

import (
	"fmt"
	"strings"

	"github.com/qdc/qdc/ir"
)

// RefusalError says where a discipline asks for more than Tofino can do exactly.
type RefusalError struct {
	Pos   ir.Pos
	Limit string // what the source does, and the limit that this breaks
	Line  string // the source line at Pos
}

func (r *RefusalError) Error() string {
	return fmt.Sprintf("%s: Tofino can't run this: %s\n    %s", r.Pos, r.Limit, strings.TrimSpace(r.Line))
}

func refuse(pos ir.Pos, format string, args ...any) {
	panic(&RefusalError{Pos: pos, Limit: fmt.Sprintf(format, args...)})
}

const readsQueue = "arrive reads a queue, and ingress can't see into the traffic manager"

// rootCause chooses the refusal to report. If arrive reads a queue, that comes first, because
// fixing anything else would not make the program fit.
func rootCause(prog *ir.Program, refusal *RefusalError) *RefusalError {
	ir.Walk(prog.Arrive.Body, func(s ir.Stmt) {
		ir.VisitAll(ir.Operands(s), func(x *ir.Expr) {
			if x.Queue != nil && x.Op != ir.OpFull && refusal.Limit != readsQueue && s.Position().Line > 0 {
				refusal = &RefusalError{Pos: s.Position(), Limit: readsQueue}
			}
		})
	})
	return refusal
}

// attempt runs f, and returns its refusal if it makes one.
func attempt(f func()) (refusal *RefusalError) {
	defer func() {
		switch failure := recover().(type) {
		case nil:
		case *RefusalError:
			refusal = failure
		default:
			panic(failure)
		}
	}()
	f()
	return nil
}
