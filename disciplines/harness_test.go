package disciplines_test

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/qdc/qdc/disciplines"
	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/goldenmodel"
	"github.com/qdc/qdc/goldenmodel/reference"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/trace"
	"github.com/qdc/qdc/verify"
)

// At this rate a tick is a nanosecond.
const tickPerNano = "rate=8Gbit/s "

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func settingsOf(t testing.TB, text string) []lang.Setting {
	t.Helper()
	settings, err := lang.ParseSettings(strings.Fields(text)...)
	must(t, err)
	return settings
}

func load(t testing.TB, name, settings string) *lang.Discipline {
	t.Helper()
	d, err := disciplines.Load(name, settingsOf(t, settings))
	must(t, err)
	return d
}

// fates runs the model, insists on its promises, and returns each packet's record.
func fates(t testing.TB, d *lang.Discipline, packets []trace.Packet) []trace.Record {
	t.Helper()
	records := make([]trace.Record, len(packets))
	result, err := verify.Run(t.Context(), verify.Job{Discipline: d, Trace: trace.FromSlice(packets), Log: func(r trace.Record) error {
		records[r.ID] = r
		return nil
	}}, goldenmodel.Target{})
	must(t, err)
	for _, broken := range result.Broken {
		t.Error(broken)
	}
	for _, warning := range result.Warnings {
		if !strings.Contains(warning, "oversize") {
			t.Error(warning)
		}
	}
	return records
}

func startReference(t testing.TB, d *lang.Discipline) event.Machine {
	t.Helper()
	params := map[string]string{}
	for _, s := range d.Settings() {
		params[s.Name] = s.Value
	}
	machine, err := reference.Start(d.Program.Name, params, d.Program.Depth, d.Program.Outcomes)
	must(t, err)
	return machine
}

func eventsOf(t testing.TB, d *lang.Discipline, packets []trace.Packet) []event.Event {
	t.Helper()
	events := make([]event.Event, 0, len(packets)+1)
	for i, p := range packets {
		tick, err := trace.Ticks(p.Time, d.Rate)
		must(t, err)
		events = append(events, event.Event{Tick: tick, ID: int64(i), Length: min(p.Length, d.Program.MaxLength), Class: p.Class, Fields: p.Fields})
	}
	return append(events, event.Drain)
}

// marked counts, beside the outcomes, the packets whose ECN was changed.
const marked = "marked"

// agreesWithReference compares every decision, and returns how often each outcome came.
func agreesWithReference(t testing.TB, d *lang.Discipline, packets []trace.Packet) map[string]int {
	t.Helper()
	events := eventsOf(t, d, packets)
	model := goldenmodel.New(d.Program)
	got, err := model.Run(t.Context(), events, nil)
	must(t, err)
	want, err := startReference(t, d).Run(t.Context(), events, nil)
	must(t, err)
	outcomes := map[string]int{}
	for i := range min(len(got), len(want)) {
		if got[i] != want[i] {
			t.Fatalf("%v: decision %d is %+v in the model and %+v in the reference; the outcomes are %q",
				d.Settings(), i, got[i], want[i], d.Program.Outcomes)
		}
		outcomes[d.Program.Outcomes[got[i].Outcome]]++
		if ecn := int64(got[i].Marks[ir.ECN]); ecn != 0 && ecn != packets[got[i].ID].Fields[ir.ECN] {
			outcomes[marked]++
		}
	}
	if len(got) != len(want) {
		t.Fatalf("%v: the model made %d decisions and the reference %d", d.Settings(), len(got), len(want))
	}
	for _, v := range model.Broken() {
		t.Errorf("%v: packet %d breaks the promise %q, and so do %d more", d.Settings(), v.ID, v.Promise.Text, v.Count-1)
	}
	for _, pos := range model.Wrapped() {
		t.Errorf("%v: a value wraps at %s", d.Settings(), pos)
	}
	return outcomes
}

// rough returns traffic for a tick of a nanosecond, in episodes that differ in load,
// lengths and classes. Some are aligned so that events tie, and some follow idle gaps of
// up to 2^40 ticks. A few frames are longer than 1514 bytes.
func rough(seed uint64, n, classes int) []trace.Packet {
	random := rand.New(rand.NewPCG(seed, 0))
	pick := func(values ...float64) float64 { return values[random.IntN(len(values))] }
	packets := make([]trace.Packet, 0, n)
	var now int64
	for len(packets) < n {
		load, favoured, favour := pick(0.3, 0.9, 1, 1.1, 1.5, 4), random.IntN(classes), pick(0, 0, 0.5, 0.97)
		longest, grain := pick(100, 1514, 1514, 1514), int64(pick(1, 1, 500))
		if random.IntN(5) == 0 {
			now += 1<<int(pick(14, 18, 21, 32, 40)) - random.Int64N(3000)
		}
		for range min(20+random.IntN(400), n-len(packets)) {
			p := trace.Packet{Time: now / grain * grain, Length: 20 + random.IntN(int(longest)-19), Class: random.IntN(classes)}
			if grain > 1 {
				p.Length = int(grain) * (1 + random.IntN(3))
			}
			if random.Float64() < favour {
				p.Class = favoured
			}
			if len(packets) > 0 {
				p.Time = max(p.Time, packets[len(packets)-1].Time)
			}
			now += int64(random.ExpFloat64() * float64(p.Length) / load)
			if random.IntN(300) == 0 {
				p.Length = int(pick(1515, 9000, 70000))
			}
			packets = append(packets, p)
		}
	}
	return withFields(seed, packets)
}

// withFields gives the packets flows, ECN and a rank, in episodes that differ in how many
// flows and ranks there are. Flows that differ by a multiple of 2^16 share a bucket.
func withFields(seed uint64, packets []trace.Packet) []trace.Packet {
	random := rand.New(rand.NewPCG(seed, 2))
	pick := func(values ...int64) int64 { return values[random.IntN(len(values))] }
	for episode := range slices.Chunk(packets, 700) {
		flows, ranks, codePoints := pick(1, 2, 3, 9, 1<<16), pick(2, 50, 1<<32), pick(1, 4, 4)
		for i := range episode {
			f := &episode[i].Fields
			f[ir.Flow], f[ir.ECN], f[ir.FirstOwn] = random.Int64N(flows)+pick(0, 0, 0xffff)<<16, random.Int64N(codePoints), random.Int64N(ranks)
		}
	}
	return packets
}

// aligned returns packets of one length that arrive at multiples of it, at a load that
// wanders around 1.
func aligned(seed uint64, n, classes, length int) []trace.Packet {
	random := rand.New(rand.NewPCG(seed, 1))
	packets := make([]trace.Packet, n)
	now, load := 0.0, 1.0
	for i := range packets {
		if i%300 == 0 {
			load = 0.6 + random.Float64()
		}
		now += random.ExpFloat64() / load
		packets[i] = trace.Packet{Time: int64(now) * int64(length), Length: length, Class: random.IntN(classes)}
	}
	return packets
}
