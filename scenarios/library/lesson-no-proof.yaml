version: 2
title: "13. When no proof exists"
method: hdf
policy: fifo
jobs:
  - {id: 1, release: 0, size: 5, weight: 5}
  - {id: 2, release: 1, size: 2, weight: 10}
pages:
  - text: |
      This lesson is optional, and needs lesson 4. Suppose that you try a policy of your own, and one of P1–P3 fails.
      Perhaps the $λ$ were badly chosen. Or perhaps no $λ$ at all can meet P1–P3 for this schedule. This lesson shows
      how to tell which it is.

      The cost is linear, so HDF would be the right policy. We run FIFO on purpose, which takes the jobs in order of
      arrival. Job 2 is {{density(2) / density(1)}} times as dense as job 1, but it must wait until job 1 completes.

  - arrival: 2
    show: [failures]
    text: |
      Procedure 1 makes the lines meet at $C_1$ = {{C(1)}}, as usual. But the wrong line is on top on both sides of that
      time, so P1 fails at every ▲ up to time {{cmax}}. After that, P3 fails.
    question: "Raise $λ_1$ until line 1 is on top for all of job 1's run. What happens to P1?"
    choices:
      - "It holds at every time."
      - "It fails by more than before while job 2 runs."
      - "It fails only at the moment when job 1 completes."
    right: 2
    working: "Line 2 is the steeper. Once it is under line 1, it can never get back on top."

  - light: {jobs: [1, 2], time: r(2)}
    text: |
      Two times are enough to rule out every $λ$. At time {{r(2)}}, line 1 must be on top. At time {{C(2)}}, as job 2 ends its
      run, line 2 must be. Each line is its $λ$ less its fall:

      $$ "at time" {{r(2)}}:   λ_1 − {{density(1) * (r(2) - r(1))}} ≥ λ_2,   "so"   λ_1 − λ_2 ≥ {{density(1) * (r(2) - r(1))}} $$
      $$ "at time" {{C(2)}}:   λ_2 − {{density(2) * (C(2) - r(2))}} ≥ λ_1 − {{density(1) * (C(2) - r(1))}},   "so"   λ_2 − λ_1 ≥ {{density(2) * (C(2) - r(2)) - density(1) * (C(2) - r(1))}} $$

      Add the two, and the $λ$ cancel: $0 ≥ {{(density(2) - density(1)) * (C(2) - r(2))}}$. So no procedure could succeed.

  - view: certify
    text: |
      The same two times show how to improve the schedule. Job 1 moves a little work from time {{r(2)}} to time {{C(2)}}, and
      job 2 moves as much the other way. We call this an exchange.

      It saves {{(density(2) - density(1)) * (C(2) - r(2))}} for each unit of work, just the amount by which the two conditions missed. That is
      no accident. A line's fall by time $t$ is what a unit of its job's work costs at $t$, so both sums are made of the same
      four numbers.

  - view: text
    text: |
      The same holds for any cost $g$ without jumps, and any schedule that never idles while a job is pending. Whenever
      job $j$ runs at a time $t$, and job $i$ has been released, P1 or P2 asks that

      $$ λ_i − λ_j ≤ δ_i·g(t − r_i) − δ_j·g(t − r_j) $$

      The right side is the change in cost if job $i$ takes a unit of time at $t$ away from job $j$.

      Bounds on differences can all be met, unless some of them form a cycle whose right sides add up to less than 0.
      A search for shortest paths finds either the $λ$ or such a cycle.
    question: "In a cycle of three jobs, the right sides add up to −2. What does it give us?"
    choices:
      - "three values of $λ$ whose dual is 2 under the fractional cost"
      - "a job whose $λ$ must be lowered by 2"
      - "an exchange that saves 2 for each unit of work"
    right: 3
    working: |
      Let each job in the cycle take a unit of time from the next. Every job still gets all its work, and the
      fractional cost changes by the sum of the right sides.

  - view: text
    text: |
      Suppose that there is no such cycle, so some $λ$ keeps the running job's curve on top. Two conditions are left: that curve must
      not be below 0, and no curve may be above 0 when its busy period ends (P3). Both can always be met.

      Add one constant to every $λ$ of a busy period, which changes no difference within it. Choose it so that the
      curve of the job that completes last is at 0 when the period ends. That curve is then on top, so P3 holds.

      Now go back through the completions. The last job completes with its curve at 0. When any other job $j$ completes,
      some job $i$ is pending and completes later. Curve $j$ is on top just before $C_j$, and curve $i$ never rises, so

      $$ γ_j(C_j) ≥ γ_i(C_j) ≥ γ_i(C_i) ≥ 0 $$

      So no curve is below 0 while its job runs.

      Treat each busy period in this way. The curves of earlier periods are then at or below 0, so they never pass
      the curve of the running job.

  - policy: hdf
    view: certify
    text: |
      Under HDF, no exchange lowers the fractional cost of these jobs. The search then finds the least and the greatest
      value of each $λ$. Here only one value fits each job, and it is the value of Procedure 1.
    question: "On other jobs, no $λ$ meets P1–P3 for your policy. What does that prove?"
    choices:
      - "Some schedule of those jobs has a lower fractional cost."
      - "Some schedule of those jobs has a lower integral cost."
      - "Your policy can cost any number of times as much as the best."
    right: 1
    working: |
      An exchange lowers the fractional cost, and that is all we learn. It may make no job complete sooner, and it
      may save very little.

  - view: text
    text: |
      Recap. Let $g$ have no jumps, and let the machine never idle while a job is pending. For a fixed schedule, P1–P3
      are bounds on the $λ$ and on their differences. Exactly one of two things is true.

      - Some $λ$ meets them all. Then the dual equals the fractional cost, and so the schedule is optimal for that cost.
      - Some of the bounds form a cycle that no $λ$ can meet. Then that cycle is an exchange of work which lowers the fractional cost.

      So a $λ$ that meets P1–P3 exists exactly when the schedule has the least fractional cost.

      [[To ask this of any schedule, press C while you explore.]]
