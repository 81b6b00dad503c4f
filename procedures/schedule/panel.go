package schedule

import (
	"iter"
	"math"
	"slices"

	"dualstep/scenarios/num"
)

// A division turns the jobs' urgencies on a panel into their work.
type division interface {
	// claims sets a smooth quantity for each job, from which its rate follows.
	claims(urgency, claim []float64)
	// work returns the terms of the quadrature of each pending job's rate, once the claims are sampled.
	work(p *play) func(i int, end *upTo) samples
	// searchOrder is the order in which to look for the job that completes first.
	searchOrder(pending []Account) iter.Seq2[int, Account]
	// costLedger returns a ledger that gives each slice its cost.
	costLedger() ledger
}

// Rates that are smooth are their own claims.
func (r Rates) claims(urgency, claim []float64) { r(urgency, claim) }

func (Rates) work(p *play) func(int, *upTo) samples {
	return func(i int, end *upTo) samples { return product(&end.w, &p.jobs[i].dWork) }
}

func (Rates) searchOrder(pending []Account) iter.Seq2[int, Account] { return slices.All(pending) }

func (Rates) costLedger() ledger { return accounts{} }

// jobSamples is what a panel holds for one pending job. A name that starts with d includes the factor dx/du.
type jobSamples struct {
	urgency, claim, dWork samples
	dOwn, dDelay, dCost   samples // for accounts
	paid                  samples // δ_j g_j, for sliceCosts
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

// sample samples the claims, and returns their error as a share of each job's work.
func (p *play) sample(to float64, at func(float64) (x, dx float64)) (rough float64) {
	if p.jobs == nil {
		p.jobs = make([]jobSamples, len(p.Pending))
	}
	for node, u := range gaussX {
		p.xs[node], p.dx[node] = at(u)
		for i, a := range p.Pending {
			p.urgency[i] = p.Urgency(a.Job, p.age[i]+p.xs[node])
		}
		p.division.claims(p.urgency, p.rate)
		for i, claim := range p.rate {
			p.jobs[i].urgency[node] = p.urgency[i]
			p.jobs[i].claim[node] = claim
			p.jobs[i].dWork[node] = claim * p.dx[node]
		}
	}
	for i, a := range p.Pending {
		dWork := &p.jobs[i].dWork
		rough = max(rough, roughness(dWork)/max(a.Left, dot(&gaussW, dWork)), p.unseen(i, to))
	}
	return rough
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
	dBill := product(&p.jobs[i].urgency, &p.dx)
	seen := dot(&gaussW, &dBill) / p.Jobs[j].Weight
	whole := max(after, g.At(p.Length[j]))
	if whole <= 0 {
		return 0
	}
	return unseenWeight * math.Abs(rise-seen) / whole
}

// integrate books the sampled panel, up to its first completion.
func (p *play) integrate(to float64, at func(float64) (x, dx float64)) {
	termsOf := p.division.work(p)
	end := &upTo{1, gaussW}
	first := None
	for i, a := range p.division.searchOrder(p.Pending) {
		excess := func(end *upTo) float64 {
			terms := termsOf(i, end)
			return sum(terms[:]) - a.Left
		}
		if over := excess(end); over > 0 {
			u := num.Root(func(u float64) float64 { return excess(pointAt(u)) }, -1, end.u, -a.Left, over)
			end = pointAt(u)
			first = i
		}
	}
	var terms samples
	for i := range p.Pending {
		terms = termsOf(i, end)
		work := max(0, sum(terms[:]))
		p.Pending[i].Left -= work
		p.work[i] += work
		p.ledger.book(p, i, end, &terms)
	}
	p.x = to
	if first != None {
		x, _ := at(end.u)
		p.x = min(x, to)
		p.Pending[first].Left = 0
	}
}
