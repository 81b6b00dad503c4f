version: 1
title: "5. What a little extra speed buys: ε"
jobs:
  - {id: 1, release: 0, size: 3, weight: 3}
  - {id: 2, release: 1, size: 1, weight: 3}
  - {id: 3, release: 2, size: 2, weight: 4}
notes:
  - arrival: 0
    text: "HDF is optimal for the fractional cost. But a job is of no use until all of it is done, so the cost that matters is the integral one: Σ w·(C − r). Press n."
  - arrival: 1
    step: end
    view: costs
    text: "Even for one job the integral cost is twice the fractional one, and no online policy stays within a fixed ratio of the best. So we ask for less: to do well against the best schedule of a machine 1+ε times slower."
  - arrival: 2
    view: program
    text: "That machine has only 1/(1+ε) to give at each time. The dual's constraints stay the same, so our λ still serve, but its value is now Σ λ·p − ∫γ/(1+ε). We call that the augmented dual."
  - arrival: 2
    step: meet
    view: theorem
    text: "The first link. As a job completes, its line is the envelope, and so not below 0: λ ≥ δ·(C − r). Times p, that is λ·p ≥ w·(C − r). Summed over the jobs, it covers the integral cost."
  - arrival: 2
    step: end
    view: theorem
    text: "The second. While a job runs, γ is at most its λ, so ∫γ ≤ Σ λ·p. The augmented dual thus keeps at least ε/(1+ε) of Σ λ·p, and β = (1+ε)/ε times it is no less than Σ λ·p."
  - arrival: 3
    step: meet
    view: theorem
    text: "The third is weak duality on the slower machine: the augmented dual is a floor under the fractional cost of all its schedules, and so under their integral cost. It needs only λ ≥ 0; the amber links wait for P2."
  - arrival: 3
    step: end
    view: theorem
    text: "Together: 29 ≤ 3 × 23 ≤ 3 × the slower optimum. Press E and type 0.1 to see the bound loosen, or spoil a λ with J to see which links lose their support. enter opens lesson 6."
