version: 1
title: "4. Equal areas, and why they prove optimality"
jobs:
  - {id: 1, release: 0, size: 3, weight: 3}
  - {id: 2, release: 1, size: 1, weight: 3}
  - {id: 3, release: 2, size: 2, weight: 4}
notes:
  - arrival: 0
    text: "Slackness says that the fractional cost and the dual value are equal. This lesson shows it by eye, one job at a time. Press n."
  - arrival: 1
    step: end
    view: areas
    select: "1"
    text: "On the right is what job 1 pays: the area under δ·(t − r) while it runs. On the left is what it gives the dual, λ·p less the envelope's area over its run: the area from its λ down to the envelope."
  - arrival: 2
    step: end
    view: areas
    select: "1"
    text: "While job 1 runs, its own line is the envelope, and that lies δ·(t − r) below λ. So the two shapes are one shape, turned over. Interrupting the job cuts both alike."
  - arrival: 3
    step: anchor
    view: areas
    select: "2"
    text: "Now line 1 has risen over line 2, and eats into job 2's dual area. When the running job's line is not on top, the dual falls short of the cost."
  - arrival: 3
    step: file
    view: proof
    text: "The dots, which are the dual, have left the line of the fractional cost. Whatever λ is, they can never be above it. One more step lifts line 2."
  - arrival: 3
    step: end
    view: areas
    select: "2"
    text: "Every job's two areas match, so the cost, 16, equals a floor under all costs: HDF is optimal. Use ↑ ↓ to see each job, and J to spoil a λ. enter opens lesson 5."
