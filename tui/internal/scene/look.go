package scene

import (
	"cmp"
	"math"

	"dualstep/scenarios/num"
	"dualstep/tui/internal/figure"
	"dualstep/tui/internal/plot"
)

// Look is how the user has chosen to see a frame. The methods that change it return a new one.
type Look struct {
	Presenting             bool
	LineStyle              plot.LineStyle
	Fractions, WithOptimum bool
	Selected               int // a job, or schedule.None
	Row                    int // of a view that is a list
	TimeCursor             float64
	HasCursor              bool
	zoom                   zoom
}

// zoom is a window that moves with τ. The zero zoom leaves the window to the figure.
type zoom struct{ offset, span float64 }

// Zoomed reports whether the user has set the window of time.
func (l Look) Zoomed() bool { return l.zoom != zoom{} }

// Unzoomed leaves the window to the figure again.
func (l Look) Unzoomed() Look {
	l.zoom = zoom{}
	return l
}

func (s Scene) window() figure.Window { return s.Seen(1).Span() }

// horizon is the end of the plan, or a stand-in while there is none.
func (s Scene) horizon() float64 { return cmp.Or(s.After.End(), 10) }

// showing shows a span of time, kept near the plan.
func (s Scene) showing(from, span float64) Look {
	end := s.horizon()
	span = min(max(span, 1e-9*end), 4*end)
	from = min(max(from, 0), max(0, 2*end-span/2))
	s.zoom = zoom{from - s.After.Now, span}
	return s.Look
}

// Reveal pans to time t if it is out of sight.
func (s Scene) Reveal(t float64) Look {
	w := s.window()
	if w.Holds(t) {
		return s.Look
	}
	return s.showing(t-w.Span()/2, w.Span())
}

// ZoomBy scales the window about the time cursor, τ or its middle.
func (s Scene) ZoomBy(factor float64) Look {
	w := s.window()
	centre := s.Instant()
	if !w.Holds(centre) {
		centre = w.Middle()
	}
	return s.showing(centre-(centre-w.From)*factor, w.Span()*factor)
}

// Pan moves the window by a share of its span.
func (s Scene) Pan(share float64) Look {
	w := s.window()
	return s.showing(w.From+share*w.Span(), w.Span())
}

// Fit shows the whole plan, or goes back to following τ.
func (s Scene) Fit() Look {
	if s.Zoomed() {
		return s.Unzoomed()
	}
	return s.showing(0, 1.04*s.horizon())
}

// MoveCursor moves the time cursor, which starts at τ, to the next round time.
func (s Scene) MoveCursor(by float64) Look {
	w := s.window()
	switch {
	case s.HasCursor:
		step := figure.Round(w.Span() / 80)
		steps := math.Round(s.Instance.Clock(s.TimeCursor)/step + 0.51*by)
		s.TimeCursor = max(0, num.Sub(num.Mul(steps, step), s.Instance.Origin))
	case w.Holds(s.After.Now):
		s.TimeCursor = s.After.Now
	default:
		s.TimeCursor = w.Middle()
	}
	s.HasCursor = true
	return s.Reveal(s.TimeCursor)
}
