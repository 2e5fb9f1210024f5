package trace

import (
	"bufio"
	"compress/bzip2"
	"compress/gzip"
	"context"
	"errors"
	"fmt"
	"io"
	"regexp"

	"github.com/klauspost/compress/zstd"
	"github.com/pierrec/lz4/v4"
	"github.com/ulikunitz/xz"
)

// The limits of decompression. The output has none, because it streams.
const (
	maxLayers = 2
	maxWindow = 128 << 20 // bytes of history that zstd or xz may ask for
)

// compressions knows each format by its first bytes, written in hexadecimal.
var compressions = []struct {
	name  string
	magic *regexp.Regexp
	open  func(io.Reader) (io.Reader, error)
}{
	{"gzip", regexp.MustCompile(`^1f8b`), func(r io.Reader) (io.Reader, error) { return gzip.NewReader(r) }},
	{"zstd", regexp.MustCompile(`^(28b52ffd|5.2a4d18)`), func(r io.Reader) (io.Reader, error) {
		// With a concurrency of 1 it starts no goroutine, and so needs no closing.
		return zstd.NewReader(r, zstd.WithDecoderConcurrency(1), zstd.WithDecoderMaxWindow(maxWindow))
	}},
	{"xz", regexp.MustCompile(`^fd377a585a00`), func(r io.Reader) (io.Reader, error) { return xz.ReaderConfig{DictCap: maxWindow}.NewReader(r) }},
	{"lz4", regexp.MustCompile(`^(04224d18|02214c18)`), func(r io.Reader) (io.Reader, error) { return lz4.NewReader(r), nil }},
	{"bzip2", regexp.MustCompile(`^425a683[1-9](314159|177245)`), func(r io.Reader) (io.Reader, error) { return bzip2.NewReader(r), nil }},
}

// uncompressed buffers r, decompresses it if need be, and shows its first bytes. Every layer
// looks at the context, since a small file can unpack to a great deal that holds no packet.
func uncompressed(ctx context.Context, r io.Reader) (in *bufio.Reader, head []byte, err error) {
	format := ""
	for layers := 0; ; layers++ {
		in = bufio.NewReaderSize(&layer{ctx: ctx, r: r, format: format}, 1<<16)
		if head, err = in.Peek(8); err != nil && !errors.Is(err, io.EOF) {
			return nil, nil, err
		}
		format = ""
		for _, c := range compressions {
			if !c.magic.MatchString(fmt.Sprintf("%x", head)) {
				continue
			}
			if layers == maxLayers {
				return nil, nil, fmt.Errorf("it is compressed more than %d times over; unpack it first", maxLayers)
			}
			if r, err = c.open(in); err != nil {
				return nil, nil, fmt.Errorf("unpacking %s: %w", c.name, err)
			}
			format = c.name
			break
		}
		if format == "" {
			return in, head, nil
		}
	}
}

// layer reads a file, or the output of a decompressor, until a context is done. It keeps its first error.
type layer struct {
	ctx    context.Context
	r      io.Reader
	format string
	err    error
}

func (l *layer) Read(p []byte) (n int, err error) {
	if l.err == nil {
		l.err = l.ctx.Err()
	}
	if l.err != nil {
		return 0, l.err
	}
	if n, l.err = l.r.Read(p); l.err != nil && !errors.Is(l.err, io.EOF) && l.format != "" {
		l.err = fmt.Errorf("unpacking %s: %w", l.format, l.err)
	}
	return n, l.err
}
