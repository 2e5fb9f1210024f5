package induction_test

import (
	"bytes"
	"strings"
	"testing"

	"github.com/qdc/qdc/internal/check/induction"
	"github.com/qdc/qdc/internal/testkit/p4test"
	"github.com/qdc/qdc/internal/testkit/testenv"
)

func proveCore(t *testing.T, name string, opts induction.CoreOptions) string {
	testenv.Need(t, "z3", "z3")
	testenv.Need(t, "yosys", "yosys")
	opts.Time = patient
	r, err := induction.ProveCore(t.Context(), edited(t, name), opts)
	p4test.Must(t, err)
	for _, p := range r.Properties {
		if strings.Contains(p.Advice, "out of time") {
			t.Errorf("%s: %s", p.Name, p.Advice)
		}
	}
	return unproved(t, r)
}

func TestCoresAreEquivalent(t *testing.T) {
	// The proof of linked queues takes longest, so it is left to a soak.
	cores := map[string][]string{"fifo": nil, "dsf": {"reset", "idle"}}
	if testenv.Soak() {
		cores["dsf"] = nil
	}
	for name, only := range cores {
		t.Run(name, func(t *testing.T) {
			if got := proveCore(t, name, induction.CoreOptions{Only: only}); got != "" {
				t.Errorf("got %q", got)
			}
		})
	}
}

func TestAPlantedFaultFailsTheCoresProof(t *testing.T) {
	for _, c := range []struct{ name, file, property, old, planted string }{
		{"fifo", "core", "reset", "finish_q <= 62'd0", "finish_q <= 62'd1"},
		{"fifo", "core", "reset", ".DEPTH(", ".DEPTH(1 + "},
		{"fifo", "core", "idle", "mtu_q < event_length_i", "mtu_q <= event_length_i"},
		{"fifo", "core", "idle", "decision_tick_o <= now", "decision_tick_o <= now[58:0]"},
		{"fifo", "core", "idle", "waiting_pop = 1'b1", "waiting_pop = 1'b0"},
		{"fifo", "core", "idle", "wire blocked = ", "wire blocked = waiting_full || "},
		{"fifo", "core", "idle", "wire blocked = ", "wire blocked = 1'b0 && "},
		{"fifo", "sequencer", "idle", "due_q < event_tick_i", "due_q <= event_tick_i"},
		{"fifo", "sequencer", "idle", "overdue_q && !hold_q", "overdue_q"},
		{"fifo", "waiting_rings", "memory_waiting", "second_is_new_q <= pushes_second", "second_is_new_q <= 1'b0"},
		{"dsf", "core", "idle", "32'h7fffffff", "32'h7ffffffe"},
		{"dsf", "core", "idle", "< $signed({29'd0, targets_q", "<= $signed({29'd0, targets_q"},
		{"dsf", "core", "arrive_2", "at_arrive_2_q ? OUTCOME_DISPLACED", "at_arrive_2_q ? OUTCOME_LATE"},
		{"dsf", "free_list", "memory_waiting", "bypass_q <= give_i &&", "bypass_q <= 1'b0 &&"},
		{"dsf", "waiting_queues", "memory_waiting", "(settling ? !appends : single_o[i])", "single_o[i]"},
	} {
		if c.name != "fifo" && !testenv.Soak() {
			continue
		}
		t.Run(c.name+"/"+c.planted, func(t *testing.T) {
			file := c.name + "_" + c.file + ".v"
			got := proveCore(t, c.name, induction.CoreOptions{Only: []string{c.property}, Edit: func(files map[string][]byte) {
				if !bytes.Contains(files[file], []byte(c.old)) {
					t.Fatalf("%s has no %s", file, c.old)
				}
				files[file] = bytes.Replace(files[file], []byte(c.old), []byte(c.planted), 1)
			}})
			if got != c.property+":open" {
				t.Errorf("got %q", got)
			}
		})
	}
}
