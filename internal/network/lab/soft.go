package lab

import (
	"context"
	"errors"
	"maps"
	"time"

	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/goldenmodel"
	"github.com/qdc/qdc/internal/base/tool"
	"github.com/qdc/qdc/internal/network/softswitch"
	"github.com/qdc/qdc/internal/target/audit"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/lang"
)

// softDevice is a switch in this process, on the interfaces of s1.
type softDevice struct {
	run    *run
	engine softswitch.Engine
	sw     *softswitch.Switch
	last   softswitch.Reading
}

func (s *softDevice) build(ctx context.Context) (err error) {
	if s.run.Switch == Verilator {
		s.run.Progress("compiling the Verilog port")
		s.engine, err = softswitch.NewVerilator(ctx, s.run.running, s.run.marking)
		return err
	}
	prog := s.run.running.Program
	classes, _, err := s.run.marking.Table(prog.Classes)
	if err == nil {
		s.engine, err = softswitch.NewModel(prog, classes)
	}
	return err
}

func (s *softDevice) start(ctx context.Context, n *network) (*audit.Audit, error) {
	ports, err := n.open("s1", false, 1, 2, bottleneck)
	if err != nil {
		return nil, err
	}
	config := softswitch.Config{
		Discipline: s.run.running, Engine: s.engine, Ports: ports, Link: bottleneck - 1,
		Routes: map[[6]byte]int{{5: 1}: 0, {5: 2}: 1, {5: 3}: bottleneck - 1},
	}
	if s.run.Plain {
		config.Link = -1
	}
	s.sw = softswitch.Start(ctx, config)
	return s.sw.Audit, nil
}

func (s *softDevice) wait(ctx context.Context, d time.Duration) error {
	select {
	case <-ctx.Done():
	case <-time.After(d):
	}
	return ctx.Err()
}

func (s *softDevice) read(ctx context.Context) (_ reading, err error) {
	switch s.last, err = s.sw.Read(ctx); {
	case ctx.Err() != nil:
		return reading{}, ctx.Err()
	case errors.As(err, new(*goldenmodel.Fault)) || errors.As(err, new(*event.Misbehaviour)) || errors.As(err, new(*tool.Error)):
		return reading{}, err
	case err != nil:
		return reading{}, &tool.Error{Tool: "switch", Problem: err.Error()}
	}
	counters := map[string][]int64{}
	for _, c := range s.run.running.Program.Counters {
		counters[c.Name] = s.last.Counters[c.Base:][:ir.Slots(c.Len)]
	}
	return reading{s.last.Tick, counters, s.last.MeanLate, s.last.MaxLate}, nil
}

func (s *softDevice) set(_ context.Context, _ []lang.Setting, next *lang.Discipline) error {
	s.sw.Set(next)
	return nil
}

func (s *softDevice) account(context.Context) (account, error) {
	a := account{received: s.last.Received, parked: s.last.Parked, leaving: s.last.Leaving, lost: map[string]int64{}}
	if maps.Copy(a.lost, s.last.Lost); s.last.Refused > 0 {
		a.lost["refused_by_interface"] = s.last.Refused
	}
	return a, nil
}

func (s *softDevice) finish(ctx context.Context) error { return s.sw.Finish(ctx) }

func (s *softDevice) close() {
	if s.sw != nil {
		_ = s.sw.Close()
	} else if s.engine != nil {
		_ = s.engine.Close()
	}
}
