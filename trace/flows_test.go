package trace_test

import (
	"math"
	"strings"
	"testing"

	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/trace"
)

func TestFlows(t *testing.T) {
	// Of 700 bytes, the max-min shares are 300, 300 and 100. The flows send 400, 200 and 100.
	var flows trace.Flows
	for flow, f := range [][2]int{{9, 4}, {5, 2}, {1, 1}} {
		for i := range f[0] {
			r := trace.Record{Flow: uint32(flow), Length: 100, Time: int64(10 * i), Marked: i%2 == 1}
			if i >= f[1] {
				r.Verdict = trace.Dropped
			}
			flows.Add(r)
		}
	}
	got := flows.Report()
	first := trace.FlowTotals{Packets: 9, Bytes: 900, Sent: 4, SentBytes: 400, Dropped: 5, Marked: 2, MeanDelay: 15, MaxDelay: 30}
	if got.Count != 3 || got.Largest[0] != first || math.Abs(got.Jain-49.0/63) > 1e-9 || math.Abs(got.MaxMinJain-27.0/29) > 1e-9 {
		t.Errorf("got %+v", got)
	}
	for flow := range uint32(trace.MaxFlows + 5) {
		flows.Add(trace.Record{Flow: flow, Length: 1})
	}
	if got := flows.Report(); got.Count != trace.MaxFlows || got.Untracked != 5 || len(got.Largest) != 10 {
		t.Errorf("past the limit, got %+v", got)
	}
}

func TestLogKeepsMarks(t *testing.T) {
	inputs := ir.HeaderInputs()
	inputs[ir.DSCP].Assigned = true
	want := trace.Record{Length: 64, Marks: ir.Marks{ir.DSCP: 46}}
	var text strings.Builder
	w := trace.NewLogWriterFor(&text, inputs)
	must(t, w.Write(want))
	must(t, w.Flush())
	r, err := trace.NewLogReader(strings.NewReader(text.String()), "log")
	must(t, err)
	if got, err := r.Next(); got != want || err != nil || !strings.HasSuffix(text.String(), "reason,dscp\n0,0,64,0,sent,0,,46\n") {
		t.Errorf("got %+v, %v from %q", got, err, &text)
	}
}

func TestMergedInputsHaveALimit(t *testing.T) {
	var tables [][]ir.PacketInput
	for i := range ir.MaxOwnInputs + 1 {
		other := rank
		other.From, other.To = i, i+2
		tables = append(tables, []ir.PacketInput{other}, []ir.PacketInput{other})
	}
	if merged, err := trace.MergeInputs(tables[2:]...); err != nil || len(merged) != ir.MaxOwnInputs {
		t.Errorf("got %d inputs, %v", len(merged), err)
	}
	if _, err := trace.MergeInputs(tables...); err == nil {
		t.Error("nine inputs are accepted")
	}
}
