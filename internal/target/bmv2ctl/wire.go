package bmv2ctl

import (
	"encoding/binary"
	"errors"
	"slices"

	"github.com/qdc/qdc/backends/bmv2"
	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/p4rt"
)

const (
	recordBytes    = 16
	recordsPerPage = 16
	pageNumbers    = 1 << 28 // a page's number is the top of a 32-bit count of records
)

// command is one event of a packet-out: an event_h.
type command struct {
	kind        bmv2.Kind
	class       uint8
	hold        bool
	length, tag uint32
	tick        int64
	fields      ir.Fields
}

// encode makes a packet-out of at least the given length.
func encode(inputs []ir.PacketInput, link int, events []command, length int) []byte {
	data := binary.BigEndian.AppendUint32(nil, uint32(link<<24|len(events)))
	for _, e := range events {
		data = append(data, byte(e.kind), e.class, 0, 0)
		if e.hold {
			data[len(data)-1] = 1
		}
		data = binary.BigEndian.AppendUint32(data, e.length)
		data = binary.BigEndian.AppendUint32(data, e.tag)
		data = binary.BigEndian.AppendUint64(data, uint64(e.tick))
		for _, in := range inputs {
			data = binary.BigEndian.AppendUint64(data, uint64(e.fields[in.Slot]))
		}
	}
	return append(data, make([]byte, max(0, length-len(data)))...)
}

// Record is one thing that the switch reports.
type Record struct {
	Kind   bmv2.Kind
	Link   int
	Code   int      // an arrival's class, a decision's outcome, or a field's slot
	Length int      // of an arrival; for a decision, the class that it was counted in
	Tag    uint32   // a packet's, or the one that the controller gave the event
	Value  int64    // the tick, the total that was read, or a field's value
	Marks  ir.Marks // of a decision
}

// decode reads a report_t.
func decode(fields []p4rt.Value) (page uint32, records []Record, err error) {
	const pageBytes = recordsPerPage * recordBytes
	if len(fields) != 3 || fields[1].Uint64() > recordsPerPage || fields[2].Bits() > 8*pageBytes {
		return 0, nil, errors.New("the switch sent a digest that is no report")
	}
	data := fields[2].Padded(pageBytes)[pageBytes-recordBytes*fields[1].Uint64():]
	for r := range slices.Chunk(data, recordBytes) {
		record := Record{
			Kind: bmv2.Kind(r[0] >> 4), Link: int(r[0] & 15), Code: int(r[1]), Length: int(binary.BigEndian.Uint16(r[2:])),
			Tag: binary.BigEndian.Uint32(r[4:]), Value: int64(binary.BigEndian.Uint64(r[8:])),
		}
		if record.Kind == bmv2.Decision {
			record.Marks, record.Length = bmv2.MarksOf(r[2]), int(r[3])
		}
		records = append(records, record)
	}
	return uint32(fields[0].Uint64()), records, nil
}
