# grpreg's group lasso, tuned by cross-validation. Each feature has a group for its constant effect,
# and one for its products with the index variables. The clinical variables are unpenalized.
#
# grpreg spends most of its time setting up each group. So a fit gets only the `keep` features with
# the strongest marginal scores. They are chosen anew in each fold, which cv.grpreg cannot do.

fit <- function(x, y, clinical, index, outcome, penalty = "grLasso", nfolds = 5, keep = 200) {
  take <- function(rows) if (outcome == "cox") y[rows, , drop = FALSE] else y[rows]
  path <- function(rows, ...) {
    model <- list(clinical = clinical, index = index, centre = colMeans(x[rows, ]))
    model$features <- strongest(model, x[rows, ], take(rows), outcome, keep)
    p <- length(model$features)
    group <- c(rep(0, length(clinical)), seq_len(p), rep(p + seq_len(p), length(index)))
    design <- expand(model, x[rows, ])
    result <- if (outcome == "cox") {
      grpreg::grpsurv(design, take(rows), group, penalty, ...)
    } else {
      grpreg::grpreg(design, take(rows), group, penalty, family_of(outcome), ...)
    }
    estimates <- if (outcome == "cox") rbind(0, result$beta) else result$beta
    c(model, list(estimates = unname(estimates), lambda = result$lambda))
  }

  # Cross-validation seldom chooses the slow, overfitted end of the path.
  everyone <- rep(TRUE, nrow(x))
  model <- path(everyone, nlambda = 20, lambda.min = if (ncol(x) > nrow(x)) 0.2 else 0.05)
  events <- switch(outcome, cox = y[, "status"], binary = y, numeric(nrow(x)))
  folds <- integer(nrow(x))
  folds[order(events, runif(nrow(x)))] <- rep_len(seq_len(nfolds), nrow(x))
  losses <- sapply(seq_len(nfolds), function(fold) {
    training <- folds != fold
    eta <- predict_path(path(training, lambda = model$lambda), x)
    loss <- apply(eta, 2, function(own) {
      loss_of(own, y, outcome) - loss_of(own[training], take(training), outcome)
    })
    c(loss, rep(Inf, length(model$lambda) - length(loss)))
  })
  model$estimates <- model$estimates[, which.min(rowSums(losses))]
  if (outcome == "cox" && all(model$estimates == 0)) {
    # At the start of its own path, grpsurv leaves even the unpenalized coefficients at 0.
    alone <- survival::coxph(survival::Surv(y[, "time"], y[, "status"]) ~ x[, clinical, drop = FALSE])
    model$estimates[1 + seq_along(clinical)] <- replace(coef(alone), is.na(coef(alone)), 0)
  }
  model
}

family_of <- function(outcome) if (outcome == "binary") "binomial" else outcome

loss_of <- function(eta, y, outcome) {
  if (outcome == "gaussian") return(sum((y - eta)^2))
  if (outcome == "binary") return(-sum(plogis((2 * y - 1) * eta, log.p = TRUE)))
  latest_first <- order(-y[, "time"], y[, "status"])
  -sum(y[latest_first, "status"] * (eta[latest_first] - log(cumsum(exp(eta[latest_first])))))
}

# The features with the largest scores, alone or times the index variables, in the clinical model.
strongest <- function(model, x, y, outcome, keep) {
  x <- sweep(x, 2, model$centre)
  features <- x[, !colnames(x) %in% model$clinical, drop = FALSE]
  if (ncol(features) <= keep) return(colnames(features))
  adjustment <- x[, model$clinical, drop = FALSE]
  residual <- if (outcome == "cox") {
    residuals(survival::coxph(survival::Surv(y[, "time"], y[, "status"]) ~ adjustment))
  } else {
    residuals(glm(y ~ adjustment, family = family_of(outcome)), type = "response")
  }
  modifiers <- cbind(1, x[, model$index, drop = FALSE])
  squares <- crossprod(features, residual * modifiers)^2 / crossprod(features^2, modifiers^2)
  score <- pmax(squares[, 1], rowMeans(squares[, -1, drop = FALSE]), na.rm = TRUE)
  colnames(features)[order(-score)[seq_len(keep)]]
}

expand <- function(model, x) {
  centred <- function(names) sweep(x[, names, drop = FALSE], 2, model$centre[names])
  features <- centred(model$features)
  products <- lapply(model$index, function(name) features * c(centred(name)))
  unname(do.call(cbind, c(list(centred(model$clinical), features), products)))
}

predict_path <- function(model, x) cbind(1, expand(model, x)) %*% model$estimates

predict <- function(model, x) predict_path(model, x)

selected <- function(model) {
  p <- length(model$features)
  used <- matrix(tail(model$estimates, p * (1 + length(model$index))) != 0, p)
  kinds <- ifelse(rowSums(used[, -1, drop = FALSE]) > 0, "varying", "constant")
  setNames(kinds, model$features)[rowSums(used) > 0]
}
