package lab

import (
	"context"
	"fmt"
	"time"

	"github.com/qdc/qdc/internal/target/audit"
	"github.com/qdc/qdc/internal/target/bmv2run"
	"github.com/qdc/qdc/lang"
)

// The switches.
const (
	BMv2      = "bmv2"      // the emitted P4 on simple_switch_grpc
	Verilator = "verilator" // the emitted Verilog port in Verilator
	Model     = "model"     // the golden model
)

// DefaultSwitch is bmv2 where that is installed, and otherwise the model.
func DefaultSwitch() string {
	if bmv2run.Available() {
		return BMv2
	}
	return Model
}

// device is the switch s1. An error that is its own fault is a *tool.Error.
type device interface {
	// build compiles what it needs, before there is a network.
	build(ctx context.Context) error
	// start puts it in a network that is ready. The audit is up to date after each read.
	start(ctx context.Context, n *network) (*audit.Audit, error)
	// wait lets it run for a while.
	wait(ctx context.Context, d time.Duration) error
	read(ctx context.Context) (reading, error)
	// set changes parameters, which gives the discipline next.
	set(ctx context.Context, settings []lang.Setting, next *lang.Discipline) error
	// account says what has become of the frames.
	account(ctx context.Context) (account, error)
	// finish makes the checks that must wait until the traffic has ended.
	finish(ctx context.Context) error
	close()
}

// reading is a device's totals at one tick.
type reading struct {
	tick     int64
	counters map[string][]int64
	// How long after its turn the device began to send a frame.
	meanLate, maxLate time.Duration
}

// account is where a device's frames were at its last reading.
type account struct {
	received int64
	// parked counts the frames that it holds, and leaving those of them that the discipline has sent.
	parked, leaving int64
	lost            map[string]int64 // by cause, outside the discipline
	warnings        []string
}

func (r *run) newDevice() (device, error) {
	switch r.Switch {
	case BMv2:
		return newBMv2(r)
	case Verilator, Model:
		return &softDevice{run: r}, nil
	}
	return nil, fmt.Errorf("got the switch %q, want bmv2, verilator or model", r.Switch)
}
