version: 2
title: "14. When no proof exists, even by dual fitting"
method: concave
cost: pow:2
jobs:
  - {id: 1, release: 0, size: 4, weight: 4}
  - {id: 2, release: 1, size: 2, weight: 4}
  - {id: 3, release: 4, size: 4, weight: 8}
pages:
  - view: text
    text: |
      Lesson 13 showed a schedule on which no $λ$ meets P1–P3. The properties Q1–Q3 ask for less, and HDF
      can meet them for every concave cost. Can it meet them for a convex cost too?

      This lesson shows that it cannot always do so. With $g(x) = x^2$ and three jobs, we will find three
      inequalities that contradict each other, and see which step of Theorem 8's proof is lost.

      This is the last lesson on the paper, so it ends with a map of the paper's results.

  - arrival: 0
    text: |
      Job 1 arrives first and has the lowest density. So HDF lets both of the other jobs interrupt it, and
      job 1 grows old. Under $x^2$, the cost of an old job grows fastest.

  - arrival: 2
    step: end
    text: |
      The cost is $g(x) = x^2$, so each curve is flat at first and falls steeply later. Job 2 has arrived,
      and interrupts job 1.

      With these two jobs, Procedure 5 still finds values that meet Q1–Q3.

  - arrival: 3
    step: reorder
    light: {jobs: [1]}
    text: |
      Job 3 arrives at time {{tau}} and interrupts job 1 again. Job 1 now completes at {{C(1)}}, so its curve must
      be raised: it may not go below 0 before then.
    question: "Job 1 has $δ_1 = {{density(1)}}$ and $r_1 = {{r(1)}}$. What is the floor of $λ_1$?"
    answer: density(1) * g(C(1) - r(1))
    working: |
      The floor is $δ_1·g(C_1 − r_1)$ = {{density(1)}} × {{C(1) - r(1)}}² = {{density(1) * g(C(1) - r(1))}}. Any lower $λ_1$ would not cover job 1's
      cost.

  - step: cap
    light: {jobs: [3]}
    text: |
      Job 3 has the opposite limit. By Q3, its curve must be down to 0 when the work ends, at {{cmax}}. With
      $δ_3 = {{density(3)}}$ and $r_3 = {{r(3)}}$, its level can be no higher than its cap:

      $$ λ_3 ≤ δ_3·g(C_{max} − r_3) = {{lambda(3)}} $$

  - step: cap 2
    light: {jobs: [1, 3], time: tau}
    text: |
      Now curve 1 is at its floor, and job 3 starts to run at time {{tau}}. Q1 asks that curve 1 is then under job 3's level, which is at most
      {{lambda(3)}}. But curve 1 has hardly begun to fall.
    question: "What is the largest $λ_1$ for which $γ_1$({{tau}}) ≤ {{lambda(3)}}?"
    answer: lambda(3) + density(1) * g(tau - r(1))
    working: |
      By time {{tau}}, curve 1 has fallen by {{density(1)}} × {{tau - r(1)}}² = {{density(1) * g(tau - r(1))}}. So $λ_1$ can be at most
      {{lambda(3)}} + {{density(1) * g(tau - r(1))}} = {{lambda(3) + density(1) * g(tau - r(1))}}, which is less than its floor.

  - step: end
    view: certify
    text: |
      Here are the three inequalities together: job 1's floor, job 3's level, and job 3's cap. They depend
      only on the schedule, and not on how $λ$ is chosen. So no procedure and no repair can meet Q1–Q3 here.

  - view: text
    text: |
      Where does the proof of Theorem 8 break? Split job 1's wait at time {{tau}}, when job 3 arrives. The three
      inequalities can all hold only if

      $$ δ_1·g({{C(1)}}) ≤ δ_1·g({{tau}}) + δ_3·g({{C(1) - tau}}) $$

      HDF gives $δ_1 ≤ δ_3$. A concave cost is sub-additive, so it would give
      $g({{C(1)}}) ≤ g({{tau}}) + g({{C(1) - tau}})$, and the inequality would follow.

      But $x^2$ is not sub-additive: {{g(C(1))}} is far more than {{g(tau)}} + {{g(C(1) - tau)}}. Job 3 is {{density(3) / density(1)}} times as dense as
      job 1, and even that does not close the gap.
    question: "With $δ_1 = {{density(1)}}$, what is the least $δ_3$ for which the inequality holds?"
    answer: density(1) * (g(C(1)) - g(tau)) / g(C(1) - tau)
    working: |
      We need {{g(C(1))}} ≤ {{g(tau)}} + $δ_3$ × {{g(C(1) - tau)}}, so $δ_3$ must be at least {{g(C(1)) - g(tau)}}/{{g(C(1) - tau)}} =
      {{(g(C(1)) - g(tau)) / g(C(1) - tau)}}.

  - cost: sqrt
    light: {jobs: [1, 3], time: tau}
    show: [checks]
    text: |
      These are the same jobs and the same schedule, with the concave cost $√x$. Now each curve falls
      steeply at first and flattens later.

      When job 3 starts, curve 1 is already down to {{gamma(1, tau)}}, well under job 3's level, {{lambda(3)}}. Q1–Q3 hold.

  - view: text
    text: |
      Go back to $x^2$, and be careful about what we have shown. When no $λ$ meets P1–P3, the schedule is not
      optimal for the fractional cost. Q1–Q3 are different. They are enough for the bound of Theorem 6, but
      the bound can hold without them.

      On our three jobs, HDF costs {{integral}}. The optimum of a machine {{1 + eps}} times slower is {{slow_optimum}}, and $β = {{beta}}$.
    question: "No $λ$ meets Q1–Q3 on this schedule. What follows?"
    choices: ["HDF costs more than $β$ times the slower optimum here.", "Theorem 6 cannot prove the bound for HDF with this cost.", "Theorem 8 is false."]
    right: 2
    working: |
      The bound itself holds on these jobs, since {{integral}} ≤ {{beta}} × {{slow_optimum}}. Theorem 8 speaks only of concave
      costs. Only this way of proving a bound is ruled out.

  - view: text
    text: |
      Recap. On a fixed schedule, Q1–Q3 give each $λ$ a floor and a cap, and the levels tie one job's $λ$ to
      another's. No $λ$ exists when these ties carry one job's floor over another job's cap.

      Under HDF with a concave cost this never happens, because the cost is sub-additive and the curves
      fall early. With $x^2$ the curves fall late, and it can happen.

      The last three pages are a map of the paper's results. A policy has the ratio $β$ if its integral cost
      is at most $β$ times the optimum of a machine $1+ε$ times slower.

  - view: text
    text: |
      The map, part 1: primal-dual proofs, in which the running job's curve is on top.

      Theorem 2 (lessons 4 and 5). Any policy that never idles while a job is pending, and has a
      $λ$ that meets P1–P3, is optimal for the fractional cost,
      and has the ratio $β = (1+ε)/ε$.

      Theorem 1 (lessons 1 to 5). For a linear cost, HDF meets P1–P3, by Procedures 1 and 2.

      Theorem 3 (lesson 7). For any cost of the completion time, HDF meets them, by Procedure 3.

      Theorem 4 (lesson 6). With equal densities, FIFO meets them for a convex cost and LIFO for a concave
      cost, by Procedures 1 and 2.

      Theorem 5 (lesson 8). With several resources and a linear cost, an adapted HDF has the same ratio,
      against a machine that is a further $α$ times slower.

  - view: text
    text: |
      The map, part 2: dual fitting, which bounds the integral cost and does not claim that the schedule is
      optimal.

      Theorem 6 (lesson 9). Any policy that never idles while a job is pending, and has a
      $λ$ that meets Q1–Q3, has the ratio $β = (1+ε)/ε$.

      Theorem 7 (lesson 9). With equal densities and any cost, FIFO meets Q1–Q3, by Procedure 4.

      Theorem 8 (lessons 10 and 11). With any densities and a concave cost, HDF meets them. Procedures 5
      and 2 alone can fail, so they are followed by the repair of lesson 11.

      Theorem 9 (lesson 12). With a concave, differentiable cost for each job, sharing the machine has the
      ratio $4(1+ε)^2/ε^2$, by a Lagrangian dual.

      The paper leaves open how to extend these proofs to several machines, and to policies that do not
      know the sizes of the jobs.

  - view: results
    text: |
      That completes the paper; lesson 15 goes beyond it. These results are from "Primal-dual and dual-fitting analysis of online
      scheduling algorithms for generalized flow-time problems", by Spyros Angelopoulos, Giorgio Lucarelli
      and Nguyen Kim Thang (Algorithmica 81, 2019; arXiv 1502.03946).
