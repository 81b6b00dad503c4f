// Package report prints results as text or JSON, for pipes and scripts.
package report

import (
	"bufio"
	"context"
	"io"
	"strings"

	"dualstep/model"
	"dualstep/procedures/progress"
	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/words"
)

// Printer writes results. The first failure to write comes back from Flush, or from the report that met it.
type Printer struct {
	JSON, ASCII bool
	// Deprecated: Give NewPrinterContext a context. Only a printer from NewPrinter calls Tick.
	Tick model.Tick

	ctx context.Context
	out *bufio.Writer
	err error
}

// NewPrinterContext returns a printer of text, whose reports do their work under ctx.
func NewPrinterContext(ctx context.Context, to io.Writer) *Printer {
	return &Printer{ctx: ctx, out: bufio.NewWriterSize(to, 1<<16)}
}

// NewPrinter returns a printer of text, whose reports stop at an error from its Tick.
//
// Deprecated: Use NewPrinterContext.
func NewPrinter(to io.Writer) *Printer {
	p := NewPrinterContext(context.Background(), to)
	p.Tick = func(int, int) error { return nil }
	p.ctx = progress.Observe(p.ctx, func(done, total int) error { return p.Tick(done, total) })
	return p
}

// Flush writes what is still buffered.
func (p *Printer) Flush() error { return p.out.Flush() }

func (p *Printer) spell(text string) string {
	if p.ASCII {
		return words.ASCII(text)
	}
	return text
}

func (p *Printer) line(text string) {
	_, p.err = p.out.WriteString(strings.TrimRight(p.spell(text), " ") + "\n")
}

// Say writes a notice or an error, which may quote outside text.
func (p *Printer) Say(text string) {
	p.line("dualstep: " + words.Clean(text))
	p.err = p.Flush()
}

// table writes indented columns. The first left of them are aligned left, and the others right.
func (p *Printer) table(rows [][]string, left int) {
	var widths []int
	for _, row := range rows {
		for i := range row {
			row[i] = p.spell(row[i])
			if i == len(widths) {
				widths = append(widths, 0)
			}
			widths[i] = max(widths[i], canvas.Width(row[i]))
		}
	}
	for _, row := range rows {
		for i, cell := range row {
			pad := strings.Repeat(" ", widths[i]-canvas.Width(cell))
			if i < left {
				row[i] = cell + pad
			} else {
				row[i] = pad + cell
			}
		}
		p.line("  " + strings.Join(row, "  "))
	}
}

// heading names the scenario and how it is analysed.
func (p *Printer) heading(t *model.Timeline) {
	if !p.JSON {
		p.line(words.Clean(t.Scenario.Name) + " · " + words.Setting(&t.Setup))
	}
}

// voice speaks of a timeline as a whole, at no cost in frames.
func voice(t *model.Timeline) words.Voice { return words.Voice{Frame: &model.Frame{Timeline: t}} }
