package verilog

import (
	"bytes"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/qdc/qdc/event"
)

// Bundle is Core.Bundle for the whole port. It adds a testbench, the register map, a driver in C,
// and a core file for FuseSoC.
func (p *Port) Bundle(runs [][]event.Event) (map[string][]byte, error) {
	files, err := p.alone.bundle(bundle{Port: p}, maps.Clone(p.files), runs)
	if err != nil {
		return nil, err
	}
	name, banner := p.program.Name, p.Core.banner()
	files[name+"_registers.json"] = p.Registers.JSON()
	files[name+"_registers.h"], files[name+"_registers.rdl"] = p.Registers.header(banner), p.Registers.systemRDL(banner)
	for file, source := range map[string]string{
		"tb/" + p.Name + "_tb.v": "port_tb.v.tmpl", name + ".core": "fusesoc.core.tmpl",
		name + "_driver.h": "driver.h.tmpl", name + "_driver.c": "driver.c.tmpl",
	} {
		var text bytes.Buffer
		if err := templates.ExecuteTemplate(&text, source, portBundle{p, name, strings.ToUpper(name), banner}); err != nil {
			return nil, err
		}
		files[file] = text.Bytes()
	}
	return files, nil
}

// portBundle is what the port's own templates are given.
type portBundle struct {
	*Port
	Discipline, Macro, Banner string
}

// DesignFiles names the Verilog files.
func (b portBundle) DesignFiles() []string { return slices.Sorted(maps.Keys(b.files)) }

// Address is that of a register, in Verilog.
func (b portBundle) Address(name string) string {
	return fmt.Sprintf("32'h%x", b.Registers.Find(name).Address)
}

// Outcomes is how many the program has.
func (b portBundle) Outcomes() int { return len(b.program.Outcomes) }

// Parameters lists the registers of the parameters, by their own names.
func (b portBundle) Parameters() (list []Register) {
	for _, r := range b.Registers.Registers {
		if name, ok := strings.CutPrefix(r.Name, "param_"); ok {
			r.Name = name
			list = append(list, r)
		}
	}
	return list
}

// Counters lists the registers of the wide counts: the port's totals, and the discipline's counters.
func (b portBundle) Counters() []Register {
	return slices.DeleteFunc(slices.Clone(b.Registers.Registers), func(r Register) bool {
		return !strings.HasPrefix(r.Name, "total_") && !strings.HasPrefix(r.Name, "counter_")
	})
}
