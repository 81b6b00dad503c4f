package pane

import (
	"dualstep/procedures/schedule"
	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/plot"
	"dualstep/tui/internal/words"
)

// jobMarks gives each job one character, which stands in for its colour.
type jobMarks struct {
	voice    words.Voice
	lettered bool // some id is too long to serve
}

func newJobMarks(v words.Voice, jobs int) jobMarks {
	for j := range jobs {
		if len(v.Name(j)) != 1 {
			return jobMarks{v, true}
		}
	}
	return jobMarks{v, false}
}

func (m jobMarks) of(j int) string {
	if m.lettered {
		return string(rune('a' + j%26))
	}
	return m.voice.Name(j)
}

// draw writes in each cell the job that runs there. A run too short for a cell of its own
// is owed its length, so that jobs which take turns are seen in proportion.
func (m jobMarks) draw(c canvas.Canvas, axes plot.Axes, runs []schedule.Run) {
	owed := map[int]float64{}
	cell := (axes.To - axes.From) / float64(max(c.W-1, 1))
	next := schedule.None // the most owed of the jobs that have run since the last cell
	for _, run := range runs {
		if run.End <= axes.From || run.Start >= axes.To {
			continue
		}
		owed[run.Job] += min(run.End, axes.To) - max(run.Start, axes.From)
		left, right := max(axes.Column(run.Start), 0), min(axes.Column(run.End), c.W)
		if next == schedule.None || right-left > 1 || owed[run.Job] > owed[next] {
			next = run.Job
		}
		for x := left; x < right; x++ {
			c.Set(x, 0, m.of(next), canvas.Style{})
			owed[next] -= cell
		}
		if right > left {
			next = schedule.None
		}
	}
}
