package textfile_test

import (
	"errors"
	"io"
	"strings"
	"testing"
	"testing/iotest"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/qdc/qdc/internal/base/textfile"
)

func TestEncodings(t *testing.T) {
	encodings := map[string]encoding.Encoding{
		"UTF-8":              unicode.UTF8,
		"UTF-8 with mark":    unicode.UTF8BOM,
		"UTF-16LE":           unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
		"UTF-16BE":           unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
		"UTF-16LE with mark": unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
		"UTF-16BE with mark": unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		"UTF-32LE with mark": utf32.UTF32(utf32.LittleEndian, utf32.UseBOM),
		"UTF-32BE with mark": utf32.UTF32(utf32.BigEndian, utf32.UseBOM),
	}
	texts := []string{"", "a", "// 12 µs, 待ち行列\r\nx\n", strings.Repeat("0,1500,1\n", 2000)}
	for name, enc := range encodings {
		for _, want := range texts {
			saved, err := enc.NewEncoder().String(want)
			if err != nil {
				t.Fatal(err)
			}
			got, err := io.ReadAll(textfile.NewReader(iotest.OneByteReader(strings.NewReader(saved))))
			if err != nil || string(got) != want {
				t.Errorf("%s: got %.30q, %v; want %.30q", name, got, err, want)
			}
		}
	}
}

func TestTwoMarks(t *testing.T) {
	if got, err := io.ReadAll(textfile.NewReader(strings.NewReader("\uFEFF\uFEFFx"))); err != nil || string(got) != "x" {
		t.Errorf("got %q, %v; want x", got, err)
	}
}

func TestAnEarlyErrorIsNotLost(t *testing.T) {
	for _, text := range []string{"", "a", "some text"} {
		failure := errors.New("the disk failed")
		got, err := io.ReadAll(textfile.NewReader(io.MultiReader(strings.NewReader(text), iotest.ErrReader(failure))))
		if string(got) != text || !errors.Is(err, failure) {
			t.Errorf("got %q, %v; want %q, %v", got, err, text, failure)
		}
	}
}
