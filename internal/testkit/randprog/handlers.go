package randprog

import "github.com/qdc/qdc/ir"

func (g *generator) declareHandlers() {
	g.scope = scope{}
	g.arriving = g.newRecord(g.packet)
	g.arrive = g.arriveBody()
	g.scope = scope{exit: "rest"}
	g.serve = g.serveBody()
	g.declare("\non arrive(%s) %s\n\non serve %s", g.arriving.name, braces(g.arrive), braces(g.serve))
}

// arriveBody adds at most one entry to each memory.
func (g *generator) arriveBody() stmt {
	body := []stmt{g.statements(3, 2), g.stirTimers()}
	for _, m := range g.structs {
		body = append(body, g.scoped(func() stmt {
			cond, e, first := g.value(truth, 1), g.newStruct(m.typ), sequence()
			if g.oneIn(3) {
				var r *record
				r, first = g.hold(m.typ, e)
				first, e = sequence(first, g.statement(0)), r.value()
			}
			push := sequence(first, g.offer(m, e))
			return oneOf(g, when(cond, push), push)
		}))
	}
	homes := g.packets
	if len(homes) > 1 && g.oneIn(2) {
		// The second memory is filled from the first.
		from := g.anyQueue(homes[0])
		body, homes = append(body, when(not(from.empty()), g.anyQueue(homes[1]).push(g.anyTake(from)))), homes[:1]
	}
	if g.oneIn(4) {
		g.exit = "return"
		early := sequence(g.drop(g.arriving.value()), g.leave())
		g.exit = ""
		body = append(body, when(binary(g.value(truth, 1), "&&", g.value(truth, 1)), early))
	}
	admit := func(r *record) stmt {
		push := func() stmt { return sequence(g.statement(1), g.anyQueue(oneOf(g, homes...)).push(r.value())) }
		room := binary(g.countOf(g.anyQueue(homes[0])), "<", literal(count, 1+g.Int64N(int64(g.depth))))
		return either(binary(room, "||", g.value(truth, 2)), g.scoped(push), oneOf(g, g.drop(r.value()), g.drop(r.value()), g.scoped(push)))
	}
	if g.oneIn(4) {
		body = append(body, g.delegate(g.arriving.value(), admit))
	} else {
		body = append(body, admit(g.arriving))
	}
	// The packet's fields can't change once it is settled.
	g.places, g.exit = nil, "return"
	if g.oneIn(2) {
		body = append(body, g.statements(2, 1))
	}
	return sequence(body...)
}

func (g *generator) serveBody() stmt {
	var body []stmt
	// A memory of structs that stayed full would turn every packet away.
	for _, m := range g.structs {
		body = append(body, g.pickQueue(m, func(q queue) stmt {
			_, let := g.hold(m.typ, g.anyTake(q))
			return sequence(let, g.statement(0))
		}, sequence()))
	}
	body = append(body, g.statements(2, 2))
	beforeSend := sequence()
	if g.oneIn(2) {
		var timer stmt
		timer, beforeSend = oneOf(g, g.pacer, g.naps)()
		body = append(body, timer)
	}
	looping := g.oneIn(2)
	service := sequence()
	if looping {
		service, g.draining = oneOf(g, g.leave(), breakStmt), g.packets
	}
	for _, m := range g.packets {
		service = g.pickQueue(m, func(q queue) stmt { return g.transmit(q, beforeSend) }, service)
	}
	if looping {
		service = forever(service)
	}
	return sequence(append(body, service)...)
}

// transmit sends or drops a packet of a queue that has one.
func (g *generator) transmit(q queue, beforeSend stmt) stmt {
	ripen := sequence()
	if g.oneIn(5) {
		due := binary(q.head(arrivalField).read(), "+", literal(size, 100*g.Int64N(30)))
		ripen = when(binary(g.now(), "<", due), g.wait(due))
	}
	settle := func(r *record) stmt {
		first := g.statement(g.IntN(2))
		if g.oneIn(2) {
			return sequence(first, beforeSend, g.send(r.value()))
		}
		worthy := binary(g.value(truth, 1), "||", binary(g.value(truth, 1), "||", g.value(truth, 1)))
		return sequence(first, when(worthy, sequence(beforeSend, g.send(r.value()))), g.drop(r.value()))
	}
	switch e := g.anyTake(q); g.IntN(5) {
	case 0:
		return sequence(ripen, beforeSend, g.send(e))
	case 1:
		return sequence(ripen, g.delegate(e, settle))
	default:
		r, let := g.hold(g.packet, e)
		return sequence(ripen, let, settle(r))
	}
}

func (g *generator) send(e entry) stmt {
	return stmt{"send " + e.text, func() flow {
		p := e.eval()
		g.decide(p, "sent", "sent")
		g.due, g.sending = g.tick+p[lengthField], true
		return g.finish()
	}}
}

func (g *generator) wait(until expr) stmt {
	return stmt{"wait until " + until.text, func() flow {
		g.due = max(until.eval(), g.tick+1)
		return g.finish()
	}}
}

// private declares a variable that random statements leave alone.
func (g *generator) private(name string, t typ) place {
	g.declare("var %s: %s", name, t.text)
	cell := new(int64)
	return place{text: name, typ: t, cell: func() *int64 { return cell }}
}

func (p place) set(e expr) stmt {
	return simple(p.text+" = "+e.text, func() { *p.cell() = p.typ.store(e.eval()) })
}

// pacer keeps a gap after each packet.
func (g *generator) pacer() (timer, beforeSend stmt) {
	defer g.restore(g.scope)
	// The gap is worked out in functions too, and before a packet is taken.
	g.scope = scope{readOnly: true}
	gate := g.private("gate", timeType)
	gap := g.bounded(size, 2, ir.Unsigned(oneOf(g, 10, 11, 12)))
	return when(binary(g.now(), "<", gate.read()), g.wait(gate.read())), gate.set(binary(g.now(), "+", gap))
}

// naps waits for any time at all, but only twice between packets, so that a run ends.
func (g *generator) naps() (timer, beforeSend stmt) {
	taken := g.private("naps", typ{unit: count, text: "count<2>", span: ir.Unsigned(2)})
	cond := binary(binary(taken.read(), "<", literal(count, 2)), "&&", g.value(truth, 1))
	nap := sequence(taken.set(binary(taken.read(), "+", literal(count, 1))), g.wait(g.value(clock, 2)))
	return when(cond, nap), taken.set(literal(count, 0))
}
