version: 2
title: "14. When even dual fitting has no proof"
method: concave
cost: pow:2
jobs:
  - {id: 1, release: 0, size: 4, weight: 4}
  - {id: 2, release: 1, size: 2, weight: 4}
  - {id: 3, release: 4, size: 4, weight: 8}
pages:
  - text: |
      This lesson is optional, and needs lessons 10 and 13. Q1–Q3 ask for less than P1–P3, and HDF can meet them for every
      concave cost. We will see that with the convex cost $g(x) = x^2$, there may be no $λ$ that meets them.

      Job 1 has the lowest density, so HDF lets both of the other jobs interrupt it. It grows old, and under $x^2$ the cost
      of an old job grows fastest.

  - arrival: 2
    text: |
      Each curve is flat at first, and falls steeply later. With two jobs, Q1–Q3 hold: every curve is inside the blocks,
      and none sinks below 0 while its job runs.
    question: "Job 3 will interrupt job 1 at time {{r(3)}}. What must happen to $λ_1$?"
    choices:
      - "It must rise, so that curve 1 is not below 0 before job 1 completes."
      - "It must fall, so that curve 1 reaches 0 before the busy period ends."
      - "It can stay, since job 1's size and density are the same as before."
    right: 1
    working: "Job 1 will complete at {{C(1) + p(3)}}, so its floor rises from {{density(1) * g(C(1) - r(1))}} to {{density(1) * g(C(1) + p(3) - r(1))}}."

  - arrival: 3
    step: cap 2
    light: {jobs: [1, 3], time: tau}
    text: |
      Now $λ_1$ is at its floor, {{lambda(1)}}, and $λ_3$ is {{lambda(3)}}. When job 3 starts, curve 1 is still at {{gamma(1, tau)}}, so it
      sticks out of job 3's block. (It sticks out of job 2's block too, but a higher $λ_2$ would mend that.)
    question: "Raise $λ_3$ to {{gamma(1, tau)}}, so that job 3's block holds curve 1. What breaks?"
    choices:
      - "Curve 3 sticks out of job 1's last block."
      - "Curve 3 sinks below 0 while job 3 runs."
      - "Curve 3 is above 0 when the busy period ends."
    right: 3
    working: "Curve 3 reaches 0 just at time {{cmax}}. So $λ_3$ is at its cap, and Q3 forbids more."

  - step: end
    view: certify
    text: |
      Here are the three conditions together: job 1's floor, job 3's block, and job 3's cap. They depend only on the
      schedule. So no procedure can meet Q1–Q3 here.

      In lesson 13 the obstacle was a cycle. Under Q1–Q3 a block only asks that $λ_i − λ_j$ is at most curve $i$'s fall. A
      fall is never negative, so no cycle adds up to less than 0. The obstacle is always a chain like this one, in which one
      job's floor pushes another job over its cap.

  - view: text
    text: |
      Why can this not happen with a concave cost? Job 1 is pending for {{tau}} units of time before job 3 arrives, and {{C(1) - tau}} after. The
      three conditions can all be met only if job 1's floor is at most its fall by time {{tau}}, plus job 3's cap:

      $$ δ_1·g({{C(1)}}) ≤ δ_1·g({{tau}}) + δ_3·g({{C(1) - tau}}) $$

      HDF gives $δ_1 ≤ δ_3$. A concave cost is sub-additive, which means that one long wait costs no more than its two parts:
      $g({{C(1)}}) ≤ g({{tau}}) + g({{C(1) - tau}})$. The inequality would follow. But under $x^2$, {{g(C(1))}} is far more than {{g(tau)}} + {{g(C(1) - tau)}}.
    question: "None of these changes alters HDF's schedule. Which one removes the obstacle?"
    choices:
      - "doubling the weight of job 2"
      - "doubling the weight of job 3"
      - "doubling the weights of all three jobs"
    right: 2
    working: |
      It doubles job 3's cap, and leaves job 1's floor alone. Job 2 is not in the inequality, and to double every weight
      doubles both of its sides.

  - cost: sqrt
    light: {jobs: [1, 3], time: tau}
    show: [checks]
    text: |
      These are the same jobs and the same schedule, with the concave cost $√x$. Now each curve falls steeply at first, and
      flattens later.

      When job 3 starts, curve 1 has already made most of its fall. It is well inside job 3's block, and Q1–Q3 hold.

  - view: text
    eps: 0.1
    text: |
      Go back to $x^2$, and take $ε$ = {{eps}}, so that $β$ = {{beta}}. On our three jobs HDF costs {{integral}}, and the slower optimum
      is {{slow_optimum}}. So the bound of Theorem 6 can hold on jobs that have no $λ$.

      On other jobs the bound itself is false. Let a job of size 1 and weight 1 be almost done, when a stream of 40 jobs
      of size 0.2 begins. Each is slightly denser than the first job, and arrives just as the one before it completes.

      HDF keeps the first job waiting to the very end, and pays about 81. FIFO pays less than 6, even on the slower
      machine, and {{beta}} × 6 is only {{beta * 6}}.
    question: "What follows for HDF's schedule of those 41 jobs?"
    choices:
      - "No $λ$ meets Q1–Q3."
      - "Some $λ$ may meet Q1–Q3, but Procedure 5 does not find it."
      - "It shows that Theorem 8 is false."
    right: 1
    working: |
      If some $λ$ met Q1–Q3, Theorem 6 would give the bound, and the bound is false. So no other kind of proof could give it
      either. Theorem 8 speaks only of concave costs.

  - view: text
    text: |
      Recap. On a fixed schedule, Q1–Q3 give each $λ$ a floor and a cap, and the blocks tie one job's $λ$ to another's. No $λ$
      exists when these ties push some job over its cap.

      Under HDF with a concave cost this never happens, because the curves fall early. With $x^2$ they fall late. Then there
      may be no $λ$, and HDF may even cost more than $β$ times the slower optimum.

      The paper leaves open how to extend its proofs to several machines. It also asks for proofs like those by P1–P3 and Q1–Q3
      for policies that do not know the sizes of the jobs. (The policy of Theorem 9 uses no sizes, but its proof is of another kind.)

  - view: results
    text: |
      These are all the results of the paper, which is "Primal-dual and dual-fitting analysis of online scheduling algorithms
      for generalized flow-time problems", by Spyros Angelopoulos, Giorgio Lucarelli and Nguyen Kim Thang (Algorithmica 81,
      2019; arXiv 1502.03946). Lesson 15 goes beyond it.
