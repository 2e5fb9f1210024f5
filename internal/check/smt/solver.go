package smt

import (
	"bufio"
	"context"
	"fmt"
	"io"
	"os/exec"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/qdc/qdc/internal/base/tool"
)

// Answer is what a solver finds of its formulas.
type Answer int

// The answers.
const (
	Unknown    Answer = iota // it ran out of time, or has failed
	Possible                 // they can all hold, and Values says how
	Impossible               // they can't
)

// Solver is a running Z3. It keeps its first error, which Close returns, and answers Unknown from then on.
type Solver struct {
	ctx      context.Context
	stop     context.CancelFunc
	cmd      *exec.Cmd
	in       *bufio.Writer
	out      *bufio.Reader
	declared map[string]bool
	sent     map[*Term]bool // the unknowns whose facts it has
	names    map[*Term]*Term
	err      error
}

// Arithmetic says whether formulas multiply or divide unknowns by each other.
type Arithmetic bool

// The kinds of arithmetic.
const (
	Linear    Arithmetic = false
	Nonlinear Arithmetic = true
)

// Start starts a solver, which is killed when ctx ends.
func Start(ctx context.Context, arithmetic Arithmetic) *Solver {
	s := &Solver{declared: map[string]bool{}, sent: map[*Term]bool{}, names: map[*Term]*Term{}, in: bufio.NewWriter(io.Discard)}
	s.ctx, s.stop = context.WithCancel(ctx)
	if s.err = s.start(); arithmetic == Linear {
		// Z3's older simplex is about twice as fast on our formulas.
		fmt.Fprintln(s.in, "(set-option :smt.arith.solver 2)")
	}
	return s
}

func (s *Solver) start() error {
	cmd, err := tool.Command(s.ctx, "z3", "-in", "-memory:4096")
	if err != nil {
		return err
	}
	in, err := cmd.StdinPipe()
	if err != nil {
		return err
	}
	out, err := cmd.StdoutPipe()
	if err != nil {
		return err
	}
	if err := cmd.Start(); err != nil {
		return &tool.Error{Tool: "z3", Problem: err.Error()}
	}
	s.cmd, s.in, s.out = cmd, bufio.NewWriter(in), bufio.NewReader(out)
	return nil
}

// Close ends the solver. That its context has ended is no error.
func (s *Solver) Close() error {
	err := s.err
	if s.ctx.Err() != nil {
		err = nil
	}
	if s.stop(); s.cmd != nil {
		_ = s.cmd.Wait() // it was killed
	}
	return err
}

// Assert adds a formula.
func (s *Solver) Assert(formula *Term) {
	for formula != nil {
		var text string
		text, formula = s.spell(formula)
		fmt.Fprintf(s.in, "(assert %s)\n", text)
	}
}

func sortOf(t *Term) string {
	if t.isBool {
		return "Bool"
	}
	return "Int"
}

// spell writes a term with each shared part once, and declares its unknowns. It also returns the
// facts of those that the solver hasn't met, or nil.
func (s *Solver) spell(root *Term) (text string, facts *Term) {
	var b strings.Builder
	names, lets := map[*Term]string{}, 0
	var visit func(*Term) string
	visit = func(t *Term) string {
		switch {
		case names[t] != "":
			return names[t]
		case t.op == "" && t.isBool:
			return strconv.FormatBool(t.value != 0)
		case t.op == "" && t.value < 0:
			return fmt.Sprintf("(- %d)", -uint64(t.value))
		case t.op == "":
			return strconv.FormatInt(t.value, 10)
		}
		if t.unknown && !s.declared[t.op] {
			s.declared[t.op] = true
			fmt.Fprintf(s.in, "(declare-fun %s (%s) %s)\n", t.op, strings.Repeat("Int ", len(t.args)), sortOf(t))
		}
		if len(t.facts) > 0 && !s.sent[t] {
			if s.sent[t] = true; facts == nil {
				facts = t.terms.Bool(true)
			}
			facts = facts.And(t.facts...)
		}
		if names[t] = t.op; len(t.args) > 0 {
			words := []string{t.op}
			for _, a := range t.args {
				words = append(words, visit(a))
			}
			names[t], lets = fmt.Sprint("t", t.id), lets+1
			fmt.Fprintf(&b, "(let ((%s (%s)))\n", names[t], strings.Join(words, " "))
		}
		return names[t]
	}
	last := visit(root)
	return b.String() + last + strings.Repeat(")", lets), facts
}

// Watch lets Values read the terms after the checks that follow.
func (s *Solver) Watch(terms ...*Term) {
	var definitions *Term
	for _, t := range terms {
		if s.names[t] != nil {
			continue
		}
		s.names[t] = t.terms.NewFunction(t.isBool)()
		if definitions == nil {
			definitions = t.terms.Bool(true)
		}
		definitions = definitions.And(s.names[t].Eq(t))
	}
	s.Assert(definitions)
}

func (s *Solver) namesOf(terms []*Term) string {
	words := make([]string, len(terms))
	for i, t := range terms {
		words[i] = s.names[t].op
	}
	return strings.Join(words, " ")
}

// Check asks whether the formulas and the assumptions can all hold.
func (s *Solver) Check(limit time.Duration, assumptions ...*Term) Answer {
	s.Watch(assumptions...)
	fmt.Fprintf(s.in, "(set-option :timeout %d)\n", min(max(limit.Milliseconds(), 1), 1<<31))
	switch reply := s.ask("(check-sat-assuming (" + s.namesOf(assumptions) + "))"); reply {
	case "sat":
		return Possible
	case "unsat":
		return Impossible
	case "unknown":
	default:
		s.fail(reply)
	}
	return Unknown
}

var valuePattern = regexp.MustCompile(`\(u\d+\s+(\(-\s+)?(\w+)`)

// Values reads watched terms after a check that was Possible. A truth value is 0 or 1, and an
// integer saturates at the limits of int64.
func (s *Solver) Values(terms ...*Term) []int64 {
	values := make([]int64, len(terms))
	if len(terms) == 0 {
		return values
	}
	reply := s.ask("(get-value (" + s.namesOf(terms) + "))")
	matches := valuePattern.FindAllStringSubmatch(reply, -1)
	if len(matches) != len(terms) {
		s.fail(reply)
		return values
	}
	for i, match := range matches {
		if values[i], _ = strconv.ParseInt(match[2], 10, 64); match[2] == "true" {
			values[i] = 1
		} else if match[1] != "" {
			values[i] = -values[i]
		}
	}
	return values
}

// ask sends a command, and returns all that the solver has printed by the time it is done.
func (s *Solver) ask(command string) string {
	const end = "done"
	if s.err != nil {
		return ""
	}
	fmt.Fprintf(s.in, "%s\n(echo %q)\n", command, end)
	var reply strings.Builder
	for err := s.in.Flush(); err == nil; {
		var line string
		if line, err = s.out.ReadString('\n'); strings.Trim(line, "\"\r\n") == end {
			return strings.TrimSpace(reply.String())
		}
		reply.WriteString(line)
	}
	s.err = &tool.Error{Tool: "z3", Problem: "stopped without an answer", Log: reply.String()}
	return ""
}

func (s *Solver) fail(reply string) {
	if s.err == nil {
		s.err = &tool.Error{Tool: "z3", Problem: "gave an answer that qdc doesn't understand", Log: reply}
	}
}

// AnyOf is the disjunction of some watched terms. It is short to send, whatever their size.
func (s *Solver) AnyOf(terms ...*Term) *Term {
	some := terms[0].terms.Bool(false)
	for _, t := range terms {
		some = some.Or(s.names[t])
	}
	return some
}
