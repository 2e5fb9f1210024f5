package bmv2

import (
	"crypto/sha256"
	"fmt"
	"regexp"
	"strings"

	"github.com/qdc/qdc/internal/codegen/p4"
	"github.com/qdc/qdc/ir"
)

// What a library has in place of a whole program's set-up.
const (
	// LibraryPrefix starts the name of each of a library's tables, actions, counters and digests.
	LibraryPrefix = "qdc_"
	// LibrarySession is its clone session to LoopPort.
	LibrarySession = 4510
	// Signature starts each command to a library, and stands before the link in its requests.
	Signature = "qdc:lib1"
)

// buildFormat is that of Program.Build: the depth, the links, the frames, the longest frame, and a hash of the text.
const buildFormat = "build_%d_%d_%d_%d_%x"

// buildName names a library by its text, which must be that for the usual CPU port.
func buildName(depth int, o Options, text string) string {
	sum := sha256.Sum256([]byte(text))
	return fmt.Sprintf(buildFormat, depth, o.Links, o.Frames, o.MaxFrame, sum[:6])
}

// ParseBuild returns the sizes that a library was built with, if name is its Program.Build.
func ParseBuild(name string) (depth int, o Options, ok bool) {
	var sum uint64
	_, err := fmt.Sscanf(name, buildFormat, &depth, &o.Links, &o.Frames, &o.MaxFrame, &sum)
	o.Library = true
	return depth, o, err == nil
}

// sidebandInput is a parameter by which the user's program gives a field.
type sidebandInput struct {
	Name, Type string
	Word       string // the parameter as a word
	Most       int64  // the greatest value, or 0 if that is the type's
}

func sidebandOf(prog *ir.Program) (inputs []sidebandInput) {
	for _, in := range prog.Fields {
		if in.Source != ir.FromSideband {
			continue
		}
		bits := max(in.Range.Bits(), 1)
		s := sidebandInput{Name: inputName(in), Type: fmt.Sprintf("bit<%d>", bits), Word: "(word_t) " + inputName(in)}
		if in.Range.IsSigned() {
			s.Type, s.Word = fmt.Sprintf("int<%d>", bits), "(word_t) (int<64>) "+s.Name
		} else if in.Range != ir.Unsigned(bits) {
			s.Most = in.Range.Hi
		}
		inputs = append(inputs, s)
	}
	return inputs
}

// tokens matches comments and strings, so that they are passed over, and words.
var tokens = regexp.MustCompile(`//.*|"[^"\n]*"|\w+`)

// prefixer returns a function that gives a prefix to each name of a program that could clash with
// the user's, in P4 or in the control plane.
func prefixer(text string) (func(string) string, error) {
	nodes, err := p4.Parse(text)
	if err != nil {
		return nil, fmt.Errorf("internal error: the library doesn't parse: %w", err)
	}
	prefixes := map[string]string{}
	var collect func([]p4.Node)
	collect = func(nodes []p4.Node) {
		for _, n := range nodes {
			switch n := n.(type) {
			case p4.Const:
				prefixes[n.Name] = strings.ToUpper(LibraryPrefix)
			case p4.Parser:
				prefixes[n.Name] = "Qdc"
			case p4.Control:
				prefixes[n.Name] = "Qdc"
				collect(n.Locals)
			case p4.Typedef:
				prefixes[n.Name] = LibraryPrefix
			case p4.Struct:
				prefixes[n.Name] = LibraryPrefix
			case p4.Instance:
				prefixes[n.Name] = LibraryPrefix
			case p4.Action:
				prefixes[n.Name] = LibraryPrefix
			case p4.Table:
				prefixes[n.Name] = LibraryPrefix
			}
		}
	}
	collect(nodes)
	return func(text string) string {
		return tokens.ReplaceAllStringFunc(text, func(token string) string { return prefixes[token] + token })
	}, nil
}
