package bmv2run_test

import (
	"testing"
	"time"

	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/internal/target/bmv2run"
	"github.com/qdc/qdc/internal/testkit/p4test"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/p4rt"
	"github.com/qdc/qdc/trace"
)

// BenchmarkReplay runs the same packets through dsf, and through bmv2 with no discipline.
func BenchmarkReplay(b *testing.B) {
	p4test.NeedBMv2(b)
	d := p4test.Load(b, "dsf", "rate=10Mbit/s")
	packets, err := trace.ReadAll(p4test.Traffic(b, d, 50_000))
	must(b, err)
	var dsf, plain, sim time.Duration
	for b.Loop() {
		dsf += replay(b, d, packets, bmv2run.Target{})
		plain += forward(b, packets)
		sim += replay(b, d, packets, bmv2run.SimTarget{})
	}
	total := float64(b.N * len(packets))
	b.ReportMetric(total/dsf.Seconds(), "dsf-packets/s")
	b.ReportMetric(total/plain.Seconds(), "plain-packets/s")
	b.ReportMetric(plain.Seconds()/dsf.Seconds(), "dsf/plain")
	b.ReportMetric(total/sim.Seconds(), "p4sim-packets/s")
}

func replay(b *testing.B, d *lang.Discipline, packets []trace.Packet, target event.Target) time.Duration {
	var events []event.Event
	for i, p := range packets {
		tick, err := trace.Ticks(p.Time, d.Rate)
		must(b, err)
		events = append(events, event.Event{Tick: tick, ID: int64(i), Length: p.Length, Class: p.Class})
	}
	machine, err := target.Start(b.Context(), d.Program)
	must(b, err)
	defer machine.Close()
	start := time.Now()
	decisions, err := machine.Run(b.Context(), append(events, event.Drain), nil)
	if err != nil || len(decisions) < len(packets)*9/10 {
		b.Fatalf("got %d decisions and the error %v", len(decisions), err)
	}
	return time.Since(start)
}

func forward(b *testing.B, packets []trace.Packet) time.Duration {
	const window = 60 // an egress queue holds 64
	process, client, err := bmv2run.Launch(b.Context(), p4test.Reflector)
	must(b, err)
	defer process.Close()
	defer client.Close()
	start := time.Now()
	for i := range len(packets) + window {
		if i >= window {
			_, err := client.Receive(b.Context())
			must(b, err)
		}
		if i < len(packets) {
			must(b, client.Send(b.Context(), p4rt.Packet{Payload: make([]byte, packets[i].Length), Metadata: map[string]p4rt.Value{"key": {0}}}))
		}
	}
	return time.Since(start)
}
