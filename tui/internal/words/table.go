package words

import (
	"slices"
	"strings"

	"dualstep/procedures"
	"dualstep/procedures/schedule"
	"dualstep/tui/internal/profile"
)

// HasSets reports whether the procedure files the jobs in sets. A job's last cell is then its set.
func (v Voice) HasSets() bool { return v.Method.HasSets && v.Rule == nil }

// JobHeadings names the cells of JobCells.
func (v Voice) JobHeadings() []string {
	headings := []string{"job", "r", "p", "w", v.Profile().Delta, "C", v.Profile().Lambda}
	for _, column := range v.Profile().Columns {
		headings = append(headings, string(column))
	}
	if v.HasSets() {
		headings = append(headings, "set")
	}
	return headings
}

// JobCells is job j's row in a table of jobs.
func (v Voice) JobCells(j int) []string {
	in, job := v.Instance, v.Scenario.Jobs[j]
	cells := []string{v.Name(j), v.Time(in.Release[j]), v.Num(job.Size), v.Num(job.Weight), v.Num(in.Slope[j]), "?", v.Change(j)}
	if v.Planned(j) {
		cells[5] = v.Time(v.After.Completion[j])
	} else if j < v.Arrival-1 {
		cells[5] = v.Time(v.Before.Completion[j])
	}
	for _, column := range v.Profile().Columns {
		cells = append(cells, v.Cell(column, j))
	}
	if v.HasSets() {
		set := ""
		if of := v.Walk.SetOf(v.Step, j); of != schedule.None {
			set = v.Sub("S", of)
		}
		cells = append(cells, set)
	}
	return cells
}

// Cell is job j's entry in one of a method's own columns.
func (v Voice) Cell(column profile.Column, j int) string {
	demands := v.Scenario.Jobs[j].Demands
	switch column {
	case profile.Scaled:
		if !v.HasLambda(j) {
			return "?"
		}
		return v.Num(v.Height(j) * v.Instance.Scale(j))
	case profile.Rate:
		return v.Num(1 / slices.Max(demands))
	case profile.Uses:
		texts := make([]string, len(demands))
		for i, b := range demands {
			texts[i] = v.Num(b)
		}
		return strings.Join(texts, ", ")
	case profile.Formula:
		return short(Clean(v.Instance.Cost(j).Formula))
	}
	state := v.After
	if !v.AtEnd() && !v.Walk.Touched(v.Step, j) && v.After.Pending(j) {
		state = v.Before
	}
	if j >= state.N {
		return "?"
	}
	own, delay := partsIn(state, j)
	if column == profile.Served {
		return v.Num(own)
	}
	return v.Num(delay)
}

// Planned reports whether this arrival's plan has given job j its completion time yet.
// Section 6 locates them one a step, from step 3.
func (v Voice) Planned(j int) bool {
	if p := v.After; p.Pending(j) {
		step := 3 + p.Place(j) - p.Done
		if step <= v.Steps() && v.Walk.Kind(step) == procedures.Finish {
			return v.Step >= step
		}
	}
	return v.Step > 1
}
