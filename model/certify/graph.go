package certify

import (
	"context"
	"math"
	"slices"

	"dualstep/procedures/progress"
	"dualstep/procedures/schedule"
	"dualstep/scenarios/num"
)

// graph has an edge from j to i for each limit λ_i ≤ λ_j + room.
type graph struct {
	jobs  int
	room  []float64 // a row for each j
	order []int     // the jobs, the last to complete first: most limits bind that way
	// Each hand-over is a cycle of length 0, so a difference counts only past rounding:
	// noise as a share of λ, and for each job what the last digit of the clock does to its curve.
	noise  float64
	blur   []float64
	floors []float64
}

func (p *period) newGraph() *graph {
	g := &graph{jobs: p.jobs, room: slices.Repeat([]float64{math.Inf(1)}, p.jobs*p.jobs), floors: p.values(p.floor)}
	g.noise = num.ULP * float64(16+2*p.jobs) // half of what the checker allows
	if p.Plan.G.Sampled {
		g.noise = 4e-12
	}
	for _, j := range slices.Backward(p.Plan.Order[p.first : p.first+p.jobs]) {
		g.order = append(g.order, int(j)-p.first)
	}
	for j := p.first; j < p.first+p.jobs; j++ {
		end := p.Plan.Completion[j]
		rate := p.Plan.Slope[j] * p.Plan.G.Slope(p.Plan.Age(j, end))
		if p.Plan.G.Jumps || math.IsInf(rate, 0) {
			rate = 0
		}
		g.blur = append(g.blur, 2*num.ULP*(end-p.Plan.Birth(0))*rate)
	}
	return g
}

func (g *graph) row(j int) []float64 { return g.room[j*g.jobs : (j+1)*g.jobs] }

// doubt is what rounding may have done to a value x of job k's λ.
func (g *graph) doubt(x float64, k int) float64 { return g.noise*math.Abs(x) + g.blur[k] }

// below reports whether one value of job k's λ is under another by more than rounding.
func (g *graph) below(x, y float64, k int) bool { return x < y-g.doubt(y, k) }

// paths is the result of lowering: each λ, and the job whose limit last lowered it.
type paths struct {
	lambda []float64
	via    []int // or schedule.None
}

// lower returns the greatest λ under a start that meets every limit, by Bellman and Ford's method
// with sweeps in alternate directions. If there is none, it stops when its paths have a cycle.
func (g *graph) lower(ctx context.Context, start []float64) (paths, error) {
	p := paths{slices.Clone(start), slices.Repeat([]int{schedule.None}, g.jobs)}
	stale := slices.Repeat([]bool{true}, g.jobs)
	order := slices.Clone(g.order)
	for slices.Contains(stale, true) && p.cycle() == nil {
		for _, j := range order {
			if stale[j] {
				stale[j] = false
				g.relax(p, j, stale)
			}
		}
		slices.Reverse(order)
		if err := progress.Report(ctx, 0, 0); err != nil {
			return paths{}, err
		}
	}
	return p, nil
}

// relax enforces job j's limits, and marks each job that it lowers.
func (g *graph) relax(p paths, j int, lowered []bool) {
	from := p.lambda[j]
	for i, room := range g.row(j) {
		x := from + room
		if x < p.lambda[i] && x < p.lambda[i]-g.noise*max(math.Abs(x), math.Abs(from)) {
			p.lambda[i] = x
			p.via[i] = j
			lowered[i] = true
		}
	}
}

// raise returns the least λ over the floors that meets every limit. It is lower, for −λ and with each edge turned round.
func (g *graph) raise(ctx context.Context) ([]float64, error) {
	g.transpose()
	defer g.transpose()
	p, err := g.lower(ctx, negated(g.floors))
	return negated(p.lambda), err
}

func negated(values []float64) []float64 {
	out := make([]float64, len(values))
	for k, x := range values {
		out[k] = 0 - x // never −0
	}
	return out
}

func (g *graph) transpose() {
	for j := range g.jobs {
		for i := range j {
			a, b := j*g.jobs+i, i*g.jobs+j
			g.room[a], g.room[b] = g.room[b], g.room[a]
		}
	}
}

// cycle returns a cycle of the paths in the order of its edges, or nil. Any such cycle is negative.
func (p paths) cycle() []int {
	walked := slices.Repeat([]int{schedule.None}, len(p.via)) // from which start each job was reached
	for start := range p.via {
		k := start
		for k != schedule.None && walked[k] == schedule.None {
			walked[k] = start
			k = p.via[k]
		}
		if k == schedule.None || walked[k] != start {
			continue
		}
		cycle := []int{k}
		for j := p.via[k]; j != k; j = p.via[j] {
			cycle = append(cycle, j)
		}
		slices.Reverse(cycle)
		return cycle
	}
	return nil
}

// saving returns by how much a cycle is negative, or 0 if that is within rounding.
func (g *graph) saving(cycle ...int) float64 {
	length := 0.0
	doubt := 0.0
	for n, j := range cycle {
		room := g.row(j)[cycle[(n+1)%len(cycle)]]
		length += room
		doubt += g.doubt(g.floors[j]+math.Abs(room), j)
	}
	if length < -doubt {
		return -length
	}
	return 0
}

// bestPair returns the cycle of two jobs that saves most, or nil.
func (g *graph) bestPair() (pair []int) {
	best := 0.0
	for j := range g.jobs {
		for i := range j {
			if -g.row(j)[i]-g.row(i)[j] > best && g.saving(i, j) > best {
				best = g.saving(i, j)
				pair = []int{i, j}
			}
		}
	}
	return pair
}

// shorten cuts a negative cycle down to the shortest stretch of it that closes into another.
func (g *graph) shorten(cycle []int) []int {
	twice := slices.Concat(cycle, cycle)
	for jobs := 3; jobs < min(len(cycle), 50); jobs++ {
		for start := range cycle {
			if part := twice[start : start+jobs]; g.saving(part...) > 0 {
				return part
			}
		}
	}
	return cycle
}

// shortfall returns the shortest path that ends under a floor, from that job back to one at its cap, or nil.
func (g *graph) shortfall(top paths) (best []int) {
	for k, floor := range g.floors {
		if !g.below(top.lambda[k], floor, k) {
			continue
		}
		var path []int
		for j := k; j != schedule.None; j = top.via[j] {
			path = append(path, j)
		}
		if best == nil || len(path) < len(best) {
			best = path
		}
	}
	return best
}
