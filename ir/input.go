package ir

import "slices"

// Slot is a place in Fields.
type Slot int

// The slots. Those of the inputs that a handler can assign come first, and are the slots of Marks too.
const (
	ECN Slot = iota
	DSCP
	Flow
	// FirstOwn is the slot of the first input that a program declares itself. The others follow it.
	FirstOwn
)

// MaxOwnInputs is the most fields that a program can take from the payload and the sideband.
const MaxOwnInputs = 8

// Fields holds what a packet brings besides its length, class and tag. An input that is left out is 0.
type Fields [FirstOwn + MaxOwnInputs]int64

// Marks holds the values of the assignable inputs when a packet's fate is decided. It is 0
// for an input that the program never assigns.
type Marks [Flow]uint8

// Source says where a device finds an input.
type Source uint8

// The sources.
const (
	FromLink     Source = iota // the device measures or chooses it: the length, the class and the tag
	FromHeaders                // the IP header, and the ports after it
	FromPayload                // the bytes From up to To after the TCP or UDP header, big-endian
	FromSideband               // the surrounding design gives it beside the frame
)

// PacketInput is one value that comes with each arriving packet. Its Name is the field's in
// the language, the column's in a trace, and part of the name of each target's port for it.
type PacketInput struct {
	Decl
	Op       Op   // reads it
	Slot     Slot // holds it, unless the Source is FromLink
	Unit     Unit
	Range    Range
	Source   Source
	From, To int
	// Assigned says that the program can change it, so that decisions carry its new value.
	Assigned bool
}

// HeaderInputs lists, by slot, the inputs that any program can read from a frame's headers.
func HeaderInputs() []PacketInput {
	header := func(slot Slot, name string, bits int, doc string) PacketInput {
		return PacketInput{Decl: Decl{Name: name, Doc: doc}, Op: OpInField, Slot: slot, Range: Unsigned(bits), Source: FromHeaders}
	}
	return []PacketInput{
		header(ECN, "ecn", 2, "The ECN field of the IP header."),
		header(DSCP, "dscp", 6, "The code point of the IP header."),
		header(Flow, "flow", 32, "The CRC-32 of the addresses, the protocol and the ports."),
	}
}

// CanAssign reports whether a handler may change the input, so that the frame leaves with the new value.
func (in PacketInput) CanAssign() bool {
	return in.Source == FromHeaders && int(in.Slot) < len(Marks{})
}

// Read is the expression that reads the input.
func (in PacketInput) Read() *Expr {
	return &Expr{Op: in.Op, Field: int(in.Slot), Range: in.Range, Bool: in.Unit == Bool}
}

// Inputs is the table of all that a target must give arrive: the length, the class, the tag,
// and then the program's Fields.
func (p *Program) Inputs() []PacketInput {
	return append([]PacketInput{
		{Decl: Decl{Name: "length", Doc: "In bytes, without overhead."}, Op: OpInLength, Unit: Span, Range: Range{1, int64(p.MaxLength)}},
		{Decl: Decl{Name: "class"}, Op: OpInClass, Unit: Class, Range: p.ClassRange()},
		{Decl: Decl{Name: "tag", Doc: "Comes back with the packet's decision."}, Op: OpInTag, Range: TagRange},
	}, p.Fields...)
}

// InputOf returns the input that e reads, if it reads one.
func (p *Program) InputOf(e *Expr) (PacketInput, bool) {
	if e.Op.Family() == Inputs {
		for _, in := range p.Inputs() {
			if in.Op == e.Op && int(in.Slot) == e.Field {
				return in, true
			}
		}
	}
	return PacketInput{}, false
}

// Marked lists the inputs that the program assigns.
func (p *Program) Marked() []PacketInput {
	return slices.DeleteFunc(slices.Clone(p.Fields), func(in PacketInput) bool { return !in.Assigned })
}
