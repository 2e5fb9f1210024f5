package trace_test

import (
	"encoding/binary"
	"encoding/hex"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/gopacket/gopacket"
	"github.com/gopacket/gopacket/layers"
	"github.com/gopacket/gopacket/pcapgo"

	"github.com/qdc/qdc/internal/testkit/testenv"
	"github.com/qdc/qdc/trace"
)

func asPcap(t testing.TB, packets []trace.Packet, marking trace.DSCP) string {
	var b strings.Builder
	w, err := trace.NewPcapWriter(&b, marking)
	must(t, err)
	must(t, trace.Copy(w, trace.FromSlice(packets)))
	return b.String()
}

func unhex(t testing.TB, text string) []byte {
	data, err := hex.DecodeString(strings.ReplaceAll(text, " ", ""))
	must(t, err)
	return data
}

// The starts of frames. The IP headers have DSCP 46, and IPv4's has the length 0 of offload.
const (
	macs = "020000000002 020000000001 "
	ipv4 = " 45b8 0000"
	ipv6 = " 6b80 0000"
)

var framings = []struct {
	name  string
	link  layers.LinkType
	frame string
	class int
}{
	{"Ethernet", layers.LinkTypeEthernet, macs + "0800" + ipv4, 0},
	{"ECN bits", layers.LinkTypeEthernet, macs + "0800 45bb", 0},
	{"unmarked", layers.LinkTypeEthernet, macs + "0800 4500", 2},
	{"IPv6", layers.LinkTypeEthernet, macs + "86dd" + ipv6, 0},
	{"two tags", layers.LinkTypeEthernet, macs + "88a8 0001 8100 0002 0800" + ipv4, 0},
	{"MPLS", layers.LinkTypeEthernet, macs + "8847 00001040 00002140" + ipv4, 0},
	{"PPPoE", layers.LinkTypeEthernet, macs + "8864 1100 0001 0000 0057" + ipv6, 0},
	{"ARP", layers.LinkTypeEthernet, macs + "0806" + ipv4, 2},
	{"cut before the DSCP", layers.LinkTypeEthernet, macs + "0800 45", 2},
	{"cut in a tag", layers.LinkTypeEthernet, macs + "8100 00", 2},
	{"cooked", layers.LinkTypeLinuxSLL, "0000 0001 0006 0200000000010000 0800" + ipv4, 0},
	{"cooked 2", layers.LinkTypeLinuxSLL2, "86dd 0000 00000001 0001 00 06 0200000000010000" + ipv6, 0},
	{"raw", layers.LinkTypeRaw, ipv4, 0},
	{"loopback", layers.LinkTypeNull, "02000000" + ipv4, 0},
	{"PPP", layers.LinkTypePPP, "ff03 0021" + ipv4, 0},
}

// One pcapng file has every framing, each on an interface of its own. Its lengths are
// beyond 16 bits and far beyond what was captured.
func TestFramings(t *testing.T) {
	var file strings.Builder
	w, err := pcapgo.NewNgWriter(&file, layers.LinkTypeEthernet)
	must(t, err)
	for i, f := range framings {
		id, err := w.AddInterface(pcapgo.NgInterface{LinkType: f.link, TimestampResolution: 9})
		must(t, err)
		data := unhex(t, f.frame)
		info := gopacket.CaptureInfo{Timestamp: time.Unix(1e9+int64(i)*3e7, int64(i)), InterfaceIndex: id, CaptureLength: len(data), Length: 80000 + i}
		must(t, w.WritePacket(info, data))
	}
	must(t, w.Flush())
	for _, content := range []string{file.String(), gzipped(t, file.String())} {
		got, warnings, err := read(content, trace.Options{Classes: 3})
		if err != nil || len(warnings) != 1 || !strings.Contains(warnings[0], "captured bytes, which puts 2 packets") || len(got) != len(framings) {
			t.Fatalf("got %d packets, %q, %v", len(got), warnings, err)
		}
		for i, f := range framings {
			if want := (trace.Packet{Time: int64(i) * (3e16 + 1), Length: 80000 + i, Class: f.class}); got[i] != want {
				t.Errorf("%s: got %+v, want %+v", f.name, got[i], want)
			}
		}
	}
}

func TestBigEndianNanoseconds(t *testing.T) {
	file := unhex(t, "a1b23c4d 00020004 00000000 00000000 00040000 00000065"+
		"00000005 00000001 00000004 00000040"+ipv4+"00000006 00000003 00000004 00000080 45000000")
	got, _, err := read(string(file), trace.Options{})
	if want := []trace.Packet{{Length: 64}, {Time: 1e9 + 2, Length: 128, Class: 1}}; err != nil || !slices.Equal(got, want) {
		t.Errorf("got %v, %v; want %v", got, err, want)
	}
}

func TestBinaryTimeResolution(t *testing.T) {
	packet := func(time string) string {
		return "06000000 24000000 00000000 00000000" + time + "04000000 40000000" + ipv4 + "24000000"
	}
	file := unhex(t, "0a0d0d0a 1c000000 4d3c2b1a 01000000 ffffffffffffffff 1c000000"+
		"01000000 20000000 65000000 00000000 09000100 94000000 00000000 20000000"+ // units of 2^-20 s
		packet("00001000")+packet("00001800"))
	if got, _, err := read(string(file), trace.Options{}); err != nil || len(got) != 2 || got[1].Time != 5e8 {
		t.Errorf("got %v, %v; want a second packet at 0.5 s", got, err)
	}
}

func TestPcapRoundTrip(t *testing.T) {
	marking, err := trace.Marking(64)
	must(t, err)
	var want []trace.Packet
	for class := range 64 {
		want = append(want, trace.Packet{Time: int64(class) * 1_000_000_007, Length: 16 + class*class*20, Class: class})
	}
	parsed, err := trace.ParseDSCP(marking.String())
	must(t, err)
	if got, _, err := read(asPcap(t, want, marking), trace.Options{Classes: 64, DSCP: parsed}); err != nil || !slices.Equal(got, want) {
		t.Errorf("got %v, %v; want %v", got, err, want)
	}
}

func TestTimeThatStepsBack(t *testing.T) {
	var packets []trace.Packet
	for _, ns := range []int64{100, 50, 300, 200, 299, 400} {
		packets = append(packets, trace.Packet{Time: ns, Length: 64})
	}
	got, warnings, err := read(asPcap(t, packets, nil), trace.Options{})
	must(t, err)
	for i, want := range []int64{0, 0, 200, 200, 200, 300} {
		if got[i].Time != want {
			t.Errorf("packet %d: got the time %d, want %d", i, got[i].Time, want)
		}
	}
	if len(warnings) != 1 || !strings.Contains(warnings[0], "3 packets (the first is number 2)") {
		t.Errorf("got the warnings %q", warnings)
	}
}

func TestCutShort(t *testing.T) {
	whole := asPcap(t, []trace.Packet{{Length: 64}, {Length: 64}}, nil)
	const record = 16 + 42
	for cut := 1; cut < record; cut++ {
		got, warnings, err := read(whole[:len(whole)-cut], trace.Options{})
		if err != nil || len(got) != 1 || len(warnings) != 1 || !strings.Contains(warnings[0], "t: packet 2: the capture is cut short") {
			t.Errorf("%d bytes short: got %d packets, %q, %v", cut, len(got), warnings, err)
		}
	}
	if _, _, err := read(whole[:10], trace.Options{}); err == nil || !strings.Contains(err.Error(), "header") {
		t.Errorf("cut in the header: got the error %v", err)
	}
}

func FuzzCapture(f *testing.F) {
	pcap := asPcap(f, []trace.Packet{{Length: 64}, {Time: 5000, Length: 1500}}, nil)
	f.Add(pcap)
	f.Add(gzipped(f, pcap))
	for _, c := range framings {
		var file strings.Builder
		w, err := pcapgo.NewNgWriter(&file, c.link)
		must(f, err)
		frame := unhex(f, c.frame)
		must(f, w.WritePacket(gopacket.CaptureInfo{Timestamp: time.Unix(1, 0), CaptureLength: len(frame), Length: 100}, frame))
		must(f, w.Flush())
		f.Add(file.String())
	}
	fuzzReader(f)
}

func TestDamagedRecord(t *testing.T) {
	file := []byte(asPcap(t, []trace.Packet{{Length: 64}}, nil))
	binary.LittleEndian.PutUint32(file[24+8:], 1<<31)
	if _, _, err := read(string(file), trace.Options{}); err == nil || !strings.HasPrefix(err.Error(), "t: packet 1: ") {
		t.Errorf("got the error %v", err)
	}
}

func TestUnknownLinkType(t *testing.T) {
	file := []byte(asPcap(t, []trace.Packet{{Length: 64}}, nil))
	file[20] = 147
	got, warnings, err := read(string(file), trace.Options{Classes: 3})
	if err != nil || len(got) != 1 || got[0].Class != 2 || len(warnings) != 1 || !strings.Contains(warnings[0], "link type 147") {
		t.Errorf("got %v, %q, %v", got, warnings, err)
	}
}

func TestParseDSCP(t *testing.T) {
	got, err := trace.ParseDSCP("ef=0, AF21 = 1,cs3=1,0x0a=2,08=2")
	if want := (trace.DSCP{46: 0, 18: 1, 24: 1, 10: 2, 8: 2}); err != nil || !maps.Equal(got, want) {
		t.Errorf("got %v, %v; want %v", got, err, want)
	}
	for _, bad := range []string{"64=0", "46", "46=-1", "AF14=0", "x=1", "46=0,EF=1"} {
		if _, err := trace.ParseDSCP(bad); err == nil {
			t.Errorf("%q is accepted", bad)
		}
	}
	if _, _, err := got.Table(2); err == nil || !strings.Contains(err.Error(), "8=2: got class 2") {
		t.Errorf("with two classes: got the error %v", err)
	}
}

// The counts are tshark's.
func TestCaptures(t *testing.T) {
	const public = "../shared/captures/"
	for name, want := range map[string]struct {
		packets, bytes int
		marked         [3]int // with DSCP 46, 18 and 24, if that is known
	}{
		"testvectors/demo.pcap":             {6212, 7050873, [3]int{1453, 1105, 0}},
		public + "ssh_kex_mlkem.pcap":       {3763, 404565, [3]int{1877, 1870, 0}},
		public + "timestamp.pcap":           {packets: 878, bytes: 1057964},
		public + "kerberos_tso.pcapng":      {packets: 314, bytes: 74681},
		public + "vlan-collisions.pcap":     {packets: 42, bytes: 18429},
		public + "ipv6.pcap":                {packets: 136, bytes: 16479},
		public + "linux_dlt_sll2.pcap":      {packets: 6, bytes: 552},
		public + "sll.pcap":                 {518, 451558, [3]int{0, 0, 325}},
		public + "raw_ip.pcap":              {packets: 100, bytes: 31018},
		public + "many_interfaces-1.pcapng": {packets: 64, bytes: 15954},
		public + "nanosecs_big_endian.pcap": {packets: 10, bytes: 2198},
		public + "tcp-handshake-nano.pcap":  {packets: 3, bytes: 220},
		public + "802.1ad_QinQ.pcap":        {packets: 2, bytes: 128},
		public + "bigtcp-ipv4.pcap":         {packets: 1, bytes: 80066},
	} {
		t.Run(filepath.Base(name), func(t *testing.T) {
			path := testenv.Path(t, name)
			if _, err := os.Stat(path); err != nil && strings.HasPrefix(name, public) {
				testenv.Missing(t, "captures", "the public captures are not beside the checkout")
			}
			f, err := trace.Open(path, trace.Options{DSCP: trace.DSCP{46: 0, 18: 1, 24: 2}})
			must(t, err)
			defer f.Close()
			packets, err := trace.ReadAll(f)
			must(t, err)
			bytes, classes := 0, [4]int{}
			for _, p := range packets {
				bytes += p.Length
				classes[p.Class]++
			}
			if len(packets) != want.packets || bytes != want.bytes || want.marked != [3]int{} && [3]int(classes[:3]) != want.marked {
				t.Errorf("got %d packets, %d bytes and the classes %v; want %v", len(packets), bytes, classes, want)
			}
			if done, total := f.Progress(); done != total || total == 0 {
				t.Errorf("at the end, the progress is %d of %d", done, total)
			}
		})
	}
}
