version: 2
title: "3. A lesson for the tests"
jobs:
  - {id: 1, release: 0, size: 3, weight: 3}
  - {id: 2, release: 1, size: 1, weight: 2}
pages:
  - view: text
    text: |
      This lesson is about $λ_2$, and its
      lines are joined.

      $$ γ_j(t) = λ_j − δ_j·(t − r_j) $$
  - arrival: 1
    light: {jobs: [1]}
    text: Job 1 is alone.
    question: "What is $λ_1$?"
    answer: lambda(1)
    working: "Its line meets 0 at time {{C(1)}}."
  - arrival: 2
    show: [sentence]
    text: Job 2 is denser.
    question: "Which job runs next?"
    choices: ["the oldest", "the densest"]
    right: 2
    working: "HDF goes by density."
  - policy: fifo
    text: Under FIFO, job 2 completes at {{C(2)}}.
