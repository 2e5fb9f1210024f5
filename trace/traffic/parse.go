package traffic

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"
)

// maxCopies bounds the count of one ParseSources.
const maxCopies = 100_000

// ParseLengths reads a mix of lengths: "1500", a range "64-1500", "imix", or several
// joined by + with a weight after each colon, as in "64:7+500-600:4+1500".
func ParseLengths(text string) (Lengths, error) {
	if strings.EqualFold(text, "imix") {
		return IMIX(), nil
	}
	var mix Lengths
	for item := range strings.SplitSeq(strings.ReplaceAll(text, "B", ""), "+") {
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
			return nil, fmt.Errorf("got the lengths %q, want a form like 1500, 64-1500, 64:7+1500:1 or imix", text)
		}
		mix = append(mix, band)
	}
	return mix, nil
}

// ParseSources reads a pattern and what differs from base, as in
// "pareto,class=1,load=0.25,count=32". The keys are class, load (of a link of so many
// bits a second), length, start, jitter, shape, on, off, and count, which splits the
// load among so many independent sources.
func ParseSources(text string, base Source, link float64) ([]Source, error) {
	pattern, rest, _ := strings.Cut(text, ",")
	s, count := base, 1
	s.Pattern = Pattern(strings.ToLower(strings.TrimSpace(pattern)))
	for item := range strings.SplitSeq(rest, ",") {
		key, value, _ := strings.Cut(strings.TrimSpace(item), "=")
		var err error
		switch key {
		case "":
		case "class":
			s.Class, err = strconv.Atoi(value)
		case "count":
			count, err = strconv.Atoi(value)
		case "load":
			s.Rate, err = strconv.ParseFloat(value, 64)
			s.Rate *= link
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
		default:
			err = errors.New("want one of class, count, load, length, jitter, shape, start, on and off")
		}
		if errors.As(err, new(*strconv.NumError)) {
			err = fmt.Errorf("got %q, want a number", value)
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

// Split returns n sources like s that share its rate.
func Split(s Source, n int) []Source {
	s.Rate /= float64(n)
	return slices.Repeat([]Source{s}, n)
}
