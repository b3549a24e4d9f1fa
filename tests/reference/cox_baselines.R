# The four Cox baselines by grpreg, on the paper's data sets, as CSV.
# Usage: Rscript cox_baselines.R TOLERANCE, where grpreg's own is 1e-3.
library(grpreg)
tolerance <- as.numeric(commandArgs(TRUE))

draw <- function(p, replicate, n = 500) {
  set.seed(replicate)
  x <- matrix(rnorm(n * p), n)
  u <- matrix(rnorm(n * 4), n)
  t <- drop(u %*% c(0.4, -0.4, 0.2, 0.8))
  effects <- cbind(
    matrix(c(-5:-1, 1:5) / 10, n, 10, byrow = TRUE),
    0.25 * t, -0.2 - 0.3 * t, -0.25 * t^2, -0.2 + 0.25 * t^2, 0.4 * t - 0.1 * t^2,
    -0.3 + 0.3 * t + 0.2 * t^2, 0.1 * t^3, -0.2 - 0.15 * t^3, plogis(5 * t), plogis(-4 * t) - 0.3
  )
  eta <- rowSums(x[, 1:20] * effects) + drop(u %*% c(0.2, -0.2, 0.5, -0.5))
  event <- sqrt(-2 * log(runif(n)) * exp(-eta))
  censoring <- rexp(n, 0.25)
  list(x = x, u = u, y = cbind(pmin(event, censoring), event <= censoring))
}

# The coefficients of `columns` at the lowest BIC along the path, and that BIC. The path ends
# at `most` columns, beyond which it is very slow and its BIC is far from the lowest.
tuned <- function(data, columns, weights, floor, most) {
  fit <- grpsurv(
    cbind(data$u, columns), data$y, c(rep(0, 4), seq_along(weights)), nlambda = 20,
    lambda.min = floor, group.multiplier = weights, eps = tolerance, max.iter = 1e6,
    gmax = most
  )
  coefficients <- fit$beta[-(1:4), ]
  size <- abs(coefficients) * sqrt(colMeans(scale(columns, scale = FALSE)^2))
  df <- 4 + colSums(size / (size + outer(weights, fit$lambda)))
  latest_first <- order(-data$y[, 1])
  eta <- (cbind(data$u, columns) %*% fit$beta)[latest_first, ]
  event <- data$y[latest_first, 2]
  deviance <- 2 * colSums(event * (log(apply(exp(eta), 2, cumsum)) - eta))
  bic <- deviance + df * log(sum(event))
  list(coefficients = coefficients[, which.min(bic)], bic = min(bic))
}

cat("p,replicate,method,weighted,bic\n")
for (p in c(20, 50, 100)) for (replicate in 1:20) for (method in c("main", "interaction")) {
  data <- draw(p, replicate)
  products <- if (method == "interaction") lapply(1:4, function(k) data$x * data$u[, k])
  columns <- do.call(cbind, c(list(data$x), products))
  first <- tuned(data, columns, rep(1, ncol(columns)), if (p == 20) 0.001 else 0.05, p + 40)
  kept <- first$coefficients != 0
  second <- tuned(data, columns[, kept], 1 / abs(first$coefficients[kept]), 0.001, 75)
  cat(sprintf("%d,%d,%s,%s,%.4f\n", p, replicate, method, c("False", "True"), c(first$bic, second$bic)), sep = "")
}
