# With strata and delayed entry, Cox's model with and without them.
scenario: cohort
data:
  weights: false
methods:
  - {method: proposed, name: Ignored, strata: null, entry: null}
  - {method: proposed, name: Modelled}
