package portrun

import (
	"encoding/binary"
	"math/big"
	"math/rand/v2"
	"slices"

	"github.com/qdc/qdc/backends/verilog"
	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/internal/target/verilator"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/trace/frame"
)

// Frame is one to offer to a port.
type Frame struct {
	Data     []byte
	Sideband verilator.Sideband
	Flaw     verilator.Flaw
	// NotBefore is the cycle in which it may start, counted from the script's last Mark.
	NotBefore int64
}

func (f Frame) isBad() bool {
	return f.Flaw == verilator.Marked || f.Flaw == verilator.Hole || len(f.Data) == 0
}

// The places in a frame that has no VLAN tag.
const (
	typeAt = 12
	ipAt   = 14
)

// classOf is the class that the port must give a frame.
func (a *Audit) classOf(f Frame) int {
	const mostTags = 4
	if bits, ok := a.port.FromUser["class"]; ok {
		return int(fromUser(f, bits, a.prog.ClassRange()))
	}
	written := a.registers.written
	for at := typeAt; at <= typeAt+4*mostTags && at+4 <= len(f.Data); at += 4 {
		switch kind := binary.BigEndian.Uint16(f.Data[at:]); {
		case kind == 0x0800:
			return int(written["dscp_class"][f.Data[at+3]>>2])
		case kind == 0x86dd:
			return int(written["dscp_class"][f.Data[at+2]&0xf<<2|f.Data[at+3]>>6])
		case !frame.IsTag(kind):
			return int(written["default_class"][0])
		}
	}
	return int(written["default_class"][0])
}

// fieldsOf is the fields that the port must read from a frame.
func (a *Audit) fieldsOf(f Frame) ir.Fields {
	fields := frame.Parse(f.Data, a.prog.Fields)
	for _, in := range a.prog.Fields {
		if bits, ok := a.port.FromUser[in.Name]; ok {
			fields[in.Slot] = fromUser(f, bits, in.Range)
		}
	}
	return fields
}

// number reads a signal whose lowest byte comes first.
func number(signal []byte) *big.Int {
	reversed := slices.Clone(signal)
	slices.Reverse(reversed)
	return new(big.Int).SetBytes(reversed)
}

func lowBits(n *big.Int, bits int) *big.Int {
	return new(big.Int).Mod(n, new(big.Int).Lsh(big.NewInt(1), uint(bits)))
}

func fromUser(f Frame, bits verilog.BitRange, within ir.Range) int64 {
	user := number(f.Sideband[0])
	value := lowBits(user.Rsh(user, uint(bits.Low)), bits.Bits()).Int64()
	if within.IsSigned() {
		return valueOf(value, within)
	}
	return min(value, within.Hi)
}

// sidebandFor returns random signals. As a rule, tuser has an arrival's values where the port reads them.
func sidebandFor(port *verilog.Port, prog *ir.Program, e event.Event, r *rand.Rand) (side verilator.Sideband) {
	setBit := func(signal []byte, at int, on int64) { signal[at/8] = signal[at/8]&^(1<<(at%8)) | byte(on&1)<<(at%8) }
	for i, bits := range []int{port.UserBits, port.Options().IDBits, port.Options().DestBits} {
		side[i] = make([]byte, (bits+7)/8)
		for at := range bits {
			setBit(side[i], at, r.Int64())
		}
	}
	setBit(side[0], 0, 0)
	if r.IntN(16) == 0 {
		return side
	}
	put := func(name string, value int64) {
		if bits, ok := port.FromUser[name]; ok {
			for i := range bits.Bits() {
				setBit(side[0], bits.Low+i, value>>i)
			}
		}
	}
	put("class", int64(e.Class))
	for _, in := range prog.Fields {
		put(in.Name, e.Fields[in.Slot])
	}
	return side
}

// plainFrame is a UDP frame with an arrival's fields, and then zeros. Its code point is its class, unless the
// program reads that for itself.
func plainFrame(prog *ir.Program, e event.Event, length int) []byte {
	if !slices.ContainsFunc(prog.Fields, func(in ir.PacketInput) bool { return in.Slot == ir.DSCP }) {
		e.Fields[ir.DSCP] = int64(e.Class % 64)
	}
	return frame.Head(make([]byte, 0, length), length, e.Fields, prog.Fields)[:length]
}

// variedFrame is plainFrame with random bytes after the fields. Two in three have other headers, which
// can be deep, odd or wrong, and are cut off wherever the frame ends.
func variedFrame(prog *ir.Program, e event.Event, length int, r *rand.Rand) []byte {
	data := plainFrame(prog, e, frame.Reach(prog.Fields))
	if r.IntN(3) > 0 {
		data = reheaded(data, r)
	}
	// A frame that ends near the end of its headers tests each rule for missing bytes.
	if len(data) < length && r.IntN(12) == 0 {
		length = 1 + r.IntN(len(data))
	}
	return append(data, randomBytes(r, length-len(data))...)[:length]
}

func randomBytes(r *rand.Rand, n int) (data []byte) {
	for len(data) < n {
		data = binary.LittleEndian.AppendUint64(data, r.Uint64())
	}
	return data[:max(n, 0)]
}

func pick[T any](r *rand.Rand, choices ...T) T { return choices[r.IntN(len(choices))] }

// reheaded gives a plain frame other headers, and keeps its traffic class, its ports and its payload.
func reheaded(plain []byte, r *rand.Rand) []byte {
	const tcp, udp, icmp = 6, 17, 1
	ip, transport, payload := plain[ipAt:ipAt+20], plain[ipAt+20:frame.HeadersSize], plain[frame.HeadersSize:]
	protocol := pick[byte](r, udp, udp, udp, tcp, tcp, tcp, icmp)
	if protocol == tcp {
		words := pick(r, 5, 5, 8, 15, r.IntN(16))
		transport = slices.Concat(transport[:4], randomBytes(r, 4*max(words, 5)-4))
		transport[12] = byte(words << 4)
	}

	data := randomBytes(r, typeAt)
	for range pick(r, 0, 0, 0, 0, 0, 1, 1, 1, 2, 2, 2, 3+r.IntN(3)) {
		data = append(binary.BigEndian.AppendUint16(data, pick[uint16](r, 0x8100, 0x88a8, 0x9100)), randomBytes(r, 2)...)
	}
	start := len(data)
	if r.IntN(2) == 0 {
		data = slices.Concat(data, []byte{0x08, 0x00}, ipv4Header(ip, protocol, r))
	} else {
		data = slices.Concat(data, []byte{0x86, 0xdd}, ipv6Headers(ip[1], protocol, r))
	}
	if r.IntN(16) == 0 {
		// This spoils the type, the version or the header's length.
		data[start+r.IntN(3)] ^= 1 << r.IntN(8)
	}
	return slices.Concat(data, transport, payload)
}

// ipv4Header has a wrong checksum, as offload can leave it.
func ipv4Header(plain []byte, protocol byte, r *rand.Rand) []byte {
	options := pick(r, 0, 0, 1, 10, r.IntN(11))
	header := slices.Concat(plain, randomBytes(r, 4*options))
	header[0], header[9] = byte(0x45+options), protocol
	copy(header[4:], randomBytes(r, 2))
	binary.BigEndian.PutUint16(header[6:], pick[uint16](r, 0, 0, 0, 0x4000, 0x4000, 0x4000, 1<<r.IntN(16)))
	if r.IntN(4) == 0 {
		copy(header[10:], randomBytes(r, 10))
	}
	return header
}

func ipv6Headers(trafficClass, protocol byte, r *rand.Rand) []byte {
	const hopByHop, routing, fragment, destination = 0, 43, 44, 60
	headers := randomBytes(r, 40)
	headers[0], headers[1] = 0x60|trafficClass>>4, trafficClass<<4|headers[1]&0xf
	next := 6
	for range pick(r, 0, 0, 1, 1, 2, 2, 3) {
		units := pick(r, 0, 0, 0, 1, 1, 3, r.IntN(16), r.IntN(256))
		headers[next], next = pick[byte](r, hopByHop, routing, destination, hopByHop, routing, destination, fragment), len(headers)
		headers = append(headers, randomBytes(r, 8*(units+1))...)
		headers[next+1] = byte(units)
	}
	headers[next] = protocol
	return headers
}
