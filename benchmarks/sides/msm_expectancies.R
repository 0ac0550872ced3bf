# `msm_expectancies.R PAIRS DEATH_RATES TARGET`: quarterly pairs to rates and years active.
library(msm)

arguments <- commandArgs(trailingOnly = TRUE)
pairs <- read.csv(arguments[1])
death_rates <- read.csv(arguments[2])$mx
interviews <- lapply(split(pairs, pairs$cell), function(cell) data.frame(
  person = rep(seq_len(nrow(cell)), each = 2), time = c(0, 0.25),
  state = 1 + c(rbind(cell$first, cell$later))
))

# A fit for each sex and age group is the same model as one with all their interactions, and
# spares the search its many dimensions. No standard errors are asked for.
fit <- function(rows) {
  model <- msm(state ~ time, person, data = rows, qmatrix = 1 - diag(2), gen.inits = TRUE,
               hessian = FALSE, control = list(fnscale = nrow(rows), reltol = 1e-12))
  unclass(qmatrix.msm(model, ci = "none"))
}
cat("lap fit ", system.time(rates <- lapply(interviews, fit))[["elapsed"]], "\n", sep = "")

years <- list()
for (cell in rev(seq_along(rates))) {
  loss <- death_rates[cell] * diag(2) - rates[[cell]]
  years[[cell]] <- solve(loss)
  if (cell %% (length(rates) / 2) > 0) {  # each sex's last group is open
    staying <- MatrixExp(-loss, 5, method = "pade")
    years[[cell]] <- solve(loss, diag(2) - staying) + staying %*% years[[cell + 1]]
  }
}
at <- function(matrices, from, to) sapply(matrices, function(by_status) by_status[from, to])
write.csv(data.frame(
  exit = at(rates, 1, 2), entry = at(rates, 2, 1),
  years_if_active = at(years, 1, 1), years_if_inactive = at(years, 2, 1)
), arguments[3], row.names = FALSE)
