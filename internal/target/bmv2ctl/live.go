package bmv2ctl

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"slices"

	"github.com/qdc/qdc/backends/bmv2"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/p4rt"
	"github.com/qdc/qdc/trace"
)

// ErrNotSetUp says that no controller of ours has set the switch up.
var ErrNotSetUp = errors.New("the switch has no discipline; `qdc ctl load` gives it one")

// Live is the controller of a switch that schedules real frames.
type Live struct {
	*Controller
	// Plan is what the switch is doing. It is nil until the first Apply to a new switch.
	Plan *Plan
	// onSet is told of a set event before the switch is.
	onSet func(link int, tag uint32, words []int64)
	sets  uint32
}

// NewLive returns the controller of a switch that runs prog. The plan in force is nil
// if the program has just been loaded.
func NewLive(sw Switch, prog *bmv2.Program, inForce *Plan) *Live {
	l := &Live{Controller: NewController(sw, prog), Plan: inForce}
	l.OnGap = func(int) {} // reports that nobody heard concern only an audit
	return l
}

// Stored reads the setup that a switch was last given.
func Stored(ctx context.Context, sw Switch) (Setup, error) {
	var setup Setup
	if _, err := LibraryBuild(ctx, sw); err == nil {
		sw = inLibrary{sw}
	} else if !errors.Is(err, ErrNoLibrary) {
		return setup, err
	}
	entries, err := sw.Entries(ctx, "links")
	if err != nil && !errors.Is(err, p4rt.ErrNoPipeline) && !errors.As(err, new(*p4rt.NameError)) {
		return setup, err
	}
	for _, e := range entries {
		if json.Unmarshal(e.Metadata, &setup) == nil {
			return setup, nil
		}
	}
	return setup, ErrNotSetUp
}

// Apply brings the switch to a plan for the same program, and returns the number of
// updates that it took. Each link's parameters change in one set event.
func (l *Live) Apply(ctx context.Context, next *Plan) (total int, err error) {
	count := func(updates int, failure error) bool {
		total, err = total+updates, failure
		return err == nil
	}
	if !count(l.sw.Apply(ctx, plumbing(l.prog))) {
		return total, err
	}
	for link, d := range next.Running {
		if !count(l.setWords(ctx, link, d.Program.Words)) {
			return total, err
		}
	}
	// The setup is stored last but for the paths, so it never claims more than is true.
	links, err := next.linkEntries()
	if err == nil && count(l.sw.Apply(ctx, links, "links")) && count(l.sw.Apply(ctx, next.pathEntries(), next.pathTables()...)) {
		l.Plan = next
	}
	return total, err
}

func (l *Live) setWords(ctx context.Context, link int, words []int64) (int, error) {
	old, err := l.staged(ctx, link, words)
	switch {
	case err != nil || slices.Equal(old, words):
		return 0, err
	case old == nil:
		return l.initialize(ctx, link, words)
	}
	if l.sets++; l.onSet != nil {
		l.onSet(link, l.sets, words)
	}
	// Stopping half way would leave words in the tables that the link hasn't loaded.
	return l.change(context.WithoutCancel(ctx), link, true, old, words, command{tag: l.sets})
}

// staged returns words with the values that a link has now, or nil if it has none.
func (l *Live) staged(ctx context.Context, link int, words []int64) ([]int64, error) {
	if l.Plan == nil || link >= len(l.Plan.Links) {
		return nil, nil
	}
	words = slices.Clone(words)
	for _, p := range l.prog.Parameters {
		entries, err := l.sw.Entries(ctx, p.Table)
		if err != nil {
			return nil, err
		}
		for _, e := range entries {
			if i := e.Match["index"].Value.Uint64(); e.Match["link"].Value.Uint64() == uint64(link) && i < uint64(ir.Slots(p.Len)) {
				words[p.Base+int(i)] = int64(e.Params["value"].Uint64())
			}
		}
	}
	return words, nil
}

// Set changes parameters on some links.
func (l *Live) Set(ctx context.Context, settings []lang.Setting, links ...int) (int, error) {
	next, err := l.Plan.Changed(settings, links...).Plan()
	if err != nil {
		return 0, err
	}
	return l.Apply(ctx, next)
}

// Reading is a link's totals at one tick.
type Reading struct {
	Port     int                `json:"port"`
	Tick     int64              `json:"tick"`
	Counters map[string][]int64 `json:"counters"`
	// Parked counts the frames in the store, which all links share.
	Parked      int64 `json:"parked_frames"`
	Transmitted int64 `json:"transmitted_frames"`
	// How long after its turn the switch began to send a frame.
	MeanLate float64 `json:"mean_late_ns"`
	MaxLate  float64 `json:"max_late_ns"`
}

// Read returns a link's totals. Every report up to their tick has been heard by then.
func (l *Live) Read(ctx context.Context, link int) (Reading, error) {
	gauges, counters, err := l.readTotals(ctx, link, true)
	if err != nil {
		return Reading{}, err
	}
	nanos := 8e9 / float64(l.Plan.Running[link].Rate)
	r := Reading{
		Port: l.Plan.Links[link].Port, Tick: l.tick, Counters: map[string][]int64{},
		Parked: gauges[bmv2.GaugeParked], Transmitted: gauges[bmv2.GaugeTransmitted],
		MeanLate: nanos * float64(gauges[bmv2.GaugeLateSum]) / float64(max(gauges[bmv2.GaugeTransmitted], 1)),
		MaxLate:  nanos * float64(gauges[bmv2.GaugeLateMax]),
	}
	for _, c := range l.prog.IR.Counters {
		r.Counters[c.Name] = counters[c.Base:][:ir.Slots(c.Len)]
	}
	return r, nil
}

// Fates counts what became of a link's frames.
type Fates struct {
	// Classes holds the discipline's decisions, by class and then by outcome.
	Classes map[int]map[string]int64 `json:"classes"`
	// Lost holds the frames that the switch lost and the discipline didn't drop.
	Lost map[string]int64 `json:"lost"`
}

var lossNames = [bmv2.Losses]string{bmv2.LostTooLong: "too_long", bmv2.LostNoSlot: "store_full", bmv2.LostStranded: "stranded"}

// Fates reads a link's P4 counters. It leaves out the zeros.
func (l *Live) Fates(ctx context.Context, link int) (Fates, error) {
	f := Fates{Classes: map[int]map[string]int64{}, Lost: map[string]int64{}}
	outcomes := l.prog.IR.Outcomes
	decisions, err := l.cells(ctx, "decisions", link, l.prog.Classes*len(outcomes))
	if err != nil {
		return f, err
	}
	for i, cell := range decisions {
		if class := i / len(outcomes); cell.Packets > 0 {
			if f.Classes[class] == nil {
				f.Classes[class] = map[string]int64{}
			}
			f.Classes[class][outcomes[i%len(outcomes)]] = cell.Packets
		}
	}
	lost, err := l.cells(ctx, "lost", link, bmv2.Losses)
	for i, cell := range lost {
		if cell.Packets > 0 {
			f.Lost[lossNames[i]] = cell.Packets
		}
	}
	return f, err
}

// Received counts the frames that have reached the pipeline or, in a library, been handed to it.
func (l *Live) Received(ctx context.Context) (frames int64, err error) {
	counts, err := l.sw.Counter(ctx, cmp.Or(l.prog.Build, "received"))
	for _, count := range counts {
		frames += count.Packets
	}
	return frames, err
}

// CrowdedOut counts the frames that passed no discipline and found no room in a port's queue. A key is
// "flooded", or names an output port, as in "port_3". It leaves out the zeros.
func (l *Live) CrowdedOut(ctx context.Context) (map[string]int64, error) {
	counts, err := l.sw.Counter(ctx, "crowded_out")
	lost := map[string]int64{}
	for port, count := range counts {
		switch {
		case count.Packets == 0:
		case port == len(counts)-1:
			lost["flooded"] = count.Packets
		default:
			lost[fmt.Sprint("port_", port)] = count.Packets
		}
	}
	return lost, err
}

func (l *Live) cells(ctx context.Context, counter string, link, perLink int) ([]p4rt.Count, error) {
	all, err := l.sw.Counter(ctx, counter)
	if err != nil {
		return nil, err
	}
	if len(all) < (link+1)*perLink {
		return nil, errors.New("the switch's counter " + counter + " is smaller than the program's")
	}
	return all[link*perLink:][:perLink], nil
}

// Loop is a slow control loop, as package control makes them.
type Loop interface {
	// Period is the time between steps, in nanoseconds.
	Period() int64
	// Step is given the time and the counters' totals, and returns the parameters to change.
	Step(now int64, counters map[string][]int64) ([]lang.Setting, error)
}

// Steer makes one step of a loop on a link, and returns what it set.
func (l *Live) Steer(ctx context.Context, link int, loop Loop) ([]lang.Setting, error) {
	reading, err := l.Read(ctx, link)
	if err != nil {
		return nil, err
	}
	now, err := trace.Nanos(reading.Tick, l.Plan.Running[link].Rate)
	if err != nil {
		return nil, err
	}
	settings, err := loop.Step(now, reading.Counters)
	if err == nil && len(settings) > 0 {
		_, err = l.Set(ctx, settings, link)
	}
	return settings, err
}
