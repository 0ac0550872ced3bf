"""`python -m worklife.synthetic FOLDER` writes the data of the synthetic example study."""

import sys
from pathlib import Path

from worklife.synthetic import truth
from worklife.synthetic.enoe_files import write_quarter
from worklife.synthetic.panel import PanelDesign, simulate


def write_example(folder: Path) -> None:
    design = PanelDesign(truth.employment_rates(), dwellings=1500, first=(2023, 1), quarters=8)
    for rows in simulate(design):
        write_quarter(rows, folder / "microdata")
    tables = {
        "life_table": truth.life_table(),
        "population": truth.population([1, 2, 3], [2024, *range(2025, 2051, 5)]),
    }
    for name, table in tables.items():
        table.to_csv(folder / f"{name}.csv", index=False, lineterminator="\n")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    write_example(Path(sys.argv[1]))
