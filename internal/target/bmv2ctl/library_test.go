package bmv2ctl_test

import (
	"bytes"
	"errors"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/qdc/qdc/backends/bmv2"
	"github.com/qdc/qdc/internal/target/bmv2ctl"
	"github.com/qdc/qdc/internal/target/p4sim"
	"github.com/qdc/qdc/internal/testkit/p4test"
	"github.com/qdc/qdc/p4rt"
)

// host is a user's program, with names that a whole program of ours has too. A frame's first three
// bytes are its port, its class and a sideband's value. Egress counts the fourth up.
const host = `
header front_h { bit<8> port; bit<8> class; int<8> beside; bit<8> hops; }
struct headers_t { qdc_headers_t qdc; front_h front; }
struct metadata_t { qdc_metadata_t qdc; }
parser Parse(packet_in packet, out headers_t hdr, inout metadata_t meta, inout standard_metadata_t std) {
    state start {
        QdcParse.apply(packet, hdr.qdc, meta.qdc, std);
        transition select(meta.qdc.job.role) { QDC_PLAIN: own; default: accept; }
    }
    state own { packet.extract(hdr.front); transition accept; }
}
control Ingress(inout headers_t hdr, inout metadata_t meta, inout standard_metadata_t std) {
    counter(1, CounterType.packets) lost;
    action attach(bit<9> port) { std.egress_spec = port; }
    table links { key = { hdr.front.port: exact @name("link"); } actions = { attach; } default_action = attach(511); }
    apply {
        QdcIngress.apply(hdr.qdc, meta.qdc, std);
        lost.count(0);
        links.apply();
        QdcClassify.apply(meta.qdc, std, hdr.front.class SIDEBAND);
    }
}
control Egress(inout headers_t hdr, inout metadata_t meta, inout standard_metadata_t std) {
    apply { QdcEgress.apply(hdr.qdc, meta.qdc, std); hdr.front.hops = hdr.front.hops + 1; }
}
control Deparse(packet_out packet, in headers_t hdr) { apply { QdcDeparse.apply(packet, hdr.qdc); packet.emit(hdr.front); } }
control Nothing(inout headers_t hdr, inout metadata_t meta) { apply {} }
V1Switch(Parse(), Nothing(), Ingress(), Egress(), Nothing(), Deparse()) main;
`

// startHost gives ports 1 and 2 of the host a discipline. Port 3 has none.
func startHost(t *testing.T, name, sideband string) *bench {
	library, err := bmv2.Emit(p4test.Load(t, name, "").Program, bmv2.Options{Library: true})
	must(t, err)
	b := newBench(t, library.Text+strings.Replace(host, "SIDEBAND", sideband, 1))
	var routes []p4rt.Entity
	for port := range uint64(4) {
		routes = append(routes, p4rt.Entry{
			Table: "links", Match: map[string]p4rt.Match{"link": p4rt.Exact(port)}, Action: "attach", Params: map[string]p4rt.Value{"port": p4rt.Uint(port)},
		})
	}
	_, err = b.Apply(t.Context(), routes)
	must(t, err)
	build, err := bmv2ctl.LibraryBuild(t.Context(), b)
	must(t, err)
	// The rate isn't the build's, which would give it another depth.
	setup := bmv2ctl.Setup{Discipline: name, Build: p4test.Settings(t, "rate=2Mbit/s"), Audit: true}
	plan, err := setup.Wired([]int{2, 1}).PlanLibrary(build)
	must(t, err)
	b.apply(plan)
	return b
}

func (b *bench) offerToHost(length int, front ...byte) []byte {
	frame := append(front, bytes.Repeat([]byte{byte(b.random.Uint32())}, length-len(front))...)
	b.Inject(7, bytes.Clone(frame))
	frame[3]++
	return frame
}

func TestALibraryQueuesOnTwoPortsOfAUsersProgram(t *testing.T) {
	b := startHost(t, "dsf", "")
	offered := map[string]bool{}
	for i := range 1500 {
		offered[string(b.offerToHost(60+b.random.IntN(1455), byte(1+i%3), byte(b.random.IntN(6)), 0, 0))] = true
		b.wait(time.Duration(b.random.ExpFloat64() * 700e3))
	}
	fates := b.settle()
	left := map[int]int64{}
	for _, d := range b.out {
		if left[d.port]++; !offered[string(d.frame)] || d.port != int(d.frame[0]) {
			t.Fatalf("port %d sent %x", d.port, d.frame)
		}
	}
	_, err := b.live.Read(t.Context(), 1)
	must(t, err)
	for link, port := range []int{2, 1} {
		if a := b.audits[link]; a.Failed() || a.Events != 500 || a.Summary.Total().Dropped == 0 || a.Summary.Total().Sent != left[port] {
			t.Errorf("port %d sent %d frames; its audit: %+v", port, left[port], a)
		}
	}
	seen, err := b.Counter(t.Context(), "lost")
	must(t, err)
	routes, err := b.Entries(t.Context(), "links")
	must(t, err)
	if left[3] != 500 || seen[0].Packets != 1500 || len(routes) != 4 || fates.Classes[3]["sent"] <= fates.Classes[2]["sent"] {
		t.Errorf("port 3 sent %d frames, the host saw %d and has %d routes; the fates: %+v", left[3], seen[0].Packets, len(routes), fates)
	}
	if stored, err := bmv2ctl.Stored(t.Context(), b); err != nil || !stored.Options.Library || len(stored.Links) != 2 {
		t.Errorf("the switch keeps %+v, with the error %v", stored, err)
	}
}

func TestALibraryTakesASidebandFromTheUsersProgram(t *testing.T) {
	b := startHost(t, p4test.Source(t, `discipline ranked
packet { rank: signed count<8> from sideband }
queue waiting: packet by rank
default depth = 16
on arrive(p) { p.ecn = 3; waiting.push(p) }
on serve { if !waiting.empty { send waiting.pop() } }`), ", hdr.front.beside")
	ahead := b.offerToHost(900, 2, 0, 9, 0)
	b.wait(time.Millisecond)
	five, minusTwo, one := b.offerToHost(900, 2, 0, 5, 0), b.offerToHost(900, 2, 0, 0xfe, 0), b.offerToHost(900, 2, 0, 1, 0)
	b.settle()
	b.wantOut([][]byte{ahead, minusTwo, one, five})
}

func TestOnlyTheControllerCanCommandALibrary(t *testing.T) {
	b := startHost(t, "fifo", "")
	forged := append([]byte(bmv2.Signature), make([]byte, 100)...)
	b.Inject(1, forged)
	b.Inject(bmv2.CPUPort, []byte("\x03 is the port of the user's own packet-out"))
	b.wait(time.Millisecond)
	if seen, err := b.Counter(t.Context(), "lost"); err != nil || seen[0].Packets != 2 || len(b.out) != 1 {
		t.Errorf("the host saw %v and sent %d frames, with the error %v", seen, len(b.out), err)
	}
}

func TestAnotherBuildOrNoLibraryIsRefused(t *testing.T) {
	build, err := bmv2ctl.LibraryBuild(t.Context(), startHost(t, "fifo", ""))
	must(t, err)
	if _, err := (bmv2ctl.Setup{Discipline: "dsf"}).Wired([]int{1}).PlanLibrary(build); err == nil || !strings.Contains(err.Error(), "build it again") {
		t.Errorf("got the error %v", err)
	}
	if _, err := bmv2ctl.LibraryBuild(t.Context(), start(t, "fifo", "")); !errors.Is(err, bmv2ctl.ErrNoLibrary) {
		t.Errorf("got the error %v", err)
	}
}

func TestEveryNameOfALibraryHasThePrefix(t *testing.T) {
	declared := regexp.MustCompile(`(?m)^(?:const \S+|typedef \S+|header|struct|parser|control| *action| *table| *(?:register|counter)\W.*\)) (\w+)`)
	for _, name := range []string{"fq_codel", "pie", "pifo"} {
		library, err := bmv2.Emit(p4test.Load(t, name, "").Program, bmv2.Options{Library: true, CPUPort: 64})
		must(t, err)
		_, err = p4sim.NewV1Switch(library.Text+strings.Replace(host, "SIDEBAND", "", 1), 64)
		must(t, err)
		names := declared.FindAllStringSubmatch(library.Text, -1)
		for _, m := range names {
			if !strings.HasPrefix(strings.ToLower(m[1]), "qdc") {
				t.Errorf("%s declares %s", name, m[1])
			}
		}
		if len(names) < 100 || !strings.Contains(library.Text, "QDC_CPU_PORT = 64;") {
			t.Errorf("%s has %d names, or the wrong CPU port", name, len(names))
		}
	}
}
