// Package textfile decodes text as editors and spreadsheets save it. Its reader leaves line
// endings and legacy code pages alone: the syntax of every file that qdc reads is ASCII.
package textfile

import (
	"bufio"
	"bytes"
	"io"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/transform"
)

// sample is how many bytes decide whether text without a byte-order mark is UTF-16.
const sample = 256

// NewReader returns r as UTF-8 with no byte-order mark. It recognises UTF-8, UTF-16 and
// UTF-32 by their marks, and UTF-16 without one by its zero bytes.
func NewReader(r io.Reader) io.Reader {
	in := bufio.NewReader(r)
	head, err := in.Peek(sample)
	var text io.Reader = in
	if err != nil { // Peek has taken the error, which must still follow the bytes.
		text = io.MultiReader(bytes.NewReader(head), failing{err})
	}
	if enc := detect(head); enc != nil {
		text = transform.NewReader(text, enc.NewDecoder())
	}
	return &unmarked{in: bufio.NewReader(text)}
}

// String returns a piece of the text that NewReader gave. One that isn't UTF-8 is taken to
// be in Windows-1252, the commonest code page.
func String(text []byte) string {
	if !utf8.Valid(text) {
		text, _ = charmap.Windows1252.NewDecoder().Bytes(text) // every byte decodes
	}
	return string(text)
}

// detect returns the encoding of text that starts with head, or nil for UTF-8.
func detect(head []byte) encoding.Encoding {
	var zeros [2]int
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	mostly := func(side int) bool { return zeros[side] > len(head)/4 && zeros[1-side] <= len(head)/32 }
	starts := func(mark string) bool { return bytes.HasPrefix(head, []byte(mark)) }
	switch {
	case starts("\xff\xfe\x00\x00"):
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)
	case starts("\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)
	case starts("\xff\xfe"), mostly(1):
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case starts("\xfe\xff"), mostly(0):
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	}
	return nil
}

type failing struct{ err error }

func (f failing) Read([]byte) (int, error) { return 0, f.err }

// unmarked skips leading byte-order marks. A file that was converted twice has two.
type unmarked struct {
	in      *bufio.Reader
	started bool
}

func (u *unmarked) Read(p []byte) (int, error) {
	const mark = "\uFEFF"
	for !u.started {
		if head, _ := u.in.Peek(len(mark)); string(head) == mark {
			_, _ = u.in.Discard(len(mark)) // cannot fail: the bytes are buffered
		} else {
			u.started = true
		}
	}
	return u.in.Read(p)
}
