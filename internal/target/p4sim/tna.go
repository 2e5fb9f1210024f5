package p4sim

import (
	wire "encoding/binary"
	"fmt"
	"slices"

	"github.com/qdc/qdc/internal/codegen/p4"
)

// tnaPrelude has the fields that emitted programs use. Its headers have their real sizes.
const tnaPrelude = `
typedef bit<9> PortId_t;
typedef bit<%d> QueueId_t;
const bit<32> PORT_METADATA_SIZE = %d;
header ingress_intrinsic_metadata_t { bit<7> flags; PortId_t ingress_port; bit<48> ingress_mac_tstamp; }
struct ingress_intrinsic_metadata_from_parser_t { bit<48> global_tstamp; }
struct ingress_intrinsic_metadata_for_deparser_t { bit<3> drop_ctl; }
struct ingress_intrinsic_metadata_for_tm_t { PortId_t ucast_egress_port; bit<1> bypass_egress; QueueId_t qid; }
header egress_intrinsic_metadata_t { bit<7> flags; PortId_t egress_port; }
struct egress_intrinsic_metadata_from_parser_t { bit<48> global_tstamp; }
struct egress_intrinsic_metadata_for_deparser_t { bit<3> drop_ctl; }
struct egress_intrinsic_metadata_for_output_port_t { bit<1> capture_tstamp_on_tx; }
`

// garbage is in every field that the program hasn't written, since the chip promises nothing.
const garbage = 0xa5a5a5a5a5a5a5a5

// TNASwitch is one pipe of a Tofino, without its traffic manager: the caller takes each
// packet from ingress to egress.
type TNASwitch struct {
	*Tables
	// Counted, if not nil, is told of each count.
	Counted func(counter string, index uint64)

	portMetadata    int // bytes
	ingress, egress gress
	passes          uint64
}

// gress is a parser, a control and a deparser.
type gress struct {
	parse, match, deparse func()
	in                    reader
	out                   writer
	bind                  map[string]any
	zeroed, unset         []*variable
	name                  string
}

// Verdict is what a gress has made of a packet.
type Verdict struct {
	Dropped bool
	Frame   []byte
	// Of ingress:
	Port, Queue  int
	BypassEgress bool
}

// NewTNASwitch compiles a program for TNA, or for T2NA if it includes that.
func NewTNASwitch(text string) (_ *TNASwitch, err error) {
	defer catch(&err)
	sw, queueBits := &TNASwitch{Tables: newTables(), portMetadata: 8}, 5
	if nodes, _ := p4.Parse(text); slices.ContainsFunc(nodes, func(n p4.Node) bool { return n == p4.Include("t2na.p4") }) {
		sw.portMetadata, queueBits = 24, 7
	}
	keep := constructor(func(_ *scope, decl p4.Instance) any { return decl })
	s := load(fmt.Sprintf(tnaPrelude, queueBits, 8*sw.portMetadata), text, map[string]any{
		"Switch": keep, "Pipeline": keep, "Counter": constructor(sw.tnaCounter), "Checksum": constructor(tnaChecksum),
		"Register": constructor(newTNARegister), "RegisterAction": constructor(sw.registerAction),
	}, sw.Tables)
	names := stages(s, stages(s, "main", 1)[0], 6)
	sw.ingress.compile(s, "ingress", names[:3])
	sw.egress.compile(s, "egress", names[3:])
	return sw, nil
}

func (g *gress) compile(s *scope, name string, stages []string) {
	g.name, g.bind = name, map[string]any{"packet_in": object(g.in.call), "packet_out": object(g.out.call)}
	for _, suffix := range []string{"from_parser_t", "for_deparser_t", "for_tm_t"} {
		if t, ok := s.find(name + "_intrinsic_metadata_" + suffix).(*typ); ok {
			v := newVariable(t)
			g.bind[name+"_intrinsic_metadata_"+suffix], g.zeroed = v.value(), append(g.zeroed, v)
		}
	}
	g.parse, g.match, g.deparse = stage(s, stages[0], g.bind), stage(s, stages[1], g.bind), stage(s, stages[2], g.bind)
	for _, bound := range g.bind {
		if v, ok := bound.(value); ok && !slices.Contains(g.zeroed, v.place) {
			v.place.walk(p4.Field{}, func(v *variable, _ p4.Field) { g.unset = append(g.unset, v) })
		}
	}
}

func (g *gress) intrinsic(suffix, field string) *variable {
	return g.bind[g.name+"_intrinsic_metadata_"+suffix].(value).place.field(field)
}

func (g *gress) run(nanos uint64, data []byte) Verdict {
	for _, v := range g.zeroed {
		v.clear()
	}
	for _, v := range g.unset {
		v.word, v.valid = garbage&v.typ.mask(), false
	}
	stamp := g.intrinsic("from_parser_t", "global_tstamp")
	stamp.word, g.in.rest, g.out.data = nanos&stamp.typ.mask(), data, nil
	g.parse()
	g.match()
	g.deparse()
	return Verdict{Dropped: g.intrinsic("for_deparser_t", "drop_ctl").word&1 != 0, Frame: append(g.out.data, g.in.rest...)}
}

// Ingress takes a frame that a port has received at a time, in nanoseconds.
func (sw *TNASwitch) Ingress(port int, nanos uint64, frame []byte) (v Verdict, err error) {
	defer catch(&err)
	sw.passes++
	front := wire.BigEndian.AppendUint64(nil, uint64(port)<<48|nanos&(1<<48-1))
	v = sw.ingress.run(nanos, slices.Concat(front, make([]byte, sw.portMetadata), frame))
	tm := func(field string) int { return int(sw.ingress.intrinsic("for_tm_t", field).word) }
	v.Port, v.Queue, v.BypassEgress = tm("ucast_egress_port"), tm("qid"), tm("bypass_egress") == 1
	return v, nil
}

// Egress takes a packet that the traffic manager has dequeued for a port.
func (sw *TNASwitch) Egress(port int, nanos uint64, packet []byte) (_ Verdict, err error) {
	defer catch(&err)
	sw.passes++
	return sw.egress.run(nanos, append(wire.BigEndian.AppendUint16(nil, uint16(port)), packet...)), nil
}

func (sw *TNASwitch) tnaCounter(s *scope, decl p4.Instance) any {
	count := sw.counter(s, decl).(object)
	return object(func(s *scope, method string, call p4.Call) value {
		add := count(s, method, call).word
		index := s.word(call.Args[0])
		return effect(func() {
			if add(); sw.Counted != nil {
				sw.Counted(decl.Name, index())
			}
		})
	})
}

// tnaRegister stores each cell XORed with the initial value, so that a cell which was never
// written reads as that value.
type tnaRegister struct {
	name        string
	size, first uint64
	cells       cells[uint64]
	visited     uint64 // the last pass that visited it
}

func newTNARegister(s *scope, decl p4.Instance) any {
	wantArgs(decl.Args, 2)
	return &tnaRegister{name: decl.Name, size: s.size(decl.Args[0]), first: s.size(decl.Args[1])}
}

func (sw *TNASwitch) registerAction(s *scope, decl p4.Instance) any {
	wantArgs(decl.Args, 1)
	if decl.Apply == nil || len(decl.Apply.Params) != 2 {
		reject("a RegisterAction needs an apply with a value and a result")
	}
	r, apply := lookup[*tnaRegister](s, p4.Format(decl.Args[0]), "register"), s.action(*decl.Apply)
	stored, result := apply.params[0], apply.params[1]
	return object(func(s *scope, method string, call p4.Call) value {
		if method != "execute" {
			return unknownMethod(call)
		}
		wantArgs(call.Args, 1)
		index := s.index(call.Args[0], r.name, r.size)
		return value{typ: result.typ, word: func() uint64 {
			if r.visited == sw.passes {
				fault("one pass visits %s twice, which the chip can't", r.name)
			}
			cell := r.cells.at(index())
			r.visited, stored.word, result.word = sw.passes, *cell^r.first, 0
			apply.body()
			*cell = stored.word ^ r.first
			return result.word
		}}
	})
}
