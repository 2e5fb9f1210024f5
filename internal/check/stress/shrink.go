package stress

import (
	"context"
	"slices"
	"time"

	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/trace"
)

// Some edits need a run for each packet. They are tried only on traces of at most fewPackets.
const fewPackets = 200

// shrinker holds the smallest case so far that fails.
type shrinker struct {
	d     *lang.Discipline
	fails func(Case) bool
	best  Case
}

// Shrink cuts down a case that fails, for about so long, and returns the last case of which fails
// was true. The inputs lay out its packets' fields.
func Shrink(ctx context.Context, d *lang.Discipline, inputs []ir.PacketInput, c Case, limit time.Duration, fails func(Case) bool) Case {
	deadline, quick := time.Now().Add(limit), c.noSlowerThan(ctx, d)
	k := &shrinker{d: d, best: c, fails: func(c Case) bool {
		return ctx.Err() == nil && time.Now().Before(deadline) && len(c.Packets) > 0 && quick(c) && fails(c)
	}}
	k.cutTail()
	for k.dropPackets() || k.dropChanges() || k.mergePackets() {
		continue
	}
	k.closeGaps()
	for _, in := range inputs {
		k.simplifyInput(in)
	}
	return k.best
}

// try makes c the best case if it still fails.
func (k *shrinker) try(c Case) bool {
	if !k.fails(c) {
		return false
	}
	k.best = c
	return true
}

func (k *shrinker) tryPackets(packets []trace.Packet) bool {
	return k.try(Case{Changes: k.best.Changes, Packets: packets})
}

// cutTail finds a short failing prefix by bisection.
func (k *shrinker) cutTail() {
	for low := 0; low+1 < len(k.best.Packets); {
		if middle := (low + len(k.best.Packets)) / 2; !k.tryPackets(k.best.Packets[:middle]) {
			low = middle
		}
	}
}

// movedEarlier returns the packets with those from the i-th on moved back in time.
func movedEarlier(packets []trace.Packet, i int, by int64) []trace.Packet {
	moved := slices.Clone(packets)
	for ; i < len(moved); i++ {
		moved[i].Time -= by
	}
	return moved
}

// tryEarlier closes a gap before the i-th packet. Failing that, it closes whole periods of a timer,
// which keeps the later packets in step with it.
func (k *shrinker) tryEarlier(packets []trace.Packet, i int, gap int64) bool {
	if gap == 0 {
		return false
	} else if k.tryPackets(movedEarlier(packets, i, gap)) {
		return true
	}
	for _, period := range k.periodsAt(packets[i].Time) {
		ticks, _ := trace.Ticks(gap, k.d.Rate) // the trace has run, so its times convert
		for _, spared := range []int64{0, 1} {
			by, _ := trace.Nanos(max(ticks/period-spared, 0)*period, k.d.Rate)
			if by > 0 && by < gap && k.tryPackets(movedEarlier(packets, i, by)) {
				return true
			}
		}
	}
	return false
}

// periodsAt returns the periods that the timers have at a time of the best case.
func (k *shrinker) periodsAt(time int64) []int64 {
	var settings []lang.Setting
	for _, change := range k.best.Changes {
		if change.Time <= time {
			settings = append(settings, change.Settings...)
		}
	}
	if len(k.d.Periods) > 0 && len(settings) > 0 {
		if d, err := k.d.With(settings); err == nil {
			return d.Periods
		}
	}
	return k.d.Periods
}

// dropPackets removes runs of packets, of falling sizes, with or without the time that they took.
func (k *shrinker) dropPackets() (shrank bool) {
	for size := len(k.best.Packets) / 2; size > 0; size -= max(size/2, 1) {
		for i := 0; i+size <= len(k.best.Packets); {
			all := k.best.Packets
			rest := slices.Concat(all[:i], all[i+size:])
			if k.tryPackets(rest) || i+size < len(all) && k.tryEarlier(rest, i, all[i+size].Time-all[i].Time) {
				shrank = true
			} else if len(all) < fewPackets/4 {
				i++
			} else {
				i += size
			}
		}
	}
	return shrank
}

// mergePackets gives a packet's bytes to a nearby one. That keeps the link as busy, and so
// keeps a failure that depends on an exact tick.
func (k *shrinker) mergePackets() (shrank bool) {
	overhead, _ := k.d.Param("overhead")
	for i := 0; i < len(k.best.Packets) && len(k.best.Packets) < fewPackets; i++ {
		all := k.best.Packets
		for j := max(i-8, 0); j < min(i+4, len(all)); j++ {
			merged := slices.Clone(all)
			merged[j].Length += all[i].Length + int(overhead.Numbers[0])
			if j != i && k.tryPackets(slices.Delete(merged, i, i+1)) {
				shrank = true
				break
			}
		}
	}
	return shrank
}

func (k *shrinker) dropChanges() (shrank bool) {
	for i := len(k.best.Changes) - 1; i >= 0; i-- {
		if k.try(Case{Changes: slices.Delete(slices.Clone(k.best.Changes), i, i+1), Packets: k.best.Packets}) {
			shrank = true
			continue
		}
		for j := len(k.best.Changes[i].Settings) - 1; j >= 0 && len(k.best.Changes[i].Settings) > 1; j-- {
			changes := slices.Clone(k.best.Changes)
			changes[i].Settings = slices.Delete(slices.Clone(changes[i].Settings), j, j+1)
			shrank = k.try(Case{Changes: changes, Packets: k.best.Packets}) || shrank
		}
	}
	return shrank
}

// closeGaps closes the gaps that don't matter.
func (k *shrinker) closeGaps() {
	for i, previous := 0, int64(0); i < len(k.best.Packets) && len(k.best.Packets) < fewPackets; i++ {
		k.tryEarlier(k.best.Packets, i, k.best.Packets[i].Time-previous)
		previous = k.best.Packets[i].Time
	}
}

// simplifyInput clears an input wherever it doesn't matter. If all that matters is how its values
// are ordered and which are equal, it numbers them from 0.
func (k *shrinker) simplifyInput(in ir.PacketInput) {
	replace := func(from, to int, value func(old int64) int64) bool {
		packets := slices.Clone(k.best.Packets)
		for i := from; i < to; i++ {
			packets[i].Fields[in.Slot] = value(packets[i].Fields[in.Slot])
		}
		return slices.Equal(packets, k.best.Packets) || k.tryPackets(packets)
	}
	zero, n := func(int64) int64 { return 0 }, len(k.best.Packets)
	if replace(0, n, zero) || n >= fewPackets {
		return
	}
	for i := range n {
		replace(i, i+1, zero)
	}
	var values []int64
	for _, p := range k.best.Packets {
		values = append(values, p.Fields[in.Slot])
	}
	slices.Sort(values)
	values = slices.Compact(values)
	replace(0, n, func(old int64) int64 { return int64(slices.Index(values, old)) })
}
