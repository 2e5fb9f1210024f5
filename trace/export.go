package trace

import (
	"bytes"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/qdc/qdc/ir"
)

// exportTimes are the names that tshark and Wireshark give a time, the most useful first.
var exportTimes = []string{
	"frametimerelative", "frametimeepoch", "frametimeutc", "frametime", "wscoltime", "wscolclstime", "frametimedeltadisplayed", "frametimedelta",
}

// isExport reports whether a header is that of `tshark -T fields` or of Wireshark's packet list,
// which is known by the columns beside its Time.
func isExport(names []string) bool {
	return hasAny(names, exportTimes...) || hasAny(names, "time") && hasAny(names, "no") && hasAny(names, "source", "destination", "protocol", "info")
}

// bitsColumn is a column that holds a part of an IP header's traffic class.
type bitsColumn struct {
	name    string
	version int   // of IP; 0 for either
	most    int64 // that a cell can hold
	shift   int   // of the part within a cell
	index   int
}

var (
	dscpColumns = []bitsColumn{
		{name: "dscp", most: maxDSCP},
		{name: "ipdsfielddscp", version: 4, most: maxDSCP}, {name: "ipdsfield", version: 4, most: 255, shift: 2},
		{name: "ipv6tclassdscp", version: 6, most: maxDSCP}, {name: "ipv6tclass", version: 6, most: 255, shift: 2},
	}
	ecnColumns = []bitsColumn{
		{name: "ecn", most: 3},
		{name: "ipdsfieldecn", version: 4, most: 3}, {name: "ipdsfield", version: 4, most: 255},
		{name: "ipv6tclassecn", version: 6, most: 3}, {name: "ipv6tclass", version: 6, most: 255},
	}
)

// export reads the time and the class of a row that stands for a captured packet, as a capture would give them.
type export struct {
	*table
	opts         Options
	classes      classifier
	time         int  // the column
	deltas       bool // each time counts from the one before
	elapsed      int64
	base         timebase
	points, ecns []bitsColumn
	tunnelled    tally // packets with two code points that differ
	pointless    tally // packets with no code point, where only one version of IP has a column
}

func newExport(t *table, opts Options) (e *export, err error) {
	e = &export{table: t, opts: opts}
	if e.time, err = t.firstColumn(append(slices.Clone(exportTimes), "time")...); err != nil {
		return nil, err
	}
	c := &t.columns[e.time]
	c.isTime, c.hasFractions, e.deltas = true, true, strings.Contains(c.name, "delta")
	if e.points, err = e.present(dscpColumns); err != nil {
		return nil, err
	}
	if slices.ContainsFunc(opts.Inputs, func(in ir.PacketInput) bool { return in.Slot == ir.ECN }) {
		if e.ecns, err = e.present(ecnColumns); err != nil {
			return nil, err
		}
	}
	if len(e.points) > 0 {
		e.classes, err = newClassifier(opts)
	}
	return e, err
}

func (e *export) present(columns []bitsColumn) (found []bitsColumn, err error) {
	for _, c := range columns {
		if c.index, err = e.column(c.name); err != nil {
			return nil, err
		} else if c.index >= 0 {
			found = append(found, c)
		}
	}
	return found, nil
}

func (e *export) read(p *Packet) error {
	stamp, err := e.stamp()
	if err != nil {
		return err
	}
	if p.Time, err = e.base.next(stamp.Unix(), int64(stamp.Nanosecond())); err != nil {
		return e.errorf("%w", err)
	}
	point, differ, err := e.bits(e.points, maxDSCP)
	if err != nil {
		return err
	}
	if differ {
		e.tunnelled.add(e.base.count)
	}
	if point >= 0 {
		p.Class = e.classes.byPoint[point]
	} else if len(e.points) > 0 {
		p.Class = e.classes.last
		e.pointless.add(e.base.count)
	}
	ecn, _, err := e.bits(e.ecns, 3)
	for i := range e.opts.Inputs {
		if in := &e.opts.Inputs[i]; in.CanAssign() {
			p.Fields[in.Slot] = max(0, [...]int64{ir.ECN: ecn, ir.DSCP: point}[in.Slot])
		}
	}
	return err
}

// dateLayouts are the forms of a time that isn't a number of seconds. Each can have a fraction of a second.
var dateLayouts = []string{time.DateTime, time.TimeOnly, "Jan _2, 2006 15:04:05 MST", "2006-01-02T15:04:05Z0700", time.RFC3339, "2006-01-02 15:04:05Z"}

func (e *export) stamp() (time.Time, error) {
	if cell := e.cell(e.time); bytes.IndexByte(cell, ':') >= 0 {
		for _, layout := range dateLayouts {
			if stamp, err := time.Parse(layout, string(cell)); err == nil {
				return stamp, nil
			}
		}
		return time.Time{}, e.errorf("time: got %s, want seconds, or a time such as 2024-05-31 12:00:00.25", quote(cell))
	}
	ns, err := e.nanos(e.time, 1e9, 0)
	if err == nil && e.deltas {
		if math.Abs(float64(ns)+float64(e.elapsed)) > 9e18 {
			return time.Time{}, e.badTime(e.time)
		}
		e.elapsed += ns
		ns = e.elapsed
	}
	return time.Unix(0, ns), err
}

// bits returns the value in the first of the columns that has one, or -1, and whether another has a different one.
func (e *export) bits(columns []bitsColumn, mask int64) (value int64, differ bool, err error) {
	value = -1
	for _, c := range columns {
		// A tunnel has a value for each header, and the outermost is first.
		cell, _, _ := bytes.Cut(e.cell(c.index), []byte(","))
		if len(cell) == 0 {
			continue
		}
		n, ok := digits(cell)
		if !ok {
			n, ok = namedBits(string(cell), c.most)
		}
		if !ok || n > c.most {
			return 0, false, e.errorf("%s: got %s, want a number from 0 to %d", quote([]byte(e.columns[c.index].heading)), quote(cell), c.most)
		}
		if n = n >> c.shift & mask; value < 0 {
			value = n
		}
		differ = differ || n != value
	}
	return value, differ, nil
}

// pointNames shortens Wireshark's names for code points to those that codePoint knows.
var pointNames = strings.NewReplacer(
	"EXPEDITED FORWARDING", "EF", "ASSURED FORWARDING ", "AF", "CLASS SELECTOR ", "CS", "DEFAULT", "BE", "LOWER EFFORT", "LE", "VOICE ADMIT", "VA", " PHB", "")

// namedBits reads a value that is in hexadecimal, or has Wireshark's name.
func namedBits(text string, most int64) (int64, bool) {
	text = strings.ToUpper(text)
	if hex, ok := strings.CutPrefix(text, "0X"); ok {
		n, err := strconv.ParseUint(hex, 16, 8)
		return int64(n), err == nil
	}
	if most == maxDSCP {
		point, ok := codePoint(pointNames.Replace(text))
		return int64(point), ok
	}
	ecn := slices.Index([]string{"NOT-ECT", "ECT(1)", "ECT(0)", "CE"}, text)
	return int64(ecn), most == 3 && ecn >= 0
}

// warn gives the warnings that are due once the whole export has been read.
func (e *export) warn() {
	e.base.warn(e.opts, e.name, "sort the rows by time, and export times that count from the start, and not from the packet before")
	if e.tunnelled.count > 0 {
		e.opts.warnf("%s: IPv4's and IPv6's code points differ in %v, and an export doesn't say which is outermost; IPv4's is used", e.name, e.tunnelled)
	}
	lacks := func(version int) bool {
		return !slices.ContainsFunc(e.points, func(c bitsColumn) bool { return c.version == version || c.version == 0 })
	}
	if e.pointless.count > 0 && (lacks(4) || lacks(6)) {
		e.opts.warnf("%s: an empty DSCP puts %v in the last class; export both ip.dsfield.dscp and ipv6.tclass.dscp", e.name, e.pointless)
	}
}
