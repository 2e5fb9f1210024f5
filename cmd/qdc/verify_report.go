package main

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/qdc/qdc/internal/base/junit"
	"github.com/qdc/qdc/internal/check/signoff"
)

// verified is the result of some of verify's checks, in a form that a Slurm job can hand in.
type verified struct {
	Checks   []checked
	Coverage *signoff.Coverage
}

// checked is one check, as each kind of report gives it.
type checked struct {
	Decisions int64
	Warnings  []string
	Text      string
	JSON      []byte
	Case      junit.Case
}

func (c checked) failed() bool { return c.Case.Failure != "" }

// render words a check. It is one of several seeds' if brief is set.
func render(c *signoff.Check, generated, brief bool) (checked, error) {
	var text strings.Builder
	var object bytes.Buffer
	var err error
	switch {
	case c.Shrunk != nil:
		fmt.Fprintf(&text, "%s: %s\n\nshrunk to %d packets: %s\n\ntrace: %s\n", c.Name, c.Failure(), c.Shrunk.Packets, c.Shrunk.Failure, c.Shrunk.Trace)
		if c.Shrunk.Waveform != "" {
			fmt.Fprintln(&text, "waveform:", c.Shrunk.Waveform)
		}
		fmt.Fprintln(&text, "to repeat it:", c.Shrunk.Command)
		fmt.Fprint(&text, advice("", c.Explain))
	case c.Failed():
		fmt.Fprintf(&text, "%s: %s\n%s", c.Name, c.Failure(), advice("", c.Explain))
	case generated && brief:
		fmt.Fprintf(&text, "%s: %d decisions in %d generated traces\n", c.Name, c.Decisions, c.Traces)
	case generated:
		fmt.Fprintf(&text, "%s: %d generated traces\n", c.Name, c.Traces)
		err = printResult(&text, c.Result, nil)
	default:
		fmt.Fprintf(&text, "%s:\n", c.Name)
		err = printResult(&text, c.Result, nil)
	}
	encoder := json.NewEncoder(&object)
	encoder.SetEscapeHTML(false)
	err = errors.Join(err, encoder.Encode(c))
	return checked{c.Decisions, c.Warnings, text.String(), object.Bytes(), c.Case()}, err
}

// verifyReport is what verify prints.
type verifyReport struct {
	Discipline string            `json:"discipline"`
	Targets    []string          `json:"targets"`
	Passed     bool              `json:"passed"`
	Decisions  int64             `json:"decisions"`
	Checks     []json.RawMessage `json:"checks"`
	Coverage   *signoff.Coverage `json:"coverage"`

	text string
}

func (v *verified) report(s *signoff.Session) *verifyReport {
	r := &verifyReport{Discipline: s.Discipline.Program.Name, Targets: s.TargetNames(), Passed: true, Coverage: v.Coverage}
	var text strings.Builder
	for _, c := range v.Checks {
		r.Checks, r.Decisions, r.Passed = append(r.Checks, c.JSON), r.Decisions+c.Decisions, r.Passed && !c.failed()
		text.WriteString(c.Text)
	}
	r.text = text.String()
	return r
}

func (r *verifyReport) write(w io.Writer, generated, allCoverage bool) (err error) {
	if fmt.Fprint(w, r.text); allCoverage || generated && r.Passed {
		err = r.Coverage.Write(w, allCoverage)
	}
	if r.Passed {
		fmt.Fprintf(w, "%d decisions match the model in %s\n", r.Decisions, strings.Join(r.Targets, " and "))
	}
	return err
}
