package schedule

import (
	"cmp"
	"math"
	"slices"
)

// play is the working state between two arrivals. Time is base + x.
type play struct {
	*Sharer
	division division
	ledger   ledger

	base, x float64
	width   float64 // of the next panel to try
	cost    float64 // the fractional cost of the open slice
	steep   bool    // some g′ is infinite at x = 0, so panels are laid out in ln x
	sampled bool    // some g is a formula
	steady  bool    // the rates change only at events

	age, work     []float64 // at base; in the open slice
	urgency, rate []float64
	xs, dx        samples // x and dx/du on the panel
	jobs          []jobSamples
}

func newPlay(s *Sharer) *play {
	k := len(s.Pending)
	flat := make([]float64, 4*k)
	p := &play{Sharer: s, base: s.Now, width: math.Inf(1), steady: true,
		age: flat[:k], work: flat[k : 2*k], urgency: flat[2*k : 3*k], rate: flat[3*k:]}
	p.division = cmp.Or[division](s.division, s.Rates)
	p.ledger = cmp.Or[ledger](s.ledger, accounts{})
	wavy := false
	for i, a := range s.Pending {
		g := s.Cost(a.Job)
		wavy = wavy || g.Sampled && !g.Convex && !g.Concave
		p.sampled = p.sampled || g.Sampled
		p.age[i] = s.Age(a.Job, s.Now)
		p.steady = p.steady && g.Linear()
		p.steep = p.steep || p.age[i] == 0 && !g.Linear() && !(g.Slope(0) < math.Inf(1))
	}
	s.allowPanels(wavy)
	return p
}

// finished allows only for rounding: a job with a trillionth left may be starved for long.
func (p *play) finished(a Account) bool {
	return a.Left <= min(0x1p-48*(p.base+p.Length[a.Job]), negligibleWork*p.Length[a.Job])
}

// close ends the open slice at time t, and retires the jobs that are complete.
func (p *play) close(t float64) {
	if p.OnSlice != nil {
		slice := Slice{Start: p.Now, End: t, Jobs: make([]int32, len(p.Pending)), Work: slices.Clone(p.work), cost: p.cost}
		for i, a := range p.Pending {
			slice.Jobs[i] = int32(a.Job)
		}
		p.OnSlice(slice)
	}
	kept := 0
	for i, a := range p.Pending {
		if p.finished(a) {
			a.Completion = t
			p.OnDone(a)
		} else {
			p.Pending[kept] = a
			p.age[kept] = p.age[i]
			kept++
		}
	}
	p.Now = t
	p.Pending = p.Pending[:kept]
	p.age = p.age[:kept]
	p.work = p.work[:kept]
	p.urgency = p.urgency[:kept]
	p.rate = p.rate[:kept]
	clear(p.work)
	p.cost = 0
}

// straight moves on with the rates that the mean urgencies give, up to x = to
// or, if asked, the first completion. It integrates on increments of g, and is
// exact when the rates are constant.
func (p *play) straight(to float64, stop bool) {
	for i, a := range p.Pending {
		p.urgency[i] = p.meanUrgency(a.Job, p.age[i]+p.x, to-p.x)
	}
	p.hold(to, stop)
}

// shortStep is the share of a job's age, and of its cost, under which an increment of g has too few digits left.
const shortStep = 1e-6

// meanUrgency is the mean of w_j g′_j over the time h from the given age.
func (p *play) meanUrgency(j int, age, h float64) float64 {
	g := p.Cost(j)
	if g.Linear() {
		return p.Urgency(j, age+h/2)
	}
	before := g.At(age)
	rise := g.At(age+h) - before
	if h < shortStep*age && (rise < shortStep*before || g.Jumps) {
		if urgency := p.Urgency(j, age+h/2); !math.IsInf(urgency, 1) {
			return urgency
		}
	}
	return p.Jobs[j].Weight * max(0, rise) / h
}

// together moves on where all jobs have one age. Then g′ cancels from the
// rates, and up to the next kink it matters only whether g rises.
func (p *play) together(to float64) {
	from := p.age[0] + p.x
	end := p.age[0] + to
	rises := p.G.Slope((from+end)/2) > 0 || !p.G.Jumps && p.G.At(end) > p.G.At(from)
	for i, a := range p.Pending {
		p.urgency[i] = 0
		if rises {
			p.urgency[i] = p.Jobs[a.Job].Weight
		}
	}
	p.hold(to, true)
}

// hold keeps the urgencies as they are, up to x = to or, if asked, the first completion.
func (p *play) hold(to float64, stop bool) {
	p.Rates(p.urgency, p.rate)
	h := to - p.x
	for i, a := range p.Pending {
		if stop && a.Left < h*p.rate[i] {
			h = a.Left / p.rate[i]
			to = p.x + h
		}
	}
	for i, rate := range p.rate {
		p.Pending[i].Left -= h * rate
		p.work[i] += h * rate
	}
	p.ledger.hold(p, h, to)
	p.x = to
}

// advance moves on by one panel, up to x = limit or the first completion.
func (p *play) advance(limit float64) {
	if p.steady {
		p.straight(limit, true)
		return
	}
	oneAge := p.Objective == Completion && !p.ledger.integratesUrgency()
	if p.steep && p.x == 0 && !oneAge {
		p.straight(p.firstMoment(limit), true)
		p.width = 8
		return
	}
	var kinks []float64
	for i, a := range p.Pending {
		kinks = p.Cost(a.Job).Kinks(kinks[:0], -p.age[i], p.x, limit)
		if len(kinks) > 0 {
			limit = kinks[0]
		}
	}
	if oneAge {
		p.together(limit)
		return
	}
	for tries := 0; ; tries++ {
		if p.Rough {
			p.stride(limit)
			return
		}
		to, at := p.panel(limit)
		if to < limit {
			p.spendPanel()
		}
		if least := p.narrowest(); to <= least { // too narrow to sample
			p.straight(min(limit, math.Nextafter(least, math.Inf(1))), true)
			p.width *= 16
			return
		}
		rough := p.sample(to, at) / panelError
		accepted := rough <= 1 || tries == 40
		rough = max(rough, p.ledger.sample(p, !accepted)/panelError)
		if math.IsNaN(rough) { // a sample fell where g′ is infinite
			rough = math.Inf(1)
		}
		if rough <= 1 || tries == 40 {
			p.width *= min(3, 0.9*math.Pow(rough, -1.0/nodes))
			p.integrate(to, at)
			return
		}
		p.width *= max(0.1, min(0.6, 0.8*math.Pow(rough, -1.0/nodes)))
	}
}

// firstMoment returns an x so small that the newest jobs have all but no cost yet.
func (p *play) firstMoment(limit float64) float64 {
	x := limit
	for i, a := range p.Pending {
		x = min(x, 1e-12*p.Length[a.Job])
		for g := p.Cost(a.Job); p.age[i] == 0 && x > 1e-200 && g.At(x) > 1e-5*g.At(p.Length[a.Job]); {
			x /= 1000
		}
	}
	return x
}
