version: 1
title: "11. Where the printed procedure needs a repair"
method: concave
cost: sqrt
jobs:
  - {id: 1, release: 0, size: 3, weight: 4}
  - {id: 2, release: 2, size: 4, weight: 5}
  - {id: 3, release: 4, size: 3, weight: 3}
notes:
  - arrival: 0
    text: "Procedure 2 was made for lines, where a completed job's line meets its successor's. After Procedure 5 the curves need not meet, and lifting them can overshoot. Press n twice, then →."
  - arrival: 2
    step: end
    text: "After two jobs every check holds. Q3 is the one to watch: each curve must be down to 0 by the time that all the work ends."
  - arrival: 3
    step: gather
    text: "Job 3 moves the end from 7 to 10, and Procedure 5 has raised λ₂ by 0.740. Job 1 has completed, and will follow its successor, job 2."
  - arrival: 3
    step: lift
    select: "1"
    text: "But from 7 to 10 curve 1 falls by only 0.689, since it is older and flatter. Lifted by 0.740, it ends at 0.052, above 0. Q3 is open, and the printed procedure stops here."
  - arrival: 3
    step: end
    text: "The theorem stands, because values that meet Q1–Q3 exist, and the repair finds some. Press A to leave it out; then H hunts for more such cases. enter opens lesson 12."
