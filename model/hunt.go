package model

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"math/rand/v2"
	"runtime"
	"slices"
	"strconv"
	"sync"
	"sync/atomic"
	"time"

	"golang.org/x/sync/errgroup"

	"dualstep/model/check"
	"dualstep/model/internal/parallel"
	"dualstep/procedures"
	"dualstep/procedures/progress"
	"dualstep/procedures/schedule"
	"dualstep/scenarios"
)

// Hunt is a seeded search for a small instance: one on which a check fails, or the worst by some Measure.
type Hunt struct {
	Options scenarios.Options
	Rule    *procedures.Rule
	Seed    uint64
	Jobs    int           // the most jobs in an instance
	For     time.Duration // 0 is no limit
	Tries   int           // 0 is no limit
	Workers int           // 0 is every core
}

// Find is a hunt's result. Failure is nil if nothing was found.
type Find struct {
	Tried    int
	Method   string
	Scenario scenarios.Scenario // it fails at its last arrival
	Failure  *check.Verdict
}

const (
	largest     = 9      // the greatest size, weight or gap drawn
	batch       = 64     // instances that a worker takes at a time
	secondTries = 20_000 // for an instance with fewer jobs than the one in hand

	seedStride = 0x9e3779b97f4a7c15 // it sets the random streams of successive instances far apart
)

// hunter holds what is the same for every instance of a hunt.
type hunter struct {
	Hunt
	Setup
	recipe     scenarios.Recipe
	ids        []string
	unweighted bool // the policy ignores weights
}

// fixWeight gives a job the density that the method needs, or else weight 1 if toOne is set.
func (u *hunter) fixWeight(job *scenarios.Job, toOne bool) {
	switch {
	case u.recipe.EqualDensity:
		job.Weight = job.Size
	case toOne:
		job.Weight = 1
	}
}

// withinInstance returns the context for the work on one instance, after so many were tried.
// Only a rule can be slow enough there to need cancelling.
func (u *hunter) withinInstance(ctx context.Context, tried int) context.Context {
	if u.Hunt.Rule == nil {
		return context.Background()
	}
	return progress.Part(ctx, tried, 0)
}

// RunContext searches, and shrinks what it finds. Instance i depends only on the seed
// and i, and the lowest failing i wins, so the find is the same on any number
// of cores. Its progress is the number tried.
func (h Hunt) RunContext(ctx context.Context) (Find, error) {
	ballast := heapBallast()
	defer runtime.KeepAlive(ballast)
	u, err := h.prepare(ctx)
	if err != nil {
		return Find{}, err
	}
	start := time.Now()
	tries := cmp.Or(h.Tries, math.MaxInt/2)
	jobs, tried, err := u.search(ctx, h.Jobs, tries, func() bool { return h.For > 0 && time.Since(start) > h.For })
	ctx = progress.Part(ctx, tried, 0) // the count stands still while the find is made smaller
	find := Find{Tried: tried, Method: u.Method.Name}
	// Shrinking can stick, so look again among the instances that are smaller still.
	for err == nil && jobs != nil {
		var best []scenarios.Job
		best, err = u.shrink(ctx, jobs)
		if err != nil {
			break
		}
		find.Scenario.Jobs = best
		jobs = nil
		if len(best) > 1 {
			jobs, _, err = u.search(ctx, len(best)-1, secondTries, func() bool { return false })
		}
	}
	if err != nil || find.Scenario.Jobs == nil {
		return find, err
	}
	_, find.Failure, err = u.firstFailure(ctx, find.Scenario.Jobs)
	if err == nil {
		find.Scenario.Name = "counterexample"
		find.Scenario.Options = u.Scenario.Options
		find.Scenario.Title = fmt.Sprintf("%s fails at arrival %d (hunt seed %d)", find.Failure.Name, len(find.Scenario.Jobs), h.Seed)
	}
	return find, err
}

// heapBallast returns memory for a search to hold and never use. A search keeps almost nothing alive, so Go would
// otherwise collect its garbage every few hundred instances, and that would take most of the time.
func heapBallast() []byte { return make([]byte, 16<<20) }

// RecipeFor returns the recipe for jobs that meet the needs of the options' method.
func RecipeFor(o scenarios.Options) (r scenarios.Recipe, err error) {
	m, err := procedures.MethodNamed(cmp.Or(o.Method, "hdf"))
	if err != nil {
		return r, err
	}
	r.EqualDensity = slices.Contains(m.Needs, procedures.EqualDensities)
	r.OwnCosts = m.Objective == schedule.OwnCosts && o.Cost == ""
	if m.Objective == schedule.Packing {
		r.Resources = 2
	}
	return r, nil
}

// prepare settles the method and the cost on an instance as long as any to come.
func (h Hunt) prepare(ctx context.Context) (*hunter, error) {
	recipe, err := RecipeFor(h.Options)
	if err != nil {
		return nil, err
	}
	recipe.Whole = true
	u := &hunter{Hunt: h, recipe: recipe}
	sc := scenarios.Scenario{Name: "hunt", Options: h.Options}
	sc.First = 0
	sc.Load = 0
	rng := rand.New(rand.NewPCG(0, 0))
	for j := range max(h.Jobs, 2) {
		u.ids = append(u.ids, strconv.Itoa(j+1))
		job := scenarios.Job{ID: u.ids[j], Release: float64(j * largest), Size: largest, Weight: float64(1 + j%largest)}
		sc.Jobs = append(sc.Jobs, u.recipe.Dress(job, rng))
	}
	u.Setup, err = newSetup(u.withinInstance(ctx, 0), sc, h.Rule)
	if err != nil {
		return nil, err
	}
	u.Scenario.Method = u.Method.Name
	u.unweighted = !u.Instance.Policy.Weighted()
	return u, nil
}

// draw makes instance i, with at most most jobs, in jobs' memory.
func (u *hunter) draw(jobs []scenarios.Job, source *rand.PCG, i, most int) []scenarios.Job {
	source.Seed(u.Seed, uint64(i)*seedStride)
	rng := rand.New(source)
	top := 3 * (1 + rng.IntN(largest/3)) // small ranges are rich in ties
	gaps := 1 + rng.IntN(top)            // and wide gaps in idle time
	jobs = jobs[:0]
	release := 0
	for j := range min(most, 2+rng.IntN(max(most-1, 1))) {
		job := scenarios.Job{ID: u.ids[j], Release: float64(release), Size: float64(1 + rng.IntN(top)), Weight: float64(1 + rng.IntN(top))}
		// Uneven weights would break the bound of any policy that ignores them, whatever its λ.
		u.fixWeight(&job, u.unweighted && u.Method.Claim == procedures.BoundOnly)
		jobs = append(jobs, u.recipe.Dress(job, rng))
		release += rng.IntN(gaps + 1)
	}
	return jobs
}

func (u *hunter) instance(jobs []scenarios.Job) (*schedule.Instance, error) {
	return schedule.NewInstance(jobs, u.Method.Objective, u.Instance.Policy, u.Instance.G)
}

// takeRulePriority puts an instance under the rule's priority, if there is one.
func (u *hunter) takeRulePriority(ctx context.Context, in *schedule.Instance) error {
	if u.Hunt.Rule == nil {
		return nil
	}
	own, err := u.Hunt.Rule.PolicyContext(ctx, in)
	in.Policy = cmp.Or(own, in.Policy)
	return err
}

// firstFailure checks every arrival, and returns the first that fails, or 0.
func (u *hunter) firstFailure(ctx context.Context, jobs []scenarios.Job) (int, *check.Verdict, error) {
	in, err := u.instance(jobs)
	if err != nil {
		return 0, nil, err
	}
	err = u.takeRulePriority(ctx, in)
	if err != nil {
		return 0, nil, err
	}
	return u.checkArrivals(ctx, procedures.NewSolver(u.Method, in, u.Eps), len(jobs))
}

// checkArrivals is firstFailure for an instance that has its solver.
func (u *hunter) checkArrivals(ctx context.Context, solver *procedures.Solver, last int) (int, *check.Verdict, error) {
	for n := 1; n <= last; n++ {
		s, err := solver.StateContext(ctx, n)
		if err != nil {
			return 0, nil, err
		}
		failure := check.Run(u.input(s.Plan, s.Lambda)).Failure()
		if failure != nil {
			return n, failure, nil
		}
	}
	return 0, nil, nil
}

// firstSuspect returns the lowest instance in [first, last) that is not known to pass, or last.
// It gives a rule the whole batch at once. After an error nothing is known, so
// the caller meets that error again, in its turn, or an earlier failure.
func (u *hunter) firstSuspect(ctx context.Context, source *rand.PCG, first, last, most int) int {
	if u.Hunt.Rule == nil {
		return first
	}
	var instances []*schedule.Instance
	for i := first; i < last; i++ {
		in, err := u.instance(u.draw(nil, source, i, most))
		if err != nil {
			return first
		}
		instances = append(instances, in)
	}
	solvers, err := u.Hunt.Rule.Solvers(ctx, instances)
	if err != nil {
		return first
	}
	for i, solver := range solvers {
		_, failure, err := u.checkArrivals(context.Background(), solver, len(instances[i].Jobs)) // the rule has run, so this is quick
		if failure != nil || err != nil {
			return first + i
		}
	}
	return last
}

// search returns the lowest of the first tries instances that fails, and how many were tried to reach it.
func (u *hunter) search(ctx context.Context, most, tries int, timeUp func() bool) (found []scenarios.Job, tried int, err error) {
	var done atomic.Int64
	var mu sync.Mutex
	lowest := tries
	var lowestFault error
	keepIfLowest := func(i int, jobs []scenarios.Job, fault error) {
		mu.Lock()
		defer mu.Unlock()
		if i < lowest {
			lowest = i
			found = jobs
			lowestFault = fault
		}
	}
	err = u.shareOut(ctx, func(ctx context.Context, turn int) (more bool, err error) {
		sofar := int(done.Load())
		first := turn * batch
		err = progress.Report(ctx, sofar, 0)
		if err != nil || first >= tries {
			return false, err
		}
		last := min(first+batch, tries)
		within := u.withinInstance(ctx, sofar)
		var jobs []scenarios.Job
		source := new(rand.PCG)
		for i := u.firstSuspect(within, source, first, last, most); i < last; i++ {
			jobs = u.draw(jobs, source, i, most)
			n, _, fault := u.firstFailure(within, jobs)
			if n > 0 || fault != nil {
				keepIfLowest(i, jobs[:n], fault)
				return false, nil
			}
		}
		done.Add(int64(last - first))
		return !timeUp(), nil
	})
	err = cmp.Or(err, lowestFault)
	if found != nil && err == nil {
		return found, lowest + 1, nil
	}
	return nil, int(done.Load()), err
}

// shareOut gives the turns 0, 1, 2, … to the hunt's workers, until one wants no more. A turn that is taken is
// finished, so no lower turn is passed over. But an error or a panic cancels the others, and the first is returned.
func (h Hunt) shareOut(ctx context.Context, take func(ctx context.Context, turn int) (more bool, err error)) error {
	var taken atomic.Int64
	var enough atomic.Bool
	workers, ctx := errgroup.WithContext(ctx)
	work := func() error {
		for !enough.Load() {
			more, err := take(ctx, int(taken.Add(1))-1)
			if !more || err != nil {
				enough.Store(true)
				return err
			}
		}
		return nil
	}
	for range cmp.Or(h.Workers, runtime.GOMAXPROCS(0)) {
		workers.Go(func() (err error) {
			p := parallel.Catch(func() { err = work() })
			if p != nil {
				return fmt.Errorf("internal error in the hunt: %v", p.Value)
			}
			return err
		})
	}
	return workers.Wait()
}
