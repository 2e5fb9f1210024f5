package trace

import (
	"bufio"
	"bytes"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/qdc/qdc/internal/base/textfile"
)

// maxRow is the most bytes in a row.
const maxRow = 1 << 20

// table reads delimited text as people save it. It finds the header and the delimiter,
// and skips what is not data. Traces and logs give meaning to its cells.
type table struct {
	name   string
	lines  *bufio.Scanner
	source *watched
	ended  bool     // the scanner has no more
	ahead  [][]byte // lines that were read and put back
	kept   [][]byte // the lines read while looking ahead; nil at other times

	text      []byte // the last line
	line      int    // of the current row, from 1
	spanned   int    // the extra lines that the current row's quoted cells take
	delimiter byte
	columns   []column
	cells     [][]byte
}

type column struct {
	heading string
	name    string // the heading, normalised
	used    bool
	// A time can always have a fraction. It hasFractions if its unit makes that usual.
	isTime, hasFractions bool
	mark                 byte // the decimal mark; 0 until a cell needs or shows one
	markLine             int
}

// newTable reads up to a row that isHeader accepts. If there is none, the error shows want as an example.
func newTable(r io.Reader, name, want string, isHeader func(names []string) bool) (*table, error) {
	t := &table{name: name, source: &watched{r: textfile.NewReader(r)}}
	t.lines = bufio.NewScanner(t.source)
	t.lines.Buffer(make([]byte, 1<<16), maxRow)
	t.lines.Split(t.splitLine)
	return t, t.findHeader(want, isHeader)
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

// scan moves to the next line. At the end it stays where it is.
func (t *table) scan() bool {
	if !t.readLine() {
		return false
	}
	t.line, t.spanned = t.line+1+t.spanned, 0
	return true
}

func (t *table) readLine() bool {
	if len(t.ahead) > 0 {
		t.text, t.ahead = t.ahead[0], t.ahead[1:]
	} else if t.ended = t.ended || !t.lines.Scan(); t.ended {
		t.text = nil
		return false
	} else {
		t.text = t.lines.Bytes()
	}
	if t.kept != nil {
		t.kept = append(t.kept, bytes.Clone(t.text))
	}
	return true
}

// unread puts back the lines that scan last gave.
func (t *table) unread(lines [][]byte) {
	t.ahead, t.line = slices.Concat(lines, t.ahead), t.line-len(lines)
}

// lookAhead visits later rows, of up to so many bytes in all, for as long as more returns true.
// It then comes back to the current row. A faulty row ends it, and is reported in its turn.
func (t *table) lookAhead(size int, more func() bool) {
	text, line, spanned, cells := bytes.Clone(t.text), t.line, t.spanned, slices.Clone(t.cells)
	for i, cell := range cells {
		cells[i] = bytes.Clone(cell)
	}
	t.kept = [][]byte{}
	for counted := 0; size > 0 && t.scan(); {
		if isData, err := t.readRow(); err != nil || isData && !more() {
			break
		}
		for ; counted < len(t.kept); counted++ {
			size -= max(len(t.kept[counted]), 16)
		}
	}
	t.unread(t.kept)
	t.text, t.line, t.spanned, t.cells, t.kept = text, line, spanned, cells, nil
}

// failure returns the error, if any, that came in place of the next line.
func (t *table) failure() error {
	switch err, where := t.lines.Err(), fmt.Sprintf("%s:%d", t.name, t.line+t.spanned+1); {
	case errors.Is(err, bufio.ErrTooLong):
		return fmt.Errorf("%s: the row is longer than 1 MiB", where)
	case err != nil:
		return readError(where, err)
	}
	return nil
}

// next moves to the next row of data, or returns io.EOF.
func (t *table) next() error {
	for t.scan() {
		if isData, err := t.readRow(); isData || err != nil {
			return err
		}
	}
	if err := t.failure(); err != nil {
		return err
	}
	return io.EOF
}

// isComment reports whether a line is a comment, or a fence or a rule of a table in Markdown or plain text.
func isComment(line []byte) bool {
	if len(line) == 0 || line[0] >= '0' && line[0] <= '9' {
		return false
	}
	line = bytes.TrimSpace(line)
	isRule := len(bytes.Trim(line, "-=+|: \t")) == 0 && (bytes.Contains(line, []byte("--")) || bytes.Contains(line, []byte("==")))
	return isRule || bytes.HasPrefix(line, []byte("# ")) || string(line) == "#" || string(line) == "```"
}

// readRow splits the row that starts at the current line.
func (t *table) readRow() (isData bool, err error) {
	line := t.text
	if isComment(line) {
		return false, nil
	}
	if bytes.IndexByte(line, '"') >= 0 {
		if line, err = t.wholeRow(line); err != nil {
			return false, err
		}
	}
	t.split(line)
	width := t.width()
	if width > len(t.columns) || t.delimiter == ' ' && width > 0 && width < len(t.columns) && t.mayBeShifted() {
		return false, t.badWidth(width)
	}
	return width > 0, nil
}

// width is the number of the current row's cells, up to the last that isn't empty.
func (t *table) width() int {
	width := len(t.cells)
	for width > 0 && len(t.cell(width-1)) == 0 {
		width--
	}
	return width
}

// mayBeShifted reports whether a column that isn't read comes before one that is. Between spaces,
// an empty cell in it, or a heading of two words, would move the later cells.
func (t *table) mayBeShifted() bool {
	unused := slices.IndexFunc(t.columns, func(c column) bool { return !c.used })
	return unused >= 0 && slices.ContainsFunc(t.columns[unused:], func(c column) bool { return c.used })
}

func (t *table) badWidth(width int) error {
	if t.delimiter != ' ' {
		return t.errorf("got %d cells, but the header has %d", width, len(t.columns))
	}
	return t.errorf("got %d cells, but the header has %d, and spaces don't show which belongs to which; separate the columns with commas", width, len(t.columns))
}

// wholeRow adds lines to a row for as long as a quoted cell is open.
func (t *table) wholeRow(line []byte) ([]byte, error) {
	if !t.endsInQuotes(line, false) {
		return line, nil
	}
	row := bytes.Clone(line)
	for len(row) < maxRow && t.readLine() {
		t.spanned++
		row = append(append(row, '\n'), t.text...)
		if !t.endsInQuotes(t.text, true) {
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
