package lsp

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"path/filepath"
	"slices"

	"go.lsp.dev/protocol"

	"github.com/qdc/qdc/internal/syntax"
	"github.com/qdc/qdc/internal/syntax/parser"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/lang"
)

// diagnose publishes diagnostics after each change. Any open file may import the one that
// changed, so it checks them all, that one first. A later change ends the round.
func (s *server) diagnose(ctx context.Context) {
	published := map[string]document{}
	for {
		select {
		case <-ctx.Done():
			return
		case <-s.changed:
		}
		w := s.workspace.Load()
		var edited, others []string
		for _, path := range slices.Sorted(maps.Keys(w.open)) {
			if published[path] == w.open[path] {
				others = append(others, path)
			} else {
				edited = append(edited, path)
			}
		}
		for path, d := range published {
			if _, isOpen := w.open[path]; !isOpen {
				s.publish(ctx, d, []protocol.Diagnostic{})
				delete(published, path)
			}
		}
		for _, path := range append(edited, others...) {
			var list []protocol.Diagnostic
			if err := s.catch(func() { list = w.diagnostics(path) }); err != nil {
				list = []protocol.Diagnostic{diagnostic(protocol.Range{}, err.Error())}
			}
			if s.workspace.Load() != w {
				break
			}
			s.publish(ctx, w.open[path], list)
			published[path] = w.open[path]
		}
	}
}

func (s *server) publish(ctx context.Context, d document, list []protocol.Diagnostic) {
	// This fails only with the connection, which ends the server.
	_ = s.client.PublishDiagnostics(ctx, &protocol.PublishDiagnosticsParams{URI: d.uri, Version: protocol.NewOptional(d.version), Diagnostics: list})
}

func diagnostic(at protocol.Range, message string) protocol.Diagnostic {
	return protocol.Diagnostic{Range: at, Severity: protocol.DiagnosticSeverityError, Source: protocol.NewOptional("qdc"), Message: protocol.String(message)}
}

// diagnostics checks one file. An error in a part that it imports is shown at the import.
func (w *workspace) diagnostics(path string) []protocol.Diagnostic {
	p, list := w.programOf(path), []protocol.Diagnostic{}
	for _, e := range w.errorsOf(p) {
		pos, message := e.Pos, e.Message
		switch {
		case pos.File == path:
		case p.Root.Name != path:
			continue // It is for the importer to show.
		case pos.Line > 0:
			pos, message = p.Imports[pos.File], fmt.Sprintf("%s:%d: %s", filepath.Base(pos.File), pos.Line, message)
		}
		if pos.Line == 0 {
			pos = ir.Pos{File: path, Line: 1, Col: 1}
			if p.Root.Tree != nil && p.Root.Tree.Header() != nil {
				pos = syntax.TokenPos(p.Root.Tree.Header().GetStart())
			}
		}
		list = append(list, diagnostic(p.span(p.tokenAt(pos)), message))
	}
	return list
}

// errorsOf compiles a program. A part that no discipline imports can be checked only for its syntax.
func (w *workspace) errorsOf(p *program) lang.ErrorList {
	if p.IsPart() && !hasBothHandlers(p.Root) {
		src, _ := w.read(p.Root.Name)
		if _, err := syntax.Parse(p.Root.Name, src.Text); err != nil {
			return lang.ErrorList{{Pos: err.Pos, Message: err.Message}}
		}
		return nil
	}
	err := p.compiled().err
	if list, ok := errors.AsType[lang.ErrorList](err); ok || err == nil {
		return list
	}
	return lang.ErrorList{{Message: err.Error()}}
}

// hasBothHandlers tells a discipline that lacks its first line from a part.
func hasBothHandlers(file *syntax.File) bool {
	handlers := 0
	for _, d := range file.Tree.AllDecl() {
		if _, ok := d.(*parser.HandlerDeclContext); ok {
			handlers++
		}
	}
	return handlers >= 2
}
