package p4

import (
	"fmt"
	"slices"
	"strings"
)

var keywords = strings.Fields(`abstract action actions apply bit bool break const continue control default
	defined else entries enum error exit extern false for header header_union if in inout int key list match_kind
	out package parser pragma priority return select state string struct switch table this transition true
	tuple type typedef value_set valueset varbit verify void
	isValid setValid setInvalid minSizeInBits minSizeInBytes maxSizeInBits maxSizeInBytes`)

// Names hands out identifiers that differ from one another. The zero value is ready.
type Names struct{ taken map[string]bool }

// Fresh returns an unused identifier like want, which is an ASCII identifier itself.
// It is no keyword, and is spelled like no type or macro.
func (n *Names) Fresh(want string) string {
	if n.taken == nil {
		n.taken = map[string]bool{}
	}
	if want == "" || want[0] < 'a' || want[0] > 'z' {
		want = "x" + want
	}
	if slices.Contains(keywords, want) || strings.HasSuffix(want, "_t") || strings.HasSuffix(want, "_h") {
		want += "_"
	}
	name := want
	for i := 2; n.taken[name]; i++ {
		name = fmt.Sprintf("%s_%d", want, i)
	}
	n.taken[name] = true
	return name
}
