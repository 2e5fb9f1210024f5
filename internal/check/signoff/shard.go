package signoff

import (
	"fmt"
	"strconv"
	"strings"
)

// maxSeeds is the longest range of seeds.
const maxSeeds = 1 << 20

// ParseSeeds reads a seed, or a range such as 1-100.
func ParseSeeds(text string) ([]uint64, error) {
	from, to, isRange := strings.Cut(text, "-")
	if !isRange {
		to = from
	}
	first, firstErr := strconv.ParseUint(from, 10, 63)
	last, lastErr := strconv.ParseUint(to, 10, 63)
	if firstErr != nil || lastErr != nil || last < first || last-first >= maxSeeds {
		return nil, fmt.Errorf("got the seeds %q, want a number or a range like 1-100, of at most %d", text, maxSeeds)
	}
	var seeds []uint64
	for seed := first; seed <= last; seed++ {
		seeds = append(seeds, seed)
	}
	return seeds, nil
}

// Shard returns the part of a list that I/N names: every N-th item, from the I-th, counting from 1.
func Shard[T any](list []T, text string) (part []T, err error) {
	this, of, _ := strings.Cut(text, "/")
	i, iErr := strconv.Atoi(this)
	n, nErr := strconv.Atoi(of)
	if iErr != nil || nErr != nil || i < 1 || i > n {
		return nil, fmt.Errorf("got the shard %q, want I/N with I from 1 to N", text)
	}
	if n > len(list) {
		return nil, fmt.Errorf("%d shards would leave some with nothing to check: there are only %d seeds or traces; --seeds takes a range like 1-100", n, len(list))
	}
	for i--; i < len(list); i += n {
		part = append(part, list[i])
	}
	return part, nil
}
