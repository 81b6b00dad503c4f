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
      This lesson is optional. It needs lesson 5 first.

      So far a job's cost has counted from its release. Now it counts
      from time 0, on a clock that all jobs share. Job $j$ costs

      $$ w_j·g(C_j)   "in place of"   w_j·g(C_j − r_j) $$

      A job still cannot run before its release. In the programs only the cost changes:
      a unit of job $j$'s work at time $t$ costs $δ_j·g(t)$. So the job's line becomes the curve

      $$ γ_j(t) = λ_j − δ_j·g(t) $$

      Here $λ_j$ is the height at time 0, although the curve counts, and is drawn, only from the job's release.

      We will show that HDF meets P1–P3 for any densities, and for any $g$ that starts at 0 and never falls.
      The pictures use $g(t) = t^2$, but no step of the proof uses its shape.

  - arrival: 2
    text: |
      All curves use the same $g(t)$. So the difference between two of them is

      $$ γ_2(t) − γ_1(t) = λ_2 − λ_1 − (δ_2 − δ_1)·g(t) $$

      Job 2 is the denser, and $g$ never falls, so this difference never grows.
      Whatever $g$ is, the denser job's curve is the higher one before they meet,
      and the lower one after. So we run the densest job first: HDF.

  - arrival: 3
    step: meet
    light: {jobs: [3, 1], time: C(3)}
    text: |
      Job 3 arrives and delays job 1. Procedure 3 sets every $λ$ afresh, from the
      last completion back to the first. A job's successor is the first job in the queue when it completes.

      Job 1 has no successor, so its curve must reach 0 at its completion, time {{C(1)}}.
      Every other curve must meet its successor's when its job completes. Here curve 3 meets curve 1 at time {{C(3)}}.
      Curve 2 is still to be set.

  - light: {jobs: [2, 1]}
    text: |
      Curve 1 has risen by {{rise(1)}}. Job 2 completed at time {{C(2)}}, before job 3 arrived, and
      Procedure 3 has not yet come to it.
    question: "Suppose that we left $λ_2$ as it is. Which property would fail?"
    choices: ["P1, about the plan from now on", "P2, about the past", "P3, about the end of the busy period"]
    right: 2
    working: |
      Job 2 ran from {{r(2)}} to {{C(2)}}, and curve 1 is now above its curve there. So curve 2 must rise by
      {{rise(1)}} too. Procedure 3 needs no sets for this: it treats a completed job like any other.

  - step: end
    light: {jobs: [2, 1], time: C(2)}
    text: |
      Now curve 2 has risen too. Why does this give P1–P3? Under HDF, a job $j$ is at least as dense as its
      successor $i$. Their curves meet at $C_j$, so

      $$ γ_j(t) − γ_i(t) = (δ_j − δ_i)·(g(C_j) − g(t)) $$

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
      the busy period ends, all its jobs have completed, so their curves are at or below 0: P3 holds.

  - view: text
    text: |
      Recap. Procedure 3 makes each curve meet its successor's, and under HDF that gives
      P1–P3. The proofs of lessons 4 and 5 then apply, with $g(t)$ in place of $g(t − r_j)$. No link is new.

      Theorem 3. Let job $j$ cost $w_j·g(C_j)$, for any $g$ that starts at 0 and never falls and
      any densities. Then HDF has the least possible fractional cost. For the integral cost,
      it is $(1+ε)$-speed $β$-competitive for any $ε > 0$, with $β = (1+ε)/ε$.
    question: "Why does this proof not work for flow time, with any $g$?"
    choices: ["Two curves could cross many times.", "Weak duality would no longer hold.", "HDF would need to know the future jobs."]
    right: 1
    working: |
      With flow time, each job has its own $g(t − r_j)$. The denser job's curve may
      then fall faster at one time, and more slowly at another.
