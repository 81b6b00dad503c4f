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
      We return to one machine and flow time. This $g$ is neither convex nor concave:
      it is piecewise linear ("pwl"), with slope 1 until age 1, then 3 until age 3,
      then 0.5. This lesson shows
      that, with equal densities, FIFO has a bound on its integral cost for any $g$
      (Theorem 7). The proof uses three properties weaker than P1–P3 (Theorem 6).

  - arrival: 2
    method: fifo-convex
    show: [failures]
    text: |
      First we try lesson 6's way: FIFO, with curves that meet when job 1 completes.
      It fails at ▲. Job 1 runs, but curve 2 is higher. With this $g$, the older
      job's curve falls faster at some times and more slowly at others.

      No other $λ$ would help. P1–P3 would prove that this schedule has the least
      fractional cost. But it costs {{fractional}}, and if job 2 interrupts job 1 at
      time {{r(2)}} and runs to completion, the fractional cost is only 22.

  - light: {jobs: [1], time: C(1)}
    text: |
      So we stop trying to prove optimality. We fix the policy, and look for any
      $λ$ that makes the three links of lesson 5 hold. This is called dual fitting.

      Link 1 needs that a job's curve is not below 0 while the job runs.
      The curve is lowest at $C_j$, so $λ_j$ has a least value, the job's floor:

      $$ λ_j ≥ δ_j·g(C_j − r_j) $$

  - light: {jobs: [1, 2], time: 3}
    text: |
      Link 2 needs only that $γ(t) ≤ λ_j$ while job $j$ runs. We call the height $λ_j$ the
      job's level. In the picture, it is the top of the block on the job's run. No curve
      may be above the level of the running job.

      This asks less than P1 and P2. At the marked time, curve 2 is above curve 1,
      but it is under job 1's level, {{lambda(1)}}, and that is enough.

  - arrival: 3
    light: {jobs: [1], time: cmax}
    text: |
      Link 2 also needs every curve to be at or below 0 at $C_{max}$, when
      the busy period ends. So $λ_j$ has a greatest value, the job's cap:

      $$ λ_j ≤ δ_j·g(C_{max} − r_j) $$
    question: "Here $δ$ = {{density(1)}}, and $g(x) = 7 + (x − 3)/2$ for $x ≥ 3$. What is job 1's cap?"
    answer: density(1) * g(cmax - r(1))
    working: |
      Job 1 is released at {{r(1)}}, and the busy period ends at {{cmax}}. So its cap is
      $g({{cmax - r(1)}}) = 7 + {{cmax - r(1) - 3}}/2 = {{g(cmax - r(1))}}$.

  - view: text
    text: |
      These needs are the three properties of dual fitting.

      Q1. At every time from $τ$ on, the running job's curve is not below 0, and
      no released job's curve is above the running job's level.

      Q2. The same holds at every time before $τ$.

      Q3. No curve is above 0 once the busy period ends.
    question: "Suppose that some $λ$ meets P1–P3. Does it also meet Q1–Q3?"
    choices: ["yes, always", "only if the cost is linear", "only if the densities are equal"]
    right: 1
    working: |
      Under P1 and P2 the running job's curve is the highest, and not below 0. A
      curve only falls, so it is never above its own level. Then no other curve is
      above that level either. Q3 is the same as P3.

  - view: text
    text: |
      Theorem 6. Take any $g$, and a policy that never idles while a job is pending.
      If some $λ ≥ 0$ meets Q1–Q3, the integral cost is at most $β = (1+ε)/ε$ times the slower optimum.
      The proof is the three links.

      Link 1: each $λ_j$ is at least its floor. Multiply by $p_j$, and add up:

      $$ "integral cost" = Σ w_j·g(C_j − r_j) ≤ Σ λ_j·p_j $$

      Link 2: job $j$ runs for the time $p_j$, and meanwhile $γ(t) ≤ λ_j$. When no job
      runs, $γ(t) = 0$ by Q3. So $∫γ ≤ Σ λ_j·p_j$, and therefore

      $$ Σ λ_j·p_j ≤ β·(Σ λ_j·p_j − ∫γ/(1+ε)) $$

      Link 3: the bracket is the augmented dual. By weak duality, it is at most the slower optimum.

  - arrival: 2
    step: touch
    text: |
      Procedure 4 finds such $λ$ for FIFO. The last job's curve reaches 0 at its
      completion. Then, going back, each curve $j$ is set as high as it can be while
      it stays at or under the curve of the next job $k$, from $C_j$ on. Here the curves
      touch at ◆.

      $$ λ_j = λ_k + δ·"inf" D(t)   "over"  t ≥ C_j $$
      $$ D(t) = g(t − r_j) − g(t − r_k) $$

  - arrival: 4
    step: touch
    light: {jobs: [3, 4]}
    show: [failures]
    text: |
      The touch can leave a curve too low. When job 4 arrives, it gives
      $λ_3$ = {{lambda(3)}}. Curve 3 is then at {{gamma(3, C(3))}} when job 3 completes, at
      time {{C(3)}}. Q1 and Q2 fail at ▲.
    question: "What is the least $λ_3$ for which curve 3 is not below 0 while job 3 runs?"
    answer: density(3) * g(C(3) - r(3))
    working: |
      The curve must rise by {{0 - gamma(3, C(3))}}, to $λ_3$ = {{density(3) * g(C(3) - r(3))}}.
      This is job 3's floor, $δ·g(C_3 − r_3) = g({{C(3) - r(3)}})$.

  - step: floor
    light: {jobs: [3], time: C(3)}
    text: |
      So Procedure 4 has a second rule: if the touch leaves $λ_j$ under its floor,
      raise it to the floor. Curve 3 now reaches 0 exactly at $C_3$ = {{C(3)}}.

      No curve is then below 0 while its job runs. It remains to show that no curve
      is above the running job's level, and that Q3 holds.

  - step: end
    light: {jobs: [1, 2], time: 3}
    text: |
      First take the jobs after the running job. Job $j$ is older than the next job $k$,
      and $g$ never falls, so $D(t) ≥ 0$. The touch thus gives $λ_j ≥ λ_k$, and the floor
      can only raise $λ_j$. The levels step down:

      $$ λ_1 = {{lambda(1)}},   λ_2 = {{lambda(2)}},   λ_3 = {{lambda(3)}},   λ_4 = {{lambda(4)}} $$

      A later curve falls from its own level, so it is never above an earlier level.

  - light: {jobs: [1, 2, 3], time: 6.5}
    text: |
      Now take a job $i$ that has completed. Its curve is at or under the next curve
      (by the touch), or at or below 0 (by the floor). Repeat this from job to job,
      up to the running job $j$:

      $$ γ_i(t) ≤ max(0, γ_{i+1}(t)) ≤ … ≤ max(0, γ_j(t)) ≤ λ_j $$

      So Q1 and Q2 hold. The last curve is 0 at $C_{max}$, so the same steps give Q3.

  - view: theorem
    text: |
      Q1–Q3 hold, so Theorem 6 gives all three links, and the integral cost is
      bounded as before.

      What we have lost is optimality. The dual, $Σ λ_j·p_j − ∫γ$ = {{dual}}, no longer
      equals the fractional cost, {{fractional}}.

  - view: text
    text: |
      Recap. Dual fitting asks only for Q1–Q3: each $λ_j$ lies between its floor and
      its cap, and no curve is above the running job's level. By Theorem 6, that
      is enough to bound the integral cost.

      Procedure 4 meets Q1–Q3. Its levels step down, which keeps later curves low.
      Each completed curve stays under the next one or under 0, which keeps
      earlier curves low.

      Theorem 7. Let all jobs have the same density, and let $g$ be any cost that
      never falls. Then, for every $ε > 0$, FIFO has

      $$ "integral cost" ≤ β·"slower optimum",   β = (1+ε)/ε $$

      That is, the policy is $(1+ε)$-speed $β$-competitive.
