version: 1
title: "9. Dual fitting with Procedure 4"
method: equal-density
cost: "pwl:1,1;3,7;5,8"
jobs:
  - {id: 1, release: 0, size: 4, weight: 4}
  - {id: 2, release: 2, size: 2, weight: 2}
  - {id: 3, release: 4, size: 2, weight: 2}
  - {id: 4, release: 7, size: 1, weight: 1}
notes:
  - arrival: 0
    text: "This cost is S-shaped, so two curves may cross again and again, and no one order is sure to keep the running job on top. Dual fitting gives up on slackness and optimality. It only seeks λ that make the chain of lesson 5 hold."
  - arrival: 1
    step: anchor
    text: "The double line is the running job's level, its λ. The chain needs that no curve passes it (Q1 from τ on, Q2 before), that a job's curve stays at or above 0 while it runs, and that all end at or below 0 (Q3)."
  - arrival: 2
    step: touch
    text: "FIFO runs, and Procedure 4 goes back through the jobs. It raises each curve as far as it can while, after that job's completion, it stays under the next job's. ◆ is where they touch."
  - arrival: 3
    step: end
    text: "Under the next curve means under all the later ones, and a curve is never above its own λ. So a job that has completed passes no later level. Step on to job 4."
  - arrival: 4
    step: touch
    text: "Here the touch leaves curve 3 so low that it goes below 0 while job 3 still runs. Then λ₃·p₃ would not cover job 3's cost."
  - arrival: 4
    step: floor
    text: "So the procedure raises it to end at 0 at job 3's completion. After that time it is at or below 0, where it can do no harm."
  - arrival: 4
    step: end
    view: theorem
    text: "The dual no longer equals the fractional cost, yet every link holds, now on Q1–Q3. Press c and type sqrt, then step back: those curves touch only in the limit. enter opens lesson 10."
