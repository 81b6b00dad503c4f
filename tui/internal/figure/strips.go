package figure

import (
	"fmt"
	"math"
	"slices"
	"sort"

	"dualstep/procedures"
	"dualstep/procedures/schedule"
	"dualstep/tui/internal/words"
)

// resourceRows is how many resources get a strip each.
const resourceRows = 3

// strip adds a row of runs, each dressed as look has it for the run's job.
func (s *sketch) strip(strip Strip, runs []schedule.Run, look func(j int) Run) {
	for _, run := range runs {
		r := look(run.Job)
		r.Run = run
		strip.Runs = append(strip.Runs, r)
	}
	s.Strips = append(s.Strips, strip)
}

// runsStrip adds the row of the runs in the window.
func (s *sketch) runsStrip() { s.strip(Strip{Name: "runs", Past: s.After.Now}, s.runs, s.named) }

// named labels a run with its job's id, and lights those of the selected job and of a page's jobs.
func (v View) named(j int) Run {
	return Run{Label: v.Name(j), Lit: j == v.Selected || v.Picture.Lights(j)}
}

func (s *sketch) strips() {
	if s.After.Shared() {
		s.Shared = true
		s.Shares = s.shares(s.Plan())
	} else {
		s.strip(Strip{Name: "runs", Past: s.After.Now}, s.runs, func(j int) Run { return Run{Label: s.Name(j), Lit: s.isLit(j)} })
		s.setStrip()
		s.resourceStrips()
	}
	s.delayStrip()
	if o := s.Optimum; o != nil {
		s.strip(Strip{Name: "opt", Meaning: "opt: an optimal schedule."}, thin(o.Plan.Runs, s.Window, s.Columns), s.named)
		s.strip(Strip{Name: "slow", Meaning: "slow: an optimal schedule on the slower machine."}, thin(o.SlowPlan.Runs, s.Window, s.Columns), s.named)
	}
}

// delayStrip adds a row that spans the move of a job's completion. At other steps it is blank, so that the plot keeps its height.
func (s *sketch) delayStrip() {
	if !s.IsMarginal() {
		return
	}
	strip := Strip{Thin: true}
	var moved []schedule.Run
	if step := s.Current(); s.followsStep() && step.Kind == procedures.Delay {
		was, now := s.Before.Completion[step.Job], s.After.Completion[step.Job]
		moved = []schedule.Run{{Job: step.Job, Start: min(was, now), End: max(was, now)}}
		strip.Name = "delay"
		strip.Meaning = "delay: the time between the job's old completion and its new one."
	}
	s.strip(strip, thin(moved, s.Window, s.Columns), func(j int) Run { return Run{Label: s.Name(j), Lit: true} })
}

// setStrip adds a row in which each set's stretch grows as its jobs are filed.
func (s *sketch) setStrip() {
	if !s.HasSets() || !s.Picture.Shows("sets") {
		return
	}
	strip := Strip{Name: "sets", Thin: true}
	for _, run := range s.runs {
		set := s.Walk.SetOf(s.Step, run.Job)
		if set != schedule.None {
			stretch := schedule.Run{Job: set, Start: run.Start, End: run.End}
			strip.Extend(Run{stretch, s.Sub("S", set), s.isLit(run.Job)}, 1e-9*s.Window.Span())
		}
	}
	if len(strip.Runs) == 0 { // the blank row stays, so that the plot keeps its height
		strip.Name = ""
	}
	s.Strips = append(s.Strips, strip)
}

// resourceStrips adds packing's rate, and the load on each resource or, if they are many, the one that has the price.
func (s *sketch) resourceStrips() {
	if !s.Profile().Resources || s.Len() == 0 {
		return
	}
	in := s.Instance
	rate := Strip{Name: "rate", Meaning: "rate: the speed of the running job, which is 1/B, where B is its greatest demand."}
	s.strip(rate, s.runs, func(j int) Run { return Run{Label: s.Num(1 / slices.Max(in.Jobs[j].Demands))} })
	resources := len(in.Jobs[0].Demands)
	if resources > resourceRows {
		price := Strip{Name: "price", Meaning: "price: the price γ of the resource that is full."}
		s.strip(price, s.runs, func(j int) Run { return Run{Label: words.Resource(in.Tight(j))} })
		return
	}
	const meaning = "res: how much of each resource is in use. The one at 100% carries the price."
	for i := range resources {
		s.strip(Strip{Name: fmt.Sprintf("res%d", i+1), Meaning: meaning}, s.runs, func(j int) Run {
			return Run{Label: fmt.Sprintf("%.0f%%", 100*in.Jobs[j].Demands[i]/slices.Max(in.Jobs[j].Demands))}
		})
	}
}

// Gantt describes runs alone, as a strip in the view's window.
func (v View) Gantt(name string, runs []schedule.Run) Strip {
	s := &sketch{View: v}
	s.strip(Strip{Name: name, Past: math.Inf(1)}, thin(runs, v.Span(), v.Columns), v.named)
	return s.Strips[0]
}

// stretches cuts the window into about as many parts as it has columns, at the plan's events if they are few.
func (s *sketch) stretches(p *schedule.Plan) []schedule.Run {
	events := make([]schedule.Run, 0, 2*s.Columns+1)
	first := sort.Search(len(p.Slices), func(i int) bool { return p.Slices[i].End > s.From })
	for _, slice := range p.Slices[first:] {
		if slice.Start >= s.To {
			break
		}
		events = append(events, schedule.Run{Job: schedule.None, Start: max(slice.Start, s.From), End: min(slice.End, s.To)})
		if len(events) > 2*s.Columns {
			return []schedule.Run{{Job: schedule.None, Start: s.From, End: s.To}}
		}
	}
	return events
}

func (s *sketch) shares(p *schedule.Plan) (shares []Share) {
	for _, e := range s.stretches(p) {
		n := math.Ceil((e.End - e.Start) / (s.To - s.From) * float64(s.Columns))
		for i := 0.0; i < n; i++ {
			share := Share{Start: e.Start + (e.End-e.Start)*i/n, End: e.Start + (e.End-e.Start)*(i+1)/n}
			jobs, rates := p.RatesAt((share.Start + share.End) / 2)
			for k, j := range jobs {
				if rates[k] >= 1e-3 {
					share.Parts = append(share.Parts, Part{int(j), s.Name(int(j)), rates[k]})
				}
			}
			if len(share.Parts) > 0 {
				shares = append(shares, share)
			}
		}
	}
	return shares
}

// usualCeiling returns a height that holds G/k but for its spikes, which √ makes infinite.
func (s *sketch) usualCeiling(curves float64) (high float64) {
	for x := range 16 {
		high = max(high, s.Ceiling(s.After.Plan, s.From+(s.To-s.From)*(float64(x)+0.5)/16))
	}
	return min(1.1*high, max(6*curves, high/1000))
}

// ceiling draws G(t)/k, which jumps at each arrival and completion.
func (s *sketch) ceiling() {
	p, label := s.Plan(), "G/k"
	breaks := s.breaks()
	for _, e := range s.stretches(p) {
		offset := beside * (e.End - e.Start)
		from := e.Start
		if s.Ceiling(p, e.End-offset) < s.High { // a spike comes in through the top
			for step := (e.End - e.Start) / 2; step > 1e3*offset; step /= 2 {
				if s.Ceiling(p, from+step) > s.High {
					from += step
				}
			}
		}
		c := Curve{Job: schedule.None, Role: Ceiling, Label: label, From: from, To: e.End}
		c.At = func(t float64) float64 { return s.clip(s.Ceiling(p, t)) }
		s.Curves = append(s.Curves, c.withJumps(breaks))
		label = ""
	}
}
