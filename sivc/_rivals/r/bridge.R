# Runs a method's script for Python (see r_session.py).
#
# Each line on standard input names a folder that holds request.R. The answer goes into the same
# folder, and then the line DONE is printed. The process ends when its input does.

DONE <- "sivc-r-request-done"
FUNCTIONS <- c("fit", "predict", "survival", "selected", "effect_sets")

json <- function(value) {
  if (is.null(value)) return("null")
  if (is.list(value) && !is.null(names(value))) {
    pairs <- paste0(quoted(names(value)), ":", vapply(value, json, ""), recycle0 = TRUE)
    return(paste0("{", paste(pairs, collapse = ","), "}"))
  }
  items <- if (is.list(value)) {
    vapply(value, json, "")
  } else if (is.numeric(value)) {
    ifelse(is.finite(value), sprintf("%.17g", as.double(value)), "NaN")
  } else {
    quoted(as.character(value))
  }
  paste0("[", paste(items, collapse = ","), "]")
}

quoted <- function(text) {
  paste0('"', gsub('(["\\\\])', "\\\\\\1", enc2utf8(text), useBytes = TRUE), '"', recycle0 = TRUE)
}

# The script is read anew for each request, so that no fit sees what an earlier one left behind.
load_script <- function(path) {
  script <- new.env(parent = globalenv())
  eval(parse(path, encoding = "UTF-8", keep.source = FALSE), script)
  functions <- mget(intersect(FUNCTIONS, ls(script)), envir = script)
  # Inside the script, predict() then means R's own, as its author expects.
  if (!is.null(functions$predict)) rm("predict", envir = script)
  Filter(is.function, functions)
}

describe <- function(request) {
  present <- vapply(request$packages, requireNamespace, TRUE, quietly = TRUE)
  if (!all(present)) return(list(missing = request$packages[!present]))
  functions <- load_script(request$script)
  versions <- lapply(request$packages, function(name) format(utils::packageVersion(name)))
  list(
    functions = as.character(names(functions)),
    arguments = if (is.null(functions$fit)) character() else names(formals(functions$fit)),
    versions = c(list(R = format(getRversion())), stats::setNames(versions, request$packages))
  )
}

run <- function(request, folder) {
  for (name in request$packages) loadNamespace(name)
  functions <- load_script(request$script)
  model_file <- file.path(folder, "model.rds")
  set.seed(request$seed)
  # The call names its arguments, so that an error's message does not spell out the data.
  arguments <- request$arguments
  if (request$action != "fit") arguments <- c(list(model = readRDS(model_file)), arguments)
  symbols <- lapply(names(arguments), as.name)
  names(symbols) <- ifelse(seq_along(symbols) <= 2, "", names(arguments))
  frame <- list2env(c(arguments, list(.method = functions[[request$action]])))
  start <- proc.time()
  value <- eval(as.call(c(as.name(".method"), symbols)), frame)
  if (request$action == "fit") {
    seconds <- sum((proc.time() - start)[-3], na.rm = TRUE)
    saveRDS(value, model_file, compress = FALSE)
    return(list(seconds = seconds))
  }
  if (request$action == "selected") return(list(names = names(value), values = as.character(value)))
  if (request$action == "effect_sets") return(list(sets = unname(value)))
  writeBin(as.double(as.matrix(value)), file.path(folder, "numbers.bin"))
  list(shape = c(NROW(value), NCOL(value)))
}

answer <- function(folder) {
  numbers <- function(file, count) readBin(file.path(folder, file), "double", count)
  warnings <- character()
  reply <- tryCatch(
    withCallingHandlers(
      {
        request <- eval(parse(file.path(folder, "request.R"), keep.source = FALSE))
        if (request$action == "describe") describe(request) else run(request, folder)
      },
      warning = function(warning) {
        warnings <<- c(warnings, conditionMessage(warning))
        invokeRestart("muffleWarning")
      },
      packageStartupMessage = function(message) invokeRestart("muffleMessage")
    ),
    error = function(error) list(error = conditionMessage(error))
  )
  text <- json(c(reply, list(warnings = warnings)))
  writeLines(text, file.path(folder, "reply.json"), useBytes = TRUE)
}

local({
  input <- file("stdin", "r")
  while (length(folder <- readLines(input, n = 1))) {
    answer(folder)
    while (sink.number() > 0) sink()
    cat("\n", DONE, "\n", sep = "")
    flush(stdout())
  }
})
