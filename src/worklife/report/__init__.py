"""The report: one page for each study, made from the published tables alone."""
