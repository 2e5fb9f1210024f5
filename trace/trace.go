// Package trace reads and writes what goes into a run and what comes out of it: traces
// of arrivals as CSV, pcap or pcapng, logs of decisions, and summaries of logs.
// Everything streams, in memory that doesn't grow with the trace.
//
// Times here are nanoseconds. [Ticks] and [Nanos] convert to and from a link's clock.
package trace

import (
	"errors"
	"io"

	"github.com/qdc/qdc/ir"
)

// Packet is one arrival.
type Packet struct {
	Time   int64 // in nanoseconds
	Length int   // in bytes, from 1 to MaxLength
	Class  int   // from 0 to MaxClass
	// Fields holds the flow, ECN and DSCP, and then the discipline's own inputs.
	Fields ir.Fields
}

// The limits of a Packet. A discipline's own are lower.
const (
	MaxLength = 1<<31 - 1
	MaxClass  = 1<<16 - 1
)

// Reader is a stream of packets whose times never decrease.
type Reader interface {
	// Next returns the next packet, or io.EOF after the last.
	Next() (Packet, error)
}

// Writer stores a stream of packets.
type Writer interface {
	Write(Packet) error
	// Flush writes out what is buffered. It must be called after the last packet.
	Flush() error
}

// FromSlice returns a Reader of the packets.
func FromSlice(packets []Packet) Reader { return &sliceReader{packets} }

type sliceReader struct{ rest []Packet }

func (s *sliceReader) Next() (Packet, error) {
	if len(s.rest) == 0 {
		return Packet{}, io.EOF
	}
	p := s.rest[0]
	s.rest = s.rest[1:]
	return p, nil
}

// Each calls f for every packet of r, and stops at the first error of either.
func Each(r Reader, f func(Packet) error) error {
	for {
		p, err := r.Next()
		if err == nil {
			err = f(p)
		} else if errors.Is(err, io.EOF) {
			return nil
		}
		if err != nil {
			return err
		}
	}
}

// ReadAll returns the packets of r. With an error it returns those before it.
func ReadAll(r Reader) ([]Packet, error) {
	var packets []Packet
	err := Each(r, func(p Packet) error {
		packets = append(packets, p)
		return nil
	})
	return packets, err
}

// Copy writes every packet of r to w, and flushes it.
func Copy(w Writer, r Reader) error {
	if err := Each(r, w.Write); err != nil {
		return err
	}
	return w.Flush()
}
