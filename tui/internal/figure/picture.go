package figure

import (
	"slices"

	"dualstep/procedures/schedule"
)

// Picture says how a view is to be shown: what to light, and which optional parts to draw.
// The zero Picture lights what the step is about, and draws every part.
type Picture struct {
	Jobs  []int
	Times []float64 // those of the plan
	Link  int       // of the theorem's chain, from 1; or 0
	Row   string    // of the program; or ""
	Only  bool      // of the optional parts, only those in Show are drawn
	Show  []string
}

// The optional parts that a lesson's page cannot ask for.
const (
	Notes      = "notes"      // a view's own titles and explanations, for which a page has its text
	UnitCost   = "unit cost"  // the g of a formula where g(x) = x, which a lesson would have to define
	StepLight  = "step light" // the light on the rows that the step is about
	SteadyRows = "steady"     // spare rows, which keep the panes in place from step to step
)

// Shows reports whether an optional part is drawn.
func (p Picture) Shows(part string) bool { return !p.Only || p.asksFor(part) }

// asksFor reports whether a page names a part. Some parts are drawn only then.
func (p Picture) asksFor(part string) bool { return slices.Contains(p.Show, part) }

// Lights reports whether job j is lit.
func (p Picture) Lights(j int) bool { return slices.Contains(p.Jobs, j) }

// hasSubject reports whether the picture names what the plot is about. If it does not, the step does.
func (p Picture) hasSubject() bool { return len(p.Jobs)+len(p.Times) > 0 }

// pageSubject names the page's jobs and times, and the points at which those jobs' curves reach those times.
// Under Q1–Q3 it also names the level of a lit job that is running then.
func (v View) pageSubject() Subject {
	absent := func(j int) bool { return j < 0 || j >= v.Arrival }
	s := Subject{Jobs: slices.DeleteFunc(slices.Clone(v.Picture.Jobs), absent), Times: v.Picture.Times}
	for _, t := range s.Times {
		for _, j := range s.Jobs {
			if !v.HasLambda(j) || t < v.Instance.Release[j] {
				continue
			}
			height := v.Gamma(j, t)
			if t <= v.After.Completion[j] || height >= 0 { // the frame need not follow a finished job's curve below 0
				s.addPoint(t, height)
			}
		}
		running := v.Plan().Running(t)
		if v.Profile().Levels && running != schedule.None && v.Picture.Lights(running) {
			s.Levels = append(s.Levels, running)
		}
	}
	return s
}

// nameTime gives a time a tick of its own.
func (s *sketch) nameTime(t float64) {
	tick := Tick{At: t, Label: s.Time(t)}
	if !slices.Contains(s.NamedTimes, tick) {
		s.NamedTimes = append(s.NamedTimes, tick)
	}
}
