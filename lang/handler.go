package lang

import (
	"maps"
	"slices"

	"github.com/qdc/qdc/internal/base/spell"
	"github.com/qdc/qdc/internal/syntax/parser"
	"github.com/qdc/qdc/ir"
)

const maxOutcomes = 64

// promise is an ensure declaration.
type promise struct {
	*ir.Promise
	decl *parser.EnsureDeclContext
	when string
	used bool
}

// trigger checks the event that a handler or a promise names, and returns it or "".
func (c *compiler) trigger(n parser.ITriggerContext, takesPacket map[string]bool, want string) string {
	name := n.GetEvent().GetText()
	switch packet, ok := takesPacket[name]; {
	case !ok:
		c.errorf(posOf(n), "got %s, want %s%s", name, want, spell.Hint(name, slices.Collect(maps.Keys(takesPacket))))
	case packet && n.GetSubject() == nil:
		c.errorf(posOf(n), "%[1]s must name its packet, as in %[1]s(p)", name)
	case !packet && n.GetSubject() != nil:
		c.errorf(posOf(n.GetSubject()), "%s has no packet to name", name)
	default:
		return name
	}
	return ""
}

func (c *compiler) declareHandler(d *parser.HandlerDeclContext) {
	name := c.trigger(d.Trigger(), map[string]bool{"arrive": true, "serve": false}, "arrive(p), serve or every PERIOD")
	if old := c.handlers[name]; old != nil && name != "" {
		c.errorf(posOf(d), "%s is already handled at %s", name, posOf(old))
	}
	c.handlers[name] = d
}

func (c *compiler) declarePromise(d *parser.EnsureDeclContext) {
	when := c.trigger(d.Trigger(), map[string]bool{"sent": true, "dropped": true, "always": false}, "sent(p), dropped(p) or always")
	p := &promise{Promise: &ir.Promise{Pos: posOf(d), Text: textOf(d.Expr())}, decl: d, when: when}
	if d.STRING() != nil {
		p.Text = stringOf(d.STRING())
	}
	if when != "" {
		c.promises, c.prog.Promises = append(c.promises, p), append(c.prog.Promises, p.Promise)
	}
}

func (c *compiler) beginHandler(name string, pos ir.Pos) {
	c.out = &emitter{
		handler: &ir.Handler{Name: name, Pos: pos},
		taken:   maps.Clone(c.taken),
		mutable: map[*ir.Var]bool{},
		flow:    flow{settled: map[*record]ir.Pos{}},
	}
	c.frame = frame{}
	c.openScope()
}

func (c *compiler) lowerHandlers(header ir.Pos) {
	lower := func(name, form string) *ir.Handler {
		d := c.handlers[name]
		if d == nil {
			if c.handlers[""] == nil {
				c.errorf(header, "%s has no `on %s { … }`", c.prog.Name, form)
			}
			panic(bailout{})
		}
		c.beginHandler(name, posOf(d))
		if subject := d.Trigger().GetSubject(); subject != nil {
			c.let(subject, value{kind: recordKind, record: c.arrival(posOf(subject))})
		}
		c.block(d.Block(), false)
		c.finish(&ir.Return{At: ir.At{Pos: tokenPos(d.GetStop())}})
		h := c.out.handler
		h.Body = c.out.body
		c.checkDivisors(h.Body)
		dropUnread(h)
		return h
	}
	c.prog.Arrive, c.prog.Serve = lower("arrive", "arrive(p)"), lower("serve", "serve")
	if len(c.timers) > 0 {
		c.prog.Timers = c.lowerTimers()
	}
	if len(c.errors) > 0 {
		return
	}
	for _, h := range c.prog.Handlers() {
		c.checkBounds(h.Body)
	}
	c.checkGrowth(c.prog.Serve, 0)
	c.screenArrivals(c.checkGrowth(c.prog.Arrive, 1))
}

func (c *compiler) builtinWord(name string) *ir.Expr {
	return ir.ReadParam(c.wordsOf(c.globals[name], ir.Pos{}), nil)
}

func (c *compiler) inLength() *ir.Expr {
	return ir.Input(ir.OpInLength, ir.Range{Lo: 1, Hi: c.maxLength()})
}

// arrival is the packet that arrive is given.
func (c *compiler) arrival(pos ir.Pos) *record {
	t := c.packetType()
	// Nothing wraps here, because the frame has passed the test against mtu.
	length := ir.Wrap(ir.Apply(ir.OpAdd, c.inLength(), c.builtinWord("overhead")), t.fields[lengthField].typ.span, false)
	p := &record{typ: t, pos: pos, taken: true, fields: []*ir.Expr{
		tagField:     ir.Input(ir.OpInTag, ir.TagRange),
		lengthField:  c.pin(len(c.out.body), "length", ir.Span, length, pos),
		classField:   ir.Input(ir.OpInClass, c.prog.ClassRange()),
		arrivalField: ir.Input(ir.OpNow, ir.NowRange),
	}}
	for _, f := range t.fields[builtinFields:] {
		first := ir.Int(0)
		if f.typ.kind == boolKind {
			first = ir.False
		}
		if f.input != nil {
			first = f.input.Read()
		}
		p.fields = append(p.fields, first)
	}
	c.out.owned = append(c.out.owned, p)
	return p
}

// screenArrivals puts the tests for an oversize frame and a full memory before arrive.
func (c *compiler) screenArrivals(growing []*ir.Queue) {
	drop := func(outcome int) []ir.Stmt {
		return []ir.Stmt{
			&ir.Decide{
				Outcome: outcome, Tag: ir.Input(ir.OpInTag, ir.TagRange), Class: ir.Input(ir.OpInClass, c.prog.ClassRange()),
				Marks: c.marksOf(nil),
			},
			&ir.Return{},
		}
	}
	screen := []ir.Stmt{&ir.If{Cond: ir.Apply(ir.OpLt, c.builtinWord("mtu"), c.inLength()), Then: drop(ir.OutcomeOversize)}}
	full := ir.False
	for _, q := range growing {
		full = ir.Apply(ir.OpOr, full, ir.ReadQueue(ir.OpFull, q, nil, 0, c.prog.Depth))
	}
	if len(growing) > 0 {
		screen = append(screen, &ir.If{Cond: full, Then: drop(ir.OutcomeFull)})
	}
	c.prog.Arrive.Body = append(screen, c.prog.Arrive.Body...)
}

func (c *compiler) inServe(what string, pos ir.Pos) {
	switch c.out.handler.Name {
	case "arrive":
		c.errorf(pos, "only serve can %s; arrive pushes its packet or drops it", what)
	case timersName:
		c.errorf(pos, "only serve can %s; a timer reads queues and assigns state", what)
	}
}

// outcome returns the number of a drop reason.
func (c *compiler) outcome(reason string, pos ir.Pos) int {
	i := slices.Index(c.prog.Outcomes, reason)
	switch {
	case reason == "held" || i >= 0 && i <= ir.OutcomeFull:
		c.errorf(pos, "%s has a meaning of its own in logs; choose another reason", reason)
		return ir.OutcomeFull
	case i >= 0:
		return i
	case len(c.prog.Outcomes) == maxOutcomes || len(reason) > 64:
		c.fatalf(pos, "past the limit of %d drop reasons of up to 64 characters", maxOutcomes-ir.OutcomeFull-1)
	}
	c.prog.Outcomes = append(c.prog.Outcomes, reason)
	return len(c.prog.Outcomes) - 1
}

// decide lowers send and drop.
func (c *compiler) decide(n parser.IPathContext, outcome int, pos ir.Pos) {
	v := c.convert(c.evalPath(n), typ{kind: recordKind, record: c.packetType()}, posOf(n))
	if !v.ok() || !c.canAct("send or drop a packet", pos) {
		c.out.dead = c.out.dead || outcome == ir.OutcomeSent
		return
	}
	p := v.record
	c.settle(p, pos)
	s := &ir.Decide{At: ir.At{Pos: pos}, Outcome: outcome, Tag: p.fields[tagField], Class: p.fields[classField], Marks: c.marksOf(p)}
	if outcome != ir.OutcomeSent {
		c.checkPromises("dropped", p)
		c.emit(s)
		return
	}
	c.checkPromises("sent", p)
	s.Length = p.fields[lengthField]
	c.finish(s)
}

// finish emits a statement that ends the handler.
func (c *compiler) finish(s ir.Stmt) {
	if !c.out.dead && c.canAct("end the handler", s.Position()) {
		c.checkSettled(0, s.Position())
		c.checkPromises("always", nil)
		c.emit(s)
	}
	c.out.dead = true
}

func (c *compiler) checkPromises(when string, subject *record) {
	for _, p := range c.promises {
		if p.when == when {
			c.checkPromise(p, subject)
		}
	}
}

func (c *compiler) checkPromise(p *promise, subject *record) {
	outer := c.frame
	defer func() { c.frame = outer }()
	c.frame, p.used = frame{restriction: "a promise"}, true
	c.openScope()
	s := &ir.Assert{At: ir.At{Pos: p.Pos}, Promise: p.Promise}
	if subject != nil {
		view := record{typ: subject.typ, fields: subject.fields, named: true}
		s.Tag = subject.fields[tagField]
		c.bind(p.decl.Trigger().GetSubject(), value{kind: recordKind, record: &view})
	}
	if s.Cond = c.dynamic(c.condition(p.decl.Expr()), p.Pos); s.Cond != nil {
		c.emit(s)
	}
}

// limit is the check of a limit that the source states at pos. To pass it is a fault.
func (c *compiler) limit(pos ir.Pos, within *ir.Expr, text string) *ir.Assert {
	if c.limits[pos] == nil {
		c.limits[pos] = &ir.Promise{Pos: pos, Text: text, Fatal: true}
		c.prog.Promises = append(slices.Clip(c.prog.Promises), c.limits[pos])
	}
	return &ir.Assert{At: ir.At{Pos: pos}, Promise: c.limits[pos], Cond: within}
}

// checkUnusedCode lowers the functions and promises that the handlers never
// reach, only to report their mistakes.
func (c *compiler) checkUnusedCode() {
	prog, scratch := c.prog, *c.prog
	scratch.Outcomes = slices.Clone(prog.Outcomes)
	c.prog = &scratch
	defer func() { c.prog = prog }()
	for _, p := range c.promises {
		if !p.used {
			c.beginHandler("serve", p.Pos)
			c.checkPromise(p, c.anyValue(typ{kind: recordKind, record: c.packetType()}).record)
		}
	}
	for _, sym := range c.symbols {
		// A part's functions may use names that only some of its importers declare.
		d, isFn := sym.decl.(*parser.FnDeclContext)
		if !isFn || sym.called || sym.pos.File != prog.Pos.File {
			continue
		}
		c.beginHandler("serve", sym.pos)
		var args []value
		for _, p := range parametersOf(d) {
			args = append(args, c.anyValue(c.resolveType(p.TypeName())))
		}
		c.inline(sym, args, slices.Repeat([]ir.Pos{sym.pos}, len(args)), sym.pos)
	}
}

// anyValue stands for an unknown value of a type.
func (c *compiler) anyValue(t typ) value {
	switch {
	case t.hostOnly():
		return known(t.kind, 1)
	case t.record == nil:
		return t.valueOf(ir.ReadVar(c.newLocal("any", t.kind.unit(), t.span, ir.Pos{}), nil))
	}
	r := &record{typ: t.record}
	for _, f := range t.record.fields {
		r.fields = append(r.fields, c.anyValue(f.typ).expr)
	}
	return value{kind: recordKind, record: r}
}
