package lsp

import (
	"context"
	"slices"

	"go.lsp.dev/protocol"

	"github.com/qdc/qdc/internal/editor/format"
	"github.com/qdc/qdc/internal/editor/names"
	"github.com/qdc/qdc/internal/syntax"
	"github.com/qdc/qdc/ir"
)

func (w *workspace) locations(p *program, sym *names.Symbol, places ...ir.Pos) (list []protocol.Location, err error) {
	for _, pos := range places {
		location := protocol.Location{Range: p.span(pos, len(sym.Name))}
		if location.URI, err = w.uriOf(p, pos.File); err != nil {
			return nil, err
		}
		list = append(list, location)
	}
	return list, nil
}

func (s *server) Definition(_ context.Context, params *protocol.DefinitionParams) (protocol.DefinitionResult, error) {
	w := s.workspace.Load()
	p, pos := w.cursor(params.TextDocumentPositionParams)
	use, ok := p.At(pos)
	if !ok || use.Symbol.Pos.Line == 0 {
		return nil, nil
	}
	list, err := w.locations(p, use.Symbol, use.Symbol.Pos)
	return protocol.LocationSlice(list), err
}

func (s *server) References(_ context.Context, params *protocol.ReferenceParams) ([]protocol.Location, error) {
	w := s.workspace.Load()
	p, pos := w.cursor(params.TextDocumentPositionParams)
	use, ok := p.At(pos)
	if !ok {
		return nil, nil
	}
	return w.locations(p, use.Symbol, slices.DeleteFunc(p.UsesOf(use.Symbol), func(pos ir.Pos) bool {
		return pos == use.Symbol.Pos && !params.Context.IncludeDeclaration
	})...)
}

// icons gives the protocol's nearest kinds for each of ours.
var icons = map[names.Kind]struct {
	outline    protocol.SymbolKind
	completion protocol.CompletionItemKind
}{
	names.Parameter: {protocol.SymbolKindProperty, protocol.CompletionItemKindProperty},
	names.Constant:  {protocol.SymbolKindConstant, protocol.CompletionItemKindConstant},
	names.Table:     {protocol.SymbolKindArray, protocol.CompletionItemKindConstant},
	names.Variable:  {protocol.SymbolKindVariable, protocol.CompletionItemKindVariable},
	names.Queue:     {protocol.SymbolKindObject, protocol.CompletionItemKindVariable},
	names.Counter:   {protocol.SymbolKindNumber, protocol.CompletionItemKindVariable},
	names.Struct:    {protocol.SymbolKindStruct, protocol.CompletionItemKindStruct},
	names.Function:  {protocol.SymbolKindFunction, protocol.CompletionItemKindFunction},
	names.Field:     {completion: protocol.CompletionItemKindField},
	names.Local:     {completion: protocol.CompletionItemKindVariable},
	names.Reason:    {completion: protocol.CompletionItemKindEnumMember},
	names.Type:      {completion: protocol.CompletionItemKindClass},
}

func (s *server) DocumentSymbol(_ context.Context, params *protocol.DocumentSymbolParams) (protocol.DocumentSymbolResult, error) {
	path := pathOf(params.TextDocument.URI)
	p, list := s.workspace.Load().rootedAt(path), protocol.DocumentSymbolSlice{}
	for _, sym := range p.Globals {
		if at := p.span(sym.Pos, len(sym.Name)); sym.Pos.File == path {
			list = append(list, protocol.DocumentSymbol{Name: sym.Name, Detail: new(string(sym.Kind)), Kind: icons[sym.Kind].outline, Range: at, SelectionRange: at})
		}
	}
	return list, nil
}

func (s *server) Completion(_ context.Context, params *protocol.CompletionParams) (protocol.CompletionResult, error) {
	p, pos := s.workspace.Load().cursor(params.TextDocumentPositionParams)
	symbols, keywords := p.Complete(pos)
	list := protocol.CompletionItemSlice{}
	for _, sym := range symbols {
		list = append(list, protocol.CompletionItem{
			Label: sym.Name, Kind: icons[sym.Kind].completion, Detail: protocol.NewOptional(sym.Signature), Documentation: protocol.String(sym.Doc),
		})
	}
	for _, word := range syntax.Keywords() {
		if keywords && !slices.ContainsFunc(symbols, func(sym *names.Symbol) bool { return sym.Name == word }) {
			list = append(list, protocol.CompletionItem{Label: word, Kind: protocol.CompletionItemKindKeyword})
		}
	}
	return list, nil
}

// Formatting leaves a file with a syntax error as it is. The diagnostic says why.
func (s *server) Formatting(_ context.Context, params *protocol.DocumentFormattingParams) ([]protocol.TextEdit, error) {
	w, path := s.workspace.Load(), pathOf(params.TextDocument.URI)
	src, err := w.read(path)
	if err != nil {
		return nil, err
	}
	file, failure := syntax.Parse(path, src.Text)
	if failure != nil {
		return []protocol.TextEdit{}, nil
	}
	text, err := format.Source(src)
	if err != nil || string(text) == string(src.Text) {
		return []protocol.TextEdit{}, err
	}
	end := w.rootedAt(path).span(ir.Pos{File: path, Line: len(file.Lines), Col: 1}, len(src.Text)).End
	return []protocol.TextEdit{{Range: protocol.Range{End: end}, NewText: string(text)}}, nil
}
