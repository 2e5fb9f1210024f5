package verilog

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/qdc/qdc/internal/codegen/hdl"
	"github.com/qdc/qdc/internal/codegen/steps"
	"github.com/qdc/qdc/ir"
)

const (
	input     = "input  wire"
	output    = "output wire"
	outputReg = "output reg "
)

// Ports lists the module's ports.
func (c *Core) Ports() []hdl.Decl {
	ports := []hdl.Decl{
		{Kind: input, Name: clock},
		{Kind: input, Name: reset, Note: "synchronous; one cycle is enough"},
		{Kind: input, Name: "event_valid_i", Doc: "Events, whose ticks never decrease. Each serve that is due before an event's tick runs first."},
		{Kind: output, Name: "event_ready_o"},
		{Kind: input, Name: "event_kind_i", Bits: 2, Note: fmt.Sprintf("%d: a packet arrives; %d: a parameter word is set; %d: time passes", kindArrive, kindSet, kindAdvance)},
		{Kind: input, Name: "event_hold_i", Note: "the link was blocked, so no serve is due before this tick"},
		{Kind: input, Name: "event_tick_i", Bits: tickBits},
		{Kind: input, Name: "event_length_i", Bits: c.LengthBits, Vector: true, Note: fmt.Sprintf("1 to %d bytes", c.program.MaxLength)},
		{Kind: input, Name: "event_class_i", Bits: c.ClassBits, Vector: true, Note: fmt.Sprintf("0 to %d", c.program.ClassRange().Hi)},
		{Kind: input, Name: "event_tag_i", Bits: c.TagBits, Vector: true, Note: "comes back with the packet's decision"},
	}
	for _, in := range c.program.Fields {
		ports = append(ports, hdl.Decl{Kind: input, Name: hdl.Ident(c.InputPort(in)), Bits: in.Range.Bits(), Vector: true, Note: describeInput(in)})
	}
	ports = append(ports, []hdl.Decl{
		{Kind: input, Name: "event_word_i", Bits: c.WordBits, Vector: true, Note: "words that are set at one tick change together"},
		{Kind: input, Name: "event_value_i", Bits: c.ValueBits, Vector: true},
		{Kind: outputReg, Name: "decision_valid_o", Doc: "Decisions, one for each packet."},
		{Kind: input, Name: "decision_ready_i"},
		{Kind: outputReg, Name: "decision_outcome_o", Bits: c.OutcomeBits, Vector: true, Note: "one of OUTCOME_*"},
		{Kind: outputReg, Name: "decision_tag_o", Bits: c.TagBits, Vector: true},
		{Kind: outputReg, Name: "decision_tick_o", Bits: tickBits, Note: "of the start of transmission, or of the drop"},
	}...)
	for _, in := range c.program.Marked() {
		ports = append(ports, hdl.Decl{Kind: outputReg, Name: hdl.Ident(MarkPort(in)), Bits: in.Range.Bits(), Note: "what the frame leaves with"})
	}
	latency := "A value follows its index by a cycle, and a handler by three."
	if c.CounterLatency > 1 {
		latency = "A value follows its index by two cycles, and a handler by six."
	}
	if c.CounterIndexBits > 0 {
		ports = append(ports,
			hdl.Decl{Kind: input, Name: "counter_index_i", Bits: c.CounterIndexBits, Vector: true, Doc: "Counters. " + latency},
			hdl.Decl{Kind: outputReg, Name: "counter_value_o", Bits: ir.CounterBits})
	}
	return append(ports, hdl.Decl{Kind: output, Name: "idle_o", Doc: "Every event so far has been handled, and every decision taken."})
}

// InputPort names the port of one of the program's inputs: event_NAME_i, or if that could clash with
// another port or is not plain, event_fieldN_i by its slot.
func (c *Core) InputPort(in ir.PacketInput) string {
	if in.Op == ir.OpInField && awkwardInput.MatchString(in.Name) {
		return fmt.Sprintf("event_field%d_i", in.Slot)
	}
	return "event_" + in.Name + "_i"
}

var awkwardInput = regexp.MustCompile(`^(valid|kind|hold|tick|word|value|field\d+)$|^_|__|_$`)

// MarkPort names the port that gives an assigned input's value with each decision.
func MarkPort(in ir.PacketInput) string { return "decision_" + in.Name + "_o" }

func describeInput(in ir.PacketInput) string {
	switch in.Source {
	case ir.FromPayload:
		return fmt.Sprintf("%s: bytes %d to %d of the payload", in.Name, in.From, in.To-1)
	case ir.FromSideband:
		return fmt.Sprintf("%s: %d to %d", in.Name, in.Range.Lo, in.Range.Hi)
	}
	return in.Doc
}

// inputKey is a read of an input: its operation and its slot.
type inputKey struct {
	op   ir.Op
	slot int
}

// declareInputs makes the signals that the ports and the sequencer drive.
func (e *emitter) declareInputs() {
	e.inputs[inputKey{op: ir.OpNow}] = &signal{name: "event_tick_i", bits: tickBits}
	for _, in := range e.program.Inputs() {
		if in.Op == ir.OpInTag {
			in.Range = ir.Unsigned(e.TagBits)
		}
		e.inputs[inputKey{in.Op, int(in.Slot)}] = e.track(hdl.Ident(e.InputPort(in)), in.Range, 0)
	}
	clocks := map[steps.Role]*signal{steps.ArriveNow: e.track("arrive_now", ir.NowRange, 0), steps.ServeNow: e.track("serve_now", ir.NowRange, 0)}
	if e.plan.FirstTimerStep != nil {
		clocks[steps.TimersNow] = e.track("timers_now", ir.NowRange, 0)
	}
	for v, s := range e.plan.Signals {
		if clocks[s.Role] != nil {
			e.vars[v] = clocks[s.Role]
		}
	}
	e.serveFirst = e.alias(e.track("serve_first", ir.BoolRange, 0), ir.BoolRange, true)
	e.setWord = e.accepted("set_word_q", e.incoming("word_i"), e.WordBits)
	e.setValue = e.accepted("set_value_q", e.incoming("value_i"), e.ValueBits)
}

// accepted registers an input of a set event. It loads in every cycle with no set event in hand,
// because event_ready_o comes too late in the cycle to be its enable.
func (e *emitter) accepted(name, port hdl.Ident, bits int) *ir.Expr {
	e.real.pipeline = append(e.real.pipeline, hdl.Decl{Kind: "reg", Name: name, Bits: bits})
	e.real.untilSet = append(e.real.untilSet, store(name, port))
	return e.alias(e.track(name, ir.Unsigned(bits), 0), ir.Unsigned(bits), false)
}

// outcomes names the outcomes that the steps give.
func (e *emitter) outcomes() (nodes []hdl.Node) {
	for outcome := range e.program.Outcomes {
		if v := e.outcomeVars[outcome]; v != nil {
			nodes = append(nodes, hdl.Decl{
				Kind: "localparam", Name: e.vars[v.Var].name, Bits: e.OutcomeBits, Vector: true,
				Value: hdl.Const{Bits: e.OutcomeBits, Value: int64(outcome)},
			})
		}
	}
	return nodes
}

// outcome is an outcome as a named constant.
func (e *emitter) outcome(outcome int) *ir.Expr {
	if e.outcomeVars[outcome] == nil {
		name := e.names.New("OUTCOME_" + strings.ToUpper(e.program.Outcomes[outcome]))
		e.outcomeVars[outcome] = e.alias(e.track(name, ir.Unsigned(e.OutcomeBits), 0), ir.Unsigned(e.OutcomeBits), false)
	}
	return e.outcomeVars[outcome]
}

func (e *emitter) sequencer() hdl.Node {
	var features []string
	lengthBits := 1
	if send := e.sinks[target{kind: sendKind}]; send != nil {
		lengthBits = min(send.operands[0].Range.Bits(), tickBits)
		if e.plan.SendsLate && lengthBits < tickBits/2 {
			features = append(features, "LATE_LENGTH")
		}
	}
	ports := slices.Concat(
		same(clock, reset), e.incomingPorts("valid_i", "ready_o", "kind_i", "hold_i", "tick_i"),
		[]hdl.Binding{
			{Name: "idle_i", Value: e.idle()}, {Name: "resting_i", Value: e.value(e.plan.Resting, 1)},
			{Name: "serve_waits_i", Value: e.waits(e.plan.EntryOf(e.plan.Program.Serve))},
		},
		outputs("serve_first", "start_serve", "start_arrive", "setting", "set", "serve_now", "arrive_now", "now", "drained"))
	if wait := (target{kind: waitKind}); e.sinks[wait] != nil {
		features = append(features, "WAIT")
		ports = append(ports, e.bind(wait, "wait_i", operandPort{"wait_until_i", 64})...)
	}
	if e.plan.FirstTimerStep != nil {
		features = append(features, "TIMERS")
		ports = slices.Concat(ports, outputs("start_timers", "timers_now"),
			e.bind(target{kind: timersWaitKind}, "timers_wait_i", operandPort{"timers_wait_until_i", tickBits + 1}))
	}
	ports = slices.Concat(ports,
		e.bind(target{kind: sendKind}, "send_i", operandPort{"send_length_i", lengthBits}),
		e.bind(target{kind: restKind}, "rest_i"),
		e.bind(target{kind: arrivedKind}, "arrived_i"))
	return hdl.Instance{
		Module: e.part(e.parts, "sequencer", "sequencer", features...), Name: "u_sequencer", Ports: ports,
		Params: []hdl.Binding{number("SETTLE", e.plan.Settle), number("LENGTH_BITS", lengthBits)},
	}
}

// same connects ports to the signals of their own names.
func same(names ...hdl.Ident) (list []hdl.Binding) {
	for _, name := range names {
		list = append(list, hdl.Binding{Name: string(name), Value: name})
	}
	return list
}

func outputs(names ...hdl.Ident) (list []hdl.Binding) {
	for _, name := range names {
		list = append(list, hdl.Binding{Name: string(name) + "_o", Value: name})
	}
	return list
}

func number(name string, value int) hdl.Binding {
	return hdl.Binding{Name: name, Value: hdl.Number(value)}
}
