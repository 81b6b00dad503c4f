package certify

import (
	"errors"
	"math"
	"strings"
	"testing"

	"dualstep/procedures"
	"dualstep/procedures/progress"
	"dualstep/procedures/schedule"
	"dualstep/scenarios"
)

// nudge is a miss that is small, but more than rounding.
const nudge = 1e-9

func planOf(t *testing.T, jobs, policy, cost string) *schedule.Plan {
	t.Helper()
	return stateOf(t, table(jobs), scenarios.Options{Method: "hdf", Policy: policy, Cost: cost}).Plan
}

// expectVerdict verifies an answer. It must be refused with the given words, or pass if there are none.
func expectVerdict(t *testing.T, name string, q Question, a *Answer, refusal string) {
	t.Helper()
	err := verify(t.Context(), q, a)
	if refusal == "" && err != nil {
		t.Errorf("%s is refused: %v", name, err)
	}
	if refusal != "" && (err == nil || !strings.Contains(err.Error(), refusal)) {
		t.Errorf("%s: got %v, want %q", name, err, refusal)
	}
}

func TestEachSolutionIsHeldToAllThreeProperties(t *testing.T) {
	// Each job of apart is alone in its busy period, so its floor is its cap: λ = 2, 3.
	apart := planOf(t, "0,2,2 5,1,3", "hdf", "linear")
	// Job 2 interrupts job 1 from 1 to 2, and λ₁ = 3. P asks for λ₂ = 4, and Q for 3 ≤ λ₂ ≤ 6.
	nested := planOf(t, "0,2,2 1,1,3", "hdf", "linear")
	for _, c := range []struct {
		plan           *schedule.Plan
		claim          procedures.Claim
		passes, misses []float64
		property       string
	}{
		{apart, claimP, []float64{2, 3}, []float64{2, 3 - nudge}, "P1"},
		{apart, claimP, []float64{2, 3}, []float64{2 - nudge, 3}, "P2"},
		{apart, claimP, []float64{2, 3}, []float64{2 + nudge, 3}, "P3"},
		{apart, claimQ, []float64{2, 3}, []float64{2, 3 - nudge}, "Q1"},
		{apart, claimQ, []float64{2, 3}, []float64{2 - nudge, 3}, "Q2"},
		{apart, claimQ, []float64{2, 3}, []float64{2 + nudge, 3}, "Q3"},
		{nested, claimP, []float64{3, 4}, []float64{3, 4 - nudge}, "P1"},
		{nested, claimP, []float64{3, 4}, []float64{3, 4 + nudge}, "P1"},
		{nested, claimQ, []float64{3, 3}, []float64{3, 3 - nudge}, "Q1"},
		{nested, claimQ, []float64{3, 6}, []float64{3, 6 + nudge}, "Q1"},
	} {
		q := Question{Plan: c.plan, Claim: c.claim}
		good, bad := c.passes, c.misses
		refusal := "misses " + c.property + " by 1e-09"
		expectVerdict(t, "a λ that just meets "+c.property, q, &Answer{Least: good, Greatest: good, Nearest: good}, "")
		expectVerdict(t, "the least λ", q, &Answer{Least: bad, Greatest: good, Nearest: good}, refusal)
		expectVerdict(t, "the greatest λ", q, &Answer{Least: good, Greatest: bad}, refusal)
		expectVerdict(t, "the nearest λ", q, &Answer{Least: good, Nearest: bad}, refusal)
	}
}

func TestASolutionIsRefusedIfRoundingCouldHideAMiss(t *testing.T) {
	// The job's curve falls by 1 while it runs, and its λ is the time on the clock.
	for jobs, refusal := range map[string]string{"1e11,1,1": "", "1e13,1,1": "could be hidden"} {
		s := stateOf(t, table(jobs), scenarios.Options{Method: "completion"})
		expectVerdict(t, jobs, Question{Plan: s.Plan}, &Answer{Least: s.Lambda}, refusal)
	}
}

func TestARefusalNamesItsCause(t *testing.T) {
	for cost, cause := range map[string]string{"pow:2": "rounding leaves", "x^2+x": "the sampling of the formula leaves"} {
		q := Question{Plan: planOf(t, "0,1,1", "hdf", cost)}
		expectVerdict(t, cost, q, &Answer{Least: []float64{0}}, cause)
	}
}

func TestVerifyingCanBeStopped(t *testing.T) {
	s := stateOf(t, table(strings.Repeat("0,1,1 ", 600)), scenarios.Options{})
	stop := errors.New("stop")
	err := verify(progress.Observe(t.Context(), func(int, int) error { return stop }), Question{Plan: s.Plan}, &Answer{Least: s.Lambda})
	if err != stop {
		t.Error(err)
	}
}

// trade is the exchange in which the first job gives up an early instant for a late one of the second.
func trade(early, late, saving float64) *Exchange {
	return &Exchange{[]Move{{0, early, late}, {1, late, early}}, saving}
}

func TestEachPartOfAnExchangeIsVerified(t *testing.T) {
	// Job 1 runs until 5. Job 2, released at 1 and denser by 4, runs until 7. A trade saves 4 × (late − early).
	fifo := planOf(t, "0,5,5 1,2,10", "fifo", "linear")
	// The jobs run for 1 each, with densities 1, 2 and 4.
	three := planOf(t, "0,1,1 0,1,2 0,1,4", "fifo", "linear")
	// Work costs nothing until time 2, which is when job 2 ends, or just before.
	onTime := planOf(t, "0,1,1 0,1,5", "fifo", "x>=2?1:0")
	late := planOf(t, "0,1,1 0,1.001,5.005", "fifo", "x>=2?1:0")
	// Until time 2 work costs a share of what it costs at 2, so a trade of that instant saves only that share.
	underHalf := planOf(t, "0,1,1 0,1,5", "fifo", "x>=2?1:(x>1.5?0.49:0)")
	half := planOf(t, "0,1,1 0,1,5", "fifo", "x>=2?1:(x>1.5?0.5:0)")
	// Job 1 runs for a millionth of the time.
	brief := planOf(t, "0,1,1 0,1e6,2e6", "fifo", "linear")
	// The work ends at 1. Job 2 runs first, but only until job 3 is released: for 2⁻⁴⁹, or for 2⁻⁵⁰, which is rounding.
	glimpse := planOf(t, "0,0.25,1 0,0.25,0.25 1/562949953421312,0.5,1", "lifo", "linear")
	rounding := planOf(t, "0,0.25,1 0,0.25,0.25 1/1125899906842624,0.5,1", "lifo", "linear")
	const hair = 0x1p-30
	for _, c := range []struct {
		name     string
		plan     *schedule.Plan
		exchange *Exchange
		holds    bool
	}{
		{"the best trade", fifo, trade(1, 7, 24), true},
		{"a saving that is overstated", fifo, trade(1, 7, 24+nudge), false},
		{"a saving that is understated", fifo, trade(1, 7, 24-nudge), false},
		{"work just before a release", fifo, trade(1-hair, 7, 24-hair), false},
		{"work just after the giver ends", fifo, trade(1, 7+hair, 24+4*hair), false},
		{"the last instant of the first run", fifo, trade(5, 7, 8), true},
		{"an instant just after the first run", fifo, trade(5+hair, 7, 8-4*hair), false},
		{"the first instant of the second run", fifo, trade(1, 5, 16), true},
		{"an instant just before the second run", fifo, trade(1, 5-hair, 16-4*hair), false},
		{"a small saving", fifo, trade(5, 5+0x1p-10, 0x1p-8), true},
		{"no saving", planOf(t, "0,1,1 0,1,1", "fifo", "linear"), trade(0, 2, 0), false},
		{"a loss", planOf(t, "0,1,2 0,1,1", "fifo", "linear"), trade(0, 2, -2), false},
		{"a time that is not freed", fifo, &Exchange{[]Move{{0, 1 + hair, 7}, {1, 7, 1}}, 24}, false},
		{"a cycle of three", three, &Exchange{[]Move{{0, 0, 2}, {1, 2, 3}, {2, 3, 0}}, 8}, true},
		{"a cycle of three out of order", three, &Exchange{[]Move{{0, 0, 2}, {2, 3, 0}, {1, 2, 3}}, 8}, false},
		{"a saving for one instant only", onTime, trade(0, 2, 4), false},
		{"a saving just past that instant", late, trade(0, 2, 4), true},
		{"slivers that save just under half", underHalf, trade(0, 2, 4), false},
		{"slivers that save half", half, trade(0, 2, 4), true},
		{"a thin sliver", brief, trade(0, 1e6+1, 1e6+1), true},
		{"the thinnest sliver", glimpse, trade(1, 0, 3), true},
		{"a sliver that is lost in rounding", rounding, trade(1, 0, 3), false},
		{"a tiny unit of time", planOf(t, "0,1e-9,1 0,1e-9,2", "fifo", "linear"), trade(0, 2e-9, 2), true},
	} {
		refusal := "the exchange that was found does not lower the cost"
		if c.holds {
			refusal = ""
		}
		expectVerdict(t, c.name, Question{Plan: c.plan}, &Answer{Exchange: c.exchange}, refusal)
	}
}

func TestTheCostOfHandingOverASliver(t *testing.T) {
	// Job 1, of density 1, runs until 5. Job 2, of density 5 and released at 1, runs until 7. Job 3 runs from 9 to 10.
	plan := planOf(t, "0,5,5 1,2,10 9,1,1", "fifo", "linear")
	never := math.Inf(1)
	for _, c := range []struct {
		giver, taker      int
		time, width, want float64
	}{
		{0, 1, 1, 2, 6},  // ∫ 5(t − 1) − t from 1 to 3
		{0, 1, 3, 2, 6},  // the same, which is cheaper than from 3 to 5
		{0, 1, 1, 4, 28}, // up to the end of the run
		{0, 1, 1, 4.01, never},
		{0, 1, 0.99, 2, never}, // before the taker's release
		{1, 0, 7, 2, -38},      // ∫ t − 5(t − 1) over the whole run
		{1, 0, 7, 2.01, never},
		{1, 0, 6, 1, -21}, // from 6 to 7 is cheaper than from 5 to 6
		{1, 0, 3, 1, never},
		{2, 0, 9, 1, 9},
		{2, 0, 8.99, 1, never}, // the machine idles
		{2, 0, 11, 1, never},
	} {
		got := handOver(plan, c.giver, c.taker, c.time, c.width)
		if got != c.want && !(c.want != never && near(got, c.want)) {
			t.Errorf("%+v: got %v", c, got)
		}
	}
}

func TestEachPartOfAChainIsVerified(t *testing.T) {
	// With x², job 1 runs until 1, job 2 until 3, job 1 until 4, job 3 until 8, and job 1 until 10.
	plan := planOf(t, "0,4,4 1,2,4 4,4,8", "hdf", "pow:2")
	at := func(job int, time float64) Bound { return Bound{job, time, plan.Paid(job, time)} }
	off := func(b Bound, by float64) Bound { return Bound{b.Job, b.Time, b.Value + by} }
	chain := func(floor, cap Bound, steps ...Step) *Chain { return &Chain{floor, cap, steps} }
	floor, step, top := at(0, 10), Step{at(0, 4), 2}, at(2, 10) // 100 ≤ λ₁ ≤ λ₃ + 16 ≤ 72 + 16
	even := math.Sqrt(28)                                       // a step at this time leaves λ₁ just its floor
	for _, c := range []struct {
		name  string
		chain *Chain
		holds bool
	}{
		{"the tightest chain", chain(floor, top, step), true},
		{"a floor just before the completion", chain(at(0, 10-nudge), top, step), true},
		{"a floor just after the completion", chain(at(0, 10+nudge), top, step), false},
		{"a floor that is overstated", chain(off(floor, nudge), top, step), false},
		{"a cap just after the work ends", chain(floor, at(2, 10+nudge), step), true},
		{"a cap just before the work ends", chain(floor, at(2, 10-nudge), step), false},
		{"a cap that is understated", chain(floor, off(top, -nudge), step), false},
		{"a cap of a job that the steps do not reach", chain(floor, top), false},
		{"a step just before its runner starts", chain(floor, top, Step{at(0, 4-nudge), 2}), false},
		{"a step that is understated", chain(floor, top, Step{off(step.Bound, -nudge), 2}), false},
		{"a step from another job", chain(floor, top, Step{at(1, 4), 2}), false},
		{"two steps, one at its job's release", chain(floor, top, step, Step{at(2, 4), 2}), true},
		{"a floor just over the cap", chain(floor, top, Step{at(0, even-nudge), 2}), true},
		{"a floor just under the cap", chain(floor, top, Step{at(0, even+nudge), 2}), false},
		{"a floor at the cap", chain(floor, at(0, 10)), false},
	} {
		expectChain(t, c.name, Question{Plan: plan, Claim: claimQ}, c.chain, c.holds)
	}

	// Under P the step at 5 is λ₁ ≤ λ₃ + 25 − 2, and under Q it is λ₁ ≤ λ₃ + 25.
	ofP, ofQ := chain(floor, top, Step{Bound{0, 5, 23}, 2}), chain(floor, top, Step{Bound{0, 5, 25}, 2})
	expectChain(t, "P's step under P", Question{Plan: plan, Claim: claimP}, ofP, true)
	expectChain(t, "P's step under Q", Question{Plan: plan, Claim: claimQ}, ofP, false)
	expectChain(t, "Q's step under P", Question{Plan: plan, Claim: claimP}, ofQ, false)
}

func TestAChainMayNotUseAJobBeforeItsRelease(t *testing.T) {
	// Job 2's floor is 10, and job 1's cap is 3. Job 1 runs until 2, so λ₂ ≤ λ₁ from job 2's release at 1.
	q := Question{Plan: planOf(t, "0,2,2 1,1,5", "fifo", "linear"), Claim: claimQ}
	stepAt := func(time float64) *Chain {
		return &Chain{Bound{1, 3, 10}, Bound{0, 3, 3}, []Step{{Bound{1, time, 0}, 0}}}
	}
	expectChain(t, "a step at the release", q, stepAt(1), true)
	expectChain(t, "a step just before the release", q, stepAt(1-nudge), false)
}

func expectChain(t *testing.T, name string, q Question, c *Chain, holds bool) {
	t.Helper()
	refusal := "the chain that was found does not hold"
	if holds {
		refusal = ""
	}
	expectVerdict(t, name, q, &Answer{Chain: c}, refusal)
}
