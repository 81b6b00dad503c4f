version: 2
title: "5. What a little extra speed buys: ε"
eps: 0.25
jobs:
  - {id: 1, release: 0, size: 3, weight: 3}
  - {id: 2, release: 1, size: 1, weight: 3}
  - {id: 3, release: 3, size: 3, weight: 6}
pages:
  - text: |
      HDF has the least fractional cost. But a job is of no use until all of it is done, so the cost
      that we care about is the integral one:

      $$ "integral cost" = Σ w_j·g(C_j − r_j) $$

      This lesson proves that HDF does well for this cost too, if its machine is a little faster than
      the one that we compare it with.

      The proof is a chain of three inequalities, which we call links. It uses the same heights $λ$
      as before, and the same properties P1, P2 and P3.

  - arrival: 3
    view: costs
    text: |
      HDF is not optimal for the integral cost. Here it interrupts job 1 at time {{r(3)}}, when that job is almost
      done, and pays {{integral}}. Finishing job 1 before job 3 would cost only {{optimum}}.

      With more jobs it gets worse. Bansal and Chan proved that no deterministic online policy stays within a
      constant factor of the optimum on all inputs.

  - view: text
    text: |
      So we ask for less. Choose a small number $ε > 0$. The slower optimum is the least integral cost on a
      machine that is $1 + ε$ times slower than ours, with every job known in advance. We want a factor
      $β$ such that, for all inputs,

      $$ "our integral cost" ≤ β × "slower optimum" $$

      A policy with this guarantee is called $(1 + ε)$-speed $β$-competitive. We will prove it for

      $$ β = (1 + ε)/ε $$

      In this lesson $ε$ = {{eps}}, so our machine is {{100 * eps}}% faster, and $β$ = {{beta}}. A smaller $ε$ is a
      fairer comparison, but it gives a larger factor.

      The factor never depends on the number of jobs, or on their sizes and weights. A policy that has
      such a factor for every $ε > 0$ is called scalable.

  - view: program
    light: {row: dual-objective}
    text: |
      On the slower machine, the primal's last row becomes $Σ x_j(t) ≤ 1/(1 + ε)$. So the
      dual subtracts less. With $ε$ = {{eps}}, its value grows from {{dual}} to {{augmented}}:

      $$ "augmented dual" = Σ λ_j·p_j − (1/(1 + ε))·∫γ(t) dt $$
    question: "If we choose another $ε$, must we find new heights $λ$?"
    choices: ["No: the dual's constraints do not contain $ε$.", "Yes: each line must fall $1 + ε$ times faster.", "Yes: each line must reach 0 when the slower machine ends."]
    right: 1
    working: "The same $λ$ and $γ$ are a solution of the dual at every speed. So one picture gives a bound for every $ε > 0$."

  - view: theorem
    text: |
      Here is the whole proof, with this schedule's numbers and $ε$ = {{eps}}. Read it from the top down. It leads from our
      integral cost to $β$ times the slower optimum, and each ≤ is one link.

      We will prove the three links in turn. They hold for any $g$, so the chain says "curve" for a
      job's line $γ_j$, which is straight only if $g$ is.

  - light: {jobs: [2], time: C(2)}
    text: |
      Link 1. Job $j$ runs just before it completes, so by P1 and P2 its line is then the
      envelope, which is never below 0. That is, $λ_j ≥ δ_j·g(C_j − r_j)$. Multiply by $p_j$, and we see that $λ_j·p_j$ covers the job's cost:

      $$ w_j·g(C_j − r_j) ≤ λ_j·p_j $$

      Line 2 is still at {{gamma(2, C(2))}} when job 2 completes. The sum over all jobs is link 1.

  - arrival: 1
    view: areas
    light: {jobs: [1]}
    text: |
      Link 2 limits $∫γ$. Here is job 1 alone. The left picture is a rectangle, $p_1$ = {{p(1)}} wide and $λ_1$ = {{lambda(1)}} high.
      The area under the envelope is its unshaded part.

      In the same way, while any job $j$ runs, the envelope is its falling line. So the area over its runs is
      at most $λ_j·p_j$. By P3 there is no other area, so

      $$ ∫γ(t) dt ≤ Σ λ_j·p_j $$

  - arrival: 3
    view: theorem
    light: {link: 2}
    text: |
      With all three jobs, that is {{area}} ≤ {{payment}}. Now put $Σ λ_j·p_j$ in place of $∫γ$. That can only lower the augmented dual:

      $$ "augmented dual" ≥ (1 − 1/(1 + ε))·Σ λ_j·p_j = (ε/(1 + ε))·Σ λ_j·p_j $$

      This holds for any $ε > 0$. Multiply both sides by $β = (1 + ε)/ε$, and you have link 2:

      $$ Σ λ_j·p_j ≤ β × "augmented dual" $$

      With $ε$ = {{eps}}, it says that {{payment}} ≤ {{beta}} × {{augmented}}.

  - view: theorem
    light: {link: 3}
    text: |
      Link 3 is weak duality on the slower machine. Its dual has the same constraints as ours, so our $λ$ and $γ$
      meet them. Every schedule on it has

      $$ "augmented dual" ≤ "its fractional cost" ≤ "its integral cost" $$

      With $ε$ = {{eps}}, the best one gives {{augmented}} ≤ {{slow_optimum}}. Multiply by $β$ to end the chain.
    question: "What would go wrong with two equally fast machines, so that $ε = 0$?"
    choices: ["Link 1: $λ_j·p_j$ would no longer cover the cost of job $j$.", "Link 2: $∫γ$ could cancel almost all of $Σ λ_j·p_j$.", "Link 3: weak duality would not hold."]
    right: 2
    working: "Link 2 keeps the part $ε/(1 + ε)$ of $Σ λ_j·p_j$, and with $ε = 0$ that is nothing. Links 1 and 3 hold at any speed."

  - view: text
    text: |
      Recap. For any $ε > 0$, and with $β = (1 + ε)/ε$, the three links are

      $$ "integral cost" ≤ Σ λ_j·p_j ≤ β × "augmented dual" ≤ β × "slower optimum" $$

      The first holds because each $λ_j·p_j$ covers its job's cost, the second because $∫γ ≤ Σ λ_j·p_j$, and the
      third by weak duality. They need only P1, P2, P3, $λ ≥ 0$, and a machine that never idles while a job is pending.
      With lesson 4, we have proved two theorems.

      Theorem 2. Take any cost $g$, and a policy that never idles while a job is pending. If some $λ ≥ 0$
      always meets P1, P2 and P3, the policy is optimal for
      the fractional cost, and $(1 + ε)$-speed $β$-competitive for the integral cost.

      Theorem 1. For $g(x) = x$, HDF is optimal for the fractional cost, and $(1 + ε)$-speed $β$-competitive
      for the integral cost. The reason is that Procedures 1 and 2 always find such a $λ$.

      The core of the course goes on with lesson 9. Lessons 6 to 8 are optional: they apply Theorem 2 to other problems.
