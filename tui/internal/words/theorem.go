package words

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"dualstep/model"
	"dualstep/model/check"
	"dualstep/procedures"
	"dualstep/procedures/schedule"
)

// Standing is how a link of a proof fares.
type Standing int

// The standings.
const (
	Holds       Standing = iota
	Unsupported          // its numbers hold, but a check that it rests on does not
	Broken               // its numbers do not hold
)

// Link is a line of a theorem's chain, with its numbers.
type Link struct {
	Sign, Value, Term, Reason string
	RestsOn                   []check.Verdict
	Standing                  Standing
}

// Statement states the method's theorem, or says why it does not cover the schedule.
func (v Voice) Statement(r *check.Report) string {
	m, p := v.Method, v.Profile()
	if m.Claim == procedures.BoundOnly {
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

// verdictsOn returns the verdicts on those of some checks that were made.
func verdictsOn(r *check.Report, ids ...check.ID) (found []check.Verdict) {
	for _, id := range ids {
		if v := r.Verdict(id); v != nil {
			found = append(found, *v)
		}
	}
	return found
}

func (l *Link) judge(broken bool) {
	switch {
	case broken:
		l.Standing = Broken
		l.Sign = map[string]string{"≤": ">", "=": "≠"}[l.Sign]
	case slices.ContainsFunc(l.RestsOn, func(v check.Verdict) bool { return v.Failed || v.Undecided }):
		l.Standing = Unsupported
	}
}

// Theorem returns the theorem as a chain, from the cost to β times the slower optimum, which may be nil if it is not known.
func (v Voice) Theorem(r *check.Report, best *model.Optimum) []Link {
	if v.Step <= 1 {
		best = nil // it has z, and the plan has not
	}
	values, broken := v.Proof(r, best)
	links := []Link{{Value: v.Num(r.Integral), Term: "the integral cost"}}
	for i, step := range v.Profile().Program.Chain {
		l := Link{Sign: "≤", Value: v.Num(values[i+1]), Term: step.Term, Reason: step.Reason, RestsOn: verdictsOn(r, step.RestsOn...)}
		if step.Equal {
			l.Sign = "="
		}
		l.judge(broken[i])
		if l.Standing == Broken {
			links[i].Value, l.Value = v.Apart(values[i], values[i+1])
		}
		if math.IsNaN(values[i+1]) {
			l.Value = ""
		}
		links = append(links, l)
	}
	return links
}

// Optimality returns the other half of a theorem that rests on P1–P3, if this is one.
func (v Voice) Optimality(r *check.Report) (Link, bool) {
	gap := r.Verdict(check.Gap)
	if gap == nil {
		return Link{}, false
	}
	l := Link{Sign: "=", RestsOn: verdictsOn(r, check.P1, check.P2, check.P3)}
	if v.Profile().Resources {
		l.Sign = "≤"
	}
	l.judge(gap.Failed)
	primal, dual := v.Pair(r.Totals)
	l.Reason = fmt.Sprintf("Fractional cost %s %s dual %s ≤ any schedule's cost", primal, l.Sign, dual)
	if r.Alpha > 1 {
		l.Reason = fmt.Sprintf("Fractional %s %s dual %s, for a machine %s× slower", primal, l.Sign, dual, v.Num(r.Alpha))
	}
	return l, true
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
