package tofino

import (
	"bytes"
	_ "embed" // for the script
	"encoding/binary"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"math"
	"net"
	"regexp"
	"slices"
	"strconv"

	"github.com/qdc/qdc/ir"
)

// Wiring says which frames meet the discipline, and in which class.
type Wiring struct {
	Ports []int // the device ports that have the discipline
	// Routes gives an output port for an input port or, with more weight, for a
	// destination's Ethernet address. Other frames are dropped.
	Routes map[string]int
	DSCP   [64]int // the class of each code point
	Other  int     // the class of a frame that isn't IP
}

// Table is the entries of an exact-match table. A row is the key, then the action's parameters.
type Table struct {
	Control string    `json:"control"`
	Name    string    `json:"table"`
	Action  string    `json:"action"`
	Key     string    `json:"key"`
	Params  []string  `json:"parameters"`
	Rows    [][]int64 `json:"rows"`
}

// Queue is one queue of each port that has the discipline.
type Queue struct {
	Name     string `json:"name"`
	ID       int    `json:"id"`
	Priority int    `json:"level"` // the highest goes first
}

// Setup is all that the control plane writes. It has only numbers, strings and lists, so
// its JSON is a Python literal too.
type Setup struct {
	Program string `json:"program"`
	Chip    string `json:"chip"`
	Manager struct {
		Ports  []int   `json:"ports"`
		Kbps   int64   `json:"shaper_kbps"`
		Burst  int     `json:"shaper_burst_bytes"`
		Queues []Queue `json:"queues"`
		// Each queue must have room for so many packets, and so many bytes.
		Packets int `json:"depth_packets"`
		Bytes   int `json:"depth_bytes"`
	} `json:"traffic_manager"`
	// Reserved is the traffic manager's cells that the driver gives to other uses.
	Reserved int `json:"reserved_cells"`
	Refresh  struct {
		Port    int   `json:"port"`
		Nanos   int64 `json:"period_ns"`
		Packets int   `json:"packets"` // 0 if the program needs none
	} `json:"packet_generator"`
	Outcomes []string `json:"outcomes"`
	Cells    int      `json:"cells_per_outcome"`
	Tables   []Table  `json:"tables"`
}

const smallestFrame = 64

// buffers describes each chip's packet buffer, in cells. At its start the driver reserves some for the
// queues' guarantees, for cut-through and multicast, and for a pool that all ports share.
var buffers = map[string]struct{ cellBytes, total, reserved int }{
	Tofino1.Runtime: {80, 286_720, 102_400},
	Tofino2.Runtime: {176, 393_216, 254_919},
}

// cellsPerPort returns how many cells a port's backlog can need, and how many the chip can give each of
// some ports. The script does the same sums, with the size that the device reports.
func (p *Program) cellsPerPort(ports int) (need, spare int) {
	buffer, known := buffers[p.Chip.Runtime]
	if !known || ports == 0 {
		return 0, 0
	}
	return p.depth()*smallestFrame/buffer.cellBytes + p.depth(), (buffer.total - buffer.reserved) / ports &^ 7
}

// Setup works out the control plane's part.
func (p *Program) Setup(w Wiring) (*Setup, error) {
	const burst = 1536
	s := &Setup{Program: p.Name, Chip: p.Chip.Runtime, Outcomes: p.prog.Outcomes, Cells: p.Cells}
	s.Manager.Ports, s.Manager.Kbps, s.Manager.Burst = w.Ports, int64(math.Ceil(p.Clock.Rate()/1000)), burst
	s.Manager.Packets, s.Manager.Bytes, s.Manager.Queues = p.depth(), p.depth()*smallestFrame, []Queue{}
	s.Reserved = buffers[p.Chip.Runtime].reserved
	for id, name := range p.Queues {
		s.Manager.Queues = append(s.Manager.Queues, Queue{name, id, maxQueues - 1 - id})
	}
	s.Refresh.Port, s.Refresh.Nanos, s.Refresh.Packets = p.Chip.GeneratorPort, p.Clock.RefreshNanos(), p.States
	paths, err := w.tables(p)
	s.Tables = append(paths, p.tables...)
	return s, err
}

func (w Wiring) tables(p *Program) ([]Table, error) {
	table := func(name, action, key, param string) Table {
		return Table{"Ingress", name, action, key, []string{param}, [][]int64{}}
	}
	byAddress, byPort := table("by_address", "forward", "destination", "port"), table("by_port", "forward", "ingress_port", "port")
	links, classes := table("links", "attach", "port", "link"), table("classes", "set_class", "dscp", "class_id")
	if len(w.Ports) == 0 || len(w.Ports) > MaxLinks {
		return nil, fmt.Errorf("%d ports have the discipline, want 1 to %d", len(w.Ports), MaxLinks)
	}
	ports := slices.Clone(w.Ports)
	for i, port := range w.Ports {
		if slices.Index(w.Ports, port) != i {
			return nil, fmt.Errorf("port %d is given the discipline twice", port)
		}
		links.Rows = append(links.Rows, []int64{int64(port), int64(i)})
	}
	for _, from := range slices.Sorted(maps.Keys(w.Routes)) {
		to := w.Routes[from]
		if address, err := net.ParseMAC(from); err == nil && len(address) == 6 {
			key := binary.BigEndian.Uint64(append([]byte{0, 0}, address...))
			byAddress.Rows, ports = append(byAddress.Rows, []int64{int64(key), int64(to)}), append(ports, to)
		} else if port, err := strconv.Atoi(from); err == nil {
			byPort.Rows, ports = append(byPort.Rows, []int64{int64(port), int64(to)}), append(ports, port, to)
		} else {
			return nil, fmt.Errorf("got a route from %q, want a port or an Ethernet address", from)
		}
	}
	for _, port := range ports {
		if port < 0 || port > 511 || port&127 > 71 || port&127 == p.Chip.GeneratorPort {
			return nil, fmt.Errorf("got port %d, want a device port: 128 × a pipe from 0 to 3, plus 0 to 71 but not the packet generator's %d",
				port, p.Chip.GeneratorPort)
		}
	}
	for dscp, class := range append(w.DSCP[:], w.Other) {
		if p.prog.Classes == 0 {
			class = min(class, ir.MaxClasses-1) // it is only counted
		}
		if !p.prog.ClassRange().Has(int64(class)) {
			return nil, errors.New("a code point is mapped to a class that the discipline doesn't have")
		}
		classes.Rows = append(classes.Rows, []int64{int64(dscp), int64(class)})
	}
	return []Table{byAddress, byPort, links, classes}, nil
}

//go:embed bfrt_setup.py
var script []byte

// Files is what `qdc build` writes, by name.
func (p *Program) Files(w Wiring) (map[string][]byte, error) {
	setup, err := p.Setup(w)
	if err != nil {
		return nil, err
	}
	data, err := json.MarshalIndent(setup, "", "  ")
	if err != nil {
		return nil, err
	}
	data = numberList.ReplaceAllFunc(data, func(list []byte) []byte {
		return bytes.ReplaceAll(bytes.Join(bytes.Fields(list), nil), []byte(","), []byte(", "))
	})
	heading := fmt.Sprintf("# Code generated by `qdc build %s --target %s`. DO NOT EDIT.\n", p.Name, p.Chip.Name)
	return map[string][]byte{
		p.Name + ".p4":         []byte(p.Text),
		p.Name + "_setup.json": append(data, '\n'),
		p.Name + "_setup.py":   fmt.Appendf(nil, "%s%s\n\nSETUP = %s\n\nset_up(bfrt, SETUP)  # noqa: F821\n", heading, script, data),
	}, nil
}

var numberList = regexp.MustCompile(`\[\s[\s\d,]+\]`)

// depth is the most packets that any of the program's queues can hold.
func (p *Program) depth() (packets int) {
	for _, q := range p.prog.Queues {
		packets = max(packets, p.prog.DepthOf(q))
	}
	return packets
}
