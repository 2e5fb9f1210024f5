package lang

import (
	"fmt"
	"math/bits"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/qdc/qdc/internal/syntax"
	"github.com/qdc/qdc/internal/syntax/parser"
	"github.com/qdc/qdc/ir"
)

const (
	maxOverhead   = 255
	minLengthBits = 14
	maxLengthBits = 20
)

// compiler is the state of one compilation.
type compiler struct {
	*reporter
	settings map[string]string
	prog     *ir.Program
	facts    *syntax.Facts // nil unless a tool asks for them

	globals     map[string]*symbol
	symbols     []*symbol // in source order
	defaults    map[string]*parser.DefaultDeclContext
	classesDecl *parser.ClassesDeclContext
	packetDecls []*parser.PacketDeclContext
	rules       []*parser.RequireDeclContext
	promises    []*promise
	invariants  []*parser.InvariantDeclContext
	handlers    map[string]*parser.HandlerDeclContext
	timers      []*parser.TimerDeclContext

	classes              int // -1 until it is known
	packet               *recordType
	headers, headersUsed headerUse              // what the packet is given, and what the code so far needs
	added                []*ir.Var              // the state that the compiler keeps for timers
	periods              []int64                // of the timers
	limits               map[ir.Pos]*ir.Promise // those that the source states for loops and queues
	divisors             map[*ir.Expr]divisor   // by the operand that stands for each
	generator            *ir.Var
	generatorName        string
	taken                map[string]bool // the IR names in use

	forLoops         map[ir.Pos]bool
	hasProbabilities bool // if not, likeUnchosen has nothing to look for

	frame                        // of the expression being evaluated
	out                          *emitter
	operations, steps, recursion int
	sizes                        map[*ir.Expr]int
	literals                     map[node]quantity // a table reads each many times
}

// compile lowers the program. If that shows that it doesn't use the headers as its words suggested,
// it lowers it again with just what it does use.
func (t *tree) compile(settings []Setting, facts *syntax.Facts) (*Discipline, error) {
	mentioned := t.mentionedHeaders()
	d, used, err := t.compileWith(settings, mentioned, facts)
	if err == nil && used != mentioned {
		d, _, err = t.compileWith(settings, used, facts)
	}
	return d, err
}

func (t *tree) compileWith(settings []Setting, headers headerUse, facts *syntax.Facts) (*Discipline, headerUse, error) {
	c := &compiler{
		headers:  headers,
		facts:    facts,
		limits:   map[ir.Pos]*ir.Promise{},
		divisors: map[*ir.Expr]divisor{},
		reporter: &reporter{sources: t.sources},
		prog:     &ir.Program{Outcomes: []string{"sent", "oversize", "full"}, Sources: t.sources},
		globals:  map[string]*symbol{},
		defaults: map[string]*parser.DefaultDeclContext{},
		handlers: map[string]*parser.HandlerDeclContext{},
		taken:    map[string]bool{},
		sizes:    map[*ir.Expr]int{},
		forLoops: map[ir.Pos]bool{},
		literals: map[node]quantity{},
		classes:  -1,
	}
	c.hasProbabilities = mentionsProbabilities(t.sources)
	d := &Discipline{Program: c.prog, tree: t}
	err := c.catch(func() {
		pos := posOf(t.header)
		c.prog.Decl = ir.Decl{Name: c.identifier(t.header.Name()), Doc: c.docOf(pos), Pos: pos}
		for _, decl := range t.decls {
			c.declare(decl)
		}
		d.settings = c.takeSettings(settings)
		c.checkParams()
		d.Rate = c.builtinParam("rate").Num().Int64()
		c.prog.Classes, c.prog.Depth, c.prog.MaxLength = c.classCount(), c.depth(), int(c.maxLength())
		for _, sym := range c.symbols {
			c.resolve(sym, sym.pos)
		}
		c.prog.LinkTime = c.linkTime()
		c.generatorName = uniqueName(c.taken, "random_state")
		c.lowerHandlers(pos)
		c.layOut()
		d.Params, d.Periods = c.describeParams(), c.periods
		d.proof = c.lowerInvariants()
		c.checkUnusedCode()
	})
	if err != nil {
		return nil, headers, err
	}
	if err := ir.Validate(c.prog); err != nil {
		return nil, headers, fmt.Errorf("internal error in lowering %s: %w", c.prog.Name, err)
	}
	return d, c.headersUsed, nil
}

// linkTime reports whether the source asks for a clock that stops while the link is held.
func (c *compiler) linkTime() bool {
	sym := c.globals["clock_stops_while_held"]
	return sym != nil && sym.what == constSymbol && len(sym.values) == 1 && sym.values[0].Sign() != 0
}

// layOut lists the state in source order, and gives each word and counter its place.
func (c *compiler) layOut() {
	p := c.prog
	for _, sym := range c.symbols {
		switch {
		case sym.param != nil:
			sym.param.Base, sym.param.Fixed = len(p.Words), sym.fixed
			p.Params, p.Words = append(p.Params, sym.param), append(p.Words, sym.words...)
		case sym.variable != nil:
			p.Vars = append(p.Vars, sym.variable)
		case sym.queue != nil && sym.member <= 0:
			p.Queues = append(p.Queues, sym.queue)
		case sym.counter != nil:
			sym.counter.Base = p.CounterWords()
			p.Counters = append(p.Counters, sym.counter)
		}
	}
	if c.generator != nil {
		p.Vars = append(p.Vars, c.generator)
	}
	p.Vars = append(p.Vars, c.added...)
}

func (c *compiler) depth() int {
	n, _ := wholeOf(c.builtinParam("depth"))
	if n < 1 || n > MaxDepth {
		hint := ""
		if _, set := c.settings["depth"]; !set {
			hint = "; that is its default for these parameters, so give a smaller one with --set depth=N"
		}
		c.fatalf(ir.Pos{}, "depth is %d, outside the limits of 1 to %d%s", n, MaxDepth, hint)
	}
	return int(n)
}

// maxLength is the greatest length that the length field holds, with any overhead.
func (c *compiler) maxLength() int64 {
	mtu, _ := wholeOf(c.builtinParam("mtu"))
	width := max(minLengthBits, bits.Len64(uint64(mtu+maxOverhead)))
	if mtu < 1 || width > maxLengthBits {
		c.fatalf(ir.Pos{}, "mtu is %dB, outside the limits of 1 to %dB", mtu, 1<<maxLengthBits-1-maxOverhead)
	}
	return 1<<width - 1
}

// identifier returns a name that is being declared.
func (c *compiler) identifier(n parser.INameContext) string { return c.declaredName(n.GetStart()) }

func (c *compiler) declaredName(t antlr.Token) string {
	const maxName = 64
	name := t.GetText()
	if len(name) > maxName {
		c.errorf(tokenPos(t), "the name is longer than the limit of %d characters", maxName)
	}
	return name
}

// uniqueName returns name, with a number after it if it is in use.
func uniqueName(taken map[string]bool, name string) string {
	if name = strings.Trim(name, "_"); name == "" || name[0] <= '9' {
		name = "each" + name
	}
	unique := name
	for n := 2; taken[unique]; n++ {
		if n > 20 {
			n = max(n, len(taken))
		}
		unique = fmt.Sprintf("%s_%d", name, n)
	}
	taken[unique] = true
	return unique
}
