package figure

import (
	"slices"

	"dualstep/procedures/schedule"
	"dualstep/tui/internal/lesson"
)

// Picture is what a lesson's page asks of its view: what to light, and which optional parts to show.
type Picture struct {
	Jobs  []int
	Times []float64 // those of the plan
	Link  int       // of the theorem's chain, from 1; or 0
	Row   string    // of the program; or ""
	Show  []string
}

// PictureOf returns what a page asks of its view. For no page, and for a note, which asks for everything, it is nil.
func PictureOf(page *lesson.Page) *Picture {
	if page == nil || page.Everything {
		return nil
	}
	light := page.Light
	p := &Picture{Jobs: light.Jobs, Link: light.Link, Row: light.Row, Show: page.Show}
	if light.HasTime {
		p.Times = []float64{light.Time}
	}
	return p
}

// Shows reports whether an optional part is drawn. A nil Picture stands for no page, and shows them all.
func (p *Picture) Shows(part string) bool { return p == nil || slices.Contains(p.Show, part) }

// Lights reports whether the page lights job j.
func (p *Picture) Lights(j int) bool { return p != nil && slices.Contains(p.Jobs, j) }

// Dims reports whether the page lights some jobs, and job j is not among them.
func (p *Picture) Dims(j int) bool { return p != nil && len(p.Jobs) > 0 && !p.Lights(j) }

// hasSubject reports whether the page names what the plot is about. If it does not, the step does.
func (p *Picture) hasSubject() bool { return p != nil && len(p.Jobs)+len(p.Times) > 0 }

// pageSubject names the page's jobs and times, and the points at which those jobs' curves reach those times.
// Under Q1–Q3 it also names the level of a lit job that is running then.
func (v View) pageSubject() Subject {
	s := Subject{Jobs: v.Picture.Jobs, Times: v.Picture.Times}.released(v.Arrival)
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

// markPageTimes gives each of the page's times a tick and an upright line.
func (s *sketch) markPageTimes() {
	if s.Picture == nil {
		return
	}
	s.Rules = s.Picture.Times
	for _, t := range s.Picture.Times {
		s.nameTime(t)
	}
}

// nameTime gives a time a tick of its own.
func (s *sketch) nameTime(t float64) {
	tick := Tick{At: t, Label: s.Time(t)}
	if !slices.Contains(s.NamedTimes, tick) {
		s.NamedTimes = append(s.NamedTimes, tick)
	}
}
