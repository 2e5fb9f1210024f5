package p4sim

import (
	"hash/crc32"

	"github.com/qdc/qdc/internal/codegen/p4"
)

// concatenated compiles a list of values as the bytes that they make together.
func (s *scope) concatenated(e p4.Expr) func() []byte {
	list, ok := e.(p4.List)
	if !ok || len(list) == 0 {
		reject("%s is not a list of values", p4.Format(e))
	}
	all := s.scalar(list[0])
	for _, item := range list[1:] {
		all = binary(all, "++", s.scalar(item))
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
	base, data, limit := s.word(call.Args[2]), s.concatenated(call.Args[3]), s.size(call.Args[4])
	if limit == 0 {
		reject("a hash needs a range above zero")
	}
	sum := value{typ: bitType(64), word: func() uint64 { return base() + uint64(crc32.ChecksumIEEE(data()))%limit }}
	return s.assign(call.Args[0], cast(s.place(call.Args[0]).typ, sum))
}
