"""`python -m worklife.synthetic FOLDER` writes the data of the synthetic example study."""

import sys
from pathlib import Path

from worklife.messages import InputError
from worklife.synthetic import truth
from worklife.synthetic.enoe_files import write_quarter
from worklife.synthetic.panel import PanelDesign, simulate


def write_example(folder: Path) -> None:
    tables = {
        "life_table": truth.life_table(),
        "population": truth.population([1, 2, 3], [2024, *range(2025, 2051, 5)]),
    }
    texts = {
        folder / f"{name}.csv": table.to_csv(index=False, lineterminator="\n")
        for name, table in tables.items()
    }
    for path, text in texts.items():
        if path.exists() and path.read_text("utf-8", errors="replace") != text:
            problem = "it is not the example's table, and would be overwritten"
            raise InputError(str(path), problem, "Move it, or name another folder.")
    design = PanelDesign(truth.employment_rates(), dwellings=1500, first=(2023, 1), quarters=8)
    for rows in simulate(design):
        write_quarter(rows, folder / "microdata")
    for path, text in texts.items():
        path.write_text(text, "utf-8", newline="\n")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    try:
        write_example(Path(sys.argv[1]))
    except InputError as error:
        sys.exit(str(error))
