# An estimator of your own, in screening.py beside this file:  'methods=[proposed,examples/screening.yaml]'
label: Screening
estimator:
  gaussian: screening.ScreenedInteractions
params:
  level: 0.01
