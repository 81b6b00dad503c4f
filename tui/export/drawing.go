package export

import (
	"math"
	"slices"
	"strings"

	"dualstep/tui/internal/figure"
)

// drawing is one figure on its way to the page.
type drawing struct {
	*labeller
	figure.Figure
	width, top, bottom float64
	across             string
	inLesson           bool // as in page
}

func (d *drawing) x(t float64) float64 {
	return marginLeft + (t-d.From)/(d.To-d.From)*(d.width-marginLeft-marginRight)
}

func (d *drawing) place(p figure.Point) xy {
	return xy{d.x(p.T), d.bottom - (p.Y-d.Low)/(d.High-d.Low)*(d.bottom-d.top)}
}

func (d *drawing) path(c figure.Curve) (points []xy) {
	for _, p := range c.Points() {
		points = append(points, d.place(p))
	}
	return points
}

func box(left, top, right, bottom float64) []xy {
	return []xy{{left, top}, {right, top}, {right, bottom}, {left, bottom}}
}

var strokes = [...]stroke{figure.Plain: {0, 0.8, 4, 2.5}, figure.Envelope: {0, 2.2, 0, 0}, figure.Ghost: {0, 1, 1, 2.5},
	figure.Level: {0, 0.9, 0, 0}, figure.Ceiling: {0, 1.8, 0, 0}, figure.Trend: {0, 0.9, 0, 0}, figure.Jump: {0, 0.7, 1, 2}}

func (d *drawing) draw() {
	dims := d.inLesson && slices.ContainsFunc(d.Curves, func(c figure.Curve) bool { return c.Lit })
	for _, s := range slices.Concat(d.Bands, d.Shades) {
		under := d.path(s.Bottom)
		slices.Reverse(under)
		opacity := 0.22
		if s.Top.Lit || s.Top.Tone != figure.OfJob {
			opacity = 0.42
		} else if dims {
			opacity = 0.1
		}
		d.fill(append(d.path(s.Top), under...), curveInk(s.Top), opacity)
	}
	d.blocks()
	d.regions()
	d.axes()
	for _, c := range d.Curves {
		s := strokes[c.Role]
		s.ink = curveInk(c)
		if c.Lit {
			s.width += 0.6
		}
		switch {
		case dims && c.Lit && c.Role == figure.Plain:
			s.dash = 0
		case dims && !c.Lit && c.Role != figure.Ceiling && c.Role != figure.Ghost:
			s.width = max(s.width/2, hairline)
		}
		if c.Role == figure.Ghost {
			s.ink = grey
		}
		d.line(d.path(c), s)
	}
	d.breaches()
	d.pairs()
	d.marks()
	d.captions()
	d.rows()
	d.names()
}

// regions shades each region, and writes its label near the top if there is room.
func (d *drawing) regions() {
	for _, r := range d.Regions {
		left, right := d.x(r.From), d.x(r.To)
		d.fill(box(left, d.top, right, d.bottom), grey, 0.16)
		room := right - left - textMargin
		tooWide := func(word string) bool { return width(word) > room }
		if slices.ContainsFunc(strings.Fields(r.Label), tooWide) {
			continue
		}
		for i, line := range wrap(r.Label, room) {
			d.text(xy{(left + right) / 2, d.top + lineHeight*float64(i+1)}, line, middle, black)
		}
	}
}

// pairs draws the dual as dots on the primal's line, with a bar across any gap.
func (d *drawing) pairs() {
	for _, p := range d.Pairs {
		t := float64(p.Arrival)
		primal, dual := d.place(figure.Point{T: t, Y: p.Cost}), d.place(figure.Point{T: t, Y: p.Other})
		if !p.Equal {
			const least = 7 // points, so that the dot clears the line
			dual.y = primal.y + math.Copysign(max(math.Abs(dual.y-primal.y), least), p.Cost-p.Other)
			d.line([]xy{primal, dual}, stroke{ink: amber, width: 2})
		}
		d.dot(dual, 3, green)
	}
}

func (d *drawing) captions() {
	for _, caption := range d.Captions {
		at := d.place(caption.Point)
		d.text(xy{at.x, at.y + 3}, caption.Text, middle, black)
	}
}

func (d *drawing) marks() {
	for _, m := range d.Marks {
		at := d.place(m.Point)
		if !m.Failed && d.inLesson {
			d.fill([]xy{{at.x - 4, at.y}, {at.x, at.y - 4.5}, {at.x + 4, at.y}, {at.x, at.y + 4.5}}, black, 1)
			continue
		}
		if !m.Failed {
			d.dot(at, 3.4, black)
			d.dot(at, 2, white)
			continue
		}
		d.line([]xy{{at.x - 4, at.y - 4}, {at.x + 4, at.y + 4}}, stroke{ink: red, width: 1.8})
		d.line([]xy{{at.x - 4, at.y + 4}, {at.x + 4, at.y - 4}}, stroke{ink: red, width: 1.8})
	}
}

// names labels the curves, and puts a dot where a job's curve begins.
func (d *drawing) names() {
	var labels []label
	for _, c := range d.Curves {
		if c.Label == "" {
			continue
		}
		path := d.path(c)
		if c.Role == figure.Plain && c.Born {
			d.dot(path[0], 2.2, jobInk(c.Job))
		}
		labels = append(labels, label{c.Label, path, curveInk(c)})
	}
	d.arrange(append(labels, d.blockLabels()...), rect{marginLeft, d.top - headroom, d.width - 2, d.bottom})
}

// withMinus writes a negative number with a minus sign in place of a hyphen.
func withMinus(number string) string {
	digits, negative := strings.CutPrefix(number, "-")
	if negative {
		return "−" + digits
	}
	return number
}

// litTimes draws an upright line at each time that a page lights, with its value on the axis. It returns the room that those take.
func (d *drawing) litTimes(axis float64) (taken []rect) {
	for _, tick := range d.NamedTimes {
		if !slices.Contains(d.Rules, tick.At) || tick.At < d.From || tick.At > d.To {
			continue
		}
		x := d.x(tick.At)
		d.line([]xy{{x, d.top - 6}, {x, d.bottom}}, stroke{ink: black, width: 0.9})
		d.line([]xy{{x, axis}, {x, axis + 4}}, stroke{ink: black, width: 0.9})
		at := xy{min(x, d.width-width(tick.Label)/2), axis + 13}
		d.text(at, withMinus(tick.Label), middle, black)
		taken = append(taken, textRect(at, tick.Label, middle))
	}
	return taken
}

func (d *drawing) axes() {
	thin := stroke{ink: black, width: 0.6}
	axis := d.bottom + rowsHeight(d.Figure)
	d.line([]xy{{marginLeft, d.top - 6}, {marginLeft, axis}, {d.width - marginRight + 4, axis}}, thin)
	if d.Whole {
		d.text(xy{d.x((d.From + d.To) / 2), axis + 24}, "arrival", middle, black)
	} else {
		d.text(xy{d.width - marginRight + 8, axis + 3}, d.across, start, black)
	}
	var heights []figure.Tick
	spacing := 30  // the fewest points between ticks
	if d.Low < 0 { // the part below 0 is often short, and should have a tick
		spacing = 20
	}
	if d.bottom > d.top { // else the figure is all strips
		heights = figure.Ticks(d.Low, d.High, 0, int(d.bottom-d.top)/spacing)
	}
	for _, tick := range heights {
		y := d.place(figure.Point{Y: tick.At}).y
		d.line([]xy{{marginLeft - 3, y}, {marginLeft, y}}, thin)
		d.text(xy{marginLeft - 5, y + 3}, withMinus(tick.Label), end, black)
	}
	if d.Low < 0 && d.High > 0 {
		zero := d.place(figure.Point{}).y
		d.line([]xy{{marginLeft, zero}, {d.width - marginRight, zero}}, stroke{ink: grey, width: hairline})
	}
	lit := d.litTimes(axis)
	for _, tick := range figure.Fit(d.From, d.To, d.Origin, int(72*d.width/pageWidth)) {
		if d.Whole && tick.At != math.Floor(tick.At) {
			continue
		}
		x, text := d.x(tick.At), withMinus(tick.Label)
		if !d.Whole { // there the dots mark the arrivals
			d.line([]xy{{x, axis}, {x, axis + 3}}, thin)
		}
		at := xy{min(x, d.width-width(text)/2), axis + 13}
		if !slices.ContainsFunc(lit, textRect(at, text, middle).grown(2).overlaps) {
			d.text(at, text, middle, black)
		}
	}
	if x := d.x(d.Now); d.Now >= d.From && d.Now <= d.To {
		d.line([]xy{{x, d.top - 6}, {x, d.bottom}}, stroke{grey, 0.7, 2, 2})
		d.text(xy{x, d.top - 10}, "τ", middle, black)
	}
}
