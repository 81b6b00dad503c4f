version: 2
title: "1. The problem, its linear program, and the dual"
jobs:
  - {id: 1, release: 0, size: 3, weight: 3}
  - {id: 2, release: 1, size: 1, weight: 3}
  - {id: 3, release: 2, size: 2, weight: 4}
pages:
  - view: text
    text: |
      One machine must serve jobs that arrive over time. Every job wants to finish soon, but they
      cannot all go first. How can we prove that a schedule is good?

      This lesson states the problem and writes it as a linear program. It then draws the dual
      of that program as a picture, with one line for each job.

      At the end you will have three conditions on that picture, called P1, P2 and P3. When they
      hold, the schedule is an optimal solution of the program.

  - text: |
      Job $j$ appears at its release time $r_j$. Its size $p_j$ is the machine time that it needs, and
      its weight $w_j$ says how much it matters. Its density is its weight for each unit of work:

      $$ δ_j = w_j/p_j $$

      The machine may interrupt a job and continue it later, at no cost.

  - arrival: 1
    view: costs
    text: |
      Job $j$ completes at time $C_j$. Its flow time is $C_j − r_j$, the time since its release. A function $g$ that never
      falls turns this time into a cost. For now, $g(x) = x$. We want to minimise the

      $$ "integral cost" = Σ w_j·g(C_j − r_j) $$

      For job 1 alone, this is the area of the outlined rectangle: {{w(1)}} × {{C(1) - r(1)}} = {{integral}}.

  - view: costs
    text: |
      "Integral" means that a job counts with its whole weight until all of it is done. In the
      fractional cost, its weight shrinks as it is worked on: a job that is half done counts with
      half of its weight.

      That is the shaded area, {{fractional}}. The fractional cost is never more than the integral cost.

  - arrival: 2
    view: costs
    text: |
      The problem is online: we learn of a job only at its release. We call the newest job $z$, and
      its release time $τ$. Here $z$ is job 2, and $τ$ = {{tau}}.

      A job is pending if it is released and not complete. The strip under the plot is the schedule.
      After $τ$ it is a plan: what will happen if no more jobs arrive.

  - arrival: 3
    view: costs
    text: |
      A policy is a rule that chooses the job to run. Ours is HDF, highest density first: it keeps the
      pending jobs in a queue, by density, and runs the first. Of two equal densities, the earlier
      arrival goes first. Jobs 2 and 3 are denser than job 1,
      which has weight {{w(1)}}.
    question: "Read the strip. How much does job 1 add to the integral cost?"
    answer: w(1) * (C(1) - r(1))
    working: "Job 1 is released at {{r(1)}} and completes at {{C(1)}}, so it adds $w_1·(C_1 − r_1)$ = {{w(1)}} × {{C(1) - r(1)}} = {{w(1) * (C(1) - r(1))}}."

  - view: program
    light: {row: primal}
    text: |
      The fractional cost is useful because it gives a linear program, the primal. Its variable
      $x_j(t) ≥ 0$ is the share of the machine that job $j$ gets at time $t ≥ r_j$. Under HDF it is 1 while
      job $j$ runs, and 0 otherwise.

      The first constraint says that each job gets all of its $p_j$ units of work. The second says that
      at each time the shares add up to at most one machine.

  - view: program
    light: {row: primal-objective}
    text: |
      The objective is the fractional cost. Each unit of job $j$'s work carries the weight $δ_j$. If it
      is done at time $t$, it has waited for $t − r_j$, so it costs $δ_j·g(t − r_j)$. The program above has
      $g(x) = x$ filled in.

      Job 3 has density {{density(3)}}. It is released at {{r(3)}}, and runs from then until {{C(3)}}.
    question: "How much does job 3 add to the fractional cost?"
    answer: density(3) * p(3)^2 / 2
    working: "While job 3 runs, $δ_3·(t − r_3)$ grows from 0 to {{density(3) * p(3)}}, over {{p(3)}} units of time. Its integral is the area of a triangle: {{density(3) * p(3)}} × {{p(3)}} / 2 = {{density(3) * p(3)^2 / 2}}."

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

      Here the lines start at heights {{lambda(1)}}, {{lambda(2)}} and {{lambda(3)}}, and the densities are {{density(1)}}, {{density(2)}} and {{density(3)}}.
    question: "The jobs are released at {{r(1)}}, {{r(2)}} and {{r(3)}}. What is $γ(2.5)$?"
    answer: envelope(2.5)
    working: "At time 2.5, line 1 is at {{lambda(1)}} − {{density(1)}} × {{2.5 - r(1)}} = {{gamma(1, 2.5)}}, line 2 is at {{lambda(2)}} − {{density(2)}} × {{2.5 - r(2)}} = {{gamma(2, 2.5)}}, and line 3 is at {{lambda(3)}} − {{density(3)}} × {{2.5 - r(3)}} = {{gamma(3, 2.5)}}. The envelope is the highest of these, {{envelope(2.5)}}."

  - view: program
    light: {row: slack, time: 3}
    text: |
      The dual's value equals the primal's exactly when complementary slackness holds. Its first
      condition is that $x_j(t) > 0$ only where job $j$'s dual constraint has no slack, that is, where

      $$ γ_j(t) = γ(t) $$

      At time 3, job 3 runs and has no slack. The other jobs may have some.

  - text: |
      So slackness asks that the running job's line is the envelope, at every time. Property P1 asks this of the
      plan, from $τ$ on. Property P2 asks it of the past, before $τ$.

      The shading has the colour of the highest line. Here it matches the strip at every time, so
      P1 and P2 hold.

  - light: {jobs: [1], time: cmax}
    text: |
      Slackness also says that an idle machine has price 0. Our policies never idle while a job is
      pending, so the machine idles only when the work runs out. Property P3 asks that

      $$ γ(t) = 0   "whenever no job is pending" $$

      Here that is from the last completion, $C_{max}$ = {{cmax}}, when no line is above 0.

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

      $$ γ_j(t) = λ_j − δ_j·g(t − r_j) $$

      P1: from $τ$ on, the running job's line is the envelope.

      P2: before $τ$, the running job's line is the envelope.

      P3: the envelope is 0 whenever the work has run out.

      For a machine that never idles while a job is pending, these are complementary
      slackness. If they hold, the dual equals the fractional cost, so no
      schedule has a lower one. Here both are {{fractional}}. Lessons 2 and 3 find such heights for any jobs.
