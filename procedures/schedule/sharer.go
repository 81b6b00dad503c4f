package schedule

import (
	"context"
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
	Rates   Rates
	Rough   bool // set once the rates have changed too often to be followed within panelError
	Now     float64
	Pending []Account // in arrival order
	BusyEnd float64   // when the pending work runs out: exact, whatever the rates

	OnSlice func(Slice)
	OnDone  func(Account)

	// Deprecated: These only saved time, and have no effect. Share finds a policy's completions alone.
	Fixed, TimesOnly bool

	division  division // Rates, unless it is set
	ledger    ledger   // accounts, unless it is set
	overdrawn int      // panels tried, less those allowed so far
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
			end := p.ledger.completesAt(num.Add(p.base, p.x), s.Length[s.Pending[i].Job])
			p.close(min(until, max(s.Now, end)))
		}
	}
	s.Now = until
}

func (s *Sharer) rough() bool { return s.Rough }

func (s Sharer) fork(completion []float64, onSlice func(Slice)) player {
	s.Pending = slices.Clone(s.Pending)
	s.OnSlice = onSlice
	s.OnDone = func(a Account) { completion[a.Job] = a.Completion }
	return &s
}

// byRates is the kind of policy whose rates follow from the jobs' urgencies, and from ε.
type byRates func(eps float64) (Rates, division)

func (k byRates) sharer(in *Instance) *Sharer {
	s := &Sharer{Instance: in, ledger: timesOnly{}}
	s.Rates, s.division = k(in.Policy.eps)
	return s
}

func (k byRates) start(in *Instance) player { return k.sharer(in) }

func (k byRates) plan(ctx context.Context, in *Instance, n int) (*Plan, error) {
	if !in.ratesDrift() {
		return steadyPlan(ctx, in, n)
	}
	s := k.sharer(in)
	s.ledger = s.division.costLedger()
	p, err := resumedPlan(ctx, past{in: in, player: s, slices: []Slice{}}, n)
	if err == nil {
		p.Rates = s.Rates
	}
	return p, err
}

// ratesDrift reports whether the policy's rates can change between one arrival or completion and the next.
func (in *Instance) ratesDrift() bool {
	_, followsUrgency := in.Policy.kind.(byRates)
	return followsUrgency && (!in.G.Linear() || in.costs != nil)
}
