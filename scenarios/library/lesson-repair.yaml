version: 2
title: "11. Where the printed procedure needs a repair"
method: concave
cost: sqrt
jobs:
  - {id: 1, release: 0, size: 3, weight: 4}
  - {id: 2, release: 2, size: 4, weight: 5}
  - {id: 3, release: 4, size: 3, weight: 3}
pages:
  - view: text
    text: |
      Procedure 5 sets $λ$ for the pending jobs. For the completed jobs, the paper uses Procedure 2 again:
      each one moves by the same amount as its successor.

      This lesson shows three jobs on which that breaks Q3. It then proves that Theorem 8 is true all the
      same: under HDF with a concave cost, values of $λ$ that meet Q1–Q3 always exist. Last, it shows how
      dualstep, the program that these lessons come with, finds such values.

      The fault concerns the arXiv text of the paper, as dualstep reads it. The journal's text may differ.
      The proof and the repair in this lesson are not from the paper.

  - arrival: 2
    step: end
    light: {time: C(1)}
    text: |
      The cost is $g(x) = √x$. Two jobs have arrived, and Procedure 5 has left both at their caps, so both
      curves reach 0 at time {{cmax}}.

      Job 1 will complete at time {{C(1)}}, and job 2 is its successor. Procedure 2 was made for lines that
      meet at that moment. These curves do not meet there.

  - arrival: 3
    step: sets
    light: {jobs: [1, 2]}
    text: |
      Job 3 arrives, and the work now ends at {{cmax}}. Procedure 5 raises $λ_2$ by {{rise(2)}}, to its new cap.
      Job 1 has completed, so Procedure 2 is about to raise $λ_1$ by the same amount, from {{lambda(1)}} to
      {{lambda(1) + rise(2)}}.
    question: "Job 1 has $δ_1 = {{w(1)}}/{{p(1)}}$ and $r_1 = {{r(1)}}$. What is its cap?"
    answer: density(1) * g(cmax - r(1))
    working: |
      The cap is $δ_1·g(C_{max} − r_1) = {{w(1)}}/{{p(1)}} × √{{cmax - r(1)}} = {{density(1) * g(cmax - r(1))}}$. That is less than
      {{lambda(1) + rise(2)}}.

  - step: lift
    as_printed: true
    light: {jobs: [1], time: cmax}
    show: [checks, failures]
    text: |
      Curve 1 now ends at {{gamma(1, cmax)}}, just above 0, which breaks Q3. The printed procedures stop here.

      The cause is that job 1 is older than job 2, so its curve is flatter. It had room to rise by only
      {{rise(1) - gamma(1, cmax)}}, and it was lifted by {{rise(1)}}.

  - step: end
    view: text
    text: |
      Theorem 6 does not care how $λ$ was found. It only needs some $λ$ that meets Q1–Q3 on HDF's schedule.
      For a fixed schedule, Q1–Q3 are three kinds of inequality.

      Each $λ$ is at least its floor, so that the job's cost is covered:

      $$ λ_j ≥ δ_j·g(C_j − r_j) $$

      Each $λ$ is at most its cap, where $C_{max}$ ends the job's busy period:

      $$ λ_j ≤ δ_j·g(C_{max} − r_j) $$

      If job $j$ runs at time $t$, the curve of each job $i$ released by then is under $j$'s level:

      $$ λ_i − δ_i·g(t − r_i) ≤ λ_j $$

  - view: text
    text: |
      We can write down a solution. Take a job $j$, a density $d ≤ δ_j$, and a time $T$ in its busy period. Call the pair $(d, T)$
      a stretch of job $j$ if, from $r_j$ until $T$, the machine is always running jobs of density at
      least $d$.

      Give each stretch a value, and let $λ_j$ be the largest value:

      $$ λ_j = "the largest" d·g(T − r_j) "over the stretches of job" j $$

      A lower $d$ allows a later $T$, so the largest value may come from any of them. We try this on one
      job, and then check the three kinds of inequality.

  - light: {jobs: [1]}
    text: |
      Jobs 1, 2 and 3 run in turn, with densities {{density(1)}}, {{density(2)}} and {{density(3)}}. So job 1, released at
      {{r(1)}}, has the stretches ({{density(1)}}, {{C(1)}}), ({{density(2)}}, {{C(2)}}) and ({{density(3)}}, {{C(3)}}). Any other
      stretch has a smaller value. (The curves in the picture are another solution.)
    question: "With $g(x) = √x$, what $λ_1$ does the formula give?"
    answer: max(density(1) * g(C(1) - r(1)), max(density(2) * g(C(2) - r(1)), density(3) * g(C(3) - r(1))))
    working: |
      The values are {{density(1)}} × √{{C(1)}} = {{density(1) * g(C(1))}}, {{density(2)}} × √{{C(2)}} = {{density(2) * g(C(2))}} and
      {{density(3)}} × √{{C(3)}} = {{density(3) * g(C(3))}}. The second is the largest.

  - view: text
    text: |
      The floor holds because of HDF. While job $j$ is pending, HDF runs only $j$ or jobs that are at least
      as dense. So $(δ_j, C_j)$ is a stretch of job $j$, and

      $$ λ_j ≥ δ_j·g(C_j − r_j) $$

      This says that every job's cost is covered, whether it is pending or completed.

      The cap holds because every stretch has $d ≤ δ_j$, and ends by the time that the work ends. So its
      value obeys

      $$ d·g(T − r_j) ≤ δ_j·g(C_{max} − r_j) $$

  - view: text
    text: |
      Now the levels. Let job $j$ run at time $t$, and let $(d, T)$ be the stretch that gave another job $i$
      its $λ$. Since $d ≤ δ_i$,

      $$ γ_i(t) ≤ d·g(T − r_i) − d·g(t − r_i) $$

      If $t ≥ T$, this is at most 0, so curve $i$ is under the level $λ_j$.

      If $t < T$, we use that a concave cost is sub-additive, as in lesson 10:

      $$ g(T − r_i) ≤ g(t − r_i) + g(T − t) $$

      Put this into the first inequality, and the terms in $r_i$ cancel:

      $$ γ_i(t) ≤ d·g(T − t) $$

  - view: text
    text: |
      It remains to show that $λ_j ≥ d·g(T − t)$. Job $j$ runs at time $t$, inside the stretch of job $i$, so
      $δ_j ≥ d$.

      From $r_j$ to $t$, job $j$ was pending, so HDF ran only densities of at least $δ_j$. From $t$ to $T$ we
      are inside the stretch of job $i$. So $(d, T)$ is a stretch of job $j$ too, and

      $$ λ_j ≥ d·g(T − r_j) ≥ d·g(T − t) ≥ γ_i(t) $$

      All of Q1–Q3 hold, and so Theorem 6 gives Theorem 8.
    question: "Which part of this proof needed $g$ to be concave?"
    choices: ["the floors", "the caps", "the levels"]
    right: 3
    working: |
      Only the levels used sub-additivity. It lets a job's $λ$ be high enough to cover its cost without its
      curve passing the level of another job.

  - view: certify
    text: |
      There are usually many solutions. The table gives the least and the greatest value that each $λ$
      takes in any of them. The next page shows that the least values together are also a solution.

      To find them, start every $λ$ at its floor, and raise a level whenever a curve passes it.

  - view: text
    text: |
      Let $m_j$ be the least value of $λ_j$ in any solution. Each $m_j$ lies between its
      floor and its cap. Each level inequality has the form

      $$ λ_i ≤ λ_j + c,   "where"  c = δ_i·g(t − r_i) ≥ 0 $$

      Take a solution in which $λ_j = m_j$. Its $λ_i$ is at least $m_i$, so

      $$ m_i ≤ λ_i ≤ m_j + c $$

      So the least values meet every inequality, and are a solution themselves.

      Now start from any values with every $λ_j ≥ m_j$. Where an inequality fails,
      lower $λ_i$ until it just holds. This never takes $λ_i$ under $m_i$, because

      $$ "the new" λ_i = λ_j + c ≥ m_j + c ≥ m_i $$

      The lowering ends if we clear the lowest level first, then the next lowest,
      and so on. Since $c ≥ 0$, a level that has been cleared never moves again.

  - step: repair
    light: {jobs: [1]}
    show: [checks]
    text: |
      The repair keeps the paper's values where it can. It first moves each $λ$ into the range from its
      least value to its cap. Then it lowers any curve that passes a level. As we just saw, no $λ$ goes under its
      least value, so every cost stays covered.

      Here it only lowers $λ_1$ to its cap, {{lambda(1)}}, and Q1–Q3 hold again.

  - step: end
    view: text
    text: |
      Recap. Procedure 2 lifts a completed job as far as its successor. With a concave cost, that can take
      an old, flat curve over its cap.

      Theorem 8 still holds, because it only needs some $λ$ that meets Q1–Q3. HDF lets each $λ$ cover its
      job's cost, and sub-additivity keeps each curve under the level of the running job.

      dualstep adds a repair step that finds such values. It changes nothing when Q1–Q3 already hold, and
      it never changes the schedule.

      [[To see the procedures as printed, press tab to explore, and then A.]]
