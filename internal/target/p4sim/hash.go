package p4sim

import (
	"hash/crc32"

	"github.com/qdc/qdc/internal/codegen/p4"
)

// concatenated compiles a list of values as the bytes that they make together.
func (s *scope) concatenated(e p4.Expr, compile func(p4.Expr) value) func() []byte {
	list, ok := e.(p4.List)
	if !ok || len(list) == 0 {
		reject("%s is not a list of values", p4.Format(e))
	}
	all := compile(list[0])
	for _, item := range list[1:] {
		all = binary(all, "++", compile(item))
	}
	if all.typ.width%8 != 0 {
		reject("%s has %d bits, which is no whole number of bytes", p4.Format(e), all.typ.width)
	}
	number, data := all.number(), make([]byte, all.typ.width/8)
	return func() []byte { return number().FillBytes(data) }
}

// hash compiles v1model's hash(result, algorithm, base, data, max).
func hash(s *scope, call p4.Call) func() {
	if algorithm := p4.Format(call.Args[1]); algorithm != "HashAlgorithm.crc32" {
		reject("%s is not supported", algorithm)
	}
	base, data, limit := s.word(call.Args[2]), s.concatenated(call.Args[3], s.scalar), s.size(call.Args[4])
	if limit == 0 {
		reject("a hash needs a range above zero")
	}
	sum := value{typ: bitType(64), word: func() uint64 { return base() + uint64(crc32.ChecksumIEEE(data()))%limit }}
	return s.assign(call.Args[0], cast(s.place(call.Args[0]).typ, sum))
}

// tnaChecksum is the constructor of a deparser's checksum, in which an invalid header counts as zeros.
func tnaChecksum(*scope, p4.Instance) any {
	return object(func(s *scope, method string, call p4.Call) value {
		if method != "update" {
			return unknownMethod(call)
		}
		wantArgs(call.Args, 1)
		data := s.concatenated(call.Args[0], func(item p4.Expr) value {
			field, ok := item.(p4.Member)
			if !ok || s.scalar(item).typ.wide() {
				reject("%s is not a header's field of up to 64 bits", p4.Format(item))
			}
			header, v := s.place(field.X), s.scalar(item)
			return value{typ: v.typ, word: func() uint64 { return v.word() * truth(header.valid) }}
		})
		return value{typ: bitType(16), word: func() (sum uint64) {
			for i, b := range data() {
				sum += uint64(b) << (8 - i%2*8)
			}
			for sum > 0xffff {
				sum = sum&0xffff + sum>>16
			}
			return sum ^ 0xffff
		}}
	})
}
