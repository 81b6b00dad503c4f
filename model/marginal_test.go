package model

import (
	"encoding/json"
	"math"
	"math/rand/v2"
	"os"
	"slices"
	"testing"

	"dualstep/model/internal/sample"
	"dualstep/procedures"
	"dualstep/procedures/schedule"
	"dualstep/scenarios"
)

var everyPolicy = []string{"hdf", "fifo", "lifo", "srpt", "sjf", "rr:1", "rr:0.4", "ps", "setf", "wsetf", "wlaps"}

func marginalUnder(t testing.TB, policy, cost string, jobs []scenarios.Job) *Timeline {
	t.Helper()
	return open(t, scenarios.Options{Method: "marginal", Policy: policy, Cost: cost}, jobs)
}

// eachPolicy runs f on seeded instances of the method marginal, for every policy and costs of every shape.
func eachPolicy(t *testing.T, f func(t *testing.T, tl *Timeline)) {
	for i, policy := range everyPolicy {
		t.Run(policy, func(t *testing.T) {
			rng := rand.New(rand.NewPCG(23, uint64(i)))
			for _, cost := range slices.Repeat(sample.AnyCosts, 2) {
				options := scenarios.Options{Method: "marginal", Policy: policy, Cost: cost, Eps: []float64{0.5, 0.1, 2}[rng.IntN(3)]}
				tl := open(t, options, sample.Crowded(rng, "marginal", 7))
				f(t, tl)
				if t.Failed() {
					t.Fatalf("%+v, jobs %v", options, tl.Scenario.Jobs)
				}
			}
		})
	}
}

// TestWorkedMarginalCases holds every arrival to values that a separate program computed.
func TestWorkedMarginalCases(t *testing.T) {
	var cases []struct {
		Method, Policy, Cost string
		Eps                  float64
		Jobs                 []scenarios.Job
		Arrivals             []struct {
			Completion, Lambda []float64
			Integral, Dual     float64
			Augmented          float64 `json:"dual_augmented"`
			SpeedNeeded        float64 `json:"speed_needed"`
		}
	}
	data, err := os.ReadFile("../testdata/marginal-cases.json")
	if err == nil {
		err = json.Unmarshal(data, &cases)
	}
	if err != nil || len(cases) == 0 {
		t.Fatal("no cases:", err)
	}
	for _, c := range cases {
		t.Run(c.Policy+"/"+c.Cost, func(t *testing.T) {
			tl := open(t, scenarios.Options{Method: c.Method, Policy: c.Policy, Cost: c.Cost, Eps: c.Eps}, c.Jobs)
			for z, want := range c.Arrivals {
				expect := func(what string, got, want float64) {
					t.Helper()
					if !near(got, want, 1e-8) {
						t.Errorf("arrival %d: %s is %v, want %v", z+1, what, got, want)
					}
				}
				f := frame(t, tl, z+1, End)
				for j, row := range rows(t, tl, z+1) {
					expect("C of "+tl.ID(j), row.Completion, want.Completion[j])
					expect("λ of "+tl.ID(j), row.Lambda, want.Lambda[j])
					expect("stepped λ of "+tl.ID(j), f.Walk.Lambda(f.Step, j), want.Lambda[j])
				}
				r := f.Report()
				expect("integral", r.Integral, want.Integral)
				expect("dual", r.Dual, want.Dual)
				expect("dual_augmented", r.Augmented, want.Augmented)
				expect("speed_needed", r.SpeedNeeded, want.SpeedNeeded)
			}
		})
	}
}

func TestUnitJobsReleasedTogetherNeedAKnownSpeed(t *testing.T) {
	const most = 40
	jobs := sample.Jobs(slices.Repeat([]float64{0, 1, 1}, most)...)
	sharing := func(n float64) float64 { return (2*n - 1) * (2*n - 1) / (2 * n * n) }
	speeds := map[string]func(float64) float64{"ps": sharing, "setf": sharing, "srpt": func(n float64) float64 { return n / (n + 1) }}
	for policy, speed := range speeds {
		tl := marginalUnder(t, policy, "linear", jobs)
		for n := 1; n <= most; n++ {
			got := frame(t, tl, n, End).Report().SpeedNeeded
			if want := speed(float64(n)); !near(got, want, 1e-12) {
				t.Errorf("%d jobs under %s need %v, want %v", n, policy, got, want)
			}
		}
	}
}

func TestThePapersMethodsNeedNoExtraSpeed(t *testing.T) {
	eachInstance(t, 4, func(t *testing.T, tl *Timeline, _ *rand.Rand) {
		r := frame(t, tl, tl.Len(), End).Report()
		k := schedule.Exponent(tl.Eps)
		switch {
		case r.Payment == 0: // no job costs anything
		case tl.Method.Claim == procedures.Lagrange:
			if !near(r.SpeedNeeded, (k+1)/k, 1e-6) {
				t.Errorf("the speed needed is %v, want (k+1)/k for k = %v", r.SpeedNeeded, k)
			}
		case !(r.SpeedNeeded <= 1+1e-10):
			t.Errorf("the speed needed is %v", r.SpeedNeeded)
		}
	})
}

func TestTheMarginalDualIsUnderTheSlowerOptimum(t *testing.T) {
	eachPolicy(t, func(t *testing.T, tl *Timeline) {
		best, err := tl.OptimumContext(t.Context(), tl.Len())
		if err != nil {
			t.Fatal(err)
		}
		f := frame(t, tl, tl.Len(), End)
		r := f.Report()
		if !(r.Augmented <= best.SlowCost*(1+1e-10)) {
			t.Errorf("the augmented dual is %v, over the slower optimum %v", r.Augmented, best.SlowCost)
		}
		if _, broken := f.Proof(r, best); broken[0] || broken[2] {
			t.Errorf("the proof's links %v are broken, with a payment of %v and %+v", broken, r.Payment, r.Totals)
		}
		want := []string{}
		if r.SpeedNeeded > 1+1e-9 && r.Payment > 0 {
			want = append(want, "bound")
		}
		if got := failing(r); len(r.Verdicts) != 3 || !slices.Equal(got, want) {
			t.Errorf("%v fail of %d checks, want %v, with %+v", got, len(r.Verdicts), want, r.Totals)
		}
	})
}

func TestMarginalSweepsAndStepsAgreeWithTheStates(t *testing.T) {
	eachPolicy(t, func(t *testing.T, tl *Timeline) {
		err := tl.SweepContext(t.Context(), 1, tl.Len(), func(v Visit) bool {
			swept, err := v.FrameContext(t.Context())
			if err != nil {
				t.Fatal(err)
			}
			f := frame(t, tl, v.Arrival, End)
			got, want := v.Report, f.Report()
			same := near(got.Fractional, want.Fractional, 1e-9) && near(got.Integral, want.Integral, 1e-9) && near(got.SpeedNeeded, want.SpeedNeeded, 1e-9)
			if !same || !slices.Equal(failing(got), failing(want)) {
				t.Errorf("arrival %d: the sweep has %+v and %v, want %+v and %v", v.Arrival, got.Totals, failing(got), want.Totals, failing(want))
			}
			z := v.Arrival - 1
			charged := 0.0
			for _, charge := range frame(t, tl, tl.Len(), End).Charges(z) {
				charged += charge.Cost
			}
			for _, lambda := range []float64{swept.Walk.Lambda(swept.Step, z), f.Walk.Lambda(f.Step, z), charged / tl.Instance.Length[z]} {
				if !near(lambda, f.Height(z), 1e-9) {
					t.Errorf("arrival %d: the steps or charges give λ = %v, want %v", v.Arrival, lambda, f.Height(z))
				}
			}
			return true
		})
		if err != nil {
			t.Error(err)
		}
	})
}

// Under PS, job 1 would complete at 3. Job 2 shares the machine with it from 1 to 3, and delays it to 4.
func TestAMarginalArrivalStepByStep(t *testing.T) {
	tl := marginalUnder(t, "ps", "linear", sample.Jobs(0, 3, 5, 1, 1, 2))
	steps := []struct {
		kind     procedures.Kind
		job      int
		value    float64
		question bool
	}{
		{procedures.Release, 1, 0, false},
		{procedures.Reorder, 1, 0, false},
		{procedures.Delay, 0, 5, true},
		{procedures.Marginal, 1, 2*2 + 5, true},
		{procedures.Envelope, 1, 0, false},
	}
	f := frame(t, tl, 2, End)
	if f.Steps() != len(steps) {
		t.Fatalf("there are %d steps", f.Steps())
	}
	for i, want := range steps {
		got := f.At(i + 1).Current()
		q, asked := f.At(i + 1).Question()
		if got.Kind != want.kind || got.Job != want.job || got.Value != want.value || got.Line != i || asked != want.question || asked && q.Value != want.value {
			t.Errorf("step %d is %+v with the question %+v, want %+v", i+1, got, q, want)
		}
	}
	r := f.Report()
	// Job 1 runs at the rates 1, 1/2 and 1, and job 2 at 1/2.
	if want := 5.0/3*(0.5+2+3.5) + 2*1; !near(r.Fractional, want, 1e-14) {
		t.Errorf("the fractional cost is %v, want %v", r.Fractional, want)
	}
	slack := f.Slackness(r, 2, 0, 2)
	if slack.Gamma != 7 || slack.IdleButPriced || slack.Constraints[0].Rate != 0.5 || slack.Constraints[0].Broken || !slack.Constraints[1].OnTop {
		t.Errorf("at time 2 the constraints are %+v", slack)
	}
	if whole, remaining := f.PendingWeight(2); whole != 7 || remaining != 3.5 {
		t.Errorf("at time 2 the pending weight is %v, of which %v remains", whole, remaining)
	}
	if links, _ := f.Chain(1, 5); links != nil || f.Lemmas() != nil || !math.IsNaN(f.Margin(2, nil)) {
		t.Error("a chain, a lemma or a margin is given, though none applies")
	}
}

func TestANudgeIsJudgedAndLeavesLaterArrivalsAlone(t *testing.T) {
	tl := marginalUnder(t, "ps", "linear", sample.Jobs(0, 3, 5, 1, 1, 2, 2, 1, 1))
	nudged := tl.Renudged(frame(t, tl, 2, End).Nudge(0, -1))
	r := frame(t, nudged, 2, End).Report()
	if !slices.Contains(failing(r), "nonnegative") || len(r.Stretches(0, 10, 10)) != 1 {
		t.Errorf("%v fail, at %v", failing(r), r.Stretches(0, 10, 10))
	}
	if got, want := rows(t, nudged, 3), rows(t, tl, 3); !slices.Equal(got, want) {
		t.Errorf("the next arrival has %v, want %v", got, want)
	}
}

// The cost is some 1e8 times what job 2 adds, and so is the clock beside its size.
func TestATinyJobKeepsItsDigits(t *testing.T) {
	const size = 1.0 / 7
	jobs := sample.Jobs(0, 1e8, 1, 0, size, 1)
	wants := map[string]float64{"linear": 2, "pow:2": 2e8 + 2*size, "sqrt": 1/math.Sqrt(size) + 1/(1e4+math.Sqrt(1e8+size))}
	for cost, want := range wants {
		if got := frame(t, marginalUnder(t, "srpt", cost, jobs), 2, End).Height(1); !near(got, want, 1e-13) {
			t.Errorf("with %s, λ₂ = %v, want %v", cost, got, want)
		}
	}
}

// Under WLAPS, job 2 has a share only while the heavy job 1 is pending, and then waits for the long job 3.
// Job 4 keeps job 1 pending for long enough that job 2 completes at 9.6, in place of 1004.2.
func TestAnArrivalMayMakeAJobCompleteEarlier(t *testing.T) {
	f := frame(t, marginalUnder(t, "wlaps", "linear", sample.Jobs(0, 3, 10, 0, 1.2, 1, 0, 1000, 3, 0, 4, 2)), 4, End)
	want := []Charge{{3, 0, 12.8, 25.6}, {1, 1004.2, 9.6, -994.6}, {0, 7, 11.4, 44}, {2, 1004, 1008.2, 12.6}}
	same := func(a, b Charge) bool {
		return a.Job == b.Job && near(a.Before, b.Before, 1e-12) && near(a.After, b.After, 1e-12) && near(a.Cost, b.Cost, 1e-12)
	}
	if got := f.Charges(3); !slices.EqualFunc(got, want, same) {
		t.Errorf("the charges are %v, want %v", got, want)
	}
	r := f.Report()
	if !near(f.Height(3), -228.1, 1e-12) || !near(r.Payment, r.Integral, 1e-12) || !slices.Contains(failing(r), "nonnegative") {
		t.Errorf("λ₄ = %v and Σ λp = %v, for a cost of %v; %v fail", f.Height(3), r.Payment, r.Integral, failing(r))
	}
}

func TestNoSpeedIsEnoughForACurveThatNeverEnds(t *testing.T) {
	tl := marginalUnder(t, "lifo", "step:1", sample.Jobs(0, 1, 1, 0, 2, 1))
	if got := frame(t, tl, 2, End).Report().SpeedNeeded; !math.IsInf(got, 1) {
		t.Errorf("the speed needed is %v", got)
	}
}

// BenchmarkTheNextMarginalArrival times the frame and the checks of arrival 200 in one busy period, from arrival 199.
func BenchmarkTheNextMarginalArrival(b *testing.B) {
	const n = 200
	jobs := scenarios.Recipe{Jobs: n, Load: 20}.Generate(rand.New(rand.NewPCG(1, 0)))
	for _, policy := range everyPolicy {
		for _, cost := range []string{"linear", "sqrt"} {
			if policy == "wlaps" && cost != "linear" {
				continue // its rates must be integrated, which has a lower limit
			}
			b.Run(policy+"/"+cost, func(b *testing.B) {
				tl := marginalUnder(b, policy, cost, jobs)
				before := frame(b, tl, n-1, End).After
				for b.Loop() {
					b.StopTimer()
					_, err := tl.solver.StateContext(b.Context(), n-1) // the solver forgets arrival n
					if err != nil {
						b.Fatal(err)
					}
					b.StartTimer()
					after, err := tl.solver.StateContext(b.Context(), n)
					if err == nil {
						_, err = tl.solver.WalkContext(b.Context(), before, after)
					}
					if err != nil {
						b.Fatal(err)
					}
					tl.judge(after)
				}
			})
		}
	}
}
