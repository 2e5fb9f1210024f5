package trace

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"sync/atomic"

	"github.com/qdc/qdc/ir"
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
	// Inputs lists the Fields to read, as a program's Fields do. The others are left 0.
	Inputs []ir.PacketInput
	// WireLengths gives a capture's frames the lengths that they would have with an Ethernet
	// header in place of the captured link's.
	WireLengths bool
	// Discipline, if not empty, is the name in messages of the discipline that has the Classes.
	Discipline string
}

func (o Options) discipline() string { return cmp.Or(o.Discipline, "the discipline") }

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
	inputs *[]ir.PacketInput // a pointer keeps the type comparable, as it was released
	cooked atomic.Int64
	source counting
	size   int64
	closer io.Closer
	err    error
}

// Open opens a CSV, pcap or pcapng trace, compressed or not, and tells which by its
// content. The path "-" is standard input.
func Open(path string, opts Options) (*File, error) {
	return OpenContext(context.Background(), path, opts)
}

// OpenContext is like [Open], but opening and reading fail once the context is done, even
// while they wait for a pipe.
func OpenContext(ctx context.Context, path string, opts Options) (*File, error) {
	name, open, stat := "standard input", func() (io.ReadCloser, error) { return io.NopCloser(os.Stdin), nil }, os.Stdin.Stat
	if path != "-" {
		name, open = path, func() (io.ReadCloser, error) { return os.Open(path) }
		stat = func() (fs.FileInfo, error) { return os.Stat(path) }
	}
	info, err := stat()
	if err != nil {
		return nil, readError(name, err)
	}
	var in io.ReadCloser
	if !info.Mode().IsRegular() {
		in = interruptible(ctx, open)
	} else if in, err = open(); err != nil {
		return nil, readError(name, err)
	}
	f, err := newFile(ctx, in, name, opts)
	if err != nil {
		_ = in.Close() // it was only read
		return nil, err
	}
	if f.closer = in; info.Mode().IsRegular() {
		f.size = info.Size()
	}
	return f, nil
}

// interruptible opens and reads a file that can block in a goroutine of its own, so that its
// reader can give up when the context is done.
func interruptible(ctx context.Context, open func() (io.ReadCloser, error)) io.ReadCloser {
	r, w := io.Pipe()
	stop := context.AfterFunc(ctx, func() { w.CloseWithError(ctx.Err()) })
	go func() {
		defer stop()
		in, err := open()
		if err == nil {
			defer in.Close()
			_, err = io.Copy(w, in)
		}
		w.CloseWithError(err)
	}()
	return r
}

// NewReader is like [Open] for a stream. Its errors call the stream name.
func NewReader(r io.Reader, name string, opts Options) (*File, error) {
	return newFile(context.Background(), r, name, opts)
}

func newFile(ctx context.Context, r io.Reader, name string, opts Options) (*File, error) {
	f := &File{name: name, inputs: &opts.Inputs, source: counting{r: r}, closer: io.NopCloser(nil)}
	in, head, err := uncompressed(ctx, &f.source)
	if err != nil {
		return nil, readError(name, err)
	}
	if what := foreign(head); what != "" {
		return nil, fmt.Errorf("%s: this is %s", name, what)
	}
	switch records, headerErr := openRecords(in); {
	case headerErr != nil:
		err = readError(name+"'s header", headerErr)
	case records != nil:
		f.format, err = newCapture(records, name, opts, &f.cooked)
	default:
		f.format, err = newCSVReader(in, name, opts)
	}
	if err != nil {
		return nil, err
	}
	return f, nil
}

// foreign names a format that people mistake for a trace, and says what to do.
func foreign(head []byte) string {
	const convert = "; convert it with `editcap -F pcap`"
	for _, f := range [][2]string{
		{"PK\x03\x04", "a zip archive or a workbook; unpack it, or save the sheet as CSV"},
		{"\xd0\xcf\x11\xe0", "an Excel workbook; save the sheet as CSV"},
		{"7z\xbc\xaf", "a 7-Zip archive; unpack it"},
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

// Inputs is the table by which the packets' Fields are laid out.
func (f *File) Inputs() []ir.PacketInput { return *f.inputs }

// CookedExcess returns the most bytes by which the header of `tcpdump -i any` has made a frame
// longer than it was on Ethernet. It may be called from another goroutine.
func (f *File) CookedExcess() int { return int(f.cooked.Load()) }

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
