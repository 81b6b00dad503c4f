package check_test

import (
	"slices"
	"testing"

	"dualstep/model/check"
	"dualstep/model/internal/sample"
)

// A job of size 2 and density 1 completes just as g jumps.
func TestAJobsFloorTakesTheCostAtItsCompletion(t *testing.T) {
	for _, c := range []struct {
		cost  string
		floor float64
	}{{"x>=2?1:0", 1}, {"floor(min(x,5))", 2}, {"x>=2?x+1:x", 3}} {
		for _, method := range []string{"equal-density", "fifo-convex"} {
			for _, release := range []float64{0, 1e6} { // alone, or late, with an ended busy period before it
				jobs := sample.Jobs(0, 2, 2, release, 2, 2)
				if release == 0 {
					jobs = jobs[:1]
				}
				in := solved(t, method, c.cost, 0.5, jobs)
				for j := range jobs {
					in.Lambda = slices.Repeat([]float64{c.floor}, len(jobs))
					if r := check.Run(in); r.Verdicts[0].Failed || r.Verdicts[1].Failed {
						t.Errorf("%s, %s: λ = %v fails %v", method, c.cost, c.floor, failing(r))
					}
					in.Lambda[j] -= 0x1p-20
					index := len(jobs) - 1 - j // the last job is pending, and the one before it is past
					v := check.Run(in).Verdicts[index]
					if !v.Failed || v.Side != 0 || v.Witness != witness(j, none, jobs[j].Release+2, 0, -0x1p-20) {
						t.Errorf("%s, %s: λ = %v gives %+v", method, c.cost, in.Lambda, v)
					}
				}
			}
		}
	}
}

// The clock's rounding, 2⁻⁵⁰ of the time, may explain what the curve falls in that time before the jump.
func TestTheFloorAllowsForTheSlopeBeforeAJump(t *testing.T) {
	for _, c := range []struct {
		cost           string
		release, floor float64
		miss           float64
		fails          bool
	}{
		{"x>=2?x+1:x", 0x1p20, 3, 0x1p-31, false},
		{"x>=2?x+1:x", 0x1p20, 3, 0x1p-29, true},
		{"x>=2?1e6*(x-2)+1:0", 4, 1, 0x1p-33, true},
	} {
		in := solved(t, "equal-density", c.cost, 0.5, sample.Jobs(0, 1, 1, c.release, 2, 2))
		in.Lambda[1] = c.floor - c.miss
		if v := check.Run(in).Verdicts[0]; v.Failed != c.fails {
			t.Errorf("%+v: %+v", c, v)
		}
	}
}

func TestAJumpJustAfterACompletionIsNotPaid(t *testing.T) {
	in := solved(t, "equal-density", "step:2", 0.5, sample.Jobs(0, 2, 2))
	for _, lambda := range []float64{0, 1} {
		in.Lambda[0] = lambda
		if names := failing(check.Run(in)); names != nil {
			t.Errorf("λ = %v fails %v", lambda, names)
		}
	}
}

func TestAJumpAtAgeZeroIsReadAlikeAtTheFirstReleaseAndLater(t *testing.T) {
	for _, method := range []string{"equal-density", "fifo-convex"} {
		in := solved(t, method, "step:0", 0.5, sample.Jobs(0, 1, 1, 0, 1, 5, 9, 1, 1, 9, 1, 5))
		in.Lambda = []float64{1, 5, 1, 5}
		if names := failing(check.Run(in)); names != nil {
			t.Errorf("%s: %v fail", method, names)
		}
	}
}

func TestAWitnessBesideAJumpHasItsSide(t *testing.T) {
	for _, c := range []struct {
		name, method, cost string
		lambda             []float64
		verdict            int
		side               check.Side
		witness            check.Witness
	}{
		{"left over after a jump", "equal-density", "step:4", []float64{1.5, 0}, 2, check.JustAfter, witness(0, none, 4, 0.5, 0)},
		{"left over, far from a jump", "equal-density", "step:1", []float64{1.5, 1}, 2, 0, witness(0, none, 4, 0.5, 0)},
		{"the other curve has jumped", "equal-density", "step:2", []float64{3, 1}, 0, check.JustAfter, witness(1, 0, 2, 2, 1)},
		{"the running curve has jumped", "fifo-convex", "x>1?9:x/4", []float64{19, 20}, 0, check.JustAfter, witness(0, 1, 1, 20, 10)},
		{"a job completes at the jump itself", "equal-density", "x>=2?1:0", []float64{0, 0}, 0, 0, witness(0, none, 2, 0, -1)},
		{"the other curve is about to jump", "fifo-convex", "x>=1?9+x^2:x", []float64{21, 21}, 0, check.JustBefore, witness(0, 1, 2, 20, 8)},
	} {
		in := solved(t, c.method, c.cost, 0.5, sample.Jobs(0, 2, 2, 1, 2, 2))
		in.Lambda = c.lambda
		if v := check.Run(in).Verdicts[c.verdict]; v.Side != c.side || !sameWitness(v.Witness, c.witness) {
			t.Errorf("%s: %+v", c.name, v)
		}
	}
}
