package export

import (
	"math"
	"slices"

	"dualstep/tui/internal/figure"
)

// rowGap is the space between a plot and its first row, and between rows.
const rowGap = 3.0

// rowsHeight is the room between a figure's plot and its time axis.
func rowsHeight(f figure.Figure) float64 {
	h := faultHeight * float64(len(faultRows(f)))
	for _, strip := range f.Strips {
		if strip.Caption != "" {
			h += lineHeight
		}
		if len(strip.Runs) > 0 {
			h += stripHeight
		}
	}
	if f.Shared {
		h += sharesHeight
	}
	if h > 0 {
		h += rowGap
	}
	return h
}

// rows draws all that is between the plot and the time axis.
func (d *drawing) rows() {
	top := d.bottom + rowGap
	if d.Shared {
		d.shares(top)
		top += sharesHeight
	}
	d.faults(d.strips(top))
}

// strips draws what has happened solid, and what is planned pale. It returns the top of the next row.
func (d *drawing) strips(top float64) float64 {
	for _, strip := range d.Strips {
		if strip.Caption != "" {
			d.text(xy{marginLeft + 3, top + fontSize - 1}, strip.Caption, start, black)
			top += lineHeight
		}
		if len(strip.Runs) == 0 {
			continue
		}
		bottom := top + stripHeight - rowGap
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
			if width(run.Label)+border.width+rowGap < right-left {
				d.text(xy{(left + right) / 2, bottom - 4}, run.Label, middle, colour)
			}
		}
		top += stripHeight
	}
	return top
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
	const h = sharesHeight - rowGap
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
		at, found := roomiest(b.upper, b.lower, width(b.Label)+2*rowGap)
		if found {
			d.text(xy{at.x, at.y + 3}, b.Label, middle, black)
		}
	}
}

// roomiest returns the middle of the tallest box of a given width that lies between two edges, and whether it holds a line of text.
// The edges have their points at the same times.
func roomiest(upper, lower []xy, w float64) (centre xy, found bool) {
	most := ascent + descent
	for i, from := range upper {
		top, bottom := from.y, lower[i].y
		k := i
		for ; k < len(upper) && upper[k].x < from.x+w; k++ {
			top, bottom = max(top, upper[k].y), min(bottom, lower[k].y)
		}
		if k < len(upper) && bottom-top > most {
			centre, most, found = xy{from.x + w/2, (top + bottom) / 2}, bottom-top, true
		}
	}
	return centre, found
}
