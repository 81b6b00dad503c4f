package figure

import (
	"fmt"
	"math"

	"dualstep/model"
	"dualstep/procedures/schedule"
	"dualstep/tui/internal/words"
)

// mostComparedWhole is the most jobs whose schedules are compared from start to end.
const mostComparedWhole = 40

// ComparisonWindow returns the times over which the policies are compared: the user's, or all of them if the jobs are few.
func (v View) ComparisonWindow(c *model.Comparison) Window {
	if v.Window == (Window{}) && (c.N <= mostComparedWhole || v.Arrival == 0) {
		return Window{To: max(c.End, 1e-300)}
	}
	return v.Span()
}

// Policies describes each policy's runs on one time axis. It has strips, and no plot. A star marks a policy that shares the machine.
// A captioned strip has its name and its figures above it, and any other has its name beside it.
func (v View) Policies(c *model.Comparison, captioned bool) Figure {
	v.Window = v.ComparisonWindow(c)
	f := Figure{Title: "the policies, on " + words.Count(c.N, "job"), From: v.Window.From, To: v.Window.To, Origin: v.Instance.Origin, Now: math.NaN()}
	add := func(name, figures string, runs []schedule.Run) {
		strip := v.Gantt(name, runs)
		if captioned {
			strip.Name = ""
			strip.Caption = name + ": " + figures
		}
		f.Strips = append(f.Strips, strip)
	}
	for _, o := range c.Outcomes {
		if o.Skipped != "" {
			continue
		}
		if o.Shared {
			o.Name += "*"
		}
		cells := v.Outcome(o)
		add(o.Name, fmt.Sprintf("cost %s, mean flow %s, mean wait %s, ratio %s", cells[0], cells[1], cells[2], cells[3]), o.Runs)
	}
	if c.Optimum != nil {
		add("optimum", "cost "+v.Num(c.Optimum.Cost), c.Optimum.Plan.Runs)
	}
	return f
}
