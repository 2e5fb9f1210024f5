// Package junit writes test results as the JUnit XML that CI servers read.
package junit

import (
	"encoding/xml"
	"fmt"
	"strings"
)

// Case is one test.
type Case struct {
	Name    string
	Seconds float64
	// Failure is empty if it passed. Its first line is its summary.
	Failure string
	Output  string
}

type suiteElement struct {
	XMLName  xml.Name      `xml:"testsuite"`
	Name     string        `xml:"name,attr"`
	Tests    int           `xml:"tests,attr"`
	Failures int           `xml:"failures,attr"`
	Errors   int           `xml:"errors,attr"`
	Cases    []caseElement `xml:"testcase"`
}

type caseElement struct {
	Class   string          `xml:"classname,attr"`
	Name    string          `xml:"name,attr"`
	Time    string          `xml:"time,attr"`
	Failure *problemElement `xml:"failure"`
	Error   *problemElement `xml:"error"`
	Out     string          `xml:"system-out,omitempty"`
}

type problemElement struct {
	Message string `xml:"message,attr"`
	Text    string `xml:",chardata"`
}

func problem(text string) *problemElement {
	message, _, _ := strings.Cut(text, "\n")
	return &problemElement{message, text}
}

// Report is a suite of cases, all of one class. An error that stopped them is a case too.
func Report(name, class string, cases []Case, stopped error) ([]byte, error) {
	suite := suiteElement{Name: name}
	for _, c := range cases {
		one := caseElement{Class: class, Name: c.Name, Time: fmt.Sprintf("%.3f", c.Seconds), Out: c.Output}
		if c.Failure != "" {
			one.Failure, suite.Failures = problem(c.Failure), suite.Failures+1
		}
		suite.Cases = append(suite.Cases, one)
	}
	if stopped != nil {
		suite.Cases, suite.Errors = append(suite.Cases, caseElement{Class: class, Name: "run", Time: "0", Error: problem(stopped.Error())}), 1
	}
	suite.Tests = len(suite.Cases)
	text, err := xml.MarshalIndent(struct {
		XMLName xml.Name `xml:"testsuites"`
		Suite   suiteElement
	}{Suite: suite}, "", "  ")
	return fmt.Appendf(nil, "%s%s\n", xml.Header, text), err
}
