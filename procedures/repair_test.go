package procedures

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"dualstep/procedures/schedule"
	"dualstep/scenarios"
	"dualstep/scenarios/cost"
)

// denseRepair is the repair as it is stated, over every pair of jobs.
func denseRepair(w *Walk) []float64 {
	old := w.lambda[w.First:]
	length := lengths(w.Plan)
	least := make([]float64, len(old))
	lambda := make([]float64, len(old))
	for j := range old {
		least[j] = -w.Paid(w.First+j, w.Completion[w.First+j])
	}
	settle(least, func(from, to int) float64 { return length(to, from) }) // negated, so this raises
	for j := range old {
		lambda[j] = min(max(old[j], -least[j]), w.Paid(w.First+j, w.End()))
	}
	settle(lambda, length)
	return lambda
}

// lengths returns a function that gives the most by which λ_i may pass λ_j, counting
// jobs from the busy period's first. The run of j that binds is its first to end after r_i.
func lengths(p *schedule.Plan) func(j, i int) float64 {
	runs := make([][]schedule.Run, p.N-p.First)
	for _, run := range p.Runs[p.RunAfter(p.Release[p.First]):] {
		runs[run.Job-p.First] = append(runs[run.Job-p.First], run)
	}
	release := p.Release[p.First:]
	completion := p.Completion[p.First:]
	return func(j, i int) float64 {
		if completion[j] <= release[i] {
			return math.Inf(1)
		}
		own := runs[j]
		for own[0].End <= release[i] {
			own = own[1:]
		}
		return p.Paid(p.First+i, own[0].Start)
	}
}

// settle lowers x to the greatest values with x[to] ≤ x[from] + length(from, to): Dijkstra's algorithm.
func settle(x []float64, length func(from, to int) float64) {
	open := make([]int, len(x))
	for j := range open {
		open[j] = j
	}
	for from := schedule.None; len(open) > 0; {
		best := 0
		for i, to := range open {
			if from != schedule.None {
				x[to] = min(x[to], x[from]+length(from, to))
			}
			if x[to] < x[open[best]] {
				best = i
			}
		}
		from = open[best]
		open = slices.Delete(open, best, best+1)
	}
}

func TestTheRepairEqualsTheDenseOne(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 0))
	for round := range 600 {
		jobs := scenarios.Recipe{Jobs: 1 + rng.IntN(60), Load: 1 + 2*rng.Float64(), Whole: round%2 == 0}.Generate(rng)
		g, _ := cost.Parse([]string{"sqrt", "log", "pow:2", "pwl:1,3;2,4;9,5", "step:3"}[round%5])
		in, err := schedule.NewInstance(jobs, schedule.Flow, schedule.Policies[round%7%4], g)
		if err != nil {
			t.Fatal(err)
		}
		plan := schedule.NewPlan(in, len(jobs))
		w := newQuietWalk(plan, nil)
		for j := range jobs {
			w.lambda[j] = plan.Paid(j, plan.End()) * (0.5 + rng.Float64())
		}
		want := denseRepair(w)
		repair(w)
		if got := w.lambda[w.First:]; !slices.EqualFunc(got, want, func(a, b float64) bool { return math.Abs(a-b) <= 2e-12*b }) {
			t.Fatalf("round %d: %v, want %v", round, got, want)
		}
	}
}

// A node that is too high hides a constraint only rarely, so the repair's result would seldom show it.
func TestEachNodeHoldsTheLowestLevelUnderIt(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 0))
	const jobs = 13
	plan := stateAt(t, solver(t, named(t, "hdf"), "linear", table(t, strings.Repeat("0,1,1 ", jobs))), jobs).Plan
	lambda := make([]float64, jobs)
	for j := range lambda {
		lambda[j] = 1 + rng.Float64()
	}
	tree := newLevels(plan)
	tree.load(lambda)
	for range 40 {
		for node := 1; node < tree.leaves; node++ {
			if want := min(tree.lowest[2*node], tree.lowest[2*node+1]); tree.lowest[node] != want {
				t.Fatalf("node %d holds %v, want %v", node, tree.lowest[node], want)
			}
		}
		if want := slices.Min(lambda); tree.lowest[1] != want {
			t.Fatalf("the root holds %v, want %v", tree.lowest[1], want)
		}
		tree.set(rng.IntN(jobs), 1+rng.Float64())
	}
}
