package main

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/stat"
	"gonum.org/v1/gonum/stat/distuv"

	"github.com/qdc/qdc/internal/base/chart"
)

// estimate is a figure's value in each of some independent runs. It prints as its mean and its 95%
// confidence interval: %.2f gives "1.23 ± 0.04".
type estimate []float64

// measure takes one figure from each run.
func measure[T any](runs []T, figure func(T) float64) estimate { return column(runs, figure) }

func (e estimate) mean() float64 { return stat.Mean(e, nil) }

// margin is half the width of the 95% interval, by Student's t. A single value counts as exact.
func (e estimate) margin() float64 {
	if len(e) < 2 {
		return 0
	}
	n := float64(len(e))
	return distuv.StudentsT{Sigma: 1, Nu: n - 1}.Quantile(0.975) * stat.StdDev(e, nil) / math.Sqrt(n)
}

func (e estimate) Format(f fmt.State, verb rune) {
	format := fmt.FormatString(f, verb)
	_, _ = fmt.Fprintf(f, format, e.mean())
	if verb == 'g' {
		format = "%.2g"
	}
	if len(e) > 1 {
		_, _ = fmt.Fprintf(f, " ± "+strings.Replace(format, "+", "", 1), e.margin())
	}
}

// paired combines two figures run by run. Runs at the same index must share a seed. A single value
// is paired with every run.
func (e estimate) paired(other estimate, combine func(a, b float64) float64) estimate {
	if len(e) != len(other) && min(len(e), len(other)) != 1 {
		panic(fmt.Sprintf("%d runs can't be paired with %d", len(e), len(other)))
	}
	result := make(estimate, max(len(e), len(other)))
	for i := range result {
		result[i] = combine(e[i%len(e)], other[i%len(other)])
	}
	return result
}

func (e estimate) minus(other estimate) estimate {
	return e.paired(other, func(a, b float64) float64 { return a - b })
}

func (e estimate) over(other estimate) estimate {
	return e.paired(other, func(a, b float64) float64 { return a / b })
}

func (e estimate) times(factor float64) estimate {
	return measure(e, func(x float64) float64 { return x * factor })
}

// within holds if the whole interval lies between two bounds, and fails if none of it does.
func (e estimate) within(least, most float64) verdict {
	switch low, high := e.mean()-e.margin(), e.mean()+e.margin(); {
	case low >= least && high <= most:
		return yes
	case high >= least && low <= most:
		return unclear
	default:
		return no
	}
}

// above judges whether e exceeds another figure, by their differences run by run.
func (e estimate) above(other estimate) verdict {
	return e.minus(other).within(math.SmallestNonzeroFloat64, math.Inf(1))
}

// about judges whether e is within a factor of a positive value.
func (e estimate) about(value, factor float64) verdict { return e.within(value/factor, value*factor) }

// curve joins the means of some figures, with their intervals as bars.
func curve(name string, colour int, x []float64, y []estimate) chart.Series {
	return chart.Series{Name: name, Style: chart.Joined, Colour: colour, X: x, Y: column(y, estimate.mean), Margin: column(y, estimate.margin)}
}

// model draws a formula.
func model(name string, colour int, x []float64, formula func(float64) float64) chart.Series {
	return chart.Series{Name: name, Style: chart.Dashed, Colour: colour, X: x, Y: column(x, formula)}
}

// each applies f to some values.
func each[In, Out any](values []In, f func(In) Out) []Out {
	results := make([]Out, len(values))
	for i, v := range values {
		results[i] = f(v)
	}
	return results
}

// column takes a number from each of some values.
func column[T any](values []T, f func(T) float64) []float64 { return each(values, f) }

// list writes numbers or estimates in one format.
func list[T any](format string, values []T) string {
	return strings.Join(each(values, func(v T) string { return fmt.Sprintf(format, v) }), ", ")
}

// below reports whether each of a is less than its fellow in b.
func below(a, b []float64) bool {
	return slices.EqualFunc(a, b, func(x, y float64) bool { return x < y })
}

func (e estimate) atLeast(value float64) verdict { return e.within(value, math.Inf(1)) }

func (e estimate) atMost(value float64) verdict { return e.within(math.Inf(-1), value) }

// transpose turns each run's list of figures into an estimate of each figure.
func transpose(runs [][]float64) []estimate {
	figures := make([]estimate, len(runs[0]))
	for i := range figures {
		figures[i] = measure(runs, func(run []float64) float64 { return run[i] })
	}
	return figures
}

// everyOne judges each of some figures.
func everyOne(figures []estimate, judge func(estimate) verdict) verdict {
	return all(each(figures, judge)...)
}

// everywhere judges each of some figures against its fellow.
func everywhere[A, B any](figures []A, fellows []B, judge func(A, B) verdict) verdict {
	parts := make([]verdict, len(figures))
	for i := range parts {
		parts[i] = judge(figures[i], fellows[i])
	}
	return all(parts...)
}

// increasing judges whether each figure is above the one before.
func increasing(figures []estimate) verdict { return everywhere(figures[1:], figures, estimate.above) }

// decreasing judges whether each figure is below the one before.
func decreasing(figures []estimate) verdict {
	return everywhere(figures[:len(figures)-1], figures[1:], estimate.above)
}

// by returns a judge of whether a figure is within a factor of a value.
func by(factor float64) func(estimate, float64) verdict {
	return func(e estimate, value float64) verdict { return e.about(value, factor) }
}

// rising reports whether each value is above the one before.
func rising(values []float64) bool { return below(values[:len(values)-1], values[1:]) }

// greatest returns the figure with the greatest mean.
func greatest(figures []estimate) estimate {
	return slices.MaxFunc(figures, func(a, b estimate) int { return cmp.Compare(a.mean(), b.mean()) })
}
