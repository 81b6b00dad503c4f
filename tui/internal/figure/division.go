package figure

import (
	"math"

	"dualstep/model"
	"dualstep/procedures/schedule"
)

// The parts that a page may ask for in place of the dual curves.
const (
	ratesPart   = "rates"
	chargesPart = "charges"
)

// leastCaptionedRate is the least rate whose row is high enough for a caption.
const leastCaptionedRate = 0.1

// AsksForDivision reports whether a page asks for section 6's rates or charges, in place of the dual curves.
func (p Picture) AsksForDivision() bool {
	return p.asksFor(ratesPart) || p.asksFor(chargesPart)
}

// Division describes the rates or the charges at the page's time, or else at τ. Its horizontal axis is not time:
// each job has a column as wide as the growth of its cost, and a row as high as its rate.
func (v View) Division() (Figure, error) {
	t := v.After.Now
	if len(v.Picture.Times) > 0 {
		t = v.Picture.Times[0]
	}
	d, err := v.DivisionAt(t)
	if err != nil {
		return Figure{}, err
	}
	s := divisionSketch{view: v, Division: d, Figure: Figure{To: d.G, High: 1, Now: math.NaN()}}
	s.addGrid()
	subject := ratesPart
	if v.Picture.asksFor(chargesPart) {
		subject = chargesPart
		s.addCharges()
	} else {
		s.addRates()
	}
	s.Curves = append(s.Curves, Curve{Job: schedule.None, Role: Plain, Tone: Neutral, Lit: true, To: d.G, At: d.Height})
	s.Title = "the " + subject + " at time " + v.Time(t) + ", and the graph of (y/G)^k for k = " + v.Num(d.K)
	return s.Figure, nil
}

// divisionSketch is the figure of a division, in the making.
type divisionSketch struct {
	view View
	model.Division
	Figure
}

// addGrid names each job's column, and draws the upper edge of its row and the right edge of its column.
func (s *divisionSketch) addGrid() {
	v := s.view
	growths := Strip{Name: "y"}
	for i, p := range s.Portions {
		column := schedule.Run{Job: p.Job, Start: p.From, End: p.To}
		growths.Runs = append(growths.Runs, Run{Run: column, Label: v.Sub("u", p.Job) + " = " + v.Num(p.To-p.From)})
		top := s.Height(p.To)
		edge := flat(schedule.Run{Job: p.Job, End: p.To}, top)
		edge.Role = Level
		side := Curve{Job: p.Job, Role: Jump, From: p.To, To: p.To, At: func(share float64) float64 { return share * top }}
		s.Curves = append(s.Curves, edge, side)
		label := v.Num(p.To)
		switch {
		case i == len(s.Portions)-1:
			label = "G = " + label
		case v.Picture.Lights(p.Job):
			label = v.Sub("G", p.Job) + " = " + label
		}
		s.Rules = append(s.Rules, p.To)
		s.NamedTimes = append(s.NamedTimes, Tick{p.To, label})
	}
	s.Strips = []Strip{growths}
}

// addRates shades the box in which each job's column crosses its own row.
func (s *divisionSketch) addRates() {
	for _, p := range s.Portions {
		s.shadeBox(p.Job, p.From, p.To, s.Height(p.From), s.Height(p.To))
		s.captionRow(p, s.view.Sub("ν", p.Job), p.Rate)
	}
}

// addCharges shades each job's charge or, if some jobs are lit, the two parts of each of theirs.
func (s *divisionSketch) addCharges() {
	for _, p := range s.Portions {
		bottom, top := s.Height(p.From), s.Height(p.To)
		switch {
		case s.view.Picture.Lights(p.Job):
			s.addParts(p)
		case len(s.view.Picture.Jobs) == 0:
			s.shadeBox(p.Job, 0, p.From, bottom, top)
			s.shadeBox(p.Job, p.From, p.To, 0, top)
			s.captionRow(p, s.view.Sub("c", p.Job), p.Charge)
		}
		if p.To < s.G { // the rest of the row's edge, which cuts the newer jobs' columns into boxes
			rest := flat(schedule.Run{Job: p.Job, Start: p.To, End: s.G}, top)
			rest.Role = Ghost
			s.Curves = append(s.Curves, rest)
		}
	}
}

// addParts shades the part of a charge that is under the curve, and more faintly the part above it.
func (s *divisionSketch) addParts(p model.Portion) {
	bottom, top := s.Height(p.From), s.Height(p.To)
	column := schedule.Run{Job: p.Job, Start: p.From, End: p.To}
	older := schedule.Run{Job: p.Job, End: p.From}
	curve := Curve{Job: p.Job, Lit: true, From: p.From, To: p.To, At: s.Height}
	s.Shades = append(s.Shades, Shade{curve, flat(column, 0)})
	s.Bands = append(s.Bands, Shade{flat(older, top), flat(older, bottom)}, Shade{flat(column, top), curve})
	s.captionRow(p, "upper part", p.Charge-p.Lower)
	if p.Rate >= leastCaptionedRate {
		middle := (p.From + p.To) / 2
		text := "lower part " + s.view.Sub("a", p.Job) + " = " + s.view.Num(p.Lower)
		s.Captions = append(s.Captions, Caption{Point{middle, s.Height(middle) / 4}, text})
	}
}

func (s *divisionSketch) shadeBox(job int, left, right, bottom, top float64) {
	width := schedule.Run{Job: job, Start: left, End: right}
	box := Shade{flat(width, top), flat(width, bottom)}
	box.Top.Lit = true
	s.Shades = append(s.Shades, box)
}

// captionRow writes a value near the left end of a job's row, if that is high enough.
func (s *divisionSketch) captionRow(p model.Portion, name string, value float64) {
	const indent = 0.15 // of the width
	if p.Rate >= leastCaptionedRate {
		at := Point{indent * s.G, s.Height(p.From) + p.Rate/2}
		s.Captions = append(s.Captions, Caption{at, name + " = " + s.view.Num(value)})
	}
}
