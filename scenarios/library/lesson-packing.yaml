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
      In this lesson the machine has several resources, such as processors and
      memory. Each has the capacity 1. Job $j$ has a demand $b_{ij} > 0$ for each
      resource $i$: at the rate $x_j(t)$, it uses $b_{ij}·x_j(t)$ of that resource.
      Jobs may run together, at any rates for which every resource has

      $$ Σ_j b_{ij}·x_j(t) ≤ 1 $$

      This is the packing problem. The cost is linear again: $w_j·(C_j − r_j)$.

      We will show that a form of HDF still does well, if we compare it with a
      slower machine. How much slower depends on how uneven a job's demands are.
      The result is Theorem 5.

  - text: |
      Here there are two resources. We write $b_j$ for job $j$'s least demand, and
      $B_j$ for its greatest. Our policy runs one job at a time, as fast as it can.
      That is the rate $1/B_j$, at which one resource is full.
    question: "For how long must job 1 run?"
    answer: p(1) * B(1)
    working: |
      Its greatest demand is $B_1$ = {{B(1)}}, so its rate is {{1 / B(1)}}. Its work
      takes the time $p_1·B_1$ = {{p(1)}} × {{B(1)}} = {{p(1) * B(1)}}.

  - arrival: 1
    view: program
    light: {row: dual-constraint}
    text: |
      The primal has one constraint for each resource, so the dual has one price
      $γ_i(t)$ for each resource $i$. (In this lesson, $γ_i$ is not a job's line.)
      A job pays for each resource in proportion to its demand.

      This is hard to draw, because every job combines the prices in its own way.
      We will reduce the prices to one: their total, $γ(t) = Σ_i γ_i(t)$.

  - view: text
    text: |
      Every demand of job $j$ is at least $b_j$, so $Σ_i b_{ij}·γ_i(t) ≥ b_j·γ(t)$.
      The dual constraint is therefore met if this stricter one is met:

      $$ λ_j − b_j·γ(t) ≤ δ_j·(t − r_j) $$

      Divide by $b_j$, and write $λ′_j = λ_j/b_j$ and $δ′_j = δ_j/b_j$. We get

      $$ γ(t) ≥ λ′_j − δ′_j·(t − r_j) $$

      This is the constraint of a single machine. The right side is job $j$'s
      line, which we call $μ′_j(t)$. It starts at the height $λ′_j$ and falls with
      the slope $δ′_j$. As before, we let $γ(t)$ be the envelope of the lines.

  - arrival: 0
    text: |
      As in lesson 2, the job with the steepest line must run first. So our policy
      runs the pending job with the highest $δ′_j = δ_j/b_j$.
    question: "At time {{r(3)}}, all three jobs are pending. Which one runs?"
    choices: ["job 1", "job 2", "job 3"]
    right: 2
    working: |
      Divide each density by the job's least demand. The slopes are
      {{density(1) / b(1)}}, {{density(2) / b(2)}} and {{density(3) / b(3)}}.
      Job 3 is the densest, but job 2 has the steepest line.

  - arrival: 3
    text: |
      The strip shows the real schedule, with its rates and the use of each resource. Job
      $j$ runs for the time $p_j·B_j$. Procedures 1 and 2 set the heights $λ′_j$ on these
      runs, exactly as on a single machine. So P1–P3 hold for the lines $μ′_j$: the
      running job has the highest line, and the envelope ends at 0.

  - light: {jobs: [2], time: 3}
    text: |
      Now we return to the real dual. Each job gets $λ_j = b_j·λ′_j$. At each time,
      a resource that is full gets the whole price $γ(t)$, and the others get 0.
      These prices add up to the envelope, so every dual constraint is met.
    question: "Line 2 starts at {{height(2)}}. Job 2's demands are {{B(2)}} and {{b(2)}}. What is $λ_2$?"
    answer: b(2) * height(2)
    working: |
      Its least demand is $b_2$ = {{b(2)}}, so $λ_2$ = {{b(2)}} × {{height(2)}} = {{lambda(2)}}.

  - light: {jobs: [1]}
    text: |
      The reduction loses something. The dual earns $λ_j·p_j = λ′_j·p_j·b_j$ for job
      $j$, as if it ran for the time $p_j·b_j$. But the dual pays $γ(t)$ during the
      whole run, $p_j·B_j$. For job 1 these times are {{p(1) * b(1)}} and {{p(1) * B(1)}}.
      The worst such ratio is

      $$ α = max_j B_j/b_j = {{alpha}} $$

  - view: text
    text: |
      To make up for this loss, we compare with a machine $α$ times slower. Its
      capacities are $1/α$, so its dual has the value $Σ λ_j·p_j − ∫γ/α$.

      While job $j$ runs, its line is the envelope, so
      $δ_j·(t − r_j) = λ_j − b_j·γ(t)$. Multiply by the rate $1/B_j$, and integrate
      over the job's runs, whose length is $p_j·B_j$:

      $$ "fractional cost of" j = λ_j·p_j − (b_j/B_j)·∫_{"runs"} γ $$

      Since $b_j/B_j ≥ 1/α$, the sum over all jobs gives

      $$ "fractional cost" ≤ Σ λ_j·p_j − ∫γ/α $$

      By weak duality, no schedule of the slower machine has a lower fractional
      cost than ours.

  - text: |
      Our schedule has the fractional cost {{fractional}}. The parts of the dual are

      $$ Σ λ_j·p_j = {{payment}},   ∫γ = {{area}},   α = {{alpha}} $$
    question: "What is the value of the dual for the machine $α$ times slower?"
    answer: payment - area / alpha
    working: |
      It is {{payment}} − {{area}}/{{alpha}} = {{dual}}. This is above our cost, {{fractional}}.
      Weak duality allows that, because this dual is a lower bound only for the
      slower machine.

  - view: theorem
    light: {link: 1}
    text: |
      For the integral cost we use the three links of lesson 5, against a machine
      $α·(1+ε)$ times slower. Link 1 is as before. A job's line is not below
      0 at its completion, so $λ′_j ≥ δ′_j·(C_j − r_j)$. Multiply by $b_j·p_j$:

      $$ λ_j·p_j ≥ w_j·(C_j − r_j) $$

  - view: theorem
    light: {link: 2}
    text: |
      Job $j$ runs for the time $p_j·B_j$, and meanwhile $γ(t) ≤ λ′_j = λ_j/b_j$. So

      $$ ∫γ ≤ Σ (B_j/b_j)·λ_j·p_j ≤ α·Σ λ_j·p_j $$

      The slower machine's dual divides $∫γ$ by $α·(1+ε)$, so $α$ cancels, and the
      dual keeps at least $ε/(1+ε)$ of $Σ λ_j·p_j$. Link 3 is weak duality.
      The last value is blank, because we have not computed the optimum for packing.

  - view: text
    text: |
      Recap. Dividing by a job's least demand turns packing into a problem with one
      line for each job. This loses at most the factor $α = max_j B_j/b_j$.

      Theorem 5. Let the cost be linear and all demands be above 0. Run the
      pending job with the highest $δ_j/b_j$, at the rate $1/B_j$. Then the
      fractional cost is at most that of any schedule on a machine $α$ times
      slower. Also, for every $ε > 0$,

      $$ "integral cost" ≤ β·"slower optimum",   β = (1+ε)/ε $$

      where the slower optimum is that of a machine $α·(1+ε)$ times slower.

      With a single resource, $α = 1$, and the bounds are those of Theorem 1.
