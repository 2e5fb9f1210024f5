package disciplines

import (
	"regexp"
	"strings"
)

// claim is how a built-in's opening comment says what it stands in for.
var claim = regexp.MustCompile(`feed-forward approximation of (\w+)`)

// Approximation names the built-in that stands in for a discipline on a pipeline that
// can't run it exactly, or is empty if there is none.
func Approximation(of string) string {
	for _, name := range Names() {
		src, _ := embedded(name + ".qd")
		if m := claim.FindStringSubmatch(strings.ReplaceAll(string(src.Text), "\n// ", " ")); m != nil && m[1] == of {
			return name
		}
	}
	return ""
}
