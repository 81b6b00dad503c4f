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
      So far our examples have had a linear cost: twice the flow time has cost twice as much.
      From here on, the cost function $g$ may bend. It starts at $g(0) = 0$ and
      never falls, and job $j$ costs

      $$ w_j·g(C_j − r_j) $$

      A convex $g$, such as $x^2$, gets steeper as $x$ grows. A concave $g$, such
      as $√x$, gets flatter.

      This lesson shows that, when all jobs have the same density, the shape of
      $g$ decides which job should run first. The result is Theorem 4.

  - text: |
      We begin with the convex cost $g(x) = x^2$. All three jobs have the same
      density, $δ$ = {{density(1)}}, so HDF cannot choose between them. They differ
      in age: at time $t$, job $j$ has the age $t − r_j$.

  - arrival: 1
    text: |
      Each job's line becomes a curve. It still starts at the height $λ_j$:

      $$ γ_j(t) = λ_j − δ·g(t − r_j) $$

      The proofs of lessons 4 and 5 never needed straight lines. They needed only
      P1–P3: the running job has the highest curve, and the envelope ends at 0.
      This is Theorem 2. So we look for an order of the jobs that allows P1–P3.

  - arrival: 2
    text: |
      Job 1 is older than job 2. The difference between their curves is

      $$ γ_1(t) − γ_2(t) = λ_1 − λ_2 − δ·D(t) $$
      $$ D(t) = g(t − r_1) − g(t − r_2) $$

      A convex $g$ is steeper at the greater age, so $D$ grows with time, and
      curve 1 falls faster than curve 2. Once it is below, it stays below.

  - light: {jobs: [1, 2], time: C(1)}
    text: |
      So the older job can have the highest curve only before the crossing, and it
      must run first. This policy is FIFO: first in, first out. Procedure 1 works
      as before. Curve 2 reaches 0 at $C_2$ = {{C(2)}}, which gives $λ_2$ = {{lambda(2)}}.
      Curve 1 must meet it at $C_1$ = {{C(1)}}. Then P1 holds.
    question: "With $r_1$ = {{r(1)}}, $r_2$ = {{r(2)}}, $δ$ = {{density(1)}} and $g(x) = x^2$, what is $λ_1$?"
    answer: gamma(2, C(1)) + density(1) * g(C(1) - r(1))
    working: |
      At time {{C(1)}}, curve 2 has the height {{lambda(2)}} − g({{C(1) - r(2)}}) =
      {{gamma(2, C(1))}}. By then curve 1 has fallen by g({{C(1) - r(1)}}) =
      {{g(C(1) - r(1))}}. So $λ_1$ = {{gamma(2, C(1))}} + {{g(C(1) - r(1))}} =
      {{lambda(1)}}.

  - arrival: 3
    step: meet
    show: [failures]
    text: |
      Job 3 arrives at $τ$ = {{tau}} and joins the end of the queue. It runs from
      {{C(2)}} to {{C(3)}}, where its curve reaches 0. Curve 2 used to be at 0 at
      time {{C(2)}}. It has now risen to meet curve 3 there, and P2 is broken at ▲.
    question: "With $δ$ = {{density(3)}} and $g(x) = x^2$, by how much has $λ_2$ risen?"
    answer: rise(2)
    working: |
      It has risen by the height of curve 3 at time {{C(2)}}. That is
      $g({{C(3)}} − {{r(3)}}) − g({{C(2)}} − {{r(3)}}) = {{g(C(3) - r(3))}} − {{g(C(2) - r(3))}} = {{rise(2)}}$.

  - step: end
    show: [checks]
    text: |
      Under FIFO a new job delays nobody, so the older curves must still meet at
      the same times. Procedures 1 and 2 therefore lift all the older curves of
      the busy period by the same amount, here {{rise(1)}}. The highest curve of
      the past stays the highest, which is P2. A curve that has been passed stays
      below, so all curves end at or below 0, which is P3. The check "gap ✓" says
      that the dual equals the fractional cost.

  - arrival: 0
    cost: sqrt
    method: lifo-concave
    text: |
      Now the same jobs have the concave cost $g(x) = √x$. It is steepest at age 0.
    question: "Two jobs are pending. Whose curve falls faster?"
    choices: ["the older job's", "the younger job's", "neither, as the densities are equal"]
    right: 2
    working: |
      A curve falls at $δ$ times the slope of $g$ at the job's age. A concave $g$
      is steeper at the smaller age.

  - arrival: 2
    cost: sqrt
    method: lifo-concave
    light: {jobs: [1, 2], time: C(2)}
    text: |
      With a concave $g$, the term $D(t) = g(t − r_1) − g(t − r_2)$ shrinks
      with time. So the younger job's curve is the higher one before the crossing,
      and the younger job must run first. This policy is LIFO: last in, first out.

      Job 2 interrupts job 1 at once. Procedure 1 makes the curves meet at
      $C_2$ = {{C(2)}}, and P1 holds again.

  - arrival: 3
    cost: sqrt
    method: lifo-concave
    show: [side]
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

      A completed job rises with its successor. So follow the successors from $i$, and
      from $j$, to the first job that is still pending. Call these jobs $i′$ and $j′$.

      Under LIFO a successor is an older job, so both $i′$ and $j′$ were pending at $t$.
      Job $j$ was the youngest job pending at $t$, and its successors are all the
      others, from young to old. So $j′$ is the youngest of them that is still
      pending, and it is no older than $i′$. Hence

      $$ "rise of" j = "rise of" j′ ≥ "rise of" i′ = "rise of" i $$

  - cost: sqrt
    method: lifo-concave
    view: theorem
    text: |
      Under LIFO too, a curve that has been passed stays below, which gives P3. So
      Theorem 2 applies. The
      dual equals the fractional cost, {{fractional}}, so that cost is the least
      possible. The three links of lesson 5, above, bound the integral cost. Here
      they use $ε = {{eps}}$, so $β = {{beta}}$.

  - view: text
    text: |
      Recap. Two curves of equal density cross at most once if $g$ is convex or
      concave. The job whose curve falls faster must run first. In that order,
      Procedures 1 and 2 give P1–P3, and Theorem 2 does the rest.

      Theorem 4. Let all jobs have the same density. Use FIFO if $g$ is convex,
      and LIFO if $g$ is concave. Then the schedule has the least possible
      fractional cost. Also, for every $ε > 0$,

      $$ "integral cost" ≤ β·"slower optimum",   β = (1+ε)/ε $$

      That is, the policy is $(1+ε)$-speed $β$-competitive.
