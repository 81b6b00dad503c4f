version: 2
title: "11. Where Procedures 5 and 2 need a repair"
method: concave
cost: "min(x, 6)"
jobs:
  - {id: 1, release: 0, size: 4, weight: 16}
  - {id: 2, release: 3, size: 2, weight: 6}
  - {id: 3, release: 5, size: 3, weight: 6}
pages:
  - view: text
    text: |
      This lesson needs lesson 10. It shows three jobs on which Procedures 5 and 2 break Q3. Then it finishes the proof of
      Theorem 8, with a formula of one line for $λ$.

      That formula is not Procedure 5, and it usually gives other numbers. Procedure 5 starts at the caps and comes down,
      so it gives each pending job the greatest $λ$ that fits among the pending jobs. The formula starts at the floors and goes up, and for a
      pending job it never gives more than Procedure 5.

      We use the formula only to prove that some $λ$ meets Q1–Q3. The app itself runs Procedures 5 and 2, and then repairs
      their $λ$ if it must.

      The fault is in the arXiv text of the paper that this course follows, as we read it. The journal's text may differ.
      The formula and the repair are not from the paper.

  - arrival: 3
    step: sets
    light: {jobs: [1, 2]}
    show: [side]
    text: |
      Here $g(x) = min(x, 6)$, which is concave: a job's cost stops growing after 6 units of time. Job 3 has arrived, and
      Procedure 5 has raised $λ_2$ by {{rise(2)}}. Job 1 has completed, so Procedure 2 will now lift it by {{rise(2)}} too.
    question: "What will the lift break?"
    choices: ["Curve 1 will end above 0.", "Curve 1 will stick out of job 2's block.", "Curve 2 will stick out of job 1's block."]
    right: 1
    working: |
      Curve 1 is flat at 0 from time 6 on. So $λ_1$ is at its cap already.

  - step: lift
    light: {jobs: [1], time: cmax}
    show: [side, failures]
    text: |
      Curve 1 is still at {{gamma(1, cmax)}} when the blocks end, which breaks Q3. It stays there for ever, so $∫γ$ is infinite and this $λ$
      proves nothing. The paper's procedures stop here.

      The cause is that job 1 is older than job 2, so its curve has become flatter. When the work ends later, the cap of
      job 2 rises, but that of job 1 does not. With $g(x) = √x$ an old cap does rise, but it may rise too little.

  - step: repair
    light: {jobs: [1]}
    show: [side]
    text: |
      The repair lowers $λ_1$ to its cap, {{lambda(1)}}, and Q1–Q3 hold again. It never changes the schedule, and it changes no $λ$ if
      Q1–Q3 hold already.

      But is there always a $λ$ that meets Q1–Q3? Each $λ$ must be at least its floor and at most its cap, and no curve may stick out
      of a block. We will now write one down, for any jobs under HDF.

  - step: end
    view: text
    text: |
      Take a job $j$, a density $d ≤ δ_j$, and a time $t′ ≥ r_j$ in the job's busy period. Call the pair $(d, t′)$
      a stretch of job $j$ if, from $r_j$ until $t′$, the machine always runs jobs of density at least $d$. The formula is

      $$ λ_j = "the largest" d·g(t′ − r_j) "over the stretches of job" j $$

      This is at least the floor. While job $j$ is pending, HDF runs only jobs that are at least as dense.
      So $(δ_j, C_j)$ is a stretch of job $j$, and

      $$ λ_j ≥ δ_j·g(C_j − r_j) $$

      It is at most the cap, because every stretch has $d ≤ δ_j$ and $t′ ≤ C_{max}$:

      $$ λ_j ≤ δ_j·g(C_{max} − r_j) $$

  - light: {jobs: [1, 2, 3]}
    text: |
      The picture still has the repaired $λ$. Jobs 1, 2 and 3 run in turn, with the densities {{density(1)}}, {{density(2)}} and {{density(3)}}.
      A lower $d$ allows a longer stretch.
    question: "Which of these is not a stretch of job 1?"
    choices: ["$d$ = {{density(2)}} until time {{C(2)}}", "$d$ = {{density(2)}} until time {{C(3)}}", "$d$ = {{density(3)}} until time {{C(3)}}"]
    right: 2
    working: |
      From time {{C(2)}}, job 3 runs, and its density is under {{density(2)}}. Job 1's best stretch gives
      $λ_1$ = {{density(2)}}·g({{C(2) - r(1)}}) = {{density(2) * g(C(2) - r(1))}}, between its floor {{density(1) * g(C(1) - r(1))}} and its cap {{density(1) * g(cmax - r(1))}}.

  - view: text
    text: |
      It remains to show that no curve $i$ sticks out of a block. Let job $j$ run at a time $t ≥ r_i$, and let $(d, t′)$ be the
      stretch that gave job $i$ its $λ$. Since $d ≤ δ_i$,

      $$ γ_i(t) ≤ d·g(t′ − r_i) − d·g(t − r_i) $$

      If $t ≥ t′$, this is at most 0, so curve $i$ does not stick out.

      If $t < t′$, we use that $g$ is concave, as in lesson 10. It gains no more from $t − r_i$ to $t′ − r_i$ than it does from 0 to $t′ − t$. So

      $$ γ_i(t) ≤ d·g(t′ − t) $$

      The next page shows that job $j$'s block is at least this high.

  - light: {jobs: [1, 2], time: 4.5}
    text: |
      Job $j$ runs at time $t$, within the stretch of job $i$, so $δ_j ≥ d$. (At the marked time, $i$ is 1 and $j$ is 2.)
      From $r_j$ to $t$, job $j$ was pending, so HDF ran only densities of at least $δ_j$. From $t$ to $t′$ we
      are within the stretch of job $i$. So $(d, t′)$ is a stretch of job $j$ too, and

      $$ λ_j ≥ d·g(t′ − r_j) ≥ d·g(t′ − t) ≥ γ_i(t) $$

      So the formula meets Q1–Q3, and Theorem 6 gives Theorem 8.

  - view: text
    text: |
      Recap. Procedure 2 lifts a completed job as far as its successor. With a concave cost, that can take
      an old, flat curve over its cap.

      Theorem 8 still holds, because it only needs some $λ$ that meets Q1–Q3, and the formula gives one.

      [[To see the procedures without the repair, press tab to explore, and then A.]]
    question: "If $g$ were not concave, what could go wrong with the formula?"
    choices: ["A curve could stick out of a block.", "A $λ$ could be under its floor.", "A $λ$ could be over its cap."]
    right: 1
    working: |
      The floor and the cap need only HDF, and a cost that never falls. We used the concave cost once, to limit how high
      a curve can be in another job's block.
