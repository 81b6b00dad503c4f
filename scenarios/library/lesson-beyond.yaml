version: 2
title: "15. Beyond the paper"
method: marginal
policy: srpt
jobs:
  - {id: 1, release: 0, size: 1, weight: 1}
  - {id: 2, release: 0, size: 1, weight: 1}
  - {id: 3, release: 0, size: 1, weight: 1}
  - {id: 4, release: 4, size: 5, weight: 1}
  - {id: 5, release: 5, size: 1, weight: 1}
  - {id: 6, release: 5, size: 2, weight: 1}
pages:
  - view: text
    text: |
      This lesson is optional. It needs lesson 5, and one page needs lesson 12. It looks for duals for policies
      that the paper does not treat. Every weight is 1 and $g(x) = x$, so the cost is the sum of the flow times.

      Weak duality does not ask how a schedule was made. Take any $λ ≥ 0$, draw each job's line, and let $γ$
      be their envelope. If the optimum's machine is $s$ times slower than ours, then

      $$ "slower optimum" ≥ Σ λ_j·p_j − (1/s)·∫γ(t) dt $$

      We call $s$ the speed advantage. In lesson 5 it was $1 + ε$.

      So any policy can be given a dual. The hard part is to choose $λ$. We will try the marginal dual, which
      charges each new job $z$ what it adds to the cost of the plan. That is its own flow time, plus the delay
      that it causes to the others:

      $$ λ_z·p_z = "the cost with" z − "the cost without" z $$

      No $λ$ moves once it is set.

  - arrival: 5
    light: {jobs: [4, 5]}
    text: |
      Our first policy is SRPT, which runs the job with the least work left. Jobs 1 to 3 are a batch: they
      are alike, and arrive together. Later, job 5 (of size {{p(5)}}) interrupts job 4. It adds its own flow
      time, {{C(5) - r(5)}}, and a delay of {{p(5)}} to job 4. So it is charged {{lambda(5) * p(5)}}.
    question: "Job 6, of size {{p(6)}}, also arrives at time {{r(6)}}. What will it be charged?"
    answer: p(5) + 2 * p(6)
    working: |
      It runs after job 5 and before job 4. So its own flow time is {{p(5) + p(6)}}, and it delays job 4
      by {{p(6)}}.

  - arrival: 6
    view: text
    text: |
      Two numbers say how good a dual is:

      $$ "cost covered" = Σ λ_j·p_j / "cost" $$
      $$ "speed needed" = ∫γ(t) dt / Σ λ_j·p_j $$

      In these terms, weak duality reads

      $$ "slower optimum" ≥ "cost" × "cost covered" × (1 − "speed needed"/s) $$

      A proof therefore has two halves, and both must hold on every list of jobs. The $λ$ must cover a fixed
      part of the cost, and the speed needed must stay under $s$ by a fixed amount.

      The marginal dual covers the whole cost, since each charge is the rise in the cost. So at any $s$ above
      the speed needed, it proves this ratio:

      $$ "cost" / "slower optimum" ≤ s/(s − "speed needed") $$

  - view: speed
    text: |
      The curve "this dual" is that ratio for our six jobs. It grows without limit as $s$ falls to the speed
      needed, {{speed_needed}}. The true ratio uses the exact optimum, and is much lower. We come to the best dual later.

      Suppose that the speed needed is at most 1 on every list of jobs. Then each $s = 1 + ε$, for any $ε > 0$,
      gives the ratio $(1 + ε)/ε$, and the policy is scalable. The next three pages prove this for SRPT.

  - arrival: 5
    show: [pending]
    light: {jobs: [1, 2, 3, 4, 5]}
    text: |
      The staircase $N(t)$ is the number of pending jobs. Each of them adds to the cost at the rate 1, so the area
      under $N$ is the cost. If no line is ever above $N$, then $∫γ$ is at most the cost, and the speed needed is at most 1.
    question: "When job 6 arrives, can one of these five lines come to be above $N$?"
    choices:
      - "Yes: line 4 rises, because job 4 is delayed."
      - "Yes: $N$ falls sooner, because job 6 is short."
      - "No: the lines stay, and $N$ can only rise."
    right: 3
    working: "No $λ$ moves. The older jobs keep their order, and none completes sooner."

  - arrival: 6
    show: [pending]
    light: {jobs: [6]}
    text: |
      Later arrivals only raise $N$, so it is enough to look at each job $z$ just after it arrives. Say that $m$ jobs
      are behind it in the queue. (Job 6 has $m = 1$.) It delays each of them by $p_z$, and its line falls at the rate $1/p_z$. So

      $$ λ_z·p_z = (C_z − r_z) + m·p_z $$
      $$ γ_z(t) = λ_z − (t − r_z)/p_z = m + (C_z − t)/p_z $$

  - show: [pending]
    light: {jobs: [6], time: C(6)}
    text: |
      Before $C_z$, those $m$ jobs are all pending. The work $C_z − t$ is still to be done on $z$ and the jobs ahead of it. None of
      these has more than $p_z$ left, so there are at least $(C_z − t)/p_z$ of them.

      After $C_z$, the $m$ jobs run in turn, and each takes at least $p_z$. So at most $(t − C_z)/p_z$ of them have completed.

      In both cases $N(t) ≥ m + (C_z − t)/p_z$, which is $γ_z(t)$. No line is above $N$, and so SRPT is scalable when
      every weight is 1.

  - arrival: 3
    policy: ps
    show: [pending]
    light: {jobs: [3]}
    text: |
      PS, or processor sharing, divides the machine equally among the pending jobs. A batch of $n$ jobs of size 1
      all complete at time $n$, and cost $n^2$. The last is charged $n^2 − (n − 1)^2 = 2n − 1$. Its line starts at
      {{lambda(3)}} here, far above $N$.

      $$ "speed needed" = "the area under that line" / "cost" = (2n − 1)^2/(2n^2) $$

      This tends to 2 as $n$ grows. Below speed 2, a large batch defeats this dual.

  - method: job-costs
    eps: 2
    light: {jobs: [3]}
    text: |
      Above speed 2, PS does have a proof. Take lesson 12 with $k = {{k}}$. Each job's cost grows at the rate 1, so the
      rates are equal, as in PS, and the price $G/k$ is $N$. By that lesson, no line is above $N$, and the $λ$ cover
      half of the cost. So

      $$ "slower optimum" ≥ "cost"/2 − (1/s)·∫N(t) dt = "cost"·(1/2 − 1/s) $$

      So at any speed $s > 2$, however little above 2, PS has the ratio $2s/(s − 2)$.

  - arrival: 5
    policy: fifo
    show: [pending]
    light: {jobs: [5]}
    text: |
      Under FIFO, the short job 5 waits for job 4, and its line is far above $N$. Now let $n$ tiny jobs arrive just
      after a job of size 1. FIFO pays about $n + 1$. A machine that is $s$ times slower runs the tiny jobs first, and pays about $s$.
    question: "Could another $λ$ prove a fixed ratio for FIFO, at some fixed speed?"
    choices:
      - "No, since the true ratio has no limit."
      - "Yes, if it charges the long job for the delays."
      - "Yes, at any speed above 2, as for PS."
    right: 1
    working: "The true ratio is about $(n + 1)/s$, and no dual can prove a smaller one."

  - arrival: 3
    policy: setf
    view: speed
    text: |
      To tell a bad $λ$ from a bad policy, use the best dual: the greatest value that any $λ$ gives on these jobs. By
      lesson 4 it is HDF's fractional cost on the slower machine. No $λ$ can prove a ratio below the curve "best dual".

      SETF serves the jobs that have had the least work so far. On our batch it acts like PS, and costs {{integral}}. At
      $s$ = {{1 + eps}} the marginal dual is {{augmented}}, which proves only the ratio {{integral / augmented}}. The best dual is
      {{best_dual}}, which proves {{integral / best_dual}}. So here the fault is in the $λ$.

  - policy: setf
    view: text
    text: |
      SETF is known to be scalable, and the paper asks for a proof by a dual. The check "bound" asks that the augmented dual
      is at least $1/β$ of the cost, where $β = (1+ε)/ε$. With $ε$ = {{eps}}, the marginal dual fails it on our batch.

      To test a $λ$, let the computer hunt for the jobs that make this fraction least. [[Press tab, and type :worst-bound.]]
    question: "For a new $λ$, a long hunt finds no jobs that fail this check. What follows?"
    choices:
      - "SETF has the ratio $β$ on every list of jobs."
      - "The $λ$ is worth trying to prove."
    right: 2
    working: "A hunt tries only some short lists of jobs, so it gives evidence and no proof."

  - view: text
    text: |
      Why should the hunt test the bound, and not just the speed needed? Try $λ_j = 1$ for every job, under FIFO.

      Line $j$ falls from 1 to 0 in the time $p_j$, so the area under it is $p_j/2$. The area under the envelope is at most
      the sum of these areas, and $Σ λ_j·p_j$ is the sum of the sizes.

      So this $λ$ never needs a speed above 1/2. Yet FIFO has no fixed ratio.
    question: "What goes wrong when many tiny jobs wait for a long one?"
    choices:
      - "Weak duality does not hold for a FIFO schedule."
      - "The envelope rises above $N$."
      - "The $λ$ cover almost none of the cost."
    right: 3
    working: |
      With $n$ tiny jobs the cost is about $n + 1$, but $Σ λ_j·p_j$ stays near 1. A small speed needed is only half
      of a proof. The hunt for the bound tests both halves, so it finds such jobs.

  - view: text
    text: |
      Recap. Any policy can be given a dual. It proves a ratio if, on all jobs, it covers a fixed part of the cost and
      needs less speed than we have, by a fixed amount. With every weight 1 and $g(x) = x$:

      - SRPT is scalable, because no line of the marginal dual is above $N(t)$.
      - PS has a ratio at every speed above 2, by the dual of lesson 12.
      - FIFO's true ratio has no limit at any speed, so no $λ$ can help.
      - SETF is scalable, but the marginal dual is too crude to show it.

      The best dual says how much any $λ$ could prove on one list of jobs. The hunt for the bound looks for a list that
      defeats your $λ$. If it finds none, the proof is still to be written.

      To try a $λ$ of your own, write it as a rule, which is a short script. The manual's page on debugging shows how.
