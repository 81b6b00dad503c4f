version: 2
title: "15. Beyond the paper"
method: marginal
policy: srpt
jobs:
  - {id: 1, release: 0, size: 1, weight: 1}
  - {id: 2, release: 0, size: 1, weight: 1}
  - {id: 3, release: 0, size: 1, weight: 1}
  - {id: 4, release: 0, size: 1, weight: 1}
  - {id: 5, release: 0, size: 1, weight: 1}
  - {id: 6, release: 0, size: 1, weight: 1}
  - {id: 7, release: 12, size: 8, weight: 1}
  - {id: 8, release: 13, size: 0.25, weight: 1}
pages:
  - view: text
    text: |
      The paper ends by asking for duals for other policies. This lesson tries one recipe for $λ$ on four of
      them. The recipe is not from the paper.

      Weak duality does not ask how a schedule was made. Take any $λ ≥ 0$, draw each job's line, and let $γ$
      be their envelope. If the optimum's machine is $s$ times slower than ours, then

      $$ "the slower optimum" ≥ Σ λ_j·p_j − (1/s)·∫γ(t) dt $$

      We call $s$ the speed advantage. In lesson 5 it was $1 + ε$.

      So any policy can be given a dual. The hard part is to choose $λ$ so that the right side is a good part
      of the policy's cost.

      In this lesson every weight is 1 and $g(x) = x$, so the cost is the sum of the flow times.

  - arrival: 0
    text: |
      Here are our jobs. Jobs 1 to 6 are a batch: they have the same size, and are released together. When they are done,
      a long job comes, and soon after it a very short one.

      Our first policy is SRPT, for "shortest remaining processing time". It always runs the job that has the
      least work left.

  - arrival: 8
    light: {jobs: [7, 8]}
    text: |
      The recipe, the marginal dual, charges each job what its arrival adds to the plan's cost: its own
      flow time, plus the delay to the jobs released so far.

      $$ λ_z·p_z = "the cost with" z − "the cost without" z $$
    question: "Job 8 has size {{p(8)}}. It runs at once, and job 7 waits for it. What is $λ_8$?"
    answer: lambda(8)
    working: |
      Its own flow time is {{C(8) - r(8)}}, and it delays job 7 by {{p(8)}}. So it adds {{lambda(8) * p(8)}} to the cost, and
      $λ_8$ = {{lambda(8) * p(8)}}/{{p(8)}} = {{lambda(8)}}.

  - view: text
    text: |
      No $λ$ moves once it is set. Each arrival's charge is the rise in the cost, so the charges add up to the
      whole cost: $Σ λ_j·p_j = "cost"$. Define

      $$ "speed needed" = ∫γ(t) dt / Σ λ_j·p_j $$

      Then weak duality reads

      $$ "the slower optimum" ≥ "cost"·(1 − "speed needed"/s) $$

      This says something only if $s$ is above the speed needed. In that case,

      $$ "cost" ≤ s/(s − "speed needed") × "the slower optimum" $$
    question: "Under SRPT our jobs cost {{integral}}, and $∫γ$ = {{area}}. What is the speed needed?"
    answer: speed_needed
    working: "The charges add up to the cost, so it is {{area}}/{{payment}} = {{speed_needed}}."

  - view: speed
    text: |
      The upper curve is the ratio that this dual proves at each speed advantage $s$. It grows without limit as $s$ falls to
      the speed needed, {{speed_needed}}. The lower curve is the true ratio, from the exact optimum.

      If the speed needed is at most 1 on every list of jobs, then every $s = 1 + ε$ gives the ratio $(1 + ε)/ε$, and the
      policy is scalable. The next three pages prove this for SRPT.

  - view: text
    text: |
      Let $N(t)$ be the number of jobs that are pending at time $t$. Each of them adds to the cost at the
      rate 1, so $∫N(t) dt$ is the cost. It is therefore enough to show that no line is ever above $N$.

      Take a job $z$, and look at the plan just after it arrives. The jobs ahead of $z$ each have at most $p_z$
      left. The jobs behind it each have at least $p_z$ left. Say that $b$ jobs are behind it.

      Job $z$ will complete at $C_z$, and it delays each of those $b$ jobs by $p_z$. So

      $$ λ_z·p_z = (C_z − r_z) + b·p_z $$

      Its line starts at $λ_z$ and falls at the rate $1/p_z$, which gives

      $$ γ_z(t) = b + (C_z − t)/p_z $$

  - view: text
    text: |
      We count the jobs that are pending at time $t$ in that same plan.

      First let $t$ be before $C_z$. The $b$ jobs behind $z$ are all still pending. The work $C_z − t$ is still to be
      done on $z$ and the jobs ahead of it. None of those has more than $p_z$ left, so there are at least
      $(C_z − t)/p_z$ of them.

      Now let $t$ be $C_z$ or later. The $b$ jobs run one after another, and each takes at least $p_z$. So at most
      $(t − C_z)/p_z$ of them have completed.

      In both cases,

      $$ "the number pending" ≥ b + (C_z − t)/p_z = γ_z(t) $$

  - view: text
    text: |
      That count was for the plan just after $z$ arrived. A later job takes a place in the queue, and leaves the
      other jobs in their order. It may delay them, but it never lets one complete sooner. So $N(t)$ is at least
      our count.

      So no line is above $N(t)$, and neither is the envelope. Hence

      $$ ∫γ(t) dt ≤ ∫N(t) dt = "cost" = Σ λ_j·p_j $$

      The speed needed is at most 1, whatever the sizes and releases are. So SRPT is scalable when every weight is 1.

  - arrival: 6
    policy: ps
    text: |
      Our second policy is PS, for "processor sharing". It divides the machine equally among the pending jobs.
      So in a batch of $n$ jobs of size 1, every job completes at time $n$, and the cost is $n^2$.
    question: "Job 6 joins a batch of five. What is $λ_6$?"
    answer: lambda(6)
    working: |
      Its own flow time is {{C(6)}}, and it delays each of the other five by 1. So $λ_6$ = {{lambda(6)}}. In general the last job
      has $λ_n = n^2 − (n − 1)^2 = 2n − 1$.

  - view: speed
    policy: ps
    text: |
      In the batch, the last job's line is the envelope. It falls from $2n − 1$ at the rate 1, so the area under it is $(2n − 1)^2/2$. Divide by the cost:

      $$ "speed needed" = (2n − 1)^2/(2n^2) $$

      For our six jobs that is {{speed_needed}}, and it tends to 2 as $n$ grows. So for PS, this recipe needs speed at least 2: at any lower speed,
      it proves nothing about a large enough batch.

  - arrival: 8
    policy: fifo
    light: {jobs: [7, 8]}
    text: |
      Our third policy is FIFO. The short job 8 must wait for the long job 7, and so adds {{lambda(8) * p(8)}} to the cost. That charge
      is divided by its small size, so its line starts at {{lambda(8)}}.

      The speed needed is now {{speed_needed}}. Make job 8 ever smaller, and the cost hardly changes, but the area under its line
      grows without limit. So no fixed speed is enough: the recipe fails for FIFO.

  - view: text
    text: |
      Could a better $λ$ succeed for FIFO? Take one job of size 1, and release $n$ tiny jobs just after it.

      Under FIFO they all wait for the long job, so the cost is about $n + 1$. A machine that is $s$ times slower can run
      the tiny jobs first, and pays about $s$ in all.

      So the true ratio is about $(n + 1)/s$, and it grows without limit as $n$ does. No dual can prove less than the true
      ratio. Here the fault lies in the policy, and no $λ$ can mend it.

  - arrival: 6
    policy: setf
    view: speed
    text: |
      Our last policy is SETF, for "shortest elapsed time first". It serves the jobs that have had the least work so far.
      On a batch, as in this chart, it acts like PS, so the speed needed tends to 2. Yet SETF is known to be scalable.
    question: "What does this show?"
    choices: ["SETF needs speed 2 after all.", "This $λ$ is too crude for SETF."]
    right: 2
    working: |
      The speed needed is a fact about one $λ$, and a better $λ$ may need less.

  - view: text
    text: |
      To find a better $λ$ for SETF is the open problem. The paper's authors believe that SETF can be derived from
      a dual, much as HDF was.

      A search can test an idea quickly. This command changes the jobs little by little, to make the speed needed as
      large as it can:

      $$ "dualstep hunt --policy setf --worst speed --jobs 8" $$

      If it finds jobs that need speed 1.7, then this $λ$ cannot prove the policy scalable. One list of jobs settles that.
    question: "For another $λ$, a long search finds nothing above 1. What do we know?"
    choices: ["The policy is scalable.", "The idea is worth trying to prove."]
    right: 2
    working: |
      A search is evidence and not proof. It tries only some lists of a few jobs, and the bad list may be long or rare.

  - view: text
    text: |
      To try an idea of your own, write it as a rule, which is a short script that sets $λ$. Start from this lesson's recipe:

      $$ "dualstep rule marginal > idea.star" $$

      Edit that file, and watch your $λ$ on these jobs. The app reloads the rule each time that you save it:

      $$ "dualstep lesson-beyond --policy setf --rule idea.star" $$

      Then let the search attack it, and open the jobs that it finds:

      $$ "dualstep hunt --policy setf --rule idea.star --worst speed > bad.yaml" $$
      $$ "dualstep bad.yaml --rule idea.star" $$

      Look for the line that stands highest above the rest, and ask who else could pay that job's charge.

  - view: text
    text: |
      Recap. Any policy can be given a dual. Our recipe charges each job what its arrival adds to the cost. A dual proves
      a ratio exactly at the speeds above

      $$ "speed needed" = ∫γ(t) dt / Σ λ_j·p_j $$

      For SRPT with equal weights this is at most 1, so SRPT is scalable. For PS on a batch it tends to 2. For FIFO it has no
      limit, and no other $λ$ would help.

      For SETF it also tends to 2, although SETF is scalable. So the speed needed is a fact about one $λ$, and not about the
      policy. A better $λ$ for SETF is the open problem.

      A search can refute an idea with one list of jobs. If it finds none, that is evidence, and the proof is still to be
      written.
