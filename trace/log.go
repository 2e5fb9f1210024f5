package trace

import (
	"bufio"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/qdc/qdc/ir"
)

const logHeader = "id,class,length,arrival_ns,verdict,time_ns,reason"

// Verdict is what became of a packet.
type Verdict uint8

// The verdicts.
const (
	Sent    Verdict = iota
	Dropped         // with a reason
	Held            // still queued when the run came to rest
)

var verdicts = []string{"sent", "dropped", "held"}

func (v Verdict) String() string { return verdicts[v] }

// Record is one row of a log: the fate of one packet.
type Record struct {
	ID      int64 // the packet's position in the trace, from 0
	Class   int
	Length  int   // without overhead
	Arrival int64 // in nanoseconds
	Verdict Verdict
	Time    int64  // of the start of transmission, or of the drop; 0 if held
	Reason  string // of a drop
	// Marks holds the ECN and DSCP that the packet had when its fate was decided. Each is 0
	// unless the discipline assigns it, and both are if the packet is held.
	Marks ir.Marks
	// A run gives these, but a log doesn't store them.
	Marked bool // its Marks aren't those with which it arrived
	Flow   uint32
}

// LogWriter writes records as CSV.
type LogWriter struct {
	out   *bufio.Writer
	marks *[]ir.PacketInput // a pointer keeps the type comparable, as it was released
}

// NewLogWriter starts a log with its header.
func NewLogWriter(w io.Writer) *LogWriter { return NewLogWriterFor(w, nil) }

// NewLogWriterFor starts a log that has a further column for each of the inputs that is Assigned.
func NewLogWriterFor(w io.Writer, inputs []ir.PacketInput) *LogWriter {
	marks := assigned(inputs)
	return &LogWriter{withHeader(w, logHeader+headings(marks)), &marks}
}

// Write adds a row.
func (w *LogWriter) Write(r Record) error {
	row := appendCells(w.out.AvailableBuffer(), r.ID, int64(r.Class), int64(r.Length), r.Arrival)
	row = append(append(row, r.Verdict.String()...), ',')
	if r.Verdict != Held {
		row = strconv.AppendInt(row, r.Time, 10)
	}
	row = append(append(row, ','), asText(r.Reason)...)
	for i := range *w.marks {
		if row = append(row, ','); r.Verdict != Held {
			row = strconv.AppendInt(row, int64(r.Marks[(*w.marks)[i].Slot]), 10)
		}
	}
	_, err := w.out.Write(append(row, '\n'))
	return err
}

// asText keeps a cell from being read as several, or as a spreadsheet's formula.
func asText(cell string) string {
	if cell != "" && strings.IndexByte("=+-@'\t\r", cell[0]) >= 0 {
		cell = "'" + cell
	}
	if strings.ContainsAny(cell, ",\"\r\n") {
		cell = `"` + strings.ReplaceAll(cell, `"`, `""`) + `"`
	}
	return cell
}

// Flush writes out what is buffered. It must be called after the last record.
func (w *LogWriter) Flush() error { return w.out.Flush() }

// LogReader reads a log, in any of the forms in which a CSV trace can be saved.
type LogReader struct {
	table   *table
	columns []int                // in the order of logHeader
	marks   [len(ir.Marks{})]int // by slot; -1 if the log has no such column
}

// NewLogReader reads a log's header. Its errors call the log name.
func NewLogReader(in io.Reader, name string) (*LogReader, error) {
	var want []string
	for heading := range strings.SplitSeq(logHeader, ",") {
		want = append(want, normalise(heading))
	}
	t, err := newTable(in, name, logHeader, func(names []string) bool {
		return !slices.ContainsFunc(want, func(name string) bool { return !slices.Contains(names, name) })
	})
	if err != nil {
		return nil, err
	}
	r := &LogReader{table: t, columns: make([]int, len(want))}
	for i, heading := range want {
		if r.columns[i], err = t.column(heading); err != nil {
			return nil, err
		}
	}
	for slot := range r.marks {
		if r.marks[slot], err = t.column(headerInputs[slot].Name); err != nil {
			return nil, err
		}
	}
	return r, nil
}

var headerInputs = ir.HeaderInputs()

// Next returns the next record, or io.EOF after the last.
func (r *LogReader) Next() (Record, error) {
	t := r.table
	err := t.next()
	integer := func(column int, what string, least, most int64) (n int64) {
		if err == nil {
			n, err = t.integer(r.columns[column], what, least, most)
		}
		return n
	}
	record := Record{
		ID:      integer(0, "id", 0, math.MaxInt64),
		Class:   int(integer(1, "class", 0, MaxClass)),
		Length:  int(integer(2, "length", 1, MaxLength)),
		Arrival: integer(3, "arrival_ns", 0, math.MaxInt64),
		Reason:  strings.TrimPrefix(string(t.cell(r.columns[6])), "'"),
	}
	if err != nil {
		return Record{}, err
	}
	verdict := slices.Index(verdicts, strings.ToLower(string(t.cell(r.columns[4]))))
	if verdict < 0 {
		return Record{}, t.errorf("verdict: got %s, want sent, dropped or held", quote(t.cell(r.columns[4])))
	}
	if record.Verdict = Verdict(verdict); record.Verdict != Held {
		record.Time = integer(5, "time_ns", 0, math.MaxInt64)
	}
	for slot, column := range r.marks {
		if in := &headerInputs[slot]; err == nil && len(t.cell(column)) > 0 {
			var mark int64
			mark, err = t.integer(column, in.Name, 0, in.Range.Hi)
			record.Marks[slot] = uint8(mark)
		}
	}
	return record, err
}
