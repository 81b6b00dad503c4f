package pane

import (
	"slices"

	"dualstep/procedures"
	"dualstep/procedures/schedule"
	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/figure"
	"dualstep/tui/internal/scene"
	"dualstep/tui/internal/words"
)

// setsPane returns the pane for what the procedure keeps beside λ at this step, and how many rows it has under its title.
func setsPane(s scene.Scene) (draw Pane, rows int) {
	switch {
	case s.Arrival == 0:
		return queue, 0
	case s.Voice().IsMarginal() && s.Step > 2 && !s.HasCursor:
		return addedCosts, len(s.After.Queue())
	case s.After.Shared():
		jobs, _ := s.Plan().RatesAt(s.Instant())
		return shares, len(jobs)
	case s.Profile().Resources && (s.Current().Kind == procedures.Price && !s.Summing || s.HasCursor):
		return resources, 1 + len(s.Scenario.Jobs[0].Demands)
	case s.Walk.SetOf(s.Step, s.Arrival-1) != schedule.None:
		return sets, len(s.After.Queue())
	case s.Voice().Target() != schedule.None:
		return lowered, len(s.After.Queue())
	}
	return queue, len(pending(s))
}

// Sets shows what the procedure keeps beside λ: the queue, and then the sets, the resources, the shares or the costs that z adds.
func Sets(s scene.Scene, c canvas.Canvas) {
	draw, _ := setsPane(s)
	draw(s, c)
}

// SetsHeight is the height at which Sets shows all that it has. It is 0 if that is nothing.
func SetsHeight(s scene.Scene) int {
	_, rows := setsPane(s)
	if rows == 0 {
		return 0
	}
	return rows + 1
}

// pending returns the jobs that the plan on show has not completed by τ. The old plan's queue is that of the last arrival.
func pending(s scene.Scene) []int32 {
	if s.Arrival == 0 {
		return nil
	}
	p := s.Plan()
	jobs := p.Queue()
	for len(jobs) > 0 && p.Completion[jobs[0]] <= s.After.Now {
		jobs = jobs[1:]
	}
	return jobs
}

func queue(s scene.Scene, c canvas.Canvas) {
	v := s.Voice()
	title := "queue"
	if !s.Instance.Policy.HasQueue() {
		title = "pending"
	}
	list(s, c, title, pending(s), s.Focus(), func(j int) (string, string) {
		return "job " + v.Name(j), "until " + v.Time(v.Plan().Completion[j])
	})
}

// addedCosts lists what the arrival adds to each pending job's cost, as far as the steps have told it.
func addedCosts(s scene.Scene, c canvas.Canvas) {
	v := s.Voice()
	list(s, c, "added cost", s.After.Queue(), s.Focus(), func(j int) (string, string) {
		added, told := v.AddedTo(j)
		if !told {
			return "job " + v.Name(j), ""
		}
		return "job " + v.Name(j), v.Signed(added)
	})
}

func sets(s scene.Scene, c canvas.Canvas) {
	list(s, c, "sets", s.After.Queue(), s.Walk.SetOf(s.Step, s.Focus()), func(j int) (string, string) {
		v := s.Voice()
		set := v.Sub("S", j) + " " + v.Set(v.Walk.Members(v.Step, j))
		if c.Width(set)+22 > c.W && s.Picture.Shows("side") { // in the side column, the amounts stand beside λ
			return set, ""
		}
		return set, lift(s, j)
	})
}

// lowered shows Procedure 5's set A.
func lowered(s scene.Scene, c canvas.Canvas) {
	v := s.Voice()
	list(s, c, "A = "+v.SetA(), v.After.Queue(), s.Focus(), func(j int) (string, string) {
		switch {
		case j == v.Target():
			return "job " + v.Name(j), "the target"
		case v.Walk.Falling(v.Step, j):
			return "job " + v.Name(j), "in A"
		}
		return "job " + v.Name(j), ""
	})
}

// list draws a row for each of the jobs, which are by completion time, scrolled to the lit one.
func list(s scene.Scene, c canvas.Canvas, title string, jobs []int32, lit int, row func(j int) (left, right string)) {
	in := c.Titled(title)
	if len(jobs) == 0 {
		explain(in, "empty")
		return
	}
	at := 0
	if p := s.Plan(); lit != schedule.None && lit < p.N {
		at = p.Place(lit) - (p.N - len(jobs))
	}
	first := canvas.Scroll(at, len(jobs), in.H)
	var lefts, rights []string
	width := 0
	shown := jobs[first:min(first+in.H, len(jobs))]
	for _, j := range shown {
		left, right := row(int(j))
		lefts, rights = append(lefts, left), append(rights, right)
		width = max(width, in.Width(left))
	}
	for y, j := range shown {
		style := canvas.Faint
		if int(j) == lit || namesEach(s, int(j)) || pageLightsSet(s, int(j)) {
			style = jobStyle(int(j))
		}
		in.Text(1, y, lefts[y], style)
		in.Text(width+3, y, rights[y], style)
	}
	c.Headnote(canvas.Position(first, in.H, len(jobs)))
}

// pageLightsSet reports whether a page's plot lights pending job j or a job of its set.
func pageLightsSet(s scene.Scene, j int) bool {
	if s.Picture.Shows(figure.StepLight) {
		return false
	}
	if len(s.Picture.Jobs) == 0 {
		return s.Summing && j < s.Arrival-1 && s.Voice().Changed(j)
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
