package bmv2ctl_test

import (
	"bytes"
	"strings"
	"testing"
	"time"

	"github.com/qdc/qdc/internal/testkit/p4test"
	"github.com/qdc/qdc/internal/testkit/testenv"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/trace/frame"
)

// pass sends frames through a discipline, checks the fields that the switch reports of each, and
// returns the frames as they left.
func pass(t *testing.T, source string, frames [][]byte) (inputs []ir.PacketInput, left [][]byte) {
	b := start(t, p4test.Source(t, source), "rate=1Gbit/s")
	inputs = b.live.Plan.Program.IR.Fields
	b.live.OnRecord = p4test.CheckFields(t, inputs, frames, b.live.OnRecord)
	for _, data := range frames {
		b.Inject(1, data)
		b.wait(time.Millisecond)
	}
	if b.settle(); len(b.out) != len(frames) || b.audit.Events != int64(len(frames)) {
		t.Fatalf("of %d frames, %d arrived and %d left", len(frames), b.audit.Events, len(b.out))
	}
	for _, d := range b.out {
		left = append(left, d.frame)
	}
	return inputs, left
}

func checkRemarker(t *testing.T, frames [][]byte) {
	inputs, left := pass(t, p4test.Remarker, frames)
	changed := 0
	for i, data := range frames {
		if want := p4test.Remarked(inputs, data); !bytes.Equal(left[i], want) {
			t.Fatalf("the frame\n%x left as\n%x, want\n%x", data, left[i], want)
		}
		if !bytes.Equal(left[i], data) {
			changed++
		}
	}
	if changed < len(frames)/3 {
		t.Errorf("only %d of %d frames were marked", changed, len(frames))
	}
}

func TestOddFramesAreReadAndMarkedLikeTheReference(t *testing.T) {
	checkRemarker(t, p4test.OddFrames(testenv.Size(4000, 200_000)))
}

func TestPublicFramesAreReadAndMarkedLikeTheReference(t *testing.T) {
	checkRemarker(t, p4test.PublicFrames(t, 2047))
}

// Each of these gets another part of the parser.
func TestAProgramThatUsesOneFieldReadsIt(t *testing.T) {
	const source = `discipline one
packet { own: count<16> from payload[5..7], beside: bool from sideband }
queue waiting: packet
counter total
on arrive(p) { STATEMENT; waiting.push(p) }
on serve { if !waiting.empty { send waiting.pop() } }`
	frames := p4test.OddFrames(600)
	for _, statement := range []string{"total += p.flow", "total += p.dscp", "total += p.own", "total += p.beside ? 1 : 0", "p.ecn = 1", "p.dscp = 1"} {
		inputs, left := pass(t, strings.Replace(source, "STATEMENT", statement, 1), frames)
		for i, data := range frames {
			want := bytes.Clone(data)
			if frame.Mark(want, inputs, ir.Marks{1, 1}); !bytes.Equal(left[i], want) {
				t.Fatalf("with %s, the frame\n%x left as\n%x, want\n%x", statement, data, left[i], want)
			}
		}
	}
}
