version: 2
title: "2. Why the lines force highest density first"
jobs:
  - {id: 1, release: 0, size: 4, weight: 4}
  - {id: 2, release: 1, size: 2, weight: 6}
  - {id: 3, release: 2, size: 1, weight: 2}
pages:
  - text: |
      Lesson 1 gave each job a line, which for $g(x) = x$ is

      $$ γ_j(t) = λ_j − δ_j·(t − r_j) $$

      We choose only the height $λ_j$. So we may slide a line up or down, but we cannot tilt it.
      Property P1 asks that, from the newest arrival on, the running job's line is the envelope:
      the highest line, and not below 0.

      This lesson shows that P1 leaves no choice of policy: the densest job must run first. It then
      gives Procedure 1, which finds the heights of the pending jobs.

  - arrival: 2
    light: {jobs: [1, 2], time: C(2)}
    text: |
      Lines 1 and 2 cross at $C_2$ = {{C(2)}}. Their difference comes from their slopes alone:

      $$ γ_2(t) − γ_1(t) = (δ_2 − δ_1)·(C_2 − t) $$

      Since $δ_2 > δ_1$, the steeper line is on top first, and never again. A job may run only while its
      line is on top. So of two pending jobs, the denser must run first. That is HDF.

  - policy: fifo
    show: [failures]
    text: |
      Let us try another policy. FIFO, first in first out, finishes job 1 before it starts job 2.
      The lines meet where job 1 completes, but the wrong line is on top on both sides.

      No other heights would help. If line 1 is above the steeper line 2 at some time, it stays above
      it, and job 2 never gets its turn.

  - arrival: 3
    step: reorder
    light: {jobs: [1, 2]}
    text: |
      We return to HDF. Job 3 arrives at $τ$ = {{tau}}, and the strip shows the new plan. The old lines do not
      fit it: line 1 reaches 0 while job 1 still has work to do. Procedure 1 sets the height of every pending job again.
    question: "Which height can be found without knowing any other?"
    choices: ["$λ_2$, since job 2 is the first in the plan", "$λ_3$, since job 3 is the newest", "$λ_1$, since job 1 is the last in the plan"]
    right: 3
    working: "The end of the last job's line is fixed by P1 and P3, as the next page shows."

  - step: anchor
    light: {jobs: [1], time: C(1)}
    text: |
      Job 1 is last. Its line must not be below 0 while it runs (P1), and must not be above 0 when the
      work ends (P3). So it must reach 0 exactly at $C_1$:

      $$ γ_1(C_1) = 0,   "so"  λ_1 = δ_1·(C_1 − r_1) $$

      That gives $λ_1$ = {{density(1)}} × ({{C(1)}} − {{r(1)}}) = {{lambda(1)}}.

  - step: meet 1
    light: {jobs: [1, 3], time: C(3)}
    text: |
      Job 3 hands the machine to job 1 at $C_3$ = {{C(3)}}, so we make their lines meet there:

      $$ λ_3 = γ_1(C_3) + δ_3·(C_3 − r_3) = {{gamma(1, C(3))}} + {{density(3)}} × {{C(3) - r(3)}} = {{lambda(3)}} $$
    question: "What would go wrong if $λ_3$ were a little higher?"
    choices: ["Line 1 would be on top just before job 3 completes.", "Line 3 would be on top while job 1 runs.", "Line 3 would be above 0 when the work ends."]
    right: 2
    working: "The lines would cross after $C_3$, when job 1 is already running. With a lower $λ_3$ they would cross too early. Either way, P1 fails."

  - light: {jobs: [2, 3], time: C(2)}
    text: |
      Line 3 is in place, and only line 2 is left to set. At the marked time, line 2 is at {{gamma(2, C(2))}},
      line 3 is at {{gamma(3, C(2))}}, and line 1 is at {{gamma(1, C(2))}}.
    question: "By how much must line 2 rise?"
    answer: final(2) - lambda(2)
    working: "Job 2 hands the machine to job 3 at $C_2$ = {{C(2)}}, so it must meet line 3 there, and not line 1. It rises by {{gamma(3, C(2))}} − {{gamma(2, C(2))}} = {{final(2) - lambda(2)}}."

  - step: end
    text: |
      Procedure 1 is done. Each line meets the next where its job completes, and the last line ends
      at 0. The shading matches the strip, so P1 holds here.

      The schedule never looked at a height. HDF needs only the densities, and the lines are the
      proof that it chose well.

  - view: text
    text: |
      Why does this work for any jobs? Number the pending jobs 1, 2, 3, … in the order of the plan.
      Lines $j$ and $j + 1$ meet at $C_j$, so

      $$ γ_j(t) − γ_{j+1}(t) = (δ_j − δ_{j+1})·(C_j − t) $$

      HDF makes $δ_j ≥ δ_{j+1}$. So line $j$ is the higher of the two before $C_j$, and the lower after it.

      Take a time $t$ at which job $j$ runs. The jobs ahead of it completed before $t$. Job $j$ and the
      jobs behind it complete after $t$. Comparing each line with the next gives

      $$ γ_1(t) ≤ … ≤ γ_{j−1}(t) ≤ γ_j(t) ≥ γ_{j+1}(t) ≥ … $$

      So line $j$ is the highest. It is also at least the last line, which is not below 0 until the
      work ends. At that end the last line is the highest and is 0, which gives P3.

  - view: text
    text: |
      Recap. Of two lines, the steeper is on top first. So P1 can hold only if the densest pending
      job runs first: the dual forces HDF.

      Procedure 1 works back from the end of the plan. The last job's line reaches 0 when that job
      completes. Every other pending job $j$ meets the line of the next job, $j + 1$, when it completes:

      $$ λ_j = γ_{j+1}(C_j) + δ_j·(C_j − r_j) $$

      With these heights, P1 and P3 hold for the lines of the pending jobs.

      In this lesson no job had completed when another arrived. Lesson 3 deals with completed jobs,
      and with the past, which is P2.
