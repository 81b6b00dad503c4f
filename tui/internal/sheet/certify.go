package sheet

import (
	"dualstep/tui/internal/scene"
	"dualstep/tui/internal/words"
)

// WhyUncertified says why it is not known whether any λ exists. If that is known, it returns "".
func WhyUncertified(s scene.Scene) string {
	switch err := s.Fault(scene.Certifying); {
	case s.Profile().NoCertificate != nil:
		return s.Profile().NoCertificate.Text()
	case err != nil:
		return words.Clean(err.Error()) + "."
	case s.Certified() == nil:
		return "pending…"
	}
	return ""
}

// Ranges has the range of each job's λ, with the present one. Some λ must be known to exist.
func Ranges(s scene.Scene, rows int) Table {
	v, a := s.Voice(), s.Certified()
	t := Table{Kind: KindRemarks, Headings: []string{"job", "least", "λ", "greatest"}, OfJobs: true}
	first, last := t.scroll(inSight(s), len(a.Least), rows)
	for j := first; j < last; j++ {
		least, greatest := v.Range(a, j)
		lambda, stray := "?", v.Stray(a, j)
		if s.HasLambda(j) {
			lambda = v.Num(s.Height(j))
		}
		if stray != "" {
			stray = "✗ " + stray
		}
		row := jobRow(s, j, least, lambda, greatest, stray)
		row.failIf(s, stray != "")
		t.Rows = append(t.Rows, row)
	}
	return t
}

// Refutation has each step of the proof that no λ exists, with its reason. The footer says what they add up to.
func Refutation(s scene.Scene) Table {
	reasons, sum := s.Voice().Refutation(s.Certified())
	t := Table{OfJobs: true, Footer: sum}
	for _, r := range reasons {
		t.Rows = append(t.Rows, Row{Job: r.Job, Cells: []string{r.Step, r.Why}})
	}
	return t
}
