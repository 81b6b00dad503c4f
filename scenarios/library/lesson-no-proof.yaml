version: 2
title: "13. When no proof exists"
method: hdf
policy: fifo
jobs:
  - {id: 1, release: 0, size: 5, weight: 5}
  - {id: 2, release: 1, size: 2, weight: 10}
pages:
  - view: text
    text: |
      Suppose that you try a policy of your own, and one of P1–P3 fails. There are
      two possible reasons. Perhaps the $λ$ were badly chosen, and better ones
      exist. Or perhaps no $λ$ at all can meet P1–P3 for this schedule.

      This lesson shows how to tell which it is. When no $λ$ exists, the reason is
      always a way to make the schedule cheaper.

  - text: |
      The cost is linear, so HDF would be the right policy. We run FIFO on purpose.
      Job 2 is {{density(2) / density(1)}} times as dense as job 1, but it will have to
      wait until job 1 completes.

  - arrival: 2
    show: [failures]
    text: |
      Procedure 1 makes the lines meet at $C_1$ = {{C(1)}}, as usual. But line 2 is the
      steeper, so it is the higher one before they meet, while job 1 runs. Line 1
      is the higher one afterwards, while job 2 runs. P1 fails at every ▲.

      Could other $λ$ do better? We will write down what P1 asks at just two times.

  - light: {jobs: [1, 2], time: r(2)}
    text: |
      At time {{r(2)}}, job 1 runs, so its line must be at least as high as line 2:

      $$ λ_1 − {{density(1)}}·({{r(2)}} − {{r(1)}}) ≥ λ_2 − {{density(2)}}·({{r(2)}} − {{r(2)}}) $$
      $$ λ_1 − λ_2 ≥ {{density(1) * (r(2) - r(1))}} $$

      The schedule is fixed, so the only unknowns are the $λ$. The condition is a
      bound on their difference.

  - light: {jobs: [1, 2], time: C(2)}
    text: |
      Job 2 runs until time {{C(2)}}, so there its line must be at least as high as line
      1. Recall that $δ_1$ = {{density(1)}}, $r_1$ = {{r(1)}}, $δ_2$ = {{density(2)}} and
      $r_2$ = {{r(2)}}.
    question: "What is the least value of $λ_2 − λ_1$ that this allows?"
    answer: density(2) * (C(2) - r(2)) - density(1) * (C(2) - r(1))
    working: |
      By time {{C(2)}}, line 2 has fallen by {{density(2)}} × {{C(2) - r(2)}} =
      {{density(2) * (C(2) - r(2))}}, and line 1 by {{density(1) * (C(2) - r(1))}}. So
      line 2 must start at least
      {{density(2) * (C(2) - r(2)) - density(1) * (C(2) - r(1))}} higher.

  - text: |
      The two conditions contradict each other. Each $λ$ must be above the other:

      $$ λ_1 − λ_2 ≥ {{density(1) * (r(2) - r(1))}}   "and"   λ_2 − λ_1 ≥ {{density(2) * (C(2) - r(2)) - density(1) * (C(2) - r(1))}} $$

      So no $λ$ meets P1 for this schedule. The fault is not in Procedure 1, and no
      other procedure could succeed.

  - text: |
      The same two times show how to improve the schedule. Let job 1 move a little work
      from time {{r(2)}} to time {{C(2)}}, and let job 2 move as much from {{C(2)}} to
      {{r(2)}}. This is an exchange. A unit of job $j$'s work at time $t$ costs
      $δ_j·(t − r_j)$.
    question: "With $δ_1$ = {{density(1)}} and $δ_2$ = {{density(2)}}, how much is saved for each unit of work moved?"
    answer: (density(2) - density(1)) * (C(2) - r(2))
    working: |
      Job 1's work is done {{C(2) - r(2)}} later, which costs
      {{density(1) * (C(2) - r(2))}} more. Job 2's is done {{C(2) - r(2)}} earlier, which
      costs {{density(2) * (C(2) - r(2))}} less. The saving is
      {{(density(2) - density(1)) * (C(2) - r(2))}}.

  - view: certify
    text: |
      [[The arrows show the exchange.]] Now add our two conditions. The $λ$ cancel:

      $$ 0 ≥ {{density(1) * (r(2) - r(1))}} + {{density(2) * (C(2) - r(2)) - density(1) * (C(2) - r(1))}} = {{(density(2) - density(1)) * (C(2) - r(2))}} $$

      They miss by exactly the saving. This is no accident. Each condition compares
      what a unit of work costs for two jobs at one time, and the exchange adds up
      the same four costs.

  - view: text
    text: |
      The same holds for any $g$ without jumps, and any schedule that never idles while a
      job is pending. Whenever job $j$ runs at a time
      $t$, and job $i$ has been released, P1 or P2 asks that

      $$ λ_i − λ_j ≤ δ_i·g(t − r_i) − δ_j·g(t − r_j) $$

      The right side is the change in cost if job $i$ takes a unit of time at $t$
      away from job $j$. Each $λ$ must also lie between its floor and its cap.

      Bounds on differences can all be met, unless some of them form a cycle whose
      right sides add up to less than 0. A search for shortest paths finds either
      the $λ$ or such a cycle.

      A cycle is an exchange: each job in it takes time from the next. Its sum is
      below 0 exactly when the exchange lowers the fractional cost.

  - view: text
    text: |
      The floors and caps add no other obstacle. Suppose that some $λ$ meets the bounds
      on differences, so that the running job's curve is always the highest.

      Add one constant to every $λ$ of a busy period. This changes no difference
      within it. Choose the constant so that the curve of the job that completes
      last is at 0 when the period ends.

      That curve is the highest at the end, so no curve ends above 0. These are the caps.

      For the floors, go back through the completions. The last job meets its floor.
      When any other job $j$ completes, some job $i$ is pending and completes later.
      Curve $j$ is the highest just before $C_j$, and curve $i$ never rises, so

      $$ γ_j(C_j) ≥ γ_i(C_j) ≥ γ_i(C_i) ≥ 0 $$

      Treat each busy period in this way. The curves of earlier periods are then at
      or below 0, so they never pass the curve of the running job.

  - policy: hdf
    view: certify
    text: |
      Under HDF the same jobs have the fractional cost {{fractional}}, and no exchange
      lowers it. The search then finds the least and the greatest value of each $λ$.
      Here only one value fits each job, and it is the value of Procedure 1.

  - view: text
    text: |
      Suppose that no $λ$ meets P1–P3 for a policy's schedule on some jobs.
    question: "What does that prove?"
    choices:
      - "The policy has no bound on its integral cost."
      - "That schedule does not have the least fractional cost."
      - "No $λ$ meets Q1–Q3 either."
    right: 2
    working: |
      An exchange lowers the fractional cost, and that is all we learn. In lesson
      9, FIFO's schedule had no $λ$ for P1–P3. Yet it had one for Q1–Q3, which
      bounded its integral cost.

  - view: text
    text: |
      Recap. Let $g$ have no jumps, and let the machine never idle while a job is
      pending, as Theorem 2 requires. For a fixed schedule, P1–P3 are bounds on the $λ$ and on their
      differences. Exactly one of two things is true.

      Either some $λ$ meets them all. Then the dual equals the fractional cost, and
      so the schedule is optimal for that cost.

      Or some of the bounds form a cycle that no $λ$ can meet. Then that cycle is an
      exchange of work which lowers the fractional cost.

      So a $λ$ that meets P1–P3 exists exactly when the schedule has the least
      fractional cost. Lesson 14 asks the same question about Q1–Q3.

      [[To ask it of any schedule, press C while you explore.]]
