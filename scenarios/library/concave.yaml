version: 1
title: "A concave cost, any densities: Procedure 5 lowers a set"
method: concave
cost: sqrt
jobs:
  - {id: 1, release: 0, size: 4, weight: 16}
  - {id: 2, release: 2, size: 4, weight: 4}
  - {id: 3, release: 4, size: 3, weight: 15}
  - {id: 4, release: 5, size: 1, weight: 16}
