// Package randprog makes random disciplines, to test the compiler with. Each is well
// typed, never faults, and comes to rest.
//
// Every piece of source text is built together with a closure that does what
// docs/language.md says the text means. Those closures make a target that shares
// nothing with the front end, so a comparison with the model checks lowering too.
package randprog

import (
	"fmt"
	"math/rand/v2"
	"strings"

	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/trace"
	"github.com/qdc/qdc/verify"
)

// Program is a random discipline. The same seed gives the same one.
type Program struct {
	Seed     uint64
	Features Features // those that it may use
	Source   string
}

// New returns the program of a seed, which has none of the Features.
func New(seed uint64) Program { return NewWith(seed, 0) }

// NewWith returns a program that uses some of the features.
func NewWith(seed uint64, features Features) Program {
	return Program{seed, features, generate(seed, features).source()}
}

// Name is the discipline's name.
func (p Program) Name() string { return nameOf(p.Seed) }

func nameOf(seed uint64) string { return fmt.Sprintf("random_%d", seed) }

// Job compiles the program, and gives it traffic with some changes of parameters.
// A tick is a nanosecond.
func (p Program) Job(packets int) (verify.Job, error) {
	d, err := lang.Compile(lang.Source{Name: p.Name() + ".qd", Text: []byte(p.Source)}, nil, nil)
	if err != nil {
		return verify.Job{}, err
	}
	g := generate(p.Seed, p.Features)
	list := g.traffic(packets)
	job := verify.Job{Discipline: d, Trace: trace.FromSlice(list)}
	for i, change := range g.changes {
		// Changes at one time would be one event.
		at := list[(i+1)*len(list)/(len(g.changes)+1)].Time + int64(i)
		job.Changes = append(job.Changes, verify.Change{Time: at, Settings: change.settings})
	}
	return job, nil
}

// generator makes one program, and holds the state that its closures run on.
type generator struct {
	*rand.Rand
	machine
	seed     uint64
	features Features
	names    int
	decls    []string

	classes   int // 0 if the discipline ignores them
	params    []*param
	changes   []change
	globals   []*array
	counters  []*array
	functions []*function
	packet    *recordType
	packets   []*memory
	structs   []*memory
	draws     bool // the program may take random bits
	odds      expr
	scope
}

func generate(seed uint64, allowed Features) *generator {
	g := &generator{Rand: rand.New(rand.NewPCG(seed, 0x7164)), seed: seed}
	g.chooseFeatures(allowed)
	g.declareSizes()
	g.declareParams()
	g.declareState()
	g.declareQueues()
	g.planTimers()
	g.declareTimers()
	g.declareHandlers()
	g.declarePromises()
	g.planChanges()
	return g
}

func (g *generator) source() string {
	return "discipline " + nameOf(g.seed) + "\n\n" + strings.Join(g.decls, "\n") + "\n"
}

func (g *generator) declare(format string, args ...any) {
	g.decls = append(g.decls, fmt.Sprintf(format, args...))
}

func (g *generator) name(prefix string) string {
	g.names++
	return fmt.Sprintf("%s%d", prefix, g.names)
}

func (g *generator) oneIn(n int) bool { return g.IntN(n) == 0 }

func oneOf[T any](g *generator, choices ...T) T { return choices[g.IntN(len(choices))] }
