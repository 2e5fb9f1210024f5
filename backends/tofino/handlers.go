package tofino

import (
	"fmt"
	"strings"

	"github.com/qdc/qdc/internal/codegen/p4"
	"github.com/qdc/qdc/ir"
)

var (
	isRefresh = p4.Invoke("hdr.refresh.isValid")
	isArrival = p4.Op(field("disciplined"), "==", p4.Num(1))
)

func outcomeName(prog *ir.Program, outcome int) string {
	return fmt.Sprintf("%s_%d", strings.ToUpper(prog.Outcomes[outcome]), outcome)
}

// recordOutcome counts an outcome, marks the packet, and drops the packet unless it is sent.
func (g *gress) recordOutcome(n *node, f facts, cell p4.Expr) []p4.Node {
	body := append(g.quote(n.pos), p4.Set(field("counted"), p4.Op(cell, "+", p4.Ident(outcomeName(g.prog, n.outcome)))))
	if n.outcome != ir.OutcomeSent {
		body = append(body, p4.Set(p4.Path("deparser.drop_ctl"), p4.Num(1)))
	}
	return append(body, g.mark(n, f)...)
}

func (a *analysis) ingress(chip Chip) *gress {
	g := &gress{analysis: a, queueBits: chip.QueueBits, control: "Ingress", classOf: field("class_id")}
	for _, u := range a.alus {
		g.register(u)
	}
	fate := g.decide(a.ingressTree, a.entryFacts(), g.enqueue)
	g.body = append(g.body, p4.Blank{}, p4.Comment("The packet's fate."),
		p4.If{Cond: isArrival, Then: append(fate, p4.Invoke("arrivals.count", field("counted")))})
	return g
}

func (g *gress) enqueue(n *node, f facts) []p4.Node {
	body := g.recordOutcome(n, f, field("cell"))
	if n.outcome != ir.OutcomeSent {
		return body
	}
	queue := g.value(n.values[0], n.pos, f)
	if _, fixed := queue.(p4.Int); !fixed {
		queue = p4.Cast{Type: p4.Bit(g.queueBits), X: queue}
	}
	body = append(body, p4.Set(p4.Path("tm.qid"), queue))
	if g.egressTree == nil {
		return body
	}
	body = append(body, p4.Set(p4.Path("tm.bypass_egress"), p4.Num(0)), p4.Invoke("hdr.bridge.setValid"),
		p4.Set(p4.Path("hdr.bridge.cell"), field("cell")), p4.Set(p4.Path("hdr.bridge.class_id"), field("class_id")))
	for i, x := range g.bridge {
		body = append(body, p4.Set(p4.Path("hdr.bridge."+x.name), g.value(n.values[1+i], n.pos, f)))
	}
	return body
}

func (a *analysis) egress() *gress {
	g := &gress{analysis: a, control: "Egress", classOf: p4.Path("hdr.bridge.class_id")}
	if a.egressTree != nil {
		fate := g.decide(a.egressTree, a.entryFacts(), func(n *node, f facts) []p4.Node {
			return g.recordOutcome(n, f, p4.Path("hdr.bridge.cell"))
		})
		g.body = append(append(g.body, fate...), p4.Invoke("departures.count", field("counted")), p4.Invoke("hdr.bridge.setInvalid"))
	}
	return g
}
