# ranger's random forest, in which every split may use the clinical variables.

fit <- function(x, y, clinical, outcome, weights, num.trees = 500, min.node.size = NULL,
                mtry = NULL) {
  is_clinical <- colnames(x) %in% clinical
  features <- sum(!is_clinical)
  if (is.null(mtry)) mtry <- min(features, ceiling(sqrt(features) * if (outcome == "cox") 1 else 2))
  if (is.null(min.node.size)) min.node.size <- if (outcome == "cox") 15 else 10
  colnames(x) <- paste0("x", seq_len(ncol(x)))
  grow <- function(...) {
    ranger::ranger(
      x = x, num.trees = num.trees, min.node.size = min.node.size, mtry = mtry,
      always.split.variables = if (any(is_clinical)) colnames(x)[is_clinical],
      case.weights = weights, num.threads = 1, ...
    )
  }
  forest <- if (outcome == "cox") {
    # Maximally selected rank statistics are several times as quick as the log-rank rule. A few
    # times suffice for the curves, but older versions of ranger cannot be told so.
    settings <- list(y = survival::Surv(y[, "time"], y[, "status"]), splitrule = "maxstat", alpha = 1)
    if ("time.interest" %in% names(formals(ranger::ranger))) settings$time.interest <- 40
    do.call(grow, settings)
  } else {
    grow(y = if (outcome == "binary") factor(y) else y, probability = outcome == "binary")
  }
  centre <- if (outcome == "cox") mean(log_hazard(forest$chf), na.rm = TRUE)
  list(forest = forest$forest, outcome = outcome, centre = centre)
}

# Under proportional hazards, a sum of cumulative hazards is proportional to the hazard ratio.
log_hazard <- function(cumulative) log(pmax(rowSums(cumulative), 1e-3))

ask_forest <- function(model, x) {
  colnames(x) <- paste0("x", seq_len(ncol(x)))
  predict(model$forest, x, num.threads = 1)
}

predict <- function(model, x) {
  answer <- ask_forest(model, x)
  switch(model$outcome,
    cox = log_hazard(matrix(answer$chf, nrow(x))) - model$centre,
    binary = answer$predictions[, "1"],
    answer$predictions
  )
}

survival <- function(model, x, times) {
  answer <- ask_forest(model, x)
  curves <- cbind(1, matrix(answer$survival, nrow(x)))
  curves[, 1 + findInterval(times, answer$unique.death.times), drop = FALSE]
}
