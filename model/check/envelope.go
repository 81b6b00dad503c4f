package check

import (
	"math"

	"dualstep/procedures/schedule"
	"dualstep/scenarios/bulk"
	"dualstep/scenarios/num"
)

// Piece is a stretch of time on which one job's curve is the envelope γ.
// Between pieces γ is 0.
type Piece = schedule.Run

// curves are the dual curves γ_j(t) = λ_j − δ_j g(t − r_j).
type curves struct {
	*schedule.Plan
	lambda   []float64
	progress *progressMeter
	k        float64 // section 6's exponent, and otherwise 0
	noise    float64 // of the busy period in hand
}

// at is γ_j(t).
func (c *curves) at(j int, t float64) float64 { return c.lambda[j] - c.Paid(j, t) }

// inset is how far inside an interval a jumping cost is read. What holds only at the
// instant of a jump matters to no integral. It does matter to a completion: see floor.
func (c *curves) inset(t float64) float64 {
	if c.G.Jumps {
		return max(0x1p-44*c.reading(t), 0x1p-1000) // time 0 has two sides too
	}
	return 0
}

// zero returns the time from which γ_j stays at or below 0, which may be +Inf.
func (c *curves) zero(j int) float64 {
	y := c.lambda[j] / c.Slope[j]
	if c.G.Unit {
		return c.Birth(j) + y
	}
	if !c.G.Smooth || c.G.Sampled {
		y -= c.allowed(j, math.Abs(c.lambda[j])) / c.Slope[j] // on a flat stretch of g, rounding must not leave the curve just above 0 for ever
	}
	return c.Birth(j) + c.G.Reach(y)
}

// period returns the job after the busy period that begins with job lo, and the time at which it ends.
func (c *curves) period(lo int) (hi int, end float64) {
	end = c.Completion[lo]
	for hi = lo + 1; hi < c.N && c.Release[hi] < end; hi++ {
		end = max(end, c.Completion[hi])
	}
	return hi, end
}

// envelope returns the upper envelope of 0, the tail and the curves lo to hi−1,
// which have so many runs. It adds one busy period at a time, each by merging
// the envelopes of halves. If some curve never reaches 0, it stops short and endless is set.
func (c *curves) envelope(tail []Piece, lo, hi, runs int) (pieces []Piece, endless bool) {
	b := builder{curves: *c, pieces: bulk.Make[Piece](0, len(tail)+runs*9/8+8)}
	b.pieces = append(b.pieces, tail...)
	for lo < hi && !b.halted {
		next, _ := c.period(lo)
		b.noise = noise(next - lo)
		middle := len(b.pieces)
		if next-lo < parallelJobs {
			b.add(lo, next)
		} else {
			b.addAtOnce(lo, next)
		}
		b.join(0, middle)
		lo = next
	}
	return b.pieces, b.endless
}

// addAtOnce is add, with a goroutine for each half.
func (b *builder) addAtOnce(lo, hi int) {
	runs := b.runOf(hi) - b.runOf(lo)
	half := func() []Piece { return bulk.Make[Piece](0, runs*2/3) } // with room to spare, since growing is slow
	right := builder{curves: b.curves, pieces: half(), merged: half()}
	b.merged = half()
	start := len(b.pieces)
	b.both(hi-lo, func() { right.add((lo+hi)/2, hi) }, func() { b.add(lo, (lo+hi)/2) })
	b.halted = b.halted || right.halted
	if b.halted {
		return
	}
	keep := b.overlap(start, len(b.pieces), right.pieces)
	left := append(right.merged[:0], b.pieces[keep:]...)
	spare := b.merged
	b.merged = b.pieces[keep:keep] // in place, if there is room
	b.merge(left, right.pieces)
	b.pieces = append(b.pieces[:keep], b.merged...)
	b.merged = spare
	b.endless = b.endless || right.endless
}

// builder keeps envelopes end to end in pieces, like a stack.
type builder struct {
	curves
	pieces, merged []Piece
	turns          []float64
	endless        bool
	steps          int
	halted         bool
}

// stopped counts a step, and reports whether to give up.
func (b *builder) stopped() bool {
	b.steps++
	if b.steps%reportEvery == 0 {
		b.halted = b.progress.report()
	}
	return b.halted
}

// add pushes the envelope of the jobs lo to hi−1.
func (b *builder) add(lo, hi int) {
	if b.stopped() {
		return
	}
	if hi-lo > 1 {
		start := len(b.pieces)
		b.add(lo, (lo+hi)/2)
		middle := len(b.pieces)
		b.add((lo+hi)/2, hi)
		b.join(start, middle)
	} else if hi > lo {
		end := b.zero(lo)
		if end > math.MaxFloat64/4 {
			end = 4*(b.Birth(0)+b.Horizon) + 1
			b.endless = true
		}
		if end > b.Release[lo] {
			b.pieces = append(b.pieces, Piece{Job: lo, Start: b.Release[lo], End: end})
		}
	}
}

// join merges the top two envelopes, which begin at start and at middle.
func (b *builder) join(start, middle int) {
	keep := b.overlap(start, middle, b.pieces[middle:])
	if keep < middle {
		b.merged = b.merged[:0]
		b.merge(b.pieces[keep:middle], b.pieces[middle:])
		b.pieces = append(b.pieces[:keep], b.merged...)
	}
}

// overlap returns the first of the pieces from start to end that the later envelope reaches. Those before it stay as they are.
func (b *builder) overlap(start, end int, later []Piece) int {
	for len(later) > 0 && end > start && b.pieces[end-1].End > later[0].Start {
		end--
	}
	return end
}

// merge emits the maximum of two envelopes. The left one's jobs were released first, so it has no gap once the right one has begun.
func (b *builder) merge(left, right []Piece) {
	t := math.Inf(-1)
	for len(left) > 0 && len(right) > 0 {
		if b.stopped() {
			return
		}
		l, r := &left[0], &right[0]
		leftStart, rightStart := max(l.Start, t), max(r.Start, t)
		if leftStart < rightStart {
			t = min(l.End, rightStart)
			b.emit(l.Job, leftStart, t)
		} else {
			t = min(l.End, r.End)
			b.contest(l.Job, r.Job, leftStart, t)
		}
		if l.End <= t {
			left = left[1:]
		}
		if r.End <= t {
			right = right[1:]
		}
	}
	if len(left) == 0 {
		left = right
	}
	if len(left) > 0 {
		b.emit(left[0].Job, max(left[0].Start, t), left[0].End)
		b.merged = append(b.merged, left[1:]...)
	}
}

func (b *builder) emit(job int, start, end float64) {
	if last := len(b.merged) - 1; last >= 0 && b.merged[last].Job == job && b.merged[last].End == start {
		b.merged[last].End = end
	} else if end > start {
		b.merged = append(b.merged, Piece{Job: job, Start: start, End: end})
	}
}

// contest emits whichever of the curves i and j is higher, from start to end.
func (b *builder) contest(i, j int, start, end float64) {
	if b.G.Unit {
		b.crossLines(i, j, start, end)
		return
	}
	if b.G.Smooth && b.Birth(i) == b.Birth(j) {
		b.cross(i, j, start, end)
		return
	}
	b.turns = b.G.Turns(b.turns, b.Slope[i], b.Birth(i), b.Slope[j], b.Birth(j), start, end)
	for _, t := range b.turns {
		b.cross(i, j, start, t)
		start = t
	}
	b.cross(i, j, start, end)
}

// cross is contest for a stretch on which the curves cross at most once.
func (b *builder) cross(i, j int, start, end float64) {
	gap := b.lambda[i] - b.lambda[j]
	di, dj := b.Slope[i], b.Slope[j]
	ri, rj := b.Birth(i), b.Birth(j)
	lead := func(t float64) float64 { return gap - di*b.G.At(t-ri) + dj*b.G.At(t-rj) }
	from, to := start, end
	if h := b.inset(end); h > 0 {
		from, to = min(start+b.inset(start), (start+end)/2), max(end-h, (start+end)/2)
	}
	first, last := lead(from), lead(to)
	i, j = b.leaders(i, j, first, last)
	if i != j {
		t := num.Root(lead, from, to, first, last)
		b.emit(i, start, t)
		start = t
	}
	b.emit(j, start, end)
}

// crossLines is cross for g(x) = x, where it is most of a large check's time.
func (b *builder) crossLines(i, j int, start, end float64) {
	gap := b.lambda[i] - b.lambda[j]
	di, dj := b.Slope[i], b.Slope[j]
	ri, rj := b.Birth(i), b.Birth(j)
	first, last := gap-di*(start-ri)+dj*(start-rj), gap-di*(end-ri)+dj*(end-rj)
	i, j = b.leaders(i, j, first, last)
	if i != j {
		t := min(end, start+(end-start)*(first/(first-last)))
		b.emit(i, start, t)
		start = t
	}
	b.emit(j, start, end)
}

// leaders returns the curve that is higher at the start of a stretch and the one at its end, from i's lead over j at each.
// Leads within rounding of 0 are ties, which must not cut a piece in two.
func (b *builder) leaders(i, j int, first, last float64) (int, int) {
	switch tie := 0x1p-48 * min(b.lambda[i], b.lambda[j]); {
	case first >= -tie && last >= -tie:
		return i, i
	case first <= tie && last <= tie:
		return j, j
	case first < 0:
		return j, i
	}
	return i, j
}

// area is the integral of γ_j from start to end.
func (c *curves) area(j int, start, end float64) float64 {
	width, cost := c.integrate(j, start, end)
	return c.lambda[j]*width - c.Slope[j]*cost
}

// integrate returns the integrals of 1 and of job j's g from start to end.
func (c *curves) integrate(j int, start, end float64) (width, cost float64) {
	from, to := c.Age(j, start), c.Age(j, end)
	if c.Objective != schedule.Completion || c.Origin == 0 {
		return to - from, c.G.Area(from, to)
	}
	// On a late clock the ages are too coarse for the width, but serve for the mean of g.
	width = num.Sub(end, start)
	if to <= from {
		return width, width * c.G.At(from)
	}
	return width, width * (c.G.Area(from, to) / (to - from))
}
