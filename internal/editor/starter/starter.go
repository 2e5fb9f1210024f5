// Package starter makes the files that a new discipline begins with: its source, a trace and a scenario.
package starter

import (
	"bytes"
	_ "embed"
	"fmt"
	"regexp"
	"strings"
	"time"

	"github.com/qdc/qdc/disciplines"
	"github.com/qdc/qdc/internal/syntax"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/trace"
	"github.com/qdc/qdc/trace/traffic"
)

//go:embed starter.qd
var starterSource []byte

// firstPromise is given to a discipline that makes none.
const firstPromise = `
// A promise is checked on every run. Put in the bound that this discipline should keep.
ensure sent(p): now - p.arrival < 10s, "no packet waits for ten seconds"
`

var wellFormed = regexp.MustCompile(`^[A-Za-z_]\w{0,63}$`)

// Files returns NAME.qd, NAME.csv and NAME.yaml, by name. The source is a copy of the discipline
// called from, unless that is empty. Any parts of the user's own that it imports come along.
func Files(name, from string) (map[string][]byte, error) {
	if _, err := syntax.Parse("", []byte("discipline "+name)); err != nil || !wellFormed.MatchString(name) {
		return nil, fmt.Errorf("%q can't name a discipline; use up to 64 lower-case letters, digits and underscores, with a letter first, and no reserved word", name)
	}
	src, imports := lang.Source{Name: name + ".qd", Text: starterSource}, lang.Importer(disciplines.ImportBuiltIn)
	if from != "" {
		var err error
		if src, imports, err = disciplines.Source(from); err != nil {
			return nil, err
		}
	}
	files := map[string][]byte{}
	d, err := lang.Compile(src, func(importer, part string) (lang.Source, error) {
		found, err := imports(importer, part)
		if builtIn, _ := disciplines.Part(part); err == nil && found.Name != builtIn.Name {
			files[part+".qd"] = found.Text
		}
		return found, err
	}, nil)
	if err != nil {
		return nil, err
	}
	if _, isAPart := files[name+".qd"]; isAPart {
		return nil, fmt.Errorf("%s imports a part called %s, so choose another name", from, name)
	}
	files[name+".qd"], files[name+".yaml"] = renamed(src, name, len(d.Program.Promises) == 0), scenario(name, d.Program.Classes)
	files[name+".csv"], err = overload(d)
	return files, err
}

// renamed takes a source that compiles.
func renamed(src lang.Source, name string, needsPromise bool) []byte {
	file, _ := syntax.Parse(src.Name, src.Text)
	old, end := file.Tree.Header().Name().GetStart(), file.Tokens[len(file.Tokens)-1].GetStart()
	text := strings.TrimRight(file.Text(0, old.GetStart())+name+file.Text(old.GetStop()+1, end), "\n") + "\n"
	if needsPromise {
		text += firstPromise
	}
	return []byte(text)
}

// overload is a trace that offers half as much again as the link can send, in equal classes.
func overload(d *lang.Discipline) ([]byte, error) {
	const load, mostPackets = 1.5, 10_000
	classes := max(d.Program.Classes, 1)
	config := traffic.Config{Seed: 1, Duration: 500 * time.Millisecond, Packets: mostPackets}
	for class := range classes {
		source := traffic.Source{
			Pattern: traffic.Poisson, Class: class, Rate: load * float64(d.Rate) / float64(classes),
			Lengths: traffic.Lengths{{Min: 64, Max: 64, Weight: 1}, {Min: 1500, Max: 1500, Weight: 3}},
		}
		for _, in := range d.Program.Fields {
			if in.Slot == ir.Flow {
				source.Flows = 16
			} else {
				values := traffic.Band{Min: int(max(in.Range.Lo, 0)), Max: int(min(in.Range.Hi, 1000)), Weight: 1}
				source.Fields = append(source.Fields, traffic.Field{Input: in, Values: []traffic.Band{values}})
			}
		}
		config.Sources = append(config.Sources, source)
	}
	packets, err := traffic.New(config)
	if err != nil {
		return nil, err
	}
	var csv bytes.Buffer
	err = trace.Copy(trace.NewCSVWriterFor(&csv, d.Program.Fields), packets)
	return csv.Bytes(), err
}

// scenario has TCP in the last class, and a light, even stream in the first.
func scenario(name string, classes int) []byte {
	return fmt.Appendf(nil, `# Two downloads and a call share one link. Run it with: qdc sim %[1]s.yaml
duration: 5s
warmup: 1s
rtt: 30ms
links:
  - rate: 20Mbit/s
    discipline: %[1]s.qd
flows:
  - {name: download, count: 2, class: %[2]d}
  - {name: call, kind: udp, rate: 1Mbit/s, length: 200, class: 0}
`, name, max(classes-1, 0))
}
