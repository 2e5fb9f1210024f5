package p4

import (
	"fmt"
	"strings"
)

// token is a word, a number, a string with its quotes, a directive or an operator.
type token struct {
	text string
	line int
	// joined says that no space follows. The scanner never makes ">>", which may close
	// two types; the parser joins a shift together.
	joined bool
}

var operators = []string{"|+|", "|-|", "&&", "||", "==", "!=", "<=", ">=", "<<", "++"}

func isWordByte(c byte) bool {
	return c == '_' || '0' <= c && c <= '9' || 'a' <= c|0x20 && c|0x20 <= 'z'
}

func scan(source string) ([]token, error) {
	var tokens []token
	number := 0
	for line := range strings.Lines(source) {
		number++
		for line = strings.TrimSpace(line); line != "" && !strings.HasPrefix(line, "//"); {
			n := tokenLength(line)
			if n == 0 {
				return nil, fmt.Errorf("line %d: a string has no end", number)
			}
			rest := strings.TrimLeft(line[n:], " \t")
			tokens = append(tokens, token{line[:n], number, len(rest) == len(line)-n})
			line = rest
		}
	}
	return append(tokens, token{line: number}), nil
}

func tokenLength(line string) int {
	n := 0
	for n < len(line) && isWordByte(line[n]) {
		n++
	}
	switch {
	case n > 0:
		return n
	case line[0] == '#':
		return len(line)
	case line[0] == '"':
		if end := strings.IndexByte(line[1:], '"'); end >= 0 {
			return end + 2
		}
		return 0
	}
	for _, op := range operators {
		if strings.HasPrefix(line, op) {
			return len(op)
		}
	}
	return 1
}
