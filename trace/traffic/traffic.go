// Package traffic generates seeded traces. The same Config gives the same packets.
package traffic

import (
	"cmp"
	"container/heap"
	"errors"
	"fmt"
	"io"
	"math"
	"math/rand/v2"
	"sync/atomic"
	"time"

	"github.com/qdc/qdc/trace"
)

// Config describes a trace. It ends at whichever of Packets and Duration comes first,
// and never if both are 0.
type Config struct {
	Seed     uint64
	Sources  []Source
	Packets  int64
	Duration time.Duration // of traffic, leaving out the idle gaps
	// After every IdleEvery packets, all sources fall silent for the next of the
	// Idle gaps, which are used in turn.
	IdleEvery int64
	Idle      []time.Duration
}

// Generator is a trace.Reader of the merged sources of a Config.
type Generator struct {
	config Config
	due    byTime
	count  int64
	idled  int64 // nanoseconds
	done   atomic.Int64
}

// New checks a Config and returns its packets.
func New(c Config) (*Generator, error) {
	switch {
	case len(c.Sources) == 0:
		return nil, errors.New("traffic needs at least one source")
	case c.Packets < 0 || c.Duration < 0:
		return nil, errors.New("the number of packets and the duration can't be negative")
	case len(c.Idle) > 0 && c.IdleEvery < 1:
		return nil, errors.New("idle gaps need at least one packet between them")
	}
	for _, gap := range c.Idle {
		if gap < 0 {
			return nil, fmt.Errorf("got the idle gap %v, want one that isn't negative", gap)
		}
	}
	g := &Generator{config: c}
	flows := 0
	for i, s := range c.Sources {
		// Each source has its own random numbers, so adding one leaves the others as they were.
		f, err := newStream(s, i, rand.New(rand.NewPCG(c.Seed, uint64(i))))
		if err != nil {
			return nil, fmt.Errorf("source %d: %w", i+1, err)
		}
		if flows += s.Flows; flows > MaxFlows {
			return nil, fmt.Errorf("the sources together have more than %d flows", MaxFlows)
		}
		if s.Flows > 0 || len(s.Fields) > 0 {
			f.labeller = newLabeller(&f.Source, rand.New(rand.NewPCG(c.Seed, ^uint64(i))))
		}
		g.due = append(g.due, f)
	}
	heap.Init(&g.due)
	return g, nil
}

// Next returns the next packet, or io.EOF after the last.
func (g *Generator) Next() (trace.Packet, error) {
	c, f := &g.config, g.due[0]
	if c.Packets > 0 && g.count == c.Packets || c.Duration > 0 && f.time >= int64(c.Duration) {
		return trace.Packet{}, io.EOF
	}
	if len(c.Idle) > 0 && g.count > 0 && g.count%c.IdleEvery == 0 {
		gap := c.Idle[(g.count/c.IdleEvery-1)%int64(len(c.Idle))]
		g.idled += min(int64(gap), math.MaxInt64-g.idled)
	}
	if f.time >= math.MaxInt64-g.idled {
		return trace.Packet{}, fmt.Errorf("generated packet %d would arrive after 292 years", g.count)
	}
	p := trace.Packet{Time: f.time + g.idled, Length: f.length, Class: f.Class}
	if f.labeller != nil {
		f.labeller.label(&p.Fields, p.Length)
	}
	if g.count++; g.count%256 == 0 {
		g.done.Store(g.position())
	}
	f.advance()
	heap.Fix(&g.due, 0)
	return p, nil
}

func (g *Generator) position() int64 {
	if g.config.Packets > 0 {
		return g.count
	}
	return g.due[0].time
}

// Progress returns about how far the trace has come, in packets or else in nanoseconds.
// It may be called from another goroutine.
func (g *Generator) Progress() (done, total int64) {
	return g.done.Load(), cmp.Or(g.config.Packets, int64(g.config.Duration))
}

// byTime is a heap of streams. Of equal times, the earlier source comes first.
type byTime []*stream

func (h byTime) Len() int      { return len(h) }
func (h byTime) Swap(i, j int) { h[i], h[j] = h[j], h[i] }
func (h byTime) Less(i, j int) bool {
	return h[i].time < h[j].time || h[i].time == h[j].time && h[i].index < h[j].index
}
func (h *byTime) Push(f any) { *h = append(*h, f.(*stream)) }
func (h *byTime) Pop() any {
	f := (*h)[len(*h)-1]
	*h = (*h)[:len(*h)-1]
	return f
}
