package figure

import (
	"math"
	"strings"

	"dualstep/model"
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

// Policies describes each policy's runs on one time axis. It has strips, and no plot.
// A captioned strip has its name and its figures above it, and any other has its name beside it.
func (v View) Policies(c *model.Comparison, captioned bool) Figure {
	v.Window = v.ComparisonWindow(c)
	f := Figure{Title: "the policies, on " + words.Count(c.N, "job"), From: v.Window.From, To: v.Window.To, Origin: v.Instance.Origin, Now: math.NaN()}
	rows := v.PolicyRows(c, true)
	for _, row := range rows[1:] {
		if row.Runs == nil { // it was left out
			continue
		}
		strip := v.Gantt(row.Name, row.Runs)
		if captioned {
			strip.Name = ""
			strip.Caption = row.Name + ": " + inWords(rows[0].Figures, row.Figures)
		}
		f.Strips = append(f.Strips, strip)
	}
	return f
}

// inWords writes each figure after its heading. The optimum has only a cost, so it stops at the first that is blank.
func inWords(headings, figures []string) string {
	var parts []string
	for i := 0; i < len(figures) && figures[i] != ""; i++ {
		parts = append(parts, headings[i]+" "+figures[i])
	}
	return strings.Join(parts, ", ")
}
