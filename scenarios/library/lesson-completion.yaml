version: 2
title: "7. A cost on the clock: completion time"
method: completion
cost: pow:2
jobs:
  - {id: 1, release: 0, size: 4, weight: 4}
  - {id: 2, release: 1, size: 1, weight: 4}
  - {id: 3, release: 3, size: 2, weight: 4}
pages:
  - view: text
    text: |
      So far a job's cost has counted from its release. In this lesson it counts
      from time 0, on a clock that all jobs share. Job $j$ costs

      $$ w_j·g(C_j)   "in place of"   w_j·g(C_j − r_j) $$

      A job still cannot run before its release.

      Lesson 6 needed equal densities, and a convex or concave $g$. This lesson
      shows that, with a shared clock, HDF works for any densities and for any $g$
      that never falls. The result is Theorem 3.

  - text: |
      Here are three jobs with different densities. We take $g(t) = t^2$ as the
      example, but no step of the proof will use its shape.

  - arrival: 1
    view: program
    light: {row: dual-constraint}
    text: |
      Only the cost changes in the programs: a unit of job $j$'s work at time $t$
      costs $δ_j·g(t)$. So the dual constraint asks that $γ(t)$ is at least

      $$ γ_j(t) = λ_j − δ_j·g(t) $$

      This is job $j$'s curve. Note that $λ_j$ is its height at time 0, although
      the curve counts, and is drawn, only from the job's release.

  - arrival: 2
    text: |
      All curves now use the same $g(t)$. So the difference between two of them is

      $$ γ_2(t) − γ_1(t) = λ_2 − λ_1 − (δ_2 − δ_1)·g(t) $$

      Job 2 is the denser, and $g$ never falls, so this difference never grows.
      Whatever $g$ is, the denser job's curve is the higher one before they meet,
      and the lower one after. So we run the densest job first: HDF.

  - arrival: 3
    step: anchor
    light: {jobs: [1]}
    text: |
      Job 3 arrives and delays job 1. Procedure 3 sets every $λ$ afresh, from the
      last completion back to the first. A job with no successor gets the curve
      that reaches 0 at its completion. Here that is job 1:

      $$ λ_1 = δ_1·g(C_1) = {{density(1)}} × {{C(1)}}^2 = {{lambda(1)}} $$

  - step: meet
    light: {jobs: [3, 1], time: C(3)}
    text: |
      Every other job $j$ has a successor $s$, the first job in the queue when $j$
      completes. Procedure 3 makes their curves meet at that time:

      $$ λ_j = γ_s(C_j) + δ_j·g(C_j) $$
    question: "Here $δ_3$ = {{density(3)}}, $C_3$ = {{C(3)}}, $s = 1$ and $γ_1(t) = {{lambda(1)}} − t^2$. What is $λ_3$?"
    answer: gamma(1, C(3)) + density(3) * g(C(3))
    working: |
      Curve 1 has the height {{lambda(1)}} − {{g(C(3))}} = {{gamma(1, C(3))}} at time {{C(3)}}.
      So $λ_3$ = {{gamma(1, C(3))}} + {{density(3)}} × {{g(C(3))}} = {{lambda(3)}}.

  - show: [failures]
    light: {jobs: [2, 1]}
    text: |
      Job 2 completed at time {{C(2)}}, and its successor is job 1. Curve 1 has
      risen from $λ_1$ = {{before(1)}} to {{lambda(1)}}, so P2 is broken at ▲.
      Procedure 3 needs no sets for this. It treats a completed job like any other.
    question: "$λ_2$ is still {{lambda(2)}}. What must it become?"
    answer: final(2)
    working: |
      The curves met at time {{C(2)}}, and must meet there again. Curve 1 rose by
      {{rise(1)}}, so $λ_2 = {{lambda(2)}} + {{rise(1)}} = {{final(2)}}$.

  - step: end
    light: {jobs: [2, 1], time: C(2)}
    text: |
      Why does this give P1–P3? Under HDF, a job $j$ is at least as dense as its
      successor $s$. Their curves meet at $C_j$, so

      $$ γ_j(t) − γ_s(t) = (δ_j − δ_s)·(g(C_j) − g(t)) $$

      So until a job completes, its curve is at or above its successor's. After
      that, it is at or below. Curves 2 and 1 show this at time {{C(2)}}.

  - light: {jobs: [3, 1], time: 3.5}
    text: |
      Take a time $t$, such as 3.5. Start at the running job and follow the
      successors: here, from job 3 to job 1. This path visits every pending job,
      because a waiting job stays in the queue until it is the first.

      No job on the path has completed, so at $t$ each step leads to a curve that is
      no higher. The last curve is not yet below 0. So the running job's curve
      is at or above 0, and at or above the curve of every pending job.

  - light: {jobs: [2, 1], time: 3.5}
    text: |
      At the same time $t$, start at a completed job, such as job 2, and follow the successors. Each
      step from a completed job leads to a curve that is no lower. We reach a
      pending job, or else a last job whose curve is at or below 0.

      So no completed job's curve is above the running job's: P1 and P2 hold. When
      all jobs have completed, every curve is at or below 0: P3 holds.

  - view: theorem
    text: |
      With P1–P3, the proofs of lessons 4 and 5 apply, with $g(t)$ in place of
      $g(t − r_j)$. The dual equals the fractional cost, and the three links hold.
    question: "Why does this proof not work for flow time, with any $g$?"
    choices: ["HDF would not be online", "weak duality would fail", "two curves could cross many times"]
    right: 3
    working: |
      With flow time, each job has its own $g(t − r_j)$. The denser job's curve may
      then fall faster at one time, and more slowly at another.

  - view: text
    text: |
      Recap. With a shared clock, the denser job's curve never falls more slowly.
      Procedure 3 makes each curve meet its successor's, and under HDF that gives
      P1–P3.

      Theorem 3. Let job $j$ cost $w_j·g(C_j)$, for any $g$ that never falls and
      any densities. Then HDF has the least possible fractional cost. Also, for
      every $ε > 0$,

      $$ "integral cost" ≤ β·"slower optimum",   β = (1+ε)/ε $$

      That is, the policy is $(1+ε)$-speed $β$-competitive.
