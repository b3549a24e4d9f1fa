# With two true indices, fitting both against fitting one on all eight variables.
scenario: two_indices
methods:
  - {method: proposed, name: One index, index: [u1, u2, u3, u4, v1, v2, v3, v4], starts: 5}
  - {method: proposed, name: Two indices}
