package explain

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/qdc/qdc/goldenmodel"
	"github.com/qdc/qdc/internal/syntax"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/passes"
)

// Step is one visit to a line of the source.
type Step struct {
	Place  string `json:"place"` // as file:line, or empty for a test that every discipline makes
	Source string `json:"source"`
	// Values are what the line reads and compares, in that order.
	Values []Value `json:"values,omitempty"`
	// Holds is the outcome of its condition, if it has one.
	Holds   *bool    `json:"holds,omitempty"`
	Effects []string `json:"effects,omitempty"`
	// LeftOut counts the steps before this one that are past the limit.
	LeftOut int `json:"steps_left_out,omitempty"`

	line        ir.Pos
	forPromises bool
}

// Value is a part of an expression, as the source writes it.
type Value struct {
	Name  string `json:"name"`
	Value string `json:"value"`
}

// A long run keeps so many steps of its start, and of its end.
const firstSteps, lastSteps = 40, 80

// witness records the runs that the scout has asked for.
type witness struct {
	*inquiry
	model *goldenmodel.Model
	facts *syntax.Facts
	// forDecisions is the state that decisions read, and forAll adds what promises do.
	forDecisions, forAll *passes.Usage

	heads map[*ir.Pop][]*ir.Expr

	seen    int64 // runs
	run     *Run  // nil in a run that isn't wanted
	leftOut int
	broken  bool
	screen  []Value // of the last test that the compiler added
}

func newWitness(x *inquiry, facts *syntax.Facts) *witness {
	w := &witness{inquiry: x, facts: facts, heads: map[*ir.Pop][]*ir.Expr{}, forDecisions: passes.Used(x.prog, false), forAll: passes.Used(x.prog, true)}
	w.model = goldenmodel.NewObserved(x.prog, w.observe)
	return w
}

func (w *witness) value(e *ir.Expr) int64 { return valueOf(w.model, e) }

func (w *witness) observe(h *ir.Handler, s ir.Stmt) {
	switch {
	case s == nil:
		w.endRun()
		w.seen++
		if why, wanted := w.wanted[w.seen]; wanted {
			w.run = &Run{Handler: h.Name, Time: w.nanos(w.value(now)), Title: w.title(h, why), Queues: w.queues()}
			w.answer.Runs = append(w.answer.Runs, w.run)
		}
	case w.run == nil:
	case s.Position().Line > 0:
		w.record(s)
	default:
		w.recordBuiltIn(s)
	}
}

func (w *witness) title(h *ir.Handler, why string) string {
	at := "At " + w.time(w.value(now))
	switch {
	case h == w.prog.Arrive && why != "":
		return fmt.Sprintf("%s packet %d arrives, and arrive %s", at, w.value(inTag), why)
	case h == w.prog.Arrive:
		return fmt.Sprintf("%s packet %d arrives", at, w.value(inTag))
	case h == w.prog.Serve && why != "":
		return at + " serve " + why
	case h == w.prog.Serve:
		return at + " serve runs"
	case why != "":
		return at + " a timer " + why
	}
	return at + " the timers that are due run"
}

// endRun leaves out what only promises need, unless one was broken.
func (w *witness) endRun() {
	if w.run == nil {
		return
	}
	w.trim(lastSteps)
	w.run.Steps = slices.DeleteFunc(w.run.Steps, func(s Step) bool {
		endsQuietly := s.Source == "}" && s.Effects == nil
		return s.LeftOut == 0 && (endsQuietly || s.forPromises && !w.broken)
	})
	w.run.Steps = withoutRepeats(w.run.Steps)
	w.run, w.leftOut, w.broken = nil, 0, false
}

// withoutRepeats drops a step that says nothing more than the next one on its line. A line is several
// steps where only promises need a part of it.
func withoutRepeats(steps []Step) (kept []Step) {
	for i, s := range steps {
		isQuiet := s.LeftOut == 0 && s.Holds == nil && s.Effects == nil
		if !isQuiet || i+1 == len(steps) || steps[i+1].line != s.line || !slices.Equal(steps[i+1].Values, s.Values) {
			kept = append(kept, s)
		}
	}
	return kept
}

// trim cuts the middle out of a run that has more than so many steps after its start.
func (w *witness) trim(most int) {
	if steps := w.run.Steps; len(steps) > firstSteps+most {
		w.leftOut += len(steps) - firstSteps - lastSteps
		w.run.Steps = slices.Delete(steps, firstSteps, len(steps)-lastSteps)
		w.run.Steps[firstSteps].LeftOut = w.leftOut
	}
}

// recordBuiltIn records a drop that comes before the source's own code.
func (w *witness) recordBuiltIn(s ir.Stmt) {
	if test, ok := s.(*ir.If); ok {
		w.screen = w.reads(nil, test.Cond, ir.Pos{})
	} else if drop, ok := s.(*ir.Decide); ok {
		source := map[int]string{ir.OutcomeOversize: "if the frame is longer than mtu", ir.OutcomeFull: "if a memory that arrive can push to is full"}
		w.run.Steps = append(w.run.Steps, Step{Source: source[drop.Outcome], Values: w.screen, Holds: new(true), Effects: []string{w.effect(drop)}})
	}
}

func (w *witness) record(s ir.Stmt) {
	if check, ok := s.(*ir.Assert); ok {
		if holds, defined := w.model.Value(check.Cond); defined && holds != 0 {
			return
		}
		w.broken = true
	}
	pos := s.Position()
	line, forPromises := ir.Pos{File: pos.File, Line: pos.Line}, w.isForPromises(s)
	if n := len(w.run.Steps); n == 0 || w.run.Steps[n-1].line != line || w.run.Steps[n-1].forPromises != forPromises {
		w.trim(2 * lastSteps)
		w.run.Steps = append(w.run.Steps, Step{
			Place: fmt.Sprintf("%s:%d", filepath.Base(pos.File), pos.Line), Source: strings.TrimSpace(w.prog.Line(pos)),
			line: line, forPromises: forPromises,
		})
	}
	step := &w.run.Steps[len(w.run.Steps)-1]
	for _, e := range shownOperands(s) {
		step.Values = w.reads(step.Values, e, pos)
	}
	if test, ok := s.(*ir.If); ok {
		if holds, defined := w.model.Value(test.Cond); defined {
			step.Holds = new(holds != 0)
		}
	}
	if effect := w.effect(s); effect != "" {
		step.Effects = append(step.Effects, effect)
	}
	// A loop that is written on one line stays in one step.
	step.Values, step.Effects = abridge(step.Values, Value{Name: "…"}), abridge(step.Effects, "…")
}

// abridge keeps the start and the end of a long list.
func abridge[T any](list []T, gap T) []T {
	const first, last = 8, 24
	if len(list) <= first+1+last {
		return list
	}
	return slices.Replace(list, first, len(list)-last, gap)
}

// shownOperands leaves out a packet's own fields where it is only passed on.
func shownOperands(s ir.Stmt) []*ir.Expr {
	if _, ok := s.(*ir.Decide); ok {
		return nil
	}
	if push, ok := s.(*ir.Push); ok && push.Queue.Packets {
		return []*ir.Expr{push.Index}
	}
	return ir.Operands(s)
}

func (w *witness) isForPromises(s ir.Stmt) bool {
	if store, ok := s.(*ir.Assign); ok {
		return w.forAll.Var(store.Var) && !w.forDecisions.Var(store.Var)
	}
	if test, ok := s.(*ir.If); ok {
		inside := slices.Concat(test.Then, test.Else)
		return len(inside) > 0 && !slices.ContainsFunc(inside, func(s ir.Stmt) bool { return !w.isForPromises(s) })
	}
	_, checks := s.(*ir.Assert)
	return checks
}

// effect words what a statement is about to do. It is empty if that is nothing, or is a fault.
func (w *witness) effect(s ir.Stmt) string {
	for _, e := range ir.Operands(s) {
		if _, defined := w.model.Value(e); !defined {
			return ""
		}
	}
	switch s := s.(type) {
	case *ir.Assign:
		place := ir.ReadVar(s.Var, s.Index)
		name, known := w.nameOf(place, s.Pos)
		// Taking an entry copies its fields, which the source doesn't write.
		if _, written := w.facts.SpellingOf(s.Value, s.Pos); !known || s.Value.Queue != nil && !written {
			return ""
		}
		return name.Text + " becomes " + w.format(name, w.value(s.Value))
	case *ir.Edit:
		field := s.Queue.Fields[s.Field]
		name := syntax.Spelling{Text: queueName(s.Queue, w.value(s.Index)) + ".head." + field.Name, Unit: field.Unit}
		return name.Text + " becomes " + w.format(name, w.value(s.Value))
	case *ir.Push:
		var entry []int64
		for _, e := range s.Fields {
			entry = append(entry, w.value(e))
		}
		return w.entry(s.Queue, entry) + " joins " + queueName(s.Queue, w.value(s.Index))
	case *ir.Pop:
		var entry []int64
		for i := range s.Queue.Fields {
			value, defined := w.model.Value(w.headOf(s, i))
			if !defined {
				return ""
			}
			entry = append(entry, value)
		}
		return w.entry(s.Queue, entry) + " leaves " + queueName(s.Queue, w.value(s.Index))
	case *ir.Take:
		return w.taken(s)
	case *ir.Decide:
		if s.Outcome == ir.OutcomeSent {
			return fmt.Sprintf("packet %d is sent", w.value(s.Tag))
		}
		return fmt.Sprintf("packet %d is dropped as %s", w.value(s.Tag), w.prog.Outcomes[s.Outcome])
	case *ir.Wait:
		if w.run.Handler == w.prog.Serve.Name {
			return "serve waits until " + w.time(max(w.value(s.Until), w.value(now)+1))
		}
	case *ir.Return:
		if w.run.Handler == w.prog.Serve.Name {
			return "serve rests"
		}
	case *ir.Assert:
		return "this is broken: " + s.Promise.Text
	case *ir.If, *ir.Loop, *ir.Break, *ir.Tally:
	default:
		panic(ir.Unhandled(s))
	}
	return ""
}

// headOf reads a field of the entry that a pop will take. The model compiles each expression once, so they are kept.
func (w *witness) headOf(s *ir.Pop, field int) *ir.Expr {
	for i := len(w.heads[s]); i <= field; i++ {
		w.heads[s] = append(w.heads[s], ir.ReadQueue(ir.OpHead, s.Queue, s.Index, i, w.prog.Depth))
	}
	return w.heads[s][field]
}

func (w *witness) taken(s *ir.Take) string {
	index := w.value(s.Index)
	if index < 0 || index >= int64(s.Queue.Len) {
		return ""
	}
	entries := w.model.Entries(s.Queue, int(index))
	n := int64(len(entries) - 1)
	if s.Nth != nil {
		n = w.value(s.Nth)
	}
	if n < 0 || n >= int64(len(entries)) {
		return ""
	}
	return fmt.Sprintf("%s leaves %s, from position %d", w.entry(s.Queue, entries[n]), queueName(s.Queue, index), n)
}
