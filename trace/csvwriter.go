package trace

import (
	"bufio"
	"errors"
	"io"
	"strconv"

	"github.com/qdc/qdc/ir"
)

// NewCSVWriter returns a Writer of the CSV format, with no column for any of a packet's Fields.
func NewCSVWriter(w io.Writer) Writer { return NewCSVWriterFor(w, nil) }

// NewCSVWriterFor returns a Writer of the CSV format, with a column for each of the inputs.
func NewCSVWriterFor(w io.Writer, inputs []ir.PacketInput) Writer {
	return csvWriter{withHeader(w, csvHeader+headings(inputs)), inputs}
}

func withHeader(w io.Writer, header string) *bufio.Writer {
	out := bufio.NewWriterSize(w, 1<<16)
	_, _ = out.WriteString(header + "\n") // out keeps an error for the next call
	return out
}

type csvWriter struct {
	out    *bufio.Writer
	inputs []ir.PacketInput
}

func (w csvWriter) Write(p Packet) error {
	if p.Time < 0 || p.Length < 1 || p.Class < 0 {
		return errors.New("a packet has a negative time or class, or no length")
	}
	row := appendCells(w.out.AvailableBuffer(), p.Time, int64(p.Length), int64(p.Class))
	for i := range w.inputs {
		row = appendCells(row, p.Fields[w.inputs[i].Slot])
	}
	row[len(row)-1] = '\n'
	_, err := w.out.Write(row)
	return err
}

func (w csvWriter) Flush() error { return w.out.Flush() }

// appendCells appends each value and a comma.
func appendCells(row []byte, values ...int64) []byte {
	for _, v := range values {
		row = append(strconv.AppendInt(row, v, 10), ',')
	}
	return row
}
