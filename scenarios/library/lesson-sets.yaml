version: 2
title: "3. Why the past must be lifted"
jobs:
  - {id: 1, release: 0, size: 2, weight: 6}
  - {id: 2, release: 1, size: 3, weight: 3}
  - {id: 3, release: 3, size: 2, weight: 10}
  - {id: 4, release: 4, size: 2, weight: 6}
  - {id: 5, release: 6, size: 3, weight: 6}
  - {id: 6, release: 13, size: 2, weight: 8}
pages:
  - text: |
      When a job arrives, Procedure 1 raises the lines of the pending jobs to fit the new plan. But a
      line rises along its whole length, and that includes the past.

      Property P2 asks that at every past time, the job that was running still has the highest line.
      This lesson shows how Procedure 1 breaks P2, and how Procedure 2 restores it by lifting the
      lines of completed jobs in sets.

      The second half of the lesson proves that this always works, although different sets rise by
      different amounts.

  - arrival: 5
    step: 1
    light: {jobs: [1, 2, 3, 4]}
    text: |
      Job 5 arrives at $τ$ = {{tau}}. Jobs 1 and 3 have completed, and jobs 2 and 4 are pending. No line has
      moved yet, and the shading matches the strip.

      Job 5 has density {{density(5)}}. HDF will put it behind job 4, of density {{density(4)}}, and ahead of job 2, of density {{density(2)}}.

  - step: meet 2
    light: {jobs: [1, 2, 3, 4]}
    show: [failures]
    text: |
      Procedure 1 has fitted the pending lines to the new plan. We write $Δ_j$ for the rise of line $j$:
      here $Δ_2$ = {{rise(2)}} and $Δ_4$ = {{rise(4)}}.

      At the marked times, line 2 has passed line 1, and line 4 has passed line 3. So P2 is open: it fails
      until a later step mends it. We cannot change the past schedule, but we may change any $λ$.

  - light: {jobs: [1, 2], time: C(1)}
    text: |
      When a job completes, the first of the jobs already waiting is its successor. The successor of job 1
      is job 2. Their lines met at $C_1$ = {{C(1)}}, and P2 needs them to meet there again. Line 2 has risen from {{before(2)}} to {{lambda(2)}}.
    question: "$λ_1$ is {{lambda(1)}}. What must it become?"
    answer: final(1)
    working: "Line 1 must rise exactly as much as its successor's line, by $Δ_2$ = {{lambda(2)}} − {{before(2)}} = {{rise(2)}}. So $λ_1$ becomes {{lambda(1)}} + {{rise(2)}} = {{final(1)}}."

  - step: file 2
    light: {jobs: [1, 2, 3, 4, 5]}
    show: [sets]
    text: |
      So a completed job must move with its successor, and that one with its own successor, until we
      reach a pending job $j$. The set $S_j$ holds job $j$ and all the completed jobs that lead to it.

      Job 1 leads to job 2, so both are in $S_2$. Job 3 leads to job 4, so both are in $S_4$. The new job is
      alone in $S_5$.

  - step: end
    light: {jobs: [1, 2, 3, 4]}
    show: [sets]
    text: |
      Procedure 2 builds these sets, and lifts each completed job in $S_j$ by $Δ_j$:

      $$ "new" λ_a = "old" λ_a + Δ_j   "for each job" a "in" S_j $$

      Line 1 has risen by {{rise(1)}} and line 3 by {{rise(3)}}. Each set has moved as one piece, so its lines cross
      where they did before. P2 holds again.

  - arrival: 6
    text: |
      A job that leaves the queue empty has no successor, like job 2 at time {{C(2)}}. It ends a busy
      period: a stretch of work from one empty queue to the next.

      P3 holds at the end of each busy period: its lines are at or below 0 from then on. So when job 6 arrives, they are in
      no set and stay where they are. Both procedures work only on the current busy period.

  - arrival: 5
    light: {jobs: [1, 2, 3, 4]}
    show: [sets]
    text: |
      Go back to the arrival of job 5. One doubt remains. $S_4$ rose by {{rise(4)}} and $S_2$ only by {{rise(2)}}. Could a
      line of one set rise over the running job of another set?

      To show that sets never collide like this, we need two facts: how far each set rises, and the
      order in which the sets ran.

  - light: {jobs: [4, 5, 2]}
    text: |
      First, the rises. Let $q_i$ be the work that job $i$ has left. During its planned run the envelope falls
      by $δ_i·q_i$, and it ends at 0. So $γ_j(C_j)$ is the sum of these falls over the jobs behind $j$ in the queue.
      Add the fall of line $j$ itself, from $r_j$ to $C_j$:

      $$ λ_j = δ_j·(C_j − r_j) + Σ δ_i·q_i   "over the jobs" i "behind" j $$

      Jobs 5 and 2 are behind job 4, so $λ_4$ = {{density(4)}} × {{C(4) - r(4)}} + {{density(5)}} × {{p(5)}} + {{density(2)}} × {{C(2) - C(5)}} = {{lambda(4)}}.

  - view: text
    text: |
      How does the new job $z$ change this formula for a pending job $j$?

      $$ λ_j = δ_j·(C_j − r_j) + Σ δ_i·q_i   "over the jobs" i "behind" j $$

      If $z$ is denser than $j$, it goes ahead of $j$. Then $C_j$ grows by $p_z$ and the sum stays the same, so
      $Δ_j = δ_j·p_z$. Otherwise $z$ goes behind $j$. Then $C_j$ stays the same and the sum gains one term, so
      $Δ_j = δ_z·p_z$. Both cases use the smaller density:

      $$ Δ_j = p_z·min(δ_j, δ_z) $$

      So no line ever falls, and a denser job rises at least as much.
    question: "$δ_4$ = {{density(4)}}. If the new job had size 5 and weight 20, what would $Δ_4$ be?"
    answer: 5 * min(density(4), 20 / 5)
    working: "Its density would be 20/5 = 4, so it would go ahead of job 4. Then $Δ_4$ = 5 × min({{density(4)}}, 4) = {{5 * min(density(4), 4)}}."

  - view: text
    text: |
      Second, the order. When can the machine pass from one set to another?

      Not when a job completes: the next job in the queue is its successor, which is in the same set.

      Nor when it interrupts a job and returns to it before $τ$. Say that job $b$ interrupts job $a$, and
      job $c$ interrupts job $b$. The machine then runs

      $$ a, b, c, b, a $$

      The successor of $c$ is $b$, and the successor of $b$ is $a$, so all three are in one set. In general, a
      job that runs while $a$ waits is ahead of $a$ in the queue. Its successor is $a$, or is also ahead of $a$.
      So its successors lead to $a$.

      So the machine leaves $S_j$ only by interrupting job $j$ for the last time before $τ$, as with job 2 at
      time {{r(3)}}. In the past, each set ran in one unbroken stretch.

  - light: {jobs: [2, 3, 4], time: r(3)}
    show: [sets]
    text: |
      Job 2 has waited ever since the stretch of $S_2$ ended, at time {{r(3)}}. So every job of a later stretch
      is denser than job 2. None of them was released before time {{r(3)}}, or it would have been ahead of job 2
      already. The same is true of any set. If $S_k$ ran after $S_j$, then

      $$ δ_k ≥ δ_j,   "so"  Δ_k ≥ Δ_j $$

  - light: {jobs: [1, 2, 3, 4]}
    show: [sets]
    text: |
      $S_4$ ran after $S_2$, and it rose more: by {{rise(4)}} against {{rise(2)}}.
    question: "Why can its lines not pass those of $S_2$ during the stretch of $S_2$?"
    choices: ["They are flatter than the lines of $S_2$.", "They start only after that stretch.", "They are below 0 during that stretch."]
    right: 2
    working: "A line starts at its job's release. The jobs of $S_4$ were released from time {{r(3)}} on, when the stretch of $S_2$ was over."

  - view: text
    text: |
      Now we can prove P2. Take a past time $t$, when a job of $S_j$ was running. Before this arrival its
      line was the highest at $t$, and it has risen by $Δ_j ≥ 0$. Any other line is of one of four kinds.

      (a) It is in $S_j$ too. Then it rose by the same $Δ_j$.

      (b) It is in a set that ran earlier. Then it rose by at most $Δ_j$.

      (c) It is in a set that ran later, or it is the line of the new job. Then it starts after $t$.

      (d) It is in a set that has not run yet, which holds just one pending job. If that job was released by $t$, it has waited ever since. Job $j$ was first in the queue at $t$ or at
      some later time, so the waiting job is no denser than $j$. It rose by at most $Δ_j$.

      No line has gained on the running job's line, so that line is still the highest.

  - light: {jobs: [3, 4], time: C(3)}
    text: |
      Could a lifted line spoil the plan? Line 3 meets its successor's line at $C_3$. HDF ran job 3 first, so
      line 3 is at least as steep, and it stays below line 4 from then on.

      In the same way, after $τ$ every completed line is at or below the line of its set's pending job.
      So P1 and P3, which lesson 2 proved for the pending lines, hold for all lines.

  - view: text
    text: |
      Recap. When job $z$ arrives, Procedure 1 raises each older pending line by

      $$ Δ_j = p_z·min(δ_j, δ_z) $$

      Procedure 2 lifts each completed job of the busy period with the pending job that its
      successors lead to. Those jobs form the set $S_j$.

      Sets never collide. Each ran in one stretch of the past. A set that ran earlier rises no more, and
      a set that ran later has no line yet.

      So under HDF, Procedures 1 and 2 keep P1, P2 and P3 true after every arrival, for any jobs. Every
      $λ$ is at least 0, since it starts so and never falls. Lessons 4 and 5 show what this proves.
