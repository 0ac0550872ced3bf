"""`python -m worklife.calibration FOLDER`: refit the ensemble and print its accuracy."""

import argparse
from pathlib import Path

from worklife.calibration.countries import LAST_YEAR, Countries, training_cases
from worklife.calibration.scores import hindsight_table, real_time_table
from worklife.methods.projections.participation.ensemble_seed import as_rows
from worklife.projection.ensemble import HORIZONS
from worklife.projection.ensemble_fit import Learner


def main(arguments: list[str] | None = None) -> None:
    parser = argparse.ArgumentParser(prog="python -m worklife.calibration", description=__doc__)
    parser.add_argument("folder", type=Path, help="with participation/ and wpp/ (docs/ensemble.md)")
    parser.add_argument("--seed", type=Path, help="the CSV file that receives the coefficients")
    options = parser.parse_args(arguments)
    try:
        countries = Countries.read(options.folder)
    except FileNotFoundError as error:
        parser.error(str(error))
    learner = Learner(training_cases(countries, HORIZONS, LAST_YEAR))
    print(f"In real time\n\n{real_time_table(countries)}\n")
    print(f"With hindsight\n\n{hindsight_table(countries, learner)}")
    if options.seed:
        rows = as_rows(learner.model())
        rows.to_csv(options.seed, index=False, float_format="%.4f", lineterminator="\n")


if __name__ == "__main__":
    main()
