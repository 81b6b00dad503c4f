package schedule

import "math"

// A formula may wave or be noisy without end, so the panels tried on one are counted,
// once for each pending job. Those that reach a kink or an arrival are free.
const (
	sparePanels      = 200_000 // for a whole schedule: a fraction of a second
	panelsPerArrival = 300     // to close in on a steep start
	panelsPerJob     = 300     // at each arrival, to close in on a bend in its rate

	// strides is how many steps cover the pending work once the panels are spent.
	strides = 1000

	// Within nearKink of a kink, where g′ may be infinite, the rounding of a job's age
	// swamps the samples of a panel under finest. Both are shares of that age.
	nearKink = 1e-5
	finest   = 1e-9
)

// allowPanels grants the panels for the time up to the next arrival. A wavy
// cost gets none for each job, as it would use up any number.
func (s *Sharer) allowPanels(wavy bool) {
	k := len(s.Pending)
	s.overdrawn -= panelsPerArrival * k
	if !wavy {
		s.overdrawn -= panelsPerJob * k * k
	}
}

func (p *play) spendPanel() {
	if p.sampled {
		p.overdrawn += len(p.Pending)
		p.Rough = p.overdrawn > sparePanels
	}
}

// stride moves on at the mean rates, with no estimate of the error.
func (p *play) stride(limit float64) {
	to := p.x + (p.BusyEnd-p.base)/strides
	p.straight(min(limit, math.Nextafter(to, math.Inf(1))), true)
}

// narrowest returns the x that a panel must pass to be worth sampling.
func (p *play) narrowest() float64 {
	if !p.sampled {
		return p.x
	}
	width := 0.0
	for i, a := range p.Pending {
		age := p.age[i] + p.x
		near := p.Cost(a.Job).Kinks(nil, 0, age*(1-nearKink), age*(1+nearKink))
		if len(near) > 0 {
			width = max(width, finest*age)
		}
	}
	return p.x + width
}
