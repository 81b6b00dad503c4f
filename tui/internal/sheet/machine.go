package sheet

import (
	"cmp"
	"fmt"
	"slices"

	"dualstep/procedures/schedule"
	"dualstep/tui/internal/scene"
	"dualstep/tui/internal/words"
)

// shares has each job's rate at the scene's instant.
func shares(s scene.Scene, rows int) Table {
	v := s.Voice()
	jobs, rates := s.Plan().RatesAt(s.Instant())
	t := Table{Title: "shares at " + v.Time(s.Instant()), OfJobs: true}
	if len(jobs) == 0 {
		t.Empty = "idle"
		return t
	}
	first, last := t.scroll(slices.Index(jobs, int32(s.Focus())), len(jobs), rows)
	for i := first; i < last; i++ {
		j := int(jobs[i])
		text := fmt.Sprintf("%s=%.3f", v.Sub("ν", j), rates[i])
		t.Rows = append(t.Rows, Row{Job: j, Cells: []string{text, ""}, Share: rates[i], Emphasis: litIf(j == s.Focus() || s.Picture.Lights(j))})
	}
	t.Note = cmp.Or(t.Note, v.CostGrowth(s.Instant()))
	return t
}

// resources has the job that runs at the scene's instant, and then the load and the price of each resource.
func resources(s scene.Scene, rows int) Table {
	v, j := s.Voice(), s.Plan().Running(s.Instant())
	t := Table{Title: "resources at " + v.Time(s.Instant()), OfJobs: true, Total: 1 + len(s.Scenario.Jobs[0].Demands)}
	if j == schedule.None {
		t.Empty = "idle"
		return t
	}
	demands, tight := s.Scenario.Jobs[j].Demands, s.Instance.Tight(j)
	t.Rows = []Row{{Job: j, Cells: []string{fmt.Sprintf("job %s at rate %s", v.Name(j), v.Num(1/demands[tight])), ""}, Emphasis: Lit}}
	first, last := t.scroll(tight, len(demands), max(rows-1, 0))
	t.Total++ // the job's own row
	for i := first; i < last; i++ {
		price := 0.0
		if i == tight {
			price = max(0, s.Gamma(j, s.Instant()))
		}
		text := fmt.Sprintf("%d: %3.0f%%  %s=%s", i+1, 100*demands[i]/demands[tight], words.Resource(i), v.Num(price))
		t.Rows = append(t.Rows, Row{Job: schedule.None, Cells: []string{text, ""}, Emphasis: litIf(i == tight)})
	}
	return t
}
