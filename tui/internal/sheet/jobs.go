package sheet

import (
	"fmt"
	"slices"

	"dualstep/procedures/schedule"
	"dualstep/scenarios/num"
	"dualstep/tui/internal/profile"
	"dualstep/tui/internal/scene"
)

// jobRow starts a row with job j's name. It is lit or dim as a page has it.
func jobRow(s scene.Scene, j int, cells ...string) Row {
	emphasis := pageEmphasis(s.Picture.Lights(j), len(s.Picture.Jobs) > 0)
	return Row{Job: j, Cells: slices.Insert(cells, 0, s.Voice().Name(j)), Emphasis: emphasis}
}

// inSight returns the job that a list scrolls to. In a summary, one whose λ is out of its range comes before z.
func inSight(s scene.Scene) int {
	a := s.Certified()
	if a == nil || !s.Summing || s.Chosen() != schedule.None {
		return s.Focus()
	}
	if j := s.Voice().Furthest(a); j != schedule.None {
		return j
	}
	return s.Focus()
}

// released lists so many of the released jobs. Unless a page dims it, a job is lit if it is selected or the sentence names it.
func released(s scene.Scene, rows int, headings []string, cells func(j int) []string) Table {
	t := Table{Kind: KindNumbers, Headings: headings, OfJobs: true}
	v := s.Voice()
	first, last := t.scroll(inSight(s), s.Arrival, rows)
	for j := first; j < last; j++ {
		row := jobRow(s, j, cells(j)...)
		if row.Emphasis == Plain {
			row.Emphasis = litIf(j == s.Chosen() || v.Concerns(j) || v.SumsUpChange(j))
		}
		t.Rows = append(t.Rows, row)
	}
	return t
}

// Jobs has every column of the released jobs. A page has their sets only if it asks for them.
func Jobs(s scene.Scene, rows int) Table {
	v := s.Voice()
	headings := v.JobHeadings()
	if v.HasSets() && !s.Picture.Shows("sets") {
		headings = headings[:len(headings)-1]
	}
	return released(s, rows, headings, func(j int) []string { return v.JobCells(j)[1:len(headings)] })
}

// Lambdas has each released job's λ.
func Lambdas(s scene.Scene, rows int) Table {
	return released(s, rows, []string{"job", s.Profile().Lambda}, func(j int) []string { return []string{s.Voice().Change(j)} })
}

// ToCome has the first jobs as they are given, before any has arrived.
func ToCome(s scene.Scene, rows int) Table {
	v := s.Voice()
	t := Table{Kind: KindNumbers, Headings: []string{"job", "release r", "size p", "weight w", "density δ = w/p"}, OfJobs: true}
	given := slices.DeleteFunc(slices.Clone(s.Profile().Columns), func(c profile.Column) bool { return c != profile.Uses && c != profile.Formula })
	for _, column := range given {
		t.Headings = append(t.Headings, string(column))
	}
	for j, job := range s.Scenario.Jobs[:min(rows, s.Len())] {
		row := jobRow(s, j, v.Time(s.Instance.Release[j]), v.Num(job.Size), v.Num(job.Weight), v.Num(num.Div(job.Weight, job.Size)))
		for _, column := range given {
			row.Cells = append(row.Cells, v.Cell(column, j))
		}
		t.Rows = append(t.Rows, row)
	}
	if rows < s.Len() {
		t.Footer = fmt.Sprintf("and %d more", s.Len()-rows)
	}
	return t
}
