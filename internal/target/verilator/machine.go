package verilator

import (
	"context"
	"encoding/binary"
	"slices"
	"strconv"
	"strings"

	"github.com/qdc/qdc/backends/verilog"
	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/ir"
)

// The harness's commands, after the kinds of event.
const (
	flushCommand = iota + int64(event.Advance) + 1
	countersCommand
)

// Machine is a running simulation. It is an event.Machine and an event.Checker.
type Machine struct {
	prog      *ir.Program
	words     []int64
	valueMask int64

	process

	commands  []byte
	decisions []event.Decision
	counters  []int64
	broken    []event.Violation
	tick      int64 // of the last decision
	cycles    int64
}

func (m *Machine) command(fields ...int64) {
	const fixedFields = 7
	for _, field := range append(fields, make([]int64, fixedFields+len(m.prog.Fields)-len(fields))...) {
		m.commands = binary.NativeEndian.AppendUint64(m.commands, uint64(field))
	}
}

// Run implements event.Machine.
func (m *Machine) Run(ctx context.Context, events []event.Event, out []event.Decision) ([]event.Decision, error) {
	for _, e := range events {
		hold := ir.Truth(e.Hold).Value
		if e.Kind != event.Set {
			command := []int64{int64(e.Kind), hold, e.Tick, int64(e.Length), int64(e.Class), e.ID}
			for _, in := range m.prog.Fields {
				command = append(command, e.Fields[in.Slot]&(1<<in.Range.Bits()-1))
			}
			m.command(command...)
			continue
		}
		// The first word is always set, so that the core sees an event.
		for i, word := range e.Words {
			if i == 0 || word != m.words[i] {
				m.command(int64(e.Kind), hold, e.Tick, int64(i), word&m.valueMask)
			}
		}
		m.words = slices.Clone(e.Words)
	}
	m.command(flushCommand)
	m.decisions = out
	err := m.send(ctx)
	return m.decisions, err
}

// Counters implements event.Machine.
func (m *Machine) Counters(ctx context.Context) ([]int64, error) {
	m.command(countersCommand, 0, 0, 0, 0, int64(m.prog.CounterWords()))
	m.counters = nil
	err := m.send(ctx)
	return m.counters, err
}

// send gives the simulator the commands, and reads the answers up to the last one's.
func (m *Machine) send(ctx context.Context) error {
	commands := m.commands
	m.commands = nil
	return m.exchange(ctx, commands, m.answer)
}

// answer takes in one line, and reports whether it is the last for now.
func (m *Machine) answer(line string) (last bool, err error) {
	rest := line[min(2, len(line)):]
	number := func() int64 {
		var field string
		field, rest, _ = strings.Cut(rest, " ")
		n, _ := strconv.ParseInt(strings.TrimSuffix(field, ":"), 10, 64)
		return n
	}
	switch {
	case strings.HasPrefix(line, "d "):
		d := event.Decision{ID: number(), Tick: number(), Outcome: int(number())}
		marks := number()
		for slot := range d.Marks {
			d.Marks[slot] = uint8(marks >> (8 * slot))
		}
		m.decisions, m.tick = append(m.decisions, d), d.Tick
	case strings.HasPrefix(line, "c "):
		m.counters = append(m.counters, number())
	case strings.HasPrefix(line, "f "):
		m.cycles = number()
		return true, nil
	case strings.HasPrefix(line, verilog.BrokenPrefix):
		rest = line[len(verilog.BrokenPrefix):]
		m.breakPromise(m.prog.Promises[number()])
	default:
		err = &event.Misbehaviour{Message: strings.TrimPrefix(line, verilog.FaultPrefix)}
	}
	return false, err
}

func (m *Machine) breakPromise(p *ir.Promise) {
	i := slices.IndexFunc(m.broken, func(v event.Violation) bool { return v.Promise == p })
	if i < 0 {
		i, m.broken = len(m.broken), append(m.broken, event.Violation{Promise: p, Tick: m.tick, ID: -1})
	}
	m.broken[i].Count++
}

// Broken implements event.Checker. A violation's tick is that of the decision before it.
func (m *Machine) Broken() []event.Violation { return slices.Clone(m.broken) }

// Cycles is how many clock cycles have passed.
func (m *Machine) Cycles() int64 { return m.cycles }
