package names

import (
	"math"
	"regexp"
	"slices"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/qdc/qdc/internal/syntax"
	"github.com/qdc/qdc/internal/syntax/parser"
	"github.com/qdc/qdc/ir"
)

// resolver fills an index. It follows the scopes of package lang, and any node that it meets may be nil.
type resolver struct {
	*Index
	globals map[string]*Symbol
	decls   []syntax.Node
	packet  []*Symbol
	// results has an entry for each declaration that has been begun: the members of what it declares.
	results map[syntax.Node][]*Symbol

	decl  syntax.Node // in hand
	scope []*Symbol
	until ir.Pos // the end of the innermost scope
}

func newResolver(x *Index) *resolver {
	return &resolver{Index: x, globals: map[string]*Symbol{}, results: map[syntax.Node][]*Symbol{}}
}

var identifier = regexp.MustCompile(`^[A-Za-z_]\w*$`)

// wordOf returns the name that a rule or a token consists of, or "" if the parser found none there.
func wordOf(tree antlr.ParseTree) (string, ir.Pos) {
	var token antlr.Token
	switch tree := tree.(type) {
	case antlr.TerminalNode:
		token = tree.GetSymbol()
	case syntax.Node:
		token = tree.GetStart()
	}
	if token == nil || !identifier.MatchString(token.GetText()) || tree.GetText() != token.GetText() {
		return "", ir.Pos{}
	}
	return token.GetText(), syntax.TokenPos(token)
}

func (r *resolver) use(pos ir.Pos, sym *Symbol) {
	if sym != nil && pos.Line > 0 {
		r.Uses = append(r.Uses, Use{pos, sym})
	}
}

// define makes the symbol that a node declares. It returns nil if the name is missing.
func (r *resolver) define(name antlr.ParseTree, kind Kind, decl syntax.Node) *Symbol {
	word, pos := wordOf(name)
	if word == "" {
		return nil
	}
	file := r.Files[pos.File]
	sym := &Symbol{Name: word, Kind: kind, Pos: pos, Signature: signature(file, decl)}
	// A comment is about what starts the line under it.
	if start := syntax.TokenPos(decl.GetStart()); decl.GetStart().GetTokenIndex() == 0 || file.Tokens[decl.GetStart().GetTokenIndex()-1].GetLine() < start.Line {
		sym.Doc = syntax.DocAbove(file.Lines, start.Line)
	}
	r.use(pos, sym)
	return sym
}

// signature is a declaration on one line, up to any block.
func signature(file *syntax.File, decl syntax.Node) string {
	const longest = 200
	last := decl.GetStart().GetTokenIndex()
	if decl.GetStop() != nil {
		last = decl.GetStop().GetTokenIndex()
	}
	if fn, ok := decl.(*parser.FnDeclContext); ok && fn.Block() != nil {
		last = fn.Block().GetStart().GetTokenIndex() - 1
	}
	var text strings.Builder
	for i := decl.GetStart().GetTokenIndex(); i <= last && file.Tokens[i].GetTokenType() != antlr.TokenEOF; i++ {
		if text.Len() > longest {
			return text.String() + " …"
		}
		if text.Len() > 0 && file.Tokens[i].GetStart() > file.Tokens[i-1].GetStop()+1 {
			text.WriteByte(' ')
		}
		text.WriteString(file.Tokens[i].GetText())
	}
	return text.String()
}

func (r *resolver) declare(decl parser.IDeclContext) {
	r.decls = append(r.decls, decl)
	global := func(name antlr.ParseTree, kind Kind) {
		if sym := r.define(name, kind, decl); sym != nil && r.globals[sym.Name] == nil {
			sym.decl, r.globals[sym.Name], r.Globals = decl, sym, append(r.Globals, sym)
		}
	}
	switch d := decl.(type) {
	case *parser.ParamDeclContext:
		global(d.Name(), Parameter)
	case *parser.ConstDeclContext:
		global(d.Name(), Constant)
	case *parser.TableDeclContext:
		global(d.Name(), Table)
	case *parser.VarDeclContext:
		global(d.Name(), Variable)
	case *parser.CounterDeclContext:
		global(d.Name(), Counter)
	case *parser.FnDeclContext:
		global(d.Name(), Function)
	case *parser.StructDeclContext:
		global(d.STRUCT_NAME(), Struct)
	case *parser.QueueDeclContext:
		for _, name := range d.AllName() {
			global(name, Queue)
		}
	}
}

func (r *resolver) resolve() {
	for _, decl := range r.decls {
		if d, ok := decl.(*parser.PacketDeclContext); ok {
			r.packet, r.results[d] = append(r.packet, r.fields(d.Fields())...), nil
		}
	}
	r.packet = append(r.packet, packetFields()...) // after the program's own, which hide them
	for _, decl := range r.decls {
		r.resultOf(decl)
	}
	for _, sym := range r.Globals {
		sym.members = r.results[sym.decl]
	}
}

// resultOf resolves the names in a declaration, unless that has been begun.
func (r *resolver) resultOf(decl syntax.Node) []*Symbol {
	if _, begun := r.results[decl]; begun {
		return r.results[decl]
	}
	outerDecl, outerScope := r.decl, r.scope
	r.decl, r.scope, r.results[decl] = decl, nil, nil
	r.within(decl, func() { r.declaration(decl) })
	r.decl, r.scope = outerDecl, outerScope
	return r.results[decl]
}

func (r *resolver) membersOf(sym *Symbol) []*Symbol {
	switch {
	case sym == nil:
		return nil
	case sym.decl != nil:
		return r.resultOf(sym.decl)
	}
	return sym.members
}

func (r *resolver) declaration(decl syntax.Node) {
	switch d := decl.(type) {
	case *parser.StructDeclContext:
		r.results[d] = r.fields(d.Fields())
	case *parser.QueueDeclContext:
		entry := r.walk(d.TypeName())
		r.results[d] = queueMembers(entry)
		r.walk(d.Dimension())
		r.walk(d.GetSize())
		if d.Sorting() != nil {
			name, pos := wordOf(d.Sorting().Name())
			r.use(pos, find(entry, name))
		}
	case *parser.DefaultDeclContext:
		name, pos := wordOf(d.Name())
		r.use(pos, r.globals[name])
		r.children(d)
	case *parser.FnDeclContext:
		if d.Fields() != nil {
			for _, argument := range d.Fields().AllField() {
				r.bind(argument.Name(), argument, r.walk(argument.TypeName()))
			}
		}
		r.results[d] = r.walk(d.Expr())
		r.walk(d.Block())
	case *parser.InvariantDeclContext:
		r.invariant(d)
	default:
		r.children(d)
	}
}

func (r *resolver) invariant(d *parser.InvariantDeclContext) {
	for _, given := range proverValues() {
		if r.globals[given.Name] == nil {
			given.from, given.until = syntax.TokenPos(d.GetStart()), r.until
			r.scope, r.locals = append(r.scope, given), append(r.locals, given)
		}
	}
	r.walk(d.Binder())
	if entries := d.Entries(); entries != nil {
		name, pos := wordOf(entries.GetQueue())
		r.use(pos, r.globals[name])
		r.bind(entries.GetIndex(), entries, nil)
		r.bind(entries.GetEntry(), entries, r.membersOf(find(r.membersOf(r.globals[name]), "head")))
	}
	r.walk(d.Expr())
}

func (r *resolver) fields(list parser.IFieldsContext) (fields []*Symbol) {
	if list == nil {
		return nil
	}
	for _, f := range list.AllField() {
		if sym := r.define(f.Name(), Field, f); sym != nil {
			fields = append(fields, sym)
		}
		r.children(f)
	}
	return fields
}

// end is the last place at which something typed would still belong to a node.
func (r *resolver) end(n syntax.Node) ir.Pos {
	file := syntax.TokenPos(n.GetStart()).File
	stop, tokens := n.GetStop(), r.Files[file].Tokens
	switch {
	case stop != nil && stop.GetText() == "}":
		return syntax.TokenPos(stop)
	case stop == nil || stop.GetTokenIndex()+1 >= len(tokens):
		return ir.Pos{File: file, Line: math.MaxInt32}
	}
	return syntax.TokenPos(tokens[stop.GetTokenIndex()+1])
}

// within runs inside in a scope that ends with a node.
func (r *resolver) within(n syntax.Node, inside func()) {
	scope, until := r.scope, r.until
	r.until = r.end(n)
	inside()
	r.scope, r.until = scope, until
}

func (r *resolver) bind(name parser.INameContext, decl syntax.Node, members []*Symbol) {
	if sym := r.define(name, Local, decl); sym != nil {
		sym.members, sym.from, sym.until = members, sym.Pos, r.until
		r.scope, r.locals = append(r.scope, sym), append(r.locals, sym)
	}
}

func (r *resolver) children(n antlr.Tree) {
	for _, child := range n.GetChildren() {
		r.walk(child)
	}
}

// walk resolves the names under a node. Of an expression or a type, it returns the members.
func (r *resolver) walk(tree antlr.Tree) []*Symbol {
	switch n := tree.(type) {
	case nil:
	case *parser.PathContext:
		return r.path(n)
	case *parser.PathExprContext:
		return r.walk(n.Path())
	case *parser.ParenExprContext:
		return r.walk(n.Expr())
	case *parser.StructExprContext:
		r.walk(n.Arguments())
		return r.namedType(wordOf(n.STRUCT_NAME()))
	case *parser.TypeNameContext:
		if base := n.GetBase(); base != nil && base.GetTokenIndex() >= 0 {
			return r.namedType(base.GetText(), syntax.TokenPos(base))
		}
	case *parser.BlockContext, *parser.ForStmtContext, *parser.ReduceExprContext:
		r.within(n.(syntax.Node), func() { r.children(n) })
	case *parser.BinderContext:
		r.children(n)
		r.bind(n.Name(), n, nil)
	case *parser.TriggerContext:
		r.bind(n.GetSubject(), n, r.packet)
	case *parser.LetStmtContext:
		r.bind(n.Name(), n, r.walk(n.Expr()))
	case *parser.VarStmtContext:
		r.children(n)
		r.bind(n.Name(), n, nil)
	case *parser.ConditionalContext:
		r.conditional(n)
	case *parser.ReturnStmtContext:
		if members := r.walk(n.Expr()); members != nil {
			r.results[r.decl] = members
		}
	case *parser.ReasonContext:
		r.reason(n)
	default:
		r.children(n)
	}
	return nil
}

// conditional gives a pick's variable to its condition and key, and its result to the first block alone.
func (r *resolver) conditional(n *parser.ConditionalContext) {
	pick := n.Pick()
	if pick == nil {
		r.children(n)
		return
	}
	r.within(pick, func() { r.children(pick) })
	if n.GetThen() != nil {
		r.within(n.GetThen(), func() {
			r.bind(pick.Name(), pick, nil)
			r.walk(n.GetThen())
		})
	}
	r.walk(n.Conditional())
	r.walk(n.GetOtherwise())
}

func (r *resolver) reason(n *parser.ReasonContext) {
	name, pos := wordOf(n)
	if sym := find(r.reasons, name); sym != nil {
		r.use(pos, sym)
	} else if sym := r.define(n, Reason, n); sym != nil {
		r.reasons = append(r.reasons, sym)
	}
}

func (r *resolver) namedType(name string, pos ir.Pos) []*Symbol {
	if sym := r.globals[name]; sym != nil && sym.Kind == Struct {
		r.use(pos, sym)
		return r.membersOf(sym)
	}
	if r.use(pos, find(builtInTypes, name)); name == "packet" {
		return r.packet
	}
	return nil
}

func (r *resolver) path(n *parser.PathContext) []*Symbol {
	name, pos := wordOf(n.Name())
	suffixes := n.AllSuffix()
	sym := lookUp(name, len(suffixes) > 0 && suffixes[0].GetCall() != nil, r.scope, r.globals[name])
	r.use(pos, sym)
	members := r.membersOf(sym)
	for _, suffix := range suffixes {
		if r.children(suffix); suffix.Name() != nil {
			name, pos = wordOf(suffix.Name())
			sym = find(members, name)
			r.use(pos, sym)
			members = r.membersOf(sym)
		}
	}
	return members
}

// lookUp finds what the first name of a path means. A call sees functions alone.
func lookUp(name string, isCall bool, scope []*Symbol, global *Symbol) *Symbol {
	if isCall && (global == nil || global.Kind != Function) {
		return find(builtInFunctions, name)
	}
	for _, local := range slices.Backward(scope) {
		if local.Name == name && !isCall {
			return local
		}
	}
	if global == nil {
		return find(builtInValues, name)
	}
	return global
}
