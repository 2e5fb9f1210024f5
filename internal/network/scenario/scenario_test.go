package scenario_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"golang.org/x/text/encoding/unicode"

	"github.com/qdc/qdc/internal/network/scenario"
	"github.com/qdc/qdc/internal/testkit/p4test"
	"github.com/qdc/qdc/internal/testkit/testenv"
)

func read(t *testing.T, text string) ([]scenario.Scenario, error) {
	path := filepath.Join(t.TempDir(), "s.yaml")
	p4test.Must(t, os.WriteFile(path, []byte(text), 0o644))
	return scenario.Read(path, "")
}

const valid = `duration: 10s
links:
  - name: a
    rate: 10Mbit/s
    discipline: dsf
    set:
      targets: [10ms, 50ms]
    changes:
      - {at: 5s, rate: 5Mbit/s}
  - {name: b, discipline: fifo}
flows:
  - &bulk
    congestion: reno
    class: 0
    links: [a, b]
  - {<<: *bulk, congestion: bbr, rtt: 40 ms}
`

func TestAFileHoweverItWasSaved(t *testing.T) {
	wide, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(valid)
	p4test.Must(t, err)
	for _, text := range []string{
		valid, wide, "\ufeff" + valid, strings.ReplaceAll(valid, "\n", "\r\n"), "---\n" + valid + "---\n", "# caf\xe9\n" + valid,
		strings.ReplaceAll(valid, " ", "\u00a0"), strings.Replace(valid, "reno", "“Reno”", 1),
	} {
		runs, err := read(t, text)
		p4test.Must(t, err)
		s := runs[0]
		got := fmt.Sprintln(len(runs), s.Links[0].Discipline.Program.Classes, s.Links[0].Changes[0].Rate, s.Links[1].Rate, s.Marking,
			s.Flows[0].Congestion, s.Flows[1].Congestion, s.Flows[1].Class, s.Flows[1].Path, s.Flows[1].RoundTrip)
		if want := "1 2 5000000 100000000 46=0 reno bbr 0 [0 1] 40ms\n"; got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestEachMistakeHasItsLineAndCause(t *testing.T) {
	for _, c := range []struct{ old, mistake, want string }{
		{"duration: 10s", "duration: 10", `1: duration: got "10", want a time with its unit`},
		{"duration: 10s", "duraton: 10s", "1: a scenario has no key \"duraton\" (did you mean duration?)"},
		{"duration: 10s", "duration: [1s, 2s]", "1: duration must be a single value"},
		{"duration: 10s", "duration: 10s\nduration: 5s", "2: duration is given twice"},
		{"duration: 10s", "duration: $d", "1: the sweep has no variable d"},
		{"duration: 10s", "duration: $d\nsweep: {d: [$d]}", "2: $d refers to itself"},
		{"duration: 10s", "duration: $d\nsweep:\n  d:\n    - 9s\n    - 0s", "5: duration: got \"0s\""},
		{"duration: 10s", "sweep: {d: [1, 2]}", "1: nothing uses d"},
		{"duration: 10s", "seeds: 5-1", "1: seeds: got the seeds"},
		{"    rate: 10M", "\trate: 10M", "4: this line is indented with a tab"},
		{"[a, b]", "[a, b", "this isn't YAML"},
		{"rate: 10Mbit/s", "rate: 10", "4: rate: got \"10\", want a rate"},
		{"discipline: dsf", "discipline: dfs", "5: dfs is neither a file nor a built-in"},
		{"targets:", "target:", "7: dsf has no parameter \"target\" (did you mean targets?)"},
		{"[10ms, 50ms]", "[50ms, 10ms]", "7: "},
		{"at: 5s", "at: 50s", "9: at: got \"50s\""},
		{"rate: 5Mbit/s", "set: {depth: 5}", "9: depth can't change at run time"},
		{"name: b", "name: a", "10: two links are called a"},
		{"discipline: fifo", "discipline: fifo, control: true", "10: fifo has no control loop"},
		{", discipline: fifo", "", "10: b needs a discipline"},
		{"reno", "rneo", "13: congestion: got \"rneo\""},
		{"class: 0", "class: 2", "12: got class 2, and dsf has the classes 0 to 1"},
		{"class: 0", "rate: 1Mbit/s", "14: a flow of the kind tcp has no key \"rate\""},
		{"class: 0", "on: 1s", "12: a sender that pauses needs both on and off"},
		{"class: 0", "ecn: l4s", "14: ecn: l4s needs congestion: dctcp"},
		{"[a, b]", "[a, b, a]", "15: the flow crosses a twice"},
		{"class: 0", "start: 3s-2s", `14: start: got "3s-2s"`},
		{"class: 0", "shape: 1", `14: shape: got "1", want 1.01 to 100`},
		{"class: 0", "pacing: even", "14: bbr sets its own pace"},
		{"class: 0", "count: 0", "12: every flow has the count 0"},
		{"class: 0", "kind: web\n    rate: 1Mbit/s\n    off: 1s", "12: a web flow's transfers come at a rate, or"},
		{"duration: 10s", "duration: $d.long\nsweep: {d: [{lnog: 9s}]}", "1: no value of d has the key long"},
		{"duration: 10s", "duration: $d.long\nsweep: {d: [{long: 9s}, {lnog: 8s}]}", `2: a value of d has no key "lnog"`},
		{"duration: 10s", "duration: $d.long\nsweep: {d: [$d.long]}", "2: $d.long refers to itself"},
		{"[a, b]", "c", "15: there is no link c"},
		{valid, "# nothing\n", " the file is empty"},
		{valid, valid + "---\n" + valid, "17: a second scenario begins here"},
	} {
		_, err := read(t, strings.Replace(valid, c.old, c.mistake, 1))
		if err == nil || !strings.Contains(err.Error(), "s.yaml:") || !strings.Contains(err.Error(), c.want) {
			t.Errorf("with %q: got the error %v, want %q", c.mistake, err, c.want)
		}
	}
}

func TestASweepHasEveryCombination(t *testing.T) {
	runs, err := read(t, `{rtt: $rtt, seeds: [1-2, 7], links: {discipline: $d}, flows: {},
  sweep: {d: [fifo, {name: codel, set: {target: 1ms}}], rtt: [1ms, 2ms]}}`)
	p4test.Must(t, err)
	last := runs[len(runs)-1]
	target, _ := last.Links[0].Discipline.Param("target")
	if len(runs) != 12 || runs[3].Label() != "d=fifo rtt=2ms" || last.Label() != "d=codel target=1ms rtt=2ms" || last.Seed != 7 || target.Value != "1ms" {
		t.Errorf("got %d runs, of which the last is %q with the seed %d", len(runs), last.Label(), last.Seed)
	}
}

func TestOneValueOfASweepCanSetSeveralKeys(t *testing.T) {
	runs, err := read(t, `{links: {discipline: fifo}, flows: [{count: $mix.bulk, rtt: 10ms – 30ms}, {kind: tfrc, count: $mix.calls}],
  sweep: {mix: [{label: quiet, bulk: 4, calls: 0}, {calls: 2}]}}`)
	p4test.Must(t, err)
	var got []any
	for _, s := range runs {
		got = append(got, s.Label(), len(s.Flows), s.Flows[0].Count, s.Flows[0].RoundTripSpread)
	}
	if want := "[mix=quiet 1 4 20ms mix=calls=2 2 1 20ms]"; fmt.Sprint(got) != want {
		t.Errorf("got %v, want %s", got, want)
	}
}

func TestADisciplineIsFoundBesideTheFile(t *testing.T) {
	source := p4test.Source(t, "discipline own\nqueue q: packet\non arrive(p) { q.push(p) }\non serve { if !q.empty { send q.pop() } }\n")
	path := filepath.Join(filepath.Dir(source), "s.json")
	p4test.Must(t, os.WriteFile(path, fmt.Appendf(nil, "{\n\t\"links\": [{\"discipline\": %q}],\n\t\"flows\": [{}]\n}", filepath.Base(source)), 0o644))
	runs, err := scenario.Read(path, "3-4")
	if p4test.Must(t, err); len(runs) != 2 || runs[0].Label() != "own" {
		t.Errorf("got %v", runs)
	}
}

func TestTheExamplesAreValid(t *testing.T) {
	paths, _ := filepath.Glob(testenv.Path(t, "examples/*.yaml"))
	papers, _ := filepath.Glob(testenv.Path(t, "examples/papers/*.yaml"))
	for _, path := range append(paths, papers...) {
		_, err := scenario.Read(path, "")
		p4test.Must(t, err)
	}
	if len(paths) == 0 {
		t.Error("there are no examples")
	}
}

func TestFlagsAreTheLabs(t *testing.T) {
	flags := scenario.Flags{
		Disciplines: []string{"dsf", "fifo", "ns3::FifoQueueDisc"}, Settings: p4test.Settings(t, "rate=20Mbit/s buffer=10kB MaxSize=5p"), Duration: time.Second,
	}
	runs, err := flags.Runs()
	p4test.Must(t, err)
	var got []string
	for _, f := range runs[0].Flows {
		got = append(got, fmt.Sprint(f.Kind, f.Class))
	}
	buffer, _ := runs[1].Links[0].Discipline.Param("buffer")
	if rival := runs[2].Links[0]; fmt.Sprint(got) != "[tcp3 echo0 echo3]" || buffer.Value != "10kB" || rival.Rate != 20e6 || len(rival.Attributes) != 1 {
		t.Errorf("got the flows %v, the buffer %s and the rival %+v", got, buffer.Value, rival)
	}
	for flow, want := range map[string]string{"tcp,count=0": `flow "tcp,count=0": count: got "0"`, "tpc": `flow "tpc": kind: got "tpc"`, "tcp,3": "want KEY=VALUE"} {
		flags.Flows = []string{flow}
		if _, err := flags.Runs(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got the error %v, want %q", err, want)
		}
	}
}
