version: 1
title: "7. A cost on the clock: completion time"
method: completion
cost: pow:2
jobs:
  - {id: 1, release: 0, size: 3, weight: 3}
  - {id: 2, release: 1, size: 1, weight: 3}
  - {id: 3, release: 2, size: 2, weight: 4}
  - {id: 4, release: 3, size: 1, weight: 4}
notes:
  - arrival: 0
    text: "So far a job's cost has counted from its release. Now it counts from time 0: job j costs w·g(C), where C is its completion time. Here g(t) = t²."
  - arrival: 1
    step: anchor
    view: program
    text: "Only the cost changes in the program: work done at t costs δ·g(t). So job j's curve is γ_j(t) = λ_j − δ_j·g(t), and P1–P3 are slackness as before."
  - arrival: 2
    step: reorder
    text: "Every curve has the same shape, scaled by its δ. At any time the denser job's is the steeper, so two curves cross at most once. So HDF works for every g, and no other order does if g rises strictly."
  - arrival: 2
    step: meet
    text: "Procedure 3 starts from the job that completes last, whose curve must reach 0 then. Each other curve is set to meet its successor's, at its own completion: ◆."
  - arrival: 3
    step: anchor
    text: "Curve 1 has risen over the run of job 2, which has completed, so P2 is open. Procedure 3 makes no sets: it simply works every λ out again, from the last completion back."
  - arrival: 3
    step: end
    text: "Job 2 has had its turn too, and each band stands on its run. Here λ is a curve's height at time 0, though the curve is drawn only from its job's release."
  - arrival: 4
    step: end
    view: theorem
    text: "The proof is that of lessons 4 and 5, link for link: HDF is optimal for the fractional cost, and within β of a slower optimum for the integral one. Try c with any rising g. enter opens lesson 8."
