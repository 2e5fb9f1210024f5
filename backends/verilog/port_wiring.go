package verilog

import (
	"regexp"
	"slices"
	"strings"

	"github.com/qdc/qdc/internal/codegen/hdl"
)

// wiring connects the parts of a port by name: a part's port x_i or x_o goes to the wire x, and
// one that is named like a port of the whole goes to that.
type wiring struct {
	*Port
	widths   map[hdl.Ident]int // of the wires that have more than one bit
	declared map[hdl.Ident]bool
	decls    []hdl.Node
	items    []hdl.Node
	unused   hdl.Concat
}

// links connect some ports of a part to something other than their namesakes.
type links map[string]hdl.Expr

// wire returns the wire of a name, and declares it if it is new.
func (w *wiring) wire(name hdl.Ident) hdl.Ident {
	if !w.declared[name] {
		w.declared[name] = true
		w.decls = append(w.decls, hdl.Decl{Kind: "wire", Name: name, Bits: w.widths[name], Vector: w.widths[name] > 0})
	}
	return name
}

// vector is wire for one whose width isn't known ahead.
func (w *wiring) vector(name hdl.Ident, bits int) hdl.Ident {
	w.widths[name] = bits
	return w.wire(name)
}

func (w *wiring) assign(to, from hdl.Expr) { w.items = append(w.items, hdl.Assign{To: to, From: from}) }

func (w *wiring) section(title string) { w.items = append(w.items, hdl.Section(title)) }

// connect adds an instance.
func (w *wiring) connect(instance hdl.Instance, ports []string, others links) {
	for _, port := range ports {
		to := others[port]
		if to == nil && w.declared[hdl.Ident(port)] {
			to = hdl.Ident(port)
		} else if to == nil {
			to = w.wire(hdl.Ident(port[:strings.LastIndexByte(port, '_')]))
		}
		instance.Ports = append(instance.Ports, hdl.Binding{Name: port, Value: to})
	}
	w.items = append(w.items, hdl.Blank{}, instance, hdl.Blank{})
}

var (
	partPort     = regexp.MustCompile(`(?m)^  (?:input|output) +(?:wire|reg) +(?:\[.*?\] +)?(\w+)`)
	partParam    = regexp.MustCompile(`(?m)^  parameter +(?:integer +|\[.*?\] +)?(\w+) =`)
	partInstance = regexp.MustCompile(`(?m)^ +(\w+) (?:#|u_)`)
)

// part adds a hand-written module to the port's files, with those that it instantiates.
func (w *wiring) part(part string, features ...string) (module, source string) {
	module = w.Core.part(w.files, part, part, features...)
	source = string(w.files[module+".v"])
	for _, match := range partInstance.FindAllStringSubmatch(source, -1) {
		switch inner, ours := strings.CutPrefix(match[1], w.program.Name+"_"); {
		case ours && inner == "ram":
			w.Core.ram(w.files)
		case ours && w.files[match[1]+".v"] == nil:
			w.part(inner)
		}
	}
	return module, source
}

// instance adds an instance of a part. Of the parameters, it sets those that the part has.
func (w *wiring) instance(name hdl.Ident, part string, features []string, params []hdl.Binding, others links) {
	module, source := w.part(part, features...)
	names := func(pattern *regexp.Regexp) (list []string) {
		for _, match := range pattern.FindAllStringSubmatch(source, -1) {
			list = append(list, match[1])
		}
		return list
	}
	has := names(partParam)
	params = slices.DeleteFunc(slices.Clone(params), func(b hdl.Binding) bool { return !slices.Contains(has, b.Name) })
	w.connect(hdl.Instance{Module: module, Name: name, Params: params}, names(partPort), others)
}

// delayed returns a wire that follows another by some cycles.
func (w *wiring) delayed(name, from hdl.Ident, cycles int) hdl.Ident {
	to := w.vector(name, w.widths[from])
	w.instance("u_"+name, "delay", nil, []hdl.Binding{number("WIDTH", w.widths[from]), number("CYCLES", cycles)}, links{"value_i": from, "value_o": to})
	return to
}
