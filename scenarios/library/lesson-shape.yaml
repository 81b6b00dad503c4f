version: 2
title: "6. Convex against concave: FIFO or LIFO"
cost: pow:2
jobs:
  - {id: 1, release: 0, size: 5, weight: 5}
  - {id: 2, release: 3, size: 4, weight: 4}
  - {id: 3, release: 6, size: 2, weight: 2}
pages:
  - view: text
    text: |
      This lesson is optional. It needs lesson 5 first.

      So far, twice the flow time has cost twice as much. Now the cost function $g$ may
      bend. It starts at $g(0) = 0$ and never falls, and job $j$ costs $w_j·g(C_j − r_j)$.
      A convex $g$, such as $x^2$, gets steeper as $x$ grows. A concave $g$, such
      as $√x$, gets flatter.

      Let all jobs have the same density $δ$, so that HDF cannot choose between them.
      They differ in age: at time $t$, job $j$ has the age $t − r_j$. Each job's line becomes
      a curve, which still starts at the height $λ_j$:

      $$ γ_j(t) = λ_j − δ·g(t − r_j) $$

      Theorem 2 needs no straight lines. It needs only P1–P3: the running job has the
      highest curve, and the envelope ends at 0. So we look for an order of the jobs that
      allows P1–P3. We will find that the shape of $g$ decides it.

  - arrival: 2
    text: |
      Take $g(x) = x^2$. Job 1 is older than job 2, and their curves differ by

      $$ γ_1(t) − γ_2(t) = λ_1 − λ_2 − δ·D(t) $$
      $$ D(t) = g(t − r_1) − g(t − r_2) $$

      A convex $g$ is steeper at the greater age, so $D$ grows with time, and
      curve 1 falls faster than curve 2. Once it is below, it stays below.

  - light: {jobs: [1, 2], time: C(1)}
    text: |
      So the older job can have the highest curve only before the crossing, and it
      must run first. This policy is FIFO: first in, first out. Procedure 1 makes
      curve 2 reach 0 at $C_2$ = {{C(2)}}, and curve 1 meet it at $C_1$ = {{C(1)}}. Then P1 holds.
    question: "Job 3 will join the end of the queue. Which older curve will rise more?"
    choices: ["curve 1, which falls faster", "curve 2, which is next to the new job", "neither: they will rise equally"]
    right: 3
    working: |
      Job 3 delays nobody, so curves 1 and 2 must still meet at time {{C(1)}}. Curve 2 rises
      to meet curve 3, and curve 1 must rise just as far.

  - arrival: 3
    show: [checks, side]
    text: |
      Under FIFO a new job delays nobody, so the older curves must still meet at
      the same times. Procedures 1 and 2 therefore lift all the older curves of
      the busy period by the same amount, here {{rise(1)}}. The highest curve of
      the past stays the highest, which is P2.

      A curve that has been passed stays below, and the last curve reaches 0 when the
      busy period ends. So all its curves end at or below 0, which is P3.

  - arrival: 0
    cost: sqrt
    method: lifo-concave
    text: |
      Now the same jobs have the concave cost $g(x) = √x$, which is drawn above.
    question: "Two jobs are pending. Which must run first, if P1 is to hold?"
    choices: ["the younger job", "the older job, as before", "either, as the densities are equal"]
    right: 1
    working: |
      A concave $g$ is steeper at the smaller age. So the younger job's curve falls
      faster, and it can be the highest only before the crossing.

  - arrival: 2
    cost: sqrt
    method: lifo-concave
    light: {jobs: [1, 2], time: C(2)}
    text: |
      With a concave $g$, the term $D(t) = g(t − r_1) − g(t − r_2)$ shrinks
      with time. So the younger job's curve is the higher one before the crossing,
      and the younger job must run first. This policy is LIFO: last in, first out.

      Job 2 interrupts job 1 at once. Procedure 1 makes the curves meet at
      $C_2$ = {{C(2)}}, and P1 holds again. A curve that has been passed stays below, so
      P3 holds too. Only P2 needs a new proof.

  - arrival: 3
    cost: sqrt
    method: lifo-concave
    show: [side]
    light: {jobs: [1, 2]}
    text: |
      Job 3 delays both other jobs, so $λ_1$ rises. Curves 1 and 2 meet at $C_2$, so

      $$ λ_2 − λ_1 = −δ·D(C_2) $$

      The delay makes $C_2$ later and $D(C_2)$ smaller. Hence $λ_2$ rises by more than
      $λ_1$: {{rise(2)}} against {{rise(1)}}. The next page turns this into a proof of P2.

  - view: text
    text: |
      P2 held before the arrival. It still holds if, at each past time $t$, the job $j$
      that ran then rises at least as much as any job $i$ released by then.

      First take the pending jobs. The new job delays them all. The last one must
      still reach 0 at its completion, so it rises. The step of the page before
      applies to any two neighbours in the queue. So the younger a pending job is,
      the more it rises.

      Jobs of ended busy periods do not move, so take $i$ and $j$ in the current one.
      A completed job rises with its successor. So follow the successors from $i$, and
      from $j$, to the first job that is still pending. Call these jobs $i′$ and $j′$.

      Under LIFO a successor is an older job, so both $i′$ and $j′$ were pending at $t$.
      Job $j$ was the youngest job pending at $t$, and its successors are all the
      others, from young to old. So $j′$ is the youngest of them that is still
      pending, and it is no older than $i′$. Hence

      $$ "rise of" j = "rise of" j′ ≥ "rise of" i′ = "rise of" i $$

  - view: text
    text: |
      Recap. The job whose curve falls faster must run first. In that order,
      Procedures 1 and 2 give P1–P3. Theorem 2 does the rest, and no link of its proof is new.

      Theorem 4. Let all jobs have the same density. Use FIFO if $g$ is convex,
      and LIFO if $g$ is concave. Then the schedule has the least possible
      fractional cost. For the integral cost, the policy is $(1+ε)$-speed $β$-competitive
      for any $ε > 0$, with $β = (1+ε)/ε$.
    question: "Which step of the proof would fail if the densities differed?"
    choices: ["The dual is never above the optimum.", "A curve that has been passed stays below.", "With P1–P3, the dual equals the fractional cost."]
    right: 2
    working: |
      Take $g(x) = x^2$. A young, dense job's curve falls more slowly than an old job's at
      first, and faster later. So the two curves can cross twice. The other two steps hold for any densities.
