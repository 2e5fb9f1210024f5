package trace

import (
	"bufio"
	"bytes"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode"

	"github.com/qdc/qdc/internal/base/textfile"
)

const (
	maxRow      = 1 << 20 // bytes
	maxPreamble = 100     // rows above the header that aren't blank
)

// table reads delimited text as people save it. It finds the header and the delimiter,
// and skips what is not data. Traces and logs give meaning to its cells.
type table struct {
	name      string
	lines     *bufio.Scanner
	source    *watched
	line      int // of the current row, from 1
	spanned   int // the extra lines that the current row's quoted cells take
	delimiter byte
	header    []string // normalised
	cells     [][]byte
}

// newTable reads up to the first row that isHeader accepts. If there is none, the
// error shows want as an example.
func newTable(r io.Reader, name, want string, isHeader func(names []string) bool) (*table, error) {
	t := &table{name: name, source: &watched{r: textfile.NewReader(r)}}
	t.lines = bufio.NewScanner(t.source)
	t.lines.Buffer(make([]byte, 1<<16), maxRow)
	t.lines.Split(t.splitLine)
	first, firstLine := "", 0
	for seen := 0; seen < maxPreamble && t.scan(); {
		line := t.lines.Bytes()
		if bytes.IndexByte(line, 0) >= 0 {
			return nil, fmt.Errorf("%s: this is a binary file, but neither pcap nor pcapng", name)
		}
		if len(bytes.TrimSpace(line)) == 0 {
			continue
		}
		if seen++; seen == 1 {
			first, firstLine = string(line), t.line
		}
		for _, t.delimiter = range []byte(",;\t| ") {
			t.split(line)
			t.header = t.header[:0]
			for _, cell := range t.cells {
				t.header = append(t.header, normalise(cell))
			}
			if isHeader(t.header) {
				return t, nil
			}
		}
	}
	if err := t.failure(); err != nil {
		return nil, err
	}
	if first == "" {
		return nil, fmt.Errorf("%s: the file is empty", name)
	}
	return nil, fmt.Errorf("%s:%d: got %s, want a header such as %s", name, firstLine, quote([]byte(first)), want)
}

// normalise turns a heading such as "Time (ns)" into timens.
func normalise(cell []byte) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r == 'µ' || r == 'μ':
			return 'u'
		case unicode.IsLetter(r) || unicode.IsDigit(r):
			return unicode.ToLower(r)
		}
		return -1
	}, string(cell))
}

// column returns the position of the one column that has any of the names, or -1.
func (t *table) column(names ...string) (int, error) {
	found := -1
	for i, heading := range t.header {
		if !slices.Contains(names, heading) {
			continue
		}
		if found >= 0 {
			return 0, t.errorf("columns %d (%s) and %d (%s) mean the same; remove or rename one",
				found+1, quote(t.cell(found)), i+1, quote(t.cell(i)))
		}
		found = i
	}
	return found, nil
}

// watched remembers why reading ended.
type watched struct {
	r   io.Reader
	err error
}

func (w *watched) Read(p []byte) (n int, err error) {
	n, w.err = w.r.Read(p)
	return n, w.err
}

// splitLine is a bufio.SplitFunc for lines that end in LF, CRLF or CR.
func (t *table) splitLine(data []byte, atEOF bool) (int, []byte, error) {
	for i, b := range data {
		switch {
		case b > '\r':
		case b == '\n', b == '\r' && i+1 < len(data) && data[i+1] != '\n':
			return i + 1, data[:i], nil
		case b == '\r' && i+1 < len(data):
			return i + 2, data[:i], nil
		}
	}
	if !atEOF || len(data) == 0 || !errors.Is(t.source.err, io.EOF) {
		return 0, nil, nil // after a failed read, the last line is only part of one
	}
	return len(data), bytes.TrimRight(data, "\r\x1a"), nil
}

func (t *table) scan() bool {
	t.line += 1 + t.spanned
	t.spanned = 0
	return t.lines.Scan()
}

func (t *table) failure() error {
	switch err := t.lines.Err(); {
	case errors.Is(err, bufio.ErrTooLong):
		return t.errorf("the row is longer than 1 MiB")
	case err != nil:
		return readError(t.where(), err)
	}
	return nil
}

// next moves to the next row of data, or returns io.EOF.
func (t *table) next() error {
	for t.scan() {
		line := t.lines.Bytes()
		if bytes.HasPrefix(line, []byte("# ")) || string(line) == "```" { // a comment, or Markdown's fence
			continue
		}
		if bytes.IndexByte(line, '"') >= 0 {
			var err error
			if line, err = t.wholeRow(line); err != nil {
				return err
			}
		}
		t.split(line)
		used := len(t.cells)
		for used > 0 && len(t.cell(used-1)) == 0 {
			used--
		}
		if used > len(t.header) {
			return t.errorf("got %d cells, but the header has %d", used, len(t.header))
		}
		if used > 0 {
			return nil
		}
	}
	if err := t.failure(); err != nil {
		return err
	}
	return io.EOF
}

// wholeRow adds lines to a row for as long as a quoted cell is open.
func (t *table) wholeRow(line []byte) ([]byte, error) {
	if !t.endsInQuotes(line, false) {
		return line, nil
	}
	row := bytes.Clone(line)
	for len(row) < maxRow && t.lines.Scan() {
		t.spanned++
		row = append(append(row, '\n'), t.lines.Bytes()...)
		if !t.endsInQuotes(t.lines.Bytes(), true) {
			return row, nil
		}
	}
	if err := t.failure(); err != nil {
		return nil, err
	}
	return nil, t.errorf("a quotation mark is never closed")
}

// endsInQuotes follows a line's quoted cells. A mark within a plain cell opens none.
func (t *table) endsInQuotes(line []byte, open bool) bool {
	canOpen := !open
	for _, b := range line {
		if b == '"' && (open || canOpen) {
			open, canOpen = !open, true
		} else if b != ' ' {
			canOpen = b == t.delimiter
		}
	}
	return open
}

// split fills t.cells. Rows without quotes, which are nearly all, allocate nothing.
func (t *table) split(line []byte) {
	t.cells = t.cells[:0]
	start := 0
	for i, b := range line {
		if b == '"' {
			t.splitQuoted(line)
			return
		}
		if b == t.delimiter {
			if b != ' ' || i > start {
				t.cells = append(t.cells, line[start:i])
			}
			start = i + 1
		}
	}
	t.cells = append(t.cells, line[start:])
}

func (t *table) splitQuoted(line []byte) {
	r := csv.NewReader(bufio.NewReaderSize(bytes.NewReader(line), 16))
	r.Comma, r.LazyQuotes, r.TrimLeadingSpace = rune(t.delimiter), true, t.delimiter != '\t'
	record, _ := r.Read() // with lazy quotes, any text is a record
	t.cells = t.cells[:0]
	for _, cell := range record {
		t.cells = append(t.cells, []byte(cell))
	}
}

// cell returns a cell of the current row without its padding. A missing one is empty.
func (t *table) cell(i int) []byte {
	if i < 0 || i >= len(t.cells) {
		return nil
	}
	return bytes.TrimSpace(t.cells[i])
}

// repeatsHeader reports whether the row is the header again, as in files joined by cat.
func (t *table) repeatsHeader() bool {
	return slices.EqualFunc(t.cells, t.header, func(cell []byte, name string) bool { return normalise(cell) == name })
}

func (t *table) where() string { return fmt.Sprintf("%s:%d", t.name, t.line) }

func (t *table) errorf(format string, args ...any) error {
	return fmt.Errorf("%s: %w", t.where(), fmt.Errorf(format, args...))
}

// quote shows the user's text in a message, briefly and with no control characters.
func quote(text []byte) string {
	const most = 60
	if len(text) > most {
		return fmt.Sprintf("%q…", text[:most])
	}
	return fmt.Sprintf("%q", text)
}
