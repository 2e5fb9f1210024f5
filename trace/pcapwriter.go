package trace

import (
	"bufio"
	"encoding/binary"
	"fmt"
	"io"
	"math"
	"slices"

	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/trace/frame"
)

// marked is the length of a frame up to its code point.
const marked = 14 + 2

// Marking returns a map that gives each of so many classes but the last a code point
// of its own: 46 for class 0, then other standard ones. The last class is left unmarked.
func Marking(classes int) (DSCP, error) {
	if classes > maxDSCP+1 {
		return nil, fmt.Errorf("a capture can tell 64 classes apart by DSCP, not %d; use CSV", classes)
	}
	m := DSCP{}
	points := []int{46, 34, 26, 18, 10}
	for point := 1; point <= maxDSCP; point++ {
		points = append(points, point)
	}
	for _, point := range points {
		if _, used := m[point]; !used && len(m) < classes-1 {
			m[point] = len(m)
		}
	}
	return m, nil
}

type pcapWriter struct {
	out     *bufio.Writer
	marking DSCP
	points  map[int]int // by class
	spare   int         // the code point of any other class; -1 if there is none
	inputs  []ir.PacketInput
	listed  [ir.FirstOwn]bool // which of the headers' inputs are among them
}

// NewPcapWriter returns a Writer of a nanosecond pcap file. Each packet becomes the
// headers of a UDP frame, marked so that reading with the same map restores its class.
// A class that the map lacks gets a code point that it lacks, and reads as the last class.
func NewPcapWriter(w io.Writer, marking DSCP) (Writer, error) {
	return NewPcapWriterFor(w, marking, nil)
}

// NewPcapWriterFor is like [NewPcapWriter], and its frames also carry the inputs. Writing fails
// if a frame is too short for them, or has a DSCP that would give it another class.
func NewPcapWriterFor(w io.Writer, marking DSCP, inputs []ir.PacketInput) (Writer, error) {
	p := &pcapWriter{out: bufio.NewWriterSize(w, 1<<16), marking: marking.orDefault(), points: map[int]int{}, spare: -1, inputs: inputs}
	for point := maxDSCP; point >= 0; point-- {
		if class, ok := p.marking[point]; ok {
			p.points[class] = point
		} else {
			p.spare = point
		}
	}
	for _, in := range inputs {
		if in.Source == ir.FromSideband {
			return nil, fmt.Errorf("a capture can't carry %s, which has no place in a frame; use CSV", in.Name)
		}
		if in.Source == ir.FromHeaders {
			p.listed[in.Slot] = true
		}
	}
	const magic, version = 0xa1b23c4d, 4<<16 | 2
	_, err := p.out.Write(appendWords(nil, magic, version, 0, 0, int64(frame.Reach(inputs)), linkEthernet))
	return p, err
}

func appendWords(data []byte, words ...int64) []byte {
	for _, word := range words {
		data = binary.LittleEndian.AppendUint32(data, uint32(word))
	}
	return data
}

func (w *pcapWriter) Write(p Packet) error {
	if p.Time < 0 || p.Time/1e9 > math.MaxUint32 {
		return fmt.Errorf("the time %d ns is outside the 136 years that pcap can hold; use CSV", p.Time)
	}
	fields, err := w.fields(p)
	if err != nil {
		return err
	}
	row := appendWords(w.out.AvailableBuffer(), p.Time/1e9, p.Time%1e9, int64(min(p.Length, frame.Reach(w.inputs))), int64(p.Length))
	start := len(row)
	row = frame.Head(row, p.Length, fields, w.inputs)
	if len(w.inputs) > 0 {
		carried := frame.Parse(row[start:], w.inputs)
		if i := slices.IndexFunc(w.inputs, func(in ir.PacketInput) bool { return carried[in.Slot] != fields[in.Slot] }); i >= 0 {
			return fmt.Errorf("a frame of %d bytes can't carry %s = %d; use CSV", p.Length, w.inputs[i].Name, fields[w.inputs[i].Slot])
		}
	}
	_, err = w.out.Write(row)
	return err
}

// fields returns what a packet's frame holds. Those that aren't inputs follow from its class.
func (w *pcapWriter) fields(p Packet) (ir.Fields, error) {
	point, named := w.points[p.Class]
	if w.listed[ir.DSCP] {
		point = int(p.Fields[ir.DSCP])
		if class, ok := w.marking[point]; ok && class != p.Class || !ok && named {
			return p.Fields, fmt.Errorf("the DSCP map doesn't put a packet's code point %d in its class %d; use CSV, or another map", point, p.Class)
		}
	} else if !named {
		point = w.spare
	}
	if point < 0 {
		return p.Fields, fmt.Errorf("the DSCP map leaves no code point for class %d", p.Class)
	}
	if point != 0 && p.Length < marked {
		return p.Fields, fmt.Errorf("a frame of %d bytes is too short to carry its class as a DSCP; use CSV", p.Length)
	}
	if p.Fields[ir.DSCP] = int64(point); !w.listed[ir.Flow] {
		p.Fields[ir.Flow] = frame.FlowOfPorts(uint16(49152+p.Class%16384), 9)
	}
	return p.Fields, nil
}

func (w *pcapWriter) Flush() error { return w.out.Flush() }
