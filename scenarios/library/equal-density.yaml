version: 1
title: "Equal densities, an S-shaped cost: Procedure 4"
method: equal-density
cost: "pwl:1,1;3,7;5,8"
jobs:
  - {id: 1, release: 0, size: 4, weight: 4}
  - {id: 2, release: 2, size: 2, weight: 2}
  - {id: 3, release: 4, size: 2, weight: 2}
  - {id: 4, release: 7, size: 1, weight: 1}
