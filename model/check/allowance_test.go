package check

import (
	"math"
	"slices"
	"testing"

	"dualstep/model/internal/sample"
	"dualstep/procedures/schedule"
	"dualstep/scenarios"
)

// Each case misses by its allowance to the last bit.
func TestAMissOfExactlyTheAllowancePasses(t *testing.T) {
	unitJob := func() curves { return planned(t, schedule.Flow, "linear", sample.Jobs(0, 1, 1), 1e6) }
	lone := func(start, end, work float64) []schedule.Slice {
		return []schedule.Slice{{Start: start, End: end, Jobs: []int32{0}, Work: []float64{work}}}
	}
	for name, try := range map[string]func(v *Verdict){
		"identity": func(v *Verdict) { *v = identity(1e6+1, 1e6, 0) },
		"a full slice": func(v *Verdict) {
			new(unitJob()).sharedCapacity(v, 0, 0, lone(0, 0, 1e-6))
		},
		"a job's share": func(v *Verdict) {
			c := unitJob()
			c.Completion[0] = (0x1p-19 - c.Length[0]*integrated) * 0x1p48
			c.sharedCapacity(v, 0, 1, lone(0, 1, 1-0x1p-19))
		},
		"packing's load": func(v *Verdict) {
			c := planned(t, schedule.Packing, "linear", []scenarios.Job{{Size: 1 + roundedLength, Weight: 1, Demands: []float64{1}}})
			c.packingCapacity(v, 0, 1, []schedule.Run{{Start: -1}})
		},
		"price, as the machine idles": func(v *Verdict) {
			c := unitJob()
			c.Slices = lone(0, 1e6-1, 1)
			c.k = 1e-9
			c.price(v, nil, 0, 0, 1)
		},
		"price, at the start": func(v *Verdict) {
			new(unitJob()).halve(v, 0, func(float64) float64 { return 0 }, 0, 2, 1e6-1, new(0))
		},
		"price, at the middle, with the last of the budget": func(v *Verdict) {
			c := unitJob()
			c.Release[0] = 2 // so that the curve is level until then
			c.halve(v, 0, func(float64) float64 { return 1e6 - 1 }, 0, 2, 1e6-2, new(0))
			v.Sampled = false // a level curve never clears the end
			new(unitJob()).halve(v, 0, func(float64) float64 { return 1e6 }, 0, 2, 1e6-2, new(1))
		},
		"a piece as thin as a crossing's error": func(v *Verdict) {
			c := planned(t, schedule.Flow, "linear", sample.Jobs(0, 1, 1, 0, 1, 1), 2048, 4096)
			w := runChecker{curves: c, ahead: []Piece{{Job: 1, Start: 1024 * (1 - computedTimeError), End: 1024}}}
			w.run(v, 0, 0, 1024)
		},
		"a slice as thin as the clock's rounding": func(v *Verdict) {
			c := unitJob()
			c.Slices = append(lone(1-4*clockError, 1, 0), lone(1, 2, 1)...)
			c.k = 1
			c.price(v, nil, 0, 0, 1)
		},
		"a piece as thin as its insets": func(v *Verdict) {
			c := planned(t, schedule.Flow, "step:9", sample.Jobs(0, 1, 1, 0, 1, 1), 1, 2)
			underQ := runChecker{curves: c, relaxed: true, ahead: []Piece{{Job: 1, Start: 1, End: 1 + 0x1p-44}}}
			underQ.run(v, 0, 0, 2)
			underP := runChecker{curves: c, ahead: []Piece{{Job: 1, Start: 1 - 0x1p-44, End: 1 + 0x1p-44}}}
			underP.run(v, 0, 0, 2)
		},
		"a run of no length": func(v *Verdict) {
			w := runChecker{curves: unitJob()}
			w.run(v, 0, 2e6, 2e6)
		},
		"a formula's noise": func(v *Verdict) {
			c := planned(t, schedule.Flow, "1*x", sample.Jobs(0, 1, 100))
			c.weigh(v, Witness{}, 0, 1, 1e12) // 1% of the stake
			c.noise = 5e-12
			c.weigh(v, Witness{}, 0, c.allowed(0, 1e12), 1e12)
		},
	} {
		var v Verdict
		try(&v)
		if v != (Verdict{}) {
			t.Errorf("%s: %+v", name, v)
		}
	}
}

func TestStretchesARoundingApartAreOne(t *testing.T) {
	c := planned(t, schedule.Flow, "linear", sample.Jobs(0, 2, 2), 0)
	r := Run(Input{Plan: c.Plan, Lambda: c.lambda, Eps: 1})
	if got := r.failing([]Stretch{stretchOf(P1, 0, 1-computedTimeError)}, 0, 0, 1, 2); !slices.Equal(got, []Stretch{stretchOf(P1, 0, 2)}) {
		t.Errorf("got %v", got)
	}
}

func TestMoreThanACrossingsErrorIsCompared(t *testing.T) {
	c := planned(t, schedule.Flow, "linear", sample.Jobs(0, 1, 1, 0, 1, 1), 2, 3)
	w := runChecker{curves: c, ahead: []Piece{{Job: 1, Start: 0x1p-10 * (1 - 2*computedTimeError), End: 0x1p-10}}}
	var v Verdict
	w.run(&v, 0, 0, 1)
	if !v.Failed {
		t.Errorf("%+v", v)
	}
}

// Each job has the stake 100, of which 1 matters. With this noise, λ hides λ/1024.
func TestABusyPeriodIsUndecidedIfMostOfItsJobsAre(t *testing.T) {
	jobs := sample.Jobs(0, 1, 100, 2, 1, 100, 4, 1, 100, 6, 1, 100, 8, 1, 100)
	for _, c := range []struct {
		cost   string
		lambda []float64
		want   float64
	}{
		{"linear", []float64{0, 2048, 4096, 2048, 0}, 4},
		{"linear", []float64{0, 2048, 4096, 0, 0}, 0},
		{"linear", []float64{0, 1024, 1024, 1024, 1024}, 0},
		{"tardy:5", []float64{0, 2048, 2048, 2048, 2048}, 0}, // nothing is at stake
	} {
		period := planned(t, schedule.Flow, c.cost, jobs, c.lambda...)
		period.noise = 0x1p-10
		if got := period.hiddenMiss(1, 5); got != c.want {
			t.Errorf("%s, λ = %v: a doubt of %v, want %v", c.cost, c.lambda, got, c.want)
		}
	}
}

// One busy period ends at τ = 1, and the next begins then.
func TestADoubtStaysOnItsSideOfNow(t *testing.T) {
	for j, want := range [][2]bool{{false, true}, {true, false}} { // P1 and P2
		c := planned(t, schedule.Flow, "linear", sample.Jobs(0, 1, 1, 1, 1, 1), 1, 1)
		c.lambda[j] = 1e15
		var three [3]Verdict
		c.properties(&three, 0, 2, c.Runs, nil, false)
		if got := [2]bool{three[0].Undecided, three[1].Undecided}; got != want {
			t.Errorf("job %d is in doubt: undecided %v, want %v", j, got, want)
		}
	}
}

func TestAJobHasTheNoiseOfItsWholeBusyPeriod(t *testing.T) {
	jobs := make([]scenarios.Job, longChain+6) // in busy periods of three
	for j := range jobs {
		jobs[j] = scenarios.Job{Release: float64(j / 3 * 4), Size: 1, Weight: 1}
	}
	c := planned(t, schedule.Flow, "linear", jobs)
	for _, j := range []int{0, 1, 2, longChain + 3, longChain + 4, longChain + 5} {
		if got := c.around(j).noise; got != noise(3) {
			t.Errorf("job %d: %v, want %v", j, got, noise(3))
		}
	}
}

func TestAJobAddsItsStakeAndItsRoundingToTheTally(t *testing.T) {
	c := planned(t, schedule.Completion, "pwl:4,8;5,8", sample.Jobs(10, 2, 6), 3) // the cost is level by 10, and g(p) = 4
	var sums tally
	sums.addJobs(c, 0, 1)
	if sums.stakes.Value() != 6*4 || sums.slack != 3*12*0x1p-48 {
		t.Errorf("stakes %v, slack %v", sums.stakes.Value(), sums.slack)
	}
}

func TestATotalIsAFailureADoubtOrNothing(t *testing.T) {
	c := planned(t, schedule.Flow, "linear", sample.Jobs(0, 1, 1))
	const digits = 2 * (36 + 64) // the last digits of a payment of 2⁵², for one job and for the sum, with a gain of 2
	for _, total := range []struct {
		payment, stakes, slack, miss float64
		failed                       bool
		doubt                        float64
	}{
		{0x1p52, 0, 0, digits, false, 0},
		{0x1p52, 0, 0, digits + 1, true, 0},
		{0, 50, 0.5, 0.5, false, 1 + 50e-10},
		{0, 50, 0.5, -2, false, 0},
		{0, 200, 0.5, 0.5, false, 0},
	} {
		sums := tally{slack: total.slack}
		sums.payment.Add(total.payment)
		sums.stakes.Add(total.stakes)
		v := sums.total(c, 0x1p50, 0x1p50-total.miss, 2, 0)
		if v.Failed != total.failed || math.Abs(v.Doubt-total.doubt) > 1e-15 {
			t.Errorf("%+v: %+v", total, v)
		}
	}
	sums := tally{slack: 1} // a cost of 0 leaves just this allowance
	sums.stakes.Add(50)
	if v := sums.total(c, 0, 1, 1, 0); v.Undecided {
		t.Errorf("with the whole allowance to spare: %+v", v)
	}
	sums.stakes.Add(50)
	if v := sums.total(c, 0, 0, 1, 0); v.Undecided {
		t.Errorf("with an allowance of just 1%% of the stakes: %+v", v)
	}
}

func TestALeadWithinRoundingIsATie(t *testing.T) {
	const tie = 0x1p-48
	b := builder{curves: curves{lambda: []float64{1, 1}}}
	for _, c := range []struct {
		first, last float64
		want        [2]int
	}{
		{-tie, 1, [2]int{0, 0}}, {1, -tie, [2]int{0, 0}}, {tie, -1, [2]int{1, 1}}, {-1, tie, [2]int{1, 1}},
		{-2 * tie, 1, [2]int{1, 0}}, {2 * tie, -1, [2]int{0, 1}},
	} {
		if i, j := b.leaders(0, 1, c.first, c.last); [2]int{i, j} != c.want {
			t.Errorf("leads %v and %v: %d, then %d", c.first, c.last, i, j)
		}
	}
	b.emit(0, 1, 1)
	if len(b.merged) > 0 {
		t.Errorf("a piece of no length was kept: %v", b.merged)
	}
}

// Curve 0 is the higher until it jumps, at 2.
func TestAStretchThinnerThanTheInsetIsReadAtItsMiddle(t *testing.T) {
	for g, want := range map[string]Piece{"x>=2?x+2:x": {Job: 0, Start: 2 - 0x1p-43, End: 2}, "x>2?x+2:x": {Job: 1, Start: 2, End: 2 + 0x1p-43}} {
		b := builder{curves: planned(t, schedule.Flow, g, sample.Jobs(0, 2, 2, 1, 2, 2), 8, 6)}
		b.cross(0, 1, want.Start, want.End)
		if !slices.Equal(b.merged, []Piece{want}) {
			t.Errorf("%s: %v, want %v", g, b.merged, want)
		}
	}
}

// At 2⁵³ the clock cannot tell the two ends of half a unit apart.
func TestAnAreaKeepsItsWidthOnALateClock(t *testing.T) {
	c := planned(t, schedule.Completion, "linear", sample.Jobs(0x1p53, 4, 4))
	if width, cost := c.integrate(0, 0, 0.5); width != 0.5 || cost != 0x1p52 {
		t.Errorf("width %v, cost %v", width, cost)
	}
}

func TestANilMeterNeverStops(t *testing.T) {
	var meter *progressMeter
	if meter.stopped(reportEvery-1) || meter.failure() != nil {
		t.Error("it stopped")
	}
}
