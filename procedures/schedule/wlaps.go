package schedule

import (
	"iter"
	"math"
	"slices"

	"dualstep/scenarios/num"
)

// Under WLAPS with a curved cost, a rate bends each time that a job joins or leaves the latest arrivals, and
// closing in on every bend would take thousands of panels. So a panel samples the smooth claims
//
//	s_j = urgency_j / (β · Σ urgency),
//
// and finds the bends on their polynomials. Let room_j = 1 − Σ_{i ≥ j} s_i, which is what job j and the later
// arrivals leave. Job j's rate is s_j where room_j > 0, else room_{j+1} where that is positive, and else 0.

// latestClaims is the division of WLAPS.
type latestClaims struct{ beta float64 }

// latestShare returns the rates and the division of WLAPS, whose β is ε up to 1.
func latestShare(eps float64) (Rates, division) {
	beta := min(eps, 1)
	return WLAPS(beta), latestClaims{beta}
}

// stretch is a part of a panel, within [−1, 1].
type stretch struct{ from, to float64 }

// claims sets each s_j.
func (l latestClaims) claims(urgency, claim []float64) {
	whole := l.beta * sum(urgency)
	if !(whole > 0) || math.IsInf(whole, 0) {
		latestRuns(claim)
		return
	}
	for j, u := range urgency {
		claim[j] = u / whole
	}
}

func (latestClaims) searchOrder(pending []Account) iter.Seq2[int, Account] {
	return slices.Backward(pending)
}

func (latestClaims) costLedger() ledger { return sliceCosts{} }

func (latestClaims) work(p *play) func(int, *upTo) samples {
	rooms := findRooms(p)
	return func(i int, end *upTo) (terms samples) {
		later := &rooms[i+1]
		if len(later.positive) == 0 {
			return terms
		}
		full, some := end.within(rooms[i].positive), end.within(later.positive)
		for node := range terms {
			terms[node] = full[node]*p.jobs[i].dWork[node] + (some[node]-full[node])*later.dRoom[node]
		}
		return terms
	}
}

// room is room_j on a panel.
type room struct {
	dRoom    samples // room_j · dx/du
	positive []stretch
}

// findRooms returns each pending job's room from the sampled claims, and a last entry for no job.
func findRooms(p *play) []room {
	k := len(p.Pending)
	all := []stretch{{-1, 1}}
	rooms := make([]room, k+1)
	rooms[k] = room{p.dx, all}
	for i := k - 1; i >= 0 && len(rooms[i+1].positive) > 0; i-- {
		r := &rooms[i]
		least, most := math.Inf(1), math.Inf(-1)
		for node, dx := range p.dx {
			r.dRoom[node] = rooms[i+1].dRoom[node] - p.jobs[i].dWork[node]
			value := r.dRoom[node] / dx
			least, most = min(least, value), max(most, value)
		}
		margin := (most - least) / 2 // ample for what lies between the samples and beyond them
		switch {
		case least > margin:
			r.positive = all
		case most > -margin:
			r.positive = positiveStretches(&r.dRoom)
		}
	}
	return rooms
}

// signTests is into how many parts a panel is cut to look for a change of sign.
const signTests = 32

// positiveStretches returns the stretches on which the polynomial through the samples is positive.
func positiveStretches(f *samples) (out []stretch) {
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
