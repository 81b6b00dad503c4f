version: 1
title: "2. Why the dual lines force highest density first"
jobs:
  - {id: 1, release: 0, size: 4, weight: 4}
  - {id: 2, release: 1, size: 2, weight: 6}
  - {id: 3, release: 2, size: 1, weight: 2}
notes:
  - arrival: 0
    text: "Which job should run? Job j has the dual line γ_j(t) = λ_j − δ_j·(t − r_j). If the running job's line is always on top, and all end at or below 0, no schedule has a lower fractional cost."
  - arrival: 1
    step: anchor
    text: "One job leaves no choice. Its line must be at or above 0 while it runs, and down to 0 when the work ends. That fixes λ₁."
  - arrival: 2
    text: "Job 2 is denser, so its line is steeper. We may choose how high a line starts, but never its slope."
  - arrival: 2
    step: reorder
    text: "Two lines cross only once, and before the crossing the steeper one is on top. So if each job is to run while its line is on top, the denser job must run first."
  - arrival: 2
    step: anchor
    text: "Procedure 1 sets λ for the pending jobs, those that are not yet complete. It works back from the end of the plan: the last job's line must reach 0 just as that job completes."
  - arrival: 2
    step: meet
    text: "Each earlier line is set to cross the next at the hand-over, ◆. Look down from the shading to the strip: each band stands on its own run."
  - arrival: 3
    step: reorder
    text: "Job 3's slope lies between the other two, so its band must lie between theirs. Highest density first, HDF, is the only order that fits."
  - arrival: 3
    step: end
    text: "To see another order fail, press P and choose fifo, first in first out. The bands then leave their runs, and ▼ marks where. u puts HDF back, and enter opens lesson 3."
