# glmnet's lasso (alpha = 1), elastic net or ridge (alpha = 0), tuned by cross-validation, with the
# clinical variables unpenalized.

fit <- function(x, y, clinical, outcome, weights, strata, entry, exposure, alpha = 1, nfolds = 5) {
  spread <- apply(x, 2, sd)
  x <- scale(x, scale = ifelse(spread > 0, spread, 1))
  is_clinical <- colnames(x) %in% clinical
  features <- x[, !is_clinical, drop = FALSE]
  n <- nrow(features)
  p <- ncol(features)

  # A rotation leaves the ridge penalty as it is, and n columns then say all that p do.
  rotation <- if (alpha == 0 && p > n) qr.Q(qr(t(features)))
  if (!is.null(rotation)) features <- features %*% rotation
  # glmnet's own penalties for ridge often miss the best one.
  lambda <- if (alpha == 0) {
    largest_variance <- if (outcome == "gaussian") 300 else 10
    unit <- if (outcome == "gaussian") sd(y) else 1
    unit * p / n / exp(seq(log(1e-3), log(largest_variance), by = 0.5))
  }

  events <- switch(outcome, cox = y[, "status"], binary = y, numeric(n))
  folds <- integer(n)
  folds[order(events, runif(n))] <- rep_len(seq_len(nfolds), n)
  if (outcome == "cox") y <- survival_outcome(y, strata, entry)
  tuned <- glmnet::cv.glmnet(
    cbind(x[, is_clinical, drop = FALSE], features), y,
    family = if (outcome == "binary") "binomial" else outcome,
    weights = weights, offset = if (!is.null(exposure)) log(exposure),
    alpha = alpha, lambda = lambda, nlambda = 40, lambda.min.ratio = if (p > n) 0.05 else 0.005,
    penalty.factor = rep(0:1, c(sum(is_clinical), ncol(features))),
    foldid = folds, standardize = FALSE
  )

  estimates <- as.numeric(coef(tuned, s = "lambda.min"))
  if (outcome == "cox") estimates <- c(0, estimates)
  effects <- tail(estimates, ncol(features))
  slopes <- setNames(numeric(ncol(x)), colnames(x))
  slopes[is_clinical] <- estimates[1 + seq_len(sum(is_clinical))]
  slopes[!is_clinical] <- if (is.null(rotation)) effects else rotation %*% effects
  slopes <- slopes / attr(x, "scaled:scale")
  intercept <- estimates[1] - sum(slopes * attr(x, "scaled:center"))
  list(intercept = intercept, slopes = slopes, selects = alpha > 0)
}

survival_outcome <- function(y, strata, entry) {
  # glmnet refuses a time of 0, and only the order of the times matters.
  shift <- 1 - min(0, entry)
  time <- y[, "time"] + shift
  outcome <- if (is.null(entry)) {
    survival::Surv(time, y[, "status"])
  } else {
    survival::Surv(entry + shift, time, y[, "status"])
  }
  if (is.null(strata)) outcome else glmnet::stratifySurv(outcome, strata)
}

predict <- function(model, x) model$intercept + x %*% model$slopes

selected <- function(model) if (model$selects) names(which(model$slopes != 0)) else NA
