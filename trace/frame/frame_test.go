package frame_test

import (
	"bytes"
	"encoding/hex"
	"fmt"
	"hash/crc32"
	"log"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/trace/frame"
)

var (
	rank   = ir.PacketInput{Decl: ir.Decl{Name: "rank"}, Slot: ir.FirstOwn, Range: ir.Unsigned(24), Source: ir.FromPayload, From: 1, To: 4}
	inputs = append(ir.HeaderInputs(), rank)
)

func unhex(text string) []byte {
	data, err := hex.DecodeString(strings.ReplaceAll(text, " ", ""))
	if err != nil {
		panic(err)
	}
	return data
}

// The parts of frames. Each IP header has DSCP 46 and ECN 1.
const (
	macs    = "020000000002 020000000001 "
	hosts4  = "0a000001 0a000002 "
	hosts6  = "20010db8000000000000000000000001 20010db8000000000000000000000002 "
	ports   = "1234 0050 "
	noPorts = "00000000"
	udp     = ports + "000c 0000 "
	tcp     = ports + "00000000 00000000 6010 0000 0000 0000 01010101 "
	payload = "aa010203 "
)

func ipv4(fragment, protocol string) string {
	return "0800 45b9 0000 0000" + fragment + "40" + protocol + "0000" + hosts4
}
func ipv6(next string) string { return "86dd 6b91 2345 0000" + next + "40" + hosts6 }

var cases = []struct {
	name, frame string
	key         string // what is hashed; empty without IP
	rank        int64
}{
	{"UDP", ipv4("4000", "11") + udp + payload, hosts4 + "11" + ports, 0x010203},
	{"TCP with options", ipv4("0000", "06") + tcp + payload, hosts4 + "06" + ports, 0x010203},
	{"IPv4 options", "0800 46b9 0000 0000 0000 4011 0000" + hosts4 + "01010100" + udp + payload, hosts4 + "11" + ports, 0x010203},
	{"two tags", "88a8 0001 9100 0002" + ipv4("0000", "11") + udp + payload, hosts4 + "11" + ports, 0x010203},
	{"three tags", "88a8 0001 8100 0002 8100 0003" + ipv4("0000", "11") + udp + payload, "", 0},
	{"first fragment", ipv4("2000", "11") + udp + payload, hosts4 + "11" + noPorts, 0},
	{"last fragment", ipv4("0001", "11") + udp + payload, hosts4 + "11" + noPorts, 0},
	{"ICMP", ipv4("0000", "01") + udp + payload, hosts4 + "01" + noPorts, 0},
	{"short payload", ipv4("0000", "11") + udp + "aa0102", hosts4 + "11" + ports, 0x010200},
	{"only the ports", ipv4("0000", "06") + ports, hosts4 + "06" + ports, 0},
	{"cut in the ports", ipv4("0000", "06") + "123400", hosts4 + "06" + noPorts, 0},
	{"TCP offset below 5", ipv4("0000", "06") + strings.Replace(tcp, "6010", "4010", 1) + payload, hosts4 + "06" + ports, 0},
	{"cut in IPv4's options", "0800 46b9 0000 0000 0000 4011 0000" + hosts4 + "010101", "", 0},
	{"IHL below 5", "0800 44b9 0000 0000 0000 4011 0000" + hosts4 + udp, "", 0},
	{"the wrong version", "0800" + ipv6("11")[4:] + udp, "", 0},
	{"ARP", "0806" + ipv4("0000", "11")[4:] + udp, "", 0},
	{"IPv6", ipv6("06") + tcp + payload, hosts6 + "06" + ports, 0x010203},
	{"cut in IPv6", ipv6("06")[:60], "", 0},
	{"two extensions", ipv6("00") + "2b00 000000000000 1101 000000000000 0000000000000000" + udp + payload, hosts6 + "11" + ports, 0x010203},
	{"three extensions", ipv6("00") + "2b00 000000000000 3c00 000000000000 1100 000000000000" + udp + payload, hosts6 + "3c" + noPorts, 0},
	{"IPv6 fragment", ipv6("2c") + "1100 0001 00000007" + udp + payload, hosts6 + "11" + noPorts, 0},
	{"cut in an extension", ipv6("3c") + "1100 0000000000", hosts6 + "3c" + noPorts, 0},
	{"cut late in an extension", ipv6("3c") + "1101 000000000000 00", hosts6 + "11" + noPorts, 0},
}

func TestParse(t *testing.T) {
	for _, c := range cases {
		var want ir.Fields
		if c.key != "" {
			want = ir.Fields{ir.ECN: 1, ir.DSCP: 46, ir.Flow: int64(crc32.ChecksumIEEE(unhex(c.key))), ir.FirstOwn: c.rank}
		}
		if got := frame.Parse(unhex(macs+c.frame), inputs); got != want {
			t.Errorf("%s: got %v, want %v", c.name, got, want)
		}
	}
}

// Every frame is also tried at every shorter length.
func TestMarkChangesOnlyTheMarks(t *testing.T) {
	assigned := ir.HeaderInputs()
	assigned[ir.ECN].Assigned = true
	for _, c := range cases {
		for whole := unhex(macs + c.frame); len(whole) > 0; whole = whole[:len(whole)-1] {
			data, want := bytes.Clone(whole), frame.Parse(whole, inputs)
			if frame.Mark(data, assigned, ir.Marks{ir.ECN: 1, ir.DSCP: 9}); !bytes.Equal(data, whole) {
				t.Fatalf("%s: the same ECN changed %x to %x", c.name, whole, data)
			}
			if want[ir.ECN] != 0 {
				want[ir.ECN] = 3
			}
			frame.Mark(data, assigned, ir.Marks{ir.ECN: 3})
			if got := frame.Parse(data, inputs); got != want || want[ir.ECN] == 0 && !bytes.Equal(data, whole) {
				t.Fatalf("%s: %x became %x", c.name, whole, data)
			}
		}
	}
}

func TestBuiltFramesCarryTheirFields(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for range 2000 {
		want := ir.Fields{random.Int64N(4), random.Int64N(64), int64(random.Uint32() >> random.IntN(33)), random.Int64N(1 << 24)}
		length := frame.Reach(inputs) + random.IntN(100)
		data, err := frame.Build(length, want, inputs)
		if got := frame.Parse(data, inputs); err != nil || got != want || len(data) != length {
			t.Fatalf("got %v in %d bytes, %v; want %v in %d", got, len(data), err, want, length)
		}
	}
	if _, err := frame.Build(45, ir.Fields{ir.FirstOwn: 1}, inputs); err == nil || !strings.Contains(err.Error(), "rank = 1") {
		t.Errorf("in too short a frame, got the error %v", err)
	}
}

func Example() {
	inputs := ir.HeaderInputs()
	inputs[ir.ECN].Assigned = true
	data, err := frame.Build(64, ir.Fields{ir.Flow: 7, ir.ECN: 2, ir.DSCP: 46}, inputs)
	if err != nil {
		log.Fatal(err)
	}
	frame.Mark(data, inputs, ir.Marks{ir.ECN: 3})
	fields := frame.Parse(data, inputs)
	fmt.Println(fields[ir.Flow], fields[ir.ECN], fields[ir.DSCP])
	// Output: 7 3 46
}
