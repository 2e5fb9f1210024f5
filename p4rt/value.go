package p4rt

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"math/big"
	"math/bits"
)

// Value is an unsigned integer of any width, most significant byte first.
type Value []byte

// Uint is v as a Value.
func Uint(v uint64) Value { return Value(binary.BigEndian.AppendUint64(nil, v)).Canonical() }

// Canonical is the shortest form of v, which P4Runtime prescribes. Zero is one byte.
func (v Value) Canonical() Value {
	if short := bytes.TrimLeft(v, "\x00"); len(short) > 0 {
		return short
	}
	return Value{0}
}

// Uint64 is the low 64 bits of v.
func (v Value) Uint64() (n uint64) {
	for _, b := range v {
		n = n<<8 | uint64(b)
	}
	return n
}

// Bits is the fewest bits that hold v.
func (v Value) Bits() int {
	v = v.Canonical()
	return 8*(len(v)-1) + bits.Len8(v[0])
}

// Padded is v in exactly n bytes, which must hold it.
func (v Value) Padded(n int) []byte {
	v = v.Canonical()
	return append(make([]byte, n-len(v), n), v...)
}

func (v Value) String() string { return new(big.Int).SetBytes(v).String() }

// fit returns the canonical form of v, if a field of the given width holds it.
func (v Value) fit(field string, width int32) ([]byte, error) {
	if v.Bits() > int(width) {
		return nil, fmt.Errorf("%s is %d bits wide, too narrow for %s", field, width, v)
	}
	return v.Canonical(), nil
}
