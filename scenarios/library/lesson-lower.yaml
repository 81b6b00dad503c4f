version: 2
title: "10. Dual fitting with Procedure 5"
method: concave
cost: sqrt
jobs:
  - {id: 1, release: 0, size: 12, weight: 12}
  - {id: 2, release: 1, size: 4, weight: 16}
  - {id: 3, release: 1, size: 1, weight: 10}
pages:
  - view: text
    text: |
      Lesson 9 allowed any cost, but all its jobs had the same density. In this lesson the densities may
      differ, and the cost must be concave: its slope never rises.

      Theorem 8. Let all jobs share one concave cost $g$ that never falls, with $g(0) = 0$. Then, for any
      $ε > 0$, the integral cost of HDF is at most $β = (1+ε)/ε$ times the optimum of a machine that is
      $1+ε$ times slower.

      By Theorem 6, it is enough to find values of $λ$ that meet Q1–Q3. Procedure 5 finds them for the
      pending jobs. We first watch it work. Then we prove that it keeps each job's cost covered, and that
      no curve passes the level of the running job.

  - view: text
    text: |
      The plan runs the pending jobs one after another, densest first. A job is ahead of job $j$ if the
      plan runs it earlier, and behind $j$ if it runs later. Let $s_j$ be the time at which the plan
      starts or resumes job $j$.

      Curves never rise. So a curve that is under the level $λ_j$ at time $s_j$ stays under it while $j$
      runs. Q1 and Q3 therefore ask four things of each pending job $j$:

      $$ "1. It is not over its cap:" γ_j(C_{max}) ≤ 0 $$
      $$ "2. Each job" i "ahead is under its level:" γ_i(s_j) ≤ λ_j $$
      $$ "3. Its cost is covered:" γ_j(C_j) ≥ 0 $$
      $$ "4. Each job" b "behind is under its level:" γ_b(s_j) ≤ λ_j $$

      Procedure 5 looks only at conditions 1 and 2. We will prove that conditions 3 and 4 follow.

  - arrival: 0
    text: |
      Our cost is $g(x) = √x$. Job 1 is long and has a low density. Jobs 2 and 3 arrive one after the
      other at time 1, and each is denser than the job before it.

  - arrival: 2
    step: cap 2
    light: {jobs: [1, 2]}
    text: |
      Job 2 has arrived, and HDF puts it ahead of job 1. Procedure 5 first sets every pending $λ$ to its
      cap, so both curves reach 0 when the work ends, at {{cmax}}.

      $$ λ_j = δ_j·g(C_{max} − r_j) $$

      From here on the curves only move down, so condition 1 will stay true.

  - step: gather
    show: [failures]
    text: |
      Job 1 resumes at time {{C(2)}}, and its level is $λ_1 = {{lambda(1)}}$. At the times marked ▲, curve 2
      is above that level, which breaks condition 2. So curve 2 must move down until $γ_2$({{C(2)}}) = $λ_1$.
    question: "Job 2 has $δ_2 = {{density(2)}}$ and $r_2 = {{r(2)}}$. What will $λ_2$ be?"
    answer: final(2)
    working: |
      We need $λ_2 − δ_2·g(s_1 − r_2) = λ_1$. So $λ_2 = {{lambda(1)}} + {{density(2)}} × √{{C(2) - r(2)}} = {{final(2)}}$.

  - step: leave
    text: |
      Curve 2 stops as soon as it is low enough. At ◆, where job 1 resumes, it is exactly at job 1's
      level. We say that job 2 rests on job 1.

      $$ "Job" i "rests on a job" j "behind it when" γ_i(s_j) = λ_j $$

  - arrival: 3
    step: leave
    text: |
      Job 3 arrives and goes first. All three curves start again from their caps. The procedure then
      takes the jobs in the order of the plan, and clears the level of each.

      Job 2 starts at time {{C(3)}}, with the level $λ_2 = {{lambda(2)}}$. Curve 3 was too high there, so it
      has moved down, and job 3 now rests on job 2.

  - step: join
    show: [failures]
    text: |
      Next, curve 2 is too high for job 1's level, {{lambda(1)}}, at time {{C(2)}}. But lowering curve 2 also
      lowers job 2's own level, on which job 3 rests. So the two curves must move down together, by the
      same amount.
    question: "Now $γ_2$({{C(2)}}) = {{gamma(2, C(2))}} and $λ_3 = {{lambda(3)}}$. What will $λ_3$ be?"
    answer: final(3)
    working: |
      Curve 2 must fall by {{gamma(2, C(2))}} − {{lambda(1)}} = {{lambda(2) - final(2)}}. Curve 3 falls with it, so
      $λ_3 = {{lambda(3)}} − {{lambda(2) - final(2)}} = {{final(3)}}$.

  - step: end
    view: text
    text: |
      That is all of Procedure 5. It starts each pending $λ$ at its cap. Then, for each job $j$ in the
      order of the plan, it does this:

      First, it collects in a set $A$ the jobs ahead of $j$ whose curves are above the level $λ_j$ at
      time $s_j$.

      Second, it lowers all the curves in $A$ together, until $A$ is empty. A job that
      rests on a job in $A$ joins $A$. A job stays in $A$ while it has one of two
      reasons to fall, and leaves as soon as it has neither:

      (a) Its curve is still above $λ_j$ at time $s_j$.

      (b) It rests on a job that is still in $A$.

      Curves only fall, so condition 1 holds. Reason (a) makes condition 2 true for
      job $j$, and reason (b) keeps it true for the jobs ahead of $j$.

  - view: text
    text: |
      Both of our proofs use one fact, which holds whenever $A$ is empty:

      $$ "Every pending job is at its cap, or rests on a job behind it." $$

      It holds at the start, when every job is at its cap. Suppose that it holds
      before the turn of job $j$, and take any pending job $i$.

      If $i$ never enters $A$, it does not move. Nor does any job on which it rests,
      or $i$ would have joined $A$. So $i$ is still at its cap, or still rests.

      If $i$ enters $A$, look at the last reason that keeps it there. If that is (a),
      it stops just when $γ_i(s_j) = λ_j$, so it rests on $j$. If that is (b), it falls
      in step with the job on which it rests, and they stop together. So it still
      rests on that job.

      In every case, the fact holds after the turn of job $j$ too.

  - light: {jobs: [2, 1], time: C(2)}
    text: |
      Condition 3 says that job $i$'s cost is covered. If $i$ is at its cap, its curve reaches 0 only at
      $C_{max}$, so this holds. Otherwise $i$ rests on a job $j$, which starts no earlier than $i$ completes.
      Since curves never rise,

      $$ γ_i(C_i) ≥ γ_i(s_j) = λ_j $$

      In the picture, job 2 completes with its curve still at the height $λ_1$.

  - view: text
    text: |
      It remains to see that $λ_j ≥ 0$. Go through the plan backwards. The last job has nothing to rest on,
      so it is at its cap, and its $λ$ is at least 0. Each earlier job is at its cap, or has
      $λ_i ≥ γ_i(C_i) ≥ λ_j ≥ 0$ for some later job $j$.

      So $γ_i(C_i) ≥ 0$ for every pending job. Write out the curve, and multiply by $p_i$:

      $$ λ_i ≥ δ_i·g(C_i − r_i) $$
      $$ λ_i·p_i ≥ w_i·g(C_i − r_i) $$

      The right side is the job's integral cost, so that cost is covered.
    question: "Job 2 has $p_2 = {{p(2)}}$ and rests on job 1, with $λ_1 = {{lambda(1)}}$. By how much does $λ_2·p_2$ exceed its cost?"
    answer: lambda(2) * p(2) - w(2) * g(C(2) - r(2))
    working: |
      The excess is $p_2·γ_2(C_2)$. Job 1 resumes just as job 2 completes, so $γ_2(C_2) = λ_1$. That gives
      {{p(2)}} × {{lambda(1)}} = {{p(2) * lambda(1)}}.

  - light: {jobs: [3, 2], time: r(3)}
    text: |
      Condition 4 is the harder one. Job 3's level has come down from {{density(3) * g(cmax - r(3))}} to {{lambda(3)}}, and
      the procedure never compared it with the curves of the jobs behind. Here it is still above
      curve 2 when job 3 starts.

      Why can a level never sink under the curve of a job behind? The answer needs both a concave cost and HDF.

  - view: text
    text: |
      A concave $g$ with $g(0) = 0$ is sub-additive: one long wait costs no more than its two parts, each
      counted from 0.

      $$ g(x + y) ≤ g(x) + g(y) $$

      The reason is that the slope never rises. So $g$ gains no more between $x$ and $x + y$ than it gains
      between 0 and $y$.

      For a curve, this limits how far it can fall between two times $s$ and $T$:

      $$ γ_b(s) − γ_b(T) = δ_b·(g(T − r_b) − g(s − r_b)) ≤ δ_b·g(T − s) $$
    question: "Under $√x$, at most how far can a curve of density {{density(3)}} fall in 9 time units?"
    answer: density(3) * g(9)
    working: |
      At most $δ·g(9) = {{density(3)}} × {{g(9)}} = {{density(3) * g(9)}}$. It falls that far just after its release, and less
      at any later time.

  - view: text
    text: |
      Let job $b$ be behind job $i$. Suppose that at some time $T ≥ s_i$, curve $b$ is not above curve $i$.
      We follow curve $b$ back from $T$ to $s_i$. Each line comes from the one above it:

      $$ γ_b(s_i) ≤ γ_b(T) + δ_b·g(T − s_i) "  (sub-additivity)" $$
      $$ γ_b(s_i) ≤ γ_i(T) + δ_b·g(T − s_i) "  (the choice of T)" $$
      $$ γ_b(s_i) ≤ γ_i(T) + δ_i·g(T − r_i) "  (see below)" $$
      $$ γ_b(s_i) ≤ λ_i "  (the formula of curve i)" $$

      The third line uses $δ_b ≤ δ_i$ and $r_i ≤ s_i$. The last line is condition 4. It remains to find such a time $T$.
    question: "Which step would fail if the policy were not HDF?"
    choices: ["the first, which limits the fall of curve $b$", "the third, which replaces $δ_b$ by $δ_i$", "the last, which gives $λ_i$"]
    right: 2
    working: |
      The third step needs $δ_b ≤ δ_i$. HDF ensures it, because it puts the denser job ahead.

  - view: text
    text: |
      We need a time $T$ with $γ_b(T) ≤ γ_i(T)$. Again we go through the plan backwards, so condition 4 is
      already proved for the jobs behind $i$. There are two cases.

      If job $i$ is at its cap, take $T = C_{max}$. No curve is above 0 there, so

      $$ γ_b(T) ≤ 0 = γ_i(T) $$

      If job $i$ rests on a job $j$, take $T = s_j$. No curve is above $j$'s level there: condition 2 says
      so for the jobs ahead of $j$, and condition 4 for those behind. Curve $j$ itself is never above $λ_j$. So

      $$ γ_b(T) ≤ λ_j = γ_i(T) $$

      In both cases $T$ exists. So all four conditions hold for the pending jobs.

  - view: theorem
    text: |
      We have proved Q1 and Q3 for the pending jobs. In our example that is enough, because no job has
      completed and job 1 was alone before $τ$. So Theorem 6 gives the three links above.

      In general, the past and the completed jobs need care too. For them, the paper that this course
      follows (by Angelopoulos, Lucarelli and Nguyen) uses Procedure 2. Lesson 11 repairs that step, and
      finishes the proof of Theorem 8.

  - view: text
    text: |
      Recap. Theorem 8 says that, for any concave cost, HDF costs at most $(1+ε)/ε$ times the optimum of a
      machine that is $1+ε$ times slower.

      Procedure 5 starts each pending curve at its cap, and lowers it only until it is under the levels
      of the jobs behind it. So each job ends at its cap, or rests on a later job.

      A job that rests on a later level still has its curve at or above 0 when it completes. That keeps
      its cost covered.

      No level sinks under the curve of a job behind it. Under HDF that job is no denser, and
      sub-additivity then limits how high its curve can have been.
