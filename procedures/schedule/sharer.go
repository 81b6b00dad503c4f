package schedule

import (
	"slices"

	"dualstep/scenarios/num"
)

// Slice is a stretch of time in which the same jobs share the machine.
type Slice struct {
	Start, End float64
	Jobs       []int32
	Work       []float64 // what each of Jobs receives

	cost float64 // Σ δ_j ∫ g x_j, if a Sharer kept accounts
}

// Account is one job's standing under shared rates.
type Account struct {
	Job        int
	Left       float64 // work
	Completion float64
	Own        float64 // ∫ ν_j G_j
	Delay      float64 // ∫ w_j g′_j Σ_{a≺j} ν_a
	Fractional float64 // ∫ δ_j g_j ν_j
}

// Sharer plays a schedule of shared rates. Between events the rates depend on
// time alone, so this is quadrature with the completions located as roots.
type Sharer struct {
	*Instance
	Rates     Rates
	Fixed     bool // the rates do not depend on the urgencies
	TimesOnly bool // only completions are wanted, and not an Account's integrals
	Rough     bool // set once the rates have changed too often to be followed within panelError
	Now       float64
	Pending   []Account // in arrival order
	BusyEnd   float64   // when the pending work runs out: exact, whatever the rates

	OnSlice func(Slice)
	OnDone  func(Account)

	beta      float64 // if the rates are WLAPS(beta), which needs TimesOnly; otherwise 0
	priced    bool    // under WLAPS, each slice gets its cost
	decimal   bool    // a completion that misses a short decimal only by rounding is moved to it
	overdrawn int     // panels tried, less those allowed so far
}

// panelError is the error allowed in a panel's polynomial, relative to a job's
// remaining work or its cost. The integrals themselves are some digits better.
const panelError = 1e-8

// Admit plays on to job j's release, and adds it to the pending jobs.
func (s *Sharer) Admit(j int) {
	s.PlayTo(s.Release[j])
	s.Now = s.Release[j]
	s.BusyEnd = s.busyUntil(s.BusyEnd, j)
	s.Pending = append(s.Pending, Account{Job: j, Left: s.Length[j]})
}

// PlayTo plays from the last arrival until the given time, or until no work is left.
func (s *Sharer) PlayTo(until float64) {
	drains := s.BusyEnd*(1-0x1p-47) <= until
	until = min(until, s.BusyEnd)
	if len(s.Pending) == 0 || until <= s.Now {
		return
	}
	p := newPlay(s)
	for length := num.Sub(until, s.Now); len(s.Pending) > 0; {
		if len(s.Pending) == 1 {
			p.straight(length, false)
		} else {
			p.advance(length)
		}
		last := p.x >= length || num.Add(p.base, p.x) >= until
		if last && drains {
			for i := range s.Pending {
				s.Pending[i].Left = 0
			}
		}
		if last {
			p.close(until)
			break
		}
		if i := slices.IndexFunc(s.Pending, p.finished); i >= 0 {
			end := num.Add(p.base, p.x)
			if s.decimal {
				end = max(s.Now, asDecimal(end, s.Length[s.Pending[i].Job]))
			}
			p.close(min(until, end))
		}
	}
	s.Now = until
}
