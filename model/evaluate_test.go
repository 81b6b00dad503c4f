package model

import (
	"strings"
	"testing"

	"dualstep/scenarios"
)

func TestALessonsFormulaIsReadAsACostIs(t *testing.T) {
	jobs := []scenarios.Job{{ID: "a-b", Size: 2, Weight: 1}, {ID: "m×n²", Size: 3, Weight: 1}}
	f := frame(t, open(t, scenarios.Options{}, jobs), 2, End)
	for formula, want := range map[string]float64{`p("a−b")`: 2, `p("m×n²")²`: 9, "100000000000000000000 ÷ 4": 2.5e19} {
		if got, _, err := f.EvaluateContext(t.Context(), formula); got != want || err != nil {
			t.Errorf("%s is %v, %v", formula, got, err)
		}
	}
	_, _, err := f.EvaluateContext(t.Context(), " √(4) + )")
	if err == nil || !strings.Contains(err.Error(), `"√(4) + )": cannot read it at character 8`) {
		t.Errorf("the error is %v", err)
	}
}
