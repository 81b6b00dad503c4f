// Package profile says, once, what differs between the methods on screen, in
// reports and in exports. It is data: the code that draws asks it what to draw.
package profile

import (
	"strings"

	"dualstep/procedures"
	"dualstep/procedures/schedule"
)

// Profile is what a method shows.
type Profile struct {
	Machine              string // a sentence on what serves the jobs
	Program              Program
	Lambda, Gamma, Delta string // the letters for a curve's height, the curve and its slope
	FromRelease          bool   // a job's cost counts from its release, and not from time 0
	CostPerJob           bool   // each job may have a g of its own

	Columns []Column // of the table of jobs, after the usual ones
	Levels  bool     // the plot draws a block of height λ on each run, and no curve may stick out of the blocks
	Ceiling bool     // the plot draws G/k, which no curve may pass, in place of the envelope

	// SpeedNeeded means that the totals give the extra speed that the dual needs, in place of a gap.
	SpeedNeeded bool
	// IntegralPrimal means that the integral cost is set against the augmented dual, and not the fractional cost against the dual.
	IntegralPrimal bool
	// Resources means that each job has demands, and the totals have a speed factor α.
	Resources bool

	Speed, Ratio string // the theorem's extra speed, and the ratio that it proves
	Optimal      bool   // with no extra speed, the schedule is optimal for the fractional cost
	Prover       string // how a sentence names the dual that proves a ratio
	Unproven     string // what follows when a check fails

	PrimalName, DualName string  // of the two totals that are set side by side
	Rounding             float64 // the share of a λ within which two values of it are one
	Remarks              Remarks

	// Each of these is nil if the method has that thing to show.
	NoAreas, NoSlack, NoJobSlack, NoCertificate *Absence
}

// Remarks is what the table of slackness says. It leaves out a remark that is empty.
type Remarks struct {
	Price, Idle         string // the name of the machine's price; that an idle machine has one
	Tight, OnTop, Under string // of a running job: it has no slack; it has slack, and its curve is highest; or is not
}

// Absence says why a method does not show something, and what to do instead.
type Absence struct{ Why, Instead string }

// Text gives both as sentences. For nil it is empty.
func (a *Absence) Text() string {
	if a == nil {
		return ""
	}
	return strings.ToUpper(a.Why[:1]) + a.Why[1:] + ". " + a.Instead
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

// flow is the usual profile. The others say how they differ from it.
var flow = Profile{
	Program: oneMachine("g(t − r_j)"),
	Machine: "One machine serves jobs as they are released, and may interrupt them.",
	Lambda:  "λ", Gamma: "γ", Delta: "δ", FromRelease: true,
	Speed: "1+ε", Ratio: "(1+ε)/ε", Optimal: true,
	Prover: "this dual", Unproven: "the theorem does not apply",
	PrimalName: "fractional", DualName: "dual", Rounding: 1e-12,
	Remarks: Remarks{Price: "γ(t)", Idle: ", though the machine is idle",
		Tight: "runs, with no slack", OnTop: "runs with slack, as α allows", Under: "runs, with slack only at the jump"},
}

func completion(p Profile) Profile {
	p.Program = oneMachine("g(t)")
	p.FromRelease = false
	return p
}

func packing(p Profile) Profile {
	p.Program = severalResources
	p.Machine = "Jobs run at any rates that their demands on several resources allow."
	p.Lambda, p.Gamma, p.Delta = "λ′", "μ′", "δ′"
	p.Columns = []Column{Scaled, Rate, Uses}
	p.Resources = true
	p.Speed = "α(1+ε)"
	p.Optimal = false
	return p
}

// ownCosts has no envelope: λ comes from quadrature, and the curves are held under G/k.
var ownCosts = Profile{
	Program: lagrangian,
	Machine: "Jobs share one machine as they are released.",
	Lambda:  "λ", Gamma: "γ", Delta: "δ", FromRelease: true, CostPerJob: true,
	Columns: []Column{Served, Delayed, Formula}, Ceiling: true, IntegralPrimal: true,
	Speed: "1+ε", Ratio: "4(1+ε)²/ε²", Unproven: flow.Unproven,
	Prover:     "this dual, with the price G/k,", // the same λ would need less speed with its envelope as the price
	PrimalName: "integral", DualName: "augmented dual", Rounding: 1e-7,
	NoAreas:    &Absence{"under job-costs γ is 0, so there are no areas to match", "The view details shows each λ with its two parts."},
	NoJobSlack: &Absence{Why: "under job-costs the slack belongs to no one job"},
}

// fitted is a problem's profile when its λ is only meant to meet Q1–Q3.
func fitted(p Profile) *Profile {
	p.Levels = true
	p.Optimal = false
	p.Remarks.OnTop = "runs with slack, as Q allows"
	p.Remarks.Under = p.Remarks.OnTop
	return &p
}

// bounded is a problem's profile when its λ is only meant to prove the bound.
func bounded(p Profile) *Profile {
	const aim, seeSpeed = "this λ only aims at the bound", "The view speed shows what it proves."
	p.SpeedNeeded = true
	p.IntegralPrimal = true
	p.PrimalName, p.DualName = "integral", "augmented dual"
	p.Optimal = false
	p.Unproven = "β is not proven"
	p.Program.Chain = boundChain(p.Program.Chain)
	p.Remarks.Idle = ""
	p.Remarks.OnTop = "runs with slack, which is allowed"
	p.Remarks.Under = p.Remarks.OnTop
	p.NoAreas = &Absence{aim + ", so there are no areas to match", seeSpeed}
	p.NoSlack = &Absence{aim + ", so no check has a slack over time", seeSpeed}
	p.NoCertificate = &Absence{aim, "To ask if any λ meets P1–P3 or Q1–Q3, choose a method of the paper."}
	return &p
}

func byClaim(p Profile) [4]*Profile {
	return [4]*Profile{procedures.Dominance: &p, procedures.Fitting: fitted(p), procedures.BoundOnly: bounded(p)}
}

// profiles has a row for each problem, and in it a profile for each claim.
var profiles = [...][4]*Profile{
	schedule.Flow:       byClaim(flow),
	schedule.Completion: byClaim(completion(flow)),
	schedule.Packing:    byClaim(packing(flow)),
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
