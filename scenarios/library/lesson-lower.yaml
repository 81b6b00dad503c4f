version: 2
title: "10. Dual fitting with Procedure 5"
method: concave
cost: linear
jobs:
  - {id: 1, release: 0, size: 9, weight: 9}
  - {id: 2, release: 1, size: 3, weight: 9}
  - {id: 3, release: 1, size: 1, weight: 5}
  - {id: 4, release: 3, size: 2, weight: 4}
  - {id: 5, release: 16, size: 16, weight: 32}
  - {id: 6, release: 25, size: 5, weight: 15}
  - {id: 7, release: 25, size: 3, weight: 24}
  - {id: 8, release: 25, size: 1, weight: 10}
pages:
  - text: |
      In lesson 9 all jobs had the same density. Now the densities may differ, but the cost must be concave: its slope never
      rises. We will bound the cost of HDF (Theorem 8). By Theorem 6, we only need some $λ$ that meets Q1–Q3.

      Procedure 5 sets $λ$ for the pending jobs. We watch it on jobs 1 to 4, with the simplest concave cost, $g(x) = x$.
      Then you run it on jobs 5 to 8, with $g(x) = √x$. Last, we prove that it works.

  - arrival: 3
    step: cap 3
    light: {jobs: [1, 2, 3]}
    show: [side]
    text: |
      Jobs 2 and 3 have arrived, one after the other. HDF plans to run job 3, then 2, and then the rest of job 1.
      We say that job 3 is ahead of job 2, and that job 1 is behind it.

      Procedure 5 forgets the old $λ$ of the pending jobs, and starts each at its cap. So all three curves reach 0 at
      $C_{max}$ = {{cmax}}. From now on they only fall.

      $$ λ_j = δ_j·g(C_{max} − r_j) $$

  - step: gather
    show: [side, failures]
    text: |
      Now it visits the blocks in the order of the plan. Let $T_j$ be the time at which the plan starts or resumes job $j$.
      Curves never rise, so a curve from ahead is inside job $j$'s block if it is low enough at $T_j$.

      No job is ahead of job 3. Job 2's block starts at $T_2$ = {{C(3)}}, and is {{lambda(2)}} high. Curve 3 is at {{gamma(3, C(3))}}
      there, so it sticks out by {{gamma(3, C(3)) - lambda(2)}}. It must fall.

  - step: leave
    show: [side]
    text: |
      Curve 3 has fallen by {{density(3) * g(cmax - r(3)) - lambda(3)}}, and its own block with it, to $λ_3$ = {{lambda(3)}}. It stopped as soon as
      it was low enough. It now passes through ◆, the top left corner of job 2's block. We say that job 3 rests on job 2.

      $$ "Job" i "rests on a job" j "behind it when" γ_i(T_j) = λ_j $$

  - step: gather 2
    show: [side, failures]
    text: |
      Job 1's block is next. At $T_1$ = {{C(2)}}, curve 2 sticks out of it by {{gamma(2, C(2)) - lambda(1)}}, and curve 3 by
      {{gamma(3, C(2)) - lambda(1)}}. Both must fall, and their blocks will fall with them.
    question: "How far must curve 3 fall, to be inside all the blocks?"
    answer: lambda(3) - final(3)
    working: |
      Job 2's block falls by {{lambda(2) - final(2)}}, and job 3 rests on it. If curve 3 fell by only {{gamma(3, C(2)) - lambda(1)}}, it
      would stick out of job 2's block again.

  - step: leave 2
    light: {jobs: [2, 3], time: C(2)}
    show: [side]
    text: |
      The two curves have fallen together, by the same amount, to $λ_2$ = {{lambda(2)}} and $λ_3$ = {{lambda(3)}}. Job 2 now rests on
      job 1, at time {{C(2)}}, and job 3 still rests on job 2.

      Job 1 has no job behind it, so it stays at its cap, {{lambda(1)}}. Every curve is inside the blocks.

  - step: end
    view: text
    text: |
      Here is all of Procedure 5. It runs at each arrival, on the new plan. The set $A$ holds the jobs whose curves are falling.

      1. Set each pending job's $λ$ to its cap.
      2. Take each pending job $j$, in the order of the plan. Put into $A$ every job $i$ ahead of $j$ whose curve sticks out, with $γ_i(T_j) > λ_j$.
      3. Lower all the $λ$ in $A$ together. Any job that rests on a job in $A$ joins $A$. Job $i$ leaves $A$ once $γ_i(T_j) ≤ λ_j$ and it rests on no job in $A$. When $A$ is empty, take the next $j$.

      A curve stops falling only where it rests on a block, and it follows that block down. So each job ends at its cap or
      resting, and inside every block behind it. That gives a quick way to work by hand. Go through the plan from its last job
      to its first, and give job $i$ the least of these values:

      $$ δ_i·g(C_{max} − r_i)   "(its cap)" $$
      $$ λ_j + δ_i·g(T_j − r_i)   "for each job" j "behind it (resting on j)" $$

      In our example, job 1 gets its cap, $λ_1$ = {{lambda(1)}}. Then $λ_2$ = min({{density(2) * g(cmax - r(2))}}, {{lambda(1)}} + {{density(2) * g(C(2) - r(2))}}) = {{lambda(2)}},
      and last $λ_3$ = min({{density(3) * g(cmax - r(3))}}, {{lambda(2)}} + {{density(3) * g(C(3) - r(3))}}, {{lambda(1)}} + {{density(3) * g(C(2) - r(3))}}) = {{lambda(3)}}.

  - arrival: 4
    step: sets
    light: {jobs: [1, 2, 3]}
    show: [side, failures]
    text: |
      Job 4 arrives, and Procedure 5 sets the pending jobs 2, 4 and 1 afresh. Over this arrival, $λ_1$ goes from {{before(1)}} to {{lambda(1)}}, and
      $λ_2$ from {{before(2)}} to {{lambda(2)}}. Job 3 has completed, so Procedure 5 leaves it out. As in lesson 3, Procedure 2 moves it
      by as much as its successor has moved.
    question: "$λ_3$ is {{lambda(3)}}. What does it become?"
    answer: final(3)
    working: |
      Job 2 was first in the queue when job 3 completed, so it is the successor. It rose by {{rise(2)}}, so $λ_3$ = {{lambda(3)}} + {{rise(2)}} = {{final(3)}}.

  - step: end
    light: {jobs: [2, 3]}
    show: [side]
    text: |
      So take the arrivals one by one. After Procedure 5, go back through the completed jobs of the busy period. Move each
      by as much as its successor's $λ$ has changed in this arrival, up or down. Earlier busy periods never move.

      Then check Q1–Q3. They usually hold, as here. If not, a repair (lesson 11) raises any $λ$ that is too low for them.
      Then it lowers each $λ$ that is over its cap, and each curve that sticks out of a block, just far enough.

  - arrival: 8
    step: cap 4
    cost: sqrt
    view: text
    text: |
      Your turn, with $g(x) = √x$. Jobs 5 to 8 make a new busy period. Job 8 has just arrived, at $τ$ = {{tau}}, and all four are pending.
      Here they are in the order of the plan, which ends at $C_{max}$ = {{cmax}}:

      - Job 8 has $δ_8$ = {{density(8)}} and $r_8$ = {{r(8)}}. It starts at $T_8$ = {{tau}}.
      - Job 7 has $δ_7$ = {{density(7)}} and $r_7$ = {{r(7)}}. It starts at $T_7$ = {{C(8)}}.
      - Job 6 has $δ_6$ = {{density(6)}} and $r_6$ = {{r(6)}}. It starts at $T_6$ = {{C(7)}}.
      - Job 5 has $δ_5$ = {{density(5)}} and $r_5$ = {{r(5)}}. It resumes at $T_5$ = {{C(6)}}.

      Work on paper, from the last job of the plan to the first. Every square root is a whole number.
    question: "Run Procedure 5. What is $λ_7$ at the end?"
    answer: final(7)
    working: |
      Job 5 stays at its cap: $λ_5 = {{density(5)}}·√{{cmax - r(5)}} = {{final(5)}}$. Jobs 6 and 7 each get the least of their cap and
      their values for resting:

      $$ λ_6 = min({{density(6)}}·√{{cmax - r(6)}}, {{final(5)}} + {{density(6)}}·√{{C(6) - r(6)}}) = {{final(6)}} $$
      $$ λ_7 = min({{density(7)}}·√{{cmax - r(7)}}, {{final(6)}} + {{density(7)}}·√{{C(7) - r(7)}}, {{final(5)}} + {{density(7)}}·√{{C(6) - r(7)}}) = {{final(7)}} $$

  - cost: sqrt
    light: {jobs: [5, 6, 7, 8]}
    show: [failures]
    text: |
      On the right are jobs 5 to 8 at their caps, before any fall. (Jobs 1 to 4 are now drawn for $√x$ too.)
      The procedure will end with $λ_7$ = {{final(7)}}, $λ_6$ = {{final(6)}} and $λ_5$ = {{final(5)}}, and those blocks start at {{C(8)}}, {{C(7)}} and {{C(6)}}.
      Job 8 has $δ_8$ = {{density(8)}} and $r_8$ = {{r(8)}}.
    question: "What is $λ_8$ at the end?"
    answer: final(8)
    working: |
      It is the least of its cap {{lambda(8)}},
      {{final(7)}} + {{density(8)}}·√{{C(8) - r(8)}} = {{final(7) + density(8) * g(C(8) - r(8))}} (on job 7),
      {{final(6)}} + {{density(8)}}·√{{C(7) - r(8)}} = {{final(6) + density(8) * g(C(7) - r(8))}} (on job 6) and
      {{final(5)}} + {{density(8)}}·√{{C(6) - r(8)}} = {{final(5) + density(8) * g(C(6) - r(8))}} (on job 5).
      So job 8 rests on job 6, and not on job 7.

  - step: end
    cost: sqrt
    light: {jobs: [6, 7, 8], time: C(7)}
    text: |
      After the fall, jobs 7 and 8 both rest on job 6. Two things remain to prove. First, no pending curve sinks below 0 in its own
      blocks. Go through the plan backwards. A curve at its cap is at least 0 until $C_{max}$. Any other job $i$ rests on a job $j$
      behind it, for which we already know that $λ_j ≥ 0$. Since $C_i ≤ T_j$,

      $$ γ_i(C_i) ≥ γ_i(T_j) = λ_j ≥ 0 $$

  - cost: sqrt
    light: {jobs: [7]}
    text: |
      Second, no curve from behind sticks out of a block, fallen or not. This needs the concave cost. A curve is steepest
      at its release, like curve 7 at time {{r(7)}}, and never gets steeper. So between any two times $t ≤ t′$ from its release on, it falls no more than
      in the same length of time after its release:

      $$ γ_j(t) − γ_j(t′) ≤ δ_j·g(t′ − t) $$

  - view: text
    cost: sqrt
    text: |
      Let job $j$ be behind job $i$. We want $γ_j(T_i) ≤ λ_i$. Suppose that at some time $t ≥ T_i$, curve $j$ is not above
      curve $i$. Follow curve $j$ back from $t$ to $T_i$:

      $$ γ_j(T_i) ≤ γ_j(t) + δ_j·g(t − T_i)   "(1)" $$
      $$ γ_j(T_i) ≤ γ_i(t) + δ_j·g(t − T_i)   "(2)" $$
      $$ γ_j(T_i) ≤ γ_i(t) + δ_i·g(t − r_i)   "(3)" $$

      Line (1) is the last page's limit on a fall. The right side of line (3) is $λ_i$, by the formula of curve $i$.
    question: "Which line could fail if the policy were not HDF?"
    choices: ["line (1)", "line (2)", "line (3)"]
    right: 3
    working: |
      Line (3) uses $r_i ≤ T_i$, which always holds, and $δ_j ≤ δ_i$, which holds because HDF puts the denser job ahead.
      Line (2) is only our choice of $t$.

  - cost: sqrt
    light: {jobs: [7, 5], time: C(7)}
    text: |
      It remains to find that time $t$. Again go through the plan backwards. If job $i$ is at its cap, take $t = C_{max}$. There
      curve $i$ is at 0, and no pending curve is above 0.

      Otherwise job $i$ rests on a block. Take the time at which that block starts, as marked for job 7. Curve $i$ is then at the
      top of the block, and no pending curve is higher: Procedure 5 has lowered those ahead of the block. Those behind it are inside it too, because
      we go backwards, and so have already treated that block.

  - view: text
    cost: sqrt
    text: |
      Recap. Procedure 5 starts each pending curve at its cap, and lowers it only until it is inside the blocks
      behind it. So each job ends at its cap, or rests on a job behind it. That keeps its curve from sinking below 0.
      HDF and the concave cost keep the curves from behind inside its block.

      This proves Q1 and Q3 among the pending jobs. Completed jobs move with their successors, which can break Q1–Q3.
      Lesson 11 shows how, and proves that a $λ$ that meets them always exists. Theorem 6 then gives:

      Theorem 8. Let all jobs share one concave cost $g$ that never falls, with $g(0) = 0$. Then, for any $ε > 0$, HDF has

      $$ "integral cost" ≤ β·"slower optimum",   β = (1+ε)/ε $$
