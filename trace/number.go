package trace

import (
	"errors"
	"fmt"
	"math/big"
	"regexp"
	"strings"
)

var (
	plainNumber = regexp.MustCompile(`^[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d{1,3})?$`)
	// Groups of three digits after a first of one to three, and perhaps a fraction.
	spaceGroups = regexp.MustCompile(`^[1-9]\d{0,2}([ '’_\x{a0}\x{202f}]\d{3})+([.,]\d+)?$`)
	commaGroups = regexp.MustCompile(`^[1-9]\d{0,2}(,\d\d)*(,\d{3})+(\.\d+)?$`)
	pointGroups = regexp.MustCompile(`^[1-9]\d{0,2}(\.\d{3})+(,\d+)?$`)
	oneGroup    = regexp.MustCompile(`^[1-9]\d{0,2}[.,]\d{3}$`)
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

// number reads a cell as spreadsheets and scripts write numbers, exactly. Between
// commas as delimiters, a comma groups digits and a point is a decimal point. With any
// other delimiter 1.500 and 1,500 could each be either, and so could 1.500 anywhere if
// the column should hold whole numbers.
func number(cell []byte, delimiter byte, whole bool) (*big.Rat, error) {
	if len(cell) == 0 {
		return nil, errors.New("the cell is empty")
	}
	text := strings.TrimPrefix(string(cell), "'") // a spreadsheet's mark for text
	switch {
	case len(text) > 64:
		text = ""
	case oneGroup.MatchString(text) && ambiguous(text, delimiter, whole):
		return nil, fmt.Errorf("%s could have a decimal mark or a thousands separator; save numbers as plain digits", quote(cell))
	case oneGroup.MatchString(text) && strings.Contains(text, "."):
	case commaGroups.MatchString(text):
		text = strings.ReplaceAll(text, ",", "")
	case pointGroups.MatchString(text):
		text = strings.ReplaceAll(text, ".", "")
	case spaceGroups.MatchString(text):
		text = strings.Map(func(r rune) rune {
			if r < ',' || r > '9' {
				return -1
			}
			return r
		}, text)
	}
	if text = strings.Replace(text, ",", ".", 1); plainNumber.MatchString(text) {
		if value, ok := new(big.Rat).SetString(text); ok {
			return value, nil
		}
	}
	return nil, fmt.Errorf("got %s, want a number", quote(cell))
}

func ambiguous(text string, delimiter byte, whole bool) bool {
	if strings.Contains(text, ",") {
		return delimiter != ','
	}
	return whole || delimiter == ';'
}

// integer reads column i of the current row as a whole number from least to most.
func (t *table) integer(i int, what string, least, most int64) (int64, error) {
	cell := t.cell(i)
	n, ok := digits(cell)
	if !ok {
		value, err := number(cell, t.delimiter, true)
		if err != nil {
			return 0, t.errorf("%s: %w", what, err)
		}
		n, ok = value.Num().Int64(), value.IsInt() && value.Num().IsInt64()
	}
	if !ok || n < least || n > most {
		return 0, t.errorf("%s: got %s, want a whole number from %d to %d", what, quote(cell), least, most)
	}
	return n, nil
}
