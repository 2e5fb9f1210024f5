package inspect

import (
	"fmt"
	"slices"
	"strings"

	"github.com/qdc/qdc/internal/codegen/steps"
	"github.com/qdc/qdc/ir"
)

// maxPaths is the most paths that are followed from one place.
const maxPaths = 100

// path is all the ways from some step that do the same things to queues and packets.
type path struct {
	Actions      []string
	Fewest, Most int      // cycles
	Steps        []string // of the longest way
	Origins      origins
	next         *steps.Step // that it goes on to, or nil at the handler's end
}

// pathGroup is the paths from a handler's start, or from the top of a loop.
type pathGroup struct {
	Title string
	Paths []path
	Cut   bool // there are more than maxPaths
}

type pathFinder struct {
	*sources
	plan      *steps.Plan
	from      map[*steps.Step][]path
	following map[*steps.Step]bool
	loopTops  []*steps.Step
	cut       bool
}

// pathsOf lists the paths through the steps. One that goes round a loop ends there, and the loop's top has a group of its own.
func pathsOf(plan *steps.Plan, src *sources) (groups []pathGroup) {
	for _, h := range plan.Program.Handlers() {
		first := slices.IndexFunc(plan.Steps, func(s *steps.Step) bool { return s.Handler == h })
		if first < 0 {
			continue
		}
		f := &pathFinder{sources: src, plan: plan, from: map[*steps.Step][]path{}, following: map[*steps.Step]bool{}}
		groups = append(groups, pathGroup{h.Name, f.follow(plan.Steps[first]), f.cut})
		for _, top := range f.loopTops {
			if top != plan.Steps[first] {
				groups = append(groups, pathGroup{fmt.Sprintf("%s, again from %s", h.Name, top.Name), f.from[top], f.cut})
			}
		}
	}
	return groups
}

func (f *pathFinder) follow(step *steps.Step) (paths []path) {
	if known, done := f.from[step]; done {
		return known
	}
	f.following[step] = true
	for _, way := range f.through(step.Body, []path{{Fewest: 1, Most: 1, Steps: []string{step.Name}}}) {
		switch next := way.next; {
		case next == nil:
			paths = f.add(paths, way)
		case f.following[next]:
			if !slices.Contains(f.loopTops, next) {
				f.loopTops = append(f.loopTops, next)
			}
			paths = f.add(paths, way.then(path{Actions: []string{"go back to " + next.Name}}))
		default:
			for _, rest := range f.follow(next) {
				paths = f.add(paths, way.then(rest))
			}
		}
	}
	f.following[step], f.from[step] = false, paths
	return paths
}

func (p path) then(rest path) path {
	return path{
		slices.Concat(p.Actions, rest.Actions), p.Fewest + rest.Fewest, p.Most + rest.Most,
		slices.Concat(p.Steps, rest.Steps), p.Origins.with(rest.Origins), rest.next,
	}
}

// add puts a path in a list, or merges it with one that does the same.
func (f *pathFinder) add(list []path, p path) []path {
	i := slices.IndexFunc(list, func(old path) bool { return old.next == p.next && slices.Equal(old.Actions, p.Actions) })
	switch {
	case i < 0 && len(list) == maxPaths:
		f.cut = true
	case i < 0:
		return append(list, p)
	default:
		old := &list[i]
		if p.Most > old.Most {
			old.Most, old.Steps = p.Most, p.Steps
		}
		old.Fewest, old.Origins = min(old.Fewest, p.Fewest), old.Origins.with(p.Origins)
	}
	return list
}

// through takes some ways through the statements of a step.
func (f *pathFinder) through(body []ir.Stmt, ways []path) []path {
	for _, s := range body {
		if f.plan.IsGhost(s) {
			continue
		}
		var longer []path
		for _, way := range ways {
			here := path{Origins: f.at(s.Position()), next: way.next}
			if jump, ok := s.(*steps.Goto); ok && jump.Retries {
				return nil
			} else if ok {
				here = path{next: jump.Step}
			} else if action := f.action(s); action != "" {
				here.Actions = []string{action}
			}
			longer = f.add(longer, way.then(here))
		}
		ways = longer
		if branch, ok := s.(*ir.If); ok {
			ways = nil
			for _, way := range slices.Concat(f.through(branch.Then, longer), f.through(branch.Else, longer)) {
				ways = f.add(ways, way)
			}
		}
	}
	return ways
}

// action words what a statement does to a queue or a packet, if anything.
func (f *pathFinder) action(s ir.Stmt) string {
	name := func(q *ir.Queue, index *ir.Expr) string {
		if index != nil && index.Op == ir.OpConst && index.Value < int64(len(q.Members)) {
			return q.Members[index.Value]
		}
		return queueTitle(q)
	}
	switch s := s.(type) {
	case *ir.Push:
		return "push to " + name(s.Queue, s.Index)
	case *ir.Pop:
		return "pop " + name(s.Queue, s.Index)
	case *ir.Take:
		return "take from " + name(s.Queue, s.Index)
	case *ir.Decide:
		if s.Outcome == ir.OutcomeSent {
			return "send"
		}
		return "drop as " + f.plan.Program.Outcomes[s.Outcome]
	case *ir.Wait:
		return "wait"
	case *ir.Assign, *ir.If, *ir.Loop, *ir.Break, *ir.Edit, *ir.Return, *ir.Tally, *ir.Assert, *steps.Rewrite:
	default:
		panic(ir.Unhandled(s))
	}
	return ""
}

func queueTitle(q *ir.Queue) string {
	if q.Members != nil {
		return strings.Join(q.Members, " or ")
	}
	return q.Name
}
