package words

import (
	"fmt"

	"dualstep/model"
)

// WorstFound gives the value that a search has reached, as a clause.
func WorstFound(w model.Worst) string {
	jobs := Count(len(w.Scenario.Jobs), "job")
	tried := Count(w.Tried, "instance")
	if w.Measure == model.WorstRatio {
		return fmt.Sprintf("on %s, %s costs %s times the slower optimum at ε = %s (the worst of %s)", jobs, w.Policy, Number(w.Value), Number(w.Eps), tried)
	}
	source := w.Scenario.Method
	if w.Scenario.Rule != "" {
		source = "the rule"
	}
	return fmt.Sprintf("on %s under %s, the λ of %s needs speed %s (the worst of %s)", jobs, w.Policy, source, Number(w.Value), tried)
}

// WorstCaveat says what a search does not show, as a clause.
func WorstCaveat(m model.Measure) string {
	if m == model.WorstRatio {
		return "a search is no proof: other jobs may be worse"
	}
	return "a search is no proof: other jobs may need more, and a better λ may need less"
}

// WorstInBrief gives the value and the caveat, for a screen that shows the jobs, the policy and the method.
func WorstInBrief(w model.Worst) string {
	value := "need speed " + Number(w.Value)
	if w.Measure == model.WorstRatio {
		value = "cost " + Number(w.Value) + " times the slower optimum"
	}
	return fmt.Sprintf("These jobs %s, the most of %d tried. A search is no proof: others may be worse.", value, w.Tried)
}
