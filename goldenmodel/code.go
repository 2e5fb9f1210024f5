package goldenmodel

import "github.com/qdc/qdc/ir"

// instruction is one step of a compiled handler. Every value lives in a cell: a variable,
// a word, a queue's count, a constant or a temporary.
type instruction struct {
	op       opcode
	jump     int32
	to, a, b *int64
	*site
}

type opcode uint8

const (
	opMove opcode = iota // to = a
	opAdd                // to = a + b, and so on
	opSub
	opMul
	opDiv
	opMod
	opShl
	opShr
	opMin
	opMax
	opAnd
	opOr
	opXor
	opWrap // to = a + b, wrapped into span

	opJump
	opRepeat // jump to the top of a loop
	opIfLess // jump if a < b, and so on
	opIfAtMost
	opIfEqual
	opIfUnequal
	opLeast // if a < to, then to = a and b = number

	opLoad  // to = cells[a]
	opStore // cells[a] = b
	opTally // cells[a] += b
	opLoadLarge
	opStoreLarge

	// These are on the queue a of a memory.
	opCount
	opBytes
	opHead // to = the head's field number
	opEdit // the head's field number = b
	opPush // an entry of the fields
	opPop  // into those fields that aren't nil
	opTake // the entry at position b, or with no b the last

	opInsert       // an entry of the fields, into a sorted queue
	opPopLeast     // of a sorted queue, into those fields that aren't nil
	opTakeGreatest // of a sorted queue

	opMark // the mark number of the next decision = a
	opDrop // the packet a, with the outcome number
	opSend // the packet a, of length b
	opWait // to = the tick a, or the next if that is later
	opReturn
	opViolate // the packet a breaks the promise
	opSee     // the edge sees a - b
	opObserve
)

// site is what an instruction needs besides its cells.
type site struct {
	number int
	array
	memory *memory
	fields []*int64
	span   ir.Range

	pos     ir.Pos
	checked bool // a wrap is reported
	promise *ir.Promise
	edge    *edge
	call    func() // shows the observer what runs next
}

// label is a place in the code, which a jump can name before it is known.
type label int32

// coder compiles a handler.
type coder struct {
	*Model
	handler  *ir.Handler
	code     []instruction
	places   []int32 // by label
	pos      ir.Pos  // of the statement in hand
	coverage *Coverage
	wake     *int64 // takes the tick that the handler waits for
	spare    []int64
}

func (m *Model) compile(h *ir.Handler, wake *int64, coverage *Coverage) []instruction {
	c := &coder{Model: m, handler: h, coverage: coverage, wake: wake}
	c.show(nil)
	c.body(h.Body, c.label())
	return c.finish()
}

// finish ends the code, and gives each jump its place.
func (c *coder) finish() []instruction {
	c.emit(instruction{op: opReturn})
	for i := range c.code {
		c.code[i].jump = c.places[c.code[i].jump]
	}
	// Skip jumps that lead only to another, or to the end.
	for i := range c.code {
		in := &c.code[i]
		for range 4 {
			if target := c.code[in.jump]; target.op == opJump {
				in.jump = target.jump
			} else if target.op == opReturn && in.op == opJump {
				in.op = opReturn
			}
		}
	}
	return c.code
}

func (c *coder) emit(in instruction) {
	if in.site != nil {
		in.pos = c.pos
	}
	c.code = append(c.code, in)
}

func (c *coder) label() label {
	c.places = append(c.places, 0)
	return label(len(c.places) - 1)
}

func (c *coder) place(l label) { c.places[l] = int32(len(c.code)) }

func (c *coder) goTo(l label) { c.emit(instruction{op: opJump, jump: int32(l)}) }

// cell returns a new cell, next to the others.
func (c *coder) cell(value int64) *int64 {
	if len(c.spare) == 0 {
		c.spare = make([]int64, 256)
	}
	cell := &c.spare[0]
	*cell, c.spare = value, c.spare[1:]
	return cell
}
