package trace

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"

	"github.com/qdc/qdc/internal/base/textfile"
	"github.com/qdc/qdc/ir"
)

const csvHeader = "time_ns,length,class"

// timeUnits gives the nanoseconds in each unit that the heading of a time can end in.
var timeUnits = map[string]int64{
	"ns": 1, "nsec": 1, "nanos": 1, "nanoseconds": 1,
	"us": 1e3, "usec": 1e3, "micros": 1e3, "microseconds": 1e3,
	"ms": 1e6, "msec": 1e6, "millis": 1e6, "milliseconds": 1e6,
	"s": 1e9, "sec": 1e9, "secs": 1e9, "seconds": 1e9,
}

// unitOf returns the unit of a time's column, given its normalised name, or 0 if it is none.
func unitOf(name string) int64 {
	for _, start := range []string{"time", "timein", "timestamp", "arrival", "arrivaltime"} {
		// "timestamps" and "arrivals" are plurals.
		if unit, ok := strings.CutPrefix(name, start); ok && timeUnits[unit] != 0 && name != "timestamps" && name != "arrivals" {
			return timeUnits[unit]
		}
	}
	return 0
}

// The names of a length. The others count only in a file that has none of the first.
var (
	lengthNames      = []string{"length", "lengthbytes", "lengthb"}
	otherLengthNames = []string{"framelen", "wscollength", "wscolpacketlength", "framelength", "packetlength", "lengthinbytes", "len", "sizebytes"}
)

type csvReader struct {
	*table
	opts                Options
	time, length, class int   // columns; class is -1 if there is none
	inputs              []int // the column of each of the options' inputs, or -1
	export              *export
	unit                int64
	previous            int64
	rows                int64
	rounded             bool // a warning has been given
}

func newCSVReader(in io.Reader, name string, opts Options) (*csvReader, error) {
	hint := ""
	t, err := newTable(in, name, csvHeader, func(names []string) bool {
		if !hasAny(names, lengthNames...) && !hasAny(names, otherLengthNames...) {
			return false
		}
		if slices.ContainsFunc(names, func(name string) bool { return unitOf(name) != 0 }) || isExport(names) {
			return true
		}
		if hasAny(names, "time", "timestamp") {
			hint = "; the time column has no unit: call it time_ns, time_us, time_ms or time_s"
		} else if slices.ContainsFunc(names, func(name string) bool { return strings.HasPrefix(name, "time?") }) {
			hint = "; the time column's unit was lost to the file's encoding: call it time_us, or save the file as UTF-8"
		}
		return false
	})
	if err != nil {
		return nil, fmt.Errorf("%w%s", err, hint)
	}
	r := &csvReader{table: t, opts: opts}
	for _, find := range []func() error{r.findLengthAndClass, r.findInputs, r.findTime} {
		if err := find(); err != nil {
			return nil, err
		}
	}
	r.warnOfHeader()
	return r, nil
}

func hasAny(names []string, wanted ...string) bool {
	return slices.ContainsFunc(names, func(name string) bool { return slices.Contains(wanted, name) })
}

func (r *csvReader) findLengthAndClass() (err error) {
	if r.length, err = r.column(lengthNames...); err == nil && r.length < 0 {
		r.length, err = r.firstColumn(otherLengthNames...)
	}
	if err == nil {
		r.class, err = r.column("class")
	}
	return err
}

// findInputs prefers a heading that is spelled just as the input is, since two inputs can differ only in case.
func (r *csvReader) findInputs() error {
	for _, in := range r.opts.Inputs {
		i, err := r.columnWhere(func(c column) bool { return c.heading == in.Name })
		if err == nil && i < 0 {
			i, err = r.columnWhere(func(c column) bool {
				return c.name != "" && c.name == normalise(in.Name) &&
					!slices.ContainsFunc(r.opts.Inputs, func(other ir.PacketInput) bool { return other.Name == c.heading })
			})
		}
		if err != nil {
			return err
		}
		r.inputs = append(r.inputs, i)
	}
	return nil
}

func (r *csvReader) findTime() (err error) {
	for _, matches := range []func(column) bool{
		func(c column) bool { return c.name == "timens" },
		func(c column) bool { return c.name == "timeus" || c.name == "timems" || c.name == "times" },
		func(c column) bool { return unitOf(c.name) != 0 },
	} {
		if r.time, err = r.columnWhere(matches); err != nil {
			return err
		}
		if r.time >= 0 {
			c := &r.columns[r.time]
			r.unit = unitOf(c.name)
			c.isTime, c.hasFractions = true, r.unit > 1
			return nil
		}
	}
	if r.export, err = newExport(r.table, r.opts); err == nil {
		r.time, r.unit = r.export.time, 1e9
	}
	return err
}

func (r *csvReader) warnOfHeader() {
	byDSCP := r.export != nil && len(r.export.points) > 0
	switch unread := slices.ContainsFunc(r.columns, func(c column) bool { return !c.used && c.name != "" }); {
	case r.class >= 0 || byDSCP || r.opts.Classes <= 1:
	case r.export != nil:
		r.opts.warnf("%s: the export has no column of DSCP, so every packet is in the last class", r.where())
	case unread:
		r.opts.warnf("%s: no column is called class, so every packet is in the last class", r.where())
	}
	for i, in := range r.opts.Inputs {
		if r.inputs[i] < 0 && !in.CanAssign() {
			r.opts.warnf("%s: no column is called %s, so it is 0 in every packet", r.where(), in.Name)
		}
	}
	if r.opts.DSCP != nil && !byDSCP {
		r.opts.warnf("%s: the DSCP map isn't used, because a CSV trace gives classes itself", r.name)
	}
	if r.opts.WireLengths {
		r.opts.warnf("%s: the lengths are used as they are, because a CSV trace names no link", r.name)
	}
}

func (r *csvReader) Next() (p Packet, err error) {
	for {
		if err = r.next(); errors.Is(err, io.EOF) && r.export != nil {
			r.export.warn()
		} else if err == nil {
			if r.rows++; r.rows == 1 && r.givesUnits() || r.givesTotals() {
				continue
			}
			if err = r.read(&p); err == nil {
				return p, nil
			}
		}
		if r.text == nil || !r.repeatsHeader() {
			return Packet{}, err
		}
	}
}

// lengthUnits are what a row of units may say of a length.
var lengthUnits = []string{"", "b", "byte", "bytes", "octets"}

// givesUnits reports whether the row only states units, and the ones that the header implies.
func (r *csvReader) givesUnits() bool {
	time, length := normalise(textfile.String(r.cell(r.time))), normalise(textfile.String(r.cell(r.length)))
	return (time == "" || timeUnits[time] == r.unit) && slices.Contains(lengthUnits, length) && !slices.ContainsFunc(r.cells, startsWithDigit)
}

var totalLabel = regexp.MustCompile(`(?i)^((grand )?totals?|sum|average|mean):?$`)

// givesTotals reports whether the row is the last, and is a spreadsheet's total of the others.
func (r *csvReader) givesTotals() bool {
	if startsWithDigit(r.cells[0]) || len(r.cells[0]) > 16 || !totalLabel.Match(r.cell(0)) {
		return false
	}
	last := true
	r.lookAhead(maxLookahead, func() bool {
		last = false
		return false
	})
	if last {
		r.opts.warnf("%s: the last row is labelled %s, and isn't read as a packet", r.where(), quote(r.cell(0)))
	}
	return last
}

// dropUnit takes the letters off the end of a cell, if they are the column's unit.
func (r *csvReader) dropUnit(i int, isUnit func(name string) bool) {
	cell := r.cell(i)
	if len(cell) == 0 || cell[len(cell)-1] <= '9' {
		return
	}
	if end := bytes.LastIndexAny(cell, "0123456789") + 1; end > 0 && isUnit(textfile.String(bytes.TrimSpace(cell[end:]))) {
		r.cells[i] = cell[:end]
	}
}

func (r *csvReader) read(p *Packet) (err error) {
	*p = Packet{Class: cmp.Or(r.opts.Last, max(r.opts.Classes-1, 0))}
	r.dropUnit(r.time, func(unit string) bool { return timeUnits[normalise(unit)] == r.unit })
	r.dropUnit(r.length, func(unit string) bool { return unit == "B" || strings.EqualFold(unit, "bytes") })
	if r.export != nil {
		err = r.export.read(p)
	} else {
		p.Time, err = r.readTime()
	}
	if err != nil {
		return err
	}
	length, err := r.integer(r.length, "length", 1, MaxLength)
	if err != nil {
		return err
	}
	if p.Length = int(length); len(r.cell(r.class)) > 0 {
		class, err := r.integer(r.class, "class", 0, MaxClass)
		if err != nil {
			return err
		}
		if p.Class = int(class); r.opts.Classes > 0 && p.Class >= r.opts.Classes {
			return r.errorf("%w", noSuchClass(p.Class, r.opts.Classes, r.opts.discipline()))
		}
	}
	r.previous = p.Time
	return r.readInputs(&p.Fields)
}

func (r *csvReader) readTime() (int64, error) {
	ns, err := r.nanos(r.time, r.unit, r.previous)
	switch {
	case err != nil:
		return 0, err
	case ns < 0:
		return 0, r.badTime(r.time)
	case ns < r.previous:
		return 0, r.errorf("the time %d ns is before the %d ns of the row above; sort the rows by time", ns, r.previous)
	case ns >= 1e11 && !r.rounded && r.looksRounded(r.time):
		r.rounded = true
		r.opts.warnf("%s: the time %s looks rounded by a spreadsheet; format the column as whole numbers", r.where(), quote(r.cell(r.time)))
	}
	return ns, nil
}

func (r *csvReader) readInputs(fields *ir.Fields) (err error) {
	for i, column := range r.inputs {
		switch in, cell := &r.opts.Inputs[i], r.cell(column); {
		case len(cell) == 0, r.export != nil && in.CanAssign():
		case in.Unit == ir.Bool && bytes.EqualFold(cell, []byte("false")):
		case in.Unit == ir.Bool && bytes.EqualFold(cell, []byte("true")):
			fields[in.Slot] = 1
		default:
			if fields[in.Slot], err = r.integer(column, in.Name, in.Range.Lo, in.Range.Hi); err != nil {
				return err
			}
		}
	}
	return nil
}
