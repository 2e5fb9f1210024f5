package portrun_test

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/qdc/qdc/backends/verilog"
	"github.com/qdc/qdc/disciplines"
	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/internal/check/signoff"
	"github.com/qdc/qdc/internal/target/portrun"
	"github.com/qdc/qdc/internal/testkit/p4test"
	"github.com/qdc/qdc/internal/testkit/testenv"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/verify"
)

var must = p4test.Must

const fields = "testdata/fields.qd"

func load(t *testing.T, name, settings string) *lang.Discipline {
	testenv.Need(t, "verilator", "verilator")
	return p4test.Load(t, name, settings)
}

func search(t *testing.T, d *lang.Discipline, target portrun.Target, packets int) (*signoff.Session, *signoff.Check) {
	s := &signoff.Session{Discipline: d, Targets: []event.Target{target}}
	c, err := s.Search(t.Context(), 1, packets)
	must(t, err)
	return s, c
}

func passes(t *testing.T, d *lang.Discipline, opts verilog.PortOptions, packets int) {
	if _, c := search(t, d, portrun.Target{Options: opts}, packets); c.Failed() {
		t.Error(c.Failure())
	} else if c.Decisions < int64(packets/10) {
		t.Errorf("only %d decisions were audited", c.Decisions)
	}
}

func TestEveryFieldAndOption(t *testing.T) {
	nic := verilog.PortOptions{
		Width: 512, ExternalStore: true, UserBits: 70, IDBits: 9, DestBits: 2, BusClock: true,
		FromUser: map[string]verilog.BitRange{"class": {High: 3, Low: 1}, "start": {High: 69, Low: 50}},
	}
	cases := []verilog.PortOptions{{Width: 64}, nic}
	if testenv.Soak() {
		cases = append(cases, verilog.PortOptions{Width: 128, ExternalStore: true}, verilog.PortOptions{Width: 256, Pages: 40, IDBits: 1})
	}
	for _, opts := range cases {
		t.Run(fmt.Sprint(opts.Width), func(t *testing.T) {
			t.Parallel()
			passes(t, load(t, fields, ""), opts, testenv.Size(4000, 100_000))
		})
	}
}

func TestTheLibrary(t *testing.T) {
	if !testenv.Soak() {
		t.Skip("it builds four ports for each discipline, so it is left to the soak")
	}
	for i, name := range disciplines.Names() {
		for _, width := range []int{64 << (i % 2), 256 << (i % 2)} {
			for _, external := range []bool{false, true} {
				t.Run(fmt.Sprintf("%s/%d/external=%t", name, width, external), func(t *testing.T) {
					t.Parallel()
					passes(t, load(t, name, ""), verilog.PortOptions{Width: width, ExternalStore: external}, 20_000)
				})
			}
		}
	}
}

func TestAPortGivesNoResultOfItsOwn(t *testing.T) {
	d := load(t, fields, "")
	_, err := verify.Run(t.Context(), verify.Job{Discipline: d, Trace: p4test.Traffic(t, d, 10)}, portrun.Target{Options: verilog.PortOptions{Width: 64}})
	if err == nil || !strings.Contains(err.Error(), "keeps its own time") {
		t.Errorf("got the error %v", err)
	}
}

// replacing returns an edit of a part's text. Its pairs are what must be there, and what takes its place.
func replacing(t *testing.T, part string, pairs ...string) func(*verilog.Port) {
	return func(p *verilog.Port) {
		file := strings.TrimSuffix(p.Name, "port") + part + ".v"
		for pair := range slices.Chunk(pairs, 2) {
			if !bytes.Contains(p.Files()[file], []byte(pair[0])) {
				t.Fatalf("%s doesn't have %q", file, pair[0])
			}
			p.Files()[file] = bytes.ReplaceAll(p.Files()[file], []byte(pair[0]), []byte(pair[1]))
		}
	}
}

// fault is a port with one of its safeguards taken out.
type fault struct {
	name, discipline, settings string
	options                    verilog.PortOptions
	part                       string
	edits                      []string
	want                       string
}

const smallFIFO = "buffer=20000B mtu=1518B"

var faults = []fault{
	{
		"a commit holds the core for all of a table", "codel", "limit=100 mtu=1518B", verilog.PortOptions{},
		"parameters", []string{"{!banked_word_i, banked_word_i", "{1'b1, banked_word_i"}, "the input stalled for",
	},
	{
		"frames come between the words of a commit", "dsf", "depth=200", verilog.PortOptions{},
		"events", []string{"frozen_q <= set_more_i", "frozen_q <= 1'b0"}, "some words of a commit and not others",
	},
	{
		"an access waits for a core that the sink blocks", "fifo", smallFIFO, verilog.PortOptions{},
		"registers", []string{"impatient_q <= 1'b1", "impatient_q <= 1'b0"}, "cycles, and the limit is",
	},
	{
		"the virtual queue drains in a pause", "fifo", smallFIFO, verilog.PortOptions{},
		"events", []string{"stop = hold_i || ", "stop = ", "event_hold_o = 1'b0", "event_hold_o = hold_i"}, "broken promise",
	},
	{"the memory is too small by default", "codel", "mtu=1518B", verilog.PortOptions{Pages: 2002}, "", nil, "gave no warning"},
	{"a small memory draws no warning", "priority", "", verilog.PortOptions{Pages: 1024}, "", nil, "gave no warning"},
	{
		"a parameter that is built in takes a write", "qlbp", "limit=50", verilog.PortOptions{},
		"parameters", []string{"word_fits_o <= ", "word_fits_o <= least_q == most_q || "}, "to param_cutoff is refused: false",
	},
	{
		"any mtu is taken", "fifo", smallFIFO, verilog.PortOptions{},
		"parameters", []string{"written_q <= most_q", "(written_q <= most_q || word_i == 1)"}, "to param_mtu is refused: false",
	},
	{
		"the layout is the same in every build", "fifo", smallFIFO, verilog.PortOptions{},
		"registers", []string{"narrow_q <= LAYOUT;", "narrow_q <= IDENTITY;"}, "layout reads",
	},
	{
		"four frames in the pipeline hold the link", "fifo", smallFIFO, verilog.PortOptions{Width: 512},
		"frames", []string{"CROWD = SENDS / 2", "CROWD = 4"}, "held itself back",
	},
	{
		"only a crowd of frames holds the link", "dsf", "depth=200", verilog.PortOptions{},
		"transmitter", []string{"lagging_q || crowded_i || has_lagged_q && backed_up_i", "crowded_i"}, "were decided and wait",
	},
	{
		"a frame that failed to be read is sent", "fifo", smallFIFO, verilog.PortOptions{ExternalStore: true},
		"transmitter", []string{"out_i && !out_failed_i", "out_i"}, "came out",
	},
	{
		"a frame that failed to be written is queued", "fifo", smallFIFO, verilog.PortOptions{ExternalStore: true},
		"frames", []string{"head_refused || write_failed_i", "head_refused"}, "not stored whole",
	},
}

func TestEachFaultIsFound(t *testing.T) {
	for _, f := range faults[:testenv.Size(1, len(faults))] {
		t.Run(f.name, func(t *testing.T) {
			t.Parallel()
			target := portrun.Target{Options: f.options, Edit: replacing(t, f.part, f.edits...)}
			if f.part == "" {
				target.Edit = func(p *verilog.Port) { p.Warnings = nil }
			}
			if _, c := search(t, load(t, f.discipline, f.settings), target, 20_000); !strings.Contains(c.Failure(), f.want) {
				t.Errorf("got the failure %q, want %q", c.Failure(), f.want)
			}
		})
	}
}

func TestAFailureIsShrunkAndSaved(t *testing.T) {
	if !testenv.Soak() {
		t.Skip("it builds two ports and shrinks a trace, so it is left to the soak")
	}
	// The checksum is wrong under one VLAN tag.
	edit := replacing(t, "marker", "{15'd0, sum_q[16]}", "{15'd0, class_q[1:0] == 2'd3 && ipv4_at_q[1]}")
	s, c := search(t, load(t, "step_ecn", "buffer=20000B mtu=1518B"), portrun.Target{Edit: edit}, 5000)
	if !strings.Contains(c.Failure(), "came out as") {
		t.Fatalf("got the failure %q", c.Failure())
	}
	must(t, s.Shrink(t.Context(), c, filepath.Join(t.TempDir(), "failure"), nil))
	if c.Shrunk == nil || c.Shrunk.Packets > 20 || !strings.Contains(c.Shrunk.Command, "--target port") {
		t.Fatalf("got %+v", c.Shrunk)
	}
	wave, err := os.ReadFile(c.Shrunk.Waveform)
	if must(t, err); !bytes.Contains(wave, []byte("m_axis_tdata")) {
		t.Error("the waveform is not the port's")
	}
}
