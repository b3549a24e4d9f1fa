# On counts, the Poisson model with and without its exposure.
scenario: poisson
methods:
  - {method: proposed, name: No exposure, exposure: null}
  - {method: proposed, name: Exposure}
