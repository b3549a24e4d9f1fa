"""The parts of the model. Each has its prior, its state, its scratch space and its moves."""
