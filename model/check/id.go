package check

import "cmp"

// ID identifies a check. The zero ID is none.
type ID int

// The checks. Q1–Q3 are the relaxed forms of P1–P3.
const (
	P1 ID = iota + 1
	P2
	P3
	Q1
	Q2
	Q3
	Nonnegative
	Gap
	Bound
	Capacity
	Identity
	Price
	Feasible
)

// table describes each check. A symbol is shorter than the name.
var table = [...]struct{ name, symbol, asks string }{
	P1:          {name: "P1", asks: "from τ on, if j runs: γ_j is highest, and not below 0"},
	P2:          {name: "P2", asks: "before τ, if j ran: γ_j is highest, and not below 0"},
	P3:          {name: "P3", asks: "no γ_j is above 0 once j's busy period ends"},
	Q1:          {name: "Q1", asks: "from τ on, if j runs: γ_j not below 0, no γ above λ_j"},
	Q2:          {name: "Q2", asks: "before τ, if j ran: γ_j not below 0, no γ above λ_j"},
	Q3:          {name: "Q3", asks: "no γ_j is above 0 once j's busy period ends"},
	Nonnegative: {name: "nonnegative", symbol: "λ≥0", asks: "no λ is below 0"},
	Gap:         {name: "gap", asks: "the dual equals the fractional cost"},
	Bound:       {name: "bound", asks: "integral cost ≤ β × augmented dual"},
	Capacity:    {name: "capacity", asks: "the jobs' rates do not overload the machine"},
	Identity:    {name: "identity", asks: "(k+1) × Σ λ·p equals the integral cost"},
	Price:       {name: "price", asks: "no curve is above G/k; G is how fast the cost grows"},
	Feasible:    {name: "feasible", asks: "the schedule can be run, and completes each job"},
}

// String returns the check's name.
func (id ID) String() string { return table[id].name }

// Label returns the check's symbol if it has one, and otherwise its name.
func (id ID) Label() string { return cmp.Or(table[id].symbol, table[id].name) }

// Asks says in a line what the check asks.
func (id ID) Asks() string { return table[id].asks }
