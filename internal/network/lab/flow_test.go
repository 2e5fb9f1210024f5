package lab

import "testing"

func TestGoodputIsReadFromOldAndNewIperf(t *testing.T) {
	const sum = `"sum": {"bits_per_second": 4e6, "lost_percent": 25}`
	for _, c := range []struct {
		kind, end string
		goodput   float64 // 0 for an error
	}{
		{UDP, sum, 3e6},
		{UDP, sum + `, "sum_received": {"bits_per_second": 2.9e6}`, 2.9e6},
		{TCP, `"sum_received": {"bits_per_second": 5e6}`, 5e6},
		{TCP, sum, 0},
		{UDP, "", 0},
	} {
		if m := readMeasured(c.kind, `{"end": {`+c.end+`}}`); m.goodput != c.goodput || (m.Error != "") != (c.goodput == 0) {
			t.Errorf("%s with {%s}: got %+v, want the goodput %g", c.kind, c.end, m, c.goodput)
		}
	}
}
