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
    step: meet 2
    light: {jobs: [1, 2, 3, 4]}
    show: [failures]
    text: |
      Job 5 has arrived at $τ$ = {{tau}}. Jobs 1 and 3 are complete. Procedure 1 has raised the pending lines.
      We write $Δ_j$ for the rise of line $j$: $Δ_2$ = {{rise(2)}} and $Δ_4$ = {{rise(4)}}.

      At the marked times, line 2 has passed line 1, and line 4 has passed line 3. So P2 is open: it fails
      until a later step mends it. We cannot change the past schedule, but we may change any $λ$.

  - light: {jobs: [1, 2], time: C(1)}
    text: |
      When a job completes, the first of the jobs already waiting is its successor. (A job that arrives just
      then does not count, though it may interrupt the successor at once.) The successor of job 1 is job 2.
      Their lines met at $C_1$ = {{C(1)}}, and P2 needs them to meet there again.
    question: "$Δ_2$ = {{rise(2)}} and $Δ_4$ = {{rise(4)}}. Job 3, drawn faint, completed at {{C(3)}}. By how much must its line rise?"
    answer: final(3) - lambda(3)
    working: "The strip shows that job 4 is the successor of job 3. Their lines meet again only if they rise equally, by {{rise(4)}}. In the same way, line 1 must rise by {{rise(2)}}."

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
      Procedure 2 builds these sets, and lifts each completed job in $S_j$ by $Δ_j$. Each set moves as one
      piece, so its lines cross where they did before. P2 holds again.
    question: "What if we lifted both completed lines by the larger rise, {{rise(4)}}?"
    choices: ["P2 would fail: line 1 would be on top while job 2 ran.", "P2 would fail: line 3 would be on top while job 4 ran.", "All would be well, since a completed line cannot be too high."]
    right: 1
    working: "Line 1 would rise more than line 2, so they would cross after $C_1$, when job 2 was already running."

  - arrival: 6
    light: {jobs: [2, 6], time: C(2)}
    text: |
      A job that leaves the queue empty has no successor, like job 2 at time {{C(2)}}. It ends a busy period.

      By P3, the lines of that busy period are at or below 0 from then on. So when job 6 arrives, they are in
      no set and stay where they are. Both procedures work only on the current busy period.

  - arrival: 5
    light: {jobs: [1, 2, 3], time: 3.5}
    show: [sets]
    text: |
      Go back to the arrival of job 5. Could a line rise over the running job of another set? Take a past time $t$ in this busy period, such as
      the marked one. Only the jobs released by $t$ have a line there.

      If such a job is in a set but was complete at $t$, follow its successors until one completes after $t$. That one was pending
      at $t$, and is in the same set. Here job 1 leads to job 2.
      So we need only compare the rises of the jobs that were pending at $t$.

  - light: {jobs: [4, 5, 2]}
    text: |
      To find the rises, let $q_i$ be the work that job $i$ has left. During its planned run the envelope falls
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

      So no line ever falls, and a job further ahead in the queue rises at least as much.
    question: "Job 5 went behind job 4 and ahead of job 2. If it were a little heavier, with the same size, which rise would change?"
    choices: ["only $Δ_2$", "only $Δ_4$", "both of them"]
    right: 2
    working: "Job 2 is delayed by the size of job 5, whatever its weight. But line 5 would be steeper and start higher, and line 4 must meet it."

  - view: text
    text: |
      Now we can prove P2. At the past time $t$, the running job's line was the highest. Let its set be $S_j$, so
      that it rises by $Δ_j ≥ 0$. Take any other job $i$ that was pending at $t$. We show that line $i$ rises no more.

      The running job was ahead of job $i$ in the queue. When a job ahead of $i$ completes, $i$ is still waiting.
      So its successor is job $i$, or is also ahead of $i$. Follow the running job's successors. One of two things happens.

      1. They reach job $i$. Then $i$ is in $S_j$ too, and rises by the same $Δ_j$.
      2. They stop at the pending job $j$, still ahead of $i$. Then $i$ is still pending too. It is behind $j$, so $Δ_i ≤ Δ_j$.

      At time 3.5, job 3 ran while job 2 waited. The successors of job 3 stop at job 4, which is ahead of job 2.
      So line 3 rises by {{rise(3)}}, and the set of job 2 only by {{rise(2)}}.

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

      Sets never collide. A job further ahead in the queue rises at least as much. So at each past time,
      no line that had started rises more than the line of the job that ran.

      So under HDF, Procedures 1 and 2 keep P1, P2 and P3 true after every arrival, for any jobs. Every
      $λ$ is at least 0, since it starts so and never falls. Lessons 4 and 5 show what this proves.
