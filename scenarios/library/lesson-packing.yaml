version: 2
title: "8. Several resources: packing"
method: packing
jobs:
  - {id: 1, release: 0, size: 3, weight: 3, demands: [1, 2]}
  - {id: 2, release: 2, size: 2, weight: 4, demands: [1, 0.5]}
  - {id: 3, release: 3, size: 1, weight: 4, demands: [2, 2]}
pages:
  - view: text
    text: |
      This lesson is optional. It needs lesson 5 first.

      Now the machine has several resources, such as processors and memory. Each has
      the capacity 1. A job has a demand above 0 for each resource, and it uses

      $$ "its demand" × "its rate" $$

      of that resource. Jobs may run together, at any rates for which no resource is used
      beyond its capacity. This is the packing problem. The cost is linear: job $j$ costs $w_j·(C_j − r_j)$.

      We will show that a form of HDF still does well, if we compare it with a
      slower machine. How much slower depends on how uneven a job's demands are.

  - text: |
      The table gives each job's demands for resources 1 and 2, in that order. We write $b_j$ for job $j$'s least demand, and
      $B_j$ for its greatest. Our policy runs one job at a time, as fast as it can.
      That is the rate $1/B_j$, so the job runs for the time $p_j·B_j$.
    question: "Which change would shorten job 1's run?"
    choices: ["halving its demand for resource 2", "halving its demand for resource 1", "doubling the capacity of resource 1"]
    right: 1
    working: |
      Job 1 fills resource 2, and uses only half of resource 1. Only the resource that is full holds it back.

  - view: text
    text: |
      The primal has one constraint for each resource, so the dual has one price for each
      resource, at each time. A job pays for each resource in proportion to its demand.
      The dual constraint has a sum over the resources:

      $$ λ_j − Σ "demand" × "price" ≤ δ_j·(t − r_j) $$

      This is hard to draw, so we reduce the prices to one: their total, $γ(t)$.
      Every demand of job $j$ is at least $b_j$, so the constraint is met if this stricter one is:

      $$ λ_j − b_j·γ(t) ≤ δ_j·(t − r_j) $$

      Divide by $b_j$, and write $λ′_j = λ_j/b_j$ and $δ′_j = δ_j/b_j$. We get

      $$ γ(t) ≥ λ′_j − δ′_j·(t − r_j) $$

      This is the constraint of a single machine. The right side is job $j$'s line, which
      starts at the height $λ′_j$ and falls at the rate $δ′_j$. As before, we let $γ(t)$ be the envelope.

  - arrival: 2
    text: |
      As in lesson 2, our policy runs the pending job with the steepest line.
      Job 2 has the density {{density(2)}}, and its demands are {{B(2)}} and {{b(2)}}. Job 3 will have the density {{density(3)}},
      and both its demands will be {{b(3)}}.
    question: "Which job runs just after job 3 arrives, at time {{r(3)}}?"
    choices: ["job 1", "job 2", "job 3"]
    right: 2
    working: |
      A line falls at $δ_j/b_j$: that is {{density(1) / b(1)}}, {{density(2) / b(2)}} and {{density(3) / b(3)}} for the three jobs.
      Job 3 is the densest, but job 2 has the steepest line.

  - arrival: 3
    text: |
      The strip shows the real schedule, with its rates and the use of each resource.
      Procedures 1 and 2 set the heights $λ′_j$ on these runs, exactly as on a single machine.
      So P1–P3 hold for the lines.

      The real dual gives each job $λ_j = b_j·λ′_j$. At each time, one resource that is full gets
      the whole price $γ(t)$, and the others get 0. These prices add up to the envelope, so every dual constraint is met.

  - text: |
      The reduction loses something. The dual earns $λ_j·p_j = λ′_j·p_j·b_j$ for job
      $j$, as if it ran for the time $p_j·b_j$. But it pays $γ(t)$ during the
      whole run, $p_j·B_j$.
    question: "Look at the strip. For which job is nothing lost?"
    choices: ["job 1", "job 2", "job 3"]
    right: 3
    working: |
      Job 3 uses both resources equally, so $b_3 = B_3$. Each of the others leaves half of a resource unused.

  - view: text
    text: |
      The time $p_j·B_j$ exceeds $p_j·b_j$ by at most the factor $α = max_j B_j/b_j$, which here is {{alpha}}.
      To make up for it, we compare with a machine $α$ times slower. Its
      capacities are $1/α$, so its dual has the value $Σ λ_j·p_j − ∫γ/α$.

      While job $j$ runs, its line is the envelope, so
      $δ_j·(t − r_j) = λ_j − b_j·γ(t)$. Multiply by the rate $1/B_j$, and integrate
      over the job's runs, whose length is $p_j·B_j$:

      $$ "fractional cost of" j = λ_j·p_j − (b_j/B_j)·∫_{"runs"} γ $$

      Since $b_j/B_j ≥ 1/α$, the sum over all jobs gives

      $$ "fractional cost" ≤ Σ λ_j·p_j − ∫γ/α $$

      Here that is {{fractional}} ≤ {{dual}}. By weak duality, no schedule of the slower machine has a lower fractional
      cost than ours.

  - light: {jobs: [1]}
    text: |
      For the integral cost, only link 2 of lesson 5 is new. Job $j$ runs for the time $p_j·B_j$, and
      meanwhile the envelope is at most $λ′_j = λ_j/b_j$. So

      $$ ∫γ ≤ Σ (B_j/b_j)·λ_j·p_j ≤ α·Σ λ_j·p_j $$

      For any $ε > 0$, take a machine $α·(1+ε)$ times slower. Its dual divides $∫γ$ by that
      factor. So $α$ cancels, and the dual keeps at least $ε/(1+ε)$ of $Σ λ_j·p_j$.

  - view: text
    text: |
      The other links are as before. No line is below 0 when its job completes, so
      $λ′_j ≥ δ′_j·(C_j − r_j)$. Multiply by $b_j·p_j$ for link 1. Link 3 is weak duality.

      Theorem 5. Let the cost be linear and all demands be above 0. Run the
      pending job with the highest $δ_j/b_j$, at the rate $1/B_j$. Let $α = max_j B_j/b_j$. Then the
      fractional cost is at most that of any schedule on a machine $α$ times
      slower. For any $ε > 0$, the integral cost is at most $β = (1+ε)/ε$ times
      the optimum of a machine $α·(1+ε)$ times slower.
    question: "Suppose that we doubled every demand of job 1. What would happen to $α$?"
    choices: ["It would double.", "It would fall by half.", "It would not change."]
    right: 3
    working: |
      Both $B_1$ and $b_1$ would double. The job would run for twice as long, but $α$ measures only
      how uneven its demands are. With a single resource, $α = 1$, and the bounds are those of Theorem 1.
