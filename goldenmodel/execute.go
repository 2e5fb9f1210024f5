package goldenmodel

import (
	"fmt"

	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/ir"
)

// execute runs a handler.
func (m *Model) execute(code []instruction) {
	for pc := 0; ; {
		in := &code[pc]
		pc++
		switch in.op {
		case opMove:
			*in.to = *in.a
		case opAdd:
			*in.to = *in.a + *in.b
		case opSub:
			*in.to = *in.a - *in.b
		case opMul:
			*in.to = *in.a * *in.b
		case opDiv:
			*in.to = ir.Eval(ir.OpDiv, *in.a, *in.b)
		case opMod:
			*in.to = ir.Eval(ir.OpMod, *in.a, *in.b)
		case opShl:
			*in.to = *in.a << uint64(*in.b)
		case opShr:
			*in.to = *in.a >> uint64(*in.b)
		case opMin:
			*in.to = min(*in.a, *in.b)
		case opMax:
			*in.to = max(*in.a, *in.b)
		case opAnd:
			*in.to = *in.a & *in.b
		case opOr:
			*in.to = *in.a | *in.b
		case opXor:
			*in.to = *in.a ^ *in.b
		case opWrap:
			v := *in.a + *in.b
			if *in.to = in.span.Wrap(v); *in.to != v && in.checked {
				m.noteWrap(in.pos)
			}

		case opJump:
			pc = int(in.jump)
		case opRepeat:
			pc = int(in.jump)
			m.countWork()
		case opIfLess:
			if *in.a < *in.b {
				pc = int(in.jump)
			}
		case opIfAtMost:
			if *in.a <= *in.b {
				pc = int(in.jump)
			}
		case opIfEqual:
			if *in.a == *in.b {
				pc = int(in.jump)
			}
		case opIfUnequal:
			if *in.a != *in.b {
				pc = int(in.jump)
			}
		case opLeast:
			if *in.a < *in.to {
				*in.to, *in.b = *in.a, int64(in.number)
			}

		case opLoad:
			*in.to = *in.element()
		case opStore:
			*in.element() = *in.b
		case opLoadLarge:
			*in.to = in.load(in.index())
		case opStoreLarge:
			in.store(in.index(), *in.b)
		case opTally:
			total := in.element()
			*total = (*total + *in.b) & (1<<ir.CounterBits - 1)

		case opCount:
			*in.to = in.queue().count
		case opBytes:
			*in.to = in.queue().bytes
		case opHead:
			q := in.filled()
			*in.to = q.cells[q.first+in.number]
		case opEdit:
			in.memory.edit(in.filled(), in.number, *in.b)
		case opPush:
			in.memory.push(in.memory.open(in.queue(), *in.a), in.fields)
		case opPop:
			in.memory.pop(in.filled(), in.fields)
		case opTake:
			in.take()

		case opInsert:
			in.memory.insert(in.memory.open(in.queue(), *in.a), in.fields)
		case opPopLeast:
			in.memory.popLeast(in.filled(), in.fields)
		case opTakeGreatest:
			in.memory.takeGreatest(in.filled())
		case opMark:
			m.marks[in.number] = uint8(*in.a)
		case opDrop:
			m.out = append(m.out, event.Decision{ID: *in.a, Tick: m.now, Outcome: in.number, Marks: m.marks})
		case opSend:
			m.out = append(m.out, event.Decision{ID: *in.a, Tick: m.now, Marks: m.marks})
			m.due, m.sending = m.now+*in.b, true
			return
		case opWait:
			*in.to = min(max(*in.a, m.now+1), ir.MaxTick)
			return
		case opReturn:
			return
		case opViolate:
			m.breakPromise(in.promise, *in.a)
		case opSee:
			in.edge.see(*in.a - *in.b)
		case opObserve:
			in.call()
		}
	}
}

// These three panic with the instruction itself, which keeps them small enough to inline.
// Model.run has it explain the fault.

func (in *instruction) index() int {
	if i := uint64(*in.a); i < uint64(in.length) {
		return int(i)
	}
	panic(in)
}

func (in *instruction) queue() *queue {
	if i, m := uint64(*in.a), in.memory; i < uint64(len(m.slots)) {
		return &m.queues[m.slots[i]]
	}
	panic(in)
}

func (in *instruction) filled() *queue {
	if q := in.queue(); q.count > 0 {
		return q
	}
	panic(in)
}

func (in *instruction) element() *int64 { return &in.cells[in.index()*in.stride] }

func (in *instruction) take() {
	q := in.filled()
	n := q.count - 1
	if in.b != nil {
		n = *in.b
	}
	if n < 0 || n >= q.count {
		panic(in)
	}
	in.memory.remove(q, n)
}

// fault says why an instruction could not run.
func (in *instruction) fault() string {
	const outside = "the index %d is outside %s, which has the entries 0 to %d"
	if in.memory == nil {
		return fmt.Sprintf(outside, *in.a, in.name, in.length-1)
	}
	decl := in.memory.decl
	name := decl.Name
	switch {
	case *in.a < 0 || *in.a >= int64(decl.Len):
		return fmt.Sprintf(outside, *in.a, name, decl.Len-1)
	case decl.Members != nil:
		name = decl.Members[*in.a]
	case decl.Len > 1:
		name = fmt.Sprintf("%s[%d]", name, *in.a)
	}
	if count := in.queue().count; count > 0 {
		return fmt.Sprintf("%s has %d entries, and none at position %d", name, count, *in.b)
	}
	return name + " is empty"
}
