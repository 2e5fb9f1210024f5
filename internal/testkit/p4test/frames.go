package p4test

import (
	"bytes"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/gopacket/gopacket"
	"github.com/gopacket/gopacket/layers"
	"github.com/gopacket/gopacket/pcapgo"

	"github.com/qdc/qdc/backends/bmv2"
	"github.com/qdc/qdc/internal/target/bmv2ctl"
	"github.com/qdc/qdc/internal/testkit/testenv"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/trace/frame"
)

// Remarker is a FIFO whose marks depend on every field that a frame can carry.
const Remarker = `discipline remarker
default depth = 64
packet { near: count<16> from payload[0..2], second: count<24> from payload[1..4], far: count<8> from payload[63..64] }
queue waiting: packet
on arrive(p) {
    let mixed = p.flow + p.near + p.second + p.far
    p.ecn = (p.ecn + mixed) % 4
    p.dscp = p.dscp ^ mixed >> 2 & 0x21
    waiting.push(p)
}
on serve {
    if !waiting.empty {
        send waiting.pop()
    }
}
`

// Remarked returns what a target that runs Remarker must make of a frame.
func Remarked(inputs []ir.PacketInput, data []byte) []byte {
	f, marked := frame.Parse(data, inputs), slices.Clone(data)
	mixed := f[ir.Flow] + f[ir.FirstOwn] + f[ir.FirstOwn+1] + f[ir.FirstOwn+2]
	frame.Mark(marked, inputs, ir.Marks{ir.ECN: uint8((f[ir.ECN] + mixed) % 4), ir.DSCP: uint8(f[ir.DSCP] ^ mixed>>2&0x21)})
	return marked
}

// CheckFields returns a reader of a switch's records that passes them on to next. It fails the test
// unless the fields of each arrival are those of the next of the frames.
func CheckFields(t testing.TB, inputs []ir.PacketInput, frames [][]byte, next func(bmv2ctl.Record) error) func(bmv2ctl.Record) error {
	var got ir.Fields
	return func(r bmv2ctl.Record) error {
		switch r.Kind {
		case bmv2.Field:
			got[r.Code] = r.Value
		case bmv2.Arrive:
			want := frame.Parse(frames[0], inputs)
			for _, in := range inputs {
				if got[in.Slot] != want[in.Slot] {
					t.Fatalf("%s is %d, want %d, in %x", in.Name, got[in.Slot], want[in.Slot], frames[0])
				}
			}
			frames = frames[1:]
		}
		return next(r)
	}
}

// OddFrames returns Ethernet frames of up to 1,514 bytes, with tags, options, extension headers and
// fragments, some past the depth that targets read. A third are cut short, and some are malformed.
func OddFrames(n int) (frames [][]byte) {
	r := rand.New(rand.NewPCG(uint64(n), 14))
	var data []byte
	header := func(length int) []byte {
		for range length {
			data = append(data, byte(r.Uint32()))
		}
		return data[len(data)-length:]
	}
	pick := func(choices ...byte) byte { return choices[r.IntN(len(choices))] }
	for range n {
		data = make([]byte, 0, 2048)
		header(12)
		for range pick(0, 0, 1, 2, 2, 3) {
			copy(header(4), []string{"\x81\x00", "\x88\xa8", "\x91\x00"}[r.IntN(3)])
		}
		protocol := pick(6, 6, 17, 17, 1)
		if r.IntN(2) == 0 {
			copy(header(2), "\x08\x00")
			words := pick(5, 5, 5, 5, 6, 9, 15, 4)
			ip := header(4 * int(max(words, 5)))
			ip[0], ip[6], ip[7], ip[9] = pick(4, 4, 4, 4, 4, 4, 6)<<4|words, pick(0, 0, 0, 0x40, 0x80, 0x20), pick(0, 0, 0, 0, 1), protocol
		} else {
			copy(header(2), "\x86\xdd")
			ip := header(40)
			ip[0] = pick(6, 6, 6, 6, 6, 6, 4)<<4 | ip[0]&15
			next := &ip[6]
			for range pick(0, 0, 1, 2, 3) {
				size := pick(0, 0, 1, 40)
				extension := header(8 + 8*int(size))
				*next, extension[1], next = pick(0, 43, 60, 60, 44), pick(size, size, size, 255), &extension[0]
			}
			*next = protocol
		}
		header(20)[12] = pick(5, 5, 8, 15, 4) << 4
		header(r.IntN([]int{8, 120, 400}[r.IntN(3)]))
		if r.IntN(3) == 0 {
			data = data[:14+r.IntN(min(len(data), []int{50, 150}[r.IntN(2)])-13)]
		} else if r.IntN(20) == 0 {
			header(r.IntN(1515 - min(len(data), 1514)))
		}
		frames = append(frames, data[:min(len(data), 1514)])
	}
	return frames
}

// PublicFrames returns the whole Ethernet frames, up to a length, of the public captures.
func PublicFrames(t testing.TB, longest int) (frames [][]byte) {
	t.Helper()
	paths, _ := filepath.Glob(testenv.Path(t, "../shared/captures/*.pcap*"))
	if len(paths) == 0 {
		testenv.Missing(t, "captures", "the public captures are not beside the checkout")
	}
	for _, path := range paths {
		content, err := os.ReadFile(path)
		Must(t, err)
		var capture interface {
			gopacket.PacketDataSource
			LinkType() layers.LinkType
		}
		if capture, err = pcapgo.NewReader(bytes.NewReader(content)); err != nil {
			capture, err = pcapgo.NewNgReader(bytes.NewReader(content), pcapgo.DefaultNgReaderOptions)
			Must(t, err)
		}
		for capture.LinkType() == layers.LinkTypeEthernet {
			data, info, err := capture.ReadPacketData()
			if err != nil {
				break
			}
			if len(data) == info.Length && len(data) <= longest {
				frames = append(frames, data)
			}
		}
	}
	return frames
}
