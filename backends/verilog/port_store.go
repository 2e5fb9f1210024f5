package verilog

import (
	"cmp"
	"context"
	"fmt"
	"math/rand/v2"

	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/goldenmodel"
	"github.com/qdc/qdc/ir"
)

// PageBytes is the unit in which the port stores frames on the chip.
const PageBytes = 64

const (
	// The limits of a port's frame memory, in pages.
	minPages = 16
	maxPages = 1 << 24

	// burstBytes is the longest access to external memory, and so its smallest page.
	burstBytes          = 512
	defaultStoreLatency = 64
	maxStoreLatency     = 4096

	// shortFrame is the length of the frames for whose rate the port's queues are sized.
	shortFrame = 64
	// cyclesPerWord is a generous guess at how long the core takes to set a parameter word.
	cyclesPerWord = 6

	// largeChipBytes is more RAM than most FPGAs have, and manyDescriptors takes more than any.
	largeChipBytes  = 4 << 20
	manyDescriptors = 1 << 20
)

func ceilDiv(n, by int) int { return (n + by - 1) / by }

func powerOfTwo(atLeast int) int { return 1 << bitsFor(atLeast) }

// mtu is the longest frame that the program takes as it is built.
func (p *Port) mtu() int {
	for _, param := range p.program.Params {
		if param.Name == "mtu" {
			return int(p.program.Words[param.Base])
		}
	}
	return p.program.MaxLength
}

func (p *Port) mtuBeats() int { return ceilDiv(p.mtu(), p.beatBytes()) }

// framesIn is the most short frames that pass in some cycles.
func (p *Port) framesIn(cycles int) int { return ceilDiv(cycles, shortFrame/p.beatBytes()) }

// arrivalDepth is how many frames can wait for the core. Those that come during a commit, or while
// the memory has yet to answer, must not stop the input.
func (p *Port) arrivalDepth() int {
	const slack = 14
	_, together := commitOrder(p.program)
	cycles := cyclesPerWord * len(together)
	if p.options.ExternalStore {
		cycles += p.options.StoreLatency + 2*burstBytes/p.beatBytes()
	}
	return powerOfTwo(p.describeCycles() + slack + p.framesIn(cycles))
}

// sendDepth is how many frames can be decided and not yet out. At half of it the link counts as held.
func (p *Port) sendDepth() int {
	const inPipeline = 16
	if p.options.ExternalStore {
		return 2 * powerOfTwo(inPipeline+p.framesIn(p.fetchCycles()))
	}
	return 2 * inPipeline
}

// fetchCycles is how long the longest frame takes to come back from external memory.
func (p *Port) fetchCycles() int { return p.options.StoreLatency + p.mtuBeats() }

// sizeStore chooses the pages.
func (p *Port) sizeStore() error {
	opts, capacity := p.options, p.program.PacketCapacity()
	if opts.StoreLatency < 1 || opts.StoreLatency > maxStoreLatency {
		return fmt.Errorf("got a memory latency of %d cycles, want 1 to %d", opts.StoreLatency, maxStoreLatency)
	}
	if opts.ExternalStore {
		const beingDecidedOrFreed = 48
		p.PageSize = powerOfTwo(max(p.mtu(), burstBytes))
		p.PagesNeeded = capacity + p.arrivalDepth() + p.sendDepth() + beingDecidedOrFreed
	} else {
		// A frame wastes less than a page. Besides those that are queued, a few are coming and going.
		const passing = 4
		longest := ceilDiv(p.mtu(), PageBytes)
		p.PageSize = PageBytes
		p.PagesNeeded = min(capacity*longest, mostQueued(p.program, p.mtu())*longest+capacity) + passing*longest
	}
	p.Pages = cmp.Or(opts.Pages, min(max(p.PagesNeeded, 1024), maxPages))
	if p.Pages < minPages || p.Pages > maxPages {
		return fmt.Errorf("got a frame memory of %d pages, want %d to %d", p.Pages, minPages, maxPages)
	}
	return nil
}

// mostQueued floods the model with frames of one length, and returns the most that it held at once.
// It tries the classes one after another in both orders, and then mixed.
func mostQueued(prog *ir.Program, length int) (most int) {
	classes := max(prog.Classes, 1)
	for _, classOf := range []func(turn, n int) int{
		func(turn, _ int) int { return turn },
		func(turn, _ int) int { return classes - 1 - turn },
		func(_, n int) int { return n % classes },
	} {
		most = max(most, flood(prog, length, classOf))
	}
	return most
}

// flood offers frames at one tick, in a turn for each class, until no more are kept.
func flood(prog *ir.Program, length int, classOf func(turn, n int) int) (most int) {
	const batch = 256
	model, r := goldenmodel.New(prog), rand.New(rand.NewPCG(0, 0))
	events, offered, held := make([]event.Event, batch), 0, 0
	for turn := range max(prog.Classes, 1) {
		for before := -1; most > before; {
			for i := range events {
				events[i] = event.Event{Kind: event.Arrive, ID: int64(offered), Length: length, Class: classOf(turn, offered)}
				for _, in := range prog.Fields {
					events[i].Fields[in.Slot] = in.Range.Lo + r.Int64N(in.Range.Hi-in.Range.Lo+1)
				}
				offered++
			}
			dropped, err := model.Run(context.Background(), events, nil)
			if err != nil {
				return prog.PacketCapacity()
			}
			held += batch - len(dropped)
			before, most = most, max(most, held)
		}
	}
	return most
}

func (p *Port) storeWarnings() (warnings []string) {
	name, capacity := p.program.Name, p.program.PacketCapacity()
	size := func(pages int) string {
		return fmt.Sprintf("%d pages (%.1f MB)", pages, float64(pages)*float64(p.PageSize)/1e6)
	}
	if p.Pages < p.PagesNeeded {
		remedy := "a smaller buffer, limit, depth or mtu"
		if p.PagesNeeded <= maxPages {
			remedy = fmt.Sprintf("--pages %d, or %s", p.PagesNeeded, remedy)
		}
		warnings = append(warnings, fmt.Sprintf(
			"the frame memory has %s, and what %s can queue takes %s, so frames of any class can be lost before it sees them; use %s",
			size(p.Pages), name, size(p.PagesNeeded), remedy))
	}
	if !p.options.ExternalStore && p.Pages*p.PageSize > largeChipBytes {
		warnings = append(warnings, fmt.Sprintf(
			"the frame memory takes %s of on-chip RAM, which is more than most FPGAs have; use --store axi, or a smaller buffer, limit or mtu (now %dB)",
			size(p.Pages), p.mtu()))
	}
	if capacity > manyDescriptors {
		warnings = append(warnings, fmt.Sprintf(
			"%s has %d descriptors, which are on the chip with either store; use a smaller buffer, or --set depth=N", name, capacity))
	}
	return warnings
}
