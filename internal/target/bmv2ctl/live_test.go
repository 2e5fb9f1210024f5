package bmv2ctl_test

import (
	"bytes"
	"context"
	"encoding/binary"
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	"github.com/qdc/qdc/backends/bmv2"
	"github.com/qdc/qdc/disciplines"
	"github.com/qdc/qdc/internal/target/audit"
	"github.com/qdc/qdc/internal/target/bmv2ctl"
	"github.com/qdc/qdc/internal/target/p4sim"
	"github.com/qdc/qdc/internal/testkit/p4test"
	"github.com/qdc/qdc/internal/testkit/testenv"
	"github.com/qdc/qdc/p4rt"
	"github.com/qdc/qdc/trace"
)

var must = p4test.Must

type departure struct {
	port   int
	micros uint64
	frame  []byte
}

// bench is the live program in p4sim, whose clock makes these tests exact. The lab's tests
// have the real switch. Port 1 leads to port 2, which has the discipline.
type bench struct {
	*p4sim.V1Switch
	t      *testing.T
	live   *bmv2ctl.Live
	audits []*audit.Audit
	audit  *audit.Audit // of the first link
	out    []departure
	skip   int // digests to lose
	random *rand.Rand
}

func (b *bench) Receive(ctx context.Context) (p4rt.Message, error) {
	message, err := b.V1Switch.Receive(ctx)
	if b.skip > 0 && message.Digest != nil {
		b.skip--
		return b.Receive(ctx)
	}
	return message, err
}

func start(t *testing.T, name, settings string, edits ...string) *bench {
	setup := bmv2ctl.Setup{Discipline: name, Build: p4test.Settings(t, settings), Ports: []int{1, 2}, Audit: true}
	plan, err := setup.Wired([]int{2}).Plan()
	must(t, err)
	b := newBench(t, strings.NewReplacer(edits...).Replace(plan.Program.Text))
	b.apply(plan)
	return b
}

func newBench(t *testing.T, text string) *bench {
	sw, err := p4sim.NewV1Switch(text, bmv2.CPUPort)
	must(t, err)
	b := &bench{V1Switch: sw, t: t, random: rand.New(rand.NewPCG(1, 1))}
	b.LapTime, b.Transmit = 200, func(port int, frame []byte) { b.out = append(b.out, departure{port, b.Now, frame}) }
	return b
}

func (b *bench) apply(plan *bmv2ctl.Plan) {
	b.live = bmv2ctl.NewLive(b, plan.Program, nil)
	b.audits = b.live.StartAudits(b.t.Context(), plan)
	b.audit = b.audits[0]
	_, err := b.live.Apply(b.t.Context(), plan)
	must(b.t, err)
}

// The bytes from the EtherType on, of frames in class 0 and then of frames in the last class.
var (
	urgent  = []string{"\x08\x00\x45\xb8", "\x86\xdd\x6b\x80", "\x81\x00\x00\x05\x08\x00\x45\xbb", "\x88\xa8\x00\x01\x81\x00\x00\x05\x86\xdd\x6b\x80"}
	patient = []string{"\x08\x00\x45\x00", "\x08\x06\x00\xb8", "\x81\x00\x00\x05\x08\x06\x00\xb8", "\x86\xdd\x60\x00"}
)

func (b *bench) offer(port, length int, kind string) []byte {
	var frame []byte
	for len(frame) < length {
		frame = binary.BigEndian.AppendUint64(frame, b.random.Uint64())
	}
	copy(frame[12:], kind)
	b.Inject(port, frame[:length])
	return frame[:length]
}

func (b *bench) wait(d time.Duration) { must(b.t, b.RunUntil(b.Now+uint64(d.Microseconds()))) }

func (b *bench) read() bmv2ctl.Reading {
	reading, err := b.live.Read(b.t.Context(), 0)
	must(b.t, err)
	return reading
}

// settle lets the link drain, and insists on a clean audit and a frame store with no leak.
func (b *bench) settle() bmv2ctl.Fates {
	b.t.Helper()
	b.wait(3 * time.Second)
	if !b.Idle() {
		b.t.Error("a packet still laps the idle switch")
	}
	if parked := b.read().Parked; b.audit.Failed() || b.audit.Decisions == 0 || parked != int64(b.audit.Held()) {
		b.t.Errorf("%d frames are parked and %d held; the audit: %+v", parked, b.audit.Held(), b.audit)
	}
	fates, err := b.live.Fates(b.t.Context(), 0)
	must(b.t, err)
	return fates
}

func (b *bench) wantOut(frames [][]byte) {
	b.t.Helper()
	if len(b.out) != len(frames) {
		b.t.Fatalf("%d frames came out, want %d", len(b.out), len(frames))
	}
	for i, frame := range frames {
		if !bytes.Equal(b.out[i].frame, frame) {
			b.t.Fatalf("frame %d, of %d bytes, came out changed or out of turn", i, len(frame))
		}
	}
}

func TestBacklogThatStartsShortComesOutWholeAndPaced(t *testing.T) {
	b := start(t, "fifo", "rate=8Mbit/s")
	frames := [][]byte{b.offer(1, 60, patient[0])}
	for range 40 {
		frames = append(frames, b.offer(1, 1514, patient[0]))
	}
	b.settle()
	b.wantOut(frames)
	// At this rate a byte takes a microsecond, and a frame can be a lap late.
	if took := int(b.out[40].micros - b.out[0].micros); took < 60+39*1514-500 || took > 60+39*1514+500 {
		t.Errorf("the backlog took %d us", took)
	}
}

func TestEveryLengthAndKindPassesInItsClass(t *testing.T) {
	b := start(t, "priority", "rate=1Gbit/s")
	var frames [][]byte
	for length := 32; length < 2048; length++ {
		frames = append(frames, b.offer(1, length, append(urgent, patient...)[length%8]))
		b.wait(time.Millisecond)
	}
	frames = append(frames, b.offer(1, 14, "\x08\x06"))
	b.offer(1, 2048, patient[0])
	fates := b.settle()
	b.wantOut(frames)
	if fates.Classes[0]["sent"] != 1008 || fates.Classes[3]["sent"] != 1009 || fates.Lost["too_long"] != 1 {
		t.Errorf("got %+v", fates)
	}
}

func TestOtherPortsForwardPlainly(t *testing.T) {
	b := start(t, "fifo", "rate=1Mbit/s buffer=3000B")
	frames := [][]byte{b.offer(2, 9000, patient[0]), b.offer(2, 1514, urgent[0]), b.offer(2, 1514, urgent[0])}
	b.wait(time.Millisecond)
	if b.wantOut(frames); b.out[0].port != 1 {
		t.Errorf("the frames left by port %d", b.out[0].port)
	}
}

// load offers mixed lengths at a fifth above the link's rate of 2 Mbit/s, with pauses.
func (b *bench) load(frames int) {
	for i := range frames {
		length := []int{60, 60 + b.random.IntN(1455), 1514}[b.random.IntN(3)]
		b.offer(1, length, [][]string{urgent, patient}[b.random.IntN(2)][i%4])
		b.wait(time.Duration(b.random.ExpFloat64() * float64(length) * 4000 / 1.2))
		if b.random.IntN(400) == 0 {
			b.wait(1500 * time.Millisecond)
		}
		if i%200 == 0 {
			b.read()
		}
	}
}

func TestEveryBuiltInPassesTheAudit(t *testing.T) {
	for _, name := range disciplines.Names() {
		t.Run(name, func(t *testing.T) {
			b := start(t, name, "rate=2Mbit/s")
			b.LapTime = 1500
			b.load(testenv.Size(400, 20_000))
			if fates := b.settle(); len(fates.Lost) > 0 || int64(len(b.out)) != b.audit.Summary.Total().Sent {
				t.Errorf("%d frames left, of %d sent; lost: %v", len(b.out), b.audit.Summary.Total().Sent, fates.Lost)
			}
		})
	}
}

func TestSetsAndTheClockWrapAreAudited(t *testing.T) {
	b := start(t, "dsf", "rate=2Mbit/s")
	// The link's clock must see time pass in steps of less than half the timestamp's range.
	for _, micros := range []uint64{1 << 46, 2 << 46, 3 << 46, 4<<46 - 300_000} {
		must(t, b.RunUntil(micros))
		b.read()
	}
	b.load(300)
	for range 2 { // the second changes nothing, and is no event
		_, err := b.live.Set(t.Context(), p4test.Settings(t, "overhead=24B"), 0)
		must(t, err)
	}
	b.load(300)
	if b.settle(); b.audit.Events != 601 {
		t.Errorf("%d events were audited", b.audit.Events)
	}
}

func TestAuditSeesAWrongDecision(t *testing.T) {
	b := start(t, "dsf", "rate=2Mbit/s", "(int<64>) t.credit >= 0", "(int<64>) t.credit > 0")
	b.load(500)
	if b.read(); b.audit.Mismatches == 0 || !strings.Contains(b.audit.First, "the model marked packet") {
		t.Errorf("got %+v", b.audit)
	}
}

func TestAuditSaysAGap(t *testing.T) {
	b := start(t, "fifo", "rate=2Mbit/s")
	b.load(100)
	b.skip = 2
	if b.read(); !b.audit.Failed() || !strings.Contains(b.audit.Gap, "2 pages of reports") || b.audit.Mismatches > 0 {
		t.Errorf("got %+v", b.audit)
	}
}

func TestASlowSwitchSaysHowLateItRan(t *testing.T) {
	b := start(t, "fifo", "rate=100Mbit/s")
	b.LapTime = 1000
	for range 50 {
		b.offer(1, 1514, patient[0])
	}
	b.settle()
	if late := time.Duration(b.read().MaxLate); late < 40*time.Millisecond || late > 50*time.Millisecond {
		t.Errorf("fifty laps of 1 ms, for 6 ms of frames, made the last %v late", late)
	}
}

// The carrier alone could send one frame in each lap, which is a tenth of these.
func TestArrivalsTakeFramesOutBetweenTheCarriersLaps(t *testing.T) {
	b := start(t, "fifo", "rate=100Mbit/s")
	b.LapTime = 1300
	var frames [][]byte
	for i := range 500 {
		frames = append(frames, b.offer(1, 1100+i%2*414, patient[0]))
		b.wait(130 * time.Microsecond)
	}
	b.settle()
	if b.wantOut(frames); time.Duration(b.read().MaxLate) > 5*time.Millisecond {
		t.Errorf("a frame left %v late", time.Duration(b.read().MaxLate))
	}
}

func TestSenselessSetupsAreRefused(t *testing.T) {
	for want, setup := range map[string]bmv2ctl.Setup{
		"no port has":  {},
		"twice":        bmv2ctl.Setup{}.Wired([]int{1, 1}),
		"got port 255": bmv2ctl.Setup{}.Wired([]int{255}),
		"built for 1":  bmv2ctl.Setup{Options: bmv2.Options{Links: 1}}.Wired([]int{1, 2}),
		"class":        bmv2ctl.Setup{DSCP: trace.DSCP{1: 9}}.Wired([]int{1}),
	} {
		setup.Discipline = "dsf"
		if _, err := setup.Plan(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got the error %v, want %q", err, want)
		}
	}
	for _, rules := range []string{"1", "a=1", "1=b", "1=2 1=3"} {
		if _, err := bmv2ctl.ParseRoutes(strings.Fields(rules)...); err == nil {
			t.Errorf("the routes %s were accepted", rules)
		}
	}
}
