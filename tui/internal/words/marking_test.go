package words

import (
	"context"
	"fmt"
	"math"
	"slices"
	"testing"

	"dualstep/model"
	"dualstep/procedures/schedule"
	"dualstep/scenarios"
)

func TestEveryBuiltInPredictionTakesItsPrintedAnswerAndNoFarOne(t *testing.T) {
	asked := 0
	for _, name := range slices.Concat(scenarios.Examples, scenarios.Lessons) {
		sc, err := scenarios.Open(name, nil)
		if err != nil {
			t.Fatal(err)
		}
		timeline, err := model.Open(sc)
		if err != nil {
			t.Fatal(err)
		}
		for arrival := 1; arrival <= timeline.Len(); arrival++ {
			f, err := timeline.FrameContext(context.Background(), model.Cursor{Arrival: arrival})
			if err != nil {
				t.Fatal(err)
			}
			for step := 1; step <= f.Steps(); step++ {
				v := Voice{Frame: f.At(step)}
				q, ok := v.Question()
				if !ok {
					continue
				}
				asked++
				q.Tolerance = v.Tolerance(q)
				answers := map[string]bool{v.Answer(q): true}
				if q.Which == schedule.None {
					answers[fmt.Sprint(q.Value+0.02*math.Abs(q.Value)+0.02)] = false
				}
				for answer, want := range answers {
					if right, err := v.Mark(q, answer); right != want || err != nil {
						t.Errorf("%s, arrival %d, step %d, %+v: %q is marked %v, %v", name, arrival, step, q, answer, right, err)
					}
				}
			}
		}
	}
	if asked == 0 {
		t.Error("nothing is asked")
	}
}
