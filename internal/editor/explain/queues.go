package explain

import (
	"fmt"
	"slices"
	"strings"

	"github.com/qdc/qdc/internal/syntax"
	"github.com/qdc/qdc/ir"
)

// Queue is one queue that isn't empty.
type Queue struct {
	Name  string `json:"name"`
	Count int    `json:"count"`
	Bytes *int64 `json:"bytes,omitempty"`
	// Front is its first few entries.
	Front []string `json:"front"`
	// Position is that of the packet in question, from 0, if it is here.
	Position *int `json:"position,omitempty"`
	// LeftOut counts the queues after this one that are past the limit.
	LeftOut int `json:"queues_left_out,omitempty"`
}

// maxQueues is the most queues of one array that are listed, besides the packet's own.
const maxQueues = 12

func queueNames(q *ir.Queue) []string {
	if q.Members != nil {
		return q.Members
	}
	return []string{q.Name}
}

func queueName(q *ir.Queue, index int64) string {
	switch {
	case index >= 0 && index < int64(len(q.Members)):
		return q.Members[index]
	case q.Len == 1 && index == 0:
		return q.Name
	}
	return fmt.Sprintf("%s[%d]", q.Name, index)
}

func (w *witness) entry(q *ir.Queue, fields []int64) string {
	if q.Packets {
		return fmt.Sprint("packet ", fields[0])
	}
	var texts []string
	for i, f := range q.Fields {
		texts = append(texts, f.Name+": "+w.format(syntax.Spelling{Text: f.Name, Unit: f.Unit}, fields[i]))
	}
	return "{" + strings.Join(texts, ", ") + "}"
}

func (w *witness) queues() []Queue {
	list := []Queue{}
	for _, decl := range w.prog.Queues {
		listed, leftOut := 0, 0
		for index := range decl.Len {
			entries := w.model.Entries(decl, index)
			if len(entries) == 0 {
				continue
			}
			if q := w.describeQueue(decl, index, entries); listed < maxQueues || q.Position != nil {
				list, listed = append(list, q), listed+1
			} else {
				leftOut++
			}
		}
		if leftOut > 0 {
			list[len(list)-1].LeftOut = leftOut
		}
	}
	return list
}

func (w *witness) describeQueue(decl *ir.Queue, index int, entries [][]int64) Queue {
	q, shown := Queue{Name: queueName(decl, int64(index)), Count: len(entries)}, 2
	if decl.Packets {
		shown = 4
		if i := slices.IndexFunc(entries, func(e []int64) bool { return w.Packet != nil && e[0] == *w.Packet }); i >= 0 {
			q.Position = &i
		}
	}
	if decl.Size >= 0 {
		q.Bytes = new(int64)
		for _, e := range entries {
			*q.Bytes += e[decl.Size]
		}
	}
	for _, e := range entries[:min(len(entries), shown)] {
		q.Front = append(q.Front, w.entry(decl, e))
	}
	return q
}
