package disciplines_test

import (
	"cmp"
	"errors"
	"strings"
	"testing"

	"github.com/qdc/qdc/backends/tofino"
	"github.com/qdc/qdc/disciplines"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/trace"
)

// forwardPacer works out each packet's time as it arrives, for half the link's rate.
// It reads no queue, so only its wait stands in Tofino's way.
const forwardPacer = `discipline forward_pacer
packet { due: time }
queue waiting: packet
var finish: time
on arrive(p) {
    if finish - now < 100000B {
        p.due = max(finish, now)
        finish = p.due + 2 * p.length
        waiting.push(p)
    } else {
        drop p, overflow
    }
}
on serve {
    if !waiting.empty {
        if now < waiting.head.due { wait until waiting.head.due }
        send waiting.pop()
    }
}
`

func emitForTofino(t *testing.T, source string) error {
	d, err := lang.Compile(lang.Source{Name: "forward_pacer.qd", Text: []byte(source)}, disciplines.ImportBuiltIn, nil)
	must(t, err)
	_, err = tofino.Emit(d.Program, d.Rate, tofino.Tofino1)
	return err
}

func TestTofinoRefusesAPacerOnlyForItsWait(t *testing.T) {
	if err := emitForTofino(t, forwardPacer); err == nil || !strings.Contains(err.Error(), "can't hold a queue back") {
		t.Errorf("got the error %v", err)
	}
	if err := emitForTofino(t, strings.Replace(forwardPacer, "if now < waiting.head.due { wait until waiting.head.due }", "", 1)); err != nil {
		t.Errorf("without its wait: %v", err)
	}
}

// idles reports whether a packet was sent after the link had been free while it waited.
func idles(records []trace.Record) bool {
	var free int64
	for _, r := range sent(records, -1) {
		if r.Time > max(free, r.Arrival) {
			return true
		}
		free = r.Time + int64(r.Length)
	}
	return false
}

func TestNothingThatFitsTofinoHoldsAPacketBack(t *testing.T) {
	fitting := 0
	for _, name := range disciplines.Names() {
		d := load(t, name, tickPerNano+"depth=1000")
		_, err := tofino.Emit(d.Program, d.Rate, tofino.Tofino1)
		if errors.As(err, new(*tofino.RefusalError)) && name != "qlbp" {
			continue
		}
		if held := idles(fates(t, d, rough(1, 2000, cmp.Or(d.Program.Classes, 1)))); held != (err != nil) {
			t.Errorf("%s: holding a packet back is %t, and Tofino's error is %v", name, held, err)
		}
		fitting++
	}
	if fitting < 9 {
		t.Errorf("only %d disciplines were tried", fitting)
	}
}
