package profile

import (
	"strings"

	"dualstep/model/check"
)

// Program is a method's primal and dual, and the chain of inequalities by which its theorem follows from them.
// Each line of a program fits half of a window of 80 columns.
type Program struct {
	Primal, Dual []Line
	Prices       string // what the dual's variables price, and what ε changes
	Constraint   string // the dual's, for one job at one time
	Chain        [3]Link
}

// Line is one line of a program.
type Line struct {
	Row           string // the name by which a page lights it
	Text, Meaning string
}

// The rows that a page may light. Primal and Dual stand for all of their lines, and Slack for the table under them.
const (
	Primal          = "primal"
	PrimalObjective = "primal-objective"
	Work            = "work"
	Machine         = "machine"
	Dual            = "dual"
	DualObjective   = "dual-objective"
	DualConstraint  = "dual-constraint"
	Slack           = "slack"
)

// InPrimal reports whether a row is the primal, or one of its lines.
func InPrimal(row string) bool {
	return row == Primal || row == PrimalObjective || row == Work || row == Machine
}

// Lit reports whether a page that lights a row lights this line.
func (l Line) Lit(row string) bool {
	switch row {
	case Primal:
		return InPrimal(l.Row)
	case Dual:
		return !InPrimal(l.Row)
	case Slack:
		return l.Row == DualConstraint
	}
	return l.Row == row
}

// WithoutG rewrites a formula for g(x) = x.
func WithoutG(formula string) string {
	return strings.NewReplacer("g(t)", "t", "g(", "(").Replace(formula)
}

var (
	allWork      = Line{Work, "∫ x_j(t) dt ≥ p_j", "all work is done"}
	machineLimit = Line{Machine, "Σ x_j(t) ≤ 1", "one machine"}
)

// Link is one inequality of a theorem. The chain starts from the cost, and its links reach Σ λ·p, β times the
// augmented dual, and β times the optimum of the slower machine.
type Link struct {
	Equal   bool
	Term    string
	Reason  string
	RestsOn []check.ID // of these, the checks that the method makes
}

var (
	allProperties = []check.ID{check.P1, check.P2, check.P3, check.Q1, check.Q2, check.Q3}

	coversItsJob = Link{Term: "Σ λ·p", Reason: "no curve is below 0 before its job completes", RestsOn: []check.ID{check.P1, check.P2, check.Q1, check.Q2}}
	weakDuality  = Link{Term: "β × the slower optimum", Reason: "weak duality: no dual is above the optimum", RestsOn: []check.ID{check.Nonnegative}}
)

// boundChain keeps the terms of a chain, for a λ that has no property to make its first two links hold.
func boundChain(chain [3]Link) [3]Link {
	return [3]Link{
		{Term: chain[0].Term, Reason: "holds if the jobs' payments cover the cost"},
		{Term: chain[1].Term, Reason: "holds if the speed needed is at most 1"},
		weakDuality,
	}
}

func oneMachine(cost string) Program {
	return Program{
		Primal: []Line{{PrimalObjective, "min Σ δ_j ∫ " + cost + "·x_j(t) dt", "the fractional cost"}, allWork, machineLimit},
		Dual: []Line{
			{DualObjective, "max Σ λ_j·p_j − ∫ γ(t) dt", "the jobs' payments, less the area"},
			{DualConstraint, "λ_j − γ(t) ≤ δ_j·" + cost, "one for each job and each time"},
			{Dual, "for t ≥ r_j, with λ_j, γ(t) ≥ 0", "no price is below 0"},
		},
		Prices: "x_j(t) ≥ 0 is job j's rate. λ_j is the price of its work, and γ(t) is the price of the machine. " +
			"On a machine 1+ε times slower, the second constraint becomes Σ x_j(t) ≤ 1/(1+ε), so the dual subtracts only ∫γ/(1+ε).",
		Constraint: "λ − γ(t) ≤ δ·" + strings.ReplaceAll(cost, "_j", ""),
		Chain: [3]Link{coversItsJob,
			{Term: "β × (Σ λ·p − ∫γ/(1+ε))", Reason: "γ ≤ the running job's λ, so ∫γ ≤ Σ λ·p", RestsOn: allProperties},
			weakDuality},
	}
}

var severalResources = Program{
	Primal: []Line{
		{PrimalObjective, "min Σ δ_j ∫ g(t − r_j)·x_j(t) dt", "the fractional cost"},
		allWork,
		{Machine, "Σ b_ij·x_j(t) ≤ 1", "each resource i"},
	},
	Dual: []Line{
		{DualObjective, "max Σ λ_j·p_j − Σ ∫ γ_i(t) dt", "the jobs' payments, less the areas"},
		{DualConstraint, "λ_j − Σ b_ij·γ_i(t) ≤ δ_j·g(t − r_j)", "one for each job and each time"},
		{Dual, "for t ≥ r_j, with λ_j, γ_i(t) ≥ 0", "no price is below 0"},
	},
	Prices: "x_j(t) ≥ 0 is job j's rate. λ_j is the price of its work, and γ_i(t) is the price of resource i. " +
		"The dual's value is given for a machine α times slower, so it subtracts only Σ∫γ_i/α.",
	Constraint: "λ − b_i·γ_i(t) ≤ δ·g(t − r)",
	Chain: [3]Link{coversItsJob,
		{Term: "β × (Σ λ·p − ∫γ/(α(1+ε)))", Reason: "γ ≤ the running job's λ/b, so ∫γ/α ≤ Σ λ·p", RestsOn: allProperties},
		weakDuality},
}

var lagrangian = Program{
	Primal: []Line{
		{PrimalObjective, "min Σ w_j·g_j(C_j − r_j)", "the cost; each C_j is a variable"},
		{Work, "∫ x_j(t) dt = p_j", "from r_j to C_j"},
		machineLimit,
	},
	Dual: []Line{
		{DualObjective, "max over λ of the least value of", "the least over all schedules"},
		{DualObjective, "Σ λ_j·p_j − Σ ∫ x_j(t)·(λ_j − c_j) dt", "the payments, less the profit"},
		{DualConstraint, "where c_j = δ_j·g_j(C_j − r_j)", "job j's cost for a unit of its work"},
	},
	Prices: "C_j is a variable, so this is a Lagrangian dual. G(t) is how fast the total cost grows, and k = ⌈2/ε⌉. " +
		"If λ_j − δ_j·g_j ≤ G(t)/k, the dual for a machine 1+ε times slower subtracts at most ∫G/(k(1+ε)).",
	Constraint: "λ − G/k ≤ δ·g",
	Chain: [3]Link{
		{Equal: true, Term: "(k+1) × Σ λ·p", Reason: "the payments λ·p add up to 1/(k+1) of the cost", RestsOn: []check.ID{check.Identity}},
		{Term: "β × (Σ λ·p − ∫G/(k(1+ε)))", Reason: "∫G is the cost, and k ≥ 2/ε leaves enough of Σ λ·p", RestsOn: []check.ID{check.Identity}},
		{Term: weakDuality.Term, Reason: "weak duality: no curve is above G/k", RestsOn: []check.ID{check.Price}}},
}
