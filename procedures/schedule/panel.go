package schedule

import "math"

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
func (p *play) sample(to float64, at func(float64) (x, dx float64)) (rough float64) {
	k := len(p.Pending)
	if p.dWork == nil {
		all := make([]samples, 5*k)
		p.dWork = all[:k]
		p.dOwn = all[k : 2*k]
		p.dDelay = all[2*k : 3*k]
		p.dCost = all[3*k : 4*k]
		p.dBill = all[4*k:]
	}
	for node, u := range gaussX {
		x, dx := at(u)
		for i, a := range p.Pending {
			p.urgency[i] = p.Urgency(a.Job, p.age[i]+x)
		}
		if p.beta > 0 {
			p.claims(p.urgency, p.rate)
		} else {
			p.Rates(p.urgency, p.rate)
		}
		upTo, before := 0.0, 0.0
		for i, a := range p.Pending {
			work := p.rate[i] * dx
			p.dWork[i][node] = work
			if p.sampled {
				p.dBill[i][node] = p.urgency[i] * dx
			}
			if p.TimesOnly {
				continue
			}
			upTo += p.urgency[i]
			p.dOwn[i][node] = work * upTo
			p.dDelay[i][node] = p.urgency[i] * before * dx
			p.dCost[i][node] = work * p.Slope[a.Job] * p.Cost(a.Job).At(p.age[i]+x)
			before += p.rate[i]
		}
	}
	for i, a := range p.Pending {
		rough = max(rough, roughness(&p.dWork[i])/max(a.Left, dot(&gaussW, &p.dWork[i])))
		if p.sampled {
			rough = max(rough, p.unseen(i, to))
		}
		if p.TimesOnly {
			continue
		}
		least := p.Jobs[a.Job].Weight * p.Cost(a.Job).At(p.Length[a.Job])
		if cost := max(least, a.Own+a.Delay, dot(&gaussW, &p.dOwn[i])+dot(&gaussW, &p.dDelay[i])); cost > 0 {
			rough = max(rough, (roughness(&p.dOwn[i])+roughness(&p.dDelay[i]))/cost)
		}
	}
	return rough / panelError
}

// unseenWeight makes a rise that the samples miss count for more than roughness:
// it is an error in full, where roughness overstates one by some digits.
const unseenWeight = 100

// unseen holds the sampled ∫ g′ of a formula against the increment of g, which
// shows a rise that falls between the samples. It is relative to the job's cost.
func (p *play) unseen(i int, to float64) float64 {
	j := p.Pending[i].Job
	g := p.Cost(j)
	if !g.Sampled || g.Jumps {
		return 0
	}
	after := g.At(p.age[i] + to)
	rise := after - g.At(p.age[i]+p.x)
	seen := dot(&gaussW, &p.dBill[i]) / p.Jobs[j].Weight
	whole := max(after, g.At(p.Length[j]))
	if whole <= 0 {
		return 0
	}
	return unseenWeight * math.Abs(rise-seen) / whole
}

// integrate books the sampled panel, up to its first completion.
func (p *play) integrate(to float64, at func(float64) (x, dx float64)) {
	if p.beta > 0 {
		p.integrateLatest(to, at)
		return
	}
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
		cost := dot(&w, &p.dCost[i])
		a.Fractional += cost
		p.cost += cost
	}
	p.endPanel(to, at, u, first)
}

// endPanel moves on to the panel's end, or to u if the pending job first completes there.
func (p *play) endPanel(to float64, at func(float64) (x, dx float64), u float64, first int) {
	p.x = to
	if first != None {
		x, _ := at(u)
		p.x = min(x, to)
		p.Pending[first].Left = 0
	}
}
