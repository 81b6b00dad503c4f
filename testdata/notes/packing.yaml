version: 1
title: "8. Several resources: packing"
method: packing
jobs:
  - {id: 1, release: 0, size: 3, weight: 3, demands: [1, 2]}
  - {id: 2, release: 1, size: 2, weight: 5, demands: [0.5, 1]}
  - {id: 3, release: 2, size: 1, weight: 1, demands: [2, 1.5]}
  - {id: 4, release: 4, size: 1, weight: 4, demands: [1, 0.5]}
notes:
  - arrival: 0
    text: "Now the machine has several resources, each of capacity 1. Job j at rate x takes b_ij·x of resource i: the b_ij are its demands. We write b for a job's least demand, and B for its greatest."
  - arrival: 1
    step: reorder
    text: "We run one job at a time, as fast as it can go: at rate 1/B, which fills its tightest resource. Job 1 has B = 2, so its 3 units of work take until 6."
  - arrival: 1
    step: anchor
    text: "Give each job a line μ′ of slope δ′ = δ/b and height λ′. The steepest runs first. The heights are set on the real runs, each of length p·B."
  - arrival: 1
    step: convert
    text: "Procedures 1 and 2 set each λ′ as before. The job's real price is λ = b·λ′. So λ·p is λ′ times p·b: it pays for only p·b of a run of length p·B."
  - arrival: 1
    step: price
    view: program
    text: "The real program has a constraint, and so a price γ_i, for each resource. The envelope of the μ′ is all charged to the resource that is full. Any job demands at least b of that one, so its dual constraint holds."
  - arrival: 2
    step: meet
    text: "The picture is the old one: P1–P3 ask that each band stands on its own run. One more check, capacity, asks that no resource is overfilled."
  - arrival: 3
    step: end
    view: proof
    text: "A job holds the machine for p·B, but λ·p pays for only p·b of that time. The worst such ratio is α = max B/b, here 2. So the dual takes off only ∫γ/α, and is a floor for a machine α times slower."
  - arrival: 4
    step: end
    view: theorem
    text: "A job runs for p·B with γ ≤ λ/b, so ∫γ ≤ α·Σ λ·p. The chain of lesson 5 then holds against a machine α(1+ε) times slower. Its last value is blank, as the app cannot solve that problem. enter opens lesson 9."
