package check

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"dualstep/model/internal/sample"
	"dualstep/procedures/schedule"
	"dualstep/scenarios"
	"dualstep/scenarios/cost"
)

func planned(t *testing.T, objective schedule.Objective, costText string, jobs []scenarios.Job, lambda ...float64) curves {
	t.Helper()
	g, err := cost.Parse(costText)
	if err != nil {
		t.Fatal(err)
	}
	in, err := schedule.NewInstance(jobs, objective, schedule.FIFO, g)
	if err != nil {
		t.Fatal(err)
	}
	return curves{Plan: schedule.NewPlan(in, len(jobs)), lambda: lambda}
}

// The figures are those of the tables of allowances in docs/rounding.md.
func TestAllowancesAreAsDocumented(t *testing.T) {
	// Both jobs have the density 2 and come at 10. Under g(C) = C², the second completes at 14.
	c := planned(t, schedule.Completion, "pow:2", sample.Jobs(10, 1, 2, 10, 3, 6))
	c.noise = 1e-14
	flat := planned(t, schedule.Completion, "step:1", sample.Jobs(10, 2, 6))
	level := planned(t, schedule.Completion, "pwl:4,8;5,8", sample.Jobs(10, 2, 6))
	for _, figure := range []struct {
		name      string
		got, want float64
	}{
		{"noise of 8 jobs", noise(8), 64 * 0x1p-52},
		{"noise of a million", noise(1e6), 1e-11},
		{"reading", c.reading(4), 14},
		{"stake", c.stake(1), 2 * (196 - 100)},
		{"yardstick", c.yardstick(1), 192},
		{"yardstick of a cost that has levelled off", level.yardstick(0), 3 * 4},
		{"allowed beside a small λ", c.allowed(1, 100), 1e-9},
		{"allowed beside a large λ", c.allowed(1, 1e8), 1e-6 + 192e-9},
		{"inset", flat.inset(2), 12 * 0x1p-44},
	} {
		if !(math.Abs(figure.got-figure.want) <= 1e-14*figure.want) {
			t.Errorf("%s = %v, want %v", figure.name, figure.got, figure.want)
		}
	}
}

// The job's stake is 4 and λ is 1e12. So a named cost allows about 0.01; a formula allows 10, with a doubt from 1% of the stake.
func TestAMissIsAFailureADoubtOrNothing(t *testing.T) {
	for _, c := range []struct {
		cost   string
		miss   float64
		failed bool
		doubt  float64
	}{
		{"linear", 0.009, false, 0}, {"linear", 0.011, true, 0}, {"linear", math.NaN(), true, 0},
		{"1*x", 0.039, false, 0}, {"1*x", 0.041, false, 10}, {"1*x", 9.9, false, 10}, {"1*x", 10.1, true, 0},
	} {
		job := planned(t, schedule.Flow, c.cost, sample.Jobs(0, 2, 4), 1e12)
		job.noise = 1e-14
		var v Verdict
		job.weigh(&v, Witness{Other: schedule.None}, 0, c.miss, 1e12)
		if v.Failed != c.failed || v.Undecided != (c.doubt > 0) || math.Abs(v.Doubt-c.doubt) > 1e-9 {
			t.Errorf("%s, a miss of %v: %+v", c.cost, c.miss, v)
		}
	}
}

func TestTwoHalvesAtOnceGiveTheSameEnvelope(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 18))
	for range 20 {
		jobs := sample.Jobs(0, 1, 1)
		lambda := []float64{2}
		for j := range 8 {
			jobs = append(jobs, scenarios.Job{Release: 10 + float64(j), Size: 2, Weight: 1 + 9*rng.Float64()})
			lambda = append(lambda, 20*rng.Float64())
		}
		c := planned(t, schedule.Flow, "linear", jobs, lambda...)
		inTurn, atOnce := builder{curves: c}, builder{curves: c}
		inTurn.add(0, 1)
		inTurn.add(1, 9)
		atOnce.add(0, 1)
		atOnce.addAtOnce(1, 9)
		if !slices.Equal(atOnce.pieces, inTurn.pieces) {
			t.Fatalf("%v, want %v", atOnce.pieces, inTurn.pieces)
		}
	}
}

func TestAMissMattersFromAHundredthOfTheJobsStake(t *testing.T) {
	// The first job's stake is 0.001. The second waits for it, so its stake is 0.002.
	c := planned(t, schedule.Flow, "linear", sample.Jobs(0, 1, 0.001, 0, 1, 0.001))
	for j, edge := range []float64{1e-5, 2e-5} {
		if c.mattersAt(j, 0.99*edge) || !c.mattersAt(j, 1.01*edge) {
			t.Errorf("a miss at job %d does not start to matter at %v", j+1, edge)
		}
	}
}
