version: 1
title: "14. When no proof exists, even by dual fitting"
method: concave
cost: pow:2
jobs:
  - {id: 1, release: 0, size: 4, weight: 4}
  - {id: 2, release: 1, size: 2, weight: 4}
  - {id: 3, release: 4, size: 4, weight: 8}
notes:
  - arrival: 0
    text: "Q1–Q3 ask for less than P1–P3, and HDF can meet them for any concave cost. Here it runs with x², which is convex, to see if they reach further."
  - arrival: 2
    step: end
    view: certify
    text: "With two jobs they do. A λ has a floor, since its curve must not go below 0 before its job completes, and a cap, since the curve must be down to 0 when the work ends."
  - arrival: 3
    step: reorder
    text: "Job 3 is denser, so it interrupts job 1. By now job 1 is old, and under x² an old job's cost grows fastest. Its wait will be dear."
  - arrival: 3
    step: sets
    text: "To last until 10, curve 1 must start high. It has hardly fallen by the time that job 3 runs, so it passes job 3's level, and Q3 keeps that level down."
  - arrival: 3
    step: end
    view: certify
    text: "These three inequalities cannot all hold, so no procedure could succeed. Under x² a curve falls late. Under a concave cost it falls early, which is what the paper's dual fitting needs."
