# A scikit-learn estimator joins with no code:  'methods=[proposed,examples/elastic_net.yaml]'
label: Elastic net
estimator:
  gaussian: sklearn.linear_model.ElasticNetCV
params:
  l1_ratio: 0.7
  cv: 5
