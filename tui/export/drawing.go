package export

import (
	"math"
	"slices"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"dualstep/tui/internal/figure"
	"dualstep/tui/internal/words"
)

// drawing is one figure on its way to the page.
type drawing struct {
	pen
	figure.Figure
	top, bottom float64
	gamma       string
	labels      [][2]xy // the boxes that labels have taken
	inked       []xy    // points along the curves
}

func (d *drawing) x(t float64) float64 {
	return marginLeft + (t-d.From)/(d.To-d.From)*(pageWidth-marginLeft-marginRight)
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

func width(text string) float64 { return letterWidth * float64(ansi.StringWidth(text)) }

var strokes = [...]stroke{figure.Plain: {0, 0.8, 4, 2.5}, figure.Envelope: {0, 2.2, 0, 0}, figure.Ghost: {0, 1, 1, 2.5},
	figure.Level: {0, 0.9, 0, 0}, figure.Ceiling: {0, 1.8, 0, 0}, figure.Trend: {0, 0.9, 0, 0}, figure.Jump: {0, 0.7, 1, 2}}

func (d *drawing) draw() {
	for _, s := range slices.Concat(d.Bands, d.Shades) {
		under := d.path(s.Bottom)
		slices.Reverse(under)
		opacity := 0.22
		if s.Top.Lit || s.Top.Tone != figure.OfJob {
			opacity = 0.42
		}
		d.fill(append(d.path(s.Top), under...), curveInk(s.Top), opacity)
	}
	d.axes()
	for _, c := range d.Curves {
		s := strokes[c.Role]
		s.ink = curveInk(c)
		if c.Lit {
			s.width += 0.6
		}
		if c.Role == figure.Ghost {
			s.ink = grey
		}
		d.stroke(d.path(c), s)
	}
	d.pairs()
	d.faults()
	d.marks()
	d.names()
	d.strips()
}

// pairs draws the dual as dots on the primal's line, with a bar across any gap.
func (d *drawing) pairs() {
	for _, p := range d.Pairs {
		primal, dual := d.place(figure.Point{T: p.T, Y: p.Primal}), d.place(figure.Point{T: p.T, Y: p.Dual})
		if p.Apart {
			const least = 7 // points, so that the dot clears the line
			dual.y = primal.y + math.Copysign(max(math.Abs(dual.y-primal.y), least), p.Primal-p.Dual)
			d.line([]xy{primal, dual}, stroke{ink: amber, width: 2})
		}
		d.dot(dual, 3, green)
	}
}

// faults draws a bar at the foot of each stretch in which a check fails, and names each check once.
func (d *drawing) faults() {
	var named []string
	for _, f := range d.Faults {
		left, right := d.x(f.From), d.x(f.To)
		d.fill(box(left-0.8, d.bottom-5, right+0.8, d.bottom), toneInk(f.Tone), 1)
		if !slices.Contains(named, f.Label) {
			named = append(named, f.Label)
			d.label(xy{left, d.bottom - 4}, f.Label, toneInk(f.Tone))
		}
	}
}

func (d *drawing) marks() {
	for _, m := range d.Marks {
		at := d.place(m.Point)
		if !m.Failed {
			d.dot(at, 3.4, black)
			d.dot(at, 2, white)
			continue
		}
		d.line([]xy{{at.x - 4, at.y - 4}, {at.x + 4, at.y + 4}}, stroke{ink: red, width: 1.8})
		d.line([]xy{{at.x - 4, at.y + 4}, {at.x + 4, at.y - 4}}, stroke{ink: red, width: 1.8})
	}
}

// names labels each curve at its start, with how far it has just moved.
func (d *drawing) names() {
	for _, c := range d.Curves {
		if c.Label == "" {
			continue
		}
		at, text := d.path(c)[0], c.Label
		if d.Starts(c) {
			d.dot(at, 2.2, jobInk(c.Job))
		}
		if c.Role == figure.Plain && d.gamma != "" {
			text = words.Subscript(d.gamma, text)
		}
		d.label(at, strings.TrimSpace(text+" "+c.MoveLabel), jobInk(c.Job))
	}
}

// label writes beside a point, clear of the labels so far and crossed by the least ink. If there is no room, it writes nothing.
func (d *drawing) label(at xy, text string, colour ink) {
	w := width(text)
	best, least := xy{}, math.MaxInt
	for _, by := range []xy{{2, -5}, {-w - 4, 3}, {-w - 2, -5}, {-w - 2, 11}, {3, 12}, {2, -15}} {
		try := xy{min(at.x+by.x, pageWidth-w-2), at.y + by.y}
		overlaps := func(b [2]xy) bool {
			return try.x < b[1].x && try.x+w > b[0].x && try.y-fontSize < b[1].y && try.y > b[0].y
		}
		if try.x < marginLeft || try.y > d.bottom || try.y < d.top-6 || slices.ContainsFunc(d.labels, overlaps) {
			continue
		}
		crossed := 0
		for _, p := range d.inked {
			if overlaps([2]xy{{p.x - 1, p.y - 2}, {p.x + 1, p.y}}) {
				crossed++
			}
		}
		if crossed < least {
			best, least = try, crossed
		}
	}
	if least < math.MaxInt {
		d.labels = append(d.labels, [2]xy{{best.x, best.y - fontSize}, {best.x + w, best.y}})
		d.text(best, text, start, colour)
	}
}

// stroke draws a line, and notes where, for the labels to keep clear of.
func (d *drawing) stroke(points []xy, s stroke) {
	d.line(points, s)
	for i, to := range points[1:] {
		from := points[i]
		n := math.Ceil(math.Hypot(to.x-from.x, to.y-from.y) / 3)
		for k := 0.0; k < n; k++ {
			d.inked = append(d.inked, xy{from.x + (to.x-from.x)*k/n, from.y + (to.y-from.y)*k/n})
		}
	}
}

func (d *drawing) axes() {
	thin := stroke{ink: black, width: 0.6}
	axis := d.bottom + stripsHeight(d.Figure)
	d.line([]xy{{marginLeft, d.top - 6}, {marginLeft, axis}, {pageWidth - marginRight + 4, axis}}, thin)
	if !d.Whole {
		d.text(xy{pageWidth - marginRight + 8, axis + 3}, "t", start, black)
	}
	var heights []figure.Tick
	if d.bottom > d.top { // else the figure is all strips
		heights = figure.Ticks(d.Low, d.High, 0, int(d.bottom-d.top)/30)
	}
	for _, tick := range heights {
		y := d.place(figure.Point{Y: tick.At}).y
		d.line([]xy{{marginLeft - 3, y}, {marginLeft, y}}, thin)
		d.text(xy{marginLeft - 5, y + 3}, tick.Label, end, black)
	}
	for _, tick := range figure.Fit(d.From, d.To, d.Origin, 72) {
		if d.Whole && tick.At != math.Floor(tick.At) {
			continue
		}
		x := d.x(tick.At)
		if !d.Whole { // there the dots mark the arrivals
			d.line([]xy{{x, axis}, {x, axis + 3}}, thin)
		}
		d.text(xy{min(x, pageWidth-width(tick.Label)/2), axis + 13}, tick.Label, middle, black)
	}
	if x := d.x(d.Now); d.Now >= d.From && d.Now <= d.To {
		d.stroke([]xy{{x, d.top - 6}, {x, d.bottom}}, stroke{grey, 0.7, 2, 2})
		d.text(xy{x - 2, d.top - 8}, "τ", end, black)
	}
}
