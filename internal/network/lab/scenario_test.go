package lab_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/qdc/qdc/internal/network/lab"
	"github.com/qdc/qdc/internal/network/scenario"
)

func fromScenario(t *testing.T, text, label string) (lab.Options, error) {
	path := filepath.Join(t.TempDir(), "test.yaml")
	must(t, os.WriteFile(path, []byte(text), 0o644))
	runs, err := scenario.Read(path, "")
	must(t, err)
	chosen, _, err := lab.ChooseRun(runs, label)
	if err != nil {
		return lab.Options{}, err
	}
	return lab.Options{Switch: lab.Model}.With(chosen)
}

// The rates are those of the link and of the sender, so a busy machine hardly changes them.
func TestAScenarioRuns(t *testing.T) {
	t.Parallel()
	needLab(t, lab.Model)
	options, err := fromScenario(t, `
duration: 3s
warmup: 1s
links: [{rate: 8Mbit/s, discipline: $d, changes: [{at: 200ms, rate: 2Mbit/s}]}]
flows:
  - {kind: udp, class: 2, rate: 4Mbit/s, length: 1000}
  - {name: short, class: 0, size: 20kB, start: 2s, pacing: true}
sweep: {d: ["ns3::FifoQueueDisc", priority]}`, "")
	must(t, err)
	result, err := lab.Run(t.Context(), options)
	must(t, err)
	bulk := result.Classes[1]
	if result.Failed() || result.Rate != 2 || bulk.Class != 2 || bulk.Loss < 0.2 || result.Connections[0].Flow != "short" {
		t.Errorf("got %+v", result)
	}
	if first := result.Samples[0]; first.Time < 2 && first.Classes[0].Rate > 0.1 {
		t.Errorf("class 0 has more than its echo before its flow starts: %v", first)
	}
	if counted := result.Classes[0].Frames + bulk.Frames; counted > result.AuditedEvents-250 {
		t.Errorf("the figures have %d of the %d frames, so they include the warm-up", counted, result.AuditedEvents)
	}
}

func TestWhatOnlyTheSimulatorHasIsRefused(t *testing.T) {
	const link = "links: [{discipline: pifo}]\n"
	for want, text := range map[string]string{
		"has 2 links":    "links: [{discipline: fifo}, {discipline: fifo}]\nflows: [{}]",
		"ns-3's own":     "links: [{discipline: \"ns3::FifoQueueDisc\"}]\nflows: [{}]",
		"no web traffic": link + "flows: [{kind: web}]",
		"don't pause":    link + "flows: [{on: 1s, off: 1s}]",
		"own fields":     link + "flows: [{fields: {rank: 1}}]",
		"a count of up":  link + "flows: [{count: 500}]",
	} {
		if _, err := fromScenario(t, text, ""); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got the error %v, want %q", err, want)
		}
	}
	if _, err := fromScenario(t, link+"flows: [{}]", "red"); err == nil || !strings.Contains(err.Error(), `there are ["pifo"]`) {
		t.Errorf("got the error %v", err)
	}
}
