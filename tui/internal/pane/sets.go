package pane

import (
	"dualstep/procedures"
	"dualstep/procedures/schedule"
	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/scene"
	"dualstep/tui/internal/words"
)

// Sets shows what the procedure keeps beside λ: the queue, and then the sets, the resources or the shares.
func Sets(s scene.Scene, c canvas.Canvas) {
	v := s.Voice()
	switch kind := v.Current().Kind; {
	case v.Arrival == 0:
		explain(c.Box("queue"), "empty")
	case s.Profile().Shared:
		shares(s, c)
	case s.Profile().Resources && (kind == procedures.Price || s.HasCursor):
		resources(s, c)
	case v.Walk.SetOf(v.Step, v.Arrival-1) != schedule.None:
		list(s, c, "sets", v.After.Queue(), v.Walk.SetOf(v.Step, s.Focus()), func(j int) (string, string) { return setRow(s, j) })
	case v.Target() != schedule.None:
		list(s, c, "A = "+v.SetA(), v.After.Queue(), s.Focus(), func(j int) (string, string) {
			if j == v.Target() {
				return "job " + v.Name(j), "the level"
			} else if v.Walk.Falling(v.Step, j) {
				return "job " + v.Name(j), "in A ↓"
			}
			return "job " + v.Name(j), ""
		})
	default:
		p := v.Plan()
		queue := p.Queue()
		for len(queue) > 0 && p.Completion[queue[0]] <= v.After.Now { // the old plan's queue is that of the last arrival
			queue = queue[1:]
		}
		list(s, c, "queue", queue, s.Focus(), func(j int) (string, string) { return "job " + v.Name(j), "until " + v.Time(p.Completion[j]) })
	}
}

// list draws a row for each of the jobs, which are by completion time, scrolled to the lit one.
func list(s scene.Scene, c canvas.Canvas, title string, jobs []int32, lit int, row func(j int) (left, right string)) {
	in := c.Box(title)
	if len(jobs) == 0 {
		explain(in, "empty")
	}
	at := 0
	if p := s.Plan(); lit != schedule.None && lit < p.N {
		at = p.Place(lit) - (p.N - len(jobs))
	}
	first := canvas.Scroll(at, len(jobs), in.H)
	for y, j := range jobs[first:min(first+in.H, len(jobs))] {
		left, right := row(int(j))
		style := canvas.Style{Colour: canvas.Job(int(j)), Bold: int(j) == lit}
		in.Marker(y, style.Bold)
		end := min(in.W-1, 44)
		in.Part(0, y, end-in.Width(right)-1, 1).Text(2, 0, left, style)
		in.Right(end, y, right, canvas.Style{Bold: style.Bold})
	}
	c.Headnote(canvas.Position(first, in.H, len(jobs)))
}

func setRow(s scene.Scene, j int) (set, delta string) {
	v := s.Voice()
	lifted := v.AtEnd()
	for member := range v.Walk.Members(v.Step, j) {
		if member != j {
			lifted = lifted || v.Walk.Touched(v.Step, member)
			break
		}
	}
	if j == v.Arrival-1 {
		delta = "new"
	} else if lifted {
		delta = "Δ" + v.Signed(words.Less(v.Walk.Lambda(v.Step, j), v.Before.Lambda[j]))
	}
	gap := " "
	if v.Critical(j) {
		gap = "†"
	}
	return v.Sub("S", j) + gap + v.Set(v.Walk.Members(v.Step, j)), delta
}
