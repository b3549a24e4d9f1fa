# A generator of your own, in genotypes.py beside this file:  scenario=examples/genotypes.yaml
generator: genotypes.generate
p: 50
data:
  frequency: 0.3
