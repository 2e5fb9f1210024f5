package trace

import (
	"bufio"
	"fmt"
	"io"
	"math"
	"net"
	"time"

	"github.com/gopacket/gopacket"
	"github.com/gopacket/gopacket/layers"
	"github.com/gopacket/gopacket/pcapgo"
)

// headers is the length of the Ethernet, IPv4 and UDP headers that are stored.
const headers = 14 + 20 + 8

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
	out    *bufio.Writer
	pcap   *pcapgo.Writer
	points map[int]int // by class
	spare  int         // the code point of any other class; -1 if there is none
	frame  gopacket.SerializeBuffer
}

// NewPcapWriter returns a Writer of a nanosecond pcap file. Each packet becomes the
// headers of a UDP frame, marked so that reading with the same map restores its class.
// A class that the map lacks gets a code point that it lacks, and reads as the last class.
func NewPcapWriter(w io.Writer, marking DSCP) (Writer, error) {
	marking = marking.orDefault()
	out := bufio.NewWriterSize(w, 1<<16)
	p := &pcapWriter{out: out, pcap: pcapgo.NewWriterNanos(out), points: map[int]int{}, spare: -1, frame: gopacket.NewSerializeBuffer()}
	for point := maxDSCP; point >= 0; point-- {
		if class, ok := marking[point]; ok {
			p.points[class] = point
		} else {
			p.spare = point
		}
	}
	return p, p.pcap.WriteFileHeader(headers, layers.LinkTypeEthernet)
}

func (w *pcapWriter) Write(p Packet) error {
	point, ok := w.points[p.Class]
	if !ok {
		point = w.spare
	}
	if point < 0 {
		return fmt.Errorf("the DSCP map leaves no code point for class %d", p.Class)
	}
	if p.Time < 0 || p.Time/1e9 > math.MaxUint32 {
		return fmt.Errorf("the time %d ns is outside the 136 years that pcap can hold; use CSV", p.Time)
	}
	if point != 0 && p.Length < marked {
		return fmt.Errorf("a frame of %d bytes is too short to carry its class as a DSCP; use CSV", p.Length)
	}
	size := min(max(p.Length, headers)-14, math.MaxUint16)
	err := gopacket.SerializeLayers(w.frame, gopacket.SerializeOptions{},
		&layers.UDP{SrcPort: layers.UDPPort(49152 + p.Class%16384), DstPort: 9, Length: uint16(size - 20)})
	if err == nil {
		ip := layers.IPv4{
			Version: 4, IHL: 5, TOS: uint8(point << 2), Length: uint16(size), TTL: 64, Protocol: layers.IPProtocolUDP,
			SrcIP: net.IP{192, 0, 2, 1}, DstIP: net.IP{192, 0, 2, 2},
		}
		err = ip.SerializeTo(w.frame, gopacket.SerializeOptions{ComputeChecksums: true})
	}
	if err == nil {
		ethernet := layers.Ethernet{
			SrcMAC: net.HardwareAddr{2, 0, 0, 0, 0, 1}, DstMAC: net.HardwareAddr{2, 0, 0, 0, 0, 2},
			EthernetType: layers.EthernetTypeIPv4,
		}
		err = ethernet.SerializeTo(w.frame, gopacket.SerializeOptions{})
	}
	if err != nil {
		return err
	}
	data := w.frame.Bytes()[:min(p.Length, headers)]
	return w.pcap.WritePacket(gopacket.CaptureInfo{Timestamp: time.Unix(0, p.Time), CaptureLength: len(data), Length: p.Length}, data)
}

func (w *pcapWriter) Flush() error { return w.out.Flush() }
