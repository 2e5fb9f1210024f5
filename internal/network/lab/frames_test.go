package lab_test

import (
	"bytes"
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/gopacket/gopacket"
	"github.com/gopacket/gopacket/layers"
	"github.com/gopacket/gopacket/pcapgo"

	"github.com/qdc/qdc/internal/base/tool"
	"github.com/qdc/qdc/internal/network/lab"
	"github.com/qdc/qdc/internal/network/softswitch"
	"github.com/qdc/qdc/internal/target/bmv2ctl"
	"github.com/qdc/qdc/internal/target/bmv2run"
	"github.com/qdc/qdc/internal/testkit/p4test"
	"github.com/qdc/qdc/internal/testkit/testenv"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/p4rt"
	"github.com/qdc/qdc/trace/frame"
)

// wiredSwitch runs bmv2 with its ports 1 and 2 wired to the interfaces end1 and end2.
const wiredSwitch = `set -e
sysctl -qw net.ipv6.conf.default.disable_ipv6=1 || true
for n in 1 2; do
    ip link add port$n mtu 2100 type veth peer name end$n mtu 2100
    for side in port end; do
        ethtool -K $side$n rx off tx off sg off tso off gso off gro off >/dev/null
        ip link set $side$n up
    done
done
exec simple_switch_grpc --no-p4 -i 1@port1 -i 2@port2 -- --grpc-server-addr "$1" --cpu-port 255`

// remark sends frames through Remarker on a real bmv2. It checks the fields that the switch
// reports of each, and the bytes that leave, and returns those.
func remark(t *testing.T, frames [][]byte) (left [][]byte) {
	testenv.Slow(t, "bmv2")
	needLab(t, lab.BMv2)
	ctx, cancel := context.WithCancel(t.Context())
	address := "unix:" + filepath.Join(t.TempDir(), "s")
	cmd, err := lab.Isolated(ctx, "sh", "-c", wiredSwitch, "-", address)
	must(t, err)
	exited, err := tool.StartTied(cmd)
	must(t, err)
	defer func() { cancel(); <-exited }()
	setup := bmv2ctl.Setup{Discipline: p4test.Source(t, p4test.Remarker), Build: p4test.Settings(t, "rate=1Gbit/s"), Ports: []int{1, 2}, Audit: true}
	remote, _, err := bmv2run.Load(ctx, p4rt.Config{Address: address, Patience: time.Minute}, setup.Wired([]int{2}))
	must(t, err)
	defer remote.Close()
	ends, err := softswitch.OpenPorts(fmt.Sprintf("/proc/%d/ns/net", cmd.Process.Pid), false, "end1", "end2")
	must(t, err)
	defer ends[0].Close()
	defer ends[1].Close()

	inputs, buffer := remote.Plan.Program.IR.Fields, make([]byte, 4096)
	remote.OnRecord = p4test.CheckFields(t, inputs, frames, remote.OnRecord)
	for batch := range slices.Chunk(frames, 24) {
		for _, data := range batch {
			must(t, ends[0].Send(data))
		}
		for deadline, i := time.Now().Add(10*time.Second), 0; i < len(batch); {
			data, err := ends[1].Receive(buffer)
			switch must(t, err); {
			case data == nil && time.Now().After(deadline):
				t.Fatalf("the frame %x never left", batch[i])
			case data == nil:
				must(t, remote.Listen(ctx, time.Millisecond))
			case !bytes.Equal(data, p4test.Remarked(inputs, batch[i])):
				t.Fatalf("the frame\n%x left as\n%x, want\n%x", batch[i], data, p4test.Remarked(inputs, batch[i]))
			default:
				left, i = append(left, bytes.Clone(data)), i+1
			}
		}
	}
	_, err = remote.Read(ctx, 0)
	if must(t, err); remote.Audits[0].Failed() || remote.Audits[0].Decisions != int64(len(frames)) {
		t.Errorf("of %d frames, the audit has %+v", len(frames), remote.Audits[0])
	}
	return left
}

func TestBMv2ReadsAndMarksOddFrames(t *testing.T) {
	// Linux itself drops a frame that ends just after a VLAN tag.
	remark(t, slices.DeleteFunc(p4test.OddFrames(testenv.Size(3000, 50_000)), func(data []byte) bool { return len(data) < 22 }))
}

func TestTsharkAcceptsBMv2sMarksOnThePublicCaptures(t *testing.T) {
	testenv.Need(t, "tshark", "tshark")
	frames := p4test.PublicFrames(t, 2047)
	var capture bytes.Buffer
	file := pcapgo.NewWriter(&capture)
	must(t, file.WriteFileHeader(4096, layers.LinkTypeEthernet))
	var want []int64 // each marked frame's traffic class
	for i, data := range remark(t, frames) {
		if !bytes.Equal(data, frames[i]) {
			must(t, file.WritePacket(gopacket.CaptureInfo{CaptureLength: len(data), Length: len(data)}, data))
			fields := frame.Parse(data, nil)
			want = append(want, fields[ir.DSCP]<<2|fields[ir.ECN])
		}
	}
	path := filepath.Join(t.TempDir(), "marked.pcap")
	must(t, os.WriteFile(path, capture.Bytes(), 0o644))
	out, err := exec.CommandContext(t.Context(), "tshark", "-n", "-r", path, "-o", "ip.check_checksum:TRUE",
		"-T", "fields", "-E", "occurrence=f", "-e", "ip.checksum.status", "-e", "ip.dsfield", "-e", "ipv6.tclass").Output()
	must(t, err)
	lines := strings.Split(strings.TrimSuffix(string(out), "\n"), "\n")
	if len(lines) != len(want) || len(want) < len(frames)/2 {
		t.Fatalf("tshark shows %d of the %d frames that were marked, of %d", len(lines), len(want), len(frames))
	}
	for i, line := range lines {
		if !strings.HasPrefix(line, fmt.Sprintf("1\t0x%02x\t", want[i])) && line != fmt.Sprintf("\t\t0x%08x", want[i]) {
			t.Fatalf("marked frame %d: tshark shows %q, want a good checksum and the class %#x", i+1, line, want[i])
		}
	}
	t.Logf("%d frames, of which %d were marked", len(frames), len(want))
}
