package softswitch

import (
	"bufio"
	"cmp"
	"io"
	"time"

	"github.com/gopacket/gopacket"
	"github.com/gopacket/gopacket/layers"
	"github.com/gopacket/gopacket/pcapgo"
)

// snapLength holds a frame's headers, and the part of its payload that a discipline can read.
const snapLength = 256

// Tap writes the starts of a port's frames as a pcap file.
type Tap struct {
	*pump
	out *bufio.Writer
}

// StartTap starts a tap, which then owns the port.
func StartTap(port Port, w io.Writer) *Tap {
	t := &Tap{out: bufio.NewWriterSize(w, 1<<16)}
	file := pcapgo.NewWriterNanos(t.out)
	err := file.WriteFileHeader(snapLength, layers.LinkTypeEthernet)
	t.pump = startPump([]Port{port}, func(_ int, frame []byte) {
		kept := frame[:min(len(frame), snapLength)]
		err = cmp.Or(err, file.WritePacket(gopacket.CaptureInfo{Timestamp: time.Now(), CaptureLength: len(kept), Length: len(frame)}, kept))
	}, func() (time.Duration, error) { return time.Hour, err })
	return t
}

// Finish stops the tap, completes its file, and counts the frames that it was too slow for.
func (t *Tap) Finish() (missed int64, err error) {
	missed = t.ports[0].Missed()
	t.Close()
	return missed, cmp.Or(t.Err(), t.out.Flush())
}
