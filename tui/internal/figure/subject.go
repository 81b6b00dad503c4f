package figure

import (
	"slices"

	"dualstep/procedures"
	"dualstep/procedures/schedule"
	"dualstep/scenarios/num"
)

// Subject is what a sentence names. The plot lights it and keeps it in view. Times are those of the plan.
type Subject struct {
	Jobs   []int // their curves and runs are lit
	Times  []float64
	Points []Point // each gets a mark
	Levels []int   // the jobs whose block is named, and so labelled with its λ
}

// mostNamed is the most jobs that a sentence lists.
const mostNamed = 8

// subject returns the page's subject, or else that of the step's sentence.
func (v View) subject() Subject {
	switch {
	case v.Arrival == 0:
		return Subject{}
	case v.Picture.hasSubject():
		return v.pageSubject()
	case v.Settled:
		return Subject{}
	case v.Summing:
		return v.summarySubject()
	}
	return v.stepSubject()
}

// followsStep reports whether the plot is about the step, and not about a whole state or a page's own subject.
func (v View) followsStep() bool {
	return !v.Picture.hasSubject() && v.Arrival > 0 && !v.Settled && !v.Summing
}

func (s *Subject) addJob(j int) {
	if j != schedule.None && len(s.Jobs) < mostNamed && !slices.Contains(s.Jobs, j) {
		s.Jobs = append(s.Jobs, j)
	}
}

// addPoint names a point, unless it is a limit or has no value.
func (s *Subject) addPoint(t, y float64) {
	if num.Finite(t) && num.Finite(y) {
		s.Points = append(s.Points, Point{t, y})
	}
}

// summarySubject names z and, among few jobs, those whose λ the arrival has moved.
func (v View) summarySubject() Subject {
	z := v.Arrival - 1
	s := Subject{Jobs: []int{z}, Times: []float64{v.After.Now}}
	if v.Arrival > few {
		return s
	}
	for j := range z {
		if v.Changed(j) {
			s.Jobs = append(s.Jobs, j)
		}
	}
	return s
}

// stepSubject works out what the step's sentence names.
func (v View) stepSubject() (s Subject) {
	step, plan := v.Current(), v.After
	j := step.Job
	s.addJob(j)
	s.addJob(step.Other)
	for moved := range v.Walk.Moved(v.Step) {
		s.addJob(moved)
		if len(s.Jobs) == mostNamed {
			break
		}
	}
	onCurve := func(t float64) {
		if num.Finite(t) {
			s.addPoint(t, v.Gamma(j, t))
		}
	}
	onBlock := func(job int) {
		s.Levels = []int{job}
		s.addPoint(plan.Turn(job), v.Height(job))
	}
	switch step.Kind {
	case procedures.Release, procedures.Share:
		s.Times = []float64{plan.Now}
	case procedures.Reorder:
		s.Times = []float64{plan.Completion[j]}
		if !plan.Policy.HasQueue() { // the sentence names no other job
			s.Jobs = []int{j}
		} else if queue := plan.Queue(); step.Other == schedule.None && len(queue) > 1 {
			s.addJob(int(queue[1]))
		}
	case procedures.Delay:
		s.addJob(v.Arrival - 1)
		s.addPoint(plan.Completion[j], 0)
		s.addPoint(v.Before.Completion[j], 0)
	case procedures.Marginal:
		onCurve(plan.Now)
	case procedures.Envelope:
		onCurve(plan.Now)
		if top := v.HighestEarlier(); top != schedule.None {
			s.addJob(top)
			s.addPoint(plan.Now, v.Gamma(top, plan.Now))
		}
	case procedures.Anchor, procedures.Meet, procedures.File:
		onCurve(plan.Completion[j])
	case procedures.Sets:
		queue := plan.Queue()
		for _, pending := range queue[:min(len(queue), few/2)] {
			s.addJob(int(pending))
		}
	case procedures.Touch:
		s.Times = []float64{plan.Completion[j]}
		onCurve(step.Value)
	case procedures.Floor:
		s.Jobs = []int{j}
		onCurve(plan.Completion[j])
		s.addPoint(plan.Completion[j], step.Value)
	case procedures.Cap:
		onCurve(plan.End())
	case procedures.Gather:
		onBlock(j)
		for _, pending := range plan.Queue() {
			if v.Walk.Falling(v.Step, int(pending)) {
				s.addJob(int(pending))
			}
		}
	case procedures.Join, procedures.Leave:
		if step.Other != schedule.None {
			onBlock(step.Other)
		}
	case procedures.Finish:
		s.addPoint(plan.Completion[j], 0)
	case procedures.Price:
		onCurve(v.PricedAt())
	}
	return s
}
