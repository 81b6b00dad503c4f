version: 2
title: "4. Equal areas, and why they prove optimality"
jobs:
  - {id: 1, release: 0, size: 3, weight: 3}
  - {id: 2, release: 1, size: 1, weight: 3}
  - {id: 3, release: 2, size: 2, weight: 4}
pages:
  - view: text
    text: |
      Lessons 2 and 3 found heights $λ$ for which the running job's line is always the envelope
      (P1 and P2), and the envelope is 0 whenever no job is pending (P3).

      This lesson proves that the dual's value then equals the fractional cost:

      $$ Σ λ_j·p_j − ∫γ(t) dt = Σ δ_j·∫g(t − r_j)·x_j(t) dt $$

      We split each side into one area for each job, and see that a job's two areas are
      equal. It follows that no schedule has a lower fractional cost than HDF.

  - arrival: 3
    text: |
      These are the jobs of lesson 1. The shaded area is $∫γ$. The machine idles only when no job is
      pending, and then $γ = 0$ by P3. So all of the area stands over the runs of jobs. Give each job the part over its own runs:

      $$ "dual area of" j = λ_j·p_j − ∫γ(t)·x_j(t) dt $$

      Here $x_j(t)$ is 1 while job $j$ runs, and 0 otherwise. The dual areas of all the jobs add up to the dual's value.

  - view: areas
    light: {jobs: [1]}
    text: |
      The left picture is the dual area of job 1. Its two runs take $p_1$ = {{p(1)}} units of time in all. So $λ_1·p_1$ is
      the area of two rectangles, one on each run, from 0 up to the height {{lambda(1)}}.

      Take away the area under the envelope. Only what remains is drawn: it hangs from the
      height $λ_1$ down to the envelope.

  - view: areas
    light: {jobs: [1]}
    text: |
      The right picture is the primal area of job 1: what it adds to the fractional cost. Work done at time $t$ costs
      $δ_1·g(t − r_1)$ for each unit, so this is the area under that rising line while the job runs:

      $$ "primal area of" j = ∫δ_j·g(t − r_j)·x_j(t) dt $$

  - view: areas
    light: {jobs: [1]}
    text: |
      One shape is the other, turned upside down. The reason is P1 and P2: while job $j$ runs, the envelope
      is its own line. So the height of the left shape is

      $$ λ_j − γ(t) = λ_j − (λ_j − δ_j·g(t − r_j)) = δ_j·g(t − r_j) $$

      That is the height of the right shape. The two agree at every time, so their areas are equal.

  - step: meet
    view: areas
    light: {jobs: [2]}
    text: |
      What if P2 fails? This is the moment before Procedure 2 lifts line 2. Line 1 is above it, so the
      envelope is too high and cuts into job 2's dual area. The areas of jobs 1 and 3 still match. (The left axis here does not start at 0.)
    question: "The fractional cost is {{fractional}}. What is the dual's value?"
    answer: dual
    working: "Job 2's dual area is smaller than its primal area by {{fractional - dual}}. So the dual's value is {{fractional}} − {{fractional - dual}} = {{dual}}. It is still a lower bound, but it does not prove that {{fractional}} is the least cost."

  - step: end
    show: [totals]
    text: |
      With line 2 lifted, every job's two areas match. Add them up. By weak duality,

      $$ "fractional cost of HDF" = "dual" ≤ "fractional cost of any schedule" $$
    question: "Suppose that we now raise all three lines by 1. What happens to the dual?"
    choices: ["It stays at {{dual}}, since each job's two areas still match.", "It rises, since each $λ_j·p_j$ grows.", "It falls, since some area now belongs to no job."]
    right: 3
    working: "P1 and P2 still hold, so the areas match. But P3 fails: line 1 is above 0 after the work ends, and the area there is subtracted too."

  - arrival: 1
    view: areas
    cost: "pow:2"
    light: {jobs: [1]}
    text: |
      The argument used only P1, P2 and P3, and that the machine never idles while a job is pending.
      It did not use HDF, or that $g(x) = x$.

      Here is job 1 alone, with $g(x) = x^2$. Its line has become a curve, but the two shapes still match.
      So for a new cost or a new policy, our only task is to find heights that meet P1, P2 and P3.

  - arrival: 3
    view: text
    text: |
      Recap. By P3, the dual's value splits into one area for each job. By P1 and P2, while job $j$ runs,

      $$ λ_j − γ(t) = δ_j·g(t − r_j) $$

      So each job adds the same area to the dual and to the fractional cost. By weak duality, no schedule
      costs less than the dual.

      Theorem 2, first half. Take any cost $g$, and any policy that never idles while a job is pending.
      If some heights $λ ≥ 0$ meet P1, P2 and P3, then
      the schedule has the least fractional cost.

      Theorem 1, first half. For $g(x) = x$, HDF has the least fractional cost, because Procedures 1 and 2
      always find such heights.

      Lesson 5 proves the second halves, which are about the integral cost.
