package schedule

// A ledger is what a Sharer integrates besides each job's work.
type ledger interface {
	// hold books the constant rates from p.x to the given x, which is a time h later.
	hold(p *play, h, to float64)
	// sample samples the ledger's integrands on the panel, and returns their error as a share of their size.
	// If the panel is already rejected, it need not.
	sample(p *play, rejected bool) (rough float64)
	// book adds pending job i's part of the panel. The terms are those of the quadrature of its rate.
	book(p *play, i int, end *upTo, terms *samples)
	// completesAt returns the time at which to record a completion that was found at t.
	completesAt(t, length float64) float64
	// integratesUrgency reports whether the urgencies themselves matter, and not only their ratios.
	integratesUrgency() bool
}

// timesOnly is the ledger for a policy's completion times alone.
type timesOnly struct{}

func (timesOnly) hold(*play, float64, float64)          {}
func (timesOnly) sample(*play, bool) float64            { return 0 }
func (timesOnly) book(*play, int, *upTo, *samples)      {}
func (timesOnly) completesAt(t, length float64) float64 { return asDecimal(t, length) }
func (timesOnly) integratesUrgency() bool               { return false }

// sliceCosts also gives each slice its fractional cost.
type sliceCosts struct{ timesOnly }

func (sliceCosts) hold(p *play, _, to float64) {
	for i := range p.Pending {
		p.cost += p.heldCost(i, to)
	}
}

// heldCost is ∫ δ_j g_j ν_j for pending job i at its constant rate, from p.x to the given x.
func (p *play) heldCost(i int, to float64) float64 {
	j := p.Pending[i].Job
	return p.rate[i] * p.Slope[j] * p.Cost(j).Area(p.age[i]+p.x, p.age[i]+to)
}

// negligibleCost is the share of a job's greatest possible cost below which no more digits are sought.
// Just past a deadline the cost is nearly 0, and its samples are mostly rounding.
const negligibleCost = 1e-4

func (sliceCosts) sample(p *play, rejected bool) (rough float64) {
	if rejected {
		return 0
	}
	for i, a := range p.Pending {
		s := &p.jobs[i]
		g := p.Cost(a.Job)
		for node, x := range p.xs {
			s.paid[node] = p.Slope[a.Job] * g.At(p.age[i]+x)
		}
		cost := product(&s.paid, &s.dWork)
		least := max(p.Jobs[a.Job].Weight*g.At(p.Length[a.Job]), negligibleCost*p.Bill(a.Job, p.BusyEnd))
		whole := max(least, dot(&gaussW, &cost))
		if whole > 0 {
			rough = max(rough, roughness(&cost)/whole)
		}
	}
	return rough
}

func (sliceCosts) book(p *play, i int, _ *upTo, terms *samples) {
	p.cost += dot(terms, &p.jobs[i].paid)
}

// accounts is the ledger of section 6: it fills in each job's Account. The rates must be smooth.
type accounts struct{}

func (accounts) completesAt(t, _ float64) float64 { return t }
func (accounts) integratesUrgency() bool          { return true }

func (accounts) hold(p *play, h, to float64) {
	upTo, before := 0.0, 0.0
	for i, rate := range p.rate {
		a := &p.Pending[i]
		upTo += p.urgency[i]
		a.Own += h * rate * upTo
		a.Delay += h * p.urgency[i] * before
		cost := p.heldCost(i, to)
		a.Fractional += cost
		p.cost += cost
		before += rate
	}
}

func (accounts) sample(p *play, _ bool) (rough float64) {
	var upTo, before samples
	for i, a := range p.Pending {
		s := &p.jobs[i]
		g := p.Cost(a.Job)
		for node, x := range p.xs {
			upTo[node] += s.urgency[node]
			s.dOwn[node] = s.dWork[node] * upTo[node]
			s.dDelay[node] = s.urgency[node] * before[node] * p.dx[node]
			s.dCost[node] = s.dWork[node] * p.Slope[a.Job] * g.At(p.age[i]+x)
			before[node] += s.claim[node]
		}
		least := p.Jobs[a.Job].Weight * g.At(p.Length[a.Job])
		cost := max(least, a.Own+a.Delay, dot(&gaussW, &s.dOwn)+dot(&gaussW, &s.dDelay))
		if cost > 0 {
			rough = max(rough, (roughness(&s.dOwn)+roughness(&s.dDelay))/cost)
		}
	}
	return rough
}

func (accounts) book(p *play, i int, end *upTo, _ *samples) {
	a, s := &p.Pending[i], &p.jobs[i]
	a.Own += dot(&end.w, &s.dOwn)
	a.Delay += dot(&end.w, &s.dDelay)
	cost := dot(&end.w, &s.dCost)
	a.Fractional += cost
	p.cost += cost
}
