package words

import (
	"math"

	"dualstep/model"
	"dualstep/procedures/schedule"
	"dualstep/scenarios/num"
)

// TryAgain follows a first wrong answer.
func TryAgain(mayBeRounded bool) string {
	if mayBeRounded {
		return "Try once more. If you round, keep two decimals."
	}
	return "Try once more."
}

// Tolerance returns how far from a result one may land by working from some operands as they are printed.
// Each may be a term or a factor, and its error counts twice, since it may be squared.
func Tolerance(result float64, operands ...float64) (tolerance float64) {
	seen := map[float64]bool{}
	for _, x := range operands {
		if x == 0 || !num.Finite(x) || seen[x] {
			continue
		}
		seen[x] = true
		rounding := math.Abs(number(x, 0).value - x)
		tolerance += 2 * rounding * max(1, math.Abs(result/x))
	}
	return tolerance
}

// Tolerance is that of the numbers which Ask prints for a question.
func (v Voice) Tolerance(q model.Question) float64 {
	operands := []float64{q.Value}
	completion := v.After.Completion[q.Job]
	for _, j := range []int{q.Job, v.Current().Other} {
		if j == schedule.None {
			continue
		}
		job, release := v.Scenario.Jobs[j], v.Instance.Release[j]
		operands = append(operands, job.Size, job.Weight, v.Instance.Slope[j], v.Walk.Lambda(v.Step, j), completion-release, v.After.End()-release)
	}
	return Tolerance(q.Value, operands...)
}
