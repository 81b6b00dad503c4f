package model

import (
	"slices"
	"testing"

	"dualstep/model/certify"
	"dualstep/scenarios"
)

// These are facts about the lessons' jobs, on which a sentence of the lesson rests.

// finalHeights gives each job's λ (λ′ for packing) at the end of an arrival.
func finalHeights(t *testing.T, tl *Timeline, arrival int) []float64 {
	t.Helper()
	f := frame(t, tl, arrival, End)
	heights := make([]float64, arrival)
	for j := range heights {
		heights[j] = f.Height(j)
	}
	return heights
}

// findLambda asks whether any λ meets the method's properties at the end of an arrival.
func findLambda(t *testing.T, tl *Timeline, arrival int) *certify.Answer {
	t.Helper()
	question := certify.Question{Plan: frame(t, tl, arrival, End).Plan(), Claim: tl.Method.Claim}
	answer, err := certify.Decide(t.Context(), question)
	if err != nil {
		t.Fatal(err)
	}
	return answer
}

func TestInLessonShapeFIFOLiftsTheOlderCurvesEqually(t *testing.T) {
	tl := builtin(t, "lesson-shape", scenarios.Options{})
	before, after := finalHeights(t, tl, 2), finalHeights(t, tl, 3)
	if after[0]-before[0] != 16 || after[1]-before[1] != 16 {
		t.Errorf("λ goes from %v to %v, want two rises of 16", before, after)
	}
}

func TestInLessonShapeLIFOLiftsTheYoungerCurveMore(t *testing.T) {
	tl := builtin(t, "lesson-shape", scenarios.Options{Method: "lifo-concave", Cost: "sqrt"})
	before, after := finalHeights(t, tl, 2), finalHeights(t, tl, 3)
	if after[1]-before[1] <= after[0]-before[0] {
		t.Errorf("λ goes from %v to %v", before, after)
	}
}

func TestLessonCompletionHoldsForACostOfAnyShape(t *testing.T) {
	for _, cost := range []string{"pow:2", "sqrt", "pwl:1,1;3,7;5,8"} {
		tl := builtin(t, "lesson-completion", scenarios.Options{Cost: cost})
		failure := finalReport(t, tl).Failure()
		if failure != nil {
			t.Errorf("%s fails under %s", failure.Name, cost)
		}
	}
}

func TestPackingSetsItsHeightsOnTheRealRuns(t *testing.T) {
	tl := builtin(t, "lesson-packing", scenarios.Options{})
	// Job 1 has δ/b = 1. It runs for p·B = 6, where p·b is only 3.
	height := frame(t, tl, 1, End).Height(0)
	if height != 6 {
		t.Errorf("λ′ is %v, want 6", height)
	}
}

func TestInLessonTouchOnlyDualFittingHasALambda(t *testing.T) {
	dominance := builtin(t, "lesson-touch", scenarios.Options{Method: "fifo-convex"})
	fitting := builtin(t, "lesson-touch", scenarios.Options{})
	for arrival := 2; arrival <= fitting.Len(); arrival++ {
		if findLambda(t, dominance, arrival).Exchange == nil {
			t.Errorf("arrival %d: no exchange lowers FIFO's fractional cost", arrival)
		}
		if !findLambda(t, fitting, arrival).Exists() {
			t.Errorf("arrival %d: no λ meets Q1–Q3", arrival)
		}
	}
}

func TestInLessonNoProofHDFHasOnlyTheLambdaOfProcedure1(t *testing.T) {
	tl := builtin(t, "lesson-no-proof", scenarios.Options{Policy: "hdf"})
	answer := findLambda(t, tl, 2)
	want := finalHeights(t, tl, 2)
	if !slices.Equal(answer.Least, want) || !slices.Equal(answer.Greatest, want) {
		t.Errorf("λ may range from %v to %v, want only %v", answer.Least, answer.Greatest, want)
	}
}
