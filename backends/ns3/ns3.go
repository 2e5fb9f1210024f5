// Package ns3 wraps a discipline's C in a QueueDisc of the ns-3 network simulator.
//
// Nearly all of it is one hand-written class, which the files in shared hold and which knows a
// discipline only as a table of functions. A discipline adds a small subclass, with its attributes.
package ns3

import (
	"bytes"
	"embed"
	"maps"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"text/template"

	"github.com/qdc/qdc/backends/c"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/lang"
)

//go:embed shared templates
var files embed.FS

var templates = template.Must(template.New("").Funcs(template.FuncMap{"quote": c.Quote}).ParseFS(files, "templates/*"))

// SharedFiles returns the files that are the same for every discipline, by name.
func SharedFiles() map[string][]byte {
	shared := map[string][]byte{c.BindingHeaderName: c.BindingHeader()}
	entries, _ := files.ReadDir("shared")
	for _, entry := range entries {
		shared[strings.TrimSuffix(entry.Name(), ".txt")], _ = files.ReadFile("shared/" + entry.Name())
	}
	return shared
}

// Emit returns the files of a discipline's QueueDisc, by name. A program compiles those that end in .cc.
func Emit(d *lang.Discipline) (map[string][]byte, error) {
	program, err := c.Emit(d.Program, d.Rate)
	if err != nil {
		return nil, err
	}
	prefix := "qdc-" + program.Name
	all := program.BoundFiles(prefix + "-binding.cc")
	maps.Copy(all, SharedFiles())
	subclass := describe(d, program.Name)
	for _, extension := range []string{".h", ".cc"} {
		var text bytes.Buffer
		if err := templates.ExecuteTemplate(&text, "disc"+extension+".tmpl", subclass); err != nil {
			return nil, err
		}
		all[prefix+"-queue-disc"+extension] = text.Bytes()
	}
	return all, nil
}

// subclass is what the templates know of a discipline.
type subclass struct {
	Name, Class, Guard string
	Parameters         []parameter
	Counters           []counter
	Reasons            []reason
	Settings           []lang.Setting
	Sources            map[string][]string
	Main               string
}

type parameter struct {
	lang.Param
	Attribute string
	Word      int // -1 unless a change is only a change of this word
	IsSpan    bool
}

type counter struct {
	*ir.Counter
	Getter string
}

type reason struct{ Name, Constant string }

// inherited are the attributes and the names of getters that the subclass must not take.
const inherited = "Quota InternalQueueList PacketFilterList QueueDiscClassList LinkRate LinkHeader DscpMap Compiler"

func describe(d *lang.Discipline, name string) subclass {
	prog := d.Program
	s := subclass{Name: name, Class: "Qdc" + camel(name) + "QueueDisc", Guard: strings.ToUpper(name), Settings: d.Settings()}
	taken := strings.Fields(inherited)
	unique := func(name string) string {
		for slices.Contains(taken, name) {
			name += "_"
		}
		taken = append(taken, name)
		return name
	}
	for _, p := range d.Params {
		if !p.Fixed && p.Name != "rate" {
			s.Parameters = append(s.Parameters, describeParameter(prog, p, unique(camel(p.Name))))
		}
	}
	for _, decl := range prog.Counters {
		s.Counters = append(s.Counters, counter{decl, unique("Get" + camel(decl.Name) + "Counter")})
	}
	for _, outcome := range prog.Outcomes[ir.OutcomeSent+1:] {
		s.Reasons = append(s.Reasons, reason{outcome, unique(strings.ToUpper(outcome) + "_DROP")})
	}
	// An import is found by its name, and no name has a hyphen.
	s.Main, s.Sources = name+"-source.qd", map[string][]string{}
	for file, lines := range prog.Sources {
		if file == prog.Pos.File {
			s.Sources[s.Main] = lines
		} else if path.Ext(file) == ".qd" {
			s.Sources[path.Base(filepath.ToSlash(file))] = lines
		}
	}
	return s
}

func describeParameter(prog *ir.Program, p lang.Param, attribute string) parameter {
	p.Doc = strings.Join(strings.Fields(p.Doc), " ")
	described := parameter{Param: p, Attribute: attribute, Word: -1, IsSpan: strings.Contains(p.Type, "bytes") || strings.Contains(p.Type, "duration")}
	for _, word := range prog.Params {
		// A probability's word is scaled, and so it needs qdc.
		if word.Name == p.Name && word.Len == 0 && !p.Feeds && !strings.Contains(p.Type, "probability") {
			described.Word = word.Base
		}
	}
	return described
}

// camel turns max_packet into MaxPacket.
func camel(name string) string {
	var b strings.Builder
	for word := range strings.FieldsFuncSeq(name, func(r rune) bool { return r == '_' }) {
		b.WriteString(strings.ToUpper(word[:1]) + word[1:])
	}
	return b.String()
}
