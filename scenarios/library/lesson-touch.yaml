version: 2
title: "9. Dual fitting with Procedure 4"
method: equal-density
cost: "pwl:1,1;3,7;5,8"
jobs:
  - {id: 1, release: 0, size: 4, weight: 4}
  - {id: 2, release: 2, size: 2, weight: 2}
  - {id: 3, release: 4, size: 2, weight: 2}
  - {id: 4, release: 7, size: 1, weight: 1}
pages:
  - text: |
      This cost $g$ bends both ways: its slope is {{g(1)}}, then {{g(2) - g(1)}}, and then {{g(4) - g(3)}}.
      All the jobs have the same density, and the policy is FIFO, which runs the oldest job first.

      We will bound FIFO's integral cost for any $g$ (Theorem 7). The proof uses three properties that are weaker than P1–P3 (Theorem 6).

  - arrival: 2
    method: fifo-convex
    show: [failures]
    text: |
      First we try Procedure 1, which makes the curves meet when job 1 completes.
      It fails at ▲: curve 2 is higher while job 1 runs, and then curve 1 is higher while job 2 runs.

      No other $λ$ would help. P1–P3 would prove that this schedule has the least
      fractional cost. But it costs {{fractional}}, and if job 2 interrupts job 1 at
      time {{r(2)}} and runs to completion, the fractional cost is only {{2 * g(1) + g(2) + g(4) + g(6)}}.

  - light: {jobs: [1], time: C(1)}
    text: |
      So we give up optimality. We fix the policy, and look for any $λ$ that makes the three links of lesson 5 hold.
      This is called dual fitting.

      On each run of job $j$ we stand a block of height $λ_j$. Link 1 needs that curve $j$ does not sink below 0 in its
      own blocks. It is lowest at $C_j$, so $λ_j$ has a least value, the job's floor:

      $$ λ_j ≥ δ_j·g(C_j − r_j) $$

  - light: {jobs: [1, 2], time: 3}
    text: |
      Job $j$ runs for the time $p_j$, so the area of all the blocks is $Σ λ_j·p_j$. Link 2 needs $∫γ ≤ Σ λ_j·p_j$.
      That holds if every curve stays inside the blocks.

      This asks less than P1 and P2. At the marked time, curve 2 is above curve 1 while job 1 runs. But it is inside
      job 1's block, and that is enough.

  - arrival: 3
    light: {jobs: [1], time: cmax}
    text: |
      The blocks end with the busy period, at $C_{max}$. Every curve must be down to 0 by then, so $λ_j$ also has a greatest
      value, the job's cap:

      $$ λ_j ≤ δ_j·g(C_{max} − r_j) $$
    question: "A new job joins this busy period, and runs last. What changes for job 1?"
    choices: ["Its floor rises.", "Its floor and its cap rise.", "Its cap rises."]
    right: 3
    working: |
      The work ends later, so the cap rises. $C_1$ stays the same, and so does the floor.

  - view: text
    text: |
      These needs are the three properties of dual fitting.

      Q1. From $τ$ on, no curve sticks out above the blocks, and no job's curve sinks below 0 in a block of its own.

      Q2. The same holds before $τ$.

      Q3. No curve is above 0 once its job's busy period has ended.
    question: "Suppose that some $λ$ meets P1–P3. Does it also meet Q1–Q3?"
    choices: ["yes, always", "only if the cost is linear", "only if the densities are equal"]
    right: 1
    working: |
      Under P1 and P2 the running job's curve is the highest, and not below 0. A curve never rises, so it is never above
      its own block. Then no other curve is above that block either. Q3 is the same as P3.

  - view: theorem
    text: |
      Theorem 6. Take any $g$ and any $ε > 0$. If a policy never idles while a job is pending, and some $λ ≥ 0$ meets Q1–Q3,
      then lesson 5's chain holds, with $β = (1+ε)/ε$. Above, $ε$ = {{eps}}.

      Link 1: each $λ_j$ is at least its floor, so $λ_j·p_j$ covers the job's cost. Link 2: the curves are inside the blocks,
      so $∫γ ≤ Σ λ_j·p_j$, and the augmented dual is at least $Σ λ_j·p_j/β$. Link 3 is weak duality, as before.

  - arrival: 2
    step: touch
    text: |
      Procedure 4 finds such $λ$ for FIFO. The last job's curve reaches 0 at its completion. Then we go back, job by job.
      Each curve $j$ is set as high as it can be while it stays at or under the next job's curve, from $C_j$ on:

      $$ γ_j(t) ≤ γ_{j+1}(t)   "for all"  t ≥ C_j $$

      Here curve 1 has risen until it touches curve 2, at ◆.

  - arrival: 4
    step: touch
    text: |
      Job 4 arrives, and curve 3 is set to touch curve 4. They touch at ◆, below 0. That gives $λ_3$ = {{lambda(3)}}.
    question: "If we kept this $λ_3$, what would go wrong for job 3?"
    choices: ["Its curve would stick out of job 4's block.", "$λ_3·p_3$ would not cover its cost.", "Its curve would end above 0."]
    right: 2
    working: |
      Curve 3 sinks to {{gamma(3, C(3))}} in its own block. So $λ_3$ is under its floor, {{density(3) * g(C(3) - r(3))}}.

  - step: end
    light: {jobs: [3], time: C(3)}
    text: |
      So Procedure 4 has a second rule: if the touch leaves $λ_j$ under its floor, raise it to the floor. Curve 3 now reaches
      0 just at $C_3$, and no curve sinks.

      Can a curve stick out of an earlier job's block? Job $j$ is older than job $j+1$, so its curve has always fallen at least as far.
      To touch, it must start at least as high: $λ_j ≥ λ_{j+1}$. So the blocks step down, and a later curve
      starts no higher than any earlier block.

  - light: {jobs: [1, 2, 3], time: 6.5}
    text: |
      Can the curve of a completed job $i$ stick out? It is at or under the next curve
      (by the touch), or at or below 0 (by the floor). Repeat this from job to job,
      up to the running job $j$:

      $$ γ_i(t) ≤ max(0, γ_{i+1}(t)) ≤ … ≤ max(0, γ_j(t)) ≤ λ_j $$

      So Q1 and Q2 hold. The last curve is 0 at $C_{max}$, so the same steps give Q3.

  - view: text
    text: |
      Recap. Dual fitting asks only for Q1–Q3: each $λ_j$ lies between its floor and
      its cap, and every curve is inside the blocks. By Theorem 6, that
      is enough to bound the integral cost. It does not prove that the schedule is optimal: here the dual is {{dual}}, and
      the fractional cost is {{fractional}}.

      Procedure 4 meets Q1–Q3. Its blocks step down, which keeps the later curves inside.
      Each completed curve stays under the next one or under 0, which keeps the
      earlier curves inside.

      Theorem 7. Let all jobs have the same density, and let $g$ be any cost that
      never falls. Then, for any $ε > 0$, FIFO has

      $$ "integral cost" ≤ β·"slower optimum",   β = (1+ε)/ε $$
