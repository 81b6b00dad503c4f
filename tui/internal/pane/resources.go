package pane

import (
	"fmt"

	"dualstep/procedures/schedule"
	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/scene"
	"dualstep/tui/internal/words"
)

func resources(s scene.Scene, c canvas.Canvas) {
	v, t := s.Voice(), s.Instant()
	in, j := c.Titled("resources at "+v.Time(t)), v.Plan().Running(t)
	if j == schedule.None {
		explain(in, "idle")
		return
	}
	demands, tight := v.Scenario.Jobs[j].Demands, v.Instance.Tight(j)
	in.Text(1, 0, fmt.Sprintf("job %s at rate %s", v.Name(j), v.Num(1/demands[tight])), jobStyle(j))
	rows := max(in.H-1, 0)
	first := canvas.Scroll(tight, len(demands), rows)
	for i := first; i < min(first+rows, len(demands)); i++ {
		price, style := 0.0, canvas.Faint
		if i == tight {
			price, style = max(0, v.Gamma(j, t)), canvas.Strong
		}
		in.Text(1, 1+i-first, fmt.Sprintf("%d: %3.0f%%  %s=%s", i+1, 100*demands[i]/demands[tight], words.Resource(i), v.Num(price)), style)
	}
	c.Headnote(canvas.Position(first, rows, len(demands)))
}
