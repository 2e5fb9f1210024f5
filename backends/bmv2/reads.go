package bmv2

import (
	"maps"
	"strings"

	"github.com/qdc/qdc/internal/codegen/p4"
)

// freshReads is a set of reads of registers, as text, whose results are still in their variables and still right.
type freshReads map[string]bool

// forget removes the reads that may involve a register or a variable.
func (fresh freshReads) forget(name string) {
	maps.DeleteFunc(fresh, func(read string, _ bool) bool { return strings.Contains(read, name) })
}

// prune returns the statements of a block without the reads that would change nothing. Each statement
// of a discipline reads what it needs for itself, and p4c keeps every call of a register.
func (fresh freshReads) prune(body []p4.Node) (kept []p4.Node) {
	for _, n := range body {
		switch s := n.(type) {
		case p4.Assign:
			fresh.forget(p4.Format(s.Target))
		case p4.If:
			otherwise := maps.Clone(fresh)
			s.Then, s.Else = fresh.prune(s.Then), otherwise.prune(s.Else)
			maps.DeleteFunc(fresh, func(read string, _ bool) bool { return !otherwise[read] })
			n = s
		case p4.Call:
			if fresh[p4.Format(s)] {
				continue
			}
			fresh.follow(s)
		}
		kept = append(kept, n)
	}
	return kept
}

func (fresh freshReads) follow(call p4.Call) {
	switch object, method, _ := strings.Cut(p4.Format(call.Fun), "."); method {
	case "read":
		into := p4.Format(call.Args[0])
		if fresh.forget(into); !strings.Contains(p4.Format(call.Args[1]), into) {
			fresh[p4.Format(call)] = true
		}
	case "write":
		fresh.forget(object)
	default:
		// The controls that a handler applies change only the queues, and the cells that index them.
		fresh.forget(queuePrefix)
	}
}
