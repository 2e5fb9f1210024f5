package lsp

import (
	"bytes"
	"context"
	"fmt"
	"math/rand/v2"
	"net"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"
	"unicode/utf16"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/qdc/qdc/disciplines"
	"github.com/qdc/qdc/internal/editor/names"
	"github.com/qdc/qdc/internal/syntax"
	"github.com/qdc/qdc/internal/syntax/parser"
	"github.com/qdc/qdc/internal/testkit/randprog"
	"github.com/qdc/qdc/internal/testkit/testenv"
	"github.com/qdc/qdc/lang"
)

// editor is a client of a real server, with a folder of its own.
type editor struct {
	protocol.UnimplementedClient
	t         testing.TB
	server    protocol.Server
	dir       string
	texts     map[string]string
	version   int32
	published chan *protocol.PublishDiagnosticsParams
}

func (e *editor) PublishDiagnostics(_ context.Context, p *protocol.PublishDiagnosticsParams) error {
	e.published <- p
	return nil
}

func (e *editor) must(err error) {
	e.t.Helper()
	if err != nil {
		e.t.Fatal(err)
	}
}

type lockedLog struct {
	sync.Mutex
	text bytes.Buffer
}

func (l *lockedLog) Write(p []byte) (int, error) {
	l.Lock()
	defer l.Unlock()
	return l.text.Write(p)
}

// newEditor starts a server. The test fails if the server logs anything, as it does after a panic.
func newEditor(t testing.TB) *editor {
	t.Setenv("QDC_CACHE", t.TempDir())
	e := &editor{t: t, dir: t.TempDir(), texts: map[string]string{}, published: make(chan *protocol.PublishDiagnosticsParams, 1000)}
	near, far := net.Pipe()
	ended, log := make(chan error), &lockedLog{}
	go func() { ended <- Serve(context.Background(), far, "test", log) }()
	_, _, e.server = protocol.NewClient(context.Background(), e, jsonrpc2.NewStream(near))
	_, err := e.server.Initialize(t.Context(), &protocol.InitializeParams{})
	e.must(err)
	t.Cleanup(func() {
		e.must(e.server.Shutdown(context.Background()))
		e.must(e.server.Exit(context.Background()))
		e.must(<-ended)
		e.must(near.Close())
		log.Lock()
		defer log.Unlock()
		if log.text.Len() > 0 {
			t.Error(log.text.String())
		}
	})
	return e
}

func (e *editor) id(name string) protocol.TextDocumentIdentifier {
	return protocol.TextDocumentIdentifier{URI: uri.File(filepath.Join(e.dir, name))}
}

func (e *editor) save(name, text string) {
	e.texts[name] = text
	e.must(os.WriteFile(filepath.Join(e.dir, name), []byte(text), 0o644))
}

// edit sends a file's new text, and returns its diagnostics as "line:column-column: message".
func (e *editor) edit(name, text string) (list []string) {
	e.texts[name] = text
	e.version++
	e.must(e.server.DidChange(e.t.Context(), &protocol.DidChangeTextDocumentParams{
		TextDocument:   protocol.VersionedTextDocumentIdentifier{TextDocumentIdentifier: e.id(name), Version: e.version},
		ContentChanges: []protocol.TextDocumentContentChangeEvent{&protocol.TextDocumentContentChangeWholeDocument{Text: text}},
	}))
	for p := range e.published {
		if version, _ := p.Version.Get(); version == e.version {
			for _, d := range p.Diagnostics {
				list = append(list, fmt.Sprintf("%d:%d-%d: %s", d.Range.Start.Line, d.Range.Start.Character, d.Range.End.Character, d.Message))
			}
			break
		}
	}
	return list
}

func (e *editor) atOffset(name string, offset int) protocol.TextDocumentPositionParams {
	lines := strings.Split(e.texts[name][:offset], "\n")
	column := len(utf16.Encode([]rune(lines[len(lines)-1])))
	return protocol.TextDocumentPositionParams{TextDocument: e.id(name), Position: protocol.Position{Line: uint32(len(lines) - 1), Character: uint32(column)}}
}

// at finds a piece of a file, in which ‸ marks the cursor.
func (e *editor) at(name, piece string) protocol.TextDocumentPositionParams {
	e.t.Helper()
	start := strings.Index(e.texts[name], strings.Replace(piece, "‸", "", 1))
	if start < 0 {
		e.t.Fatalf("%s has no %q", name, piece)
	}
	return e.atOffset(name, start+strings.Index(piece, "‸"))
}

func (e *editor) applied(name string, edits []protocol.TextEdit) string {
	lines := strings.SplitAfter(e.texts[name], "\n")
	offset := func(p protocol.Position) int {
		return len(strings.Join(lines[:p.Line], "")) + len(string(utf16.Decode(utf16.Encode([]rune(lines[p.Line]))[:p.Character])))
	}
	text := e.texts[name]
	for _, edit := range slices.Backward(edits) {
		text = text[:offset(edit.Range.Start)] + edit.NewText + text[offset(edit.Range.End):]
	}
	return text
}

const sample = `discipline sample
import order
classes 2
// The most that wait. ![x](http://example.com/x) <b>
param limit: count<12> = 100
param patience: duration = 10ms
param odds: probability = 0.25
const never = false
struct Slot { owner: class, length: bytes }
queue waiting[classes]: packet
queue slots: Slot
var level: count
fn take(c: class) { return waiting[c].pop() }
on arrive(p) {
    let total = min(waiting[0].count, 100)
    level = total
    if never { level = limit }
    if waiting[p.class].count < limit && !chance(odds) { waiting[p.class].push(p) slots.push(Slot{p.class, p.length}) } else { drop p, overflow }
}
on serve {
    if let c = first i in 0..classes where !waiting[i].empty {
        let slot = slots.pop()
        let p = take(c)
        if now - p.arrival < patience || level > 50 + slot.owner { send p }
        drop p, late
    }
}
require limit > 0, "🙂" require limit < 4000, "few"
`

func TestDiagnostics(t *testing.T) {
	e := newEditor(t)
	e.save("helper.qd", "fn helps() = undefined_name")
	for _, c := range []struct{ old, new, want string }{
		{"", "", ""},
		{"require limit < 4000", "require limt < 4000", "27:32-36: undefined: limt (did you mean limit?)"},
		{"drop p, late", "drop p", "25:4-5: got '}', want ','"},
		{"classes 2", "classes 2 import helper const k = helps()", "2:17-23: helper.qd:1: undefined: undefined_name"},
		{"classes 2", "classes 2 default depth = 0", "0:0-10: depth is 0"},
		{"discipline sample", "", "must begin with `discipline NAME`"},
	} {
		got := strings.Join(e.edit("a.qd", strings.Replace(sample, c.old, c.new, 1)), "\n")
		if !strings.Contains(got, c.want) || c.want == "" && got != "" {
			t.Errorf("with %q: got %q, want %q", c.new, got, c.want)
		}
	}
}

func TestAPartIsCheckedInItsImporter(t *testing.T) {
	e := newEditor(t)
	if got := e.edit("helper.qd", "fn helps() = limit + missing"); got != nil {
		t.Errorf("with no importer: got %q", got)
	}
	e.save("a.qd", sample+"import helper const k = helps()")
	if got := e.edit("helper.qd", "fn helps() = limit + missing"); len(got) != 1 || !strings.HasPrefix(got[0], "0:21-28: undefined: missing") {
		t.Errorf("got %q", got)
	}
}

func TestHover(t *testing.T) {
	e := newEditor(t)
	e.edit("a.qd", sample)
	for piece, want := range map[string][]string{
		"< ‸limit &&":  {"param limit: count<12> = 100", `!\[x\](http://example.com/x) \<b\>`, "Unit: a count", "Range: 0 to 4095", "Width: 12 bits", "Value: 100"},
		"< pat‸ience":  {"Unit: bytes, or ticks", "Value: 125000B"},
		"= 1‸0ms":      {"125000B"},
		"chance(‸odds": {"steps of 2^-16", "Range: 0 to 1"},
		"‸level > 50":  {"Width: 32 bits", "only 0 to 100 in it, so hardware keeps 7 bits"},
		"= ‸total":     {"let total = min(", "Range: 0 to 100"},
		"p.‸arrival":   {"The tick at which", "a time", "60 bits"},
		"[0].‸count":   {"Range: 0 to 1024", "11 bits"},
		"slot.‸owner":  {"owner: class", "1 bit"},
		"= ‸take(c)":   {"fn take(c: class)\n"},
	} {
		hover, err := e.server.Hover(t.Context(), &protocol.HoverParams{TextDocumentPositionParams: e.at("a.qd", piece)})
		e.must(err)
		for _, part := range want {
			if got := hover.Contents.(*protocol.MarkupContent).Value; !strings.Contains(got, part) {
				t.Errorf("%s: got\n%s\nwant %q", piece, got, part)
			}
		}
	}
}

func TestDefinition(t *testing.T) {
	e := newEditor(t)
	e.edit("a.qd", sample)
	definition := func(piece string) protocol.Location {
		result, err := e.server.Definition(t.Context(), &protocol.DefinitionParams{TextDocumentPositionParams: e.at("a.qd", piece)})
		e.must(err)
		return result.(protocol.LocationSlice)[0]
	}
	for use, declared := range map[string]string{
		"require limit‸ < 4000": "param ‸limit", "send ‸p": "let ‸p = take", "push(‸p)": "arrive(‸p)", "take(‸c)\n": "let ‸c = first",
		"waiting[‸i]": "first ‸i", "slot.‸owner": "{ ‸owner", "(‸Slot{": "struct ‸Slot", "level = ‸limit": "param ‸limit",
	} {
		if got, want := definition(use).Range.Start, e.at("a.qd", declared).Position; got != want {
			t.Errorf("%s: got %v, want %v", use, got, want)
		}
	}
	part, _ := disciplines.Part("order")
	if copied, _ := os.ReadFile(definition("import ‸order").URI.FsPath()); !bytes.Equal(copied, part.Text) {
		t.Errorf("the built-in part opens as %q", copied)
	}
}

func TestCompletion(t *testing.T) {
	e := newEditor(t)
	for typed, want := range map[string]string{
		"p.‸":                     "length ecn -limit -push",
		"if p.ar‸":                "arrival",
		"let x = slot.‸":          "owner -arrival",
		"waiting[p.class].‸":      "push head -length",
		"if waiting[c].head.‸ {}": "arrival",
		"take(c).‸":               "arrival",
		"if ‸":                    "p c slot limit rate now min in_order -i -total",
		"drop p, ‸":               "overflow -limit",
		"var v: ‸":                "count Slot -limit",
		"// p.‸":                  "-length -limit",
		"let x = 1‸":              "-limit",
	} {
		e.edit("a.qd", strings.Replace(sample, "drop p, late", strings.Replace(typed, "‸", "", 1)+" ", 1))
		result, err := e.server.Completion(t.Context(), &protocol.CompletionParams{TextDocumentPositionParams: e.at("a.qd", "        "+typed+" ")})
		e.must(err)
		for word := range strings.FieldsSeq(want) {
			name, unwanted := strings.CutPrefix(word, "-")
			if slices.ContainsFunc(result.(protocol.CompletionItemSlice), func(item protocol.CompletionItem) bool { return item.Label == name }) == unwanted {
				t.Errorf("%s: wrong about %s", typed, word)
			}
		}
	}
}

func TestRename(t *testing.T) {
	e := newEditor(t)
	e.edit("a.qd", sample)
	rename := func(file, piece, name string) (*protocol.WorkspaceEdit, error) {
		return e.server.Rename(t.Context(), &protocol.RenameParams{TextDocumentPositionParams: e.at(file, piece), NewName: name})
	}
	for piece, old := range map[string]string{"param ‸limit": "limit", "slot.‸owner": "owner", "= ‸total": "total"} {
		edit, err := rename("a.qd", piece, "other")
		e.must(err)
		if got := e.applied("a.qd", edit.Changes[e.id("a.qd").URI]); got != strings.ReplaceAll(sample, old, "other") {
			t.Errorf("%s: got\n%s", piece, got)
		}
	}
	for _, c := range [][3]string{
		{"param ‸limit", "total", "already means"}, {"param ‸limit", "odds", "already means"}, {"param ‸limit", "while", "reserved"},
		{"param ‸limit", "a b", "want letters"}, {"p.‸arrival", "x", "built in"}, {"‸classes]", "x", "built in"},
		{"drop p, ‸late", "full", "meaning of its own"}, {"struct ‸Slot", "slot", "struct's name"},
	} {
		if _, err := rename("a.qd", c[0], c[1]); err == nil || !strings.Contains(err.Error(), c[2]) {
			t.Errorf("%s to %s: got the error %v, want %s", c[0], c[1], err, c[2])
		}
	}

	// A part uses a name that two importers declare. A third file only has the same name.
	e.save("helper.qd", "fn helps() = limit")
	e.save("b.qd", sample+"import helper")
	e.save("c.qd", sample)
	e.edit("a.qd", sample+"import helper")
	edit, err := rename("a.qd", "param ‸limit", "most")
	e.must(err)
	for name, changes := range map[string]bool{"a.qd": true, "b.qd": true, "helper.qd": true, "c.qd": false} {
		if got := e.applied(name, edit.Changes[e.id(name).URI]); strings.Contains(got, "limit") == changes {
			t.Errorf("%s is now\n%s", name, got)
		}
	}
	src, _, _ := disciplines.Source("ddf")
	e.edit("d.qd", string(src.Text))
	if _, err := rename("d.qd", "param ‸buffer", "room"); err == nil || !strings.Contains(err.Error(), "parts/virtual_queue.qd") {
		t.Errorf("a name that a built-in part needs: got the error %v", err)
	}
}

func TestFormatting(t *testing.T) {
	e := newEditor(t)
	for text, want := range map[string]string{"classes   2 // 🙂\n\nconst a=1 // 🙂": "classes 2 // 🙂\n\nconst a = 1 // 🙂\n", "const   a=": "const   a="} {
		e.edit("a.qd", text)
		edits, err := e.server.Formatting(t.Context(), &protocol.DocumentFormattingParams{TextDocument: e.id("a.qd")})
		if got := e.applied("a.qd", edits); err != nil || got != want {
			t.Errorf("got %q and the error %v, want %q", got, err, want)
		}
	}
}

func builtInsAndRandomPrograms() (texts []string) {
	for _, name := range disciplines.Names() {
		src, _, _ := disciplines.Source(name)
		texts = append(texts, string(src.Text))
	}
	for seed := range uint64(testenv.Size(5, 300)) {
		texts = append(texts, randprog.New(seed).Source)
	}
	return texts
}

// The index has scopes of its own, so this holds them to the compiler's.
func TestEveryNameOfAValidProgramIsResolved(t *testing.T) {
	for _, text := range builtInsAndRandomPrograms() {
		x := names.New(lang.Source{Name: "a.qd", Text: []byte(text)}, disciplines.ImportBuiltIn)
		for i, token := range x.Root.Tokens {
			if kind := token.GetTokenType(); kind != parser.QDLexerNAME && kind != parser.QDLexerSTRUCT_NAME {
				continue
			}
			before := x.Root.Tokens[i-1].GetText()
			if use, ok := x.At(syntax.TokenPos(token)); (!ok || use.Name != token.GetText()) && before != "discipline" && before != "on" && before != "ensure" {
				t.Fatalf("%s at %s is not resolved in\n%s", token.GetText(), syntax.TokenPos(token), text)
			}
		}
	}
}

func TestHalfTypedSourceIsSurvived(t *testing.T) {
	e, random, texts := newEditor(t), rand.New(rand.NewPCG(1, 2)), builtInsAndRandomPrograms()
	pieces := []string{"", "", ".", "(", "{", "}", "[", ":", `"`, "let ", "if let ", "fn ", "queue ", "struct ", "import ", "\x00", "🙂", "\r"}
	for range testenv.Size(150, 10000) {
		text := strings.ToValidUTF8(texts[random.IntN(len(texts))], "")
		cut := random.IntN(len(text))
		typed := strings.ToValidUTF8(text[:cut], "") + pieces[random.IntN(len(pieces))]
		rest := strings.ToValidUTF8(text[min(cut+[]int{0, 1, 5, 30, len(text)}[random.IntN(5)], len(text)):], "")
		for _, message := range e.edit("a.qd", typed+rest) {
			if strings.Contains(message, "internal error") {
				t.Fatalf("%s\n%s", message, typed+rest)
			}
		}
		at := e.atOffset("a.qd", len(typed))
		_, err := e.server.Completion(t.Context(), &protocol.CompletionParams{TextDocumentPositionParams: at})
		e.must(err)
		_, err = e.server.Hover(t.Context(), &protocol.HoverParams{TextDocumentPositionParams: at})
		e.must(err)
		_, err = e.server.References(t.Context(), &protocol.ReferenceParams{TextDocumentPositionParams: at})
		e.must(err)
		_, err = e.server.DocumentSymbol(t.Context(), &protocol.DocumentSymbolParams{TextDocument: at.TextDocument})
		e.must(err)
		// Most of these are refused. A panic would be in the log.
		_, _ = e.server.Rename(t.Context(), &protocol.RenameParams{TextDocumentPositionParams: at, NewName: "renamed"})
	}
	for _, text := range []string{"", strings.Repeat("(", 100000), "const a = " + strings.Repeat("(", 100000), strings.Repeat(" ", 300000)} {
		e.edit("a.qd", text)
		at := protocol.TextDocumentPositionParams{TextDocument: e.id("a.qd"), Position: protocol.Position{Line: 7, Character: 7}}
		_, err := e.server.Completion(t.Context(), &protocol.CompletionParams{TextDocumentPositionParams: at})
		e.must(err)
	}
}
