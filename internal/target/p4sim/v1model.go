package p4sim

import (
	"context"
	"errors"
	"slices"

	"github.com/qdc/qdc/internal/codegen/p4"
	"github.com/qdc/qdc/p4rt"
)

const v1Prelude = `
struct standard_metadata_t {
    bit<9> ingress_port; bit<9> egress_spec; bit<9> egress_port; bit<16> mcast_grp;
    bit<32> instance_type; bit<32> packet_length;
    bit<48> ingress_global_timestamp; bit<48> egress_global_timestamp;
}`

// These constants follow bmv2's simple_switch.
const (
	dropPort = 511
	growth   = 512 // bytes that a packet can gain over its length at receipt

	received     = 0
	egressClone  = 2
	recirculated = 4
	replicated   = 5
	resubmitted  = 6
)

// ErrIdle says that the switch has no packet left to process.
var ErrIdle = errors.New("the switch has fallen idle")

// V1Switch is a v1model switch that orders its work as bmv2's simple_switch does, on a
// simulated clock. Nothing happens but in Receive and RunUntil.
type V1Switch struct {
	*Tables
	// Now is the switch's clock, in microseconds.
	Now uint64
	// PassTime is what a pass through ingress takes, and LapTime a recirculation.
	PassTime, LapTime uint64
	// Transmit, if not nil, is given each frame that leaves by a port.
	Transmit func(port int, frame []byte)

	cpuPort                         uint64
	parse, ingress, egress, deparse func()
	in                              reader
	out                             writer
	all, headers                    []*variable
	lists                           map[uint64][]*variable // the field lists
	std                             struct{ inPort, spec, outPort, group, kind, length, inTime, outTime *variable }
	asked                           requests

	resubmitted, recirculating, waiting []*packet // resubmitted or back from a lap; in a lap; new
	messages                            []p4rt.Message
}

// requests are the actions that a pass has asked the switch to take once the pass ends.
type requests struct {
	resubmit, recirculate, clone bool
	list, cloneList, session     uint64
	digest                       func()
}

type packet struct {
	data     []byte
	room     int
	kind     uint64
	port     uint64
	time     uint64 // of receipt, or of the end of its lap
	list     uint64
	metadata []scalar
}

// NewV1Switch compiles a v1model program.
func NewV1Switch(text string, cpuPort int) (_ *V1Switch, err error) {
	defer catch(&err)
	sw := &V1Switch{Tables: newTables(), PassTime: 1, LapTime: 10, cpuPort: uint64(cpuPort), lists: map[uint64][]*variable{}}
	s := load(v1Prelude, text, sw.externs(), sw.Tables)
	std := newVariable(s.typ(p4.Named("standard_metadata_t")))
	sw.std.inPort, sw.std.spec, sw.std.outPort = std.field("ingress_port"), std.field("egress_spec"), std.field("egress_port")
	sw.std.group, sw.std.kind, sw.std.length = std.field("mcast_grp"), std.field("instance_type"), std.field("packet_length")
	sw.std.inTime, sw.std.outTime = std.field("ingress_global_timestamp"), std.field("egress_global_timestamp")
	bind := map[string]any{"packet_in": object(sw.in.call), "packet_out": object(sw.out.call), "standard_metadata_t": std.value()}
	names := stages(s, "main", 6)
	sw.parse, sw.ingress = stage(s, names[0], bind), stage(s, names[2], bind)
	sw.egress, sw.deparse = stage(s, names[3], bind), stage(s, names[5], bind)
	for _, bound := range bind {
		if v, ok := bound.(value); ok {
			v.place.walk(p4.Field{}, func(v *variable, decl p4.Field) { sw.registerMetadata(s, v, decl) })
		}
	}
	return sw, nil
}

func (sw *V1Switch) registerMetadata(s *scope, v *variable, decl p4.Field) {
	sw.all = append(sw.all, v)
	if v.typ.header {
		sw.headers = append(append(sw.headers, v), v.fields...)
	}
	for _, a := range decl.Annotations {
		for _, arg := range a.Args {
			if a.Name == "field_list" {
				sw.lists[s.size(arg)] = append(sw.lists[s.size(arg)], v)
			}
		}
	}
}

func (sw *V1Switch) externs() map[string]any {
	function := func(arity int, compile func(*scope, p4.Call) func()) object {
		return func(s *scope, _ string, call p4.Call) value {
			wantArgs(call.Args, arity)
			return effect(compile(s, call))
		}
	}
	redirect := func(flag *bool) object {
		return function(1, func(s *scope, call p4.Call) func() {
			list := s.size(call.Args[0])
			return func() { *flag, sw.asked.list = true, list }
		})
	}
	return map[string]any{
		"V1Switch":                          constructor(func(_ *scope, decl p4.Instance) any { return decl }),
		"register":                          constructor(v1Register),
		"counter":                           constructor(sw.counter),
		"resubmit_preserving_field_list":    redirect(&sw.asked.resubmit),
		"recirculate_preserving_field_list": redirect(&sw.asked.recirculate),
		"hash":                              function(5, hash),
		"digest":                            function(2, sw.digest),
		"mark_to_drop": function(1, func(*scope, p4.Call) func() {
			return func() { sw.std.spec.word, sw.std.group.word = dropPort, 0 }
		}),
		"clone_preserving_field_list": function(3, func(s *scope, call p4.Call) func() {
			if p4.Format(call.Args[0]) != "CloneType.E2E" {
				reject("only egress can clone")
			}
			session, list := s.word(call.Args[1]), s.size(call.Args[2])
			return func() { sw.asked.clone, sw.asked.session, sw.asked.cloneList = true, session(), list }
		}),
	}
}

// digest compiles a digest, which reads its fields when ingress ends.
func (sw *V1Switch) digest(s *scope, call p4.Call) func() {
	if len(call.Types) != 1 {
		reject("a digest takes one type")
	}
	name, message := call.Types[0].Name, s.place(call.Args[1])
	send := func() {
		var fields []p4rt.Value
		for _, f := range message.fields {
			fields = append(fields, p4rt.Value(f.value().number()().Bytes()).Canonical())
		}
		if sw.digests[name] {
			sw.messages = append(sw.messages, p4rt.Message{Digest: &p4rt.Digest{Name: name, Messages: [][]p4rt.Value{fields}}})
		}
	}
	return func() { sw.asked.digest = send }
}

// Inject gives the switch a frame on a port, now.
func (sw *V1Switch) Inject(port int, frame []byte) {
	sw.waiting = append(sw.waiting, &packet{data: frame, room: len(frame) + growth, port: uint64(port), time: sw.Now})
}

// Send injects a packet on the CPU port.
func (sw *V1Switch) Send(_ context.Context, packet p4rt.Packet) error {
	sw.Inject(int(sw.cpuPort), packet.Payload)
	return nil
}

// SendFrame injects a frame on the CPU port.
func (sw *V1Switch) SendFrame(ctx context.Context, frame []byte) error {
	return sw.Send(ctx, p4rt.Packet{Payload: frame})
}

// Receive runs the switch until it has a message for the controller.
func (sw *V1Switch) Receive(ctx context.Context) (m p4rt.Message, err error) {
	defer catch(&err)
	for n := 0; len(sw.messages) == 0; n++ {
		if n%1024 == 1023 && ctx.Err() != nil {
			return m, ctx.Err()
		}
		if !sw.step(^uint64(0)) {
			return m, ErrIdle
		}
	}
	m, sw.messages = sw.messages[0], sw.messages[1:]
	return m, nil
}

// RunUntil runs the switch up to a time.
func (sw *V1Switch) RunUntil(micros uint64) (err error) {
	defer catch(&err)
	for more := true; more && sw.Now < micros; {
		more = sw.step(micros)
	}
	sw.Now = max(sw.Now, micros)
	return nil
}

// Idle reports whether no packet is in the switch.
func (sw *V1Switch) Idle() bool {
	return len(sw.resubmitted)+len(sw.recirculating)+len(sw.waiting) == 0
}

// step makes one pass, unless there is none to make before a time.
func (sw *V1Switch) step(limit uint64) bool {
	if len(sw.resubmitted)+len(sw.waiting) == 0 {
		if len(sw.recirculating) == 0 || sw.recirculating[0].time >= limit {
			return false
		}
		sw.Now = max(sw.Now, sw.recirculating[0].time)
	}
	for len(sw.recirculating) > 0 && sw.recirculating[0].time <= sw.Now {
		sw.resubmitted, sw.recirculating = append(sw.resubmitted, sw.recirculating[0]), sw.recirculating[1:]
	}
	queue := &sw.resubmitted
	if len(sw.resubmitted) == 0 {
		queue = &sw.waiting
	}
	p := (*queue)[0]
	*queue = (*queue)[1:]
	sw.Now += sw.PassTime
	sw.runIngress(p)
	return true
}

// reset clears the headers and the metadata, but for a field list.
func (sw *V1Switch) reset(list uint64, metadata []scalar, kind uint64) {
	for _, v := range sw.all {
		v.word, v.big, v.valid = 0, bigZero, false
	}
	restore(sw.lists[list], metadata)
	sw.std.kind.word = kind
}

func (sw *V1Switch) runIngress(p *packet) {
	sw.reset(p.list, p.metadata, p.kind)
	sw.std.length.word = uint64(len(p.data))
	if p.kind == received {
		sw.std.inPort.word, sw.std.inTime.word = p.port, p.time&sw.std.inTime.typ.mask()
	}
	sw.in.rest, sw.asked = p.data, requests{}
	sw.parse()
	sw.ingress()
	if sw.asked.digest != nil {
		sw.asked.digest()
	}
	switch group, port := sw.std.group.word, sw.std.spec.word; {
	case sw.asked.resubmit:
		p.kind, p.list, p.metadata = resubmitted, sw.asked.list, save(sw.lists[sw.asked.list])
		sw.resubmitted = append(sw.resubmitted, p)
	case group != 0:
		sw.std.kind.word = replicated
		state := save(sw.all)
		for _, port := range sw.groups[uint32(group)] {
			restore(sw.all, state)
			sw.runEgress(uint64(port), p.room)
		}
	case port != dropPort:
		sw.std.kind.word = received
		sw.runEgress(port, p.room)
	}
}

func (sw *V1Switch) runEgress(port uint64, room int) {
	for clones := 0; ; clones++ {
		sw.std.outPort.word, sw.std.spec.word, sw.std.outTime.word = port, 0, sw.Now&sw.std.outTime.typ.mask()
		sw.asked = requests{}
		sw.egress()
		if sw.std.spec.word != dropPort {
			sw.leave(port, room)
		}
		next, configured := sw.sessions[uint32(sw.asked.session)]
		if !sw.asked.clone || !configured {
			return
		}
		if clones > maxStates {
			fault("egress clones without end")
		}
		headers := save(sw.headers)
		sw.reset(sw.asked.cloneList, save(sw.lists[sw.asked.cloneList]), egressClone)
		restore(sw.headers, headers)
		port = uint64(next)
	}
}

func (sw *V1Switch) leave(port uint64, room int) {
	sw.out.data = nil
	sw.deparse()
	data := slices.Concat(sw.out.data, sw.in.rest)
	switch {
	case len(data) > room:
		fault("a packet received with %d bytes has grown to %d, which aborts bmv2", room-growth, len(data))
	case sw.asked.recirculate:
		sw.recirculating = append(sw.recirculating, &packet{
			data: data, room: room, kind: recirculated, time: sw.Now + sw.LapTime,
			list: sw.asked.list, metadata: save(sw.lists[sw.asked.list]),
		})
	case port == sw.cpuPort:
		sw.messages = append(sw.messages, p4rt.Message{Packet: &p4rt.Packet{Payload: data}})
	case sw.Transmit != nil:
		sw.Transmit(int(port), data)
	}
}
