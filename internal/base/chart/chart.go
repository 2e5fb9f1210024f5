// Package chart draws the plots of reports and of the docs as SVG, in one style, on
// gonum/plot.
package chart

import (
	"bytes"
	"fmt"
	"image/color"
	"math"
	"regexp"
	"strconv"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/vgsvg"
)

// Chart is a plot of some series against two axes.
type Chart struct {
	Title  string // may be empty
	X, Y   Axis
	Series []Series
	// Legend is how many points of width to give the series' names. With 0 there is none.
	Legend float64
	// Width and Height are in points, without the legend.
	Width, Height float64
}

// Axis says how one coordinate is shown. Points that a logarithmic axis can't show are left out.
type Axis struct {
	Label string // with the unit
	Log   bool
	Tight bool     // a linear axis starts at its least value, and not at 0
	Names []string // if not nil, the axis has one named place for each, from 0
}

// Style is how a series is drawn.
type Style int

// The styles.
const (
	Line   Style = iota
	Dashed       // for a model or a limit
	Steps        // each value holds up to the next point
	Marks        // for measurements beside a model
	Joined       // marks on a line
	Bars         // side by side, with one point for each name of the X axis
)

// Series is one set of points. Those with a coordinate that isn't finite are left out.
type Series struct {
	Name   string
	Style  Style
	Colour int     // an index for Colour; a negative one is grey
	Width  float64 // of its line, in points; 0 is the usual
	X, Y   []float64
	// Margin, if not nil, gives each point a bar that reaches so far above and below it.
	Margin []float64
}

// Add appends a point.
func (s *Series) Add(x, y float64) { s.X, s.Y = append(s.X, x), append(s.Y, y) }

// The palette of Okabe and Ito, which the colour-blind can tell apart, and two more.
var palette = []uint32{0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x000000, 0x999933, 0x882255}

// Colour returns the i-th colour of the palette, as #rrggbb.
func Colour(i int) string { return fmt.Sprintf("#%06x", palette[i%len(palette)]) }

func (s Series) colour() color.Color {
	if s.Colour < 0 {
		return color.Gray{Y: 0x60}
	}
	rgb := palette[s.Colour%len(palette)]
	return color.RGBA{R: uint8(rgb >> 16), G: uint8(rgb >> 8), B: uint8(rgb), A: 0xff}
}

var face = font.Font{Typeface: "Liberation", Variant: "Sans", Size: 10}

// SVG draws the chart as one svg element, on white.
func (c Chart) SVG() ([]byte, error) {
	p, legend := plot.New(), plot.NewLegend()
	legend.TextStyle.Font, legend.Top, legend.Left, legend.Padding = face, true, true, 3
	p.Title.Text, p.Title.TextStyle.Font, p.Title.Padding = c.Title, face, 6
	grid := plotter.NewGrid()
	grid.Horizontal.Color, grid.Vertical.Color = color.Gray{Y: 0xe4}, color.Gray{Y: 0xe4}
	p.Add(grid)
	for i, s := range c.Series {
		thumbs, err := c.add(p, i, s)
		if err != nil {
			return nil, fmt.Errorf("plotting %s: %w", c.Y.Label, err)
		}
		if s.Name != "" && len(thumbs) > 0 {
			legend.Add(s.Name, thumbs...)
		}
	}
	c.X.apply(&p.X)
	c.Y.apply(&p.Y)
	if !c.Y.Log {
		p.Y.Max += (p.Y.Max - p.Y.Min) / 30
	}
	canvas := vgsvg.New(vg.Length(c.Width+c.Legend), vg.Length(c.Height))
	whole := draw.New(canvas)
	whole.SetColor(color.White)
	whole.Fill(whole.Path())
	p.Draw(draw.Crop(whole, 4, -vg.Length(c.Legend)-10, 4, -6))
	if c.Legend > 0 {
		legend.Draw(draw.Crop(whole, vg.Length(c.Width), 0, 0, -6))
	}
	var svg bytes.Buffer
	if _, err := canvas.WriteTo(&svg); err != nil {
		return nil, err
	}
	return tidy(svg.Bytes()), nil
}

var longFraction = regexp.MustCompile(`([ML,]-?\d+\.\d)\d+`)

// tidy drops the XML prologue and needless digits, and names fonts that every reader has.
func tidy(svg []byte) []byte {
	svg = svg[bytes.Index(svg, []byte("<svg")):]
	svg = bytes.ReplaceAll(svg, []byte("font-family:Liberation Sans"), []byte("font-family:Liberation Sans,Arial,Helvetica,sans-serif"))
	lines := bytes.SplitAfter(svg, []byte("\n"))
	for i, line := range lines {
		if bytes.HasPrefix(line, []byte("<path")) {
			lines[i] = longFraction.ReplaceAll(line, []byte("$1"))
		}
	}
	return bytes.Join(lines, nil)
}

// add draws the i-th series, and returns what stands for it in a legend.
func (c Chart) add(p *plot.Plot, i int, s Series) ([]plot.Thumbnailer, error) {
	if s.Style == Bars {
		width := vg.Length(min(0.6*c.Width/float64(len(c.X.Names)*len(c.Series)), 24))
		bars, err := plotter.NewBarChart(plotter.Values(s.Y), width)
		if err != nil {
			return nil, err
		}
		bars.Color, bars.LineStyle.Width, bars.Offset = s.colour(), 0, width*vg.Length(2*i+1-len(c.Series))/2
		p.Add(bars)
		return []plot.Thumbnailer{bars}, nil
	}
	var points plotter.XYs
	for j := range s.X {
		if c.X.shows(s.X[j]) && c.Y.shows(s.Y[j]) {
			points = append(points, plotter.XY{X: s.X[j], Y: s.Y[j]})
		}
	}
	if len(points) == 0 {
		return nil, nil
	}
	line, marks, err := plotter.NewLinePoints(points)
	if err != nil {
		return nil, err
	}
	line.Color, line.Width = s.colour(), 1.3
	marks.Color, marks.Shape, marks.Radius = s.colour(), draw.CircleGlyph{}, 2.5
	if s.Width > 0 {
		line.Width = vg.Length(s.Width)
	}
	if err := c.addMargins(p, s); err != nil {
		return nil, err
	}
	switch s.Style {
	case Marks:
		p.Add(marks)
		return []plot.Thumbnailer{marks}, nil
	case Joined:
		p.Add(line, marks)
		return []plot.Thumbnailer{line, marks}, nil
	case Dashed:
		line.Dashes = []vg.Length{4, 3}
	case Steps:
		line.StepStyle = plotter.PostStep
	}
	p.Add(line)
	return []plot.Thumbnailer{line}, nil
}

// addMargins draws a series' bars. One that would leave a logarithmic axis starts at its point.
func (c Chart) addMargins(p *plot.Plot, s Series) error {
	for i, margin := range s.Margin {
		low, high := s.Y[i]-margin, s.Y[i]+margin
		if !c.Y.shows(low) {
			low = s.Y[i]
		}
		if margin > 0 && c.X.shows(s.X[i]) && c.Y.shows(low) && c.Y.shows(high) {
			bar, err := plotter.NewLine(plotter.XYs{{X: s.X[i], Y: low}, {X: s.X[i], Y: high}})
			if err != nil {
				return err
			}
			bar.Color, bar.Width = s.colour(), 0.8
			p.Add(bar)
		}
	}
	return nil
}

func (a Axis) shows(v float64) bool { return !math.IsNaN(v) && !math.IsInf(v, 0) && (v > 0 || !a.Log) }

// apply styles an axis that already has its data's range.
func (a Axis) apply(axis *plot.Axis) {
	axis.Label.Text, axis.Label.TextStyle.Font, axis.Label.Padding = a.Label, face, 4
	axis.Tick.Label.Font = font.From(face, 9)
	if axis.Min > axis.Max { // there is no data
		axis.Min, axis.Max = 1, 1
	}
	switch {
	case a.Names != nil:
		ticks := make(plot.ConstantTicks, len(a.Names))
		for i, name := range a.Names {
			ticks[i] = plot.Tick{Value: float64(i), Label: name}
		}
		axis.Tick.Marker, axis.Min, axis.Max = ticks, -0.5, float64(len(a.Names))-0.5
	case a.Log:
		axis.Min, axis.Max = math.Pow(10, math.Floor(math.Log10(axis.Min))), axis.Max*1.15
		axis.Max = max(axis.Max, axis.Min*10)
		axis.Scale, axis.Tick.Marker = plot.LogScale{}, plot.TickerFunc(decades)
	default:
		if !a.Tight {
			axis.Min = min(axis.Min, 0)
		}
		if axis.Max <= axis.Min {
			axis.Max = axis.Min + 1
		}
		axis.Tick.Marker = plot.TickerFunc(roundSteps)
	}
}

func tick(value float64) plot.Tick {
	return plot.Tick{Value: value, Label: strconv.FormatFloat(value, 'g', 6, 64)}
}

// roundSteps marks the multiples of 1, 2 or 5 times a power of ten.
func roundSteps(least, most float64) (ticks []plot.Tick) {
	step := math.Pow10(int(math.Floor(math.Log10((most - least) / 6))))
	for _, factor := range []float64{2, 2.5, 2} {
		if (most-least)/step > 6.5 {
			step *= factor
		}
	}
	for i := math.Ceil(least / step); i*step <= most; i++ {
		ticks = append(ticks, tick(float64(int(i))*step))
	}
	return ticks
}

// decades marks the powers of ten, and 2 and 5 times them if there are few.
func decades(least, most float64) (ticks []plot.Tick) {
	factors := []float64{1}
	if most/least < 300 {
		factors = []float64{1, 2, 5}
	}
	for power := int(math.Round(math.Log10(least))); math.Pow10(power) <= most; power++ {
		for _, factor := range factors {
			if value := max(factor*math.Pow10(power), least); value <= most {
				ticks = append(ticks, tick(value))
			}
		}
	}
	return ticks
}
