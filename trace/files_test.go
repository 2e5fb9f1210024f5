package trace_test

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/klauspost/compress/zstd"
	"github.com/pierrec/lz4/v4"
	"github.com/ulikunitz/xz"

	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/trace"
)

// brief writes each packet as time/length/class.
func brief(packets []trace.Packet) string {
	var texts []string
	for _, p := range packets {
		texts = append(texts, fmt.Sprintf("%d/%d/%d", p.Time, p.Length, p.Class))
	}
	return strings.Join(texts, " ")
}

// reading is what a file should give with four classes: packets and perhaps a warning, or an error.
type reading struct{ packets, warning, err string }

func (want reading) check(t *testing.T, name, content string) {
	t.Helper()
	packets, warnings, err := read(content, trace.Options{Classes: 4})
	if want.err != "" {
		if err == nil || !strings.Contains(err.Error(), want.err) {
			t.Errorf("%.70q: got the error %v, want %s", name, err, want.err)
		}
	} else if all := strings.Join(warnings, "\n"); err != nil || brief(packets) != want.packets || (all == "") != (want.warning == "") || !strings.Contains(all, want.warning) {
		t.Errorf("%.70q: got %s, %q, %v; want %+v", name, brief(packets), warnings, err, want)
	}
}

func TestOddFiles(t *testing.T) {
	for name, want := range map[string]reading{
		"micro-cp1252.csv":      {packets: "0/1500/1 40000/64/0 1000000/64/0"},
		"hash-header.txt":       {packets: "0/1500/1 4000/1500/1 240000/1500/2"},
		"spaced-unit.txt":       {packets: "0/1500/0 4000/64/1"},
		"decimal-comma.csv":     {packets: "250000/64/0 750000/64/0 1250000/64/0 1500000/64/0"},
		"three-decimals.csv":    {packets: "0/1500/1 200000/64/0 1240000/64/0"},
		"mpls-over-ppp.pcap":    {packets: "0/104/0 1000000/108/0 2000000/108/3"},
		"wifi-short-snap.pcap":  {packets: "0/343/0 1000000/343/0"},
		"llc-snap.pcap":         {packets: "0/114/0 1000000/122/0"},
		"whole-seconds.pcapng":  {packets: "0/114/0 2000000000/114/3"},
		"caplen-over-len.pcap":  {packets: "0/114/0 1000000/110/0 2000000/114/3"},
		"version-1.2.pcapng":    {packets: "0/114/0 1000000/114/3"},
		"wireshark-export.csv":  {packets: "0/114/3 1000000/1514/3", warning: "no column of DSCP"},
		"comment-as-header.csv": {packets: "0/64/0 8000/64/1"},
		"one-late-stamp.pcap": {
			packets: "0/114/3" + strings.Repeat(" 3600000000000/114/3", 4),
			warning: "The largest step is 3599.998 s, at packet 3; `reordercap",
		},
	} {
		content, err := os.ReadFile(filepath.Join("testdata", name))
		must(t, err)
		want.check(t, name, string(content))
	}
}

func TestHeadings(t *testing.T) {
	for _, header := range []string{
		"Time (\xb5s),length", "time_\xe6s,length", "time_\x83\xcas,length", "time_Âµs,length", "time_μs,length", "time（㎲）,length",
		"Time\xa0[usec],Length\xa0(bytes)", "timestamp_us,len", "Time in microseconds,Packet length",
		"#time_us,length", "% time_us,length", "# fields: time_us,length", "Trace of time_ms and length\nfrom Monday\ntime_us,length",
		"# time_us,length\n# made from time_ms and length", "time_us,length\n# was time_ms,length",
	} {
		reading{packets: "4000/64/3"}.check(t, header, header+"\n4,64\n")
	}
	for content, want := range map[string]reading{
		"time (us) length [in bytes] class\n4 64 1\n":            {packets: "4000/64/1"},
		"time us length class\n4 64 1\n":                         {packets: "4000/64/1"},
		"#\ttime_us\tlength\n4\t64\n#\ttime_us\tlength\n5\t64\n": {packets: "4000/64/3 5000/64/3"},
		"#\ttime_us\tlength\tclass\n1\t4\t64\t1\n":               {packets: "4000/64/1"},
		"| time_us | length |\n|---|--:|\n| 4 | 64 |\n":          {packets: "4000/64/3"},
		"time_us length class note\n4 64 1\n":                    {packets: "4000/64/1"},
		"time_us length sent by class\n4 64 2 1\n":               {err: "t:2: got 4 cells, but the header has 5, and spaces don't show"},
		"# time_us length\n4 64 1\n":                             {err: "t:2: got 3 cells, but the header has 2"},
		"time_?s,length\n4,64\n":                                 {err: "lost to the file's encoding"},
		"time_\uFFFDs,length\n4,64\n":                            {err: "lost to the file's encoding"},
		"time_\x99s,length\n4,64\n":                              {err: "want a header such as"},
		"Times,length\n4,64\n":                                   {err: "has no unit"},
		"time_us,length\nµs,[bytes]\n4 us,64B\n５,64\n":           {packets: "4000/64/3 5000/64/3"},
		"time_us,length\n4 ms,64\n":                              {err: `t:2: time: got "4 ms"`},
		"n,time_us,length,class\nsum,4,64,1\nTotal,4,64,1\n\n":   {packets: "4000/64/1", warning: "t:3: the last row is labelled"},
		"time_us,length\nms,bytes\n4,64\n":                       {err: `t:2: time: got "ms"`},
	} {
		want.check(t, content, content)
	}
}

func TestDecimalMarkIsDecidedOnce(t *testing.T) {
	for content, want := range map[string]reading{
		"time_us;length\n1,250;64\n\n# later\n2,5;64\n":          {packets: "1250/64/3 2500/64/3"},
		"time_us;length\n1,250;64\n1,000,000;64\n":               {packets: "1250000/64/3 1000000000/64/3"},
		"time_us\tlength\n1.250\t64\n2.000,5\t64\n":              {packets: "1250000/64/3 2000500/64/3"},
		"time_us;length\n900;64\n1.250;64\n":                     {packets: "900000/64/3 1250000/64/3"},
		"time_us;length\n1,250;1.500\n":                          {packets: "1250/1500/3"},
		"time_us,length\n1.250,64\n2.125,64\n":                   {packets: "1250/64/3 2125/64/3"},
		"time_us,length,\n\"1,250\",64,\"a\nb\"\n\"2,5\",x,\n":   {err: `t:4: length: got "x"`},
		"time_us,length\n\"1,250\",64\n\"2,125\",64\n":           {err: "t:2: time: \"1,250\" could have a decimal mark"},
		"time_us;length\n0,5;64\n1,250;64\n2.5;64\n":             {err: "t:4: time: got \"2.5\", but from line 2 on the column's decimal mark is ','"},
		"time_us,length\n1.250,64\n2.125,64\n3,64,1\n4.5,64\n\n": {err: "t:4: got 3 cells"},
	} {
		want.check(t, content, content)
	}
}

func TestExports(t *testing.T) {
	const list = `"No.","Time","Protocol","Length","DSCP"` + "\n"
	for content, want := range map[string]reading{
		list + `"7","2024-05-31 23:59:59.75","UDP","60","Expedited Forwarding"` + "\n" + `"9","2024-06-01 00:00:00,25","ARP","42",""`: {packets: "0/60/0 500000000/42/3"},
		list + `"7","5.5","UDP","60","AF11"` + "\n" + `"9","5.25","UDP","42","EF PHB"`:                                                {packets: "0/60/3 0/42/0", warning: "step is 0.25 s"},
		list + `"7","*REF*","UDP","60",""`:                                           {err: `t:2: time: got "*REF*"`},
		"frame.time_delta\tframe.len\tip.dsfield\n0.0\t60\t0xb9,0x00\n1.5\t60\t\n":   {packets: "0/60/0 1500000000/60/3", warning: "export both"},
		"frame.time_epoch,frame.len,ip.dsfield.dscp,ipv6.tclass.dscp\n9.5,60,46,0\n": {packets: "0/60/0", warning: "which is outermost"},
		"frame.time_epoch,frame.len,ip.dsfield.dscp\n9.5,60,64\n":                    {err: "want a number from 0 to 63"},
	} {
		want.check(t, content, content)
	}
}

var (
	rank      = ir.PacketInput{Decl: ir.Decl{Name: "rank"}, Slot: ir.FirstOwn, Range: ir.Unsigned(16), Source: ir.FromPayload, From: 1, To: 3}
	urgent    = ir.PacketInput{Decl: ir.Decl{Name: "urgent"}, Slot: ir.FirstOwn + 1, Range: ir.BoolRange, Unit: ir.Bool, Source: ir.FromSideband}
	allInputs = append(ir.HeaderInputs(), rank, urgent)
)

func TestColumnsOfInputs(t *testing.T) {
	const head = "time_ns,length,Flow,ECN,rank,urgent\n"
	got, warnings, err := read(head+"0,64,0xffffffff,3,65535,TRUE\n1,64,,,,\n", trace.Options{Classes: 2, Inputs: allInputs})
	if want := (ir.Fields{3, 0, 1<<32 - 1, 65535, 1}); err != nil || len(warnings) > 0 || got[0].Fields != want || got[1].Fields != (ir.Fields{}) {
		t.Errorf("got %v, %q, %v", got, warnings, err)
	}
	for row, want := range map[string]string{
		"0,64,4294967296,0,0,0":  `t:2: flow: got "4294967296", want a whole number from 0 to 4294967295`,
		"0,64,web,0,0,0":         `t:2: flow: got "web"`,
		"0,64,3.12346E+09,0,0,0": "t:2: flow: \"3.12346E+09\" looks rounded",
		"0,64,0,4,0,0":           "t:2: ecn: ",
		"0,64,0,0,65536,0":       "t:2: rank: ",
		"0,64,0,0,0,2":           "t:2: urgent: ",
	} {
		if _, _, err := read(head+row, trace.Options{Inputs: allInputs}); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%s: got the error %v, want %s", row, err, want)
		}
		if got, _, err := read(head+row, trace.Options{}); err != nil || brief(got) != "0/64/0" {
			t.Errorf("%s, with no inputs: got %v, %v", row, got, err)
		}
	}
	if _, warnings, _ := read("time_ns,length,flow_id\n", trace.Options{Inputs: ir.HeaderInputs()}); len(warnings) != 1 || !strings.Contains(warnings[0], "no column is called flow") {
		t.Errorf("got the warnings %q", warnings)
	}
}

func TestWritersKeepFields(t *testing.T) {
	want := []trace.Packet{{Length: 64, Fields: ir.Fields{1, 46, 0, 65535}}, {Time: 7, Length: 45, Class: 1, Fields: ir.Fields{2, 9, 1<<32 - 1, 258}}}
	inputs := allInputs[:4]
	var csv, pcap strings.Builder
	must(t, trace.Copy(trace.NewCSVWriterFor(&csv, inputs), trace.FromSlice(want)))
	w, err := trace.NewPcapWriterFor(&pcap, nil, inputs)
	must(t, err)
	must(t, trace.Copy(w, trace.FromSlice(want)))
	for _, content := range []string{csv.String(), pcap.String()} {
		if got, warnings, err := read(content, trace.Options{Inputs: inputs}); err != nil || len(warnings) > 0 || !slices.Equal(got, want) {
			t.Errorf("got %v, %q, %v; want %v", got, warnings, err, want)
		}
	}
	short, misclassed := want[1], want[0]
	short.Length, misclassed.Class = 44, 1
	_, err = trace.NewPcapWriterFor(io.Discard, nil, allInputs)
	for want, err := range map[string]error{"can't carry rank = 258": w.Write(short), "46 in its class 1": w.Write(misclassed), "can't carry urgent": err} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got the error %v, want %s", err, want)
		}
	}
}

func compressed(t *testing.T, format, content string) string {
	var b bytes.Buffer
	var w io.WriteCloser
	var err error
	switch format {
	case "gzip":
		return gzipped(t, content)
	case "zstd":
		w, err = zstd.NewWriter(&b)
	case "xz":
		w, err = xz.NewWriter(&b)
	case "lz4":
		w = lz4.NewWriter(&b)
	}
	must(t, err)
	_, err = io.WriteString(w, content)
	must(t, errors.Join(err, w.Close()))
	return b.String()
}

func TestCompression(t *testing.T) {
	want := reading{packets: "0/1500/1 4000000/64/0"}
	for _, format := range []string{"gzip", "zstd", "xz", "lz4"} {
		once := compressed(t, format, clean)
		want.check(t, format, once)
		want.check(t, format+" in two parts", compressed(t, format, clean[:25])+compressed(t, format, clean[25:]))
		want.check(t, format+" in gzip", gzipped(t, once))
		reading{err: "compressed more than 2 times"}.check(t, format, gzipped(t, gzipped(t, once)))
		for cut := 8; cut < len(once); cut++ {
			// A format may not miss its last few bytes, but no row may go missing unnoticed.
			if got, _, err := read(once[:cut], trace.Options{}); err == nil && brief(got) != want.packets {
				t.Errorf("%s cut to %d of %d bytes: got %s and no error", format, cut, len(once), brief(got))
			}
		}
	}
	want.check(t, "bzip2", string(unhex(t, "425a68393141592653591e6bca15000014db801010000467000000aae70c002000314c269a034c4229e0a7ea9e821e22d3a7664deba8307e18628785dfe9295652f627e157be0bb9229c28480f35e50a80")))
	reading{err: "unpacking zstd: window size exceeded"}.check(t, "a window of 256 MiB", string(unhex(t, "28b52ffd 00 90 090000 41")))
}

func TestACancelledContextEndsReading(t *testing.T) {
	// A file that is nearly all blank lines holds no packet at which a loop could stop.
	path := filepath.Join(t.TempDir(), "blank.csv.gz")
	must(t, os.WriteFile(path, []byte(gzipped(t, clean+strings.Repeat("\n", 1<<20))), 0o644))
	ctx, cancel := context.WithCancel(t.Context())
	f, err := trace.OpenContext(ctx, path, trace.Options{})
	must(t, err)
	defer f.Close()
	cancel()
	if _, err := trace.ReadAll(f); !errors.Is(err, context.Canceled) {
		t.Errorf("got the error %v", err)
	}

	// Nothing is ever written to this standard input.
	r, w, err := os.Pipe()
	must(t, err)
	defer w.Close()
	defer func(stdin *os.File) { os.Stdin = stdin }(os.Stdin)
	os.Stdin = r
	ctx, cancel = context.WithTimeout(t.Context(), 10*time.Millisecond)
	defer cancel()
	if _, err := trace.OpenContext(ctx, "-", trace.Options{}); !errors.Is(err, context.DeadlineExceeded) {
		t.Errorf("from a silent pipe, got the error %v", err)
	}
}
