package signoff_test

import (
	"bytes"
	"encoding/xml"
	"errors"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/internal/base/junit"
	"github.com/qdc/qdc/internal/check/signoff"
	"github.com/qdc/qdc/internal/check/stress"
	"github.com/qdc/qdc/internal/target/verilator"
	"github.com/qdc/qdc/internal/testkit/p4test"
	"github.com/qdc/qdc/internal/testkit/testenv"
)

// broken returns a session on a core in which a pattern has been replaced.
func broken(t *testing.T, name, pattern, replacement string) *signoff.Session {
	testenv.Need(t, "verilator", "verilator")
	target := verilator.Target{Quick: true, Edit: func(files map[string][]byte) {
		text := files[name+"_core.v"]
		if files[name+"_core.v"] = regexp.MustCompile(pattern).ReplaceAll(text, []byte(replacement)); bytes.Equal(text, files[name+"_core.v"]) {
			t.Fatalf("the core has no %s", pattern)
		}
	}}
	return &signoff.Session{Discipline: p4test.Load(t, name, ""), Targets: []event.Target{target}}
}

func mismatch(t *testing.T, s *signoff.Session, seed uint64) *signoff.Check {
	c, err := s.Search(t.Context(), seed, stress.DefaultPackets)
	p4test.Must(t, err)
	if c.Mismatch == nil {
		t.Fatalf("seed %d found no mismatch", seed)
	}
	return c
}

func TestALooseDeadlineIsFoundAndShrunk(t *testing.T) {
	s := broken(t, "dsf", `< (\$signed\(\{29'd0, targets_q\[current_q\])`, "<= $1")
	for seed := range uint64(testenv.Size(1, 10)) {
		c, dir := mismatch(t, s, seed+1), filepath.Join(t.TempDir(), "failure")
		p4test.Must(t, s.Shrink(t.Context(), c, dir, []string{"qdc", "verify", "dsf"}))
		if t.Logf("seed %d: %d packets", seed+1, c.Shrunk.Packets); c.Shrunk.Packets > 10 || !strings.Contains(c.Shrunk.Failure, "late") {
			t.Errorf("got %+v", c.Shrunk)
		}
		for name, want := range map[string]string{"trace.csv": "length", "wave.vcd": "$var", "command.txt": "--target verilator", "failure.txt": "mismatch"} {
			if text, err := os.ReadFile(filepath.Join(dir, name)); !strings.Contains(string(text), want) {
				t.Errorf("%s has no %q: %v", name, want, err)
			}
		}
	}
}

// The promise breaks only for two packets of one bucket and one rank, the second on the timer's tick.
func TestShrinkingKeepsTheFieldsAndTicksThatMatter(t *testing.T) {
	s := &signoff.Session{Discipline: p4test.Load(t, p4test.Source(t, `discipline rare
packet { rank: count<32> from payload[0..4], spare: count<8> from sideband }
queue waiting: packet by rank
var last_flow[1000]: count<32>
var last_rank[1000]: count<32>
var ticked: time = long_ago
var met: bool
on every 5000B { ticked = now }
on arrive(p) {
    let b = p.flow % 1000
    met = now == ticked && last_flow[b] != p.flow && last_rank[b] == p.rank && p.rank > 0
    last_flow[b] = p.flow
    last_rank[b] = p.rank
    p.ecn = p.spare % 4
    waiting.push(p)
}
on serve { if !waiting.empty { send waiting.pop() } }
ensure always: !met`), "")}
	c, err := s.Search(t.Context(), 1, 10_000)
	p4test.Must(t, err)
	if !c.Failed() || *s.Coverage().Marked == 0 {
		t.Fatalf("got %+v and the coverage %+v", c, s.Coverage())
	}
	p4test.Must(t, s.Shrink(t.Context(), c, filepath.Join(t.TempDir(), "failure"), nil))
	text, err := os.ReadFile(c.Shrunk.Trace)
	p4test.Must(t, err)
	if !regexp.MustCompile(`^time_ns,length,class,rank,spare,ecn,flow\n\d+,\d+,\d,\d+,0,0,\d+\n400000,\d+,\d,\d+,0,0,\d+\n$`).Match(text) {
		t.Errorf("got the trace\n%s", text)
	}
}

// A register that should start at zero passes in a simulator that starts all of them there.
func TestAMissingResetShows(t *testing.T) {
	mismatch(t, broken(t, "fifo", `finish_q <= \d+'d0;`, ""), 1)
}

func TestJUnitKeepsTextAsText(t *testing.T) {
	s := &signoff.Session{Discipline: p4test.Load(t, "fifo", "")}
	good, err := s.Search(t.Context(), 1, 500)
	p4test.Must(t, err)
	bad := *good
	bad.Name, bad.Fault = `<a href="x">&`, "]]> \x00"
	text, err := junit.Report("suite", "class", []junit.Case{good.Case(), bad.Case()}, errors.New("stopped"))
	p4test.Must(t, err)
	var got struct {
		Suite struct {
			Failures int `xml:"failures,attr"`
			Errors   int `xml:"errors,attr"`
			Cases    []struct {
				Name string `xml:"name,attr"`
			} `xml:"testcase"`
		} `xml:"testsuite"`
	}
	p4test.Must(t, xml.Unmarshal(text, &got))
	if got.Suite.Failures != 1 || got.Suite.Errors != 1 || len(got.Suite.Cases) != 3 || got.Suite.Cases[1].Name != bad.Name {
		t.Errorf("got %s", text)
	}
}

func TestShardsCoverEachSeedOnce(t *testing.T) {
	seeds, err := signoff.ParseSeeds("5-14")
	p4test.Must(t, err)
	var all []uint64
	for _, shard := range []string{"1/3", "2/3", "3/3"} {
		part, err := signoff.Shard(seeds, shard)
		p4test.Must(t, err)
		all = append(all, part...)
	}
	if slices.Sort(all); len(seeds) != 10 || !slices.Equal(all, seeds) {
		t.Errorf("got %v of %v", all, seeds)
	}
	for _, shard := range []string{"0/3", "4/3", "1", "1/11"} {
		if _, err := signoff.Shard(seeds, shard); err == nil {
			t.Errorf("the shard %s was accepted", shard)
		}
	}
}
