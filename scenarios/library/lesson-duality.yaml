version: 2
title: "1. The problem, its linear program, and the dual"
jobs:
  - {id: 1, release: 0, size: 3, weight: 3}
  - {id: 2, release: 1, size: 1, weight: 3}
  - {id: 3, release: 2, size: 2, weight: 4}
pages:
  - text: |
      One machine must serve jobs that arrive over time. How can we prove that a schedule is good?
      This lesson writes the problem as a linear program, and draws its dual as a picture. It ends with
      a map of the results that the course proves.

      Job $j$ appears at its release time $r_j$. Its size $p_j$ is the machine time that it needs, and
      its weight $w_j$ says how much it matters. Its density is its weight for each unit of work:

      $$ δ_j = w_j/p_j $$

      The machine may interrupt a job and continue it later, at no cost.

  - arrival: 1
    view: costs
    text: |
      Job $j$ completes at time $C_j$. Its flow time is $C_j − r_j$, the time since its release. A function $g$ that starts at $g(0) = 0$ and never falls turns this time into a cost. For now, $g(x) = x$. We want to minimise the

      $$ "integral cost" = Σ w_j·g(C_j − r_j) $$

      For job 1 alone, this is the area of the outlined rectangle: {{w(1)}} × {{C(1) - r(1)}} = {{integral}}.

  - view: costs
    text: |
      "Integral" means that a job counts with its whole weight until all of it is done. In the
      fractional cost, its weight shrinks as it is worked on: a job that is half done counts with
      half of its weight.

      That is the shaded area, {{fractional}}. The fractional cost is never more than the integral cost.

  - arrival: 3
    view: costs
    text: |
      The problem is online: we learn of a job only at its release. We call the newest job $z$, and
      its release $τ$. After $τ$, the strip under the plot is a plan: what will happen if no more jobs arrive.

      A job is pending if it is released and not complete. A policy chooses which pending job runs. Ours is
      HDF, highest density first: it keeps them in a queue, by density, and runs the first. In a tie, the older job goes first.

  - view: program
    light: {row: primal}
    text: |
      The fractional cost gives a linear program, the primal. Its variable $x_j(t) ≥ 0$ is the share of
      the machine that job $j$ gets at time $t ≥ r_j$. Under HDF it is 1 while job $j$ runs, and 0 otherwise.

      Each unit of job $j$'s work carries the weight $δ_j$. If it is done at time $t$, it has waited
      for $t − r_j$, so it costs $δ_j·g(t − r_j)$. The first row adds up these costs, with $g(x) = x$.
      The second gives each job its $p_j$ units of work. The third lets the shares add up to at most one machine.
    question: "Without the third row, what would a cheap solution do?"
    choices: ["It would leave the heaviest job unfinished.", "It would still run one job at a time, as HDF does.", "It would do all of a job just after its release."]
    right: 3
    working: "Work costs less the earlier it is done, and nothing would limit $x_j(t)$. So the cost could be as near to 0 as we like. Jobs wait only because of the third row."

  - view: program
    light: {row: dual}
    text: |
      The dual has a variable for each constraint of the primal. Think of $λ_j$ as a payment for each
      unit of job $j$'s work, and of $γ(t)$ as the price of the machine at time $t$.

      By weak duality, any $λ$ and $γ$ that meet the dual's constraints give a lower bound for every
      schedule, even one that knows the future:

      $$ Σ λ_j·p_j − ∫γ(t) dt ≤ "fractional cost of any schedule" $$

  - light: {jobs: [3]}
    text: |
      To draw the dual, solve job $j$'s constraint for $γ(t)$. For every $t ≥ r_j$ it says

      $$ γ(t) ≥ γ_j(t),   "where"  γ_j(t) = λ_j − δ_j·g(t − r_j) $$

      We call $γ_j$ the line of job $j$. It starts at time $r_j$ and height $λ_j$, and falls by $δ_j$ in each unit of time.
      Line 3 starts at time {{r(3)}} and height {{lambda(3)}}.

  - text: |
      The dual subtracts $∫γ$, so we take $γ(t)$ as low as we may: the highest line at $t$, or 0 if all
      are below 0. This is the envelope, the top of the shaded area. Only the heights $λ$ are left to choose.
    question: "The dual adds $λ_j·p_j$. Why do huge heights not give a huge lower bound?"
    choices: ["The area under the envelope grows even more.", "A constraint says that no height may pass the job's weight.", "A higher line is also a steeper line."]
    right: 1
    working: "Any heights $λ ≥ 0$ are allowed. But a very high line stays above 0 long after the work ends, and all of that area is subtracted."

  - view: program
    light: {row: slack, time: 3}
    text: |
      The dual's value equals the primal's exactly when complementary slackness holds. Its first
      condition is that $x_j(t) > 0$ only where job $j$'s dual constraint has no slack, that is, where

      $$ γ_j(t) = γ(t) $$

      At time 3, job 3 runs and has no slack. The other jobs may have some.

  - light: {jobs: [1, 2, 3], time: cmax}
    text: |
      So the running job's line must be the envelope: the shading, which has the colour of the highest line, must match the strip.
      Property P1 asks this of the plan, and P2 of the past, before $τ$.

      Slackness also says that an idle machine has price 0. A busy period is a stretch of work that
      ends when no job is pending. Its end is $C_{max}$, here {{cmax}}. Property P3 asks that each job's line is
      at or below 0 from the end of that job's busy period.

  - step: meet
    light: {jobs: [1, 2, 3]}
    text: |
      Here is the same schedule with a lower $λ_2$: {{lambda(2)}} in place of {{final(2)}}.
    question: "Which property fails?"
    choices: ["P1, about the plan", "P2, about the past", "P3, about the end of the work"]
    right: 2
    working: "Job 2 ran from {{r(2)}} to {{C(2)}}, which is before $τ$, and line 1 is higher there. The dual is still a lower bound, but its value is {{dual}}, and the fractional cost is {{fractional}}."

  - step: end
    view: text
    text: |
      Recap. The schedule of least fractional cost solves a linear program. A solution of its dual
      is a height $λ_j ≥ 0$ for each job's line, with the envelope of the lines as $γ$.

      - P1: from $τ$ on, the running job's line is the envelope.
      - P2: before $τ$, the running job's line is the envelope.
      - P3: no job's line is above 0 after that job's busy period.

      For a machine that never idles while a job is pending, these give complementary
      slackness. If they hold, the dual equals the fractional cost, so no
      schedule has a lower one. Here both are {{fractional}}. Lessons 2 and 3 find such heights for any jobs.

      The integral cost is harder. To bound it, we give our policy a slightly faster machine. The next
      page is a map of such results. They are from a paper by Angelopoulos, Lucarelli and Nguyen (Algorithmica 81, 2019).

      Most rows of the map differ in $g$. A convex $g$, such as $x^2$, gets ever steeper, and a concave $g$, such as $√x$, ever flatter.
      The policy FIFO runs the oldest pending job, and LIFO the newest. A procedure is a way to find the heights.

  - view: results
    text: |
      Each row is a theorem. The first says: for weighted flow time, $g(x) = x$, and any $ε > 0$, HDF at speed $1 + ε$ has
      at most $(1 + ε)/ε$ times the integral cost of the best schedule at speed 1.
      The three headings are three kinds of proof. You have met the first. ("Curve" is the word for a line that may bend.)

      The core of the course covers Theorems 1 and 2 (lessons 1 to 5), 6 and 7 (lesson 9), and 8 (lesson 10).
      The other rows are in optional lessons, which explain their symbols.
