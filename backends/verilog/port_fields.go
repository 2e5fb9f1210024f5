package verilog

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/qdc/qdc/internal/codegen/hdl"
	"github.com/qdc/qdc/ir"
)

// BitRange is the bits from High down to Low.
type BitRange struct{ High, Low int }

// Bits is how many there are.
func (r BitRange) Bits() int { return r.High - r.Low + 1 }

func (r BitRange) String() string { return fmt.Sprintf("%d:%d", r.High, r.Low) }

const (
	// className is the key of PortOptions.FromUser that stands for the class.
	className       = "class"
	maxSidebandBits = 1024

	// The cycles from a frame's end to its class, its DSCP and ECN, and its other fields.
	classCycles, shallowCycles, deepCycles = 2, 5, 14
	// headerBits is the width of what the parser tells the marker.
	headerBits = 28
)

// placeInUser checks the sideband's options, and gives each field from the sideband its bits.
func (p *Port) placeInUser() error {
	opts := p.options
	for i, bits := range []int{opts.UserBits, opts.IDBits, opts.DestBits} {
		if bits < 0 || bits > maxSidebandBits {
			return fmt.Errorf("got a %s of %d bits, want up to %d", []string{"tuser", "tid", "tdest"}[i], bits, maxSidebandBits)
		}
	}
	p.UserBits, p.FromUser = max(opts.UserBits, 1), map[string]BitRange{}
	for _, name := range slices.Sorted(maps.Keys(opts.FromUser)) {
		r := opts.FromUser[name]
		if err := p.checkInUser(name, r); err != nil {
			return fmt.Errorf("%s from bits %s of tuser: %w", name, r, err)
		}
		p.UserBits, p.FromUser[name] = max(p.UserBits, r.High+1), r
	}
	for _, in := range p.program.Fields {
		if _, placed := p.FromUser[in.Name]; in.Source == ir.FromSideband && !placed {
			p.FromUser[in.Name] = BitRange{p.UserBits + in.Range.Bits() - 1, p.UserBits}
			p.UserBits += in.Range.Bits()
		}
	}
	return nil
}

func (p *Port) checkInUser(name string, r BitRange) error {
	prog, names, most := p.program, []string{}, 0
	if prog.Classes > 0 {
		if names = append(names, className); name == className {
			most = bitsFor(ir.MaxClasses) + 1
		}
	}
	for _, in := range prog.Fields {
		if names = append(names, in.Name); in.Name == name && in.Assigned {
			return fmt.Errorf("%s changes it, so it must come from the frame", prog.Name)
		} else if in.Name == name {
			most = in.Range.Bits()
		}
	}
	switch {
	case len(names) == 0:
		return fmt.Errorf("%s reads neither a class nor a field", prog.Name)
	case most == 0:
		return fmt.Errorf("%s doesn't read it; it reads %s", prog.Name, strings.Join(names, ", "))
	case r.Low < 1 || r.High < r.Low || r.High >= maxSidebandBits:
		return fmt.Errorf("want HIGH:LOW within %d:1, since bit 0 marks a frame to discard", maxSidebandBits-1)
	case r.Bits() > most:
		return fmt.Errorf("got %d bits, want at most %d", r.Bits(), most)
	case name == className && p.options.DSCP != nil:
		return fmt.Errorf("the class then doesn't come from the DSCP, so leave out the map of code points")
	}
	return nil
}

func (p *Port) classFromUser() bool {
	_, ok := p.FromUser[className]
	return ok
}

// parsed lists the fields that the parser reads.
func (p *Port) parsed() []ir.PacketInput {
	return slices.DeleteFunc(slices.Clone(p.program.Fields), func(in ir.PacketInput) bool {
		_, fromUser := p.FromUser[in.Name]
		return fromUser
	})
}

// parserFeatures names the stages that the parser needs after the IP header.
func (p *Port) parserFeatures() (features []string) {
	for _, in := range p.parsed() {
		switch {
		case in.Source == ir.FromPayload:
			features = append(features, "DEEP", "TRANSPORT", "PAYLOAD")
		case in.Slot == ir.Flow:
			features = append(features, "DEEP", "TRANSPORT", "FLOW")
		case in.Assigned:
			features = append(features, "DEEP", "MARKS")
		}
	}
	return features
}

// describeCycles is how long after a frame's end all that the core needs of it is known.
func (p *Port) describeCycles() int {
	switch {
	case len(p.parserFeatures()) > 0:
		return deepCycles
	case len(p.parsed()) > 0:
		return shallowCycles
	}
	return classCycles
}

// A payload begins in the middle of one of the parser's 32-bit words.
const payloadSkew = 2

// payloadWords lists the words that hold the fields from the payload.
func (p *Port) payloadWords() (words []int) {
	for _, in := range p.parsed() {
		for i := in.From; i < in.To; i++ {
			words = append(words, (i+payloadSkew)/4)
		}
	}
	slices.Sort(words)
	return slices.Compact(words)
}

// field is the value of one of the program's fields, describeCycles after its frame's end.
func (p *Port) field(in ir.PacketInput) hdl.Expr {
	if r, ok := p.FromUser[in.Name]; ok {
		return fromUser(r, in.Range)
	}
	switch {
	case in.Source == ir.FromPayload:
		var bytes hdl.Concat
		for i := in.From + payloadSkew; i < in.To+payloadSkew; i++ {
			low := 32*slices.Index(p.payloadWords(), i/4) + 8*(3-i%4)
			bytes = append(bytes, hdl.Select{X: hdl.Ident("payload"), High: low + 7, Low: low})
		}
		return bytes
	case in.Slot == ir.Flow:
		return hdl.Ident("flow")
	case in.Slot == ir.ECN:
		return hdl.Select{X: hdl.Ident("traffic_class"), High: 1}
	}
	return hdl.Select{X: hdl.Ident("traffic_class"), High: 7, Low: 2}
}

// fromUser reads some bits of a frame's tuser. A value above the range counts as its greatest.
func fromUser(r BitRange, within ir.Range) hdl.Expr {
	// The sideband begins with bit 1 of tuser.
	low := func(bits int) hdl.Expr {
		return hdl.Select{X: hdl.Ident("frame_sideband"), High: r.Low + bits - 2, Low: r.Low - 1}
	}
	bits := min(r.Bits(), within.Bits())
	value := widen(low(bits), bits, within.Bits())
	if within.IsSigned() || ir.Unsigned(r.Bits()).Hi <= within.Hi {
		return value
	}
	tooGreat := join(">", low(r.Bits()), hdl.Const{Bits: r.Bits(), Value: within.Hi})
	return hdl.Choice{Cond: tooGreat, Then: hdl.Const{Bits: within.Bits(), Value: within.Hi}, Else: value}
}

func widen(x hdl.Expr, from, to int) hdl.Expr {
	if from == to {
		return x
	}
	return hdl.Concat{hdl.Const{Bits: to - from}, x}
}
