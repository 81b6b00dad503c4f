package schedule

import (
	"math"
	"slices"
)

// play is the working state between two arrivals. Time is base + x.
type play struct {
	*Sharer
	base, x float64
	width   float64 // of the next panel to try
	steep   bool    // some g′ is infinite at x = 0, so panels are laid out in ln x
	steady  bool    // the rates change only at events

	age, work                  []float64 // at base; in the open slice
	urgency, rate              []float64
	dWork, dOwn, dDelay, dCost []samples
}

func newPlay(s *Sharer) *play {
	k := len(s.Pending)
	flat := make([]float64, 4*k)
	p := &play{Sharer: s, base: s.Now, width: math.Inf(1), steady: true,
		age: flat[:k], work: flat[k : 2*k], urgency: flat[2*k : 3*k], rate: flat[3*k:]}
	for i, a := range s.Pending {
		g := s.Cost(a.Job)
		p.age[i] = s.Age(a.Job, s.Now)
		p.steady = p.steady && (s.Fixed || g.Linear())
		p.steep = p.steep || p.age[i] == 0 && !g.Linear() && !(g.Slope(0) < math.Inf(1))
	}
	return p
}

// finished allows only for rounding: a job with a trillionth left may be starved for long.
func (p *play) finished(a Account) bool {
	return a.Left <= min(0x1p-48*(p.base+p.Length[a.Job]), 1e-9*p.Length[a.Job])
}

// close ends the open slice at time t, and retires the jobs that are complete.
func (p *play) close(t float64) {
	slice := Slice{Start: p.Now, End: t, Jobs: make([]int32, len(p.Pending)), Work: slices.Clone(p.work)}
	kept := 0
	for i, a := range p.Pending {
		slice.Jobs[i] = int32(a.Job)
		if p.finished(a) {
			a.Completion = t
			p.OnDone(a)
		} else {
			p.Pending[kept] = a
			p.age[kept] = p.age[i]
			kept++
		}
	}
	p.OnSlice(slice)
	p.Now = t
	p.Pending = p.Pending[:kept]
	p.age = p.age[:kept]
	p.work = p.work[:kept]
	p.urgency = p.urgency[:kept]
	p.rate = p.rate[:kept]
	clear(p.work)
}

// straight moves on with the rates that the mean urgencies give, up to x = to
// or, if asked, the first completion. It integrates on increments of g, and is
// exact when the rates are constant.
func (p *play) straight(to float64, stop bool) {
	for i, a := range p.Pending {
		if g := p.Cost(a.Job); g.Linear() || p.age[i]+p.x > 1e6*(to-p.x) { // the increment would be all rounding
			p.urgency[i] = p.Urgency(a.Job, p.age[i]+p.x)
		} else {
			p.urgency[i] = p.Jobs[a.Job].Weight * (g.At(p.age[i]+to) - g.At(p.age[i]+p.x)) / (to - p.x)
		}
	}
	p.Rates(p.urgency, p.rate)
	h := to - p.x
	for i, a := range p.Pending {
		if stop && a.Left < h*p.rate[i] {
			h = a.Left / p.rate[i]
			to = p.x + h
		}
	}
	upTo, before := 0.0, 0.0
	for i := range p.Pending {
		a := &p.Pending[i]
		rate := p.rate[i]
		upTo += p.urgency[i]
		a.Left -= h * rate
		p.work[i] += h * rate
		a.Own += h * rate * upTo
		a.Delay += h * p.urgency[i] * before
		a.Fractional += rate * p.Slope[a.Job] * p.Cost(a.Job).Area(p.age[i]+p.x, p.age[i]+to)
		before += rate
	}
	p.x = to
}

// advance moves on by one panel, up to x = limit or the first completion.
func (p *play) advance(limit float64) {
	if p.steady {
		p.straight(limit, true)
		return
	}
	if p.steep && p.x == 0 {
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
	for tries := 0; ; tries++ {
		to, at := p.panel(limit)
		if to <= p.x { // too narrow to sample
			p.straight(min(limit, math.Nextafter(p.x, math.Inf(1))), true)
			p.width *= 16
			return
		}
		rough := p.sample(at)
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

// panel lays out the next panel: its end, and the x and dx/du at each u in [−1, 1].
func (p *play) panel(limit float64) (to float64, at func(u float64) (x, dx float64)) {
	from := p.x
	whole := limit - p.x
	if p.steep {
		whole = math.Log(limit / from)
	}
	width := min(p.width, whole)
	at = func(u float64) (x, dx float64) {
		if p.steep {
			x = from * math.Exp(width*(u+1)/2)
			return x, x * width / 2
		}
		return from + width*(u+1)/2, width / 2
	}
	to, _ = at(1)
	if width == whole {
		to = limit
	}
	p.width = width
	return min(to, limit), at
}

// sample fills in the integrands, and returns their error as a multiple of the one allowed.
func (p *play) sample(at func(float64) (x, dx float64)) (rough float64) {
	k := len(p.Pending)
	if p.dWork == nil {
		all := make([]samples, 4*k)
		p.dWork = all[:k]
		p.dOwn = all[k : 2*k]
		p.dDelay = all[2*k : 3*k]
		p.dCost = all[3*k:]
	}
	for node, u := range gaussX {
		x, dx := at(u)
		for i, a := range p.Pending {
			p.urgency[i] = p.Urgency(a.Job, p.age[i]+x)
		}
		p.Rates(p.urgency, p.rate)
		upTo, before := 0.0, 0.0
		for i, a := range p.Pending {
			work := p.rate[i] * dx
			upTo += p.urgency[i]
			p.dWork[i][node] = work
			p.dOwn[i][node] = work * upTo
			p.dDelay[i][node] = p.urgency[i] * before * dx
			p.dCost[i][node] = work * p.Slope[a.Job] * p.Cost(a.Job).At(p.age[i]+x)
			before += p.rate[i]
		}
	}
	for i, a := range p.Pending {
		rough = max(rough, roughness(&p.dWork[i])/max(a.Left, dot(&gaussW, &p.dWork[i])))
		least := p.Jobs[a.Job].Weight * p.Cost(a.Job).At(p.Length[a.Job])
		if cost := max(least, a.Own+a.Delay, dot(&gaussW, &p.dOwn[i])+dot(&gaussW, &p.dDelay[i])); cost > 0 {
			rough = max(rough, (roughness(&p.dOwn[i])+roughness(&p.dDelay[i]))/cost)
		}
	}
	return rough / panelError
}

// integrate books the sampled panel, up to its first completion.
func (p *play) integrate(to float64, at func(float64) (x, dx float64)) {
	u := 1.0
	w := gaussW
	first := None
	for i, a := range p.Pending {
		if dot(&w, &p.dWork[i]) > a.Left {
			u = locate(&p.dWork[i], a.Left, u)
			first = i
			w = weightsUpTo(u)
		}
	}
	for i := range p.Pending {
		a := &p.Pending[i]
		work := max(0, dot(&w, &p.dWork[i]))
		a.Left -= work
		p.work[i] += work
		a.Own += dot(&w, &p.dOwn[i])
		a.Delay += dot(&w, &p.dDelay[i])
		a.Fractional += dot(&w, &p.dCost[i])
	}
	p.x = to
	if first != None {
		x, _ := at(u)
		p.x = min(x, to)
		p.Pending[first].Left = 0
	}
}
