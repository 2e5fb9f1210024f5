package prove

import (
	"context"
	"fmt"
	"regexp"
	"strconv"
	"time"

	"github.com/qdc/qdc/internal/base/tool"
	"github.com/qdc/qdc/lang"
)

// solver runs ABC on the circuits in a folder.
type solver struct {
	yosys      string
	dir        string
	discipline *lang.Discipline
	cycles     int
}

// What ABC prints.
var (
	provedLine  = regexp.MustCompile(`Property proved|Explored all reachable states`)
	failedLine  = regexp.MustCompile(`asserted in frame (\d+)`)
	boundedLine = regexp.MustCompile(`No output asserted in (\d+) frames`)
	timeoutLine = regexp.MustCompile(`Reached timeout|Property UNDECIDED`)
)

func number(match []string) int {
	n, _ := strconv.Atoi(match[1])
	return n
}

// solve tries for a proof without time, then for one with it, and then searches to a bound.
func (s *solver) solve(ctx context.Context, p *Property, limit time.Duration) error {
	end := time.Now().Add(limit)
	out, err := s.abc(ctx, p.Name+timeless, "scorr; pdr", limit/2)
	if err == nil && !provedLine.MatchString(out) {
		out, err = s.abc(ctx, p.Name, "pdr", limit/8)
	}
	if err == nil && !provedLine.MatchString(out) && !failedLine.MatchString(out) {
		if p.stricter != nil && s.cycles <= p.horizon+startCycles {
			return s.searchStricter(ctx, p, max(limit/4, time.Until(end)))
		}
		out, err = s.search(ctx, p, max(limit/4, time.Until(end)))
	}
	failed, bounded := failedLine.FindStringSubmatch(out), boundedLine.FindStringSubmatch(out)
	switch {
	case err != nil:
		return err
	case failed != nil:
		p.Status, p.Cycles = Failed, number(failed)
		return s.counterexample(ctx, p)
	case provedLine.MatchString(out):
		p.Status = Proved
	case bounded != nil && s.isFarEnough(p, number(bounded)):
		p.Status, p.Cycles = Bounded, number(bounded)
	case bounded != nil || timeoutLine.MatchString(out):
		p.Status = Unknown
	default:
		return &tool.Error{Tool: "yosys-abc", Problem: "it gave no verdict", Log: out}
	}
	return nil
}

func (s *solver) search(ctx context.Context, p *Property, limit time.Duration) (string, error) {
	return s.abc(ctx, p.Name, fmt.Sprint("dc2; bmc3 -F ", s.cycles), limit)
}

// startCycles is how long a reset and a first event take.
const startCycles = 3

func (s *solver) isFarEnough(p *Property, cycles int) bool {
	return cycles >= min(leastCycles, s.cycles) && (p.horizon == 0 || cycles > p.horizon+startCycles)
}

// searchStricter puts a stricter claim in the place of one that no search would reach. If that
// fails, the first may still be true, and nothing is known.
func (s *solver) searchStricter(ctx context.Context, p *Property, limit time.Duration) error {
	out, err := s.search(ctx, p.stricter, limit)
	p.Status = Unknown
	if bounded := boundedLine.FindStringSubmatch(out); bounded != nil && s.isFarEnough(p.stricter, number(bounded)) {
		p.Status, p.Claim, p.Cycles = Bounded, p.stricter.Claim, number(bounded)
	}
	return err
}
