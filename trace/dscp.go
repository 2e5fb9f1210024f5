package trace

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
)

// DSCP maps a capture's code points to classes. A code point that it lacks, and a
// frame that isn't IP, is in the last class. A nil map means [DefaultDSCP].
type DSCP map[int]int

const maxDSCP = 63

// DefaultDSCP puts Expedited Forwarding in class 0.
func DefaultDSCP() DSCP { return DSCP{46: 0} }

func (m DSCP) orDefault() DSCP {
	if m == nil {
		return DefaultDSCP()
	}
	return m
}

// ParseDSCP reads a list such as "46=0,18=1". A code point may also be given by its
// name: EF, VA, LE, BE, CS0 to CS7, or AF11 to AF43. The empty string gives nil.
func ParseDSCP(text string) (DSCP, error) {
	var m DSCP
	for item := range strings.SplitSeq(text, ",") {
		if item = strings.TrimSpace(item); item == "" {
			continue
		}
		left, right, _ := strings.Cut(item, "=")
		point, ok := codePoint(strings.ToUpper(strings.TrimSpace(left)))
		if !ok {
			return nil, fmt.Errorf("DSCP map: in %q, got the code point %q, want 0 to 63 or a name such as EF or AF21", item, left)
		}
		class, err := strconv.Atoi(strings.TrimSpace(right))
		if err != nil || class < 0 || class >= MaxClass {
			return nil, fmt.Errorf("DSCP map: got %q, want a code point and a class from 0, such as 46=0", item)
		}
		if earlier, ok := m[point]; ok && earlier != class {
			return nil, fmt.Errorf("DSCP map: code point %d is in both class %d and class %d", point, earlier, class)
		}
		if m == nil {
			m = DSCP{}
		}
		m[point] = class
	}
	return m, nil
}

func codePoint(name string) (int, bool) {
	if point, ok := map[string]int{"EF": 46, "VA": 44, "LE": 1, "BE": 0}[name]; ok {
		return point, true
	}
	switch {
	case len(name) == 3 && name >= "CS0" && name <= "CS7":
		return int(name[2]-'0') * 8, true
	case len(name) == 4 && name >= "AF11" && name <= "AF43" && name[3] >= '1' && name[3] <= '3':
		return int(name[2]-'0')*8 + int(name[3]-'0')*2, true
	}
	base := 10
	if digits, ok := strings.CutPrefix(name, "0X"); ok {
		name, base = digits, 16
	}
	point, err := strconv.ParseUint(name, base, 6)
	return int(point), err == nil
}

// String is the map as [ParseDSCP] reads it, in the order of the classes.
func (m DSCP) String() string {
	points := slices.Sorted(maps.Keys(m))
	slices.SortStableFunc(points, func(a, b int) int { return m[a] - m[b] })
	items := make([]string, len(points))
	for i, point := range points {
		items[i] = fmt.Sprintf("%d=%d", point, m[point])
	}
	return strings.Join(items, ",")
}

// Table returns the class of every code point for a discipline with so many classes,
// and the last class. If it ignores classes, the last is the one after those in the map.
func (m DSCP) Table(classes int) (table [maxDSCP + 1]int, last int, err error) {
	return m.table(classes, Options{}.discipline())
}

func (m DSCP) table(classes int, discipline string) (table [maxDSCP + 1]int, last int, err error) {
	m = m.orDefault()
	for _, point := range slices.Sorted(maps.Keys(m)) {
		class := m[point]
		if point < 0 || point > maxDSCP || class < 0 {
			return table, 0, fmt.Errorf("DSCP map: got %d=%d, want a code point from 0 to 63 and a class from 0", point, class)
		}
		if classes > 0 && class >= classes {
			return table, 0, fmt.Errorf("DSCP map: %d=%d: %w", point, class, noSuchClass(class, classes, discipline))
		}
		last = max(last, class+1)
	}
	if classes > 0 {
		last = classes - 1
	}
	for point := range table {
		table[point] = last
	}
	for point, class := range m {
		table[point] = class
	}
	return table, last, nil
}

// classifier gives captured packets their classes.
type classifier struct {
	byPoint [maxDSCP + 1]int
	last    int // of a frame with no code point
}

func newClassifier(opts Options) (c classifier, err error) {
	if c.byPoint, c.last, err = opts.DSCP.table(opts.Classes, opts.discipline()); err != nil || opts.Last == 0 {
		return c, err
	}
	c.last = opts.Last
	for point := range c.byPoint {
		if _, named := opts.DSCP.orDefault()[point]; !named {
			c.byPoint[point] = c.last
		}
	}
	return c, nil
}

func noSuchClass(class, classes int, discipline string) error {
	if classes == 1 {
		return fmt.Errorf("got class %d, but %s has only class 0", class, discipline)
	}
	return fmt.Errorf("got class %d, but %s has classes 0 to %d", class, discipline, classes-1)
}
