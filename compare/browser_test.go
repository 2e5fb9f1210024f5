package compare_test

import (
	"bytes"
	"testing"

	"github.com/qdc/qdc/compare"
	"github.com/qdc/qdc/internal/testkit/browser"
	"github.com/qdc/qdc/internal/testkit/testenv"
	"github.com/qdc/qdc/trace"
)

func TestTheReportInABrowser(t *testing.T) {
	entries := load("rate=20Mbit/s", "fifo", "dsf", "rolling_priority")
	entries[2].Label = `<img src=x onerror=alert(1)></script>`
	capture := must(trace.Open(testenv.Path(t, "testvectors/demo.pcap"), compare.TraceOptions(entries)))
	defer capture.Close()
	var page bytes.Buffer
	must(0, must(compare.Run(t.Context(), capture, entries, compare.Options{Trace: "demo.pcap"})).WriteHTML(&page))
	browser.Drive(t, page.Bytes(), "testdata/report.py")
}
