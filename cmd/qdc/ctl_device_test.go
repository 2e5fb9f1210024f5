package main

import (
	"context"
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/qdc/qdc/internal/target/portctl"
	"github.com/qdc/qdc/internal/target/portrun"
	"github.com/qdc/qdc/internal/target/verilator"
	"github.com/qdc/qdc/internal/testkit/p4test"
	"github.com/qdc/qdc/internal/testkit/testenv"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/trace/frame"
)

// mappedPort keeps a file in step with the registers of a simulated port. What changes in the file is
// written to the port, and what the port then reads is written to the file.
type mappedPort struct {
	*portrun.Bench
	window    *portctl.Window
	addresses []int
	known     map[int]uint32 // what the port last read
	frames    chan [][]byte  // to offer; it is answered with nil when they have come out
}

// step passes on the writes, and then a commit. A refusal is an error, since on a real bus it can end the process.
func (m *mappedPort) step(ctx context.Context, t *testing.T) error {
	commit := m.Address("commit")
	commits, seen := m.window.Read(commit) == 1, map[int]uint32{}
	for _, address := range m.addresses {
		if seen[address] = m.window.Read(address); seen[address] != m.known[address] {
			m.Write(address, seen[address], 0xf)
		}
	}
	if commits {
		m.Commit()
	}
	for _, address := range m.addresses {
		m.Read(address)
	}
	m.OnAccess = func(a verilator.Access) {
		if m.known[a.Address] = a.Value; a.Refused {
			t.Errorf("the port refused %+v", a)
		}
	}
	err := m.Play(ctx)
	for _, address := range m.addresses {
		if m.known[address] != seen[address] {
			m.window.Write(address, m.known[address])
		}
	}
	if commits {
		m.window.Write(commit, 0)
	}
	return err
}

func (m *mappedPort) serve(ctx context.Context, t *testing.T) {
	for ctx.Err() == nil {
		var frames [][]byte
		select {
		case frames = <-m.frames:
		case <-time.After(20 * time.Millisecond):
		}
		err := m.step(ctx, t)
		if frames != nil && err == nil {
			for _, data := range frames {
				m.Offer(portrun.Frame{Data: data})
			}
			m.Drain()
			m.Quiet(2000, 1_000_000)
			err = m.step(ctx, t)
		}
		if err != nil && ctx.Err() == nil {
			t.Error(err)
		}
		if frames != nil {
			m.frames <- nil
		}
	}
}

func startMappedPort(t *testing.T, path, name, settings string) *mappedPort {
	d := p4test.Load(t, name, settings)
	target := portrun.Target{Quick: true}
	target.Options.Rate = d.Rate
	simulator, err := target.Build(t.Context(), d.Program)
	p4test.Must(t, err)
	m, size := &mappedPort{known: map[int]uint32{}, frames: make(chan [][]byte)}, 1<<simulator.Port.Registers.AddressBits
	for _, r := range simulator.Port.Registers.Registers {
		for i := 0; i < r.Count && r.Name != "commit"; i++ {
			if m.addresses = append(m.addresses, r.Address+i*r.Stride); r.Bits > 32 || r.Staged {
				m.addresses = append(m.addresses, r.Address+i*r.Stride+4)
			}
		}
	}
	p4test.Must(t, os.WriteFile(path, make([]byte, size), 0o644))
	m.window, err = portctl.OpenWindow(path, 0)
	p4test.Must(t, err)
	p4test.Must(t, m.window.Map(size))
	m.Bench, err = simulator.Bench(t.Context(), 1)
	p4test.Must(t, err)
	p4test.Must(t, m.step(t.Context(), t))
	stopped := make(chan struct{})
	go func() {
		m.serve(t.Context(), t)
		close(stopped)
	}()
	t.Cleanup(func() {
		<-stopped
		_, _ = m.Close(), m.window.Close()
	})
	return m
}

// TestCtlDevice runs testdata/device, whose script has a simulated port of dsd at $DEVICE. The command
// `frames` offers it 30 frames of 1,000 bytes at once, of which every third has the DSCP 46.
func TestCtlDevice(t *testing.T) {
	testenv.Need(t, "verilator", "verilator", "cc")
	path := filepath.Join(t.TempDir(), "resource0")
	port := startMappedPort(t, path, "dsd", "rate=4Gbit/s buffer=40us green_delay=10us mtu=1518B")
	frames := func(ts *testscript.TestScript, _ bool, _ []string) {
		var all [][]byte
		for i := range 30 {
			data, err := frame.Build(1000, ir.Fields{ir.DSCP: []int64{46, 0, 0}[i%3]}, ir.HeaderInputs())
			ts.Check(err)
			all = append(all, data)
		}
		port.frames <- all
		<-port.frames
	}
	testscript.Run(t, testscript.Params{
		Dir:  "testdata/device",
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"exits": exits, "frames": frames},
		Setup: func(env *testscript.Env) error {
			env.Vars = append(env.Vars, "DEVICE="+path, "HOME="+env.WorkDir)
			return nil
		},
	})
}
