package lab

import (
	"strings"
	"testing"
)

func TestASlowSwitchIsNamedFirst(t *testing.T) {
	for want, result := range map[string]Result{
		"":                         {MeanLate: 0.3, MedianProbe: 0.5, Lost: map[string]int64{"before_pipeline": 1}},
		"no discipline took 236.0": {MeanLate: 0.3, MedianProbe: 236},
		"frames left 9.0 ms late":  {MeanLate: 9},
		"lost 5.0% of the frames":  {Lost: map[string]int64{"before_pipeline": 30, "store_full": 20}},
	} {
		result.judgeSwitch(1000)
		var text strings.Builder
		if err := result.Write(&text); err != nil {
			t.Fatal(err)
		}
		first, _, _ := strings.Cut(text.String(), "\n")
		if result.KeptUp != (want == "") || result.KeptUp == strings.HasPrefix(first, "the switch, not") || !strings.Contains(first, want) {
			t.Errorf("got the first line %q, want %q", first, want)
		}
	}
}
