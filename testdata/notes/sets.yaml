version: 1
title: "3. Why the past must be lifted: the sets S_j"
jobs:
  - {id: 1, release: 0, size: 2, weight: 6}
  - {id: 2, release: 1, size: 4, weight: 4}
  - {id: 3, release: 3, size: 1, weight: 4}
  - {id: 4, release: 5, size: 2, weight: 4}
notes:
  - arrival: 0
    text: "The running job's line must be on top at all times, past ones too: that is P2. An arrival cannot change the past schedule, but it can spoil the past picture. Press n twice, then step with →."
  - arrival: 2
    step: end
    text: "So far all is well: job 1 runs first, and its line meets job 2's at the hand-over, t = 2. Keep an eye on that point."
  - arrival: 3
    step: anchor
    text: "Job 3 delays job 2, so line 2 rises, along its whole length. Job 2's band now reaches back over job 1's run, and ▼ marks those times. P2 is open."
  - arrival: 3
    step: sets
    text: "Job 1 has completed, but its λ is only a number in a proof, so we may still change it. Procedure 2 gives each pending job j a set S_j, of the lines that must move with its own."
  - arrival: 3
    step: file
    text: "A job's successor is the first in the queue when it completes. Line 1 met its successor's line, and to keep that meeting it must move as that line moves. So it joins that job's set, drawn under the strip."
  - arrival: 3
    step: lift
    text: "The set rises as one piece by Δ, the rise of its pending job. Its lines keep their crossings, so the past picture is right again, only higher. P2 holds."
  - arrival: 4
    step: anchor
    text: "It happens again, and now two completed jobs hang on job 2. Can you say by how much they must rise? Press t to be asked at each step."
  - arrival: 4
    step: end
    view: theorem
    text: "Why can one set not rise over another? The lemmas say that no λ falls, and that a set further back in the queue rises no more. For sets with different Δ, open figure2. enter opens lesson 4."
