package traffic

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/qdc/qdc/ir"
)

// maxCopies bounds the count of one ParseSources.
const maxCopies = 100_000

// ParseLengths reads a mix of lengths: "1500", a range "64-1500", "imix", or several
// joined by + with a weight after each colon, as in "64:7+500-600:4+1500".
func ParseLengths(text string) (Lengths, error) {
	if strings.EqualFold(text, "imix") {
		return IMIX(), nil
	}
	mix, ok := parseMix(strings.ReplaceAll(text, "B", ""))
	if !ok {
		return nil, fmt.Errorf("got the lengths %q, want a form like 1500, 64-1500, 64:7+1500:1 or imix", text)
	}
	return mix, nil
}

func parseMix(text string) (mix []Band, ok bool) {
	for item := range strings.SplitSeq(text, "+") {
		lengths, weight, weighted := strings.Cut(strings.TrimSpace(item), ":")
		least, most, ranged := strings.Cut(lengths, "-")
		if !weighted {
			weight = "1"
		}
		if !ranged {
			most = least
		}
		var band Band
		var errs [3]error
		band.Min, errs[0] = strconv.Atoi(least)
		band.Max, errs[1] = strconv.Atoi(most)
		band.Weight, errs[2] = strconv.ParseFloat(weight, 64)
		if errors.Join(errs[:]...) != nil {
			return nil, false
		}
		mix = append(mix, band)
	}
	return mix, true
}

// ParseSources reads a pattern and what differs from base, as in
// "pareto,class=1,load=0.25,count=32". The keys are those of [Source.Set], load (of a link of
// so many bits a second), and count, which splits the load among so many independent sources.
func ParseSources(text string, base Source, link float64) ([]Source, error) {
	pattern, rest, _ := strings.Cut(text, ",")
	s, count := base, 1
	s.Pattern = Pattern(strings.ToLower(strings.TrimSpace(pattern)))
	for item := range strings.SplitSeq(rest, ",") {
		key, value, _ := strings.Cut(strings.TrimSpace(item), "=")
		var err error
		switch key {
		case "":
		case "count":
			count, err = strconv.Atoi(value)
		case "load":
			s.Rate, err = strconv.ParseFloat(value, 64)
			s.Rate *= link
		default:
			err = s.Set(key, value)
		}
		if errors.As(err, new(*strconv.NumError)) {
			err = notANumber(value)
		}
		if err != nil {
			return nil, fmt.Errorf("in the source %q: %s: %w", text, key, err)
		}
	}
	if count < 1 || count > maxCopies {
		return nil, fmt.Errorf("in the source %q: got the count %d, want 1 to %d", text, count, maxCopies)
	}
	return Split(s, count), nil
}

func notANumber(value string) error { return fmt.Errorf("got %q, want a number", value) }

// Set reads one setting of a source. The keys are class, length, start, jitter, shape, on, off,
// flows, flow-size, and those of [Source.SetField].
func (s *Source) Set(key, value string) (err error) {
	switch key {
	case "class":
		s.Class, err = strconv.Atoi(value)
	case "length":
		s.Lengths, err = ParseLengths(value)
	case "jitter":
		s.Jitter, err = strconv.ParseFloat(value, 64)
	case "shape":
		s.Shape, err = strconv.ParseFloat(value, 64)
	case "start":
		s.Start, err = time.ParseDuration(value)
	case "on":
		s.On, err = time.ParseDuration(value)
	case "off":
		s.Off, err = time.ParseDuration(value)
	case "flows":
		s.Flows, err = strconv.Atoi(value)
	case "flow-size":
		s.FlowSize, err = parseSize(value)
	default:
		err = s.SetField(key, value)
	}
	if errors.As(err, new(*strconv.NumError)) {
		return notANumber(value)
	}
	return err
}

var sizeUnits = map[string]float64{"": 1, "b": 1, "kb": 1e3, "mb": 1e6, "gb": 1e9, "kib": 1 << 10, "mib": 1 << 20, "gib": 1 << 30}

func parseSize(text string) (float64, error) {
	number := strings.TrimRight(text, "BKMGki")
	size, err := strconv.ParseFloat(strings.TrimSpace(number), 64)
	unit, ok := sizeUnits[strings.ToLower(text[len(number):])]
	if err != nil || !ok {
		return 0, fmt.Errorf("got %q, want a size like 1500B, 100kB or 1MiB", text)
	}
	return size * unit, nil
}

// SetField reads the values of ecn, dscp, or an input that is among the source's Fields. They are a
// mix as for [ParseLengths], or the word "remaining".
func (s *Source) SetField(name, values string) error {
	s.Fields = slices.Clone(s.Fields) // sources that were copied share them
	for _, in := range ir.HeaderInputs()[:len(ir.Marks{})] {
		if in.Name == name && s.field(name) < 0 {
			s.Fields = append(s.Fields, Field{Input: in})
		}
	}
	i := s.field(name)
	if i < 0 {
		return errors.New("want one of class, count, load, length, jitter, shape, start, on, off, flows, flow-size, ecn and dscp, or a field's name")
	}
	mix, ok := parseMix(values)
	if !ok && values != "remaining" {
		return fmt.Errorf("got the values %q, want a form like 2, 0-999, 0:7+2:3 or remaining", values)
	}
	for ; i < len(s.Fields); i++ { // the disciplines of a path may each have a field of one name
		if f := &s.Fields[i]; f.Input.Name == name {
			f.Values, f.Remaining = mix, !ok
		}
	}
	return nil
}

func (s *Source) field(name string) int {
	return slices.IndexFunc(s.Fields, func(f Field) bool { return f.Input.Name == name })
}

// Split returns n sources like s that share its rate.
func Split(s Source, n int) []Source {
	s.Rate /= float64(n)
	return slices.Repeat([]Source{s}, n)
}
