package randprog

import (
	"slices"
	"strings"
)

// flow is where control goes after a statement.
type flow int

const (
	onward   flow = iota
	broke         // out of the loop
	returned      // from the function
	ended         // the handler
)

// stmt is the text and the meaning of any number of statements.
type stmt struct {
	text string
	run  func() flow
}

// scope is what the code being made can see and do.
type scope struct {
	locals     []local
	places     []place   // the locals that can be assigned
	draining   []*memory // by the loops around it, so it can't refill them
	indexing   int       // how deep in subscripts it is
	readOnly   bool
	inFunction bool
	inTimer    bool   // so it can't change a queue
	exit       string // the statement that ends the handler, if no packet is in hand
}

type local struct {
	unit unit
	expr expr
}

// restore ends a scope, as in `defer g.restore(g.scope)`.
func (g *generator) restore(outer scope) { g.scope = outer }

func (g *generator) know(u unit, e expr) { g.locals = append(slices.Clip(g.locals), local{u, e}) }

func (g *generator) own(p place) {
	g.places = append(slices.Clip(g.places), p)
	g.know(p.typ.unit, p.read())
}

func simple(text string, do func()) stmt {
	return stmt{text, func() flow {
		do()
		return onward
	}}
}

func sequence(list ...stmt) stmt {
	var texts []string
	for _, s := range list {
		if s.text != "" {
			texts = append(texts, s.text)
		}
	}
	return stmt{strings.Join(texts, "\n"), func() flow {
		for _, s := range list {
			if f := s.run(); f != onward {
				return f
			}
		}
		return onward
	}}
}

func braces(body stmt) string {
	return "{\n    " + strings.ReplaceAll(body.text, "\n", "\n    ") + "\n}"
}

func when(cond expr, then stmt) stmt { return either(cond, then, sequence()) }

func either(cond expr, then, otherwise stmt) stmt {
	text := "if " + cond.text + " " + braces(then)
	switch lines := otherwise.text; {
	case strings.HasPrefix(lines, "if ") && strings.Count(lines, "\n}") == strings.Count(lines, "\n} else")+1 && strings.HasSuffix(lines, "\n}"):
		text += " else " + lines
	case lines != "":
		text += " else " + braces(otherwise)
	}
	return stmt{text, func() flow {
		if cond.holds() {
			return then.run()
		}
		return otherwise.run()
	}}
}

// repeat runs body for as long as more says.
func repeat(heading string, more func(iteration int64) bool, body stmt) stmt {
	return stmt{heading + " " + braces(body), func() flow {
		for i := int64(0); more(i); i++ {
			if f := body.run(); f == broke {
				break
			} else if f != onward {
				return f
			}
		}
		return onward
	}}
}

func forever(body stmt) stmt { return repeat("loop", func(int64) bool { return true }, body) }

var breakStmt = stmt{"break", func() flow { return broke }}
