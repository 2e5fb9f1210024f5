package trace

import (
	"bytes"
	"cmp"
	"fmt"
	"io"
	"maps"
	"math"
	"math/big"
	"slices"

	"github.com/qdc/qdc/ir"
)

const csvHeader = "time_ns,length,class"

// timeUnits gives the nanoseconds in the unit of each heading that a time can have.
var timeUnits = map[string]int64{"timens": 1, "timeus": 1e3, "timems": 1e6, "times": 1e9}

var lengthHeadings = []string{"length", "lengthbytes", "lengthb"}

type csvReader struct {
	*table
	opts                Options
	time, length, class int // columns; class is -1 if there is none
	unit                int64
	previous            int64
	inputs              []int // the column of each of the options' inputs, or -1
	rounded             bool  // a warning has been given
}

func newCSVReader(in io.Reader, name string, opts Options) (*csvReader, error) {
	unitless := false
	t, err := newTable(in, name, csvHeader, func(names []string) bool {
		hasLength := slices.ContainsFunc(names, func(name string) bool { return slices.Contains(lengthHeadings, name) })
		unitless = unitless || hasLength && slices.Contains(names, "time")
		return hasLength && slices.ContainsFunc(names, func(name string) bool { return timeUnits[name] != 0 })
	})
	if err != nil && unitless {
		err = fmt.Errorf("%w; the time column has no unit: call it time_ns, time_us, time_ms or time_s", err)
	}
	if err != nil {
		return nil, err
	}
	r := &csvReader{table: t, opts: opts}
	if r.time, err = t.column("timens"); err == nil && r.time < 0 {
		r.time, err = t.column(slices.Collect(maps.Keys(timeUnits))...)
	}
	if err != nil {
		return nil, err
	}
	r.unit = timeUnits[t.header[r.time]]
	if r.length, err = t.column(lengthHeadings...); err != nil {
		return nil, err
	}
	if r.class, err = t.column("class"); err != nil {
		return nil, err
	}
	for _, in := range opts.Inputs {
		column, err := t.column(normalise([]byte(in.Name)))
		if err != nil {
			return nil, err
		}
		r.inputs = append(r.inputs, column)
	}
	if r.class < 0 && len(t.header) > 2 && opts.Classes > 1 {
		opts.warnf("%s: no column is called class, so every packet is in the last class", t.where())
	}
	if opts.DSCP != nil {
		opts.warnf("%s: the DSCP map isn't used, because a CSV trace gives classes itself", name)
	}
	return r, nil
}

func (r *csvReader) Next() (Packet, error) {
	for {
		if err := r.next(); err != nil {
			return Packet{}, err
		}
		if p, err := r.packet(); err == nil || !r.repeatsHeader() {
			return p, err
		}
	}
}

func (r *csvReader) packet() (Packet, error) {
	time, err := r.nanos()
	if err != nil {
		return Packet{}, err
	}
	if time < r.previous {
		return Packet{}, r.errorf("the time %d ns is before the %d ns of the row above; sort the rows by time", time, r.previous)
	}
	length, err := r.integer(r.length, "length", 1, MaxLength)
	if err != nil {
		return Packet{}, err
	}
	class := int64(cmp.Or(r.opts.Last, max(r.opts.Classes-1, 0)))
	if len(r.cell(r.class)) > 0 {
		if class, err = r.integer(r.class, "class", 0, MaxClass); err != nil {
			return Packet{}, err
		}
		if r.opts.Classes > 0 && class >= int64(r.opts.Classes) {
			return Packet{}, r.errorf("%w", noSuchClass(int(class), r.opts.Classes, r.opts.discipline()))
		}
	}
	var fields ir.Fields
	for i, in := range r.opts.Inputs {
		if len(r.cell(r.inputs[i])) > 0 {
			if fields[in.Slot], err = r.integer(r.inputs[i], in.Name, in.Range.Lo, in.Range.Hi); err != nil {
				return Packet{}, err
			}
		}
	}
	r.previous = time
	return Packet{Time: time, Length: int(length), Class: int(class), Fields: fields}, nil
}

func (r *csvReader) nanos() (int64, error) {
	cell := r.cell(r.time)
	if n, ok := digits(cell); ok && (r.unit == 1 || n <= math.MaxInt64/r.unit) {
		return n * r.unit, nil
	}
	value, err := number(cell, r.delimiter, r.unit == 1)
	if err != nil {
		return 0, r.errorf("time: %w", err)
	}
	value.Mul(value, big.NewRat(r.unit, 1))
	ns := new(big.Int).Div(value.Num(), value.Denom())
	if ns.Sign() < 0 || !ns.IsInt64() {
		return 0, r.errorf("time: got %s, want a time from 0 to 292 years", quote(cell))
	}
	// A spreadsheet saves 123456789012 as it shows it: 1.23457E+11.
	if mantissa, _, ok := bytes.Cut(cell, []byte("E+")); ok && !r.rounded && len(mantissa) <= 7 && ns.Int64() >= 1e11 {
		r.rounded = true
		r.opts.warnf("%s: the time %s looks rounded by a spreadsheet; format the column as whole numbers", r.where(), quote(cell))
	}
	return ns.Int64(), nil
}
