version: 1
title: "1. The problem, its linear program, and the dual"
jobs:
  - {id: 1, release: 0, size: 3, weight: 3}
  - {id: 2, release: 1, size: 1, weight: 3}
  - {id: 3, release: 2, size: 2, weight: 4}
notes:
  - arrival: 0
    text: "Job j needs p units of work, and cannot start before its release r. A wait of x costs it w·g(x), and for now g(x) = x. We call the sum above the integral cost, and will prove that a simple policy keeps it small."
  - arrival: 1
    text: "We learn of a job only at its release, τ: the problem is online. Each job has a density δ = w/p, its weight for each unit of work. The policy HDF always runs the highest density first."
  - arrival: 1
    step: reorder
    view: costs
    text: "The integral cost, 9, is the area under the weight of the unfinished jobs. If a job's weight instead drains as it is worked on, we get the shaded area, 4.5. That is the fractional cost."
  - arrival: 1
    step: anchor
    view: program
    text: "The fractional cost is linear: a unit of work done at t costs δ·g(t − r). So with x_j(t) for the share of the machine that j gets at t, the best schedule solves the linear program on the left."
  - arrival: 1
    step: end
    view: program
    text: "The dual, on the right, has a price for each constraint: λ_j for job j's work, γ(t) for the machine at t. By weak duality, any prices that meet its constraints give a value that no schedule's fractional cost is below."
  - arrival: 2
    text: "Read job j's dual constraint as γ(t) ≥ λ_j − δ_j·(t − r_j). The right side is a line, γ_j. The dual wants γ small, so γ is the highest line, or 0: the shaded envelope. Only the heights λ are left to choose."
  - arrival: 2
    step: anchor
    view: program
    text: "Primal and dual are equal exactly under complementary slackness: a job runs only where its dual constraint has no slack, and the machine is free, γ = 0, where it is idle. Job 2 is to run now, and has no λ yet."
  - arrival: 2
    step: meet
    view: program
    text: "Now job 2 runs, x = 1, with slack 0, and job 1 waits with slack to spare. So the running job's line must be the envelope. The checks call this P1 for the time from τ on, and P2 for the time before τ."
  - arrival: 2
    step: end
    text: "In the picture, P1 and P2 say that each shaded band stands on its own job's run. The other half of slackness is P3: every line is down to 0 when the work ends, so that γ = 0 while the machine idles."
  - arrival: 3
    text: "A new job changes the plan, so the old λ no longer fit. The paper's procedures rewrite them at each arrival. The schedule never looks at a λ: they are only its proof."
  - arrival: 3
    step: meet
    text: "Line 1 has risen, since job 1 now ends later. ▼ marks where it has passed line 2 while job 2 was running. There job 2's constraint has slack, so P2 is open, and the dual is short of the cost."
  - arrival: 3
    step: end
    view: theorem
    text: "Line 2 is lifted, and P1–P3 hold. So the dual equals the fractional cost, 16, and no schedule does better. The chain above carries that over to the integral cost; lesson 5 explains it. enter opens lesson 2."
