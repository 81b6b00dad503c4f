// Package profile says, once, what differs between the methods on screen, in
// reports and in exports. It is data: the code that draws asks it what to draw.
package profile

import (
	"dualstep/procedures"
	"dualstep/procedures/schedule"
)

// Profile is what a method shows.
type Profile struct {
	Goal                 string // what is being minimised
	Program              Program
	Lambda, Gamma, Delta string // the letters for a curve's height, the curve and its slope
	FromRelease          bool   // a job's cost counts from its release, and not from time 0

	Columns []Column // of the table of jobs, after the usual ones
	Levels  bool     // the plot draws the running job's λ, which no curve may pass

	// OwnCosts means that each job has a cost of its own. There is then no envelope and no pair of
	// areas: λ comes from quadrature, and the curves are held under G/k.
	OwnCosts bool
	// BoundOnly means that nothing is asked of the curves at any one time. Only the totals are checked.
	BoundOnly bool
	// IntegralPrimal means that the integral cost is set against the augmented dual, and not the fractional cost against the dual.
	IntegralPrimal bool
	// Resources means that each job has demands, and the totals have a speed factor α.
	Resources bool

	Speed, Ratio string // the theorem's extra speed, and the ratio that it proves
	Optimal      bool   // with no extra speed, the schedule is optimal for the fractional cost
}

// Column is an extra column in the table of jobs. Its value is its heading.
type Column string

// The columns.
const (
	Scaled  Column = "λ"
	Rate    Column = "1/B"
	Uses    Column = "demands"
	Served  Column = "served"
	Delayed Column = "delayed"
	Formula Column = "g"
)

var flow = Profile{
	Program: oneMachine("g(t − r_j)"),
	Goal:    "One machine serves jobs as they are released, and may interrupt them. A job of weight w, released at r and complete at C, costs w·g(C − r). We minimise the sum of these costs",
	Lambda:  "λ", Gamma: "γ", Delta: "δ", FromRelease: true,
	Speed: "1+ε", Ratio: "(1+ε)/ε", Optimal: true,
}

var completion = Profile{
	Program: oneMachine("g(t)"),
	Goal:    "One machine serves jobs as they are released, and may interrupt them. A job of weight w that is complete at time C costs w·g(C). We minimise the sum of these costs",
	Lambda:  "λ", Gamma: "γ", Delta: "δ",
	Speed: "1+ε", Ratio: "(1+ε)/ε", Optimal: true,
}

var packing = Profile{
	Program: severalResources,
	Goal:    "Jobs run at any rates that their demands on several resources allow. A job of weight w, released at r and complete at C, costs w·g(C − r). We minimise the sum of these costs",
	Lambda:  "λ′", Gamma: "μ′", Delta: "δ′", FromRelease: true,
	Columns: []Column{Scaled, Rate, Uses}, Resources: true,
	Speed: "α(1+ε)", Ratio: "(1+ε)/ε",
}

var ownCosts = Profile{
	Program: lagrangian,
	Goal:    "Jobs share one machine as they are released. A job of weight w, released at r and complete at C, costs w·g(C − r), with a g of its own. We minimise the sum of these costs.",
	Lambda:  "λ", Gamma: "γ", Delta: "δ", FromRelease: true,
	Columns: []Column{Served, Delayed, Formula}, OwnCosts: true, IntegralPrimal: true,
	Speed: "1+ε", Ratio: "4(1+ε)²/ε²",
}

// fitted is a problem's profile when its λ is only meant to meet Q1–Q3.
func fitted(p Profile) *Profile {
	p.Levels = true
	p.Optimal = false
	return &p
}

// bounded is a problem's profile when its λ is only meant to prove the bound.
func bounded(p Profile) *Profile {
	p.BoundOnly = true
	p.IntegralPrimal = true
	p.Optimal = false
	p.Program.Chain = boundChain(p.Program.Chain)
	return &p
}

// profiles has a row for each problem, and in it a profile for each claim.
var profiles = [...][4]*Profile{
	schedule.Flow:       {procedures.Dominance: &flow, procedures.Fitting: fitted(flow), procedures.BoundOnly: bounded(flow)},
	schedule.Completion: {procedures.Dominance: &completion, procedures.Fitting: fitted(completion), procedures.BoundOnly: bounded(completion)},
	schedule.Packing:    {procedures.Dominance: &packing, procedures.Fitting: fitted(packing), procedures.BoundOnly: bounded(packing)},
	schedule.OwnCosts:   {procedures.Lagrange: &ownCosts},
}

// Of returns a method's profile.
func Of(m *procedures.Method) *Profile { return profiles[m.Objective][m.Claim] }

// Cost writes a job's cost at time t.
func (p *Profile) Cost() string {
	if p.FromRelease {
		return "g(t − r)"
	}
	return "g(t)"
}
