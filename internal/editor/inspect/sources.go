package inspect

import (
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/qdc/qdc/internal/editor/names"
	"github.com/qdc/qdc/internal/syntax"
	"github.com/qdc/qdc/internal/syntax/parser"
	"github.com/qdc/qdc/ir"
)

// origins are some lines of the source, numbered from 1 through all its files. They are in order.
type origins []int

func (o origins) String() string { return strings.Trim(fmt.Sprint([]int(o)), "[]") }

func (o origins) with(more origins) origins {
	return slices.Compact(slices.Sorted(slices.Values(slices.Concat(o, more))))
}

// sources is the discipline's file and its parts.
type sources struct {
	files  []*syntax.File
	before map[string]int // the lines of the files before each
	// standsFor has the lines whose code is counted to others. The later lines of a statement
	// stand for its first, and the text of a constant or a one-line function for its uses.
	standsFor map[int]origins
	// tests has the comparisons that the statement on each line writes out.
	tests map[int][]string
}

func newSources(s Subject) *sources {
	index := names.New(s.Source, s.Imports)
	src := &sources{files: []*syntax.File{index.Root}, before: map[string]int{}, standsFor: map[int]origins{}, tests: map[int][]string{}}
	for _, name := range slices.Sorted(maps.Keys(index.Files)) {
		if name != index.Root.Name && name != syntax.PreludeName {
			src.files = append(src.files, index.Files[name])
		}
	}
	total := 0
	for _, f := range src.files {
		src.before[f.Name], total = total, total+len(f.Lines)
	}
	for _, f := range src.files {
		src.read(f, f.Tree, 0, index)
	}
	return src
}

// at is the line of a place, or none if the compiler added what is there.
func (src *sources) at(pos ir.Pos) origins {
	if before, known := src.before[pos.File]; known && pos.Line > 0 {
		return origins{before + pos.Line}
	}
	return nil
}

// read fills in standsFor and tests under a node, which is part of the statement that starts on a line.
func (src *sources) read(f *syntax.File, tree antlr.Tree, statement int, index *names.Index) {
	switch n := tree.(type) {
	case antlr.TerminalNode:
		if line := src.before[f.Name] + n.GetSymbol().GetLine(); statement > 0 && line != statement && n.GetText() != "else" {
			src.standsFor[line] = src.standsFor[line].with(origins{statement})
		}
	case *parser.BlockContext:
		statement = 0
	case parser.IDeclContext, parser.IStmtContext, parser.IConditionalContext:
		statement = src.before[f.Name] + n.(syntax.Node).GetStart().GetLine()
		src.noteUses(tree, statement, index)
	case *parser.BinaryExprContext:
		if slices.Contains([]string{"<", "<=", ">", ">=", "==", "!="}, n.GetOp().GetText()) {
			text := f.Text(n.GetStart().GetStart(), n.GetStop().GetStop()+1)
			src.tests[statement] = append(src.tests[statement], strings.Join(strings.Fields(text), " "))
		}
	}
	for _, child := range tree.GetChildren() {
		src.read(f, child, statement, index)
	}
}

func (src *sources) noteUses(decl antlr.Tree, line int, index *names.Index) {
	var name parser.INameContext
	if fn, ok := decl.(*parser.FnDeclContext); ok {
		name = fn.Name()
	} else if constant, ok := decl.(*parser.ConstDeclContext); ok {
		name = constant.Name()
	} else {
		return
	}
	declared, _ := index.At(syntax.TokenPos(name.GetStart()))
	for _, pos := range index.UsesOf(declared.Symbol) {
		src.standsFor[line] = src.standsFor[line].with(src.at(pos))
	}
}

// listing returns the source, with what each line lights. Its own number comes first.
func (src *sources) listing() (files []file) {
	for _, f := range src.files {
		shown := file{Name: filepath.Base(f.Name)}
		for i, text := range f.Lines {
			lit := origins{src.before[f.Name] + i + 1}
			for next := 0; next < len(lit); next++ {
				for _, other := range src.standsFor[lit[next]] {
					if !slices.Contains(lit, other) {
						lit = append(lit, other)
					}
				}
			}
			if text != "" || i < len(f.Lines)-1 {
				shown.Lines = append(shown.Lines, line{text, lit})
			}
		}
		files = append(files, shown)
	}
	return files
}
