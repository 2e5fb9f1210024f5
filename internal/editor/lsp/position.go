package lsp

import (
	"os"
	"path/filepath"
	"strings"
	"unicode/utf16"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/qdc/qdc/internal/base/output"
	"github.com/qdc/qdc/internal/base/tool"
	"github.com/qdc/qdc/ir"
)

// The protocol counts lines from 0 and columns in UTF-16 units. The compiler counts both from 1,
// and columns in characters.

func (p *program) line(file string, number int) []rune {
	if f := p.Files[file]; f != nil && number >= 1 && number <= len(f.Lines) {
		return []rune(f.Lines[number-1])
	}
	return nil
}

// cursor returns the program and the place that a request is about.
func (w *workspace) cursor(at protocol.TextDocumentPositionParams) (*program, ir.Pos) {
	pos := ir.Pos{File: pathOf(at.TextDocument.URI), Line: int(at.Position.Line) + 1, Col: 1}
	p, units := w.programOf(pos.File), 0
	for _, r := range p.line(pos.File, pos.Line) {
		if units += utf16.RuneLen(r); units > int(at.Position.Character) {
			break
		}
		pos.Col++
	}
	return p, pos
}

// span is the range of so many characters from a place.
func (p *program) span(pos ir.Pos, length int) protocol.Range {
	line := p.line(pos.File, pos.Line)
	at := func(column int) protocol.Position {
		units := len(utf16.Encode(line[:min(max(column, 0), len(line))]))
		return protocol.Position{Line: uint32(max(pos.Line-1, 0)), Character: uint32(units)}
	}
	return protocol.Range{Start: at(pos.Col - 1), End: at(pos.Col - 1 + length)}
}

// tokenAt returns the start and the length of the token that covers a place. The length is 0 if none does.
func (p *program) tokenAt(pos ir.Pos) (start ir.Pos, length int) {
	if file := p.Files[pos.File]; file != nil {
		for _, t := range file.Tokens {
			length = t.GetStop() - t.GetStart() + 1
			if t.GetLine() == pos.Line && t.GetColumn() < pos.Col && pos.Col <= t.GetColumn()+length {
				return ir.Pos{File: pos.File, Line: pos.Line, Col: t.GetColumn() + 1}, length
			}
		}
	}
	return pos, 0
}

// uriOf names a file for the editor. A built-in one is copied to the cache, so that it can be opened.
func (w *workspace) uriOf(p *program, path string) (uri.URI, error) {
	if d, isOpen := w.open[path]; isOpen {
		return d.uri, nil
	}
	if !w.isBuiltIn(path) {
		return uri.File(path), nil
	}
	dir, err := tool.CacheFolder("built-in-parts")
	if err != nil {
		return "", err
	}
	copied := filepath.Join(dir, strings.TrimSuffix(strings.Trim(filepath.Base(path), "<>"), ".qd")+".qd")
	text := strings.Join(p.Files[path].Lines, "\n")
	if old, err := os.ReadFile(copied); err != nil || string(old) != text {
		_ = os.Remove(copied) // It may not be there.
		if err := output.WriteFile(copied, []byte(text)); err != nil {
			return "", err
		}
		// An edit of the copy would have no effect, so editors should warn of one.
		_ = os.Chmod(copied, 0o444)
	}
	return uri.File(copied), nil
}
