package export

import (
	"dualstep/procedures/schedule"
	"dualstep/tui/internal/figure"
)

// xy is a place on the page, in points from the top left.
type xy struct{ x, y float64 }

// ink is an index into inks.
type ink int

const (
	black ink = iota
	grey
	white
	red
	amber
	green
	blue
	firstJob
)

// inks are dark enough for white labels, and in the order of the terminal's colours.
var inks = []string{"1A1A1A", "777777", "FFFFFF", "D40000", "B87400", "00875F", "0072B2", "0072B2", "D55E00", "00875F", "B5479B", "17899E", "8F7A00", "6A4FC9", "C9406B"}

func jobInk(j int) ink {
	if j == schedule.None {
		return black
	}
	return firstJob + ink(j%(len(inks)-int(firstJob)))
}

var toneInks = [...]ink{figure.Primal: blue, figure.Good: green, figure.Open: amber, figure.Bad: red, figure.Neutral: black}

func curveInk(c figure.Curve) ink {
	if c.Tone == figure.OfJob {
		return jobInk(c.Job)
	}
	return toneInks[c.Tone]
}

type stroke struct {
	ink        ink
	width      float64
	dash, skip float64 // 0 is solid
}

type anchor int

const (
	start anchor = iota
	middle
	end
)

// pen is what a format must be able to draw.
type pen interface {
	line(points []xy, s stroke)
	fill(points []xy, colour ink, opacity float64)
	dot(at xy, radius float64, colour ink)
	text(at xy, text string, a anchor, colour ink) // at is on the baseline
}
