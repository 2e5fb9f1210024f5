package verilator

import (
	"bytes"
	"fmt"
)

// Flaw is something wrong or unusual about how a frame is sent.
type Flaw int

// The flaws.
const (
	NoFlaw        Flaw = iota
	Marked             // bit 0 of tuser is set on the first beat or the last
	Hole               // the first byte's tkeep is clear
	EmptyLastBeat      // a frame of whole beats ends with one more that has no byte
)

// Sideband is the tuser, tid and tdest beside a frame, each with its lowest byte first.
type Sideband [3][]byte

// Script is what to do to a port. Frames wait in a queue for the input, and all else happens in order.
type Script struct{ text bytes.Buffer }

func (s *Script) command(letter byte, numbers ...int) {
	s.text.WriteByte(letter)
	for _, n := range numbers {
		fmt.Fprint(&s.text, " ", n)
	}
	s.text.WriteByte('\n')
}

// Frame queues a frame for the input, which starts it no sooner than so many cycles after the last Mark.
func (s *Script) Frame(notBefore int64, flaw Flaw, data []byte) {
	s.FrameWith(notBefore, flaw, data, Sideband{})
}

// FrameWith is Frame with a sideband.
func (s *Script) FrameWith(notBefore int64, flaw Flaw, data []byte, side Sideband) {
	fmt.Fprintf(&s.text, "F %d %d %d x%x x%x x%x x%x\n", notBefore, flaw, len(data), bytes.TrimRight(data, "\x00"), side[0], side[1], side[2])
}

// Mark starts the count of cycles for Frame.
func (s *Script) Mark() { s.command('E') }

// Stalls sets how often, in percent of cycles, the input and the bus pause, and the output is not ready.
func (s *Script) Stalls(in, out int) { s.command('S', in, out) }

// Pause keeps the output from being ready for the next cycles. The script goes on meanwhile.
func (s *Script) Pause(cycles int) { s.command('P', cycles) }

// Memory is how external memory behaves.
type Memory struct {
	// LeastLatency and MostLatency bound the cycles from a request to its answer.
	LeastLatency, MostLatency int
	// Stalls is the percent of cycles in which each channel waits. Errors is how many of 10,000 answers fail.
	Stalls, Errors int
}

// Memory changes the external memory, if the port has one.
func (s *Script) Memory(m Memory) { s.command('M', m.LeastLatency, m.MostLatency, m.Stalls, m.Errors) }

// Wait lets cycles pass.
func (s *Script) Wait(cycles int) { s.command('C', cycles) }

// Drain waits until the port has taken every queued frame.
func (s *Script) Drain() { s.DrainTo(0) }

// DrainTo waits until at most so many frames are queued.
func (s *Script) DrainTo(frames int) { s.command('D', frames) }

// Quiet waits until no beat has come out for some cycles, but for at most limit.
func (s *Script) Quiet(cycles, limit int) { s.command('Q', cycles, limit) }

// Reset resets the port and the other ends of its streams, for one cycle.
func (s *Script) Reset() { s.command('X') }

// Read reads a register.
func (s *Script) Read(address int) { s.command('R', address) }

// Poll reads a register until it is 0.
func (s *Script) Poll(address int) { s.command('K', address) }

// Write writes the bytes of a register that strobes names.
func (s *Script) Write(address int, value uint32, strobes int) {
	s.command('W', address, int(value), strobes)
}

// Stage writes both halves of a wide register.
func (s *Script) Stage(address int, value int64) {
	s.Write(address, uint32(value), 0xf)
	s.Write(address+4, uint32(value>>32), 0xf)
}
