package signoff

import (
	"encoding/xml"
	"fmt"
	"strings"
)

type junitSuite struct {
	XMLName  xml.Name    `xml:"testsuite"`
	Name     string      `xml:"name,attr"`
	Tests    int         `xml:"tests,attr"`
	Failures int         `xml:"failures,attr"`
	Errors   int         `xml:"errors,attr"`
	Cases    []junitCase `xml:"testcase"`
}

type junitCase struct {
	Class   string        `xml:"classname,attr"`
	Name    string        `xml:"name,attr"`
	Time    string        `xml:"time,attr"`
	Failure *junitProblem `xml:"failure"`
	Error   *junitProblem `xml:"error"`
	Out     string        `xml:"system-out,omitempty"`
}

type junitProblem struct {
	Message string `xml:"message,attr"`
	Text    string `xml:",chardata"`
}

func problem(text string) *junitProblem {
	message, _, _ := strings.Cut(text, "\n")
	return &junitProblem{message, text}
}

// JUnit reports the checks as JUnit XML, one test each. An error that stopped them is a test too.
func (s *Session) JUnit(checks []*Check, stopped error) ([]byte, error) {
	suite := junitSuite{Name: "qdc verify " + s.Discipline.Program.Name}
	class := s.Discipline.Program.Name + "." + strings.Join(s.TargetNames(), "+")
	for _, c := range checks {
		one := junitCase{Class: class, Name: c.Name, Time: fmt.Sprintf("%.3f", c.Seconds), Out: fmt.Sprintf("%d decisions match", c.Decisions)}
		if c.Failed() {
			one.Failure, suite.Failures = problem(c.Failure()), suite.Failures+1
		}
		if c.Shrunk != nil {
			one.Failure.Text += "\n\n" + c.Shrunk.Command
		}
		suite.Cases = append(suite.Cases, one)
	}
	if stopped != nil {
		suite.Cases, suite.Errors = append(suite.Cases, junitCase{Class: class, Name: "run", Time: "0", Error: problem(stopped.Error())}), 1
	}
	suite.Tests = len(suite.Cases)
	text, err := xml.MarshalIndent(struct {
		XMLName xml.Name `xml:"testsuites"`
		Suite   junitSuite
	}{Suite: suite}, "", "  ")
	return fmt.Appendf(nil, "%s%s\n", xml.Header, text), err
}

// TargetNames names the session's targets.
func (s *Session) TargetNames() (names []string) {
	for _, t := range s.Targets {
		names = append(names, t.Name())
	}
	return names
}
