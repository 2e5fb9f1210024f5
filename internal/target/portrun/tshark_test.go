package portrun_test

import (
	"bytes"
	"encoding/binary"
	"encoding/hex"
	"hash/crc32"
	"net/netip"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/gopacket/gopacket"
	"github.com/gopacket/gopacket/layers"
	"github.com/gopacket/gopacket/pcapgo"

	"github.com/qdc/qdc/backends/verilog"
	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/internal/base/tool"
	"github.com/qdc/qdc/internal/target/portrun"
	"github.com/qdc/qdc/internal/target/verilator"
	"github.com/qdc/qdc/internal/testkit/testenv"
	"github.com/qdc/qdc/ir"
)

// ethernetFrames reads a capture. A packet from a cooked or a raw link gets an Ethernet header.
func ethernetFrames(t *testing.T, path string) (frames [][]byte) {
	content, err := os.ReadFile(path)
	must(t, err)
	var reader gopacket.PacketDataSource
	var link layers.LinkType
	if r, err := pcapgo.NewReader(bytes.NewReader(content)); err == nil {
		reader, link = r, r.LinkType()
	} else {
		r, err := pcapgo.NewNgReader(bytes.NewReader(content), pcapgo.DefaultNgReaderOptions)
		must(t, err)
		reader, link = r, r.LinkType()
	}
	addresses := make([]byte, 12)
	for data, _, err := reader.ReadPacketData(); err == nil; data, _, err = reader.ReadPacketData() {
		switch {
		case link == layers.LinkTypeLinuxSLL:
			data = slices.Concat(addresses, data[14:])
		case link == layers.LinkTypeLinuxSLL2:
			data = slices.Concat(addresses, data[:2], data[20:])
		case link != layers.LinkTypeEthernet && data[0]>>4 == 6:
			data = slices.Concat(addresses, []byte{0x86, 0xdd}, data)
		case link != layers.LinkTypeEthernet:
			data = slices.Concat(addresses, []byte{0x08, 0x00}, data)
		}
		frames = append(frames, data)
	}
	return frames
}

// shown is the first value that tshark shows of each field of a frame.
type shown map[string]string

func tshark(t *testing.T, frames [][]byte) (all []shown) {
	var capture bytes.Buffer
	w := pcapgo.NewWriter(&capture)
	must(t, w.WriteFileHeader(1<<18, layers.LinkTypeEthernet))
	for _, data := range frames {
		must(t, w.WritePacket(gopacket.CaptureInfo{CaptureLength: len(data), Length: len(data)}, data))
	}
	path := filepath.Join(t.TempDir(), "frames.pcap")
	must(t, os.WriteFile(path, capture.Bytes(), 0o644))
	names := strings.Fields(`frame.protocols ip.src ip.dst ip.proto ip.dsfield ip.flags.mf ip.frag_offset ip.checksum.status ipv6.src ipv6.dst ipv6.nxt
		ipv6.hopopts.nxt ipv6.tclass tcp.srcport tcp.dstport tcp.payload udp.srcport udp.dstport udp.payload`)
	args := []string{"-n", "-r", path, "-o", "ip.check_checksum:true", "-o", "ip.defragment:false", "-T", "fields", "-E", "occurrence=f"}
	for _, name := range names {
		args = append(args, "-e", name)
	}
	cmd, err := tool.Command(t.Context(), "tshark", args...)
	must(t, err)
	out, err := cmd.Output()
	must(t, err)
	for line := range strings.Lines(string(out)) {
		s := shown{}
		for i, value := range strings.Split(strings.TrimSuffix(line, "\n"), "\t") {
			s[names[i]] = value
		}
		all = append(all, s)
	}
	return all
}

func (s shown) number(name string) int64 {
	n, _ := strconv.ParseInt(s[name], 0, 64)
	return n
}

// network is "ip", "ipv6", or whatever else follows the Ethernet header and its tags.
func (s shown) network() string {
	protocols := slices.DeleteFunc(strings.Split(s["frame.protocols"]+":", ":"), func(name string) bool {
		return slices.Contains([]string{"eth", "ethertype", "vlan", "ieee8021ad"}, name)
	})
	return protocols[0]
}

// fields works out the ECN, the DSCP and the flow, and returns the payload's first three bytes if it has them.
func (s shown) fields() (fields ir.Fields, payload []byte) {
	ip := s.network()
	class, protocol := s.number("ip.dsfield"), s.number("ip.proto")
	if ip == "ipv6" {
		if class, protocol = s.number("ipv6.tclass"), s.number("ipv6.nxt"); protocol == 0 {
			protocol = s.number("ipv6.hopopts.nxt")
		}
	} else if ip != "ip" {
		return fields, nil
	}
	key := slices.Concat(netip.MustParseAddr(s[ip+".src"]).AsSlice(), netip.MustParseAddr(s[ip+".dst"]).AsSlice(), []byte{byte(protocol)})
	transport := map[int64]string{6: "tcp", 17: "udp"}[protocol]
	if s["ip.flags.mf"] == "1" || s["ip.flags.mf"] == "True" || s.number("ip.frag_offset") > 0 {
		transport = ""
	}
	key = binary.BigEndian.AppendUint32(key, uint32(s.number(transport+".srcport")<<16|s.number(transport+".dstport")))
	if payload, _ = hex.DecodeString(s[transport+".payload"]); len(payload) < 3 {
		payload = nil
	}
	return ir.Fields{ir.ECN: class & 3, ir.DSCP: class >> 2, ir.Flow: int64(crc32.ChecksumIEEE(key))}, payload
}

func TestPublicCapturesAreReadAndMarkedAsTsharkSeesThem(t *testing.T) {
	testenv.Need(t, "tshark", "tshark")
	paths, _ := filepath.Glob(testenv.Path(t, "../shared/captures/*.pcap*"))
	var frames [][]byte
	for _, path := range append(paths, testenv.Path(t, "testvectors/demo.pcap")) {
		frames = append(frames, ethernetFrames(t, path)...)
	}
	d := load(t, fields, "")
	simulator, err := portrun.Target{Options: verilog.PortOptions{Width: 64}}.Build(t.Context(), d.Program)
	must(t, err)
	b, err := simulator.Bench(t.Context(), 1)
	must(t, err)
	defer b.Close()
	var read []ir.Fields
	var sent [][]byte
	b.OnArrival = func(e event.Event) { read = append(read, e.Fields) }
	b.OnFrame = func(f verilator.Frame) { sent = append(sent, f.Data) }
	b.SetSpeed(8)
	came := map[string]bool{}
	for _, data := range frames {
		b.Offer(portrun.Frame{Data: data})
		came[string(data)] = true
	}
	b.Drain()
	b.Quiet(1000, 100_000)
	must(t, b.Finish(t.Context()))

	before, payloads := tshark(t, frames), 0
	if len(read) != len(frames) || len(before) != len(frames) {
		t.Fatalf("of %d frames, the port read %d and tshark %d", len(frames), len(read), len(before))
	}
	for i, s := range before {
		want, payload := s.fields()
		if !slices.Equal(read[i][:ir.FirstOwn], want[:ir.FirstOwn]) {
			t.Fatalf("frame %d: the port read %v, and tshark shows %v in %v", i, read[i], want, s)
		}
		if payload != nil {
			if payloads++; read[i][ir.FirstOwn] != int64(payload[0])<<16|int64(payload[1])<<8|int64(payload[2]) {
				t.Fatalf("frame %d: the port read the payload %#x, and tshark shows %x", i, read[i][ir.FirstOwn], payload)
			}
		}
	}
	marked := slices.DeleteFunc(sent, func(data []byte) bool { return came[string(data)] })
	for i, s := range tshark(t, marked) {
		const good = 1
		if after, _ := s.fields(); after[ir.ECN] != 3 || s.network() == "ip" && s.number("ip.checksum.status") != good {
			t.Fatalf("marked frame %d: tshark shows %v", i, s)
		}
	}
	if t.Logf("%d frames from %d captures, %d with a payload; %d were marked", len(frames), len(paths)+1, payloads, len(marked)); len(marked) < len(frames)/4 {
		t.Error("too few were marked")
	}
}
