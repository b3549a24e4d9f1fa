# Scenarios that try to break an estimator. For real features, see the scenario real_matrix.
methods: [proposed, spike_slab]
sweep:
  scenario: [binary, ar05, ar08, blocks, correlated_index, skewed_index, binary_index, constant,
             no_signal, sparse, heavy_tails, small_sample, even]
