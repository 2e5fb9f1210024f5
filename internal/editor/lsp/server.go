// Package lsp is the language server. It handles messages one at a time, in order, and answers
// from the syntax, which is quick. Compiling runs beside that, so a slow program delays only
// its own diagnostics.
package lsp

import (
	"context"
	"errors"
	"fmt"
	"io"
	"runtime/debug"
	"sync/atomic"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
)

type server struct {
	protocol.UnimplementedServer
	version string
	client  protocol.Client
	log     io.Writer

	// workspace is replaced at each change, so whoever holds one can read it freely.
	workspace atomic.Pointer[workspace]
	changed   chan struct{}
	shutDown  atomic.Bool
	exited    chan struct{}
}

// Serve speaks the protocol on a connection until the client ends it. Its own failures go to log.
func Serve(ctx context.Context, connection io.ReadWriteCloser, version string, log io.Writer) error {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	conn := jsonrpc2.NewConn(jsonrpc2.NewStream(connection), jsonrpc2.WithCodec(codec{}))
	s := &server{
		version: version, client: protocol.ClientDispatcher(conn), log: log,
		changed: make(chan struct{}, 1), exited: make(chan struct{}, 1),
	}
	s.workspace.Store(&workspace{})
	go s.diagnose(ctx)
	// protocol.NewServer would run the handlers at once, and so apply edits out of order.
	conn.Go(ctx, s.surviving(protocol.ServerHandler(s, jsonrpc2.MethodNotFoundHandler)))
	select {
	case <-s.exited:
		if !s.shutDown.Load() {
			return ErrAbruptExit
		}
	case <-conn.Done():
		if err := conn.Err(); err != nil && !errors.Is(err, io.EOF) {
			return fmt.Errorf("the editor's messages can't be read: %w", err)
		}
	case <-ctx.Done():
	}
	return nil
}

// ErrAbruptExit is the end of a session that had no shutdown request, which the protocol counts as a failure.
var ErrAbruptExit = errors.New("the editor sent exit without shutdown")

// codec reads and writes the protocol's unions.
type codec struct{}

func (codec) Marshal(v any) ([]byte, error)      { return protocol.Marshal(v) }
func (codec) Unmarshal(data []byte, v any) error { return protocol.Unmarshal(data, v) }

// surviving keeps the connection through a failure in one message.
func (s *server) surviving(handle jsonrpc2.Handler) jsonrpc2.Handler {
	return func(ctx context.Context, req *jsonrpc2.Request) (result any, err error) {
		if failure := s.catch(func() { result, err = handle(ctx, req) }); failure != nil {
			err = failure
		}
		if err != nil && !req.IsCall() {
			if !errors.Is(err, jsonrpc2.ErrMethodNotFound) {
				fmt.Fprintf(s.log, "qdc: %s: %v\n", req.Method(), err)
			}
			return nil, nil
		}
		return result, err
	}
}

// catch turns a panic into an error, and logs where it was.
func (s *server) catch(work func()) (err error) {
	defer func() {
		if p := recover(); p != nil {
			err = fmt.Errorf("internal error: %v", p)
			fmt.Fprintf(s.log, "qdc: %v\n%s", err, debug.Stack())
		}
	}()
	work()
	return nil
}

func (s *server) Initialize(context.Context, *protocol.InitializeParams) (*protocol.InitializeResult, error) {
	yes := protocol.Boolean(true)
	return &protocol.InitializeResult{
		ServerInfo: protocol.ServerInfo{Name: "qdc", Version: protocol.NewOptional(s.version)},
		Capabilities: protocol.ServerCapabilities{
			TextDocumentSync:   &protocol.TextDocumentSyncOptions{OpenClose: new(true), Change: new(protocol.TextDocumentSyncKindFull), Save: yes},
			CompletionProvider: &protocol.CompletionOptions{TriggerCharacters: []string{"."}},
			RenameProvider:     &protocol.RenameOptions{PrepareProvider: new(true)},

			HoverProvider: yes, DefinitionProvider: yes, ReferencesProvider: yes,
			DocumentSymbolProvider: yes, DocumentFormattingProvider: yes,
		},
	}, nil
}

func (s *server) Shutdown(context.Context) error {
	s.shutDown.Store(true)
	return nil
}

func (s *server) Exit(context.Context) error {
	signal(s.exited)
	return nil
}

func signal(c chan struct{}) {
	select {
	case c <- struct{}{}:
	default:
	}
}

// update makes a new workspace from the open documents, after an edit of them.
func (s *server) update(edit func(open map[string]document)) error {
	s.workspace.Store(s.workspace.Load().with(edit))
	signal(s.changed)
	return nil
}

func (s *server) DidOpen(_ context.Context, p *protocol.DidOpenTextDocumentParams) error {
	d := p.TextDocument
	return s.update(func(open map[string]document) { open[pathOf(d.URI)] = document{d.URI, d.Version, d.Text} })
}

func (s *server) DidChange(_ context.Context, p *protocol.DidChangeTextDocumentParams) error {
	if len(p.ContentChanges) == 0 {
		return nil
	}
	whole, ok := p.ContentChanges[len(p.ContentChanges)-1].(*protocol.TextDocumentContentChangeWholeDocument)
	if !ok {
		return errors.New("got a change to part of a document, want its whole text")
	}
	d := p.TextDocument
	return s.update(func(open map[string]document) { open[pathOf(d.URI)] = document{d.URI, d.Version, whole.Text} })
}

func (s *server) DidClose(_ context.Context, p *protocol.DidCloseTextDocumentParams) error {
	return s.update(func(open map[string]document) { delete(open, pathOf(p.TextDocument.URI)) })
}

// DidSave reads the files on disk again, as does DidChangeWatchedFiles.
func (s *server) DidSave(context.Context, *protocol.DidSaveTextDocumentParams) error {
	return s.update(func(map[string]document) {})
}

func (s *server) DidChangeWatchedFiles(context.Context, *protocol.DidChangeWatchedFilesParams) error {
	return s.update(func(map[string]document) {})
}
