version: 2
title: "12. A cost for each job: sharing the machine"
method: job-costs
jobs:
  - {id: 1, release: 0, size: 3, weight: 2, cost: linear}
  - {id: 2, release: 1, size: 2, weight: 2, cost: log}
  - {id: 3, release: 2, size: 1, weight: 1, cost: linear}
pages:
  - view: text
    text: |
      So far, all jobs have shared one cost $g$. Now each job $j$ has its own, $g_j$, and pays
      $w_j·g_j(C_j − r_j)$. In this lesson, "the cost" is the sum of these payments: the integral cost.

      Theorem 9. Let every $g_j$ be concave and differentiable, never fall, and have $g_j(0) = 0$. For any
      $ε > 0$, there is an online policy whose cost is at most $β$ times the optimum of a machine that is
      $1+ε$ times slower, where

      $$ β = 4(1+ε)^2/ε^2 $$

      The policy shares the machine among the pending jobs. We define its rates, and then $λ$. We prove two
      facts about $λ$, called the identity and the price inequality. A Lagrangian dual then turns those
      facts into $β$.

  - arrival: 0
    text: |
      Jobs 1 and 3 have a linear cost. Job 2 has the cost ln(1 + x), which grows more slowly as the job
      gets older.

      The policy has one parameter, $k$, which is $2/ε$ rounded up to a whole number. We take $ε = {{eps}}$, so
      $k = {{k}}$.

  - arrival: 2
    step: share
    text: |
      While job $j$ is pending, its cost grows at the speed $u_j(t) = w_j·g′_j(t − r_j)$. Let $G(t)$ be the sum
      of $u_j(t)$ over the pending jobs. Then the area under $G$ is the whole cost. The top line of the plot
      is $G/k$. (We come to the coloured curve later.)
    question: "Both weights are {{w(1)}}, $r_2 = {{r(2)}}$ and $g′_2(x) = 1/(1+x)$. What is $G(2)$?"
    answer: G(2)
    working: |
      Job 1 is linear, so $u_1 = {{w(1)}}$. Job 2 has age {{2 - r(2)}}, so $u_2$ = {{w(2)}}/(1 + {{2 - r(2)}}). The sum is {{G(2)}}.

  - view: text
    text: |
      We will design the shares of the machine and the $λ$ together, with two aims.

      First, $Σ λ_j·p_j$ should be a fixed part of the cost. So we will divide the
      growth $G$ among the jobs as charges, and make $λ_j$ from job $j$'s charge.

      Second, no curve should pass the line $G/k$, which will be the price of machine
      time. A large $k$ makes that price low. For this, a job's charge must obey two
      limits: at most $k + 1$ times the growth of its own cost, and at most about its
      share of the machine times $G$.

      The charge will pay for waiting, so a job should get a large share when its
      own cost grows fast, or when many older jobs wait for it. But its share must
      not be much larger than its own growth can pay for.

      The formulas that follow use $k$-th powers to strike this balance. The proof of
      the price inequality will show that they do.

  - view: text
    text: |
      At each time, put the pending jobs in order of arrival. Let $H_j$ be the sum of $u$ over the jobs older
      than $j$, and let $G_j = H_j + u_j$ include $j$ itself.

      The policy gives job $j$ this share of the machine, called its rate:

      $$ ν_j = (G_j^k − H_j^k)/G^k $$

      If job $i$ comes just before job $j$, then $H_j = G_i$. So when we add the rates, oldest first, the terms
      cancel in pairs:

      $$ "the jobs older than" j "together get" (H_j/G)^k $$
      $$ "all the jobs together get" G^k/G^k = 1 $$

      With $k = 1$, each rate would be $u_j/G$. A larger $k$ favours the newer jobs.

  - arrival: 3
    step: share
    light: {time: tau}
    text: |
      Job 3 arrives at time {{tau}}. Each column of the strip under the plot is divided among the jobs, roughly by their rates. At this moment
      $u_1 = {{w(1)}}$, $u_2 = {{G(tau) - w(1) - w(3)}}$ and $u_3 = {{w(3)}}$, so $G = {{G(tau)}}$.
    question: "With $k = {{k}}$, what is job 3's rate, $ν_3 = (G_3^k − H_3^k)/G^k$?"
    answer: rate(3, tau)
    working: |
      $G_3 = {{G(tau)}}$ and $H_3 = {{G(tau) - w(3)}}$, so $ν_3 = ({{G(tau)^k}} − {{(G(tau) - w(3))^k}})/{{G(tau)^k}} = {{rate(3, tau)}}$. The newest job
      causes only a small part of $G$, but it gets most of the machine.

  - arrival: 1
    step: end
    view: text
    text: |
      The charges must add up to $G$. A job's charge may use only its own and older jobs' costs, whose
      growth can only slow down. So, of any two jobs, the newer pays for the delay that
      each causes the other. At each time, job $j$ is charged at the speed

      $$ c_j = ν_j·G_j + u_j·(H_j/G)^k $$

      The first term is $j$'s rate, times the growth of its own and all older jobs' costs. The second is
      the older jobs' total rate, times the growth of $j$'s own cost. We add up the charge from $r_j$ to
      $C_j$, and set

      $$ λ_j·p_j = (∫ c_j(t) dt)/(k+1) $$
    question: "Suppose that job 1 is alone, with $u_1 = {{w(1)}}$, $p_1 = {{p(1)}}$ and $k = {{k}}$. What is $λ_1$?"
    answer: lambda(1)
    working: |
      Alone, it has $ν_1 = 1$ and $H_1 = 0$, so $c_1 = {{w(1)}}$ for {{p(1)}} units of time. So
      $λ_1 = {{w(1) * p(1)}}/({{k + 1}} × {{p(1)}}) = {{lambda(1)}}$.

  - arrival: 3
    step: end
    view: text
    text: |
      The identity says that all the cost is charged exactly once. Take one pending job $i$, and see who is
      charged for its growth $u_i$.

      Job $i$ and each newer job $j$ have $u_i$ inside $G_j$, so each is charged $ν_j·u_i$ by its first term.
      Job $i$'s second term adds $u_i$ times the rates of all the older jobs. So every rate appears once,
      and the rates add up to 1.

      So the charges $c_j$ add up to $G$ at every time. Integrating gives the identity:

      $$ (k+1)·Σ λ_j·p_j = ∫ G(t) dt = "the cost" $$
    question: "Our three jobs cost {{integral}} in all, and $k = {{k}}$. What is $Σ λ_j·p_j$?"
    answer: payment
    working: "It is the cost divided by $k+1$: {{integral}}/{{k + 1}} = {{payment}}."

  - text: |
      Each job has a curve, as before, drawn with its own cost. The price inequality says that no curve is
      ever above the line $G/k$. For every time $s ≥ r_j$,

      $$ λ_j − δ_j·g_j(s − r_j) ≤ G(s)/k $$

      So $G/k$ can act as the price of machine time, as the envelope did. The next four pages prove this.

  - view: text
    text: |
      We need one tool. The function $y^k$ is convex, so its slope $k·y^{k−1}$ rises with $y$.

      Go from $y = H_j$ to $y = G_j$, a distance of $u_j$. The function gains $G_j^k − H_j^k$, which is
      $ν_j·G^k$ by the formula for the rate.

      That gain is at most the distance times the slope at the right end:

      $$ ν_j·G^k ≤ k·u_j·G_j^{k−1} "   (upper bound)" $$

      It is at least the distance times the slope at the left end:

      $$ ν_j·G^k ≥ k·u_j·H_j^{k−1} "   (lower bound)" $$

      Each of these will give one limit on the charge $c_j$.

  - view: text
    text: |
      The first limit compares the charge with the growth of the job's own cost. Recall that

      $$ c_j = ν_j·G_j + u_j·(H_j/G)^k $$

      Multiply the upper bound, $ν_j·G^k ≤ k·u_j·G_j^{k−1}$, by $G_j/G^k$. Since $G_j ≤ G$, the first term obeys

      $$ ν_j·G_j ≤ k·u_j·(G_j/G)^k ≤ k·u_j $$

      The second term is at most $u_j$, since $H_j ≤ G$. Adding the two gives

      $$ c_j ≤ (k+1)·u_j "   (first limit)" $$

  - view: text
    text: |
      The second limit compares the charge with the job's rate. Again,

      $$ c_j = ν_j·G_j + u_j·(H_j/G)^k $$

      Multiply the lower bound, $k·u_j·H_j^{k−1} ≤ ν_j·G^k$, by $H_j/(k·G^k)$. Since $H_j ≤ G_j$, the second term
      obeys

      $$ u_j·(H_j/G)^k ≤ ν_j·H_j/k ≤ ν_j·G_j/k $$

      Adding the first term, $ν_j·G_j$, gives

      $$ c_j ≤ (k+1)·ν_j·G_j/k "   (second limit)" $$

  - view: text
    text: |
      Now fix a time $s ≥ r_j$, and split job $j$'s charge there. Before $s$, use the first limit. The integral
      of $u_j$ is the job's cost so far, so

      $$ "the charge before" s ≤ (k+1)·w_j·g_j(s − r_j) $$

      After $s$, use the second limit. $G_j$ never rises, because later arrivals are not in it, older jobs can only
      leave it, and each $u$ can only fall, since the costs are concave. So $G_j(t) ≤ G_j(s) ≤ G(s)$. The integral of $ν_j$ is at most the job's size, so

      $$ "the charge after" s ≤ (k+1)·p_j·G(s)/k $$

      The whole charge is $(k+1)·λ_j·p_j$. Add the two parts and divide by $(k+1)·p_j$, and we have the price
      inequality:

      $$ λ_j ≤ δ_j·g_j(s − r_j) + G(s)/k $$

  - view: text
    text: |
      Next we need a lower bound on the optimum. The price inequality is the dual
      constraint of our linear program, with $γ(t) = G(t)/k$ and each job's own cost.
      So could we use weak duality, as before?

      We could. The slower optimum is at least the least fractional cost of the
      slower machine, and weak duality then gives

      $$ "the slower optimum" ≥ Σ λ_j·p_j − (∫ G dt)/(k(1+ε)) $$

      The paper takes another way to the same bound. It writes a program for the
      integral cost itself, and uses a Lagrangian dual, which does not need the
      program to be linear.

      That way is more general, because it never passes through the fractional cost.
      The next two pages follow it.

  - view: text
    text: |
      A schedule of the slower machine has rates $x_j(t)$ and
      completion times $C_j$. Job $j$ gets the work $∫ x_j dt = p_j$ between $r_j$ and $C_j$, so the schedule's
      cost is

      $$ Σ ∫ x_j(t)·δ_j·g_j(C_j − r_j) dt $$

      Both $x$ and $C$ are unknowns, so this is not a linear program. Lagrange's method still works: we add
      $λ_j·(p_j − ∫ x_j dt)$ for each job, which gives

      $$ L = Σ λ_j·p_j − Σ ∫ x_j(t)·(λ_j − δ_j·g_j(C_j − r_j)) dt $$

      For a real schedule the added terms are 0, so $L$ is its cost. The least $L$ over all $x$ and $C$ that
      fit the machine is the Lagrangian dual. It is therefore at most the slower optimum.

  - view: text
    text: |
      We bound $L$ from below, for any $x$ and $C$. Job $j$ runs only at times $t ≤ C_j$, and $g_j$ never falls.
      With the price inequality, that gives

      $$ λ_j − δ_j·g_j(C_j − r_j) ≤ λ_j − δ_j·g_j(t − r_j) ≤ G(t)/k $$

      Here $λ$ and $G$ come from our own schedule. Put this into $L$, and use that the slower machine has
      $Σ x_j(t) ≤ 1/(1+ε)$:

      $$ L ≥ Σ λ_j·p_j − (∫ G dt)/(k(1+ε)) $$

      By the identity, both terms are fixed parts of our cost:

      $$ "the slower optimum" ≥ "cost"/(k+1) − "cost"/(k(1+ε)) $$

  - view: text
    text: |
      Only arithmetic is left. The slower optimum is at least our cost times this factor:

      $$ 1/(k+1) − 1/(k(1+ε)) = (kε − 1)/(k(k+1)(1+ε)) $$

      We chose $k ≥ 2/ε$, so $1 ≤ kε/2$, and the numerator is at least $kε/2$. Rounding up adds less than 1, so
      $k + 1 ≤ 2/ε + 2 = 2(1+ε)/ε$. Use these in turn:

      $$ "the factor" ≥ ε/(2(k+1)(1+ε)) ≥ ε^2/(4(1+ε)^2) = 1/β $$

      So our cost is at most $β$ times the slower optimum. This is Theorem 9.
    question: "For $ε = {{eps}}$ and $k = {{k}}$, the exact factor is 1 divided by what number?"
    answer: integral / augmented
    working: |
      The factor is ({{k * eps}} − 1)/({{k}} × {{k + 1}} × {{1 + eps}}) = 1/{{integral / augmented}}. That is a little better than
      $1/β$ = 1/{{beta}}.

  - view: theorem
    text: |
      Here is the whole proof, on our three jobs. The first link is the identity, the second is the
      arithmetic, and the third is the Lagrangian dual, with the price inequality.
    question: "Which step needed the costs to be concave?"
    choices: ["the identity", "the price inequality", "the arithmetic"]
    right: 2
    working: |
      A concave cost grows ever more slowly, so $G_j$ never rises. That let us bound all the charge after
      time $s$ by means of $G(s)$.

  - view: text
    text: |
      Recap. Theorem 9 allows each job its own concave, differentiable cost. The policy shares the
      machine, and favours new jobs and jobs whose cost grows fast.

      Each $λ_j·p_j$ is the cost charged to job $j$, divided by $k+1$. All the cost is charged once, so
      $Σ λ_j·p_j$ is $1/(k+1)$ of the cost. This is the identity.

      No curve is above $G/k$. This is the price inequality. So, in the Lagrangian dual, a slower machine
      takes away at most $1/(k(1+ε))$ of the cost.

      With $k$ equal to $2/ε$ rounded up, at least $1/β$ of the cost is left, where $β = 4(1+ε)^2/ε^2$. That
      much is a lower bound on the slower optimum.
