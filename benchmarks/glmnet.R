# CPU seconds for glmnet's cross-validated Cox ridge and lasso, on each table given.
# A table is doubles, column by column: time, event, the clinical variables, then the features.
# Usage: Rscript glmnet.R FILE ROWS CLINICAL [FILE ROWS CLINICAL ...]

suppressMessages(library(glmnet))
cat(as.character(packageVersion("glmnet")), "\n")

seconds <- function(x, y, clinical, ...) {
  set.seed(1)
  factors <- rep(0:1, c(clinical, ncol(x) - clinical))
  took <- system.time(suppressWarnings(
    cv.glmnet(x, y, family = "cox", nfolds = 5, nlambda = 30, penalty.factor = factors, ...)
  ))
  took[["user.self"]] + took[["sys.self"]]
}

words <- matrix(commandArgs(trailingOnly = TRUE), nrow = 3)
for (k in seq_len(ncol(words))) {
  values <- readBin(words[1, k], "double", file.size(words[1, k]) / 8)
  table <- matrix(values, nrow = as.integer(words[2, k]))
  clinical <- as.integer(words[3, k])
  # glmnet refuses a time of 0, and only the order of the times matters.
  y <- survival::Surv(table[, 1] + 1, table[, 2])
  x <- table[, -(1:2)]
  if (k == 1) seconds(x[, 1:20], y, clinical)  # loads what the first call needs
  ridge <- seconds(x, y, clinical, alpha = 0)
  cat(ridge, seconds(x, y, clinical, alpha = 1, lambda.min.ratio = 0.05), "\n")
}
