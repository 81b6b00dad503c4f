version: 1
title: "13. When no proof exists"
method: hdf
policy: fifo
jobs:
  - {id: 1, release: 0, size: 5, weight: 5}
  - {id: 2, release: 1, size: 2, weight: 10}
notes:
  - arrival: 0
    text: "When a check fails, either λ was badly chosen, or no λ could do. To see the second case, we run FIFO on purpose, on jobs whose densities differ."
  - arrival: 1
    step: end
    view: certify
    text: "For a fixed schedule, P1–P3 only bound each λ and the differences between them. So each λ has a range, which this view shows. One job leaves a single value."
  - arrival: 2
    step: reorder
    text: "Job 2 is five times as dense, yet FIFO makes it wait. Its line is the steeper, so wherever the two cross, job 2's is on top first. That is the wrong order."
  - arrival: 2
    step: meet
    text: "The lines meet at the hand-over, but each band stands on the other job's run. Lowering line 2 would clear job 1's run, but never win its own."
  - arrival: 2
    step: end
    view: certify
    text: "Here is why. Let the jobs trade a sliver of work, between the times 1 and 7, and the cost falls. Any λ that met P1–P3 would prove this schedule optimal, so there is none. enter opens lesson 14."
