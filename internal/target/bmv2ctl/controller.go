// Package bmv2ctl is the controller's half of the program that backends/bmv2 emits:
// its table entries, its commands and its reports. It decides nothing about a packet,
// and drives the real switch and p4sim alike.
package bmv2ctl

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"time"

	"github.com/qdc/qdc/backends/bmv2"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/p4rt"
)

// silence is how long a switch that owes an answer may send nothing. A busy one beats.
const silence = 5 * time.Second

// eventsInPart bounds a command that needn't be atomic, since each pass copies it.
const eventsInPart = 256

const reportDigest = "report_t"

// Switch is a switch that runs the program: a *p4rt.Client or a *p4sim.V1Switch.
type Switch interface {
	Apply(ctx context.Context, entities []p4rt.Entity, owned ...string) (int, error)
	Entries(ctx context.Context, table string) ([]p4rt.Entry, error)
	Counter(ctx context.Context, name string) ([]p4rt.Count, error)
	SendFrame(ctx context.Context, frame []byte) error
	Receive(ctx context.Context) (p4rt.Message, error)
}

// Controller talks to one switch. It reads reports only while one of its methods runs.
type Controller struct {
	sw   Switch
	prog *bmv2.Program
	// OnRecord, if not nil, is given every record. OnGap is told of missing pages,
	// which are an error if it is nil.
	OnRecord func(Record) error
	OnGap    func(pages int)

	nextPage     uint32
	heard        bool
	sent, synced uint32 // the tags of the last Sync event and record
	totals       []int64
	tick         int64 // of the last Sync record
}

// NewController returns a controller for a switch that runs prog.
func NewController(sw Switch, prog *bmv2.Program) *Controller {
	if prog.Options.Library {
		sw = inLibrary{sw}
	}
	// A random start keeps a past controller's records from passing for answers.
	tag := rand.Uint32()
	return &Controller{sw: sw, prog: prog, sent: tag, synced: tag, totals: make([]int64, bmv2.Gauges+prog.IR.CounterWords())}
}

// post sends a command that ends with a Sync, and doesn't wait for it. On a live link it
// is padded, so that it can carry any frame.
func (c *Controller) post(ctx context.Context, link int, live bool, events []command) error {
	c.sent++
	length := 0
	if live {
		length = c.prog.Options.MaxFrame
	}
	payload := encode(c.prog.IR.Fields, link, append(events, command{kind: bmv2.Sync, tag: c.sent}), length)
	return c.sw.SendFrame(ctx, payload)
}

// await reads reports until at most so many commands are unanswered.
func (c *Controller) await(ctx context.Context, unanswered uint32) error {
	for c.sent-c.synced > unanswered {
		limited, cancel := context.WithTimeout(ctx, silence)
		message, err := c.sw.Receive(limited)
		cancel()
		if errors.Is(err, context.DeadlineExceeded) && ctx.Err() == nil {
			return fmt.Errorf("no answer for %v: the switch hangs, has lost a packet, or lacks the program's `--cpu-port` (%d by default)",
				silence, bmv2.CPUPort)
		}
		if err == nil {
			err = c.handle(ctx, message)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// Listen reads reports, and answers the switch's requests, for a while.
func (c *Controller) Listen(ctx context.Context, d time.Duration) error {
	limited, cancel := context.WithTimeout(ctx, d)
	defer cancel()
	for limited.Err() == nil {
		message, err := c.sw.Receive(limited)
		if err == nil {
			err = c.handle(ctx, message)
		}
		if err != nil && !errors.Is(err, limited.Err()) {
			return err
		}
	}
	return ctx.Err()
}

func (c *Controller) handle(ctx context.Context, message p4rt.Message) error {
	if message.Packet != nil {
		if request := message.Packet.Payload; len(request) == 1 && int(request[0]) < c.prog.Options.Links {
			return c.post(ctx, int(request[0]), true, nil) // the link needs a longer carrier
		}
		return nil
	}
	for _, fields := range message.Digest.Messages {
		page, records, err := decode(fields)
		if err != nil {
			return err
		}
		if missing := (page - c.nextPage) % pageNumbers; c.heard && missing != 0 {
			if c.OnGap == nil {
				return fmt.Errorf("the switch's reports lack %d pages before page %d", missing, page)
			}
			c.OnGap(int(missing))
		}
		c.nextPage, c.heard = page+1, true
		for _, r := range records {
			if err := c.record(r); err != nil {
				return err
			}
		}
	}
	return nil
}

func (c *Controller) record(r Record) error {
	switch ahead := r.Tag - c.synced; {
	case r.Kind == bmv2.Read && int(r.Tag) < len(c.totals):
		c.totals[r.Tag] = r.Value
	case r.Kind != bmv2.Sync || ahead > c.sent-c.synced:
	case ahead != 1 && c.OnGap == nil:
		return errors.New("the switch has lost a command")
	default:
		c.synced, c.tick = r.Tag, r.Value
	}
	if c.OnRecord == nil {
		return nil
	}
	return c.OnRecord(r)
}

// inParts sends events that needn't be atomic, and waits for the switch to take them.
func (c *Controller) inParts(ctx context.Context, link int, live bool, events []command) error {
	for part := range slices.Chunk(events, eventsInPart) {
		if err := c.post(ctx, link, live, part); err != nil {
			return err
		}
		if err := c.await(ctx, 0); err != nil {
			return err
		}
	}
	return nil
}

// readTotals returns a link's gauges and then its counters. Each eventsInPart of them are read at one tick.
func (c *Controller) readTotals(ctx context.Context, link int, live bool) (gauges, counters []int64, err error) {
	reads := make([]command, len(c.totals))
	for i := range reads {
		reads[i] = command{kind: bmv2.Read, tag: uint32(i)}
	}
	if err := c.inParts(ctx, link, live, reads); err != nil {
		return nil, nil, err
	}
	for _, total := range c.totals[bmv2.Gauges:] {
		counters = append(counters, total&(1<<ir.CounterBits-1))
	}
	return c.totals[:bmv2.Gauges], counters, nil
}

// stage writes to the tables the words that differ from old, which may be nil, and
// returns the events that load them at a tick.
func (c *Controller) stage(ctx context.Context, link int, old, words []int64, tick int64) (loads []command, updates int, err error) {
	var entries []p4rt.Entity
	for number, p := range c.prog.Parameters {
		for i := range ir.Slots(p.Len) {
			if word := words[p.Base+i]; old == nil || word != old[p.Base+i] {
				entries = append(entries, p4rt.Entry{
					Table: p.Table, Match: map[string]p4rt.Match{"link": p4rt.Exact(uint64(link)), "index": p4rt.Exact(uint64(i))},
					Action: "stage", Params: map[string]p4rt.Value{"value": p4rt.Uint(uint64(word))},
				})
				loads = append(loads, command{kind: bmv2.Load, tag: uint32(number), length: uint32(i), tick: tick})
			}
		}
	}
	updates, err = c.sw.Apply(ctx, entries)
	return loads, updates, err
}

// initialize gives every parameter of a link its value, without waking serve.
func (c *Controller) initialize(ctx context.Context, link int, words []int64) (int, error) {
	loads, updates, err := c.stage(ctx, link, nil, words, 0)
	if err == nil {
		err = c.inParts(ctx, link, false, loads)
	}
	return updates, err
}

// change makes a set event, whose record carries the tag.
func (c *Controller) change(ctx context.Context, link int, live bool, old, words []int64, set command) (int, error) {
	loads, updates, err := c.stage(ctx, link, old, words, set.tick)
	if err != nil {
		return 0, err
	}
	set.kind = bmv2.Set
	events := append(loads, set)
	if c.prog.IR.Timers != nil {
		events = slices.Insert(events, 0, command{kind: bmv2.Wake, tick: set.tick})
	}
	events[0].hold = set.hold
	if err := c.post(ctx, link, live, events); err != nil {
		return 0, err
	}
	// The tables must stay as they are until the switch has copied them.
	return updates, c.await(ctx, 0)
}

// plumbing is what the program needs whatever it is used for.
func plumbing(prog *bmv2.Program) []p4rt.Entity {
	return []p4rt.Entity{p4rt.DigestConfig{Name: reportDigest, MaxList: 1}, p4rt.CloneSession{ID: prog.Session(), Port: bmv2.LoopPort}}
}
