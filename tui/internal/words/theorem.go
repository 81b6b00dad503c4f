package words

import (
	"fmt"
	"strings"

	"dualstep/model"
	"dualstep/model/check"
	"dualstep/procedures"
	"dualstep/procedures/schedule"
)

// Statement states the method's theorem, or says why it does not cover the schedule.
func (v Voice) Statement(r *check.Report) string {
	m, p := v.Method, v.Profile()
	if p.SpeedNeeded {
		return v.boundStatement(r)
	}
	speed := 1 + v.Eps
	if p.Resources {
		speed *= r.Alpha
	}
	guarantee := fmt.Sprintf("this schedule costs at most β = %s = %s times the optimum of a machine that is %s = %s times slower.",
		p.Ratio, v.Num(r.Beta), p.Speed, v.Num(speed))
	if v.Rule != nil {
		return "If the rule's λ meets " + Claim(m.Claim) + ", " + guarantee
	}
	if policy := v.Instance.Policy; policy != m.Policy {
		return fmt.Sprintf("Theorem %d is about %s, not %s, so it does not cover this schedule. %s", m.Theorem, m.Policy.Name, policy.Name, mayBreak)
	}
	if needs := v.unmetNeeds(); needs != nil {
		return fmt.Sprintf("Theorem %d needs %s, so it does not cover this scenario. %s", m.Theorem, strings.Join(needs, " and "), mayBreak)
	}
	return fmt.Sprintf("Theorem %d: %s", m.Theorem, guarantee)
}

const mayBreak = "A step of its proof, below, may fail."

// unmetNeeds names the theorem's assumptions that the jobs or their costs do not meet.
func (v Voice) unmetNeeds() (names []string) {
	for _, need := range v.Method.Needs {
		alone := procedures.Method{Needs: []procedures.Need{need}}
		if len(alone.Unmet(v.Instance)) > 0 {
			names = append(names, string(need))
		}
	}
	return names
}

var lemmaTexts = map[string]string{
	"monotone":           "no λ falls at an arrival (Lemma 1)",
	"ordered-rises":      "apart from z, Δ never grows along the queue (Claims 1, 4)",
	"rise-formula":       "each pending job rises by Δ_j = p_z·min(δ_j, δ_z)",
	"critical-order":     "of the critical sets, the last released ends first (Claim 2)",
	"unbroken-stretches": "before τ, each set's jobs ran with no break (Claim 3)",
}

// Lemma says what a lemma states or, if it fails, where.
func (v Voice) Lemma(l model.Lemma) string {
	if !l.Failed {
		return lemmaTexts[l.Name]
	}
	got, want := v.Apart(l.Got, l.Want)
	switch {
	case l.Name == "monotone":
		return fmt.Sprintf("%s has fallen from %s to %s (Lemma 1)", v.Lambda(l.Job), want, got)
	case l.Name == "ordered-rises":
		return fmt.Sprintf("%s = %s is more than %s = %s, of a job ahead of it (Claims 1, 4)", v.Sub("Δ", l.Job), got, v.Sub("Δ", l.Other), want)
	case l.Name == "rise-formula":
		return fmt.Sprintf("%s = %s, but p_z·min(δ_j, δ_z) = %s", v.Sub("Δ", l.Job), got, want)
	case l.Name == "critical-order":
		return fmt.Sprintf("critical job %s is released before job %s, and ends first (Claim 2)", v.Name(l.Other), v.Name(l.Job))
	case l.Other == schedule.None:
		return fmt.Sprintf("job %s is in no set: its line meets none where it completes (Claim 3)", v.Name(l.Job))
	}
	return fmt.Sprintf("%s starts again at %s, after another set (Claim 3)", v.Sub("S", l.Other), v.Time(l.Got))
}
