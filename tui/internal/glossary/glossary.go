// Package glossary defines each term and symbol once, for the app and for the manual.
package glossary

// Topic is a group of entries. An entry uses only the terms that stand before it.
type Topic struct {
	Name    string
	Entries []Entry
}

// Entry is a term or a symbol, and what it means.
type Entry struct{ Term, Meaning string }

// Topics is the glossary.
var Topics = []Topic{
	{"Jobs and costs", []Entry{
		{"r_j, p_j, w_j", "Job j is released at time r_j, and needs p_j units of work. Its weight w_j says how much its delay matters."},
		{"density δ_j", "A job's weight for each unit of its work: δ_j = w_j/p_j."},
		{"C_j, C_max", "C_j is the time at which job j completes. C_max is the time at which the last job completes."},
		{"flow time", "The time from a job's release to its completion, C_j − r_j."},
		{"g", "The cost function, which never falls: job j costs w_j·g(C_j − r_j). With g(x) = x, the total is the weighted flow time."},
		{"x_j(t)", "The rate at which job j runs at time t. It is 1 if the job has the whole machine, and 0 if it waits."},
		{"integral cost", "The real cost of a schedule, Σ w_j·g(C_j − r_j)."},
		{"fractional cost", "The cost if each unit of work pays at the time when it is done: Σ δ_j ∫ g(t − r_j)·x_j(t) dt. It is never above the integral cost."},
	}},
	{"Scheduling online", []Entry{
		{"arrival, z, τ", "An arrival is the release of one job. That newest job is called z, and τ is the time of its release."},
		{"pending, queue", "A job is pending if it is released and not yet complete. The queue lists the pending jobs in the order in which they will complete."},
		{"policy", "The rule that chooses which job runs. HDF runs the job of highest density, FIFO the oldest, and LIFO the newest."},
		{"plan", "The schedule that the policy will follow if no more jobs arrive. An arrival changes it only from τ on."},
		{"busy period", "A stretch of time in which some job is always pending."},
		{"successor", "The job that is first in the queue when a given job completes. The last job of a busy period has none."},
	}},
	{"The linear program and its dual", []Entry{
		{"primal", "The linear program that chooses the rates x_j(t) so as to make the fractional cost least. On a chart, it is the fractional cost of the plan."},
		{"λ_j", "The dual variable of job j. Think of it as what the job pays for each unit of its work."},
		{"line, curve γ_j", "γ_j(t) = λ_j − δ_j·g(t − r_j), from r_j on: what is left of λ_j after the cost of running at time t. It is a straight line if g(x) = x."},
		{"envelope γ(t)", "The highest curve at time t, or 0 if all are below 0. It is the dual variable of the machine: the price of its time."},
		{"dual", "The value Σ λ_j·p_j − ∫ γ(t) dt: what the jobs pay, less the area under the envelope."},
		{"weak duality", "No schedule has a fractional cost below the dual. So a schedule whose fractional cost equals the dual is optimal for that cost."},
		{"slack", "The amount by which an inequality holds. Job j's dual constraint has the slack γ(t) − γ_j(t), and if the primal equals the dual, a job runs only where that is 0."},
		{"method", "A policy, together with a procedure that sets each λ after an arrival."},
	}},
	{"Proving that a schedule is optimal", []Entry{
		{"P1", "From τ on, the job that runs has the highest curve, and that curve is not below 0."},
		{"P2", "The same holds in the past: at each time before τ, the job that ran has the highest curve, and it is not below 0."},
		{"P3", "No curve is above 0 once all the work is done. Together, P1–P3 make the dual equal to the fractional cost."},
		{"gap", "The fractional cost less the dual. The check of this name asks that it is 0."},
		{"set S_j", "Pending job j, with each completed job whose chain of successors reaches j before any other pending job. Their λ all move together."},
		{"rise Δ_j", "The amount by which an arrival changes λ_j, for a pending job j. The rest of S_j is lifted by the same amount."},
		{"critical set", "A set in which some job had work done before τ."},
	}},
	{"Extra speed", []Entry{
		{"ε", "The algorithm's advantage in speed. Its cost is compared with that of the best schedule on a machine 1+ε times slower."},
		{"augmented dual", "The dual for that slower machine, Σ λ_j·p_j − ∫ γ(t) dt/(1+ε). No schedule on that machine costs less."},
		{"ratio β", "The factor that a theorem proves: the integral cost is at most β times the best cost on the slower machine. For most methods, β = (1+ε)/ε."},
		{"bound", "β times the augmented dual. The check of this name asks that the integral cost is not above it."},
	}},
	{"Dual fitting: proving the ratio alone", []Entry{
		{"level", "The height λ_j, drawn as a flat line over the times at which job j runs."},
		{"Q1", "From τ on, no curve is above the level of the job that runs, and that job's own curve is not below 0."},
		{"Q2", "The same holds in the past, at each time before τ."},
		{"Q3", "No curve is above 0 once all the work is done. Q1–Q3 ask less than P1–P3: they prove the ratio β, but not that the schedule is optimal."},
		{"A", "The jobs whose λ Procedure 5 is lowering together, to bring a curve down to a level."},
		{"repair", "A step after Procedures 5 and 2 that moves λ until Q1–Q3 hold. It is not in the paper."},
	}},
	{"Several resources (the method packing)", []Entry{
		{"demand b_ij", "The share of resource i that job j uses when it runs at rate 1."},
		{"b_j, B_j, α", "b_j and B_j are job j's least and greatest demands, so alone it can run at rate 1/B_j. α is the greatest B_j/b_j of any job."},
		{"λ′, δ′, μ′", "A job's λ and δ, each divided by its b_j. Its curve is μ′_j(t) = λ′_j − δ′_j·g(t − r_j)."},
		{"capacity", "The check that the rates ask no more of the machine, or of any resource, than it has."},
	}},
	{"A cost for each job (the method job-costs)", []Entry{
		{"G(t), G_j(t)", "Each job has a cost function g_j of its own. G(t) is how fast the total cost grows, Σ w_j·g_j′(t − r_j) over the pending jobs, and G_j(t) counts only j and the jobs released before it."},
		{"k", "The whole number ⌈2/ε⌉. The greater it is, the more of the machine goes to the newest jobs."},
		{"share ν_j(t)", "The rate at which job j runs. The pending jobs up to j together get (G_j/G)^k of the machine."},
		{"G/k", "A ceiling for the curves. It takes the place of the envelope in the augmented dual."},
		{"identity", "The check that (k+1)·Σ λ_j·p_j equals the integral cost."},
		{"price", "The check that no curve is above G(t)/k at any time."},
	}},
	{"Marks on the screen", []Entry{
		{"✓, ✗", "A check holds, or it fails at the end of an arrival."},
		{"open", "A check does not hold yet, in the middle of an arrival. The later steps should mend it."},
		{"▲", "Under the time axis, it marks the times at which a check is open or fails."},
		{"◆", "The point of the plot that the text is about."},
		{"?", "Beside a check, it means that rounding or sampling leaves it undecided. In place of a number, it means that no step has set that number yet."},
		{"~", "The check has tried only sample times, because the cost is a formula."},
		{"*", "You have changed this λ by hand."},
	}},
}
