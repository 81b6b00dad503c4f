version: 2
title: "12. A cost for each job: a shared machine"
method: job-costs
eps: 1
jobs:
  - {id: 1, release: 0, size: 3, weight: 6, cost: linear}
  - {id: 2, release: 1, size: 3, weight: 6, cost: linear}
  - {id: 3, release: 2, size: 1, weight: 6, cost: log}
pages:
  - view: text
    text: |
      This lesson is optional. It needs lesson 5 first.

      So far, all jobs have had one cost function $g$. Now each job $j$ has its own, $g_j$, and pays
      $w_j·g_j(C_j − r_j)$. In this lesson, "the cost" is the sum of these payments: the integral cost.

      Theorem 9. Let every $g_j$ be concave and differentiable, never fall, and have $g_j(0) = 0$. For any
      $ε > 0$, there is an online policy whose cost is at most $β$ times the optimum of a machine that is
      $1+ε$ times slower, where

      $$ β = 4(1+ε)^2/ε^2 $$

      The policy shares the machine: at each time, every pending job gets a part of it, called the job's
      rate. One picture will give us the rates, the heights $λ$ and most of the proof.

  - arrival: 0
    text: |
      We first work with jobs 1 and 2 alone, whose costs are linear. Job 3, whose cost slows down, comes
      later. All three costs are concave, which means that they never speed up.

      The policy has one parameter, $k$, which is $2/ε$ rounded up to a whole number. We take $ε = {{eps}}$, so
      $k = {{k}}$.

  - arrival: 2
    text: |
      While job $j$ is pending, its cost grows by $u_j = w_j·g′_j(t − r_j)$ per unit of time, where $g′_j$ is the
      slope of $g_j$. We call $u_j$ the job's growth. Here $u_1 = {{w(1)}}$ and $u_2 = {{w(2)}}$.

      Let $G(t)$ be the sum of the pending jobs' growths. It is {{G(0)}}, then {{G(tau)}}, then {{G(C(2))}} again. The area
      under $G$ is the whole cost, {{integral}}.

      The top line of the plot is $G/k$. The strip under it shows the rates, roughly.

  - text: |
      Each job has a curve, $λ_j − δ_j·g_j(t − r_j)$. We price machine time by $G/k$, in place of their envelope.
      Its area is $"cost"/k$. We will prove two facts:

      - The identity: $Σ λ_j·p_j = "cost"/(k+1)$.
      - The price inequality: no job's curve is ever above $G/k$.

      For a large $k$, $Σ λ_j·p_j$ is almost the price's area. Against a slower machine, the dual subtracts only
      $1/(1+ε)$ of that area, so a part of the cost is left.

  - show: [rates]
    text: |
      To find the rates, lay the growths side by side, oldest first, from $y = 0$ to $y = G$. Over them, draw
      the graph of $(y/G)^k$, which climbs from 0 to 1. A job's rate $ν_j$ is the height that the graph gains over its
      piece. So the rates add up to 1.
    question: "If $k$ were larger, what would happen to the rate of job 2?"
    choices: ["It would rise.", "It would stay the same.", "It would fall."]
    right: 1
    working: "The graph would stay low for longer, and climb more over the last piece. A larger $k$ favours the newer jobs."

  - show: [charges]
    text: |
      To find $λ$, we divide the growth $G$ among the jobs. This rectangle is $G$ wide and 1 high, so its area
      is $G$. Each job has a column as wide as its growth, and a row as high as its rate.

      Where column $i$ crosses row $j$, there is a box of area $u_i·ν_j$. It is what job $i$'s cost gains while the
      machine serves job $j$. We give each box to the newer of its two jobs, or to $j$ if $i = j$. A job's charge
      $c_j$ is the area that it gets. So the charges add up to $G$.

  - show: [charges]
    text: |
      Job 1 gets only its own box, {{w(1) * rate(1, tau)}}. Job 2 gets an L of three boxes: its own ({{w(2) * rate(2, tau)}}), one for making
      job 1 wait ({{w(1) * rate(2, tau)}}), and one for waiting for job 1 ({{w(2) * rate(1, tau)}}).
    question: "When job 3 comes, jobs 1 and 2 will wait for it. Who is charged for that?"
    choices: ["jobs 1 and 2, whose costs grow", "job 3 alone", "all three, by their rates"]
    right: 2
    working: "Job 3 is the newer job of each such box. So no job's charge ever includes a box of a newer job's column or row."

  - show: [charges]
    light: {jobs: [2]}
    text: |
      The graph cuts each charge in two. Call the lower part $a_j$. The upper part is always $k$ times as
      large, so

      $$ a_j = c_j/(k+1) $$

      To see why, take any rectangle from the origin to a point of the graph. The integral of $y^k$ from 0 is
      $y·y^k/(k+1)$, so $1/(k+1)$ of that rectangle is under the graph. A charge is one such rectangle, less
      a smaller one.

  - text: |
      Now add up a job's lower part over the time that it is pending. That sets $λ_j$:

      $$ λ_j·p_j = ∫ a_j(t) dt $$

      Job 2 has $a_2 = {{lambda(2) * p(2) / (C(2) - r(2))}}$ for {{C(2) - r(2)}} units of time, so $λ_2·p_2 = {{lambda(2) * p(2)}}$. Its curve starts at $λ_2$.

      The charges add up to $G$, so the lower parts add up to $G/(k+1)$. Over all time, that gives the
      identity, $Σ λ_j·p_j = "cost"/(k+1)$. Here it is ${{lambda(1) * p(1)}} + {{lambda(2) * p(2)}} = {{integral}}/{{k + 1}}$.

  - arrival: 3
    show: [rates]
    text: |
      Job 3 arrives, and its piece goes on the right. The policy draws this picture afresh at every time.
      (If $G$ is ever 0, it runs the newest job.)
    question: "Job 3's growth now shrinks as it gets older. What does that do to the rates?"
    choices: ["Nothing: they change only when a job comes or goes.", "Job 3 takes more from the others.", "Jobs 1 and 2 both get more."]
    right: 3
    working: "$G$ shrinks, so the first two pieces make up more of the width, and the graph gains more over each. A job loses rate as its cost slows down."

  - show: [rates]
    light: {jobs: [2]}
    text: |
      The price inequality is still to prove. It needs one more name. Let $G_j$ be where job $j$'s piece ends:
      the growth of $j$ and of all older pending jobs.
    question: "More jobs may come and go before job 2 completes. Can $G_2$ rise?"
    choices: ["No, it can only stay or fall.", "Yes, when a job arrives.", "Yes, as the jobs get older."]
    right: 1
    working: "New pieces go to the right of $G_2$. Older jobs can only leave, and a concave cost's growth never rises. This is why the oldest job comes first, and why the costs must be concave."

  - show: [charges]
    light: {jobs: [2]}
    text: |
      The picture gives two limits on $a_j$. The lower part lies in the job's column, which is $u_j$ wide and 1
      high. The upper part, $k·a_j$, lies in the job's row to the left of $G_j$, which is $G_j$ wide and $ν_j$ high. So

      $$ a_j ≤ u_j "    and    " a_j ≤ ν_j·G_j/k $$

      The first limit compares $a_j$ with the growth of the job's own cost. The second compares it with the
      work that the job gets, priced at $G_j/k$.

  - light: {jobs: [2], time: 1.5}
    text: |
      Fix any time $t ≥ r_j$. We split $λ_j·p_j$, the integral of $a_j$, at that time.

      - Before $t$, use $a_j ≤ u_j$. Over time, $u_j$ adds up to the job's cost so far.
      - After $t$, use $a_j ≤ ν_j·G_j/k$. Over time, $ν_j$ adds up to at most $p_j$. And $G_j$ stays at most $G(t)$,
        since no new job enters it and no cost speeds up.

      So $λ_j·p_j ≤ w_j·g_j(t − r_j) + p_j·G(t)/k$. Divide by $p_j$, and we have the price inequality: at time $t$, the
      job's curve (◆) is not above $G/k$.

  - show: [charges]
    light: {jobs: [2, 3]}
    text: |
      Why a power? Any graph that rises from 0 to 1 gives rates and charges. But the identity and the second
      limit both used that each upper part is $k$ times its lower part, wherever the job's piece lies.

      Take a very thin piece at $y$. Its lower part is its width × the graph's height. Its upper part is
      $y$ × its rate, and its rate is its width × the graph's slope. So we need $y × "slope" = k × "height"$
      everywhere. Only the multiples of $y^k$ do this.

  - view: text
    text: |
      The price inequality says that $λ$ and $γ = G/k$ meet the dual's constraints. So we can use weak duality
      on the slower machine, as in lesson 5. The augmented dual is at most the slower optimum:

      $$ "slower optimum" ≥ Σ λ_j·p_j − (∫ G/k dt)/(1+ε) $$

      The first term is $"cost"/(k+1)$, by the identity, and $∫ G dt$ is the cost. So the right side is our
      cost times

      $$ 1/(k+1) − 1/(k(1+ε)) = (kε − 1)/(k(k+1)(1+ε)) $$

      For any $ε > 0$, we chose $k ≥ 2/ε$, so $kε − 1 ≥ kε/2$. Rounding up adds less than 1, so
      $k + 1 ≤ 2(1+ε)/ε$. The factor is therefore at least

      $$ ε/(2(k+1)(1+ε)) ≥ ε^2/(4(1+ε)^2) = 1/β $$

      So our cost is at most $β$ times the slower optimum. This is Theorem 9.

  - show: [rates]
    eps: 2
    text: |
      With $ε = {{eps}}$ we get $k = {{k}}$. The graph is then straight, so each rate is in proportion to the job's
      growth. That is a simpler policy.
    question: "What would go wrong if we kept $k = 1$ for a small $ε$, such as 1/2?"
    choices: ["The charges would no longer add up to $G$.", "The price would cancel all of $Σ λ_j·p_j$.", "Some job's curve would rise above the price."]
    right: 2
    working: "Both facts hold for any $k$. But $Σ λ_j·p_j$ is now half of the cost, and we subtract $1/(1+ε)$ of the cost. Something is left only if $ε > 1$. A smaller $ε$ needs a larger $k$."

  - view: text
    text: |
      Recap. The policy lays the growths side by side, oldest first, and reads the rates off the graph of
      $(y/G)^k$. If job $i$ comes just before job $j$, then

      $$ ν_j = (G_j^k − G_i^k)/G^k $$

      The charges divide the growth $G$ among the jobs. A power puts $1/(k+1)$ of each charge under the
      graph, and over time that part makes up $λ_j·p_j$. This gives the identity.

      Before any time $t$, that part adds up to at most the job's own cost. After $t$, it is at most
      $G(t)/k$ for each unit of work, because $G_j$ never rises. This gives the price inequality.

      A large $k$ makes $1/(k+1)$ and $1/k$ so close that a slightly slower machine leaves a fixed part of
      the cost. That part is at most the slower optimum.

      The paper takes this last step with a Lagrangian dual, a kind of dual that also suits programs that are
      not linear. It gets the same bound.
