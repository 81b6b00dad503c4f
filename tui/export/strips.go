package export

import (
	"math"
	"slices"
	"strings"

	"dualstep/tui/internal/figure"
)

// strips draws what has happened solid, and what is planned pale.
func (d *drawing) strips() {
	top := d.bottom
	if d.Shared {
		d.shares(top)
		top += sharesHeight
	}
	for _, strip := range d.Strips {
		if strip.Caption != "" {
			d.text(xy{marginLeft + 3, top + fontSize}, strip.Caption, start, black)
			top += lineHeight
		}
		bottom := top + stripHeight - 3
		d.text(xy{marginLeft - 5, bottom - 4}, strip.Name, end, grey)
		for _, run := range strip.Runs {
			left, right, colour := d.x(run.Start), d.x(run.End), jobInk(run.Job)
			if strip.Thin {
				d.bracket(left, right, top, run)
				continue
			}
			now := min(max(d.x(strip.Past), left), right)
			if now > left {
				d.fill(box(left, top, now, bottom), colour, 1)
			}
			if now < right {
				d.fill(box(now, top, right, bottom), colour, 0.45)
			}
			border := stroke{ink: colour, width: hairline}
			if run.Lit {
				border.width = 1.8
			}
			d.line(append(box(left, top, right, bottom), xy{left, top}), border)
			colour = black
			if now-left > right-now {
				right, colour = now, white
			} else {
				left = now
			}
			for _, label := range []string{strings.TrimSpace(run.Label + " " + run.Note), run.Label} {
				if width(label) < right-left {
					d.text(xy{(left + right) / 2, bottom - 4}, label, middle, colour)
					break
				}
			}
		}
		top += stripHeight
	}
}

// bracket draws a run as a line with ends, and its label on it.
func (d *drawing) bracket(left, right, top float64, run figure.Run) {
	s := stroke{ink: jobInk(run.Job), width: 0.9}
	if run.Lit {
		s.width = 2
	}
	d.line([]xy{{left + 1, top}, {left + 1, top + 3}, {right - 1, top + 3}, {right - 1, top}}, s)
	if width(run.Label) < right-left {
		d.text(xy{(left + right) / 2, top + 13}, run.Label, middle, s.ink)
	}
}

// shares draws each job's rate as a band, labelled where it is thickest.
func (d *drawing) shares(top float64) {
	const h = sharesHeight - 3
	d.text(xy{marginLeft - 5, top + h/2 + 3}, "ν", end, grey)
	type band struct {
		figure.Part
		upper, lower []xy
		until        float64
	}
	var bands []*band
	for _, share := range d.Shares {
		y, left, right := top+h, d.x(share.Start), d.x(share.End)
		for _, part := range share.Parts {
			i := slices.IndexFunc(bands, func(b *band) bool { return b.Job == part.Job && math.Abs(b.until-left) < 0.01 })
			if i < 0 {
				i, bands = len(bands), append(bands, &band{Part: part})
			}
			b := bands[i]
			b.lower = append(b.lower, xy{left, y}, xy{right, y})
			y -= h * part.Rate
			b.upper, b.until = append(b.upper, xy{left, y}, xy{right, y}), right
		}
	}
	for _, b := range bands {
		outline := slices.Clone(b.lower)
		slices.Reverse(outline)
		d.fill(append(outline, b.upper...), jobInk(b.Job), 0.45)
	}
	for _, b := range bands {
		best, most := 0, 0.0
		for i := 4; i < len(b.upper)-4; i++ {
			if room := min(b.lower[i-4].y, b.lower[i+4].y) - max(b.upper[i-4].y, b.upper[i+4].y); room > most {
				best, most = i, room
			}
		}
		if most > fontSize {
			d.text(xy{b.upper[best].x, (b.upper[best].y+b.lower[best].y)/2 + 3}, b.Label, middle, black)
		}
	}
}
