package induction

import (
	"fmt"
	"slices"

	"github.com/qdc/qdc/internal/check/netlist"
	"github.com/qdc/qdc/internal/codegen/steps"
	"github.com/qdc/qdc/ir"
)

// coreState is a cycle of the core, with what its registers don't hold.
type coreState struct {
	*coreProof
	cycle *netlist.Cycle
	// packet is that of the event in hand.
	packet   arrival
	contents []contents // of each of the memories
}

// sequencerFlag and sequencerTick read the registers of rtl's sequencer.
func (s coreState) sequencerFlag(name string) term { return s.cycle.Bit("u_sequencer." + name + "_q") }

func (s coreState) sequencerTick(name string) term {
	return s.cycle.Word("u_sequencer." + name + "_q").Value(false)
}

// coreEvent is an event that the core holds, or is offered.
type coreEvent struct{ valid, arrives, hold, tick term }

func (s coreState) event() coreEvent {
	return coreEvent{s.sequencerFlag("valid"), s.sequencerFlag("arrive"), s.sequencerFlag("hold"), s.sequencerTick("tick")}
}

func (e coreEvent) same(other coreEvent) term {
	return e.valid.Eq(other.valid).And(e.valid.Implies(e.arrives.Eq(other.arrives).And(e.hold.Eq(other.hold), e.tick.Eq(other.tick))))
}

// servesFirst says that a serve which is due at a tick comes before the event.
func (e coreEvent) servesFirst(due term) term { return e.valid.And(e.hold.Not(), due.Lt(e.tick)) }

// due is the tick of the next serve, or of the one that is running.
func (s coreState) due() term {
	due := s.sequencerFlag("never_due").Choose(s.Int(ir.MaxTick), s.sequencerTick("due"))
	return s.sequencerFlag("too_soon").Choose(s.sequencerTick("served").Add(1), due)
}

// at says that the core is at a step. Nil stands for the first steps.
func (s coreState) at(step *steps.Step) term {
	switch {
	case step != nil:
		return s.cycle.Bit(s.places.Steps[step])
	case len(s.places.Steps) > 0:
		return s.cycle.Bit("idle_q")
	}
	return s.Bool(true)
}

// valueIn reads bits as a value of a unit and a range.
func valueIn(w *netlist.Word, unit ir.Unit, r ir.Range) term {
	if unit == ir.Bool {
		return w.Bit(0)
	}
	return w.Value(r.IsSigned())
}

// element names a register of an array. An array of one is a scalar.
func element(name string, i, length int) string {
	if length > 1 {
		return fmt.Sprintf("%s[%d]", name, i)
	}
	return name
}

// register reads one of the plan's variables.
func (s coreState) register(v *ir.Var, i int) term {
	return valueIn(s.cycle.Word(element(s.places.Vars[v], i, v.Len)), v.Unit, v.Range)
}

// kept is a variable of the source, and that of the plan which has a register for it.
type kept struct{ source, own *ir.Var }

// keptAt lists the variables that the core holds at a step. The others can have any value there.
func (p *coreProof) keptAt(step *steps.Step) (all []kept) {
	sources, owns := p.prog.Vars, p.plan.Program.Vars
	if step != nil {
		sources = slices.Concat(sources, p.handlerOf(step).Locals)
		owns = slices.Concat(owns, slices.DeleteFunc(slices.Clone(step.Handler.Locals), func(v *ir.Var) bool { return !step.Needs(v) }))
	}
	for _, source := range sources {
		for _, own := range owns {
			if own.Name == source.Name && own.Local == source.Local && own.Len == source.Len && p.places.Vars[own] != "" {
				all = append(all, kept{source, own})
			}
		}
	}
	return all
}

func within(value term, r ir.Range) term {
	if value.IsBool() {
		return value.Eq(value)
	}
	return value.Within(r.Lo, r.Hi)
}

// invariant is what the proof assumes of each cycle, and shows of the next.
func (s coreState) invariant() []obligation {
	e, due, tooSoon := s.event(), s.due(), s.sequencerFlag("too_soon")
	isLate := due.Lt(e.tick)
	all := []obligation{
		{"the sequencer knows whether a serve is overdue", e.valid.And(tooSoon.Not()).Implies(s.sequencerFlag("overdue").Eq(isLate))},
		{"a wait that is too short is about to be mended", tooSoon.Implies(
			e.servesFirst(due.Add(-1)).And(s.at(nil), s.sequencerFlag("overdue_a_tick_later").Eq(isLate)))},
	}
	active := s.at(nil).Number()
	for _, step := range append(s.laterSteps(), nil) {
		holds := s.Bool(true)
		if step != nil {
			active, holds = active.Plus(s.at(step).Number()), e.servesFirst(due).And(s.sequencerFlag("serving"))
		}
		if step != nil && s.handlerOf(step) == s.prog.Arrive {
			// The arrival has woken the link.
			woken := s.sequencerFlag("sending").Or(due.Eq(e.tick))
			holds = e.valid.And(e.arrives, isLate.Not(), woken, s.sequencerFlag("serving").Not())
		}
		for _, k := range s.keptAt(step) {
			for i := range ir.Slots(k.own.Len) {
				holds = holds.And(within(s.register(k.own, i), k.own.Range), within(s.register(k.own, i), k.source.Range))
			}
		}
		all = append(all, obligation{"the registers are as the step needs them", s.at(step).Implies(holds)})
	}
	all = append(all, obligation{"the core is at one step", active.Eq(s.Int(1))})
	all = append(all, s.acceptedValues()...)
	for i, m := range s.memories {
		all = append(all, m.invariant(s.cycle, s.contents[i])...)
	}
	return all
}

// acceptedValues says that each register which is loaded with an event holds its function of that event.
func (s coreState) acceptedValues() (all []obligation) {
	e, signals := s.event(), byName(s.plan.Signals)
	v := &view{machine: s.machine, path: path{s.Bool(true), map[*ir.Var]term{}}, now: e.tick}
	for _, signal := range signals {
		if s.plan.Signals[signal].Role == steps.ArriveNow {
			v.scalars[signal] = e.tick
		} else if s.places.Vars[signal] != "" {
			v.scalars[signal] = s.register(signal, 0)
		}
	}
	s.arrival = s.packet
	for _, signal := range signals {
		if info := s.plan.Signals[signal]; info.Role == steps.Accepted && s.places.Vars[signal] != "" {
			want := v.evaluator().eval(info.Value).value
			all = append(all, obligation{s.places.Vars[signal] + " follows the arrival", e.valid.And(e.arrives).Implies(v.scalars[signal].Eq(want))})
		}
	}
	return all
}

// anyPacket is one that the core may be offered.
func (p *coreProof) anyPacket() arrival {
	a := arrival{
		length: unknownIn(p.Terms, ir.Span, ir.Range{Lo: 1, Hi: p.longest})(), class: unknownIn(p.Terms, ir.Class, p.classes)(),
		tag: unknownIn(p.Terms, ir.Number, ir.Unsigned(p.core.TagBits))(),
	}
	for _, in := range p.inputs {
		a.fields = append(a.fields, unknownIn(p.Terms, in.Unit, in.Range)())
	}
	return a
}

func choosePacket(cond term, a, b arrival) arrival {
	chosen := arrival{length: cond.Choose(a.length, b.length), class: cond.Choose(a.class, b.class), tag: cond.Choose(a.tag, b.tag)}
	for i := range a.fields {
		chosen.fields = append(chosen.fields, cond.Choose(a.fields[i], b.fields[i]))
	}
	return chosen
}

func (p *coreProof) bit(holds term) *netlist.Word { return netlist.Repeat(p.Terms, holds, 1) }

// offerEvent drives the core's inputs with any arrival or advance, outside a reset.
func (p *coreProof) offerEvent(c *netlist.Cycle) (coreEvent, arrival) {
	arrives, packet := p.NewBool(), p.anyPacket()
	drive := func(port string, value term, signed bool) {
		c.Drive(port, netlist.FromNumber(p.Terms, value, p.circuit.Width(port), signed))
	}
	c.Drive("rst_i", p.bit(p.Bool(false)))
	c.Drive("event_kind_i", netlist.Concat(p.bit(p.Bool(false)), p.bit(arrives.Not())))
	drive("event_length_i", packet.length, false)
	drive("event_class_i", packet.class, false)
	drive("event_tag_i", packet.tag, false)
	for i, in := range p.inputs {
		drive(p.core.InputPort(in), packet.fields[i], in.Range.IsSigned())
	}
	return coreEvent{c.Bit("event_valid_i"), arrives, c.Bit("event_hold_i"), c.Word("event_tick_i").Value(false)}, packet
}

// longestStart is enough cycles for a core to clear its arrays and settle.
const longestStart = 300

// reset runs the core from any state, through one cycle of reset and with no event, until it has been idle for a
// cycle. It notes the registers that are constant from then on, which include the parameters.
func (p *coreProof) reset() []obligation {
	s := coreState{coreProof: p, cycle: p.circuit.Start(p.Terms), packet: p.anyPacket()}
	s.cycle.Drive("rst_i", p.bit(p.Bool(true)))
	for _, m := range p.memories {
		s.contents = append(s.contents, m.empty())
	}
	quiet := p.Bool(true)
	for n, wasIdle := 0, false; n < longestStart && !wasIdle; n++ {
		wasIdle, s.cycle = n > 0 && s.cycle.Bit("idle_o").Is(1), s.cycle.Next()
		s.cycle.Drive("rst_i", p.bit(p.Bool(false)))
		s.cycle.Drive("event_valid_i", p.bit(p.Bool(false)))
		s.cycle.Drive("event_kind_i", p.bit(p.Bool(false)))
		quiet = quiet.And(s.cycle.Bit("decision_valid_o").Not())
		for i, m := range p.memories {
			m.show(s.cycle, s.contents[i])
			quiet = quiet.And(m.isUnused(s.cycle))
		}
	}
	p.constants = s.cycle.Constants(func(c *netlist.Cycle) { p.offerEvent(c) })
	first := s.at(nil).And(s.event().valid.Not(), s.due().Eq(p.Int(ir.MaxTick)), s.sequencerFlag("sending").Not())
	all := []obligation{{"the core becomes idle, and does nothing", quiet.And(s.cycle.Bit("idle_o"))}, {"the link is at rest", first}}
	for _, k := range p.keptAt(nil) {
		for i := range ir.Slots(k.own.Len) {
			all = append(all, obligation{k.source.Name + " has its first value", s.register(k.own, i).Eq(constant(p.Terms, k.source.Unit, k.source.Init))})
		}
	}
	for _, m := range p.memories {
		all = append(all, m.wiring())
	}
	return append(all, s.invariant()...)
}
