package format

import (
	"slices"

	"github.com/antlr4-go/antlr/v4"

	"github.com/qdc/qdc/internal/syntax"
	"github.com/qdc/qdc/internal/syntax/parser"
)

// builder turns a parse tree into pieces.
type builder struct {
	file   *syntax.File
	pieces []piece // of the group in hand
	// unread is the first token whose comments have not been placed. Those before a comma, an
	// operator or a brace wait for the next token, so that no line starts with punctuation.
	unread int
}

func layOut(file *syntax.File) piece {
	b := &builder{file: file}
	b.group(func() { b.items(file.Tree.GetChildren(), len(file.Tokens)-1) })
	return b.pieces[0]
}

func (b *builder) add(kind pieceKind, text string) {
	breaks := kind == newLine || kind == blankLine || kind == ownLineComment || kind == trailingComment
	b.pieces = append(b.pieces, piece{kind: kind, text: text, breaks: breaks})
}

func (b *builder) nest(kind pieceKind, inside func()) {
	outer := b.pieces
	b.pieces = nil
	inside()
	breaks := slices.ContainsFunc(b.pieces, func(p piece) bool { return p.breaks })
	b.pieces = append(outer, piece{kind: kind, children: b.pieces, breaks: breaks})
}

func (b *builder) group(inside func())  { b.nest(grouped, inside) }
func (b *builder) indent(inside func()) { b.nest(indented, inside) }

// continuation is a group that starts a new, indented line only if it doesn't fit on this one.
func (b *builder) continuation(inside func()) {
	b.group(func() {
		b.indent(func() {
			b.add(gap, " ")
			inside()
		})
	})
}

func firstToken(tree antlr.Tree) int {
	if leaf, ok := tree.(antlr.TerminalNode); ok {
		return leaf.GetSymbol().GetTokenIndex()
	}
	return tree.(syntax.Node).GetStart().GetTokenIndex()
}

// wordOf is the text of a token, or "" for a rule.
func wordOf(tree antlr.Tree) string {
	if leaf, ok := tree.(antlr.TerminalNode); ok {
		return leaf.GetText()
	}
	return ""
}

func (b *builder) takeComments(upTo int) (all []syntax.Comment) {
	for ; b.unread <= upTo; b.unread++ {
		comments, _ := b.file.Before(b.unread)
		all = append(all, comments...)
	}
	return all
}

func (b *builder) comment(c syntax.Comment) {
	if c.Trailing {
		b.add(trailingComment, c.Text)
	} else {
		b.add(ownLineComment, c.Text)
	}
}

func (b *builder) comments(upTo int) {
	for _, c := range b.takeComments(upTo) {
		b.comment(c)
	}
}

// token writes a token, and leaves the comments before it for later.
func (b *builder) token(leaf antlr.Tree) {
	t := leaf.(antlr.TerminalNode).GetSymbol()
	b.add(word, b.file.Text(t.GetStart(), t.GetStop()+1))
}

// items writes declarations or statements, one a line, and then the comments up to the token end.
func (b *builder) items(children []antlr.Tree, end int) {
	started := false // A blank line can't open a block.
	startLine := func(token int) {
		b.add(newLine, "")
		for _, c := range b.takeComments(token) {
			if c.AfterBlank && started {
				b.add(blankLine, "")
			}
			b.comment(c)
			started = started || !c.Trailing
		}
	}
	var previous syntax.Node
	for _, child := range children {
		item, ok := child.(syntax.Node)
		if !ok {
			continue
		}
		// With no semicolon, return would take the next statement for its value.
		if bare, ok := previous.(*parser.ReturnStmtContext); ok && bare.Expr() == nil {
			b.add(word, ";")
		}
		if previous != nil && (standsApart(previous) || standsApart(item)) {
			b.add(blankLine, "")
		}
		startLine(firstToken(item))
		if _, afterBlank := b.file.Before(firstToken(item)); afterBlank && started {
			b.add(blankLine, "")
		}
		b.node(item)
		previous, started = item, true
	}
	startLine(end)
}

// standsApart reports whether a declaration has a blank line on each side.
func standsApart(n syntax.Node) bool {
	switch n := n.(type) {
	case *parser.HeaderContext, *parser.HandlerDeclContext, *parser.TimerDeclContext:
		return true
	case *parser.FnDeclContext:
		return n.Block() != nil
	}
	return false
}

func (b *builder) node(tree antlr.Tree) {
	b.comments(firstToken(tree))
	switch n := tree.(type) {
	case antlr.TerminalNode:
		b.token(n)
	case *parser.BinaryExprContext:
		b.chain(n)
	case *parser.ChoiceExprContext:
		b.choice(n)
	case *parser.ListContext:
		children := n.GetChildren()
		b.token(children[0])
		b.list(children[1:len(children)-1], children[len(children)-1], "")
	default:
		b.sequence(tree.(syntax.Node))
	}
}

func (b *builder) block(n parser.IBlockContext) {
	children := n.GetChildren()
	closing := n.GetStop().GetTokenIndex()
	b.token(children[0])
	if len(n.AllStmt()) > 0 || b.hasComments(closing) {
		b.indent(func() { b.items(children, closing) })
		b.add(newLine, "")
	}
	b.token(children[len(children)-1])
}

func (b *builder) hasComments(upTo int) bool {
	defer func(unread int) { b.unread = unread }(b.unread)
	return len(b.takeComments(upTo)) > 0
}

// list writes what stands between brackets, and the closing one. If that doesn't fit on the
// line, each field has a line of its own, and expressions fill lines.
func (b *builder) list(children []antlr.Tree, closing antlr.Tree, padding string) {
	b.group(func() {
		b.indent(func() {
			for i, child := range children {
				_, fills := child.(parser.IExprContext)
				switch {
				case wordOf(child) == ",":
				case i == 0:
					b.add(gap, padding)
					b.node(child)
				case fills:
					b.add(word, ",")
					b.group(func() {
						b.add(gap, " ")
						b.node(child)
					})
				default:
					b.add(word, ",")
					b.add(gap, " ")
					b.node(child)
				}
			}
			b.add(lastComma, ",")
			if b.hasComments(firstToken(closing)) {
				b.add(newLine, "")
				b.comments(firstToken(closing))
			}
		})
		b.add(gap, padding)
		b.token(closing)
	})
}

// levels numbers the binary operators by how tightly they bind.
var levels = map[string]int{
	"||": 1, "&&": 2, "==": 3, "!=": 3, "<": 3, "<=": 3, ">": 3, ">=": 3, "|": 4, "^": 5, "&": 6,
	"<<": 7, ">>": 7, "+": 8, "-": 8, "*": 9, "/": 9, "%": 9,
}

// chain writes a run of operators of one level. A line that is too long ends after an operator.
func (b *builder) chain(n *parser.BinaryExprContext) {
	links := []*parser.BinaryExprContext{n}
	for {
		left, ok := links[len(links)-1].Expr(0).(*parser.BinaryExprContext)
		if !ok || levels[left.GetOp().GetText()] != levels[n.GetOp().GetText()] {
			break
		}
		links = append(links, left)
	}
	b.node(links[len(links)-1].Expr(0))
	for _, link := range slices.Backward(links) {
		b.add(space, " ")
		b.token(link.GetChild(1))
		b.continuation(func() { b.node(link.Expr(1)) })
	}
}

// choice writes `a ? b : c ? d : e`, with a line for each case if it is too long.
func (b *builder) choice(n *parser.ChoiceExprContext) {
	b.group(func() {
		for {
			b.node(n.Expr(0))
			b.add(space, " ")
			b.token(n.GetChild(1))
			b.continuation(func() { b.node(n.Expr(1)) })
			b.add(space, " ")
			b.token(n.GetChild(3))
			b.indent(func() { b.add(gap, " ") })
			next, chains := n.Expr(2).(*parser.ChoiceExprContext)
			if !chains {
				b.indent(func() { b.node(n.Expr(2)) })
				return
			}
			n = next
		}
	})
}

// sequence writes any other rule, child after child.
func (b *builder) sequence(n syntax.Node) {
	children := n.GetChildren()
	for i := 0; i < len(children); i++ {
		child, before := children[i], ""
		if i > 0 {
			before = wordOf(children[i-1])
		}
		separate := func() {
			if i > 0 && !touches(n, children[i-1], child) {
				b.add(space, " ")
			}
		}
		block, isBlock := child.(parser.IBlockContext)
		_, isList := child.(*parser.ListContext)
		switch word := wordOf(child); {
		case word == ";":
		case isBlock:
			separate()
			b.block(block)
		case isListed(child):
			padding := ""
			if _, isValue := n.(parser.IExprContext); before == "{" && !isValue {
				padding = " "
			}
			i++
			b.list(child.GetChildren(), children[i], padding)
		case word == "else" && b.hasComments(firstToken(child)):
			b.add(newLine, "")
			b.node(child)
		case word == "," || word == "=" || word == "{" || word == ":":
			separate()
			b.token(child)
		case before == "=" && !isList && !is[*parser.PickContext](n), before == ",", before == ":" && is[parser.IExprContext](child):
			b.continuation(func() { b.node(child) })
		case word == "where" || word == "by" && is[*parser.PickContext](n):
			b.continuation(func() {
				b.node(child)
				b.add(space, " ")
				b.node(children[i+1])
			})
			i++
		case before == "if" || before == "while":
			// A second level keeps the rest of a condition apart from the block.
			separate()
			b.indent(func() { b.node(child) })
		default:
			separate()
			b.node(child)
		}
	}
}

func is[T any](tree antlr.Tree) bool {
	_, ok := tree.(T)
	return ok
}

func isListed(tree antlr.Tree) bool {
	return is[*parser.FieldsContext](tree) || is[*parser.ArgumentsContext](tree)
}

// touches reports whether two neighbouring children of a rule have no space between them.
func touches(parent syntax.Node, left, right antlr.Tree) bool {
	switch parent.(type) {
	case *parser.PathContext, *parser.SuffixContext, *parser.TriggerContext, *parser.DimensionContext,
		*parser.UnaryExprContext, *parser.ParenExprContext, *parser.StructExprContext:
		return true
	case *parser.ParamDeclContext:
		return wordOf(right) == ":" || is[*parser.DimensionContext](left)
	}
	return is[*parser.DimensionContext](right) ||
		slices.Contains([]string{"(", "[", "<", "..", "..="}, wordOf(left)) ||
		slices.Contains([]string{"(", ")", "[", "]", "<", ">", "..", "..=", ",", ":"}, wordOf(right))
}
