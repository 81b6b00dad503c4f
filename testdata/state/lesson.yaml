version: 2
title: The lesson of progress.json
jobs:
  - {id: 1, release: 0, size: 3, weight: 3}
  - {id: 2, release: 1, size: 1, weight: 2}
pages:
  - text: A page with no question.
  - arrival: 1
    text: Job 1 is alone.
    question: "What is $λ_1$?"
    answer: lambda(1)
  - arrival: 2
    question: Which job runs next?
    choices: [the oldest, the densest]
    right: 2
  - question: When does job 1 complete?
    answer: C(1)
  - question: "Job 1 completes at {{C(1)}}. When does job 2?"
    answer: C(2)
  - text: The end.
