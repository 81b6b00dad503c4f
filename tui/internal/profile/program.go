package profile

// Program is a method's primal and dual, and the chain of inequalities by which its theorem follows from them.
// Each line of a program fits half of a window of 80 columns.
type Program struct {
	Primal, Dual []string
	Prices       string // what the dual's variables price, and what ε changes
	Constraint   string // the dual's, for one job at one time
	Chain        [3]Link
}

// Link is one inequality of a theorem. The chain starts from the cost, and its links reach Σ λ·p, β times the
// augmented dual, and β times the optimum of the slower machine.
type Link struct {
	Equal  bool
	Term   string
	Reason string
	// RestsOn names checks. "P" stands for the letter of the method's claim.
	RestsOn []string
}

var (
	coversItsJob = Link{Term: "Σ λ·p", Reason: "no curve is below 0 before its job completes", RestsOn: []string{"P1", "P2"}}
	weakDuality  = Link{Term: "β × the slower optimum", Reason: "weak duality: no dual is above the optimum", RestsOn: []string{"nonnegative"}}
)

func oneMachine(cost string) Program {
	return Program{
		Primal: []string{"min Σ δ_j ∫ " + cost + "·x_j(t) dt", "∫ x_j(t) dt ≥ p_j   all work is done", "Σ x_j(t) ≤ 1        one machine"},
		Dual:   []string{"max Σ λ_j·p_j − ∫ γ(t) dt", "λ_j − γ(t) ≤ δ_j·" + cost, "for t ≥ r_j, with λ_j, γ(t) ≥ 0"},
		Prices: "x_j(t) ≥ 0 is job j's rate. λ_j is the price of its work, and γ(t) is the price of the machine. " +
			"On a machine 1+ε times slower, the second constraint becomes Σ x_j(t) ≤ 1/(1+ε), so the dual subtracts only ∫γ/(1+ε).",
		Constraint: "λ − γ(t) ≤ δ·g",
		Chain: [3]Link{coversItsJob,
			{Term: "β × (Σ λ·p − ∫γ/(1+ε))", Reason: "γ ≤ the running job's λ, so ∫γ ≤ Σ λ·p", RestsOn: []string{"P1", "P2", "P3"}},
			weakDuality},
	}
}

var severalResources = Program{
	Primal: []string{"min Σ δ_j ∫ g(t − r_j)·x_j(t) dt", "∫ x_j(t) dt ≥ p_j   all work is done", "Σ b_ij·x_j(t) ≤ 1   each resource i"},
	Dual:   []string{"max Σ λ_j·p_j − Σ ∫ γ_i(t) dt", "λ_j − Σ b_ij·γ_i(t) ≤ δ_j·g(t − r_j)", "for t ≥ r_j, with λ_j, γ_i(t) ≥ 0"},
	Prices: "x_j(t) ≥ 0 is job j's rate. λ_j is the price of its work, and γ_i(t) is the price of resource i. " +
		"The dual's value is given for a machine α times slower, so it subtracts only Σ∫γ_i/α.",
	Constraint: "λ − b_i·γ_i(t) ≤ δ·g",
	Chain: [3]Link{coversItsJob,
		{Term: "β × (Σ λ·p − ∫γ/(α(1+ε)))", Reason: "γ ≤ the running job's λ/b, so ∫γ/α ≤ Σ λ·p", RestsOn: []string{"P1", "P2", "P3"}},
		weakDuality},
}

var lagrangian = Program{
	Primal: []string{"min Σ w_j·g_j(C_j − r_j)", "∫ x_j(t) dt = p_j   from r_j to C_j", "Σ x_j(t) ≤ 1        one machine"},
	Dual:   []string{"max over λ of the least, over x, C of", "Σ λ_j·p_j − Σ ∫ x_j·(λ_j − δ_j·g_j)", "here g_j = g_j(C_j − r_j), and γ = 0"},
	Prices: "C_j is a variable, so this is a Lagrangian dual. G(t) is how fast the total cost grows, and k = ⌈2/ε⌉. " +
		"If λ_j − δ_j·g_j ≤ G(t)/k, the dual for a machine 1+ε times slower subtracts at most ∫G/(k(1+ε)).",
	Constraint: "λ − G/k ≤ δ·g",
	Chain: [3]Link{
		{Equal: true, Term: "(k+1) × Σ λ·p", Reason: "all the cost is charged to the jobs' λ", RestsOn: []string{"identity"}},
		{Term: "β × (Σ λ·p − ∫G/(k(1+ε)))", Reason: "∫G equals the cost, and k = ⌈2/ε⌉ is large enough", RestsOn: []string{"identity"}},
		{Term: weakDuality.Term, Reason: "weak duality: no curve is above G/k", RestsOn: []string{"price"}}},
}
