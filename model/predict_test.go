package model

import (
	"math/rand/v2"
	"strconv"
	"testing"

	"dualstep/model/internal/sample"
	"dualstep/procedures/schedule"
	"dualstep/scenarios"
)

func TestEveryQuestionTakesItsAnswerAndNoOther(t *testing.T) {
	eachInstance(t, 2, func(t *testing.T, tl *Timeline, _ *rand.Rand) {
		f := frame(t, tl, tl.Len(), End)
		asked := 0
		for i := 1; i <= f.Steps(); i++ {
			q, ok := f.At(i).Question()
			if !ok {
				continue
			}
			asked++
			right, wrong := strconv.FormatFloat(q.Value, 'f', -1, 64), strconv.FormatFloat(q.Value*1.01+0.02, 'f', -1, 64)
			if q.Which != schedule.None {
				right, wrong = tl.ID(q.Which), tl.ID((q.Which+1)%tl.Len())
			}
			for answer, want := range map[string]bool{right: true, wrong: false} {
				if got, err := f.Mark(q, answer); got != want || err != nil {
					t.Errorf("step %d, %+v: %s is marked %v, %v", i, q, answer, got, err)
				}
			}
		}
		if asked == 0 {
			t.Error("nothing is asked")
		}
	})
}

func TestAnswersMayBeRoundedFractionsOrSums(t *testing.T) {
	f := frame(t, open(t, scenarios.Options{}, sample.Jobs(0, 3, 2, 1, 1, 3)), 2, 3)
	q, _ := f.Question()
	for answer, want := range map[string]bool{"8/3": true, "2.67": true, "2,667": true, "2 + 2/3": true, "2/3 * 4": true, "2.6": false} {
		if got, err := f.Mark(q, answer); got != want || err != nil {
			t.Errorf("%s is marked %v, %v", answer, got, err)
		}
	}
	if _, err := f.Mark(q, "dunno"); err == nil {
		t.Error("a word is taken for an answer")
	}
}
