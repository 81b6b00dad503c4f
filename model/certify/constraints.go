package certify

import (
	"math"

	"dualstep/procedures"
	"dualstep/procedures/schedule"
	"dualstep/scenarios/num"
)

// limit is λ_i − λ_j ≤ room, which j's running at that time demands.
type limit struct{ room, time float64 }

var unlimited = limit{room: math.Inf(1)}

func tighter(a, b limit) limit {
	if b.room < a.room {
		return b
	}
	return a
}

// inset is how far inside a stretch of time a cost with jumps is read. Between two curves, what holds for only an instant does not count.
func (p *period) inset(t float64) float64 {
	const share, least = 0x1p-44, 0x1p-1000
	g := p.Plan.G
	if !g.Jumps {
		return 0
	}
	reading := t - p.Plan.Birth(0)
	if reading == 0 && g.At(least) > share*g.At(p.Plan.Horizon) { // g jumps at 0, where a share of the clock is nothing
		return least
	}
	return share * reading
}

func (p *period) before(t float64) float64 { return t - p.inset(t) }

func (p *period) after(t float64) float64 { return t + p.inset(t) }

// constraints finds the tightest limit for each pair of jobs.
func (p *period) constraints(work *pairCount) (*graph, error) {
	g := p.newGraph()
	for _, run := range p.runs {
		row := g.row(run.Job - p.first)
		for k := 0; k < p.jobs && p.Plan.Release[p.first+k] < run.End; k++ {
			row[k] = min(row[k], p.during(run, p.first+k).room)
		}
		pairs := 0
		if run.End == p.Plan.Completion[run.Job] {
			pairs = p.jobs
		}
		if err := work.add(pairs); err != nil {
			return nil, err
		}
	}
	return g, nil
}

// tightest finds one pair's limit again, with its time.
func (p *period) tightest(runner, other int) limit {
	best := unlimited
	for _, run := range p.runs {
		if run.Job == p.first+runner {
			best = tighter(best, p.during(run, p.first+other))
		}
	}
	return best
}

// during returns the limit that one run puts on job i of the plan.
func (p *period) during(run schedule.Run, i int) limit {
	from := max(run.Start, p.Plan.Release[i])
	switch {
	case i == run.Job || p.after(from) >= run.End:
		return unlimited
	case p.Claim == procedures.Fitting: // the curve falls, so it is nearest to the level at the start
		return limit{p.Plan.Paid(i, p.after(from)), p.after(from)}
	}
	return p.lowest(i, run.Job, from, run.End)
}

// gap returns c_i(t) − c_j(t).
func (p *period) gap(i, j int, t float64) limit {
	blur := 0.0
	if p.lenient && t > p.Plan.Release[i] && t > p.Plan.Release[j] { // at a release the age is exact, and the slope may be infinite
		blur = 2 * num.ULP * (t - p.Plan.Birth(0))
	}
	return limit{p.Plan.Paid(i, t+blur) - p.Plan.Paid(j, t-blur), t}
}

// lowest returns the infimum of c_i − c_j over a stretch of time. For a curved cost it may lie inside.
func (p *period) lowest(i, j int, from, to float64) limit {
	turns := p.cut(i, j, from, to)
	best := unlimited
	var left, right float64 // the turns on either side of the best
	for n, next := range turns {
		start, end := p.after(from), p.before(next)
		seen := n > 0 && start == from // without jumps, a piece starts with the value at which the last one ended
		from = next
		if start >= end {
			continue
		}
		if !seen {
			if l := p.gap(i, j, start); l.room < best.room {
				best = l
				left, right = start, end
			}
		}
		if l := p.gap(i, j, end); l.room < best.room {
			best = l
			left, right = start, p.before(turns[min(n+1, len(turns)-1)])
		}
	}
	if !p.Plan.G.Sampled || left >= right {
		return best
	}
	at := func(t float64) limit { return p.gap(i, j, t) }
	return tighter(best, refine(at, left, right, best)) // the turns of a formula are only samples
}

// cut returns the ends of the pieces on which c_i − c_j is monotone. They last until the next call.
func (p *period) cut(i, j int, from, to float64) []float64 {
	plan, g := p.Plan, p.Plan.G
	p.turns = g.Turns(p.turns, plan.Slope[i], plan.Birth(i), plan.Slope[j], plan.Birth(j), from, to)
	if g.Sampled && g.Smooth && (g.Convex || g.Concave) {
		p.turns = sparse(p.turns)
	}
	p.turns = append(p.turns, to)
	return p.turns
}

// sparse keeps every fourth sample, which serves a cost that bends only one way. The checker still tries them all.
func sparse(samples []float64) []float64 {
	kept := samples[:0]
	for i := 3; i < len(samples); i += 4 {
		kept = append(kept, samples[i])
	}
	return kept
}

// refine narrows in on a minimum beside the best sample.
func refine(at func(t float64) limit, left, right float64, best limit) limit {
	const nearby = 1e-7
	if best.time == left && at(left+nearby*(right-left)).room >= best.room {
		return best
	}
	if best.time == right && at(right-nearby*(right-left)).room >= best.room {
		return best
	}
	return at(num.Minimum(func(t float64) float64 { return at(t).room }, left, right))
}
