package model

import (
	"testing"

	"dualstep/scenarios"
)

// These are facts about the lessons' jobs, on which a sentence of the lesson rests.

func TestOnTheJobsOfLessonTouchLIFOKeepsTheRunningJobOnTop(t *testing.T) {
	lesson, _ := scenarios.Builtin("lesson-touch")
	tl := open(t, scenarios.Options{Method: "lifo-concave", Cost: lesson.Cost}, lesson.Jobs)
	if failure := frame(t, tl, tl.Len(), End).Report().Failure(); failure != nil {
		t.Errorf("%s fails", failure.Name)
	}
}

func TestPackingSetsItsHeightsOnTheRealRuns(t *testing.T) {
	lesson, _ := scenarios.Builtin("lesson-packing")
	tl := open(t, lesson.Options, lesson.Jobs)
	// Job 1 has δ/b = 1. It runs for p·B = 6, where p·b is only 3.
	if height := frame(t, tl, 1, End).Height(0); height != 6 {
		t.Errorf("λ′ is %v, want 6", height)
	}
}

func TestUnderAFlatCostAnOrderOtherThanHDFHasAProofToo(t *testing.T) {
	lesson, _ := scenarios.Builtin("lesson-completion")
	for cost, proved := range map[string]bool{"min(x,1)": true, "pow:2": false} {
		tl := open(t, scenarios.Options{Method: "completion", Policy: "fifo", Cost: cost}, lesson.Jobs)
		failure := frame(t, tl, tl.Len(), End).Report().Failure()
		if (failure == nil) != proved {
			t.Errorf("FIFO under %s: the failure is %+v", cost, failure)
		}
	}
}
