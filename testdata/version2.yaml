version: 2
title: Every key
method: packing
cost: linear
policy: hdf
rule: my.star
eps: 0.25
as_printed: true
first: 2
load: 0.5
jobs:
  - {id: a, release: 0, size: 1/3, weight: 2, cost: sqrt, demands: [1, 2]}
  - {id: 2, release: 1.5, size: 2, weight: 1, demands: [0.5, 1]}
notes:
  - arrival: 2
    step: meet
    view: areas
    select: a
    text: "Look."
nudges:
  - {arrival: 2, job: a, lambda: 4.5}
pages:
  - view: text
    text: |
      Two paragraphs, with $λ_j$ and {{eps}}. [[Press r.]]

      $$ γ_j(t) = λ_j − δ_j·t $$
  - arrival: 2
    step: meet 1
    view: program
    light: {jobs: [a, 2], time: tau + 1, link: 2, row: dual}
    show: [sentence, checks, bound, failures, side, sets, totals, lemmas]
    method: hdf
    cost: sqrt
    policy: fifo
    eps: 1
    as_printed: false
    text: "Look again."
    question: "How high?"
    answer: lambda("a")
    working: "So high."
  - question: "Which?"
    choices: ["this", "that"]
    right: 2
