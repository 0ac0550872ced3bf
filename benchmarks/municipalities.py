"""The build of a synthetic country of 32 states and 2,469 municipalities, against an empty one."""

import tempfile
from pathlib import Path

import build_time

from worklife.synthetic.country import municipal_tables

if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        study = Path(name) / "municipalities"
        study.mkdir()
        for table, rows in municipal_tables(32, 2469, seed=0).items():
            rows.to_csv(study / f"{table}.csv", index=False)
        build_time.main([str(study)])
