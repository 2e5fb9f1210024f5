// Package sim runs disciplines under ns-3's own TCP, and audits every decision against the golden model.
//
// One C++ program, the harness, builds any network from a description. It is compiled once, around the
// QueueDisc that users get, and loads each discipline's C as a library. It streams records of what happens,
// from which this package audits and measures the run in memory that doesn't grow with the packets.
package sim

import (
	"bufio"
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"time"

	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/internal/base/tool"
	"github.com/qdc/qdc/internal/network/scenario"
)

// run is the state of one run.
type run struct {
	scenario.Scenario
	meter
	links    []*link
	answers  io.Writer
	progress func()
	cpu      time.Duration // of the harness
}

// Run runs one scenario. It calls progress after each of its steps.
func (s *Simulator) Run(ctx context.Context, sc scenario.Scenario, progress func()) (*Result, error) {
	r := &run{Scenario: sc, progress: progress}
	for _, described := range sc.Links {
		l, err := newLink(described)
		if err == nil && l.Discipline != nil {
			l.library, l.symbol, err = s.library(ctx, l.Discipline)
		}
		if err != nil {
			return nil, err
		}
		r.links = append(r.links, l)
	}
	r.meter = newMeter(&r.Scenario)
	if err := r.simulate(ctx, s.path); err != nil {
		return nil, err
	}
	return r.result(), nil
}

func (r *run) simulate(parent context.Context, harness string) error {
	ctx, cancel := context.WithCancel(parent)
	defer cancel()
	cmd, err := tool.Command(ctx, harness)
	if err != nil {
		return err
	}
	var log bytes.Buffer
	cmd.Stderr = &log
	if r.answers, err = cmd.StdinPipe(); err != nil {
		return err
	}
	out, err := cmd.StdoutPipe()
	if err != nil {
		return err
	}
	if err := cmd.Start(); err != nil {
		return &tool.Error{Tool: "ns-3", Problem: err.Error()}
	}
	// A harness that has ended takes no input, and reading from it then gives the cause.
	_, _ = io.WriteString(r.answers, r.describe())
	err = r.follow(ctx, &recordReader{in: bufio.NewReaderSize(out, 1<<16)})
	if !errors.Is(err, io.EOF) {
		cancel()
	}
	if failure := cmd.Wait(); errors.Is(err, io.EOF) {
		err = &tool.Error{Tool: "ns-3", Problem: fmt.Sprintf("the simulation ended early (%v)", failure), Log: log.String()}
	}
	return cmp.Or(parent.Err(), err)
}

// follow takes the records up to the last.
func (r *run) follow(ctx context.Context, in *recordReader) error {
	for {
		err := in.next()
		if err != nil {
			return err
		}
		switch in.kind {
		case arrived, changed, advanced, decided:
			err = r.links[in.who].audit.add(ctx, in.record)
		case stopped:
			// If the discipline is at fault, the model stops too, and knows the line.
			return cmp.Or[error](r.links[in.who].audit.catchUp(ctx), &event.Misbehaviour{Message: "the C stopped: " + letters(in.words)})
		case polled:
			var answer string
			if answer, err = r.links[in.who].poll(ctx, time.Duration(in.words[0]), in.words[1:]); err == nil {
				_, _ = io.WriteString(r.answers, answer)
			}
		case ended:
			r.cpu = time.Duration(in.words[0])
			return nil
		default:
			if r.add(in.record); in.kind == stepped {
				r.progress()
			}
		}
		if err != nil {
			return err
		}
	}
}
