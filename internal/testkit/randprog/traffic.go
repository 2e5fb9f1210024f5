package randprog

import "github.com/qdc/qdc/trace"

// traffic comes in episodes of different loads. In some the packets are aligned, so
// that events tie, and some follow a gap near a power of two, where a clock would wrap.
func (g *generator) traffic(n int) []trace.Packet {
	packets := make([]trace.Packet, 0, n)
	var now int64
	for len(packets) < n {
		gap, aligned := oneOf[int64](g, 100, 1000, 1500, 2000, 6000), g.oneIn(3)
		if g.oneIn(3) {
			now += 1<<oneOf(g, 14, 16, 20, 31, 32, 33, 40, 48) - g.Int64N(3000)
		}
		fields := g.drawFields()
		if aligned && len(g.timers) > 0 {
			// Arrivals then fall on the ticks of timers.
			now += 3000 - now%3000
		}
		for range min(5+g.IntN(60), n-len(packets)) {
			p := trace.Packet{Time: now, Length: 20 + g.IntN(1481), Class: g.IntN(max(g.classes, 1))}
			if fields != nil {
				p.Fields = oneOf(g, fields...)
			}
			step := g.Int64N(gap)
			if aligned {
				p.Length, step = 500*(1+g.IntN(3)), step/500*500
			}
			if g.oneIn(60) {
				p.Length = oneOf(g, 1, int(g.mtu), int(g.mtu)+1, 200_000)
			}
			packets, now = append(packets, p), now+step
		}
	}
	return packets
}
