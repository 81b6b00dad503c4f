version: 1
title: "10. Dual fitting with Procedure 5"
method: concave
cost: sqrt
jobs:
  - {id: 1, release: 0, size: 4, weight: 16}
  - {id: 2, release: 2, size: 4, weight: 4}
  - {id: 3, release: 4, size: 3, weight: 15}
  - {id: 4, release: 5, size: 1, weight: 16}
notes:
  - arrival: 0
    text: "The cost is √x and the densities differ. HDF runs, and Procedure 5 fits λ to it: start high, then come down only as far as needed. Press n three times, then step with →."
  - arrival: 3
    step: end
    text: "The goal is Q1: while a job runs, no curve passes its level, the double line at its λ. A very dense job is about to arrive."
  - arrival: 4
    step: cap
    text: "Each pending curve starts as high as Q3 allows: it must be down to 0 when all the work ends. The steep ones start far too high, and ▼ marks where they pass a level."
  - arrival: 4
    step: gather
    text: "Take the waiting jobs in turn. The curves that are above a job's level when it starts to run form a set, A, and A sinks as one."
  - arrival: 4
    step: leave
    text: "Two events can stop the sinking. Here a curve has come down to that level, so its job leaves A. It stays as high as it can."
  - arrival: 4
    step: join
    text: "This is the other: lowering job 3 also lowers its own level, on which curve 4 is resting. So job 4 is pulled into A, and sinks with it."
  - arrival: 4
    step: sets
    text: "The future is fitted. Procedure 2 now moves the completed jobs with their successors, as it did for lines."
  - arrival: 4
    step: end
    view: theorem
    text: "Q1–Q3 hold, and with them each link of the chain. They do not always: enter opens lesson 11, with three jobs on which that last move goes wrong."
