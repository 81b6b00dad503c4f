// Package glossary defines each term and symbol once, for the app and for the manual.
package glossary

// Topic is a group of entries. An entry uses only the terms that stand before it.
type Topic struct {
	Name    string
	Entries []Entry
}

// Entry is a term or a symbol, and what it means. Its formula, if it has one, stands on a line of its own.
type Entry struct{ Term, Meaning, Formula string }

// Topics is the glossary.
var Topics = []Topic{
	{"Jobs and costs", []Entry{
		{Term: "r_j, p_j, w_j", Meaning: "Job j is released at time r_j, and needs p_j units of work. Its weight w_j says how much its delay matters."},
		{Term: "density δ_j", Meaning: "A job's weight for each unit of its work.", Formula: "δ_j = w_j/p_j"},
		{Term: "C_j, C_max", Meaning: "C_j is the time at which job j completes. C_max is the first time from C_j on at which the machine has run out of work, even if more jobs come later."},
		{Term: "flow time", Meaning: "The time from a job's release to its completion.", Formula: "C_j − r_j"},
		{Term: "g", Meaning: "The cost function, which never falls. A job costs its weight times g of its flow time; with g(x) = x, the total is the weighted flow time."},
		{Term: "x_j(t)", Meaning: "The rate at which job j runs at time t. It is 1 if the job has the whole machine, and 0 if it waits."},
		{Term: "integral cost", Meaning: "The real cost of a schedule.", Formula: "Σ w_j·g(C_j − r_j)"},
		{Term: "fractional cost", Meaning: "The cost if each unit of work pays at the time when it is done. It is never above the integral cost.", Formula: "Σ δ_j ∫ g(t − r_j)·x_j(t) dt"},
	}},
	{"Scheduling online", []Entry{
		{Term: "arrival, z, τ", Meaning: "An arrival is the release of one job. That newest job is called z, and τ is the time of its release."},
		{Term: "pending, queue", Meaning: "A job is pending if it is released and not yet complete. The queue lists the pending jobs in the order in which they will complete."},
		{Term: "policy", Meaning: "The rule that chooses which job runs. HDF runs the job of highest density, FIFO the oldest, and LIFO the newest."},
		{Term: "plan", Meaning: "The schedule that the policy will follow if no more jobs arrive. An arrival changes it only from τ on."},
		{Term: "T_j", Meaning: "The time at which the plan starts or resumes job j."},
		{Term: "busy period", Meaning: "A stretch of time in which some job is always pending."},
		{Term: "successor", Meaning: "The job that is first in the queue when a given job completes. The last job of a busy period has none."},
	}},
	{"The linear program and its dual", []Entry{
		{Term: "primal", Meaning: "The linear program that chooses the rates x_j(t) so as to make the fractional cost least. On a chart, it is the fractional cost of the plan."},
		{Term: "λ_j", Meaning: "The dual variable of job j. Think of it as what the job pays for each unit of its work."},
		{Term: "line, curve γ_j", Meaning: "What is left of λ_j after the cost of running at time t. It starts at r_j, and is a straight line if g(x) = x.", Formula: "γ_j(t) = λ_j − δ_j·g(t − r_j)"},
		{Term: "envelope γ(t)", Meaning: "The highest curve at time t, or 0 if all are below 0. It is the dual variable of the machine: the price of its time."},
		{Term: "dual", Meaning: "What the jobs pay, less the area under the envelope.", Formula: "Σ λ_j·p_j − ∫ γ(t) dt"},
		{Term: "weak duality", Meaning: "No schedule has a fractional cost below the dual. So a schedule whose fractional cost equals the dual is optimal for that cost."},
		{Term: "slack", Meaning: "The room to spare in job j's dual constraint. If the primal equals the dual, a job runs only where it has none.", Formula: "γ(t) − γ_j(t) ≥ 0"},
		{Term: "method", Meaning: "A policy, together with a procedure that sets each λ after an arrival."},
	}},
	{"Proving that a schedule is optimal", []Entry{
		{Term: "P1", Meaning: "From τ on, the job that runs has the highest curve, and that curve is not below 0."},
		{Term: "P2", Meaning: "The same holds in the past: at each time before τ, the job that ran has the highest curve, and it is not below 0."},
		{Term: "P3", Meaning: "No job's curve is above 0 once that job's busy period has ended. Together, P1–P3 make the dual equal to the fractional cost."},
		{Term: "gap", Meaning: "The fractional cost less the dual. The check of this name asks that it is 0."},
		{Term: "set S_j", Meaning: "Pending job j, with each completed job whose chain of successors reaches j before any other pending job. Their λ all move together."},
		{Term: "rise Δ_j", Meaning: "The amount by which an arrival changes λ_j, for a pending job j. The rest of S_j is lifted by the same amount."},
		{Term: "critical set", Meaning: "A set in which some job had work done before τ."},
	}},
	{"Extra speed", []Entry{
		{Term: "ε", Meaning: "The algorithm's advantage in speed. Its cost is compared with that of the best schedule on a machine 1+ε times slower."},
		{Term: "augmented dual", Meaning: "The dual for that slower machine. No schedule on that machine costs less.", Formula: "Σ λ_j·p_j − ∫ γ(t) dt/(1+ε)"},
		{Term: "ratio β", Meaning: "The factor that a theorem proves: the integral cost is at most β times the best cost on the slower machine.", Formula: "β = (1+ε)/ε, or 4(1+ε)²/ε² for the method job-costs"},
		{Term: "bound", Meaning: "β times the augmented dual. The check of this name asks that the integral cost is not above it."},
		{Term: "speed advantage s", Meaning: "How many times slower the optimum's machine is than ours.", Formula: "s = 1+ε"},
		{Term: "scalable", Meaning: "A policy is scalable if, at every speed advantage above 1, it has a ratio that holds for every list of jobs."},
		{Term: "speed needed", Meaning: "A dual proves a ratio exactly at the speed advantages above this number. It is about one λ on one list of jobs: a better λ may need less, and a search that finds no worse jobs is no proof.", Formula: "∫ γ(t) dt / Σ λ_j·p_j"},
		{Term: "cost covered", Meaning: "The part of the integral cost that λ pays for. A ratio for all jobs needs both a small speed needed and a fixed part covered.", Formula: "Σ λ_j·p_j / the integral cost"},
		{Term: "best dual", Meaning: "The greatest value that any λ gives the dual. For a linear cost, it is the fractional cost of HDF on the slower machine."},
		{Term: "true ratio", Meaning: "The integral cost of these jobs, divided by their best cost on the slower machine. No dual can prove less."},
	}},
	{"Dual fitting: proving the ratio alone", []Entry{
		{Term: "block", Meaning: "A box of height λ_j that stands on each of job j's runs. It rises and falls with the job's curve. The dual is the blocks' area, less the area under the envelope.", Formula: "the blocks' area = Σ λ_j·p_j"},
		{Term: "Q1", Meaning: "From τ on, no curve sticks out above the blocks, and no job's curve sinks below 0 in a block of its own."},
		{Term: "Q2", Meaning: "The same holds in the past, at each time before τ."},
		{Term: "Q3", Meaning: "No curve goes on past the blocks: none is above 0 once its job's busy period has ended. Q1–Q3 ask less than P1–P3: they prove the ratio β, but not that the schedule is optimal."},
		{Term: "floor", Meaning: "The least λ_j for which job j's curve is not below 0 when the job completes.", Formula: "δ_j·g(C_j − r_j)"},
		{Term: "cap", Meaning: "The greatest λ_j for which job j's curve is not above 0 once its busy period has ended.", Formula: "δ_j·g(C_max − r_j)"},
		{Term: "A", Meaning: "The jobs whose λ Procedure 5 is lowering together, to bring a curve down inside a block. Their own blocks fall too, and may drag other curves down."},
		{Term: "repair", Meaning: "A step after Procedures 5 and 2 that moves λ until Q1–Q3 hold. It is not in the paper."},
	}},
	{"Several resources (the method packing)", []Entry{
		{Term: "demand b_ij", Meaning: "The share of resource i that job j uses when it runs at rate 1."},
		{Term: "b_j, B_j, α", Meaning: "b_j and B_j are job j's least and greatest demands, so alone it can run at rate 1/B_j. α is the greatest B_j/b_j of any job."},
		{Term: "λ′, δ′, μ′", Meaning: "λ′ and δ′ are a job's λ and δ, each divided by its b_j. μ′ is the curve that they make.", Formula: "μ′_j(t) = λ′_j − δ′_j·g(t − r_j)"},
		{Term: "capacity", Meaning: "The check that the rates ask no more of the machine, or of any resource, than it has."},
	}},
	{"A cost for each job (the method job-costs)", []Entry{
		{Term: "G(t), G_j(t)", Meaning: "G(t) is how fast the total cost grows, when each job has a cost function g_j of its own. G_j(t) counts only job j and the jobs released before it.", Formula: "G(t) = Σ w_j·g_j′(t − r_j), over the pending jobs"},
		{Term: "k", Meaning: "The whole number ⌈2/ε⌉. The greater it is, the more of the machine goes to the newest jobs."},
		{Term: "share ν_j(t)", Meaning: "The rate at which job j runs. With i the pending job that was released just before j:", Formula: "ν_j = (G_j^k − G_i^k)/G^k"},
		{Term: "growth u_j", Meaning: "How fast the cost of job j grows while it is pending.", Formula: "u_j = w_j·g_j′(t − r_j)"},
		{Term: "charge c_j, a_j", Meaning: "The part of the growth G that is given to job j. Its lower part a_j is the area under (y/G)^k over the job's own growth, and λ_j·p_j is the integral of a_j over time.", Formula: "c_j = (k+1)·a_j = ν_j·G_j + u_j·(the older jobs' total rate)"},
		{Term: "G/k", Meaning: "A ceiling for the curves. It takes the place of the envelope in the augmented dual."},
		{Term: "identity", Meaning: "The check that what the jobs pay is a fixed part of the cost.", Formula: "(k+1)·Σ λ_j·p_j = the integral cost"},
		{Term: "price", Meaning: "The check that no curve is above G(t)/k at any time."},
	}},
	{"Beyond the paper (the method marginal)", []Entry{
		{Term: "marginal dual", Meaning: "Each job is charged what its arrival adds to the integral cost of the plan, and no other λ moves. Any policy can be given this dual.", Formula: "λ_z = (cost with z − cost without z)/p_z"},
		{Term: "N(t)", Meaning: "The number of pending jobs at time t. If every weight is 1 and g(x) = x, the area under it is the integral cost."},
		{Term: "SRPT", Meaning: "Shortest remaining processing time: the policy that runs the job with the least work left."},
		{Term: "SJF", Meaning: "Shortest job first: the policy that starts the smallest pending job, and never interrupts it."},
		{Term: "PS", Meaning: "Processor sharing: the policy that divides the machine equally among the pending jobs."},
		{Term: "round robin", Meaning: "The policy that gives the pending jobs turns of a fixed length, called the quantum."},
		{Term: "SETF", Meaning: "Shortest elapsed time first: the policy that shares the machine among the jobs that have had the least work so far."},
	}},
	{"Marks on the screen", []Entry{
		{Term: "✓, ✗", Meaning: "A check holds, or it fails at the end of an arrival."},
		{Term: "open", Meaning: "A check does not hold yet, in the middle of an arrival. The later steps should mend it."},
		{Term: "▲", Meaning: "Under the time axis, it marks the times at which a check is open or fails."},
		{Term: "◆", Meaning: "The point of the plot that the text is about."},
		{Term: "a hollow dot", Meaning: "In the chart of the totals, it marks an arrival at which the dual differs from the primal by too little for the chart to show."},
		{Term: "?", Meaning: "Beside a check, it means that rounding or sampling leaves it undecided. In place of a number, it means that no step has set that number yet."},
		{Term: "~", Meaning: "The check has tried only sample times, because the cost is a formula."},
		{Term: "*", Meaning: "You have changed this λ by hand."},
	}},
}
