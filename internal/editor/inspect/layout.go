package inspect

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"
)

// The measures of the diagram, in pixels. Its text is monospaced, so a width is a number of characters.
const (
	characterWidth = 7
	lineHeight     = 14
	padding        = 7
	rowGap         = 12
	columnGap      = 44
	headingHeight  = 28
	maxTitleLines  = 6
)

var columnCharacters = [columns]int{arrivals: 12, arriveTests: 22, state: 18, serveTests: 22, departures: 12}

// box is where a block is drawn.
type box struct {
	X, Y, W, H int
	Labels     []label
}

type label struct {
	Text, Class string
	X, Y        int
}

// wrap breaks text at spaces, and a word that is longer than a line after a dot or an underscore if it can.
func wrap(text string, width int) (lines []string) {
	for _, word := range strings.Fields(text) {
		if last := len(lines) - 1; last >= 0 && utf8.RuneCountInString(lines[last]+word) < width {
			lines[last] += " " + word
			continue
		}
		for letters := []rune(word); len(letters) > 0; {
			part := string(letters[:min(len(letters), width)])
			if cut := strings.LastIndexAny(part, "._("); len(letters) > width && cut >= 0 {
				part = part[:cut+1]
			}
			lines, letters = append(lines, part), letters[utf8.RuneCountInString(part):]
		}
	}
	if len(lines) > maxTitleLines {
		lines = append(lines[:maxTitleLines-1], "…")
	}
	return lines
}

func (b *block) place(x, y int) {
	characters := columnCharacters[b.column]
	b.box = box{X: x, Y: y, W: characters*characterWidth + 2*padding, H: padding}
	for _, part := range []label{{Text: b.Title, Class: "title"}, {Text: b.Detail, Class: "detail"}} {
		for _, text := range wrap(part.Text, characters) {
			b.H += lineHeight
			b.Labels = append(b.Labels, label{text, part.Class, padding, b.H - 3})
		}
	}
	if b.H += padding; b.Kind == "queue" {
		b.H += lineHeight // for its row of slots
	}
}

// Headings names the columns.
func (d *diagram) Headings() (list []label) {
	x := 1
	for column, text := range [columns]string{"", "arrive compares", "state", "serve compares", ""} {
		if column == serveTests && d.prog.Timers != nil {
			text = "serve, timers compare"
		}
		list = append(list, label{Text: text, X: x, Y: lineHeight})
		x += columnCharacters[column]*characterWidth + 2*padding + columnGap
	}
	return list
}

// layOut stacks each column. The packets' way runs along the top, so comparators start below the queues of packets.
func (d *diagram) layOut() {
	onTop := func(b *block) bool {
		return b.Kind == "packet" || b.Kind == "queue" && slices.ContainsFunc(d.Edges, func(e *edge) bool { return e.Kind == "packet" && e.to == b })
	}
	headings, free := d.Headings(), [columns]int{}
	stack := func(blocks func(*block) bool, top int) {
		for _, b := range d.Blocks {
			if blocks(b) {
				b.place(headings[b.column].X, max(free[b.column], top))
				free[b.column] = b.Y + b.H + rowGap
				d.Width, d.Height = max(d.Width, b.X+b.W+1), max(d.Height, free[b.column])
			}
		}
	}
	stack(onTop, headingHeight)
	stack(func(b *block) bool { return b.Kind == "drop" && b.Origins != nil }, headingHeight)
	stack(func(b *block) bool { return b.W == 0 }, max(free[state], headingHeight)+rowGap)
	for _, e := range d.Edges {
		e.Curve = curve(e.from, e.to)
	}
}

// curve joins the facing sides of two boxes, or the right sides of two in one column.
func curve(from, to *block) string {
	const bend = columnGap * 2 / 3
	x1, x2, out, in := from.X+from.W, to.X, bend, -bend
	if from.column > to.column {
		x1, x2, out, in = from.X, to.X+to.W, -bend, bend
	} else if from.column == to.column {
		x2, in = x1, bend
	}
	// Edges that leave a box and those that reach it keep apart.
	y1, y2 := from.Y+from.H/2+4, to.Y+to.H/2-4
	if max(x2-x1, x1-x2) > 2*columnGap {
		out, in = (x2-x1)/2, (x1-x2)/2
	}
	return fmt.Sprintf("M%d %dC%d %d %d %d %d %d", x1, y1, x1+out, y1, x2+in, y2, x2, y2)
}
