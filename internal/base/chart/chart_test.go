package chart

import (
	"encoding/xml"
	"math"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/plot"
)

// Empty, flat and unplottable series must still give a picture, with text kept as text.
func TestAwkwardDataGivesValidSVG(t *testing.T) {
	for _, values := range [][]float64{nil, {0}, {5}, {0, 0}, {-1, math.NaN(), math.Inf(1), 3}} {
		for _, log := range []bool{false, true} {
			svg, err := Chart{
				X: Axis{Label: "Delay (ms)", Log: log}, Y: Axis{Label: "<b> & more", Log: log}, Width: 200, Height: 100, Legend: 50,
				Series: []Series{{Name: "</text>", Style: Joined, X: values, Y: values, Margin: values}},
			}.SVG()
			var picture struct {
				Texts []string `xml:"g>text"`
			}
			if err == nil {
				err = xml.Unmarshal(svg, &picture)
			}
			if err != nil || !slices.Contains(picture.Texts, "Delay (ms)") || strings.Contains(string(svg), "NaN") || strings.Contains(string(svg), "<b>") {
				t.Errorf("%v, log %t: got %v and\n%s", values, log, err, svg)
			}
		}
	}
}

func TestTicks(t *testing.T) {
	for want, ticks := range map[string][]plot.Tick{
		"0 20 40 60 80 100":   roundSteps(0, 103),
		"0 0.1 0.2 0.3":       roundSteps(0, 0.35),
		"-1 0 1 2 3":          roundSteps(-1.5, 3),
		"0.1 0.2 0.5 1 2":     decades(0.1, 3),
		"0.001 0.01 0.1 1 10": decades(0.001, 20),
	} {
		var got []string
		for _, tick := range ticks {
			got = append(got, tick.Label)
		}
		if strings.Join(got, " ") != want {
			t.Errorf("got the ticks %q, want %s", got, want)
		}
	}
}
