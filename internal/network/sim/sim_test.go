package sim_test

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"
	"time"

	"github.com/qdc/qdc/disciplines"
	"github.com/qdc/qdc/goldenmodel"
	"github.com/qdc/qdc/internal/base/tool"
	"github.com/qdc/qdc/internal/network/scenario"
	"github.com/qdc/qdc/internal/network/sim"
	"github.com/qdc/qdc/internal/testkit/p4test"
	"github.com/qdc/qdc/internal/testkit/testenv"
)

func simulator(t testing.TB) *sim.Simulator {
	if _, err := tool.FindNS3(t.Context()); err != nil {
		testenv.Missing(t, "ns3", err.Error())
	}
	s, err := sim.Build(t.Context(), func() {})
	p4test.Must(t, err)
	return s
}

func read(t testing.TB, format string, args ...any) []scenario.Scenario {
	path := filepath.Join(t.TempDir(), "test.yaml")
	p4test.Must(t, os.WriteFile(path, fmt.Appendf(nil, format, args...), 0o644))
	runs, err := scenario.Read(path, "")
	p4test.Must(t, err)
	return runs
}

// run runs a scenario that must pass its audit.
func run(t testing.TB, format string, args ...any) *sim.Result {
	t.Helper()
	sc := read(t, format, args...)[0]
	r, err := simulator(t).Run(t.Context(), sc, func() {})
	if p4test.Must(t, err); r.Failed() || (r.Decisions == 0) != (sc.Links[0].Discipline == nil) {
		t.Fatalf("the audit found %+v", r.Audit)
	}
	return r
}

func near(t testing.TB, what string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance) {
		t.Errorf("%s: got %.4g, want %.4g ± %.2g", what, got, want, tolerance)
	}
}

// payload is the part of a full frame that TCP's goodput counts.
const payload = 1448.0 / 1514

func TestFlowQueuesAreFairToCubicAndReno(t *testing.T) {
	r := run(t, `{duration: 6s, rtt: 20ms, links: {rate: 10Mbit/s, discipline: fq_codel}, flows: [{count: 3}, {count: 3, congestion: reno}]}`)
	near(t, "Jain's index", *r.Jain, 1, 0.03)
	near(t, "goodput", r.Goodput, 10*payload, 0.3)
}

func TestANewDisciplineRunsWithItsOwnField(t *testing.T) {
	source := p4test.Source(t, `discipline favourite
packet { liked: count<1> from sideband }
queue waiting[2]: packet
on arrive(p) { if waiting[p.liked].count < 20 { waiting[p.liked].push(p) } else { drop p, crowded } }
on serve { if !waiting[1].empty { send waiting[1].pop() } else if !waiting[0].empty { send waiting[0].pop() } }`)
	r := run(t, `{duration: 2s, links: {rate: 4Mbit/s, discipline: %q}, flows: [{kind: udp, rate: 3Mbit/s}, {kind: udp, rate: 3Mbit/s, fields: {liked: 1}}]}`, source)
	near(t, "the favourite", r.Flows[1].Goodput, 3*1472.0/1514, 0.03)
	near(t, "the other", r.Flows[0].Goodput, 1*1472.0/1514, 0.05)
	if r.Links[0].Reasons["crowded"] == 0 || r.Jain != nil {
		t.Errorf("got the drops %v and the index %v", r.Links[0].Reasons, r.Jain)
	}
}

// ns-3's clock measures these waits up to the wire, so a device's queue would show in them.
func TestTheDeviceBlursNothing(t *testing.T) {
	for _, rate := range []float64{10, 7.3} {
		r := run(t, `{duration: 3s, links: {rate: %gMbit/s, discipline: dsf}, flows: [{count: 2}, {kind: udp, class: 0, rate: 1Mbit/s, length: 200}]}`, rate)
		tick := 8e-3 / rate
		if urgent := r.Classes[0]; urgent.MaxDelay > 10+tick || urgent.MaxDelay < 9 || r.Links[0].DeviceWait > 1e-5 {
			t.Errorf("at %g Mbit/s, class 0 waited up to %g ms, and a frame %g ms in the device", rate, urgent.MaxDelay, r.Links[0].DeviceWait)
		}
		near(t, "throughput", r.Links[0].Throughput, rate, rate/50)
	}
}

func TestAShaperWakesItself(t *testing.T) {
	source := p4test.Source(t, `discipline delayed
queue waiting: packet
on arrive(p) { waiting.push(p) }
on serve {
    if waiting.empty { rest }
    if now < waiting.head.arrival + 7ms { wait until waiting.head.arrival + 7ms }
    send waiting.pop()
}`)
	r := run(t, `{duration: 1s, rtt: 10ms, links: {discipline: %q}, flows: {kind: echo}}`, source)
	near(t, "round trip", r.Classes[0].MedianRoundTrip, 17, 0.02)
	near(t, "echo loss", r.Classes[0].EchoLoss, 0, 0)
}

func TestMarksReachDCTCP(t *testing.T) {
	r := run(t, `{duration: 2s, warmup: 500ms, rtt: 2ms, links: {rate: 20Mbit/s, discipline: step_ecn}, flows: {count: 2, congestion: dctcp, class: 0}}`)
	if l := r.Links[0]; l.Marked == 0 || l.Loss > 0 || l.MaxDelay > 10 {
		t.Errorf("got %+v", l)
	}
	near(t, "goodput", r.Goodput, 20*payload, 0.3)
}

func TestPathsRatesAndRoundTrips(t *testing.T) {
	r := run(t, `
duration: 4s
links:
  - {name: a, rate: 8Mbit/s, discipline: fq_codel, changes: {at: 2s, rate: 4Mbit/s}}
  - {name: b, rate: 2Mbit/s, discipline: ns3::FifoQueueDisc, set: {MaxSize: 20p}}
flows:
  - {links: a, rtt: 10ms, congestion: bbr}
  - {kind: udp, rate: 1Mbit/s}
  - {kind: udp, links: b, rate: 500kbit/s, on: 100ms, off: 300ms}
  - {kind: echo, links: b, rtt: 80ms}
`)
	near(t, "the first link", r.Links[0].Throughput, 6, 0.3)
	near(t, "the second link", r.Links[1].Throughput, 1+0.125+0.04, 0.05)
	near(t, "the echo", r.Flows[3].RoundTrip, 83, 3)
	if r.Links[0].DeviceWait > 3.1 {
		t.Errorf("a frame waited %g ms in the device", r.Links[0].DeviceWait)
	}
}

func TestTransfersComplete(t *testing.T) {
	r := run(t, `{duration: 6s, rtt: 20ms, links: {discipline: fifo}, flows: [{size: 14480B, start: 1s}, {kind: web, rate: 2Mbit/s, size: 10kB, stop: 5s}]}`)
	// The handshake, half a round trip, and the first window's time on the link.
	near(t, "the transfer", r.Flows[0].MedianCompletion, 20+10+1.2, 0.5)
	if web := r.Flows[1]; web.Completed != web.Transfers {
		t.Errorf("got %+v", web)
	}
	near(t, "web transfers", float64(r.Flows[1].Transfers), 125, 35)
}

func TestPausesAndPacing(t *testing.T) {
	const text = `{duration: 4s, rtt: 20ms, links: {rate: 10Mbit/s, discipline: fifo, set: {buffer: 30ms}}, flows: {%s}}`
	near(t, "on half the time", run(t, text, "on: 1s, off: 1s").Goodput, 5*payload, 0.6)
	if paced, bursty := run(t, text, "size: 40kB, pacing: true").Links[0], run(t, text, "size: 40kB").Links[0]; paced.MeanDelay > bursty.MeanDelay*0.9 {
		t.Errorf("a paced transfer waits %g ms, and another %g ms", paced.MeanDelay, bursty.MeanDelay)
	}
}

func TestAWindowAndARangeOfRoundTripsSetTheRate(t *testing.T) {
	r := run(t, `{duration: 3s, warmup: 1s, links: {discipline: fifo}, flows: {count: 3, rtt: 40ms-80ms, window: 8, length: 1000, delayed_ack: false, timestamps: false}}`)
	for _, f := range r.Flows {
		near(t, "the round trip", f.RoundTrip, 60, 21)
		near(t, "the delay", f.MeanDelay, f.RoundTrip/2, 1)
		near(t, "segments in a round trip", f.Goodput*1e3/8*f.RoundTrip/(1000-54), 8, 0.4)
	}
	if r.Flows[0].Goodput == r.Flows[1].Goodput {
		t.Error("two senders drew one round trip")
	}
}

func TestAFullWindowSurvivesLosses(t *testing.T) {
	r := run(t, `{duration: 3s, rtt: 20ms, links: {rate: 10Mbit/s, discipline: fifo, set: {buffer: 5kB}}, flows: {count: 4, window: 12, congestion: newreno}}`)
	if r.Links[0].Loss == 0 || r.Goodput < 5 {
		t.Errorf("got the loss %g and %g Mbit/s", r.Links[0].Loss, r.Goodput)
	}
}

func TestAGrowingRoundTripStrandsNoConnection(t *testing.T) {
	r := run(t, `{duration: 15s, warmup: 5s, rtt: 200ms, links: {rate: 2Mbit/s, discipline: fifo, set: {buffer: 200ms}},
  flows: {count: 12, congestion: newreno, length: 1000, initial_window: 2, delayed_ack: false, start: 0s-1s}}`)
	for _, f := range r.Flows {
		if f.Window < 2 {
			t.Errorf("%s is left with a window of %g kB", f.Name, f.Window)
		}
	}
}

func TestSendersOwnLinksAndJitter(t *testing.T) {
	r := run(t, `{duration: 4s, links: [{name: a, discipline: fifo}, {name: b, rate: 10Mbit/s, discipline: fifo}, {name: c, rate: 10Mbit/s, discipline: fifo}], flows: [
  {kind: udp, links: a, length: 1000, rate: 400kbit/s, jitter: 10ms}, {kind: udp, links: a, length: 1000, rate: 400kbit/s, access: 1Mbit/s},
  {kind: udp, links: [c, b], length: 1000, rate: 5Mbit/s, poisson: true}]}`)
	near(t, "with jitter", r.Flows[0].MeanDelay, 5.08, 0.6)
	near(t, "behind a slow link", r.Flows[1].MeanDelay, 8.08, 0.01)
	// An M/D/1 queue at the load 0.5 has a mean wait of half a packet's time, and leaves none to a second link.
	near(t, "Poisson's wait", r.Links[2].MeanDelay, 0.4, 0.08)
	near(t, "the wait behind that", r.Links[1].MeanDelay, 0, 0.002)
}

func TestPausesFromAHeavyTail(t *testing.T) {
	r := run(t, `{duration: 5s, rtt: 20ms, links: {discipline: fifo}, flows: [
  {kind: web, size: 1kB, off: 70ms}, {kind: udp, count: 20, rate: 200kbit/s, length: 500, on: 20ms, off: 60ms, shape: 1.6}]}`)
	near(t, "transfers of 30 ms, each after a pause", float64(r.Flows[0].Transfers), 50, 12)
	// A period's first datagram goes at once, so a sender gets a little more than a quarter of its rate.
	near(t, "on a quarter of the time", r.Goodput-r.Flows[0].Goodput, 1.2, 0.3)
}

func TestTFRCSharesALinkWithTCP(t *testing.T) {
	r := run(t, `{duration: 30s, warmup: 10s, rtt: 40ms, links: {rate: 3Mbit/s, discipline: red, set: {max_p: 0.1}}, flows: [
  {kind: tfrc, count: 2, class: 0}, {congestion: reno, delayed_ack: false, count: 2, class: 1}]}`)
	near(t, "TFRC's share", r.Classes[0].Goodput/r.Goodput, 0.5, 0.15)
	near(t, "throughput", r.Links[0].Throughput, 3, 0.1)
}

func TestTFRCSurvivesTheLossOfItsFirstPacket(t *testing.T) {
	r := run(t, `{duration: 6s, warmup: 4s, rtt: 40ms, links: {rate: 1Mbit/s, discipline: fifo}, flows: [
  {kind: tfrc, start: 200ms}, {kind: udp, rate: 100Mbit/s, stop: 300ms}]}`)
	near(t, "goodput", r.Flows[0].Goodput, 1, 0.3)
}

func TestTheControlLoopSteers(t *testing.T) {
	r := run(t, `{duration: 4s, rtt: 20ms, links: {rate: 5Mbit/s, discipline: dsd, control: true}, flows: [{class: 0}, {class: 1}]}`)
	if r.Links[0].Steered["bias"] == "" || r.Links[0].Counters["arrivals"][0] == 0 {
		t.Errorf("got %+v", r.Links[0])
	}
}

func TestEveryBuiltInPassesTheAudit(t *testing.T) {
	names := disciplines.Names()
	if !testenv.Soak() {
		names = []string{"dualpi2", "qlbp"}
	}
	for _, name := range names {
		t.Run(name, func(t *testing.T) {
			run(t, `{duration: 500ms, rtt: 5ms, links: {discipline: %s}, flows: [{class: 0, ecn: on}, {}, {kind: udp, rate: 20Mbit/s}]}`, name)
		})
	}
}

func TestTheAuditSeesWrongC(t *testing.T) {
	s := simulator(t)
	s.Edit = func(files map[string][]byte) {
		files["fifo.c"] = bytes.ReplaceAll(files["fifo.c"], []byte("q->due = now + "), []byte("q->due = now + 1 + "))
	}
	r, err := s.Run(t.Context(), read(t, `{duration: 50ms, links: {discipline: fifo}, flows: {}}`)[0], func() {})
	if p4test.Must(t, err); !r.Failed() || !strings.Contains(r.FirstMismatch, "the model") {
		t.Errorf("got %+v", r.Audit)
	}
}

func TestAFaultNamesItsLine(t *testing.T) {
	source := p4test.Source(t, "discipline careless\nqueue q: packet\non arrive(p) { q.push(p) }\non serve { send q.pop() }\n")
	_, err := simulator(t).Run(t.Context(), read(t, `{duration: 1s, links: {discipline: %q}, flows: {kind: echo}}`, source)[0], func() {})
	if !errors.As(err, new(*goldenmodel.Fault)) || !strings.Contains(err.Error(), ".qd:4:") {
		t.Errorf("got the error %v", err)
	}
}

func TestRivalsAreCheckedFirst(t *testing.T) {
	for link, want := range map[string]string{
		"ns3::FifoQueueDisk":                     "test.yaml:3: ns-3 has no queue disc ns3::FifoQueueDisk; it has ",
		"ns3::FifoQueueDisc, set: {Size: 3p}":    "test.yaml:3: ns3::FifoQueueDisc has no attribute Size; it has MaxSize",
		"ns3::FifoQueueDisc, set: {MaxSize: 3q}": "test.yaml:3: MaxSize can't be 3q; want a value such as 1000p",
	} {
		err := simulator(t).CheckRivals(t.Context(), read(t, "flows: {}\nlinks:\n  - {discipline: %s}\n", link))
		if err == nil || errors.As(err, new(*tool.Error)) || !strings.Contains(err.Error(), want) {
			t.Errorf("got the error %v, want %q", err, want)
		}
	}
}

const sweep = `{duration: 300ms, links: {name: "<b>", rate: $rate, discipline: fifo}, flows: {count: 2, name: "<u>"}, seeds: 1-2, sweep: {rate: [5Mbit/s, 10Mbit/s]}}`

func TestASweepResumes(t *testing.T) {
	s, runs, folder := simulator(t), read(t, sweep), t.TempDir()
	whole, err := s.RunAll(t.Context(), &sim.Sweep{Runs: runs})
	p4test.Must(t, err)
	_, err = s.RunAll(t.Context(), &sim.Sweep{Runs: runs[1:], Folder: folder})
	p4test.Must(t, err)
	kept, _ := filepath.Glob(filepath.Join(folder, "*"))
	p4test.Must(t, os.WriteFile(kept[0], []byte(`{"label": "cut sh`), 0o644))
	resumed, err := s.RunAll(t.Context(), &sim.Sweep{Runs: runs, Folder: folder})
	if p4test.Must(t, err); resumed.Resumed != 2 {
		t.Errorf("%d runs were resumed, want 2", resumed.Resumed)
	}
	for i, r := range resumed.Runs {
		if want := whole.Runs[i]; r.Label != want.Label || r.Goodput != want.Goodput || !reflect.DeepEqual(r.Timeline, want.Timeline) {
			t.Errorf("run %d differs from its repeat", i)
		}
	}
	if reflect.DeepEqual(whole.Runs[0].Timeline, whole.Runs[1].Timeline) {
		t.Error("the seed changed nothing")
	}
	var page strings.Builder
	p4test.Must(t, resumed.WriteHTML(&page, "<i>"))
	if text := page.String(); strings.Contains(text, "<u>") || strings.Contains(text, "<b>") || strings.Contains(text, "<i>") || strings.Count(text, "<svg") != 12 {
		t.Errorf("the page has %d plots, or a name as markup", strings.Count(text, "<svg"))
	}
}

func TestAnInterruptEndsARun(t *testing.T) {
	ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
	defer cancel()
	_, err := simulator(t).Run(ctx, read(t, `{duration: 100s, links: {discipline: fifo}, flows: {}}`)[0], cancel)
	if !errors.Is(err, context.Canceled) {
		t.Errorf("got the error %v", err)
	}
}
