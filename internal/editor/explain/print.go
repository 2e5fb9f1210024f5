package explain

import (
	"fmt"
	"io"
	"strings"
	"unicode"
	"unicode/utf8"
)

const pageWidth = 120

// Write prints the answer for a terminal.
func (a *Answer) Write(w io.Writer) error {
	var b strings.Builder
	b.WriteString(a.Summary + "\n")
	for i, run := range a.Runs {
		if a.LeftOut > 0 && i == maxRuns {
			fmt.Fprintf(&b, "\n… %d more runs …\n", a.LeftOut)
		}
		run.write(&b, a.Packet)
	}
	if a.LeftOut > 0 && len(a.Runs) <= maxRuns {
		fmt.Fprintf(&b, "\n… %d more runs …\n", a.LeftOut)
	}
	// The source's comments and messages must not command the terminal.
	_, err := io.WriteString(w, strings.Map(func(r rune) rune {
		if r != '\n' && r != '\t' && !unicode.IsGraphic(r) {
			return unicode.ReplacementChar
		}
		return r
	}, b.String()))
	return err
}

func (r *Run) write(b *strings.Builder, packet *Fate) {
	if len(r.Queues) == 0 {
		fmt.Fprintf(b, "\n%s. The queues are empty.\n", r.Title)
	} else {
		fmt.Fprintf(b, "\n%s. The queues hold:\n", r.Title)
	}
	for _, q := range r.Queues {
		q.write(b, packet)
	}
	b.WriteByte('\n')
	const builtIn = "built in"
	width := len(builtIn)
	for _, step := range r.Steps {
		width = max(width, utf8.RuneCountInString(step.Place))
	}
	for _, step := range r.Steps {
		if step.LeftOut > 0 {
			fmt.Fprintf(b, "  … %d more lines …\n", step.LeftOut)
		}
		if step.Place == "" {
			step.Place = builtIn
		}
		fmt.Fprintf(b, "  %-*s  %s\n", width, step.Place, step.Source)
		var values, results []string
		for _, v := range step.Values {
			values = append(values, strings.TrimSuffix(v.Name+" = "+v.Value, " = "))
		}
		if step.Holds != nil {
			results = append(results, fmt.Sprint(*step.Holds))
		}
		margin := strings.Repeat(" ", width+8)
		fill(b, margin, "", values)
		fill(b, margin, "-> ", append(results, step.Effects...))
	}
}

func (q Queue) write(b *strings.Builder, packet *Fate) {
	fmt.Fprintf(b, "  %s: %d", q.Name, q.Count)
	if q.Bytes != nil {
		fmt.Fprintf(b, " (%dB)", *q.Bytes)
	}
	b.WriteString(": " + strings.Join(q.Front, ", "))
	if q.Count > len(q.Front) {
		b.WriteString(", …")
	}
	if q.Position != nil && *q.Position >= len(q.Front) {
		fmt.Fprintf(b, " packet %d has %d ahead of it", packet.ID, *q.Position)
	}
	if b.WriteByte('\n'); q.LeftOut > 0 {
		fmt.Fprintf(b, "  … %d more queues …\n", q.LeftOut)
	}
}

// fill writes a list after a margin, on as few lines as fit the page.
func fill(b *strings.Builder, margin, opening string, items []string) {
	line := margin + opening
	for i, item := range items {
		if i > 0 && utf8.RuneCountInString(line+item)+3 > pageWidth {
			b.WriteString(line + ",\n")
			line = margin
		} else if i > 0 {
			line += ", "
		}
		line += item
	}
	if len(items) > 0 {
		b.WriteString(line + "\n")
	}
}
