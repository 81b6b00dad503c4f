version: 1
title: "A two-minute tour of the app"
jobs:
  - {id: 1, release: 0, size: 3, weight: 3}
  - {id: 2, release: 1, size: 1, weight: 3}
  - {id: 3, release: 2, size: 2, weight: 4}
notes:
  - arrival: 0
    text: "Jobs arrive one by one at a single machine. You will watch a proof being built that their schedule is a good one. → takes a step, and ← takes it back."
  - arrival: 1
    text: "The top row says where you are. The bold sentence below says what this step did, with its numbers. The time now is τ, and the new job is z."
  - arrival: 1
    step: reorder
    text: "The strip under the plot is the schedule. Its pale part is only a plan, which a later job may change. It turns solid once it has happened."
  - arrival: 1
    step: anchor
    text: "Each job has a line. It starts at the job's release, at a height λ, and falls by δ, the weight over the size. The proof's whole task is to choose each λ."
  - arrival: 2
    step: anchor
    text: "A line that has just moved leaves a dotted ghost, and an arrow says how far. The area under the highest line, the envelope, is shaded in the colour of the job on top."
  - arrival: 2
    step: meet
    view: details
    text: "tab turns to other views. This one lights the line of the procedure that has just run. Here and in any view, n skips to the summary of the next arrival."
  - arrival: 3
    step: meet
    text: "Checks run at every step, and ▼ marks each time at which one does not hold. In the middle of an arrival that is allowed: P2 is open now. By the last step, each must show a tick."
  - arrival: 3
    step: file
    select: "2"
    text: "↑ and ↓ select a job, and light it in every pane. Then w asks why its λ is what it is, K and J nudge that λ, and u undoes any change."
  - arrival: 3
    step: end
    text: "Now try your own: r releases a job, t quizzes you on each step, and ? lists every key. enter starts the course, which explains the proof from nothing."
