package ir

import (
	"fmt"
	"strconv"
	"strings"
)

func (e *Expr) String() string { return e.Format((*Expr).String) }

// Format writes e's own operation, and leaves its operands to operand.
func (e *Expr) Format(operand func(*Expr) string) string {
	args := make([]string, len(e.Args))
	for i, a := range e.Args {
		args[i] = operand(a)
		if a.Op.IsInfix() && (e.Op.IsInfix() || e.Op == OpNot) && strings.Contains(args[i], " ") {
			args[i] = "(" + args[i] + ")"
		}
	}
	list := strings.Join(args, ", ")
	index := ""
	if len(args) > 0 {
		index = "[" + list + "]"
	}
	switch {
	case e.Op == OpConst && e.Bool:
		return strconv.FormatBool(e.Value != 0)
	case e.Op == OpConst:
		return strconv.FormatInt(e.Value, 10)
	case e.Op == OpParam:
		return e.Param.Name + index
	case e.Op == OpVar:
		return e.Var.Name + index
	case e.Op == OpHead || e.Op == OpTaken:
		return fmt.Sprintf("%s%s.%s.%s", e.Queue.Name, index, e.Op, e.Queue.Fields[e.Field].Name)
	case e.Queue != nil:
		return fmt.Sprintf("%s%s.%s", e.Queue.Name, index, e.Op)
	case e.Op == OpInField:
		return fmt.Sprintf("%s%d", e.Op, e.Field)
	case e.Op == OpWrap:
		return fmt.Sprintf("wrap<%s>(%s)", e.Range, list)
	case e.Op == OpNot:
		return "!" + list
	case e.Op.IsInfix():
		return fmt.Sprintf("%s %s %s", args[0], e.Op, args[1])
	case len(args) == 0:
		return e.Op.String()
	}
	return fmt.Sprintf("%s(%s)", e.Op, list)
}

func (p *Program) String() string {
	var b strings.Builder
	b.WriteString(p.Declarations())
	for _, h := range p.Handlers() {
		fmt.Fprintf(&b, "\non %s {\n", h.Name)
		for _, v := range h.Locals {
			fmt.Fprintf(&b, "    local %s: %s %s\n", v.Name, v.Unit, v.Range)
		}
		p.printBody(&b, h.Body, "    ")
		b.WriteString("}\n")
	}
	return b.String()
}

// Declarations prints everything but the handlers.
func (p *Program) Declarations() string {
	var b strings.Builder
	fmt.Fprintf(&b, "discipline %s\nclasses %d\ndepth %d\n\n", p.Name, p.Classes, p.Depth)
	for _, in := range p.Fields {
		fmt.Fprintf(&b, "input %s: %s %s = %s\n", in.Name, in.Unit, in.Range, in.Read())
	}
	for _, v := range p.Params {
		fmt.Fprintf(&b, "param %s%s: %s %s = %v\n", v.Name, dimension(v.Len), v.Unit, v.Range, p.Words[v.Base:][:Slots(v.Len)])
	}
	for _, v := range p.Vars {
		fmt.Fprintf(&b, "var %s%s: %s %s = %d\n", v.Name, dimension(v.Len), v.Unit, v.Range, v.Init)
	}
	for _, q := range p.Queues {
		var fields []string
		for _, f := range q.Fields {
			fields = append(fields, fmt.Sprintf("%s: %s %s", f.Name, f.Unit, f.Range))
		}
		fmt.Fprintf(&b, "queue %s[%d]: {%s}", q.Name, q.Len, strings.Join(fields, ", "))
		if q.Sorted {
			fmt.Fprintf(&b, " by %s", q.Fields[q.Key].Name)
		}
		if q.Depth > 0 {
			fmt.Fprintf(&b, " depth %d", q.Depth)
		}
		b.WriteByte('\n')
	}
	for _, c := range p.Counters {
		fmt.Fprintf(&b, "counter %s%s\n", c.Name, dimension(c.Len))
	}
	return b.String()
}

func dimension(length int) string {
	if length == 0 {
		return ""
	}
	return fmt.Sprintf("[%d]", length)
}

func (p *Program) printBody(b *strings.Builder, body []Stmt, indent string) {
	for _, s := range body {
		b.WriteString(indent + p.Describe(s, (*Expr).String))
		switch s := s.(type) {
		case *If:
			b.WriteString(" {\n")
			p.printBody(b, s.Then, indent+"    ")
			if len(s.Else) > 0 {
				b.WriteString(indent + "} else {\n")
				p.printBody(b, s.Else, indent+"    ")
			}
			b.WriteString(indent + "}")
		case *Loop:
			b.WriteString(" {\n")
			p.printBody(b, s.Body, indent+"    ")
			b.WriteString(indent + "}")
		case *Assign, *Break, *Push, *Pop, *Take, *Edit, *Decide, *Wait, *Return, *Tally, *Assert:
		default:
			panic(Unhandled(s))
		}
		b.WriteByte('\n')
	}
}

// Describe writes one statement, without those nested in it, and leaves its
// expressions to show.
func (p *Program) Describe(s Stmt, show func(*Expr) string) string {
	at := func(name string, index *Expr) string {
		if index == nil {
			return name
		}
		return name + "[" + show(index) + "]"
	}
	switch s := s.(type) {
	case *Assign:
		return at(s.Var.Name, s.Index) + " = " + show(s.Value)
	case *If:
		return "if " + show(s.Cond)
	case *Loop:
		return fmt.Sprintf("loop at most %d", s.Bound)
	case *Break:
		return "break"
	case *Push:
		var fields []string
		for _, e := range s.Fields {
			fields = append(fields, show(e))
		}
		return fmt.Sprintf("push %s {%s}", at(s.Queue.Name, s.Index), strings.Join(fields, ", "))
	case *Pop:
		return "pop " + at(s.Queue.Name, s.Index)
	case *Take:
		if s.Nth == nil {
			return "take last of " + at(s.Queue.Name, s.Index)
		}
		return fmt.Sprintf("take %s of %s", show(s.Nth), at(s.Queue.Name, s.Index))
	case *Edit:
		return fmt.Sprintf("%s.head.%s = %s", at(s.Queue.Name, s.Index), s.Queue.Fields[s.Field].Name, show(s.Value))
	case *Decide:
		marks := ""
		for _, in := range p.Marked() {
			marks += fmt.Sprintf(", %s %s", in.Name, show(s.Marks[in.Slot]))
		}
		if s.Outcome == OutcomeSent {
			return fmt.Sprintf("send %s for %s%s", show(s.Tag), show(s.Length), marks)
		}
		return fmt.Sprintf("drop %s, %s%s", show(s.Tag), p.Outcomes[s.Outcome], marks)
	case *Wait:
		return "wait until " + show(s.Until)
	case *Tally:
		return at(s.Counter.Name, s.Index) + " += " + show(s.Amount)
	case *Assert:
		return "assert " + show(s.Cond)
	case *Return:
		return "return"
	default:
		panic(Unhandled(s))
	}
}
