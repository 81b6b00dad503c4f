package sheet

import (
	"slices"

	"dualstep/procedures"
	"dualstep/procedures/schedule"
	"dualstep/tui/internal/figure"
	"dualstep/tui/internal/scene"
	"dualstep/tui/internal/words"
)

// Sets has what the procedure keeps beside λ: the queue, and then the sets, the resources, the shares or the costs that z adds.
// Each row has two cells.
func Sets(s scene.Scene, rows int) Table {
	switch {
	case s.Arrival == 0:
		return queue(s, rows)
	case s.Voice().IsMarginal() && s.Step > 2 && !s.HasCursor:
		return addedCosts(s, rows)
	case s.After.Shared():
		return shares(s, rows)
	case s.Profile().Resources && (s.Current().Kind == procedures.Price && !s.Summing || s.HasCursor):
		return resources(s, rows)
	case s.Walk.SetOf(s.Step, s.Arrival-1) != schedule.None:
		return sets(s, rows)
	case s.Voice().Target() != schedule.None:
		return lowered(s, rows)
	}
	return queue(s, rows)
}

// queue lists the jobs that the plan on show has not completed by τ. The old plan's queue is that of the last arrival.
func queue(s scene.Scene, rows int) Table {
	v, p := s.Voice(), s.Plan()
	title := "queue"
	if !s.Instance.Policy.HasQueue() {
		title = "pending"
	}
	jobs := p.Queue()
	for len(jobs) > 0 && p.Completion[jobs[0]] <= s.After.Now {
		jobs = jobs[1:]
	}
	return list(s, rows, title, jobs, s.Focus(), func(j int) (string, string) {
		return "job " + v.Name(j), "until " + v.Time(p.Completion[j])
	})
}

// addedCosts lists what the arrival adds to each pending job's cost, as far as the steps have told it.
func addedCosts(s scene.Scene, rows int) Table {
	v := s.Voice()
	return list(s, rows, "added cost", s.After.Queue(), s.Focus(), func(j int) (string, string) {
		added, told := v.AddedTo(j)
		if !told {
			return "job " + v.Name(j), ""
		}
		return "job " + v.Name(j), v.Signed(added)
	})
}

func sets(s scene.Scene, rows int) Table {
	v := s.Voice()
	t := list(s, rows, "sets", s.After.Queue(), s.Walk.SetOf(s.Step, s.Focus()), func(j int) (string, string) {
		return v.Sub("S", j) + " " + v.Set(v.Walk.Members(v.Step, j)), lift(s, j)
	})
	t.Kind = KindSets
	return t
}

// lowered shows Procedure 5's set A.
func lowered(s scene.Scene, rows int) Table {
	v := s.Voice()
	return list(s, rows, "A = "+v.SetA(), v.After.Queue(), s.Focus(), func(j int) (string, string) {
		switch {
		case j == v.Target():
			return "job " + v.Name(j), "the target"
		case v.Walk.Falling(v.Step, j):
			return "job " + v.Name(j), "in A"
		}
		return "job " + v.Name(j), ""
	})
}

// list has a row for each of the jobs, which are by completion time, scrolled to the lit one.
func list(s scene.Scene, rows int, title string, jobs []int32, lit int, cells func(j int) (left, right string)) Table {
	t := Table{Title: title, OfJobs: true}
	if len(jobs) == 0 {
		t.Empty = "empty"
	}
	at := 0
	if p := s.Plan(); lit != schedule.None && lit < p.N {
		at = p.Place(lit) - (p.N - len(jobs))
	}
	first, last := t.scroll(at, len(jobs), rows)
	for _, job := range jobs[first:last] {
		j := int(job)
		left, right := cells(j)
		t.Rows = append(t.Rows, Row{Job: j, Cells: []string{left, right}, Emphasis: litIf(j == lit || namesEach(s, j) || pageLightsSet(s, j))})
	}
	return t
}

// pageLightsSet reports whether a page's plot lights pending job j or a job of its set.
func pageLightsSet(s scene.Scene, j int) bool {
	if s.Picture.Shows(figure.StepLight) {
		return false
	}
	if len(s.Picture.Jobs) == 0 {
		return s.Voice().SumsUpChange(j)
	}
	return slices.ContainsFunc(s.Picture.Jobs, func(lit int) bool { return lit == j || lit < s.Arrival && s.Walk.SetOf(s.Step, lit) == j })
}

// namesEach reports whether the sentence names pending job j as one of many: it starts a set, has a part in z's charge, or is in A.
func namesEach(s scene.Scene, j int) bool {
	kind := s.Current().Kind
	if kind == procedures.Delay {
		return s.Voice().Concerns(j)
	}
	return !s.Summing && (kind == procedures.Sets || kind == procedures.Marginal || s.Voice().Target() != schedule.None && s.Walk.Falling(s.Step, j))
}

// lift gives the amount by which job j's set has been lifted, or "" before that.
func lift(s scene.Scene, j int) string {
	v := s.Voice()
	lifted := v.AtEnd()
	for member := range v.Walk.Members(v.Step, j) {
		if member != j {
			lifted = lifted || v.Walk.Touched(v.Step, member)
			break
		}
	}
	if !lifted || j == v.Arrival-1 {
		return ""
	}
	return v.Sub("Δ", j) + " = " + v.Num(words.Less(v.Walk.Lambda(v.Step, j), v.Before.Lambda[j]))
}
