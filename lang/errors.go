package lang

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/qdc/qdc/ir"
)

// Error is one diagnostic. Its Pos is zero if it is about a setting and not the source.
type Error struct {
	Pos     ir.Pos
	Message string
	Line    string // the source line at Pos

	leak bool // a packet seems lost, which any other mistake can cause
}

// Error gives the place and the message, then the line with a caret under the column.
func (e *Error) Error() string {
	if e.Pos.Line == 0 {
		return e.Message
	}
	const window = 100
	line, col := []rune(e.Line), e.Pos.Col-1
	start := min(max(0, col-window), len(line))
	line, col = line[start:min(len(line), col+window)], col-start
	var caret strings.Builder
	for i, r := range line {
		switch {
		case r != '\t' && !unicode.IsGraphic(r):
			line[i] = unicode.ReplacementChar
		case r == '\t' && i < col:
			caret.WriteByte('\t')
			continue
		}
		if i < col {
			caret.WriteByte(' ')
		}
	}
	return fmt.Sprintf("%s: %s\n    %s\n    %s^", e.Pos, e.Message, string(line), caret.String())
}

// ErrorList is all the diagnostics of one compilation, in source order.
type ErrorList []*Error //nolint:errname // named as in go/scanner

func (list ErrorList) Error() string {
	lines := make([]string, len(list))
	for i, e := range list {
		lines[i] = e.Error()
	}
	return strings.Join(lines, "\n")
}

const maxErrors = 20

// bailout is the panic that ends a compilation which can't usefully go on.
type bailout struct{}

// reporter collects diagnostics.
type reporter struct {
	sources map[string][]string
	errors  ErrorList
}

// errorf records a diagnostic, and returns the value that stands for a failed
// expression. Inlining can meet one mistake many times, so a place is reported once.
func (r *reporter) errorf(pos ir.Pos, format string, args ...any) value {
	e := &Error{Pos: pos, Message: fmt.Sprintf(format, args...)}
	if lines := r.sources[pos.File]; pos.Line > 0 && pos.Line <= len(lines) {
		e.Line = lines[pos.Line-1]
	}
	seen := slices.ContainsFunc(r.errors, func(old *Error) bool {
		return old.Pos == pos && (pos.Line > 0 || old.Message == e.Message)
	})
	if !seen {
		r.errors = append(r.errors, e)
	}
	if len(r.errors) >= maxErrors {
		panic(bailout{})
	}
	return value{}
}

// leakf is errorf for a diagnostic that is shown only if there is no other kind.
func (r *reporter) leakf(pos ir.Pos, format string, args ...any) {
	before := len(r.errors)
	if r.errorf(pos, format, args...); len(r.errors) > before {
		r.errors[before].leak = true
	}
}

func (r *reporter) fatalf(pos ir.Pos, format string, args ...any) {
	r.errorf(pos, format, args...)
	panic(bailout{})
}

// catch runs f up to any bailout, and returns the diagnostics.
func (r *reporter) catch(f func()) (err error) {
	defer func() {
		if p := recover(); p != nil && p != (bailout{}) {
			panic(p)
		}
		if others := slices.DeleteFunc(slices.Clone(r.errors), func(e *Error) bool { return e.leak }); len(others) > 0 {
			r.errors = others
		}
		slices.SortStableFunc(r.errors, func(a, b *Error) int {
			return cmp.Or(cmp.Compare(a.Pos.File, b.Pos.File), a.Pos.Line-b.Pos.Line, a.Pos.Col-b.Pos.Col)
		})
		if len(r.errors) > 0 {
			err = r.errors
		}
	}()
	f()
	return nil
}
