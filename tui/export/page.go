package export

import (
	"context"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"dualstep/tui/internal/figure"
	"dualstep/tui/internal/words"
)

// The page, in points.
const (
	pageWidth, marginLeft, marginRight = 468.0, 44.0, 18.0
	fontSize, letterWidth              = 9.0, 5.2
	lineHeight, noteLetters            = 12.0, 92
	stripHeight, sharesHeight          = 17.0, 46.0
)

// page is a caption over one or two figures.
type page struct {
	caption    string
	figures    []figure.Figure
	plotHeight float64
	gamma      string // the letter for a job's curve
	notes      []note
}

// note is a line of text under the figures.
type note struct {
	text string
	ink  ink
}

// explain adds a text under the figures, wrapped to the page.
func (p *page) explain(text string) {
	for line := range strings.Lines(ansi.Wrap(text, noteLetters, "")) {
		p.notes = append(p.notes, note{strings.TrimSpace(line), black})
	}
}

// captioned returns the page that the request asks for, or says why there is none.
func (r Request) captioned(ctx context.Context) (page, error) {
	v, kind := r.view(r.Frame), r.kind()
	if err := v.CanDraw(kind); err != nil {
		return page{}, err
	}
	p, err := pageFor(ctx, v, kind)
	if err != nil {
		return page{}, err
	}
	place := v.Place()
	place = place[:min(2, len(place))]
	if v.AtEnd() {
		place = place[:1]
	}
	p.caption = ansi.Truncate(words.Setting(&v.Setup), 44, "…") + " · " + strings.Join(place, " · ")
	return p, nil
}

func (p page) figureHeight(f figure.Figure) float64 { return 30 + p.plotHeight + stripsHeight(f) + 22 }

// stripsHeight is the room between a figure's plot and its time axis.
func stripsHeight(f figure.Figure) float64 {
	h := stripHeight * float64(len(f.Strips))
	for _, strip := range f.Strips {
		if strip.Caption != "" {
			h += lineHeight
		}
	}
	if f.Shared {
		h += sharesHeight
	}
	return h
}

func (p page) height() (h float64) {
	for _, f := range p.figures {
		h += p.figureHeight(f)
	}
	return h + lineHeight*float64(len(p.notes)) + 4
}

func (p page) draw(with pen) {
	with.text(xy{pageWidth - marginRight, 11}, p.caption, end, grey)
	top := 0.0
	for i, f := range p.figures {
		d := drawing{pen: with, Figure: f, top: top + 30, bottom: top + 30 + p.plotHeight, gamma: p.gamma}
		if i > 0 {
			d.gamma = ""
		}
		with.text(xy{4, top + 13}, f.Title, start, black)
		d.draw()
		top += p.figureHeight(f)
	}
	for i, n := range p.notes {
		with.text(xy{4, top + lineHeight*float64(i) + fontSize}, n.text, start, n.ink)
	}
}
