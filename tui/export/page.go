package export

import (
	"strings"

	"github.com/charmbracelet/x/ansi"

	"dualstep/model/check"
	"dualstep/procedures/schedule"
	"dualstep/tui/internal/figure"
	"dualstep/tui/internal/words"
)

// The page, in points.
const (
	pageWidth, marginLeft, marginRight = 468.0, 44.0, 18.0
	fontSize, letterWidth              = 9.0, 5.2
	stripHeight, sharesHeight          = 17.0, 46.0
)

// page is a caption over one or two figures.
type page struct {
	caption    string
	figures    []figure.Figure
	plotHeight float64
	gamma      string // the letter for a job's curve
}

func (r Request) page(v figure.View) page {
	p := page{plotHeight: 190}
	_, p.gamma, _ = v.Symbols()
	if r.shown == "costs" && v.CanWeigh() {
		p.figures = []figure.Figure{v.Weight()}
		return p
	}
	if r.Slack && v.Arrival > 0 {
		p.figures = []figure.Figure{v.Slack(nil)}
		return p
	}
	if !r.Areas || v.Profile().Shared {
		p.figures = []figure.Figure{v.Lines()}
		if v.Profile().Levels {
			p.figures[0].Title += ", and the runner's λ"
		}
		return p
	}
	job := v.Selected
	if job >= v.Plan().N {
		job = schedule.None
	}
	dual, primal := v.Areas(job)
	dualSum, primalSum := v.Checked.Dual, v.Checked.Fractional
	if job != schedule.None {
		primalSum, dualSum = v.Checked.Areas(job)
	}
	primalText, dualText := v.Pair(check.Totals{Fractional: primalSum, Dual: dualSum})
	dual.Title += " = " + dualText
	primal.Title += " = " + primalText
	dual.Strips = nil
	p.figures, p.plotHeight = []figure.Figure{dual, primal}, 130
	return p
}

func (r Request) captioned() page {
	v := r.view(r.Frame)
	p, place := r.page(v), v.Place()
	place = place[:min(2, len(place))]
	if v.AtEnd() {
		place = place[:1]
	}
	p.caption = ansi.Truncate(words.Setting(&v.Setup), 44, "…") + " · " + strings.Join(place, " · ")
	return p
}

func (p page) figureHeight(f figure.Figure) float64 { return 30 + p.plotHeight + stripsHeight(f) + 22 }

// stripsHeight is the room between a figure's plot and its time axis.
func stripsHeight(f figure.Figure) float64 {
	h := stripHeight * float64(len(f.Strips))
	if f.Shared {
		h += sharesHeight
	}
	return h
}

func (p page) height() (h float64) {
	for _, f := range p.figures {
		h += p.figureHeight(f)
	}
	return h + 4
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
}
