package crun

import (
	"bytes"
	"cmp"
	"context"
	"encoding/binary"
	"fmt"
	"io"
	"os/exec"
	"time"

	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/internal/base/tool"
	"github.com/qdc/qdc/ir"
)

// Machine is the harness as it runs.
//
// They talk in words of 64 bits. A request is a count of words and then events, or -1 for the counters.
// An event is its kind, hold and tick; an arrival adds its ID, length, class and fields, and a set its words.
// A reply is a count of words, the nanoseconds spent, the length of a fault's text, the words, and that text.
type Machine struct {
	// Busy is the processor time that the C has spent on events.
	Busy time.Duration

	prog   *ir.Program
	cmd    *exec.Cmd
	in     io.WriteCloser
	out    io.Reader
	stderr bytes.Buffer
	buffer []byte
}

func start(ctx context.Context, prog *ir.Program, path string) (*Machine, error) {
	// The process ends when its input does, or with the context of the call in hand.
	cmd, err := tool.Command(context.WithoutCancel(ctx), path)
	if err != nil {
		return nil, err
	}
	m := &Machine{prog: prog, cmd: cmd}
	cmd.Stderr = &m.stderr
	if m.in, err = cmd.StdinPipe(); err != nil {
		return nil, err
	}
	if m.out, err = cmd.StdoutPipe(); err != nil {
		return nil, err
	}
	if err := cmd.Start(); err != nil {
		return nil, &tool.Error{Tool: "the compiled C", Problem: err.Error()}
	}
	return m, nil
}

func (m *Machine) put(words ...int64) {
	for _, word := range words {
		m.buffer = binary.NativeEndian.AppendUint64(m.buffer, uint64(word))
	}
}

// Run implements event.Machine.
func (m *Machine) Run(ctx context.Context, events []event.Event, out []event.Decision) ([]event.Decision, error) {
	m.buffer = m.buffer[:0]
	m.put(0)
	for i := range events {
		e := &events[i]
		m.put(int64(e.Kind), ir.Truth(e.Hold).Value, e.Tick)
		switch e.Kind {
		case event.Arrive:
			m.put(e.ID, int64(e.Length), int64(e.Class))
			for i := range m.prog.Fields {
				m.put(e.Fields[m.prog.Fields[i].Slot])
			}
		case event.Set:
			m.put(e.Words...)
		}
	}
	binary.NativeEndian.PutUint64(m.buffer, uint64(len(m.buffer)/8-1))
	words, err := m.exchange(ctx)
	for ; len(words) >= 3; words = words[3:] {
		marks := ir.Marks{ir.ECN: uint8(words[2]), ir.DSCP: uint8(words[2] >> 8)}
		out = append(out, event.Decision{ID: words[0], Tick: words[1], Outcome: int(words[2] >> 16), Marks: marks})
	}
	return out, err
}

// Counters implements event.Machine.
func (m *Machine) Counters(ctx context.Context) ([]int64, error) {
	m.buffer = m.buffer[:0]
	m.put(-1)
	return m.exchange(ctx)
}

// exchange sends the buffer, and returns the words of the reply.
func (m *Machine) exchange(ctx context.Context) ([]int64, error) {
	defer context.AfterFunc(ctx, func() { _ = m.cmd.Process.Kill() })()
	var head [3]int64
	_, err := m.in.Write(m.buffer)
	if err == nil {
		err = binary.Read(m.out, binary.NativeEndian, head[:])
	}
	words, fault := make([]int64, head[0]), make([]byte, head[2])
	if err == nil {
		err = binary.Read(m.out, binary.NativeEndian, words)
	}
	if err == nil {
		_, err = io.ReadFull(m.out, fault)
	}
	switch m.Busy += time.Duration(head[1]); {
	case ctx.Err() != nil:
		return nil, ctx.Err()
	case err != nil:
		return nil, cmp.Or(m.Close(), err)
	case len(fault) > 0:
		return words, &event.Misbehaviour{Message: "the C stopped: " + string(fault)}
	}
	return words, nil
}

// Close implements event.Machine. A sanitizer can report as late as this.
func (m *Machine) Close() error {
	_ = m.in.Close()
	if m.cmd.ProcessState != nil {
		return nil
	}
	if err := m.cmd.Wait(); err != nil {
		return &event.Misbehaviour{Message: fmt.Sprintf("the C failed (%v)\n%.2000s", err, &m.stderr)}
	}
	return nil
}
