package syntax

import (
	"bytes"
	"io"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"github.com/qdc/qdc/internal/base/textfile"
)

// decode takes a file's bytes in any common encoding, with any line ends. It reads bytes that
// aren't UTF-8 as Windows-1252, so another code page spoils only comments and messages.
func (f *File) decode(data []byte) error {
	data, err := io.ReadAll(textfile.NewReader(bytes.NewReader(data)))
	if err != nil {
		return err
	}
	const endOfFileInDOS = "\x1a"
	text := strings.TrimSuffix(string(data), endOfFileInDOS)
	first, _, _ := strings.Cut(text, "\n")
	f.CRLF = first != text && strings.HasSuffix(first, "\r")
	f.strays = map[int]byte{}
	for text = strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text); text != ""; {
		r, size := utf8.DecodeRuneInString(text)
		if r == utf8.RuneError && size == 1 {
			r, f.strays[len(f.text)] = charmap.Windows1252.DecodeByte(text[0]), text[0]
		}
		f.text, text = append(f.text, r), text[size:]
	}
	f.Lines = strings.Split(string(f.text), "\n")
	return nil
}

// Text returns the characters from one offset up to another, counted as a token's are. A byte
// of a legacy code page comes back as it was in the file.
func (f *File) Text(from, end int) string {
	var b strings.Builder
	for i := from; i < end; i++ {
		if stray, ok := f.strays[i]; ok {
			b.WriteByte(stray)
		} else {
			b.WriteRune(f.text[i])
		}
	}
	return b.String()
}

// Comment is one comment, from its slashes to its last visible character.
type Comment struct {
	Text string
	// Trailing says that it follows a token on its line, and AfterBlank that it follows a blank line.
	Trailing, AfterBlank bool
}

// Before returns the comments between a token and the one before it, and whether a blank line
// stands directly above the token.
func (f *File) Before(token int) (comments []Comment, afterBlank bool) {
	from := 0
	if token > 0 {
		from = f.Tokens[token-1].GetStop() + 1
	}
	lines := strings.Split(f.Text(from, f.Tokens[token].GetStart()), "\n")
	blank := false
	for i, line := range lines {
		afterBlank = blank
		start := strings.Index(line, "//")
		if start >= 0 {
			comments = append(comments, Comment{strings.TrimRight(line[start:], " \t"), i == 0 && token > 0, blank})
		}
		blank = start < 0 && i > 0
	}
	return comments, afterBlank
}
