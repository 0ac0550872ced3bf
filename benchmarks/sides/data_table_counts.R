# `data_table_counts.R TARGET FILES...`: consecutive quarters of ENOE to transition counts by state.
library(data.table)
setDTthreads(0)  # every core, as the other sides have; the default is half

arguments <- commandArgs(trailingOnly = TRUE)
person <- c("cd_a", "ent", "con", "v_sel", "n_hog", "h_mud", "n_ren")
needed <- c(person, "per", "n_ent", "r_def", "c_res", "sex", "eda", "clase2", "fac")
# The quarter of entry tells a new dwelling from the one that had its key.
link_key <- c(person, "entry")

# The residents of known sex, age and status whose key nobody else has.
read <- function(file) {
  rows <- fread(file, select = list(integer = needed), showProgress = FALSE)
  rows[, entry := (per[1] %% 100L * 4L + per[1] %/% 100L - n_ent) %% 400L]  # years have two digits
  setkeyv(rows, link_key)
  run <- rleidv(rows, link_key)
  rows[tabulate(run)[run] == 1L & r_def == 0L & c_res != 2L & !is.na(sex) & eda < 98L & clase2 > 0L]
}

count <- function(first, later) {
  pairs <- later[
    first[eda %between% c(15L, 89L)],
    .(per = i.per, region = ent, sex = i.sex, age_start = i.eda %/% 5L * 5L, fac = i.fac,
      was_active = i.clase2 <= 2L, is_active = x.clase2 <= 2L,
      is_same = x.sex == i.sex & (x.eda - i.eda) %between% c(-1L, 2L)),
    on = link_key, nomatch = NULL
  ]
  pairs[(is_same), .(persons = .N, weighted = sum(fac)),
        by = .(per, region, sex, age_start, was_active, is_active)]
}

counts <- list()
first <- read(arguments[2])
for (file in arguments[-(1:2)]) {
  later <- read(file)
  counts[[file]] <- count(first, later)
  first <- later
}
statuses <- c("inactive", "active")
fwrite(rbindlist(counts)[, .(
  year = per %% 100L + fifelse(per %% 100L < 60L, 2000L, 1900L), quarter = per %/% 100L, region,
  sex = c("male", "female")[sex], age_start, from_status = statuses[was_active + 1L],
  to_status = statuses[is_active + 1L], persons, weighted
)], arguments[1])
