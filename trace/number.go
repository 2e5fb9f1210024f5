package trace

import (
	"bytes"
	"math/big"
	"regexp"
	"strconv"
	"strings"

	"golang.org/x/text/width"

	"github.com/qdc/qdc/internal/base/textfile"
)

// maxLookahead is how many bytes of later rows are searched for a column's decimal mark.
const maxLookahead = 4 << 20

var (
	plainNumber = regexp.MustCompile(`^[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d{1,3})?$`)
	// Groups of three digits after a first of one to three, and perhaps a fraction.
	spaceGroups = regexp.MustCompile(`^[-+]?[1-9]\d{0,2}([ '’_\x{a0}\x{2009}\x{202f}]\d{3})+([.,]\d+)?$`)
	commaGroups = regexp.MustCompile(`^[-+]?[1-9]\d{0,2}(,\d\d)*(,\d{3})+(\.\d+)?$`)
	swapMarks   = strings.NewReplacer(".", ",", ",", ".")
)

// digits is the fast path of a numeric cell.
func digits(cell []byte) (n int64, ok bool) {
	for _, b := range cell {
		if b -= '0'; b > 9 {
			return 0, false
		}
		n = n*10 + int64(b)
	}
	return n, len(cell) > 0 && (len(cell) < 19 || len(cell) == 19 && cell[0] < '9')
}

// readings are a cell's exact values if the decimal mark is a point, and if it is a comma. Each is nil
// if the cell is then no number.
type readings struct{ point, comma *big.Rat }

// readNumber reads a cell as spreadsheets and scripts write numbers.
func readNumber(cell []byte) readings {
	if len(cell) > 64 {
		return readings{}
	}
	text := strings.TrimPrefix(width.Fold.String(textfile.String(cell)), "'") // this and ="…" are a spreadsheet's marks for text
	if strings.HasPrefix(text, `="`) {
		text = strings.TrimSuffix(text[2:], `"`)
	}
	text = strings.Replace(text, "−", "-", 1)
	if spaceGroups.MatchString(text) {
		text = strings.Map(func(r rune) rune {
			if r < '+' || r > '9' {
				return -1
			}
			return r
		}, text)
	}
	return readings{withPoint(text), withPoint(swapMarks.Replace(text))}
}

func withPoint(text string) *big.Rat {
	if commaGroups.MatchString(text) {
		text = strings.ReplaceAll(text, ",", "")
	}
	if !plainNumber.MatchString(text) {
		return nil
	}
	value, _ := new(big.Rat).SetString(text)
	return value
}

func (r readings) with(mark byte) *big.Rat {
	if mark == ',' {
		return r.comma
	}
	return r.point
}

// ambiguous reports whether the cell is like 1.500, whose value depends on the decimal mark.
func (r readings) ambiguous() bool {
	return r.point != nil && r.comma != nil && r.point.Cmp(r.comma) != 0
}

// shownMark returns the decimal mark that a cell of column i must have, or 0 if it could have either.
func (t *table) shownMark(i int, r readings) byte {
	switch integers := !t.columns[i].isTime && r.ambiguous(); {
	case r.point != nil && r.comma == nil, integers && !r.comma.IsInt():
		return '.'
	case r.comma != nil && r.point == nil, integers && !r.point.IsInt() && t.delimiter != ',':
		return ','
	}
	return 0
}

// number reads column i of the current row. A column has one decimal mark throughout the file. If least
// isn't nil, the column rises, and has reached that.
func (t *table) number(i int, what string, least *big.Rat) (*big.Rat, error) {
	if len(t.cell(i)) == 0 {
		return nil, t.errorf("%s: the cell is empty", what)
	}
	c, r := &t.columns[i], readNumber(t.cell(i))
	if r == (readings{}) {
		return nil, t.errorf("%s: got %s, want a number", what, quote(t.cell(i)))
	}
	if c.mark == 0 {
		if c.mark, c.markLine = t.shownMark(i, r), t.line; c.mark == 0 && r.ambiguous() {
			if c.mark = t.decideMark(i, r, least); c.mark == 0 {
				return nil, t.errorf("%s: %s could have a decimal mark or a thousands separator, and no other row shows which; save numbers as plain digits",
					what, quote(t.cell(i)))
			}
		}
	}
	if r.with(c.mark) == nil {
		return nil, t.errorf("%s: got %s, but from line %d on the column's decimal mark is %q; save numbers as plain digits", what, quote(t.cell(i)), c.markLine, c.mark)
	}
	return r.with(c.mark), nil
}

// decideMark finds the decimal mark of a column whose current cell is ambiguous, or returns 0. It goes by the
// column's later cells, then by its order, then by the other columns, and last by what is usual with the delimiter.
func (t *table) decideMark(i int, r readings, least *big.Rat) byte {
	shown := make([]byte, len(t.columns))
	for j, c := range t.columns {
		shown[j] = c.mark
	}
	look := func() bool {
		for j, c := range t.columns {
			if c.used && shown[j] == 0 && bytes.ContainsAny(t.cell(j), ".,") {
				shown[j] = t.shownMark(j, readNumber(t.cell(j)))
			}
		}
		return shown[i] == 0
	}
	look()
	t.lookAhead(maxLookahead, look)
	point, comma := bytes.IndexByte(shown, '.') >= 0, bytes.IndexByte(shown, ',') >= 0
	hasComma, whole := bytes.IndexByte(t.cell(i), ',') >= 0, !t.columns[i].hasFractions
	switch {
	case shown[i] != 0:
		return shown[i]
	case least != nil && r.comma.Cmp(least) < 0, point && !comma:
		return '.'
	case least != nil && r.point.Cmp(least) < 0, comma && !point:
		return ','
	case hasComma && whole && t.delimiter == ',', !hasComma && !whole && t.delimiter != ';':
		return '.'
	}
	return 0
}

// integer reads column i of the current row as a whole number from least to most.
func (t *table) integer(i int, what string, least, most int64) (int64, error) {
	cell := t.cell(i)
	n, ok := digits(cell)
	if !ok && len(cell) > 2 && bytes.EqualFold(cell[:2], []byte("0x")) {
		value, err := strconv.ParseUint(string(cell[2:]), 16, 63)
		n, ok = int64(value), err == nil
	} else if !ok {
		value, err := t.number(i, what, nil)
		if err != nil {
			return 0, err
		}
		n, ok = value.Num().Int64(), value.IsInt() && value.Num().IsInt64()
		if t.looksRounded(i) && n >= 1e6 {
			return 0, t.errorf("%s: %s looks rounded by a spreadsheet; format the column as whole numbers", what, quote(t.cell(i)))
		}
	}
	if !ok || n < least || n > most {
		return 0, t.errorf("%s: got %s, want a whole number from %d to %d", what, quote(t.cell(i)), least, most)
	}
	return n, nil
}

// looksRounded reports whether a cell is as a spreadsheet shows and saves a long number: 1.23457E+11.
func (t *table) looksRounded(i int) bool {
	mantissa, _, ok := bytes.Cut(t.cell(i), []byte("E+"))
	return ok && len(mantissa) <= 7
}

// nanos reads column i of the current row as a time in units of so many nanoseconds, rounded down.
// If least is above 0, the column rises and has reached so many nanoseconds.
func (t *table) nanos(i int, unit, least int64) (int64, error) {
	if ns, ok := quickNanos(t.cell(i), t.columns[i].mark, unit); ok {
		return ns, nil
	}
	var reached *big.Rat
	if least > 0 {
		reached = big.NewRat(least, unit)
	}
	value, err := t.number(i, "time", reached)
	if err != nil {
		return 0, err
	}
	value.Mul(value, big.NewRat(unit, 1))
	ns := new(big.Int).Div(value.Num(), value.Denom())
	if !ns.IsInt64() {
		return 0, t.badTime(i)
	}
	return ns.Int64(), nil
}

func (t *table) badTime(i int) error {
	return t.errorf("time: got %s, want a time from 0 to 292 years", quote(t.cell(i)))
}

// quickNanos is the fast path of a time: digits, and perhaps the column's decimal mark and more digits.
func quickNanos(cell []byte, mark byte, unit int64) (int64, bool) {
	var fraction []byte
	if at := bytes.IndexByte(cell, mark); mark != 0 && at >= 0 {
		cell, fraction = cell[:at], cell[at+1:]
	}
	ns, ok := digits(cell)
	if unit > 1 && ns >= (1<<63-1)/unit {
		return 0, false
	}
	ns *= unit
	for _, b := range fraction {
		unit /= 10
		ns, ok = ns+int64(b-'0')*unit, ok && b-'0' <= 9
	}
	return ns, ok
}
