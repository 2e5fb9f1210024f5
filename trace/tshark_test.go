package trace_test

import (
	"bytes"
	"encoding/binary"
	"encoding/hex"
	"hash/crc32"
	"math/rand/v2"
	"net/netip"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/gopacket/gopacket/pcapgo"

	"github.com/qdc/qdc/internal/testkit/testenv"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/trace"
	"github.com/qdc/qdc/trace/frame"
)

// tshark returns what it prints of some fields of a capture, with a header.
func tshark(t *testing.T, capture []byte, fields ...string) string {
	testenv.Need(t, "tshark", "tshark")
	path := filepath.Join(t.TempDir(), "capture")
	must(t, os.WriteFile(path, capture, 0o644))
	args := []string{"-n", "-r", path, "-T", "fields", "-E", "header=y", "-o", "ip.check_checksum:TRUE", "-o", "ip.defragment:FALSE", "-o", "ipv6.defragment:FALSE"}
	for _, field := range fields {
		args = append(args, "-e", field)
	}
	var stderr bytes.Buffer
	cmd := exec.CommandContext(t.Context(), "tshark", args...)
	cmd.Stderr = &stderr
	out, err := cmd.Output()
	if err != nil {
		t.Fatalf("tshark: %v\n%s", err, &stderr)
	}
	return string(out)
}

// shown is what tshark shows of a frame. A field has a value for each header of its kind.
type shown map[string][]string

func show(t *testing.T, capture []byte) (frames []shown) {
	fields := strings.Fields(`frame.time_relative frame.len frame.protocols ip.dsfield ipv6.tclass ip.src ip.dst ipv6.src ipv6.dst
		ip.proto ip.flags.mf ip.frag_offset ip.checksum.status ipv6.nxt ipv6.hopopts.nxt ipv6.routing.nxt ipv6.dstopts.nxt ipv6.fraghdr.nxt
		tcp.srcport tcp.dstport tcp.payload udp.srcport udp.dstport udp.payload`)
	for _, line := range strings.Split(strings.TrimSuffix(tshark(t, capture, fields...), "\n"), "\n")[1:] {
		s := shown{}
		for i, cell := range strings.Split(line, "\t") {
			s[fields[i]] = strings.Split(cell, ",")
		}
		frames = append(frames, s)
	}
	return frames
}

// number returns a field's first value, or -1.
func (s shown) number(field string) int64 {
	n, err := strconv.ParseInt(s[field][0], 0, 64)
	if err != nil {
		return map[string]int64{"True": 1, "False": 0, "": -1}[s[field][0]]
	}
	return n
}

// layers returns the protocols from the outermost IP header on.
func (s shown) layers() []string {
	all := strings.Split(s["frame.protocols"][0], ":")
	if i := slices.IndexFunc(all, func(name string) bool { return name == "ip" || name == "ipv6" }); i >= 0 {
		// An IP header under PPP or MPLS is named ip until its version has been seen.
		if all[i] == "ip" && i+1 < len(all) && all[i+1] == "ipv6" && s.number("ip.dsfield") < 0 {
			i++
		}
		return all[i:]
	}
	return []string{""}
}

// trafficClass returns that of the outermost IP header, or -1.
func (s shown) trafficClass() int64 {
	if s.layers()[0] == "ipv6" {
		return s.number("ipv6.tclass")
	}
	return s.number("ip.dsfield")
}

// fields works out a whole frame's inputs from what tshark shows, by their definition.
func (s shown) fields(t *testing.T) (fields ir.Fields) {
	layers := s.layers()
	ip := layers[0]
	if ip == "" {
		return fields
	}
	protocol, fragment := s.number("ip.proto"), s.number("ip.flags.mf") > 0 || s.number("ip.frag_offset") > 0
	if ip == "ipv6" {
		protocol, fragment = s.number("ipv6.nxt"), false
		for layers = layers[1:]; len(layers) > 0 && strings.HasPrefix(layers[0], "ipv6."); layers = layers[1:] {
			next := layers[0] + ".nxt"
			protocol, fragment, s[next] = s.number(next), fragment || layers[0] == "ipv6.fraghdr", s[next][1:]
		}
	}
	key := slices.Concat(netip.MustParseAddr(s[ip+".src"][0]).AsSlice(), netip.MustParseAddr(s[ip+".dst"][0]).AsSlice(), []byte{byte(protocol)})
	ports := make([]byte, 4)
	if name := map[int64]string{6: "tcp", 17: "udp"}[protocol]; name != "" && !fragment {
		ports = slices.Concat(be16(int(s.number(name+".srcport"))), be16(int(s.number(name+".dstport"))))
		payload, err := hex.DecodeString(s[name+".payload"][0] + "000000")
		must(t, err)
		fields[rank.Slot] = int64(binary.BigEndian.Uint16(payload[rank.From:]))
	}
	fields[ir.ECN], fields[ir.DSCP], fields[ir.Flow] = s.trafficClass()&3, s.trafficClass()>>2, int64(crc32.ChecksumIEEE(append(key, ports...)))
	return fields
}

// byPoint reads a capture with a class for each code point, and the class 64 for frames without one.
func byPoint(t *testing.T, capture []byte, inputs []ir.PacketInput) ([]trace.Packet, string) {
	opts := trace.Options{Classes: 65, DSCP: trace.DSCP{}, Inputs: inputs}
	for point := range 64 {
		opts.DSCP[point] = point
	}
	packets, warnings, err := read(string(capture), opts)
	must(t, err)
	return packets, strings.Join(warnings, "\n")
}

// alone returns a pcap file of one frame, whose warnings can only be about that frame.
func alone(w written) []byte {
	c := captureFile{order: binary.LittleEndian}
	return slices.Concat(c.words(0xa1b2c3d4), c.halves(2, 4), c.words(0, 0, 65535, uint64(w.link), 0, 0, uint64(len(w.data)), uint64(w.length)), w.data)
}

func TestRandomCapturesAgreeWithTshark(t *testing.T) {
	var agreed, warned, withFields int
	for seed := range uint64(testenv.Size(3, 200)) {
		capture, frames := randomCapture(rand.New(rand.NewPCG(seed, 13)), []int{2000, 200, 200}[seed%3], seed%3 == 0)
		want := show(t, capture)
		got, _ := byPoint(t, capture, allInputs[:4])
		if len(got) != len(frames) || len(want) != len(frames) {
			t.Fatalf("seed %d: got %d packets, and tshark %d, of %d", seed, len(got), len(want), len(frames))
		}
		for i, w := range frames {
			p, s := got[i], want[i]
			fail := func(what string, warnings string) {
				t.Fatalf("seed %d, packet %d, link %d: %s: got %+v %s\ntshark shows %v\n%x", seed, i+1, w.link, what, p, warnings, s, w.data)
			}
			since, err := time.ParseDuration(s["frame.time_relative"][0] + "s")
			if err != nil || p.Time != int64(since) || int64(p.Length) != s.number("frame.len") {
				fail("the time or length differs", "")
			}
			_, warnings := byPoint(t, alone(w), nil)
			switch class, whole := s.trafficClass(), len(w.data) == w.length; {
			case warnings != "" && w.followed && (whole || class >= 0):
				fail("the warning is needless", warnings)
			case warnings != "":
				warned++
			case class >= 0 && int64(p.Class) == class>>2, class < 0 && p.Class == 64:
				agreed++
			case class < 0 && !whole:
				// tshark wants more of a header than the two bytes that hold the code point.
			default:
				fail("the DSCP differs", "")
			}
			if _, warnings := byPoint(t, alone(w), allInputs[:4]); warnings == "" && len(w.data) == w.length {
				if withFields++; p.Fields != s.fields(t) {
					fail("the fields differ", "")
				}
			}
		}
	}
	t.Logf("%d packets agree, %d on their fields too, and %d have a warning", agreed, withFields, warned)
	if agreed < 3*warned || warned < 100 || withFields < 500 {
		t.Error("the captures no longer try every case well")
	}
}

func TestTsharksExportReadsLikeTheCapture(t *testing.T) {
	capture, err := os.ReadFile(testenv.Path(t, "testvectors/demo.pcap"))
	must(t, err)
	inputs := ir.HeaderInputs()[:ir.Flow]
	want, _ := byPoint(t, capture, inputs)
	for _, fields := range [][]string{
		{"frame.time_epoch", "frame.len", "ip.dsfield.dscp", "ip.dsfield.ecn", "ipv6.tclass.dscp", "ipv6.tclass.ecn"},
		{"frame.time", "_ws.col.Length", "ip.dsfield", "ipv6.tclass"},
	} {
		if got, warnings := byPoint(t, []byte(tshark(t, capture, fields...)), inputs); warnings != "" || !slices.Equal(got, want) {
			t.Errorf("%s: the export reads differently; %s", fields, warnings)
		}
	}
}

func publicCaptures(t *testing.T) map[string][]byte {
	paths, _ := filepath.Glob(testenv.Path(t, "../shared/captures/*.pcap*"))
	if len(paths) == 0 {
		testenv.Missing(t, "captures", "the public captures are not beside the checkout")
	}
	captures := map[string][]byte{}
	for _, path := range paths {
		content, err := os.ReadFile(path)
		must(t, err)
		captures[filepath.Base(path)] = content
	}
	return captures
}

func TestPublicCapturesHaveTsharksFields(t *testing.T) {
	for name, capture := range publicCaptures(t) {
		got, _ := byPoint(t, capture, allInputs[:4])
		want := show(t, capture)
		if len(got) != len(want) {
			t.Fatalf("%s: got %d packets, want %d", name, len(got), len(want))
		}
		for i, s := range want {
			if want := s.fields(t); got[i].Fields != want {
				t.Fatalf("%s, packet %d: got %v, want %v", name, i+1, got[i].Fields, want)
			}
		}
	}
}

// checkMarks gives each Ethernet frame new marks, and has tshark look at the result.
func checkMarks(t *testing.T, frames []written) {
	inputs := slices.Clone(allInputs[:4])
	inputs[ir.ECN].Assigned, inputs[ir.DSCP].Assigned = true, true
	var capture []byte
	var want []ir.Fields
	for i, w := range frames {
		fields := frame.Parse(w.data, inputs)
		if fields[ir.Flow] == 0 {
			continue
		}
		fields[ir.ECN], fields[ir.DSCP] = (fields[ir.ECN]+1)%4, int64(i%64)
		frame.Mark(w.data, inputs, ir.Marks{uint8(fields[ir.ECN]), uint8(fields[ir.DSCP])})
		capture, want = append(capture, alone(w)[min(len(capture), 24):]...), append(want, fields)
	}
	got := show(t, capture)
	if len(got) != len(want) || len(want) < len(frames)/3 {
		t.Fatalf("tshark shows %d of the %d frames that were marked, of %d", len(got), len(want), len(frames))
	}
	for i, s := range got {
		const good = 1
		if s.layers()[0] == "ip" && s.number("ip.checksum.status") != good || s.fields(t) != want[i] {
			t.Fatalf("frame %d: want %v and a good checksum, but tshark shows %v", i+1, want[i], s)
		}
	}
}

func TestTsharkAcceptsMarkedFrames(t *testing.T) {
	f := framer{Rand: rand.New(rand.NewPCG(1, 14))}
	var frames []written
	for i := range 500 {
		built, err := frame.Build(60+i, ir.Fields{ir.Flow: int64(f.Uint32()), ir.FirstOwn: int64(i)}, allInputs)
		must(t, err)
		for _, data := range [][]byte{built, f.frame(1)} {
			frames = append(frames, written{link: 1, data: data, length: len(data)})
		}
	}
	checkMarks(t, frames)
}

func TestTsharkAcceptsMarkedPublicFrames(t *testing.T) {
	var frames []written
	for _, capture := range publicCaptures(t) {
		var next func() (written, error)
		if r, err := pcapgo.NewReader(bytes.NewReader(capture)); err == nil {
			next = func() (written, error) {
				data, info, err := r.ReadPacketData()
				return written{link: int(r.LinkType()), data: data, length: info.Length}, err
			}
		} else {
			r, err := pcapgo.NewNgReader(bytes.NewReader(capture), pcapgo.DefaultNgReaderOptions)
			must(t, err)
			next = func() (written, error) {
				data, info, err := r.ReadPacketData()
				return written{link: int(r.LinkType()), data: data, length: info.Length}, err
			}
		}
		for w, err := next(); err == nil && w.link == 1; w, err = next() {
			frames = append(frames, w)
		}
	}
	checkMarks(t, frames)
}
