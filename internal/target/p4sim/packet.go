package p4sim

import (
	"math/big"
	"slices"

	"github.com/qdc/qdc/internal/codegen/p4"
)

// maxStates is how many states a parser may pass through for one packet.
const maxStates = 1000

// tooShort ends the parsing of a packet, which goes on with the headers that it has.
type tooShort struct{}

func (s *scope) parser(decl p4.Parser) func() {
	states := make([]func() int, len(decl.States))
	number := func(name string) int {
		i := slices.IndexFunc(decl.States, func(state p4.State) bool { return state.Name == name })
		if i < 0 && name != "accept" && name != "reject" {
			reject("parser %s has no state %s", decl.Name, name)
		}
		return i
	}
	for i, state := range decl.States {
		inner := s.nested()
		body := inner.block(state.Body)
		var tests []func() uint64
		var next []int
		for _, c := range state.Cases {
			test := constant(boolType, 1)
			if c.Value != nil {
				test = inner.expr(p4.Op(state.Select, "==", c.Value))
			}
			tests, next = append(tests, test.word), append(next, number(c.Next))
		}
		states[i] = func() int {
			body()
			for i, test := range tests {
				if test() != 0 {
					return next[i]
				}
			}
			return -1
		}
	}
	start := number("start")
	return func() {
		for state, n := start, 0; state >= 0; state, n = states[state](), n+1 {
			if n > maxStates {
				fault("parser %s never ends", decl.Name)
			}
		}
	}
}

// reader is a packet_in: the bytes that the parser has yet to take.
type reader struct{ rest []byte }

func (r *reader) peek(bits uint64) []byte {
	if bits%8 != 0 {
		fault("the parser takes %d bits, which is no whole number of bytes", bits)
	}
	if bits/8 > uint64(len(r.rest)) {
		panic(tooShort{})
	}
	return r.rest[:bits/8]
}

func (r *reader) take(bits uint64) []byte {
	data := r.peek(bits)
	r.rest = r.rest[len(data):]
	return data
}

func (r *reader) call(s *scope, method string, call p4.Call) value {
	if method == "lookahead" && len(call.Types) == 1 {
		t := s.typ(call.Types[0])
		spare := -t.width & 7
		return fromBig(t, func() *big.Int {
			n := new(big.Int).SetBytes(r.peek(uint64(t.width + spare)))
			return n.Rsh(n, uint(spare))
		})
	}
	wantArgs(call.Args, 1)
	switch method {
	case "advance":
		bits := s.word(call.Args[0])
		return effect(func() { r.take(bits()) })
	case "extract":
		header := s.place(call.Args[0])
		bits := headerBits(header)
		return effect(func() { unpack(header, r.take(uint64(bits))) })
	}
	return unknownMethod(call)
}

// writer is a packet_out.
type writer struct{ data []byte }

func (w *writer) call(s *scope, method string, call p4.Call) value {
	if method != "emit" {
		return unknownMethod(call)
	}
	wantArgs(call.Args, 1)
	var headers []*variable
	s.place(call.Args[0]).walk(p4.Field{}, func(v *variable, _ p4.Field) {
		if v.typ.header {
			headers = append(headers, v)
		}
	})
	return effect(func() {
		for _, header := range headers {
			if header.valid {
				w.data = append(w.data, pack(header)...)
			}
		}
	})
}

func headerBits(header *variable) (bits int) {
	for _, f := range header.fields {
		if f.typ.wide() && (bits%8 != 0 || f.typ.width%8 != 0) {
			reject("a header's field of more than 64 bits must be whole bytes")
		}
		bits += f.typ.width
	}
	if !header.typ.header || bits%8 != 0 {
		reject("only a header of whole bytes can be extracted or emitted")
	}
	return bits
}

func unpack(header *variable, data []byte) {
	at := 0
	for _, f := range header.fields {
		end := at + f.typ.width
		if f.word = 0; f.typ.wide() {
			f.big, at = new(big.Int).SetBytes(data[at/8:end/8]), end
		}
		for at < end {
			n := min(8-at%8, end-at)
			f.word = f.word<<n | uint64(data[at/8]>>(8-at%8-n))&(1<<n-1)
			at += n
		}
	}
	header.valid = true
}

func pack(header *variable) []byte {
	data, at := make([]byte, headerBits(header)/8), 0
	for _, f := range header.fields {
		end := at + f.typ.width
		if f.typ.wide() {
			f.big.FillBytes(data[at/8 : end/8])
			at = end
		}
		for at < end {
			n := min(8-at%8, end-at)
			data[at/8] |= byte(f.word>>(end-at-n)&(1<<n-1)) << (8 - at%8 - n)
			at += n
		}
	}
	return data
}
