package certify

import (
	"errors"
	"flag"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"dualstep/model"
	"dualstep/model/check"
	"dualstep/procedures"
	"dualstep/procedures/progress"
	"dualstep/procedures/schedule"
	"dualstep/scenarios"
)

var rounds = flag.Int("rounds", 1, "how many times over the random schedules are drawn")

const claimP, claimQ = procedures.Dominance, procedures.Fitting

func table(text string) []scenarios.Job {
	sc, err := scenarios.Read("a.csv", strings.NewReader("r,p,w\n"+strings.ReplaceAll(text, " ", "\n")))
	if err != nil {
		panic(err)
	}
	return sc.Jobs
}

func stateOf(t testing.TB, jobs []scenarios.Job, o scenarios.Options) *procedures.State {
	t.Helper()
	tl, err := model.Open(scenarios.Scenario{Jobs: jobs, Options: o})
	if err != nil {
		t.Fatal(err)
	}
	s, err := tl.StateContext(t.Context(), len(jobs))
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func decide(t testing.TB, s *procedures.State, claim procedures.Claim) *Answer {
	t.Helper()
	a, err := Decide(t.Context(), Question{s.Plan, claim, s.Lambda})
	if err != nil {
		t.Fatalf("claim %d, %s, %s, objective %d, %v: %v", claim, s.G.Name, s.Policy.Name, s.Objective, s.Jobs, err)
	}
	return a
}

func skipIfShort(t *testing.T) {
	if testing.Short() {
		t.Skip("too slow for -short")
	}
}

func near(a, b float64) bool { return math.Abs(a-b) <= 1e-9*max(1, math.Abs(b)) }

func TestTheWorkedRanges(t *testing.T) {
	s := stateOf(t, table("0,3,4 2,4,5 4,3,3"), scenarios.Options{Cost: "sqrt", AsPrinted: true})
	if decide(t, s, claimP).Exchange == nil {
		t.Error("a λ meets P")
	}
	a := decide(t, s, claimQ)
	floor := 1.25 * math.Sqrt(5)
	least := []float64{floor, floor, math.Sqrt(6)}
	greatest := []float64{4 * math.Sqrt(10) / 3, 1.25 * math.Sqrt(8), math.Sqrt(6)}
	if !slices.EqualFunc(a.Least, least, near) || !slices.EqualFunc(a.Greatest, greatest, near) {
		t.Errorf("the ranges run from %v to %v", a.Least, a.Greatest)
	}
	if want := []float64{a.Greatest[0], s.Lambda[1], s.Lambda[2]}; !slices.Equal(a.Nearest, want) {
		t.Errorf("the nearest solution is %v, want %v", a.Nearest, want)
	}
}

func TestTheExchangeOfTwoJobsUnderFIFO(t *testing.T) {
	// Job 2 is denser by 4, so it gains most by trading its last instant, at 7, for the first that it could have, at 1.
	a := decide(t, stateOf(t, table("0,5,5 1,2,10"), scenarios.Options{Method: "hdf", Policy: "fifo"}), claimP)
	if e := a.Exchange; e == nil || !slices.Equal(e.Moves, []Move{{0, 1, 7}, {1, 7, 1}}) || e.Saving != 24 {
		t.Errorf("%+v", e)
	}
}

func TestAnInfimumInsideARunIsFound(t *testing.T) {
	for _, g := range []string{"pow:2", "x^2"} {
		// While job 1 runs, from 1 to 4, c₂ − c₁ = 2(t − 1)² − t² is least at t = 2, where it is −2. At 5 it is 7.
		a := decide(t, stateOf(t, table("0,4,4 1,1,2"), scenarios.Options{Method: "hdf", Policy: "fifo", Cost: g}), claimP)
		if e := a.Exchange; e == nil || math.Abs(e.Moves[0].From-2) > 1e-7 || !near(e.Saving, 9) {
			t.Errorf("%s: %+v", g, e)
		}
	}
}

func TestAChainCarriesAFloorOverACap(t *testing.T) {
	// Job 1 ends at 10, so λ₁ ≥ 100. Job 3 runs from 4, so λ₁ ≤ λ₃ + 16. And λ₃ ≤ 2 × 6².
	s := stateOf(t, table("0,4,4 1,2,4 4,4,8"), scenarios.Options{Method: "hdf", Cost: "pow:2"})
	c := decide(t, s, claimQ).Chain
	if c == nil || c.Floor != (Bound{0, 10, 100}) || !slices.Equal(c.Steps, []Step{{Bound{0, 4, 16}, 2}}) || c.Cap != (Bound{2, 10, 72}) {
		t.Errorf("%+v", c)
	}
}

func TestAFloorIsReadAtTheCompletionItself(t *testing.T) {
	for g, want := range map[string]float64{"floor(x)": 2, "x>=2?1:0": 1, "x>2?1:0": 0, "step:2": 0} {
		s := stateOf(t, table("0,2,2"), scenarios.Options{Method: "equal-density", Cost: g})
		for _, claim := range []procedures.Claim{claimP, claimQ} {
			if a := decide(t, s, claim); !slices.Equal(a.Least, []float64{want}) {
				t.Errorf("%s, claim %d: the least λ is %v, want %v", g, claim, a.Least, want)
			}
		}
	}
}

func TestAJumpAtACompletionCanLeaveAnOptimalScheduleWithoutLambda(t *testing.T) {
	// No work is done late, but job 2 completes at the jump, so λ₂ ≥ 5. While job 1 runs, λ₂ ≤ λ₁. And λ₁ ≤ 1.
	s := stateOf(t, table("0,1,1 0,1,5"), scenarios.Options{Method: "hdf", Policy: "fifo", Cost: "x>=2?1:0"})
	for _, claim := range []procedures.Claim{claimP, claimQ} {
		c := decide(t, s, claim).Chain
		if c == nil || c.Floor != (Bound{1, 2, 5}) || c.Most() != 1 {
			t.Errorf("claim %d: %+v", claim, c)
		}
	}
}

func TestAJumpAtZeroIsReadAlikeAtTheStartOfTheClock(t *testing.T) {
	// All work costs the same, so any order is optimal, and each λ is the job's density.
	for _, g := range []string{"step:0", "x>0?1:0"} {
		s := stateOf(t, table("0,1,1 0,1,5 3,1,1 3,1,5"), scenarios.Options{Method: "hdf", Policy: "fifo", Cost: g})
		for _, claim := range []procedures.Claim{claimP, claimQ} {
			if a := decide(t, s, claim); !slices.Equal(a.Least, []float64{1, 5, 1, 5}) {
				t.Errorf("%s, claim %d: the least λ is %v", g, claim, a.Least)
			}
		}
	}
}

func TestALateClockMakesNoExchangeOutOfRounding(t *testing.T) {
	jobs := table("0,0.6,0.6 5003.4,1.4,1.4 5003.4,2/3,2/3 5004,71/30,71/30 5005.1,17/30,17/30")
	if a := decide(t, stateOf(t, jobs, scenarios.Options{Method: "fifo-convex", Cost: "tardy:2"}), claimP); !a.Exists() {
		t.Errorf("%+v", a.Exchange)
	}
}

// draw returns jobs with ties and idle time, on a clock that may be awkward.
func draw(rng *rand.Rand, o scenarios.Options) []scenarios.Job {
	recipe, _ := model.RecipeFor(o)
	recipe.Jobs = 2 + rng.IntN(9)
	recipe.Load = 0.5 + 2*rng.Float64()
	recipe.Whole = rng.IntN(2) == 0
	recipe.EqualDensity = recipe.EqualDensity || rng.IntN(4) == 0
	jobs := recipe.Generate(rng)
	if rng.IntN(3) == 0 {
		for j := range jobs[1:] {
			jobs[j+1].Release += 5e3
			jobs[j+1].Size /= 3
			jobs[j+1].Weight /= 3
		}
	}
	return jobs
}

func TestEachMethodsOwnLambdaLiesInItsRange(t *testing.T) {
	skipIfShort(t)
	rng := rand.New(rand.NewPCG(1, 0))
	for _, o := range slices.Repeat([]scenarios.Options{
		{Method: "hdf"}, {Method: "completion", Cost: "pow:2"}, {Method: "completion", Cost: "step:9"}, {Method: "fifo-convex", Cost: "pow:3"},
		{Method: "fifo-convex", Cost: "tardy:2"}, {Method: "lifo-concave", Cost: "log"}, {Method: "equal-density", Cost: "pwl:1,1;3,7;5,8"},
		{Method: "equal-density", Cost: "step:3"}, {Method: "concave", Cost: "sqrt"}, {Method: "concave", Cost: "x/(1+x)"},
	}, 60**rounds) {
		s := stateOf(t, draw(rng, o), o)
		method, _ := procedures.MethodNamed(o.Method)
		a := decide(t, s, method.Claim)
		if !a.Exists() {
			t.Fatalf("%+v %v has no λ: %+v %+v", o, s.Jobs, a.Exchange, a.Chain)
		}
		for j, x := range s.Lambda {
			if !near(x, min(max(x, a.Least[j]), a.Greatest[j])) || !near(x, a.Nearest[j]) {
				t.Fatalf("%+v %v: λ[%d] = %v, its range is %v to %v, and the nearest is %v", o, s.Jobs, j, x, a.Least[j], a.Greatest[j], a.Nearest[j])
			}
		}
	}
}

// meets asks the checker.
func meets(plan *schedule.Plan, lambda []float64, claim procedures.Claim) bool {
	r := check.Run(check.Input{Plan: plan, Lambda: lambda, Eps: 1, Relaxed: claim == claimQ})
	return !slices.ContainsFunc(r.Verdicts[:3], func(v check.Verdict) bool { return v.Failed })
}

func TestEveryScheduleGetsAnAnswerThatCannotBeBettered(t *testing.T) {
	skipIfShort(t)
	rng := rand.New(rand.NewPCG(2, 0))
	costs := []string{"linear", "sqrt", "log", "pow:2", "tardy:2", "step:3", "pwl:1,1;3,7;5,8", "x^2+3*x", "x/(1+x)", "x^3+x^1.5", "min(x,2)", "floor(x)", "ceil(x)"}
	kinds := map[string]int{}
	for round := range 1200 * *rounds {
		o := scenarios.Options{Method: []string{"hdf", "hdf", "completion"}[rng.IntN(3)], Cost: costs[round%len(costs)], Policy: []string{"hdf", "fifo", "lifo", "srpt"}[rng.IntN(4)]}
		s := stateOf(t, draw(rng, o), o)
		p, q := decide(t, s, claimP), decide(t, s, claimQ)
		switch {
		case p.Exists() && !q.Exists():
			t.Fatalf("%+v %v: P implies Q", o, s.Jobs)
		case p.Exists():
			kinds["P"]++
		case q.Exists():
			kinds["Q alone"]++
		default:
			kinds["neither"]++
		}
		if e := p.Exchange; e != nil {
			saving := 0.0
			for _, m := range e.Moves {
				saving += s.Paid(m.Job, m.From) - s.Paid(m.Job, m.To)
			}
			if math.Abs(saving-e.Saving) > 1e-6*saving {
				t.Fatalf("%+v %v: %+v saves %v", o, s.Jobs, e, saving)
			}
			if len(e.Moves) > 2 {
				kinds["a long cycle"]++
			}
		}
		for _, a := range []*Answer{p, q} {
			for j := range a.Least {
				under, over := slices.Clone(a.Least), slices.Clone(a.Greatest)
				step := 1e-4 * max(1, slices.Max(over)) // past what the checker allows √ for the last digit of a late release
				under[j] -= step
				over[j] += step
				if meets(s.Plan, under, a.Claim) || meets(s.Plan, over, a.Claim) {
					t.Fatalf("%+v %v: claim %d lets λ[%d] out of %v to %v", o, s.Jobs, a.Claim, j, a.Least[j], a.Greatest[j])
				}
			}
		}
	}
	if len(kinds) != 4 {
		t.Errorf("only %v came up", kinds)
	}
}

func TestTheLimitAndCancelling(t *testing.T) {
	skipIfShort(t)
	jobs := scenarios.Recipe{Jobs: maxJobs + 1, Load: 1000}.Generate(rand.New(rand.NewPCG(1, 0)))
	s := stateOf(t, jobs, scenarios.Options{})
	if _, err := Decide(t.Context(), Question{Plan: s.Plan}); err == nil || !strings.Contains(err.Error(), "4001 jobs in one busy period pass the limit of 4000") {
		t.Error(err)
	}
	stop := errors.New("stop")
	ctx := progress.Observe(t.Context(), func(done, total int) error {
		if 2*done > total {
			return stop
		}
		return nil
	})
	_, err := Decide(ctx, Question{Plan: schedule.NewPlan(s.Instance, 100)})
	if err != stop {
		t.Error(err)
	}
}
