package bmv2

import (
	"slices"

	"github.com/qdc/qdc/internal/codegen/p4"
	"github.com/qdc/qdc/ir"
)

// locals are the handlers' own variables: the fields of v.
type locals struct {
	names p4.Names
	list  []*local
	byKey map[any]*local
}

type local struct {
	p4.Field
	block *block // the first that uses it
}

// local returns the field of v for key. One that two blocks use must survive a resubmit.
func (g *generator) local(key any, name string, t p4.Type) p4.Expr {
	l := g.locals.byKey[key]
	if l == nil {
		if g.locals.byKey == nil {
			g.locals.byKey = map[any]*local{}
		}
		l = &local{p4.Field{Type: t, Name: g.locals.names.Fresh(name)}, g.block}
		g.locals.byKey[key], g.locals.list = l, append(g.locals.list, l)
	}
	if l.block != g.block {
		l.Annotations = []p4.Annotation{{Name: "field_list", Args: []p4.Expr{p4.Ident("RESUME")}}}
	}
	return p4.Path("v." + l.Name)
}

func (g *generator) localVar(v *ir.Var) p4.Expr { return g.local(v, v.Name, typeOf(v.Unit == ir.Bool)) }

func typeOf(truth bool) p4.Type {
	if truth {
		return p4.Bool
	}
	return wordType
}

// temps are the values that a statement reads or works out on its way: the fields of t.
// They are reused, because bmv2 clears every field of the metadata on every pass.
type temps struct {
	names p4.Names
	list  []*temp
	inUse []*temp
}

type temp struct {
	p4.Field
	purpose string
}

func (t *temps) take(purpose string, typ p4.Type) p4.Expr {
	i := slices.IndexFunc(t.list, func(c *temp) bool {
		return c.purpose == purpose && c.Type.Name == typ.Name && !slices.Contains(t.inUse, c)
	})
	if i < 0 {
		i, t.list = len(t.list), append(t.list, &temp{p4.Field{Type: typ, Name: t.names.Fresh(purpose)}, purpose})
	}
	t.inUse = append(t.inUse, t.list[i])
	return p4.Path("t." + t.list[i].Name)
}

// mark returns a function that gives back whatever is taken from now on.
func (t *temps) mark() func() {
	n := len(t.inUse)
	return func() { t.inUse = t.inUse[:n] }
}

func (g *generator) structs() []p4.Node {
	v, t := p4.Struct{Name: "locals_t"}, p4.Struct{Name: "values_t"}
	for _, l := range g.locals.list {
		v.Fields = append(v.Fields, l.Field)
	}
	for _, c := range g.temps.list {
		t.Fields = append(t.Fields, c.Field)
	}
	return []p4.Node{
		p4.Comment("The handlers' variables."), v, p4.Blank{},
		p4.Comment("What a statement reads or works out on its way."), t,
	}
}
