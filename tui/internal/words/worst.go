package words

import (
	"fmt"

	"dualstep/model"
	"dualstep/model/check"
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
	return fmt.Sprintf("on %s under %s, the λ of %s %s (the worst of %s)", jobs, w.Policy, source, worstValue(w), tried)
}

// worstValue says how a λ fares on the worst jobs, as what follows "the λ".
func worstValue(w model.Worst) string {
	switch {
	case w.Proof.Obstacle != check.NoObstacle:
		return "proves nothing, because " + whyNothing(w.Proof)
	case w.Measure == model.WorstSpeed:
		return "needs speed " + Number(w.Value)
	}
	text := "has an augmented dual of " + Number(w.Value) + " for each unit of cost"
	if w.Proof.MeetsBound {
		return text + ", so the check bound holds: it asks for " + Number(1/w.Beta)
	}
	return text + ", so the check bound fails: it asks for " + Number(1/w.Beta)
}

// WorstCaveats says what a search does not show, in clauses.
func WorstCaveats(w model.Worst) []string {
	if w.Measure == model.WorstRatio {
		return []string{"a search is no proof: other jobs may be worse"}
	}
	caveats := []string{"a search is no proof: other jobs may be worse, and another λ may do better"}
	if missesCost(w) {
		caveats = append(caveats, uncovered(w)+"; --worst bound tests both")
	}
	return caveats
}

// missesCost reports whether a search for the speed has met jobs whose cost λ does not cover.
func missesCost(w model.Worst) bool {
	return w.Measure == model.WorstSpeed && w.Proof.Obstacle == check.NoObstacle && coversTooLittle(w.LeastCovered)
}

func uncovered(w model.Worst) string {
	return "the speed is only half of a proof: on some jobs, Σ λ·p covers only " + Percent(w.LeastCovered) + " of the cost"
}

// WorstInBrief gives the value and the caveat, for a screen that shows the jobs, the policy and the method.
func WorstInBrief(w model.Worst) string {
	value := "this λ " + worstValue(w)
	if w.Measure == model.WorstRatio {
		value = "the cost is " + Number(w.Value) + " times the slower optimum"
	}
	text := fmt.Sprintf("On the worst of %d tried, %s.", w.Tried, value)
	if missesCost(w) {
		return text + " But " + uncovered(w) + ". :worst-bound tests both."
	}
	return text + " A search is no proof: others may be worse."
}
