// Package procedures is the paper: "Primal-dual and dual-fitting analysis of
// online scheduling algorithms for generalized flow-time problems", by
// Angelopoulos, Lucarelli and Nguyen. Each procedure has a file, and reports
// its steps as data.
package procedures

import (
	"context"
	"slices"
	"strings"

	"dualstep/procedures/internal/script"
	"dualstep/procedures/schedule"
	"dualstep/scenarios"
)

// Claim is the family of properties that a method's λ is meant to have.
type Claim int

// The claims.
const (
	Dominance Claim = iota // P1–P3
	Fitting                // Q1–Q3
	Lagrange               // section 6's two lemmas
	BoundOnly              // none: only the bound on the cost is checked
)

// Method is a problem, a policy and a way to set λ.
type Method struct {
	Name      string
	Setting   string // the problem that it solves
	Algorithm string
	Theorem   int // 0 if it is not from the paper
	Objective schedule.Objective
	Policy    *schedule.Policy
	Claim     Claim
	Needs     []Need
	HasSets   bool
	AnyPolicy bool // it can follow a policy that has no queue
	Listing   []Line
	// MaxJobs and MaxBusy limit the jobs in all and in one busy period; 0 is no limit of its own.
	MaxJobs, MaxBusy int

	steps   func(*Walk)
	printed func(*Walk)                    // the steps without our repair; nil if the method needs none
	rule    *script.Script                 // if not nil, it takes the place of steps
	direct  func(*schedule.Plan) []float64 // λ from the plan alone; nil if it depends on earlier arrivals

	// periods, if not nil, is Solver.periods for a method that makes its plans and its λ together.
	periods func(s *Solver, ctx context.Context, first, n int) (*State, error)
}

func inOrder(procedures ...func(*Walk)) func(*Walk) {
	return func(w *Walk) {
		for _, p := range procedures {
			p(w)
		}
	}
}

var linesOneAndTwo = slices.Concat(arrivalLines, procedure1Lines, procedure2Lines)

// Methods lists the methods in the order of their theorems, and then the one that is not from the paper.
var Methods = []*Method{
	{Name: "hdf", Setting: "weighted flow time", Algorithm: "HDF, Procedures 1–2", Theorem: 1,
		Policy: schedule.HDF, Needs: []Need{Linear}, HasSets: true,
		Listing: linesOneAndTwo, steps: inOrder(procedure1, procedure2), direct: closedForm},
	{Name: "completion", Setting: "completion time, any g", Algorithm: "HDF, Procedure 3", Theorem: 3,
		Objective: schedule.Completion, Policy: schedule.HDF,
		Listing: slices.Concat(arrivalLines, procedure3Lines), steps: procedure3, direct: closedForm},
	{Name: "fifo-convex", Setting: "convex g, equal densities", Algorithm: "FIFO, Procedures 1–2", Theorem: 4,
		Policy: schedule.FIFO, Needs: []Need{Convex, EqualDensities}, HasSets: true,
		Listing: linesOneAndTwo, steps: inOrder(procedure1, procedure2), direct: closedForm},
	{Name: "lifo-concave", Setting: "concave g, equal densities", Algorithm: "LIFO, Procedures 1–2", Theorem: 4,
		Policy: schedule.LIFO, Needs: []Need{Concave, EqualDensities}, HasSets: true,
		Listing: linesOneAndTwo, steps: inOrder(procedure1, procedure2), direct: closedForm},
	{Name: "packing", Setting: "linear g, positive demands", Algorithm: "highest δ/b, at rate 1/B", Theorem: 5,
		Objective: schedule.Packing, Policy: schedule.HDF, Needs: []Need{Linear}, HasSets: true,
		Listing: slices.Concat(linesOneAndTwo, packingLines), steps: inOrder(procedure1, procedure2, packing), direct: closedForm},
	{Name: "equal-density", Setting: "any g, equal densities", Algorithm: "FIFO, Procedure 4", Theorem: 7,
		Policy: schedule.FIFO, Claim: Fitting, Needs: []Need{EqualDensities},
		Listing: slices.Concat(arrivalLines, procedure4Lines), steps: procedure4, direct: everyPeriod},
	{Name: "concave", Setting: "concave g, any densities", Algorithm: "HDF, Proc. 5, 2 + repair", Theorem: 8,
		Policy: schedule.HDF, Claim: Fitting, Needs: []Need{Concave}, HasSets: true, MaxJobs: 200_000, MaxBusy: 4000,
		Listing: slices.Concat(arrivalLines, procedure5Lines, procedure2Lines, repairLines),
		steps:   inOrder(procedure5, procedure2, repair), printed: inOrder(procedure5, procedure2)},
	{Name: "job-costs", Setting: "differentiable concave g_j", Algorithm: "shared rates ν", Theorem: 9,
		Objective: schedule.OwnCosts, Policy: schedule.Sharing("shared rates", schedule.Section6), Claim: Lagrange, Needs: []Need{Concave, Smooth},
		MaxJobs: 200_000, MaxBusy: 4000, Listing: jobCostLines, periods: (*Solver).sharedPeriods},
	{Name: "marginal", Setting: "any g, any policy", Algorithm: "what each arrival adds",
		Policy: schedule.HDF, AnyPolicy: true, Claim: BoundOnly, MaxJobs: 200_000, MaxBusy: 4000,
		Listing: marginalLines, steps: marginal},
}

// MethodNamed finds a method.
func MethodNamed(name string) (*Method, error) {
	var names []string
	for _, m := range Methods {
		if strings.EqualFold(m.Name, name) {
			return m, nil
		}
		names = append(names, m.Name)
	}
	return nil, scenarios.Unknown("method", name, names)
}

// HasRepair reports whether the method, as the paper prints it, needs our repair.
func (m *Method) HasRepair() bool { return m.printed != nil }

// AsPrinted returns the method without our repair.
func (m *Method) AsPrinted() *Method {
	if !m.HasRepair() {
		return m
	}
	printed := *m
	printed.Listing = m.Listing[:len(m.Listing)-len(repairLines)]
	printed.rule = nil
	printed.steps = m.printed
	return &printed
}

// Direct reports whether the state at an arrival follows from its plan alone, in O(n log n).
func (m *Method) Direct() bool { return m.direct != nil }
