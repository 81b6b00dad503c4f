package schedule

import (
	"math"
	"math/big"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"dualstep/scenarios"
	"dualstep/scenarios/num"
)

func named(t testing.TB, name string) *Policy {
	t.Helper()
	policy, err := PolicyNamed(name)
	if err != nil {
		t.Fatal(err)
	}
	return policy
}

// wholeNumbers returns triples of release, size and weight, with many ties and some idle time.
func wholeNumbers(rng *rand.Rand) (numbers []float64) {
	release := 0
	for range 1 + rng.IntN(8) {
		numbers = append(numbers, float64(release), float64(1+rng.IntN(4)), float64(1+rng.IntN(3)))
		release += rng.IntN(2) * rng.IntN(10)
	}
	return numbers
}

// inUnits returns the jobs with their releases and sizes divided by parts.
func inUnits(numbers []float64, parts float64) []float64 {
	scaled := slices.Clone(numbers)
	for i := range scaled {
		if i%3 != 2 {
			scaled[i] /= parts
		}
	}
	return scaled
}

// turnsUnitByUnit plays round robin one unit of time after another, or SJF if the quantum is 0.
func turnsUnitByUnit(jobs []scenarios.Job, quantum float64) []float64 {
	completion := make([]float64, len(jobs))
	served := make([]float64, len(jobs))
	var line []int
	running, turn := None, 0.0
	for now := 0.0; slices.Contains(completion, 0); now++ {
		for j, job := range jobs {
			if job.Release == now {
				line = append(line, j)
			}
		}
		if running != None && turn == quantum {
			line = append(line, running)
			running = None
		}
		if running == None && len(line) == 0 {
			continue
		}
		if running == None {
			if quantum == 0 {
				slices.SortStableFunc(line, func(a, b int) int { return int(jobs[a].Size - jobs[b].Size) })
			}
			running, line, turn = line[0], line[1:], 0
		}
		turn++
		served[running]++
		if served[running] == jobs[running].Size {
			completion[running] = now + 1
			running = None
		}
	}
	return completion
}

func TestTurnsEqualASimulationUnitByUnit(t *testing.T) {
	rng := rand.New(rand.NewPCG(2, 0))
	for range 300 {
		numbers := wholeNumbers(rng)
		for quantum := range 4 {
			want := turnsUnitByUnit(instance(t, HDF, "linear", numbers...).Jobs, float64(quantum))
			for _, parts := range []float64{1, 10, 7} { // whole numbers, decimals and fractions
				policy := SJF
				if quantum > 0 {
					policy = roundRobin(float64(quantum) / parts)
				}
				got := NewPlan(instance(t, policy, "linear", inUnits(numbers, parts)...), len(want)).Completion
				for j := range want {
					if got[j] != want[j]/parts && (parts != 7 || !num.Same(got[j], want[j]/parts)) {
						t.Fatalf("%s on %v over %v completes at %v, want %v over the same", policy.Name, numbers, parts, got, want)
					}
				}
			}
		}
	}
}

func ratio(x float64) *big.Rat     { return new(big.Rat).SetFloat64(x) }
func plus(a, b *big.Rat) *big.Rat  { return new(big.Rat).Add(a, b) }
func minus(a, b *big.Rat) *big.Rat { return new(big.Rat).Sub(a, b) }
func times(a, b *big.Rat) *big.Rat { return new(big.Rat).Mul(a, b) }
func over(a, b *big.Rat) *big.Rat  { return new(big.Rat).Quo(a, b) }

// exactJob is a job in a simulation with exact fractions.
type exactJob struct {
	release, size, weight, served, share, completion *big.Rat
}

func (j *exactJob) level() *big.Rat { return over(j.served, j.weight) }

// setShares gives each pending job a number in proportion to its rate, and returns their sum. WLAPS has ε = 1/2.
func setShares(policy string, pending []*exactJob) *big.Rat {
	lowest := slices.MinFunc(pending, func(a, b *exactJob) int { return a.level().Cmp(b.level()) }).level()
	rest, total := ratio(0), ratio(0)
	for _, j := range pending {
		rest = plus(rest, times(j.weight, ratio(0.5)))
	}
	for _, j := range slices.Backward(pending) {
		j.share = j.weight
		if policy == "wlaps" {
			j.share = slices.MinFunc([]*big.Rat{j.weight, rest}, (*big.Rat).Cmp)
			rest = minus(rest, j.share)
		} else if policy != "ps" && j.level().Cmp(lowest) > 0 {
			j.share = ratio(0)
		}
		total = plus(total, j.share)
	}
	return total
}

// shareExactly goes from event to event: an arrival, a completion, or one job's level reaching another's.
func shareExactly(policy string, numbers []float64) []*exactJob {
	var jobs []*exactJob
	for job := range slices.Chunk(numbers, 3) {
		j := &exactJob{release: ratio(job[0]), size: ratio(job[1]), weight: ratio(job[2]), served: ratio(0)}
		if policy == "ps" || policy == "setf" {
			j.weight = ratio(1)
		}
		jobs = append(jobs, j)
	}
	for now := ratio(0); ; {
		var pending []*exactJob
		var waits []*big.Rat
		for _, j := range jobs {
			if j.release.Cmp(now) > 0 {
				waits = append(waits, minus(j.release, now))
			} else if j.completion == nil {
				pending = append(pending, j)
			}
		}
		if len(pending)+len(waits) == 0 {
			return jobs
		}
		for _, j := range pending {
			total := setShares(policy, pending)
			if j.share.Sign() == 0 {
				continue
			}
			rate := over(j.share, total)
			waits = append(waits, over(minus(j.size, j.served), rate))
			for _, other := range pending {
				if gap := minus(other.level(), j.level()); strings.HasSuffix(policy, "setf") && gap.Sign() > 0 {
					waits = append(waits, over(times(gap, j.weight), rate))
				}
			}
		}
		wait := slices.MinFunc(waits, (*big.Rat).Cmp)
		now = plus(now, wait)
		if len(pending) == 0 {
			continue
		}
		total := setShares(policy, pending)
		for _, j := range pending {
			j.served = plus(j.served, times(wait, over(j.share, total)))
			if j.served.Cmp(j.size) == 0 {
				j.completion = now
			}
		}
	}
}

func TestSharedPlansEqualAnExactSimulation(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 0))
	for range 200 {
		numbers := wholeNumbers(rng)
		for _, name := range []string{"ps", "setf", "wsetf", "wlaps"} {
			jobs := shareExactly(name, numbers)
			for _, parts := range []float64{1, 10, 7} {
				got := NewPlan(instance(t, named(t, name), "linear", inUnits(numbers, parts)...), len(jobs)).Completion
				for j, job := range jobs {
					want, _ := over(job.completion, ratio(parts)).Float64()
					mustBeExact := parts != 7 && job.completion.IsInt()
					if got[j] != want && (mustBeExact || math.Abs(got[j]-want) > 1e-13*want) {
						t.Fatalf("%s on %v over %v: job %d completes at %v, want %v", name, numbers, parts, j+1, got[j], want)
					}
				}
			}
		}
	}
}

// With a curved cost the rates of WLAPS drift. Short steps at fixed rates must come close.
func TestWLAPSFollowsACurvedCost(t *testing.T) {
	const step = 1.0 / 4096
	rng := rand.New(rand.NewPCG(4, 0))
	for round := range 12 {
		in := instance(t, named(t, "wlaps").WithEps(0.7), []string{"pow:2", "sqrt"}[round%2], wholeNumbers(rng)...)
		plan := NewPlan(in, len(in.Jobs))
		left := slices.Clone(in.Length)
		fractional := 0.0
		for now := step / 2; now < plan.End(); now += step {
			jobs, rates := plan.RatesAt(now)
			whole, later := 0.0, 0.0
			urgency := func(j int32) float64 { return in.Jobs[j].Weight * in.G.Slope(now-in.Release[j]) }
			for _, j := range jobs {
				whole += 0.7 * urgency(j)
			}
			for i, j := range slices.Backward(jobs) {
				want := max(0, min(urgency(j), whole-later)) / whole
				later += urgency(j)
				if math.Abs(rates[i]-want) > 1e-9 {
					t.Fatalf("%v: job %d has the rate %v at %v, want %v", in.Jobs, j+1, rates[i], now, want)
				}
				left[j] -= step * want
				fractional += step * want * in.Paid(int(j), now)
			}
		}
		got := 0.0
		for _, slice := range plan.Slices {
			got += plan.SliceCost(slice)
		}
		if max(slices.Max(left), -slices.Min(left)) > 4*step || math.Abs(got-fractional) > 1e-3*fractional {
			t.Errorf("%v: the work left is %v, and the fractional cost %v, want %v", in.Jobs, left, got, fractional)
		}
	}
}

func TestEveryPlanIsWholeAndSplitsIntoBusyPeriods(t *testing.T) {
	rng := rand.New(rand.NewPCG(5, 0))
	for round := range 200 {
		numbers := inUnits(wholeNumbers(rng), 10)
		queue := NewPlan(instance(t, FIFO, "linear", numbers...), len(numbers)/3)
		for _, policy := range Policies {
			in := instance(t, policy, []string{"linear", "sqrt", "step:0.3", "x+x^2"}[round%4], numbers...)
			p := NewPlan(in, queue.N)
			if p.First != queue.First || p.End() != queue.End() || p.Shared() != (len(p.Runs) == 0) {
				t.Fatalf("%s on %v, %s: the last busy period is from job %d to time %v, want %d and %v", policy.Name, numbers, in.G.Name, p.First, p.End(), queue.First, queue.End())
			}
			left := 0.0
			for place, j := range p.Order {
				left += p.Remaining(int(j))
				endsPeriod := queue.Successor[place] == None
				if p.Pending(int(j)) != (place >= p.Done) || (p.Successor[j] == None) != endsPeriod {
					t.Fatalf("%s on %v, %s: job %d is out of place in %+v", policy.Name, numbers, in.G.Name, j+1, p)
				}
			}
			_, rates := p.RatesAt(p.Now)
			if math.Abs(left-(p.End()-p.Now)) > 1e-7 || !num.Same(sum(rates), 1) {
				t.Fatalf("%s on %v, %s: %v of work is left, and the rates are %v", policy.Name, numbers, in.G.Name, left, rates)
			}
			part := NewPlan(in.From(p.First), p.N-p.First)
			if !slices.Equal(part.Completion, p.Completion[p.First:]) {
				t.Fatalf("%s on %v, %s: the last busy period alone completes at %v, want %v", policy.Name, numbers, in.G.Name, part.Completion, p.Completion[p.First:])
			}
		}
	}
}

// Two unit jobs share the machine until 2, so each pays ∫ t/2 = 1.
func TestSliceCostsAddUpToTheFractionalCost(t *testing.T) {
	p := NewPlan(instance(t, PS, "linear", 0, 1, 1, 0, 1, 1), 2)
	if len(p.Slices) != 1 || p.SliceCost(p.Slices[0]) != 2 {
		t.Errorf("the slices are %v", p.Slices)
	}
}

func TestAPolicyIsFoundByItsOwnName(t *testing.T) {
	for _, policy := range append(slices.Clone(Policies), named(t, "rr:0.25"), named(t, "Rr:1/3")) {
		again := named(t, policy.Name)
		if again.Name != policy.Name || !reflect.DeepEqual(again.kind, policy.kind) && !policy.Shares() || NewPlan(instance(t, again, "linear"), 0).End() != 0 {
			t.Errorf("%s is found as %+v", policy.Name, again)
		}
	}
}

func TestABadQuantumIsRefused(t *testing.T) {
	for _, name := range []string{"rr", "rr:", "rr:Q", "rr:0", "rr:-1", "rr:x", "rr:inf", "rr:nan", "rr:1e999", "rr:1:2"} {
		if _, err := PolicyNamed(name); err == nil || !strings.Contains(err.Error(), "as in rr:1") {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func TestLimits(t *testing.T) {
	spaced := func(n int, gap float64) (numbers []float64) {
		for j := range n {
			numbers = append(numbers, gap*float64(j), 1, 1)
		}
		return numbers
	}
	for _, c := range []struct {
		policy, cost string
		numbers      []float64
		want         string // or nothing, if within the limits
	}{
		{"rr:0.00002", "linear", spaced(1, 0), ""},
		{"rr:0.00002", "linear", spaced(2, 0), "50000 turns in one busy period"},
		{"rr:1e-300", "linear", spaced(1, 0), "too small"},
		{"rr:0.00002", "linear", spaced(21, 1), "1000000 turns in all"},
		{"rr:0.001", "linear", spaced(2, 1e12), "lost in rounding"},
		{"ps", "sqrt", spaced(1000, 0), ""},
		{"setf", "linear", spaced(1001, 0), "limit of 1000 for SETF"},
		{"ps", "linear", spaced(20_001, 1), "limit of 20000 for PS"},
		{"wlaps", "linear", spaced(201, 0), ""},
		{"wlaps", "sqrt", spaced(201, 0), "limit of 200 for WLAPS with a cost that is not linear"},
	} {
		err := instance(t, named(t, c.policy), c.cost, c.numbers...).WithinLimits()
		if (err == nil) != (c.want == "") || err != nil && !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s on %d jobs: %v, want %q", c.policy, len(c.numbers)/3, err, c.want)
		}
	}
}

// A Sharer that is not told that its rates are WLAPS closes in on each bend with ever narrower panels.
func TestBendsFoundOnPolynomialsEqualThoseClosedInOn(t *testing.T) {
	rng := rand.New(rand.NewPCG(7, 0))
	for round := range 150 {
		eps := []float64{0.5, 0.1, 0.9, 1, 0.001}[round%5]
		text := []string{"sqrt", "(1+x)^2-1", "pow:0.1", "log(1+x)", "exp(x/3)-1", "max(0,x-2)^2", "x+sin(x)"}[round%7]
		numbers := wholeNumbers(rng)
		for i := 1; i < len(numbers); i += 3 {
			numbers[i] += rng.Float64()
		}
		in := instance(t, named(t, "wlaps").WithEps(eps), text, numbers...)
		got := NewPlan(in, len(in.Jobs))
		want := NewPlan(in.Under(Sharing("plain", WLAPS).WithEps(eps)), len(in.Jobs))
		cost := func(p *Plan) (total float64) {
			for _, slice := range p.Slices {
				total += p.SliceCost(slice)
			}
			return total
		}
		near := func(a, b float64) bool { return math.Abs(a-b) <= 1e-6*b }
		if !slices.EqualFunc(got.Completion, want.Completion, near) || !near(cost(got), cost(want)) {
			t.Errorf("%s, ε = %v, %v: completions %v and cost %v, want %v and %v", text, eps, numbers, got.Completion, cost(got), want.Completion, cost(want))
		}
	}
}

// With g = x², job 2's urgency starts at 0. At its age x it claims x / (β(1 + 2x)), which reaches 1 at x = β / (1 − 2β).
// Job 1 has the rest until then, however short that time is.
func TestWLAPSSeesTheMomentBeforeAnArrivalTakesOver(t *testing.T) {
	const beta = 0.001
	x := beta / (1 - 2*beta)
	want := 2 + x - (x/2-math.Log1p(2*x)/4)/beta
	got := NewPlan(instance(t, named(t, "wlaps").WithEps(beta), "pow:2", 0, 5, 1, 1, 1, 1), 2).Completion[1]
	if math.Abs(got-want) > 1e-9 {
		t.Errorf("job 2 completes at %v, want %v", got, want)
	}
}

func TestAPlanDoesNotDependOnThoseMadeBeforeIt(t *testing.T) {
	rng := rand.New(rand.NewPCG(8, 0))
	policies := []*Policy{named(t, "wlaps"), named(t, "wlaps").WithEps(0.9)}
	for range 20 {
		numbers := wholeNumbers(rng)
		used := instance(t, HDF, "sqrt", numbers...)
		for range 20 {
			policy := policies[rng.IntN(2)]
			first := min(rng.IntN(2), len(used.Jobs)-1)
			n := 1 + rng.IntN(len(used.Jobs)-first)
			got := NewPlan(used.Under(policy).From(first), n)
			want := NewPlan(instance(t, policy, "sqrt", numbers...).From(first), n)
			if !slices.Equal(got.Completion, want.Completion) || !reflect.DeepEqual(got.Slices, want.Slices) {
				t.Fatalf("%v, %d jobs from %d: %v, want %v", numbers, n, first, got.Slices, want.Slices)
			}
			got.Slices[0].Jobs[0] += 7 // as a caller does that renumbers the jobs
		}
	}
}

func TestServiceAddsUpUnderEveryPolicy(t *testing.T) {
	rng := rand.New(rand.NewPCG(9, 0))
	for range 50 {
		numbers := wholeNumbers(rng)
		for _, policy := range Policies {
			p := NewPlan(instance(t, policy, "linear", numbers...), len(numbers)/3)
			cut := rng.Float64() * p.End()
			work := make([]float64, p.N)
			for _, part := range [][2]float64{{0, cut}, {cut, p.End()}} {
				for s := range p.Service(part[0], part[1]) {
					work[s.Job] += s.Work
					if s.End-s.Start < 1e-6 {
						continue
					}
					jobs, rates := p.RatesAt((s.Start + s.End) / 2)
					want := rates[slices.Index(jobs, int32(s.Job))]
					if s.Start < part[0] || s.End > part[1] || math.Abs(s.Rate()-want) > 1e-9 {
						t.Fatalf("%s on %v: %+v is not within %v at the rate %v", policy.Name, numbers, s, part, want)
					}
				}
			}
			if !slices.EqualFunc(work, p.Length, num.Same) {
				t.Fatalf("%s on %v: the jobs receive %v", policy.Name, numbers, work)
			}
		}
	}
}

func TestATextbookNameGetsTheRightHint(t *testing.T) {
	for name, want := range map[string]string{"las": "setf", "FB": "setf", "round-robin": "rr:Q", "psjf": "srpt", "fif": "fifo"} {
		if _, err := PolicyNamed(name); err == nil || !strings.HasSuffix(err.Error(), `did you mean "`+want+`"?`) {
			t.Errorf("%s: %v, want the hint %s", name, err, want)
		}
	}
}
