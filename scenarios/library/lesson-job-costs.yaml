version: 1
title: "12. A cost for each job: sharing the machine"
method: job-costs
jobs:
  - {id: 1, release: 0, size: 3, weight: 4, cost: linear}
  - {id: 2, release: 1, size: 2, weight: 2, cost: sqrt}
  - {id: 3, release: 2, size: 1, weight: 2, cost: log}
notes:
  - arrival: 0
    text: "Now each job has a concave cost of its own, g_j, and pays w·g_j(C − r). No fixed order suits them all, so the jobs share the machine. There is no fractional step: we bound the integral cost directly."
  - arrival: 1
    step: share
    text: "G(t) is the rate at which the pending jobs' costs grow, so the area under G is the whole cost. The plot shows G/k, where k is 2/ε rounded up, here 4. A job's share of the machine is ν: alone, it has all of it."
  - arrival: 1
    step: charge
    text: "λ·p is the part of the cost that a job answers for, over k+1. It answers for its own and earlier jobs' costs while it is served, and for its own while earlier ones are."
  - arrival: 1
    step: price
    view: program
    text: "The completion time C is a variable, so the program is not linear. Its dual is Lagrange's: the work constraint moves into the objective at the price λ. The least value of that is a floor under the optimum."
  - arrival: 2
    step: finish
    text: "Shares lean to the newest jobs. If job j and all earlier ones make up a fraction f of G, they get only f^k of the machine between them. The strip's rows show the shares changing over time."
  - arrival: 3
    step: share
    text: "Job 3 makes up only 2 of G = 7, yet it takes 0.740 of the machine. A larger k, from a smaller ε, favours the newest still more."
  - arrival: 3
    step: charge
    view: proof
    text: "Each bit of cost is answered for exactly once, so (k+1)·Σ λ·p is the integral cost. That is the check called identity. It is open now, and holds when all three λ have been renewed."
  - arrival: 3
    step: end
    view: theorem
    text: "The check called price says that no curve passes G/k, so a slower machine takes at most ∫G/(k(1+ε)) off Σ λ·p. What is left is a fixed part of the cost, and that gives β. enter opens lesson 13."
