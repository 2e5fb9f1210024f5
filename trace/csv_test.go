package trace_test

import (
	"bytes"
	"compress/gzip"
	"errors"
	"io"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/text/encoding/unicode"

	"github.com/qdc/qdc/trace"
)

// read returns the packets of a file's content, and the warnings.
func read(content string, opts trace.Options) (packets []trace.Packet, warnings []string, err error) {
	opts.Warn = func(text string) { warnings = append(warnings, text) }
	f, err := trace.NewReader(strings.NewReader(content), "t", opts)
	if err != nil {
		return nil, warnings, err
	}
	packets, err = trace.ReadAll(f)
	return packets, warnings, err
}

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func gzipped(t testing.TB, content string) string {
	var b bytes.Buffer
	w := gzip.NewWriter(&b)
	_, err := io.WriteString(w, content)
	must(t, errors.Join(err, w.Close()))
	return b.String()
}

const clean = "time_ns,length,class\n0,1500,1\n4000000,64,0\n"

func savedForms(t testing.TB) map[string]string {
	utf16, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(strings.ReplaceAll(clean, ",", "\t"))
	must(t, err)
	return map[string]string{
		"clean":            clean,
		"mark":             "\uFEFF" + clean,
		"UTF-16 with tabs": utf16,
		"gzip":             gzipped(t, clean),
		"gzip of UTF-16":   gzipped(t, utf16),
		"CRLF":             strings.ReplaceAll(clean, "\n", "\r\n"),
		"CR":               strings.ReplaceAll(clean, "\n", "\r"),
		"no last newline":  strings.TrimSpace(clean),
		"semicolons":       "sep=;\n" + strings.ReplaceAll(clean, ",", ";"),
		"aligned":          "time_ns  length class\n      0    1500     1\n4000000      64     0\n",
		"padded":           " Time (ns) , LENGTH , Class \n 0 , 1500 , 1 \n 4000000 , 64 , 0 \n",
		"reordered":        "class,note,length,time_ns\n1,\"a, \"\"b\"\"\nc\",1500,0\n0,5\" disk,64,4000000\n",
		"index column":     ",time_ns,length,class\n0,0,1500,1\n1,4000000,64,0\n",
		"hash in a cell":   "id,time_ns,length,class\n#1,0,1500,1\n#2,4000000,64,0\n",
		"title and blanks": "Run 7; \"time\" and length\n,,\n\ntime_ns,length,class,\n\n0,1500,1,\n,,,\n4000000,64,0,\n \n",
		"comments":         "# time_ns,length,class\n0,1500,1\n# later, a short one\n4000000,64,0\n",
		"fenced":           "```csv\n" + clean + "```\n",
		"quoted":           "\"time_ns\",\"length\",\"class\"\n\"0\",\"1,500\",\"1\"\n\"4,000,000\",\"64\",\"0\"\n",
		"floats":           "time_ns,length,class\n0.0,1.5e+03,1.0\n4.000000000000000000e+06,64.0,0.0\n",
		"decimal commas":   "time_ns;length;class\n0,0;1 500;1\n4.000.000;64,00;0\n",
		"seconds":          "time_s,length,class\n0,1500,1\n0.004,64,0\n",
		"milliseconds":     "time_ms,length,class\n0,1500,1\n4.000,64,0\n",
		"two time columns": "time_s,time_ns,length,class\n9,0,1500,1\n9,4000000,64,0\n",
		"class left out":   "time_ns,length,class\n0,1500\n4000000,64,0\n",
		"joined by cat":    "time_ns,length,class\n0,1500,1\n\uFEFFtime_ns,length,class\n4000000,64,0\n",
		"Latin-1 notes":    "time_ns,length,class,r\xe9f\n0,1500,1,\xe9\n4000000,64,0,\n",
	}
}

func TestSavedFormsReadLikeACleanFile(t *testing.T) {
	want := []trace.Packet{{Time: 0, Length: 1500, Class: 1}, {Time: 4e6, Length: 64, Class: 0}}
	for name, content := range savedForms(t) {
		got, warnings, err := read(content, trace.Options{Classes: 2})
		if err != nil || len(warnings) > 0 || !slices.Equal(got, want) {
			t.Errorf("%s: got %v, %q, %v", name, got, warnings, err)
		}
	}
}

func TestBadCSV(t *testing.T) {
	const head = "time_ns,length,class\n"
	for content, want := range map[string]string{
		"":                                   "t: the file is empty",
		"\n0,1500,1\n":                       `t:2: got "0,1500,1", want a header such as time_ns,length,class`,
		"time,length\n":                      "the time column has no unit",
		"time_ns,length,Length\n":            `t:1: columns 2 ("length") and 3 ("Length") mean the same`,
		head + "0,1500,2\n":                  "t:2: got class 2, but the discipline has classes 0 to 1",
		head + "0,1500,-1\n":                 `t:2: class: got "-1", want a whole number from 0`,
		head + "\n0,0,0\n":                   `t:3: length: got "0", want a whole number from 1`,
		head + "0,64.5,0\n":                  `t:2: length: got "64.5"`,
		head + "0,99999999999999999999,0\n":  `t:2: length: got "99999999999999999999"`,
		head + "0,,0\n":                      "t:2: length: the cell is empty",
		head + "0,1,500,0\n":                 "t:2: got 4 cells, but the header has 3",
		head + "-5,64,0\n":                   `t:2: time: got "-5"`,
		head + "1e30,64,0\n":                 `t:2: time: got "1e30"`,
		head + "NaN,64,0\n":                  `t:2: time: got "NaN", want a number`,
		head + "\x1b[2J,64,0\n":              `t:2: time: got "\x1b[2J"`,
		head + "9,64,0\n8,64,0\n":            "t:3: the time 8 ns is before the 9 ns of the row above",
		head + "0,1.500,0\n":                 "t:2: length: \"1.500\" could have a decimal mark or a thousands separator",
		"time_us;length\n2,312;64\n":         "t:2: time: \"2,312\" could have a decimal mark",
		head + "0,64,0\n1,64,\"0\n2,64,0\n":  "t:3: a quotation mark is never closed",
		head + strings.Repeat("1", 2<<20):    "t:2: the row is longer than 1 MiB",
		"\x7fELF\x02\x01\x01\x00\x00\x00abc": "t: this is a binary file",
		"PK\x03\x04":                         "t: this is a zip archive or a workbook",
		gzipped(t, clean)[:40]:               "the file is cut short",

		"time_ns,length,x\n0,64,\"a\nb\"\n1,x,\n": "t:4: length",
	} {
		if _, _, err := read(content, trace.Options{Classes: 2}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.50q: got the error %v, want %s", content, err, want)
		}
	}
}

func TestCSVWarnings(t *testing.T) {
	for content, want := range map[string]string{
		"time_ns,length,colour\n0,64,0\n":                  "no column is called class",
		"time_ns,length\n1.23457E+11,64\n1.23458E+11,64\n": "looks rounded by a spreadsheet",
	} {
		if _, got, err := read(content, trace.Options{Classes: 2}); err != nil || len(got) != 1 || !strings.Contains(got[0], want) {
			t.Errorf("%q: got %q, %v; want one warning with %q", content, got, err, want)
		}
	}
}

func TestIgnoredClassesAreKept(t *testing.T) {
	got, _, err := read("time_ns,length,class\n1700000000000000001,64,900\n", trace.Options{})
	if want := []trace.Packet{{Time: 1700000000000000001, Length: 64, Class: 900}}; err != nil || !slices.Equal(got, want) {
		t.Errorf("got %v, %v; want %v", got, err, want)
	}
}

func TestAFailedReadGivesNoPartialRow(t *testing.T) {
	failure := errors.New("the disk failed")
	f, err := trace.NewReader(io.MultiReader(strings.NewReader(clean+"5000000,15"), iotest.ErrReader(failure)), "t", trace.Options{})
	must(t, err)
	if got, err := trace.ReadAll(f); len(got) != 2 || !errors.Is(err, failure) {
		t.Errorf("got %v, %v; want two packets and the failure", got, err)
	}
}

func TestOpenNamesThePath(t *testing.T) {
	dir := t.TempDir()
	for path, want := range map[string]string{dir: "is a directory", filepath.Join(dir, "x"): "no such file or directory"} {
		if _, err := trace.Open(path, trace.Options{}); err == nil || err.Error() != "cannot read "+path+": "+want {
			t.Errorf("got the error %v, want %s", err, want)
		}
	}
}

// FuzzCSV checks that whatever is read is valid, survives being written and read again,
// and that an error names the file.
func FuzzCSV(f *testing.F) {
	for _, content := range savedForms(f) {
		f.Add(content)
	}
	fuzzReader(f)
}

// fuzzReader checks that any file gives valid packets, and errors that name it.
func fuzzReader(f *testing.F) {
	f.Fuzz(func(t *testing.T, content string) {
		packets, _, err := read(content, trace.Options{Classes: 4})
		if err != nil && !strings.Contains(err.Error(), "t:") && !strings.Contains(err.Error(), "t's") {
			t.Errorf("the error doesn't name the file: %v", err)
		}
		var previous int64
		for _, p := range packets {
			if p.Time < previous || p.Length < 1 || p.Length > trace.MaxLength || p.Class < 0 || p.Class > 3 {
				t.Fatalf("got %+v after the time %d", p, previous)
			}
			previous = p.Time
		}
		var saved strings.Builder
		must(t, trace.Copy(trace.NewCSVWriter(&saved), trace.FromSlice(packets)))
		again, _, err := read(saved.String(), trace.Options{Classes: 4})
		must(t, err)
		if diff := cmp.Diff(packets, again); diff != "" {
			t.Errorf("after a round trip:\n%s", diff)
		}
	})
}

func BenchmarkRead(b *testing.B) {
	packets := make([]trace.Packet, 100_000)
	for i := range packets {
		packets[i] = trace.Packet{Time: int64(i) * 61_234, Length: 64 + i%1400, Class: i % 2}
	}
	var csv strings.Builder
	must(b, trace.Copy(trace.NewCSVWriter(&csv), trace.FromSlice(packets)))
	for name, content := range map[string]string{"csv": csv.String(), "pcap": asPcap(b, packets, nil)} {
		b.Run(name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				f, err := trace.NewReader(strings.NewReader(content), "t", trace.Options{})
				must(b, err)
				must(b, trace.Each(f, func(trace.Packet) error { return nil }))
			}
			b.ReportMetric(float64(b.Elapsed())/float64(b.N*len(packets)), "ns/packet")
		})
	}
}
