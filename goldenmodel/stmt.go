package goldenmodel

import "github.com/qdc/qdc/ir"

// body compiles some statements, in which a break goes to exit.
func (c *coder) body(body []ir.Stmt, exit label) {
	for ; len(body) > 0; body = body[1:] {
		c.pos = body[0].Position()
		c.show(body[0])
		if n := c.popInto(body); n > 0 {
			body = body[n-1:]
		} else {
			c.statement(body[0], exit)
		}
	}
}

func (c *coder) statement(s ir.Stmt, exit label) {
	switch s := s.(type) {
	case *ir.Assign:
		if to := c.vars[s.Var].fixed(s.Index); to != nil {
			c.compute(to, s.Value)
		} else {
			into := &site{array: c.vars[s.Var]}
			c.emit(instruction{op: into.access(opStore, opStoreLarge), a: c.value(s.Index), b: c.value(s.Value), site: into})
		}
	case *ir.If:
		c.conditional(s, exit)
	case *ir.Loop:
		top, end := c.label(), c.label()
		c.place(top)
		c.body(s.Body, end)
		c.emit(instruction{op: opRepeat, jump: int32(top)})
		c.place(end)
	case *ir.Break:
		c.goTo(exit)
	case *ir.Decide:
		if c.coverage != nil {
			c.count(c.coverage.outcome(s.Outcome))
		}
		for _, in := range c.prog.Marked() {
			mark := c.value(s.Marks[in.Slot])
			c.emit(instruction{op: opMark, a: mark, site: &site{number: int(in.Slot)}})
			if c.coverage != nil {
				// Around 1, the five cases of an edge tell the four values of ECN apart.
				c.emit(instruction{op: opSee, a: mark, b: c.cell(1), site: &site{edge: c.coverage.edge(&s.Marks[in.Slot])}})
			}
		}
		if s.Outcome == ir.OutcomeSent {
			c.emit(instruction{op: opSend, a: c.value(s.Tag), b: c.value(s.Length)})
		} else {
			c.emit(instruction{op: opDrop, a: c.value(s.Tag), site: &site{number: s.Outcome}})
		}
	case *ir.Wait:
		c.emit(instruction{op: opWait, to: c.wake, a: c.value(s.Until)})
	case *ir.Return:
		c.emit(instruction{op: opReturn})
	case *ir.Tally:
		totals := &site{array: plainArray(s.Counter.Name, c.counters[s.Counter.Base:][:ir.Slots(s.Counter.Len)])}
		c.emit(instruction{op: opTally, a: c.value(s.Index), b: c.value(s.Amount), site: totals})
	case *ir.Assert:
		c.assert(s)
	case *ir.Push, *ir.Pop, *ir.Take, *ir.Edit:
		c.changeQueue(s)
	default:
		panic(ir.Unhandled(s))
	}
}

func (c *coder) count(total *int64) {
	c.emit(instruction{op: opAdd, to: total, a: total, b: c.cell(1)})
}

func (c *coder) conditional(s *ir.If, exit label) {
	covered := c.coverage != nil && s.Pos.Line > 0
	side := func(body []ir.Stmt, taken bool) {
		if covered {
			c.count(c.coverage.branch(s.Pos, taken))
		}
		c.body(body, exit)
	}
	otherwise, end := c.label(), c.label()
	c.jumpIf(s.Cond, false, otherwise)
	side(s.Then, true)
	if covered || len(s.Else) > 0 {
		c.goTo(end)
	}
	c.place(otherwise)
	side(s.Else, false)
	c.place(end)
}

func (c *coder) assert(s *ir.Assert) {
	// A promise's comparisons are not the discipline's edges.
	coverage, kept, tag := c.coverage, c.label(), c.cell(-1)
	c.coverage = nil
	c.jumpIf(s.Cond, true, kept)
	if s.Tag != nil {
		tag = c.value(s.Tag)
	}
	c.emit(instruction{op: opViolate, a: tag, site: &site{promise: s.Promise}})
	c.place(kept)
	c.coverage = coverage
}

func (c *coder) changeQueue(s ir.Stmt) {
	decl, index := ir.QueueOf(s)
	in := instruction{op: opPop, a: c.value(index), site: &site{memory: c.memories[decl]}}
	switch s := s.(type) {
	case *ir.Push:
		in.op = opPush
		for _, e := range s.Fields {
			in.fields = append(in.fields, c.value(e))
		}
		if decl.Sorted && c.coverage != nil {
			c.seeTie(s, in.fields[decl.Key])
		}
	case *ir.Take:
		if in.op = opTake; s.Nth != nil {
			in.b = c.value(s.Nth)
		}
	case *ir.Edit:
		in.op, in.number, in.b = opEdit, s.Field, c.value(s.Value)
	case *ir.Assign, *ir.If, *ir.Loop, *ir.Break, *ir.Pop, *ir.Decide, *ir.Wait, *ir.Return, *ir.Tally, *ir.Assert:
	default:
		panic(ir.Unhandled(s))
	}
	c.emitOnQueue(in)
}

// seeTie shows coverage how near a pushed key comes to that of the head.
func (c *coder) seeTie(s *ir.Push, key *int64) {
	read := func(op ir.Op) *ir.Expr { return ir.ReadQueue(op, s.Queue, s.Index, s.Queue.Key, c.prog.Depth) }
	empty := c.label()
	c.jumpIf(read(ir.OpEmpty), true, empty)
	c.emit(instruction{op: opSee, a: key, b: c.value(read(ir.OpHead)), site: &site{edge: c.coverage.edge(s)}})
	c.place(empty)
}

// emitOnQueue emits an instruction that changes a queue, or its counterpart if the queue is sorted.
func (c *coder) emitOnQueue(in instruction) {
	if in.memory.decl.Sorted {
		in.op = map[opcode]opcode{opPush: opInsert, opPop: opPopLeast, opTake: opTakeGreatest, opEdit: opEdit}[in.op]
	}
	c.emit(in)
}

// popInto makes one instruction of a pop and the copies of that head's fields before it,
// if body starts with those. It returns how many statements it took.
func (c *coder) popInto(body []ir.Stmt) int {
	first, ok := body[0].(*ir.Assign)
	if !ok || first.Value.Op != ir.OpHead || c.observe != nil {
		return 0
	}
	decl, index := first.Value.Queue, first.Value.Index()
	fields, written := make([]*int64, len(decl.Fields)), map[*ir.Var]bool{}
	index.Visit(func(e *ir.Expr) { written[e.Var] = true }) // the index must not change either
	for i, s := range body {
		if pop, ok := s.(*ir.Pop); ok && pop.Queue == decl && pop.Index == index {
			c.emitOnQueue(instruction{op: opPop, a: c.value(index), site: &site{memory: c.memories[decl], fields: fields}})
			return i + 1
		}
		s, ok := s.(*ir.Assign)
		if !ok || s.Index != nil || written[s.Var] ||
			s.Value.Op != ir.OpHead || s.Value.Queue != decl || s.Value.Index() != index || fields[s.Value.Field] != nil {
			break
		}
		fields[s.Value.Field], written[s.Var] = c.vars[s.Var].fixed(nil), true
	}
	return 0
}
