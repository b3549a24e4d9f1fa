# A whole simulation study. It needs R with grpreg. From this folder, run
#   sivc-study study=study.yaml && pdflatex paper && pdflatex paper
out: run
p: 15
data:
  effects: curves.EFFECTS
methods:
  - two_step.yaml
  - {method: weighted, name: Penalized}
  - {method: r_grpreg, name: grpreg}
metrics: [scores.tail_mse, ise]
sweep:
  n: [250, 500]
  data.correlation: [0, 0.6]
timeout: 60
replicates: 20
until: {metric: mse, mcse: 0.03, max_replicates: 100}
tables:
  accuracy:
    caption: Prediction and selection
    metrics: [mse, tail_mse, sen_varying, fdr]
    width: 17
  curves:
    caption: Estimation of the five coefficient functions
    metrics: ["bias:curves", "empirical_se:curves", "coverage:curves", ise]
    methods: [two_step, Penalized]
    width: 17
