package certify

import (
	"iter"
	"slices"

	"dualstep/procedures"
	"dualstep/procedures/schedule"
)

// period is a busy period. Its curves are down to 0 when it ends, so it can be decided alone.
// Within it, job k stands for job first+k of the plan.
type period struct {
	Question
	first, jobs int
	end         float64
	runs        []schedule.Run
	lenient     bool      // rounding alone has made a negative cycle, so each limit allows for the last digit of its time
	turns       []float64 // memory for cut
}

func periods(q Question) iter.Seq[*period] {
	plan := q.Plan
	return func(yield func(*period) bool) {
		for busy := range plan.Periods() {
			runs := plan.Runs[plan.RunAfter(plan.Release[busy.First]):plan.RunAfter(busy.End)]
			if !yield(&period{Question: q, first: busy.First, jobs: busy.Next - busy.First, end: busy.End, runs: runs}) {
				return
			}
		}
	}
}

// bound returns c_k(t).
func (p *period) bound(k int, t float64) Bound {
	return Bound{p.first + k, t, float64(p.Plan.Paid(p.first+k, t))} // rounded, as Step.holds expects
}

// floor reads g at the completion itself, even at a jump, as the integral cost does.
func (p *period) floor(k int) Bound { return p.bound(k, p.Plan.Completion[p.first+k]) }

func (p *period) cap(k int) Bound { return p.bound(k, p.after(p.end)) }

// values lists a bound for each job.
func (p *period) values(bound func(k int) Bound) []float64 {
	all := make([]float64, p.jobs)
	for k := range all {
		all[k] = bound(k).Value
	}
	return all
}

// decide adds the period's solutions to the answer, or the reason why there are none.
func (p *period) decide(a *Answer, work *pairCount) error {
	g, err := p.constraints(work)
	if err != nil {
		return err
	}
	if p.Claim == procedures.Dominance {
		if pair := g.bestPair(); pair != nil {
			a.Exchange = p.exchange(pair)
			return nil
		}
	}
	top, err := g.lower(work.paused(), p.values(p.cap))
	if err != nil {
		return err
	}
	if cycle := top.cycle(); cycle != nil {
		if g.saving(cycle...) == 0 && !p.lenient {
			p.lenient = true
			work.total += p.jobs * p.jobs
			return p.decide(a, work)
		}
		a.Exchange = p.exchange(g.shorten(cycle))
		return nil
	}
	// Under P a schedule with no exchange meets its floors, unless a job completes just as its cost jumps.
	if p.Claim == procedures.Fitting || p.Plan.G.Jumps {
		if path := g.shortfall(top); path != nil {
			a.Chain = p.chain(path)
			return nil
		}
	}
	return p.addSolutions(a, g, top.lambda, work)
}

// addSolutions adds the greatest solution to the answer, with the least and the nearest.
func (p *period) addSolutions(a *Answer, g *graph, greatest []float64, work *pairCount) error {
	least, err := g.raise(work.paused())
	if err != nil {
		return err
	}
	a.Least = append(a.Least, least...)
	a.Greatest = append(a.Greatest, greatest...)
	if p.Present == nil {
		return nil
	}
	near, err := g.lower(work.paused(), p.clamped(g, least, greatest))
	a.Nearest = append(a.Nearest, near.lambda...)
	return err
}

// clamped returns the present λ, each moved into its range if it is outside.
// The greatest solution under that is still over the floors, since the least solution is under it too.
func (p *period) clamped(g *graph, least, greatest []float64) []float64 {
	lambda := slices.Clone(p.Present[p.first : p.first+p.jobs])
	for k, x := range lambda {
		if g.below(x, least[k], k) || g.below(greatest[k], x, k) {
			lambda[k] = min(max(x, least[k]), greatest[k])
		}
	}
	return lambda
}

// exchange turns a negative cycle into moves: along each edge, a job takes an instant from the one before it.
func (p *period) exchange(cycle []int) *Exchange {
	earliest := slices.Index(cycle, slices.Min(cycle))
	cycle = slices.Concat(cycle[earliest:], cycle[:earliest])
	e := new(Exchange)
	at := func(i int) int { return cycle[i%len(cycle)] }
	for i := len(cycle); i > 0; i-- {
		giver, job, taker := at(i-1), at(i), at(i+1)
		from := p.tightest(job, taker).time
		to := p.tightest(giver, job).time
		e.Moves = append(e.Moves, Move{p.first + job, from, to})
		e.Saving += p.bound(giver, to).Value - p.bound(job, to).Value
	}
	return e
}

// chain writes out a path, which runs from the job whose floor is missed to the one at its cap.
func (p *period) chain(path []int) *Chain {
	c := &Chain{Floor: p.floor(path[0]), Cap: p.cap(path[len(path)-1])}
	for i, runner := range path[1:] {
		t := p.tightest(runner, path[i]).time
		step := Step{p.bound(path[i], t), p.first + runner}
		if p.Claim == procedures.Dominance {
			step.Value -= p.bound(runner, t).Value
		}
		c.Steps = append(c.Steps, step)
	}
	return c
}
