# susieR's sum of single effects, after the clinical variables are regressed out.

fit <- function(x, y, clinical, L = 10, fdr = 0.1, min_abs_corr = 0.5) {
  features <- x[, !colnames(x) %in% clinical, drop = FALSE]
  adjustment <- qr(cbind(1, x[, clinical, drop = FALSE]))
  adjusted <- qr.resid(adjustment, features)
  result <- susieR::susie(adjusted, qr.resid(adjustment, y), L = L)
  effects <- coef(result)[-1]
  rest <- qr.coef(adjustment, y - features %*% effects)
  list(
    result = result, adjusted = adjusted, clinical = clinical, features = colnames(features),
    effects = effects, rest = ifelse(is.na(rest), 0, rest), fdr = fdr, min_abs_corr = min_abs_corr
  )
}

predict <- function(model, x) {
  cbind(1, x[, model$clinical, drop = FALSE]) %*% model$rest +
    x[, model$features, drop = FALSE] %*% model$effects
}

# The longest list of the likeliest features whose expected share of mistakes is within fdr.
selected <- function(model) {
  proba <- sort(setNames(susieR::susie_get_pip(model$result), model$features), decreasing = TRUE)
  names(proba)[cumsum(1 - proba) / seq_along(proba) <= model$fdr]
}

effect_sets <- function(model, level) {
  found <- susieR::susie_get_cs(
    model$result, X = model$adjusted, coverage = level, min_abs_corr = model$min_abs_corr
  )
  lapply(seq_along(found$cs), function(k) {
    members <- found$cs[[k]]
    proba <- model$result$alpha[found$cs_index[k], members]
    list(
      features = model$features[members[order(-proba)]],
      proba = sum(proba),
      min_correlation = found$purity$min.abs.corr[k]
    )
  })
}
