// Package format gives .qd source its one layout. Of the way in which a file was written it keeps
// the comments, the blank lines between statements, and Windows' line ends.
package format

import (
	"fmt"
	"slices"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/qdc/qdc/internal/syntax"
	"github.com/qdc/qdc/lang"
)

// Source returns a file in the layout. A syntax error is a lang.ErrorList.
func Source(src lang.Source) ([]byte, error) {
	file, failure := syntax.Parse(src.Name, src.Text)
	if failure != nil {
		e := &lang.Error{Pos: failure.Pos, Message: failure.Message}
		if failure.Pos.Line <= len(file.Lines) {
			e.Line = file.Lines[failure.Pos.Line-1]
		}
		return nil, lang.ErrorList{e}
	}
	text := render(layOut(file))
	if file.CRLF {
		text = strings.ReplaceAll(text, "\n", "\r\n")
	}
	// The result replaces someone's work, so it is checked first.
	again, failure := syntax.Parse(src.Name, []byte(text))
	switch {
	case len(text) > syntax.MaxBytes:
		return nil, fmt.Errorf("%s would pass the limit of %d KiB once formatted; split it into parts", src.Name, syntax.MaxBytes>>10)
	case failure != nil || !slices.Equal(substance(file), substance(again)):
		return nil, fmt.Errorf("internal error: formatting would change what %s says, so it is left as it is", src.Name)
	}
	return []byte(text), nil
}

// substance lists all that formatting must keep: the shape of the tree, its words, and the comments.
func substance(file *syntax.File) (list []string) {
	var visit func(antlr.Tree)
	visit = func(tree antlr.Tree) {
		if leaf, ok := tree.(antlr.TerminalNode); ok {
			if text := leaf.GetText(); text != ";" && text != "," {
				list = append(list, text)
			}
			return
		}
		list = append(list, "(")
		for _, child := range tree.GetChildren() {
			visit(child)
		}
		list = append(list, ")")
	}
	visit(file.Tree)
	for i := range file.Tokens {
		comments, _ := file.Before(i)
		for _, c := range comments {
			list = append(list, c.Text)
		}
	}
	return list
}
