// Package ir is the typed intermediate form of a queueing discipline, with its
// validator and printer. It imports nothing else of qdc.
//
// A Program is state (variables, queues, counters), run-time parameters and two
// structured handlers. Records are already split into scalars, functions are
// inlined, and every value is an exact integer with a known Range. Nothing
// overflows by accident: a narrowing store goes through OpWrap, or through OpMin
// and OpMax, so a back end picks widths from the ranges alone.
//
// Programs and expressions are immutable once built. Package passes returns
// rewritten copies.
package ir

import (
	"cmp"
	"fmt"
	"slices"
)

// MaxTick is the last tick of the clock on every target.
const MaxTick = 1<<60 - 1

// CounterBits is the width at which a Counter wraps.
const CounterBits = 48

// MaxClasses is the most classes that a program can have.
const MaxClasses = 128

// MaxEntries is the most entries in an array of variables, counters or queues.
const MaxEntries = 1 << 16

// The outcomes that every program has. A discipline's own drop reasons follow.
const (
	OutcomeSent = iota
	OutcomeOversize
	OutcomeFull
)

// Pos is a place in a source file. Line and Col count from 1. The zero Pos marks
// code that the compiler added.
type Pos struct {
	File      string
	Line, Col int
}

func (p Pos) String() string { return fmt.Sprintf("%s:%d:%d", p.File, p.Line, p.Col) }

// Unit says what an integer measures.
type Unit uint8

// The units. A size and a duration are both a Span, because one tick sends one byte.
const (
	Number Unit = iota
	Bool
	Class
	Span
	Time
)

func (u Unit) String() string { return [...]string{"count", "bool", "class", "bytes", "time"}[u] }

// Decl is what every declared thing has. Name is an ASCII identifier, unique among
// the program's parameters, variables, queues and counters. Doc is the user's text.
type Decl struct {
	Name string
	Doc  string
	Pos  Pos
}

// Param is a value, or an array of them, that can change at run time. It occupies
// Program.Words from Base on.
type Param struct {
	Decl
	Unit  Unit
	Range Range
	Len   int // 0 for a scalar
	Base  int
	// Derived marks a constant or table that the host computes from other parameters.
	Derived bool
	// Fixed marks a parameter that the build depends on, so that no event sets it.
	Fixed bool
}

// Var is a variable, or an array of them. A local lives for one run of its
// handler, is never an array, and is written before it is read.
type Var struct {
	Decl
	Unit  Unit
	Range Range
	Len   int // 0 for a scalar
	Init  int64
	Local bool
	// Scratch marks an array whose entries are each written before their values matter, so that
	// a target need not give them Init.
	Scratch bool
}

// Field is one column of a queue's entries.
type Field struct {
	Name  string
	Unit  Unit
	Range Range
}

// Queue is Len queues that share one memory, whose size Program.DepthOf gives.
type Queue struct {
	Decl
	Len     int      // at least 1
	Members []string // the queues' own names, if they were declared as a list
	Fields  []Field
	Size    int  // the field that OpBytes sums, or -1
	Packets bool // the entries are packets; field 0 is then the tag
	Depth   int  // the entries of the memory, or 0 for Program.Depth
	// Sorted keeps each queue in the order of the field Key, and equal keys in the order of their
	// pushes. No Edit changes the key, and a Take has no Nth.
	Sorted bool
	Key    int
}

// Counter is a total, or an array of them, that handlers add to and the host reads.
// It occupies the list of counter readings from Base on.
type Counter struct {
	Decl
	Len  int // 0 for a scalar
	Base int
}

// Promise is one ensure declaration, or a limit that the source states for a loop or a queue.
type Promise struct {
	Pos  Pos
	Text string
	// Fatal marks a limit. To break it is a fault, which stops the model.
	Fatal bool
}

// Handler is the code for one kind of event. Falling off its end is a Return.
type Handler struct {
	Name   string
	Pos    Pos
	Locals []*Var
	Body   []Stmt
}

// Program is a discipline, compiled for one set of sizes.
type Program struct {
	Decl
	Classes int // 0 if the discipline ignores classes
	Depth   int // entries in each queue memory that has no size of its own
	// MaxLength is the greatest value of OpInLength. It is above every allowed
	// mtu, so a target clamps longer frames to it and they are still oversize.
	MaxLength int

	// LinkTime says that the clock stands still while a device's link is held back, so that
	// a tick is always a byte that the link could have sent.
	LinkTime bool

	// Fields are the inputs of a packet that the program uses besides its length, class and tag.
	Fields []PacketInput

	Params   []*Param
	Words    []int64 // the parameters' values at build time
	Vars     []*Var
	Queues   []*Queue
	Counters []*Counter
	Outcomes []string // "sent", then the drop reasons
	Promises []*Promise

	// Arrive begins with the oversize and full tests, and adds the overhead.
	Arrive, Serve *Handler
	// Timers is nil if the program has none. It runs every timer that has fallen due by OpNow, and
	// ends with a Wait for the tick of the next. A target runs it just before Arrive or Serve, at
	// their tick, and at the tick before that of a Set or an Advance, but not for the Drain.
	// It may skip a run that comes before the tick waited for, except the one before a Set and
	// the first one after it.
	Timers *Handler

	Sources map[string][]string // the lines of each source file, by Pos.File
}

// Handlers returns Arrive and Serve, and then Timers if there are any.
func (p *Program) Handlers() []*Handler {
	if p.Timers != nil {
		return []*Handler{p.Arrive, p.Serve, p.Timers}
	}
	return []*Handler{p.Arrive, p.Serve}
}

// MapHandlers returns a copy of p in which edit has changed a shallow copy of each handler.
func (p *Program) MapHandlers(edit func(*Handler)) *Program {
	twin := *p
	for _, place := range []**Handler{&twin.Arrive, &twin.Serve, &twin.Timers} {
		if *place != nil {
			h := **place
			edit(&h)
			*place = &h
		}
	}
	return &twin
}

// AllVars lists the program's variables, and then the locals of each handler.
func (p *Program) AllVars() []*Var {
	vars := slices.Clone(p.Vars)
	for _, h := range p.Handlers() {
		vars = append(vars, h.Locals...)
	}
	return vars
}

// DepthOf is the number of entries in a queue's memory.
func (p *Program) DepthOf(q *Queue) int { return cmp.Or(q.Depth, p.Depth) }

// Line returns the source line at pos, or "" if there is none.
func (p *Program) Line(pos Pos) string {
	if lines := p.Sources[pos.File]; pos.Line >= 1 && pos.Line <= len(lines) {
		return lines[pos.Line-1]
	}
	return ""
}

// ClassRange is the range of OpInClass.
func (p *Program) ClassRange() Range {
	if p.Classes == 0 {
		return Range{0, MaxClasses - 1}
	}
	return Range{0, int64(p.Classes) - 1}
}

// CounterWords is the length of a list of counter readings.
func (p *Program) CounterWords() int {
	n := 0
	for _, c := range p.Counters {
		n += Slots(c.Len)
	}
	return n
}

// PacketCapacity is the most packets that the program can hold at once.
func (p *Program) PacketCapacity() int {
	n := 0
	for _, q := range p.Queues {
		if q.Packets {
			n += p.DepthOf(q)
		}
	}
	return n
}

// Slots turns a Len, which is 0 for a scalar, into a number of values.
func Slots(length int) int { return max(length, 1) }
