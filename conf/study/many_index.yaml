# With 4 true index variables among 50, a sparsity penalty on the index against none.
scenario: many_index
methods:
  - {method: proposed, name: Dense index, starts: 5}
  - {method: proposed, name: Sparse index, starts: 5, index_penalty: auto}
