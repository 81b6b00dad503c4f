version: 1
title: "6. Convex against concave: FIFO or LIFO"
cost: pow:2
jobs:
  - {id: 1, release: 0, size: 3, weight: 3}
  - {id: 2, release: 1, size: 2, weight: 2}
  - {id: 3, release: 2, size: 1, weight: 1}
notes:
  - arrival: 0
    text: "Now a job that waits for a time x costs w·g(x), for a rising function g. Each line becomes a curve: γ_j(t) = λ_j − δ·g(t − r_j). All densities are equal here, so the curves are shifted copies of one another."
  - arrival: 1
    step: anchor
    text: "We start with x², which is convex: the longer a job has waited, the faster its curve falls."
  - arrival: 2
    step: reorder
    text: "As with lines, the steeper curve is on top before a crossing, so its job must run first. Under a convex cost the steeper is the older. That is FIFO: first in, first out."
  - arrival: 2
    step: meet
    text: "Two such curves still cross only once, so Procedures 1 and 2 work unchanged, and each band stands on its own run."
  - arrival: 3
    step: meet
    text: "A concave cost, such as √x, would turn this round. Its curve is steepest at the start, so the youngest job must run first. That is LIFO: last in, first out."
  - arrival: 3
    step: end
    text: "Press c and type sqrt: the order in the strip turns round, and the dual still equals the fractional cost. u goes back to x², and enter opens lesson 7."
