// Package passes rewrites a program into a smaller one that makes the same
// decisions. Each pass takes structured IR and returns a copy. What a program does
// after a fault is not kept.
package passes

import (
	"fmt"

	"github.com/qdc/qdc/ir"
)

// Options say what a target can do without.
type Options struct {
	// StripAssertions removes the promises, and with them whatever only they read.
	StripAssertions bool
	// StripClasses sets the Class of each Decide to nil.
	StripClasses bool
	// TagBits, if not 0, is the width of a packet's handle.
	TagBits int
}

// Optimize narrows every variable and field to the values that it can hold, and
// removes what nothing reads. Params, Words, Counters and Outcomes keep their
// layout. Queue fields can go, but a packet's tag stays field 0.
func Optimize(prog *ir.Program, opts Options) (*ir.Program, error) {
	pipeline := []struct {
		name string
		run  func(*ir.Program, Options) *ir.Program
	}{
		{"strip", strip},
		{"dead stores", dropDeadStores},
		{"narrow", narrow},
		{"prune", prune},
	}
	for _, pass := range pipeline {
		prog = pass.run(prog, opts)
		if err := ir.Validate(prog); err != nil {
			return nil, fmt.Errorf("internal error in the %s pass of %s: %w", pass.name, prog.Name, err)
		}
	}
	return prog, nil
}

func strip(prog *ir.Program, opts Options) *ir.Program {
	return newCopier(prog).program(func(s ir.Stmt) ir.Stmt {
		switch s := s.(type) {
		case *ir.Assert:
			if opts.StripAssertions {
				return nil
			}
		case *ir.Decide:
			if opts.StripClasses {
				s.Class = nil
			}
		case *ir.Assign, *ir.If, *ir.Loop, *ir.Break, *ir.Push, *ir.Pop, *ir.Take, *ir.Edit, *ir.Wait, *ir.Return,
			*ir.Tally:
		default:
			panic(ir.Unhandled(s))
		}
		return s
	})
}
