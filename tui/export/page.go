package export

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"dualstep/tui/internal/figure"
	"dualstep/tui/internal/scene"
	"dualstep/tui/internal/view"
	"dualstep/tui/internal/words"
)

// The page, in points.
const (
	pageWidth, marginLeft, marginRight = 468.0, 50.0, 18.0
	fontSize, lineHeight               = 9.0, 12.0
	titleHeight, headroom              = 17.0, 18.0 // above a plot: its title, then room for labels
	axisHeight, textMargin             = 22.0, 4.0
	stripHeight, sharesHeight          = 17.0, 46.0
)

// page is a caption over one or two figures.
type page struct {
	caption           string
	figures           []figure.Figure
	width, plotHeight float64
	inLesson          bool   // what is not lit is faint, and the marks are those that a page's text names: ◆ and ▲
	across            string // the letter of the horizontal axis, if it is not t
	notes             []note
}

// note is a text under the figures.
type note struct {
	text string
	ink  ink
}

// explain adds a text under the figures, unless it is there already.
func (p *page) explain(text string) {
	if text != "" && !slices.Contains(p.notes, note{text, black}) {
		p.notes = append(p.notes, note{text, black})
	}
}

// noteLines returns the notes, wrapped to the page.
func (p page) noteLines() (lines []note) {
	for _, n := range p.notes {
		for _, line := range wrap(n.text, p.width-2*textMargin) {
			lines = append(lines, note{line, n.ink})
		}
	}
	return lines
}

// newPage lays out figures one above the other, without their empty rows, and with a key to the rows that need one.
func newPage(plotHeight float64, figures ...figure.Figure) page {
	p := page{width: pageWidth, plotHeight: plotHeight}
	for _, f := range figures {
		f.Shared = len(f.Shares) > 0
		f.Strips = slices.DeleteFunc(slices.Clone(f.Strips), func(s figure.Strip) bool { return len(s.Runs) == 0 && s.Caption == "" })
		if f.Note != "" {
			f.Title += " (" + f.Note + ")"
		}
		p.figures = append(p.figures, f)
		if f.Shared {
			p.explain("ν: each job's share of the machine.")
		}
		for _, strip := range f.Strips {
			p.explain(strip.Meaning)
		}
	}
	return p
}

// captioned returns the page that the request asks for, or says why there is none.
func (r Request) captioned(ctx context.Context) (page, error) {
	s, shown := r.scene(), r.shown()
	if err := s.Seen(columns).CanDraw(shown.Figure); err != nil {
		return page{}, err
	}
	needs := []scene.Need{s.Need(scene.Checking)}
	if !r.Settled || shown != view.Slack { // a settled slack has no step before it
		needs = append(needs, shown.OwnNeeds(s)...)
	}
	if err := s.Await(ctx, needs...); err != nil {
		return page{}, err
	}
	v := s.Seen(columns)
	v.Window = figure.Window{From: r.From, To: r.To}
	v.Optimum, v.Settled = r.Optimum, r.Settled
	p := pageFor(s, v, shown.Figure)
	if r.NoCaption {
		return p, nil
	}
	place := v.Place()
	place = place[:min(2, len(place))]
	if v.AtEnd() {
		place = place[:1]
	}
	p.caption = ansi.Truncate(words.Setting(&v.Setup), 44, "…") + " · " + strings.Join(place, " · ")
	return p, nil
}

func titleRoom(f figure.Figure) float64 {
	if f.Title == "" {
		return 0
	}
	return titleHeight
}

func (p page) figureHeight(f figure.Figure) float64 {
	h := titleRoom(f) + headroom + p.plotHeight + rowsHeight(f) + axisHeight
	if f.Whole { // the axis has its name under it
		h += fontSize
	}
	return h
}

// captionHeight is the room for a caption that does not fit beside the first title.
func (p page) captionHeight() float64 {
	if p.caption == "" || width(p.figures[0].Title+"  "+p.caption) < p.width-2*textMargin {
		return 0
	}
	return lineHeight
}

func (p page) height() (h float64) {
	for _, f := range p.figures {
		h += p.figureHeight(f)
	}
	return p.captionHeight() + h + lineHeight*float64(len(p.noteLines())) + 4
}

func (p page) draw(to pen) {
	with := &labeller{pen: to}
	with.text(xy{p.width - textMargin, 13}, p.caption, end, grey)
	top := p.captionHeight()
	for _, f := range p.figures {
		plotTop := top + titleRoom(f) + headroom
		d := drawing{labeller: with, Figure: f, width: p.width, top: plotTop, bottom: plotTop + p.plotHeight, across: cmp.Or(p.across, "t")}
		d.inLesson = p.inLesson
		with.text(xy{textMargin, top + 13}, f.Title, start, black)
		d.draw()
		top += p.figureHeight(f)
	}
	for i, n := range p.noteLines() {
		with.text(xy{textMargin, top + lineHeight*float64(i) + fontSize}, n.text, start, n.ink)
	}
}
