package trace

import (
	"bufio"
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"sync/atomic"
)

// Options says how a trace is read.
type Options struct {
	// Classes is how many classes the discipline has. With 0 it ignores them, and
	// any class up to MaxClass is accepted.
	Classes int
	// Last, if not 0, is the class of packets that the trace puts in none, in place of the
	// last class. It can then be told from a class that the trace names.
	Last int
	// DSCP classifies the packets of a capture.
	DSCP DSCP
	// Warn, if not nil, is told of flaws that reading got past.
	Warn func(string)
}

func (o Options) warnf(format string, args ...any) {
	if o.Warn != nil {
		o.Warn(fmt.Sprintf(format, args...))
	}
}

// File is an open trace.
type File struct {
	format interface {
		Reader
		where() string
	}
	name   string
	source counting
	size   int64
	closer io.Closer
	err    error
}

// Open opens a CSV, pcap or pcapng trace, gzipped or not, and tells which by its
// content. The path "-" is standard input.
func Open(path string, opts Options) (*File, error) {
	in, name := os.Stdin, "standard input"
	var closer io.Closer = io.NopCloser(nil)
	if path != "-" {
		var err error
		if in, err = os.Open(path); err != nil {
			return nil, readError(path, err)
		}
		name, closer = path, in
	}
	f, err := NewReader(in, name, opts)
	if err != nil {
		_ = closer.Close() // it was only read
		return nil, err
	}
	f.closer = closer
	if info, err := in.Stat(); err == nil && info.Mode().IsRegular() {
		f.size = info.Size()
	}
	return f, nil
}

// NewReader is like [Open] for a stream. Its errors call the stream name.
func NewReader(r io.Reader, name string, opts Options) (*File, error) {
	f := &File{name: name, source: counting{r: r}, closer: io.NopCloser(nil)}
	in, head, err := uncompressed(&f.source)
	if err != nil {
		return nil, readError(name, err)
	}
	switch string(head[:min(len(head), 4)]) {
	case "\xd4\xc3\xb2\xa1", "\xa1\xb2\xc3\xd4", "\x4d\x3c\xb2\xa1", "\xa1\xb2\x3c\x4d":
		f.format, err = newCapture(in, name, opts, openPcap)
	case "\x0a\x0d\x0d\x0a":
		f.format, err = newCapture(in, name, opts, openPcapng)
	default:
		if what := foreign(head); what != "" {
			return nil, fmt.Errorf("%s: this is %s", name, what)
		}
		f.format, err = newCSVReader(in, name, opts)
	}
	if err != nil {
		return nil, err
	}
	return f, nil
}

// uncompressed buffers r, unzips it if need be, and shows its first bytes.
func uncompressed(r io.Reader) (in *bufio.Reader, head []byte, err error) {
	for unzipped := false; ; unzipped = true {
		in = bufio.NewReaderSize(r, 1<<16)
		if head, err = in.Peek(8); err != nil && !errors.Is(err, io.EOF) {
			return nil, nil, err
		}
		if unzipped || !bytes.HasPrefix(head, []byte("\x1f\x8b")) {
			return in, head, nil
		}
		if r, err = gzip.NewReader(in); err != nil {
			return nil, nil, err
		}
	}
}

// foreign names a format that people mistake for a trace, and says what to do.
func foreign(head []byte) string {
	const unpack, convert = "; unpack it first, or pipe it in as -", "; convert it with `editcap -F pcap`"
	for _, f := range [][2]string{
		{"PK\x03\x04", "a zip archive or a workbook; unpack it, or save the sheet as CSV"},
		{"\xd0\xcf\x11\xe0", "an Excel workbook; save the sheet as CSV"},
		{"\x1f\x8b", "gzipped twice" + unpack},
		{"\x28\xb5\x2f\xfd", "compressed with zstd" + unpack},
		{"\xfd7zXZ", "compressed with xz" + unpack},
		{"\x04\x22\x4d\x18", "compressed with lz4" + unpack},
		{"BZh9", "compressed with bzip2" + unpack},
		{"\x34\xcd\xb2\xa1", "a modified pcap" + convert},
		{"snoop\x00", "a snoop capture" + convert},
		{"GMBU", "a Network Monitor capture" + convert},
	} {
		if bytes.HasPrefix(head, []byte(f[0])) {
			return f[1]
		}
	}
	return ""
}

func readError(name string, err error) error {
	if path, ok := errors.AsType[*fs.PathError](err); ok {
		err = path.Err
	}
	if errors.Is(err, io.ErrUnexpectedEOF) || errors.Is(err, io.EOF) {
		return fmt.Errorf("cannot read %s: the file is cut short", name)
	}
	return fmt.Errorf("cannot read %s: %w", name, err)
}

// Next returns the next packet, or io.EOF after the last. An error names the file and
// the place, and every later call returns it again.
func (f *File) Next() (p Packet, err error) {
	if f.err == nil {
		p, f.err = f.format.Next()
	}
	return p, f.err
}

// Name is what messages call the file.
func (f *File) Name() string { return f.name }

// Where names the file and the row or number of the packet that Next last returned.
func (f *File) Where() string { return f.format.where() }

// Progress returns how many of the file's bytes have been read. The total is 0 if it
// isn't known. It may be called from another goroutine.
func (f *File) Progress() (done, total int64) { return f.source.n.Load(), f.size }

// Close closes the file that Open opened.
func (f *File) Close() error { return f.closer.Close() }

type counting struct {
	r io.Reader
	n atomic.Int64
}

func (c *counting) Read(p []byte) (int, error) {
	n, err := c.r.Read(p)
	c.n.Add(int64(n))
	return n, err
}
