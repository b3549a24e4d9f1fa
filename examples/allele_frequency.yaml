# A study of your own:  study=examples/allele_frequency.yaml
# Paths start from this file's folder.
scenario: genotypes.yaml
methods: [proposed, oracle, screening.yaml, elastic_net.yaml]
replicates: 50
sweep:
  data.frequency: [0.05, 0.15, 0.3, 0.5]
