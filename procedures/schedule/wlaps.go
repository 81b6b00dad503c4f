package schedule

import (
	"math"

	"dualstep/scenarios/num"
)

// Under WLAPS with a curved cost, a rate bends each time that a job joins or leaves the latest arrivals, and
// closing in on every bend would take thousands of panels. So a panel samples the smooth claims
//
//	s_j = urgency_j / (β · Σ urgency),
//
// and finds the bends on their polynomials. Let room_j = 1 − Σ_{i ≥ j} s_i, which is what job j and the later
// arrivals leave. Job j's rate is s_j where room_j > 0, else room_{j+1} where that is positive, and else 0.

// latestPanel is what a panel of WLAPS holds besides the claims, which are in dWork.
type latestPanel struct {
	room   []samples   // room_j · dx/du, with a last entry for no job
	spare  [][]stretch // where each room is positive
	paid   []samples   // δ_j g_j
	memory []stretch   // for spare
}

// stretch is a part of a panel, within [−1, 1].
type stretch struct{ from, to float64 }

// claims sets each s_j.
func (p *play) claims(urgency, claim []float64) {
	whole := p.beta * sum(urgency)
	if !(whole > 0) || math.IsInf(whole, 0) {
		latestRuns(claim)
		return
	}
	for j, u := range urgency {
		claim[j] = u / whole
	}
}

// negligibleCost is the share of a job's greatest possible cost below which no more digits are sought.
// Just past a deadline the cost is nearly 0, and its samples are mostly rounding.
const negligibleCost = 1e-4

// samplePaid samples each job's δ_j g_j, and returns its error as a multiple of the one allowed.
func (p *play) samplePaid(at func(float64) (x, dx float64)) (rough float64) {
	if p.paid == nil {
		p.paid = make([]samples, len(p.Pending))
	}
	var xs samples
	for node, u := range gaussX {
		xs[node], _ = at(u)
	}
	for i, a := range p.Pending {
		g := p.Cost(a.Job)
		for node, x := range xs {
			p.paid[i][node] = p.Slope[a.Job] * g.At(p.age[i]+x)
		}
		cost := product(&p.paid[i], &p.dWork[i])
		least := max(p.Jobs[a.Job].Weight*g.At(p.Length[a.Job]), negligibleCost*p.Bill(a.Job, p.BusyEnd))
		whole := max(least, dot(&gaussW, &cost))
		if whole > 0 {
			rough = max(rough, roughness(&cost)/whole)
		}
	}
	return rough / panelError
}

func product(f, g *samples) (h samples) {
	for i := range h {
		h[i] = f[i] * g[i]
	}
	return h
}

// findRoom fills in room and spare from the sampled claims.
func (p *play) findRoom(at func(float64) (x, dx float64)) {
	k := len(p.Pending)
	if p.room == nil {
		p.room = make([]samples, k+1)
		p.spare = make([][]stretch, k+1)
	}
	var dx samples
	for node, u := range gaussX {
		_, dx[node] = at(u)
	}
	all := []stretch{{-1, 1}}
	p.room[k], p.spare[k] = dx, all
	p.memory = p.memory[:0]
	for i := k - 1; i >= 0; i-- {
		least, most := math.Inf(1), math.Inf(-1)
		for node := range dx {
			p.room[i][node] = p.room[i+1][node] - p.dWork[i][node]
			room := p.room[i][node] / dx[node]
			least, most = min(least, room), max(most, room)
		}
		margin := (most - least) / 2 // ample for what lies between the samples and beyond them
		switch {
		case least > margin:
			p.spare[i] = all
		case most <= -margin || len(p.spare[i+1]) == 0:
			p.spare[i] = nil
		default:
			start := len(p.memory)
			p.memory = appendPositive(p.memory, &p.room[i])
			p.spare[i] = p.memory[start:]
		}
	}
}

// signTests is into how many parts a panel is cut to look for a change of sign.
const signTests = 32

// appendPositive appends the stretches on which the polynomial through the samples is positive.
func appendPositive(out []stretch, f *samples) []stretch {
	curve := powerSeries(f)
	value := func(u float64) (y float64) {
		for m := nodes - 1; m >= 0; m-- {
			y = y*u + curve[m]
		}
		return y
	}
	from := -1.0
	left, before := -1.0, value(-1)
	for i := 1; i <= signTests; i++ {
		right := 2*float64(i)/signTests - 1
		after := value(right)
		switch {
		case before <= 0 && after > 0:
			from = num.Root(value, left, right, before, after)
		case before > 0 && after <= 0:
			out = append(out, stretch{from, num.Root(value, left, right, before, after)})
		}
		left, before = right, after
	}
	if before > 0 {
		out = append(out, stretch{from, 1})
	}
	return out
}

// upTo is a point of a panel, with the weights that integrate from −1 to it.
type upTo struct {
	u float64
	w samples
}

// within returns the weights that integrate over the parts of the stretches that come before the point.
func (end *upTo) within(stretches []stretch) (w samples) {
	for _, s := range stretches {
		if s.from >= end.u {
			break
		}
		high, low := end.w, samples{}
		if s.to < end.u {
			high = weightsUpTo(s.to)
		}
		if s.from > -1 {
			low = weightsUpTo(s.from)
		}
		for i := range w {
			w[i] += high[i] - low[i]
		}
	}
	return w
}

// workByNode returns the terms of the quadrature of pending job i's rate, from the panel's start to end.
func (p *play) workByNode(i int, end *upTo) (terms samples) {
	if len(p.spare[i+1]) == 0 {
		return terms
	}
	full, some := end.within(p.spare[i]), end.within(p.spare[i+1])
	for node := range terms {
		terms[node] = full[node]*p.dWork[i][node] + (some[node]-full[node])*p.room[i+1][node]
	}
	return terms
}

// integrateLatest books a sampled panel of WLAPS, up to its first completion.
func (p *play) integrateLatest(to float64, at func(float64) (x, dx float64)) {
	p.findRoom(at)
	end := upTo{1, gaussW}
	first := None
	for i := len(p.Pending) - 1; i >= 0; i-- {
		left := p.Pending[i].Left
		excess := func(end *upTo) float64 {
			terms := p.workByNode(i, end)
			return sum(terms[:]) - left
		}
		if over := excess(&end); over > 0 {
			u := num.Root(func(u float64) float64 { return excess(&upTo{u, weightsUpTo(u)}) }, -1, end.u, -left, over)
			end = upTo{u, weightsUpTo(u)}
			first = i
		}
	}
	for i := range p.Pending {
		terms := p.workByNode(i, &end)
		work := max(0, sum(terms[:]))
		p.Pending[i].Left -= work
		p.work[i] += work
		if p.priced {
			p.cost += dot(&terms, &p.paid[i])
		}
	}
	p.endPanel(to, at, end.u, first)
}
