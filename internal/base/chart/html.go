package chart

import (
	_ "embed"
	"encoding/json"
	"fmt"
	"html/template"
	"strconv"

	"github.com/qdc/qdc/internal/base/page"
)

var (
	//go:embed chart.css
	style string
	//go:embed chart.js
	script string
)

// Head is the head of a page that has charts, but for its title.
func Head() template.HTML { return page.Head(style, script) }

// brief is a number with no more digits than a reader can use.
type brief float64

func (b brief) MarshalJSON() ([]byte, error) {
	return strconv.AppendFloat(nil, float64(b), 'g', 7, 64), nil
}

// HTML returns the chart for a page that starts with Head. There it can be zoomed, and read by
// pointing. Where scripts don't run, it is the picture that SVG draws.
func (c Chart) HTML() (template.HTML, error) {
	type series struct {
		Name, Colour, Style string
		Width               float64
		X, Y                []brief
	}
	data := struct {
		X, Y   Axis
		Legend bool
		Series []series
	}{c.X, c.Y, c.Legend > 0, []series{}}
	for _, s := range c.Series {
		r, g, b, _ := s.colour().RGBA()
		shown := series{
			Name: s.Name, Colour: fmt.Sprintf("#%02x%02x%02x", r>>8, g>>8, b>>8), Width: s.Width,
			Style: map[Style]string{Line: "line", Dashed: "dashed", Steps: "steps", Marks: "marks", Joined: "joined", Bars: "bars"}[s.Style],
		}
		for i := range s.X {
			if c.X.shows(s.X[i]) && c.Y.shows(s.Y[i]) {
				shown.X, shown.Y = append(shown.X, brief(s.X[i])), append(shown.Y, brief(s.Y[i]))
			}
		}
		if len(shown.X) > 0 {
			data.Series = append(data.Series, shown)
		}
	}
	// Both encoders escape the names: JSON's writes < as \u003c, and the picture's as &lt;.
	text, err := json.Marshal(data)
	if err != nil {
		return "", err
	}
	picture, err := c.SVG()
	return template.HTML(fmt.Sprintf(`<div class="chart">%s<script type="application/json">%s</script></div>`, picture, text)), err
}
