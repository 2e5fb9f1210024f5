package sim

import (
	"bufio"
	"encoding/binary"
	"io"
	"slices"
)

// kind says what a record of the harness is about. Its first word holds the kind in 8 bits, the number of
// a link or a stream in 24, and then how many words follow. Times are in nanoseconds.
type kind uint8

// The kinds, with their words.
const (
	arrived   kind = iota // tick, length, class, fields…
	changed               // tick, words…
	advanced              // tick, held
	decided               // ID, tick, outcome, ECN, DSCP
	stopped               // the letters of the fault…
	sent                  // flow, length, wait, the part of that in the device
	dropped               // flow, length, the letters of the reason…
	marked                // flow
	polled                // time, counters…; the harness waits for an answer
	sampled               // bytes received, datagrams sent, window, round trip
	stepped               // time; every stream has just been sampled
	echoed                // time sent, round trip
	delivered             // the time since its data was first sent
	started               // time, of a transfer
	completed             // start, size, time taken
	ended                 // processor time
)

type record struct {
	kind  kind
	who   int
	words []int64 // until the next record is read
}

type recordReader struct {
	in *bufio.Reader
	record
}

func (r *recordReader) word() (int64, error) {
	bytes, err := r.in.Peek(8)
	if err != nil {
		return 0, err
	}
	word := int64(binary.NativeEndian.Uint64(bytes))
	_, err = r.in.Discard(8)
	return word, err
}

// maxWords is more than the counters of any program.
const maxWords = 1 << 26

func (r *recordReader) next() error {
	head, err := r.word()
	if err != nil {
		return err
	}
	count := int(head >> 32)
	if count < 0 || count > maxWords {
		return io.ErrUnexpectedEOF
	}
	r.record = record{kind(head), int(head >> 8 & (1<<24 - 1)), slices.Grow(r.words[:0], count)[:count]}
	for i := range r.words {
		if r.words[i], err = r.word(); err != nil {
			return err
		}
	}
	return nil
}

func letters(words []int64) string {
	text := make([]byte, len(words))
	for i, word := range words {
		text[i] = byte(word)
	}
	return string(text)
}
