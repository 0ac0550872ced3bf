"""Reading and altering the published examples."""

import shutil

import duckdb
import pandas as pd
import sqlalchemy
from support.builds import Build
from support.shared import PROJECT

from worklife.messages import language

MARTS = sorted(path.stem for path in (PROJECT / "models" / "marts").rglob("*.sql"))


def altered(examples, folder, change, remake=()):
    """A copy of the results after `change`, with some marts made again by dbt's compiled SQL."""
    copy = shutil.copyfile(examples.output / "worklife.duckdb", folder / "warehouse.duckdb")
    compiled = examples.output / "work" / "target" / "compiled" / "worklife" / "models" / "marts"
    with duckdb.connect(copy) as db:
        db.execute(f"{change}; create schema staging")
        labels = [
            (study, *label)
            for study, code in db.sql("select study_id, language from studies").fetchall()
            for label in language(code).labels()
        ]
        columns = ["study_id", "kind", "code", "label"]
        db.from_df(pd.DataFrame(labels, columns=columns)).create("staging.stg_labels")
        for mart in remake:
            query = next(compiled.glob(f"*/{mart}.sql")).read_text("utf-8")
            db.execute(f"create or replace table {mart} as {query}")
        db.execute("drop schema staging cascade")
    copy.rename(folder / "worklife.duckdb")
    return Build(folder, 0, "")


def years_of_men(engine, schema=None):
    metadata = sqlalchemy.MetaData(schema=schema)
    table = sqlalchemy.Table("chart_working_life", metadata, autoload_with=engine)
    assert "per man alive" in table.c.years_active_men.comment
    query = sqlalchemy.select(sqlalchemy.func.sum(table.c.years_active_men))
    with engine.connect() as connection:
        return connection.scalar(query.where(table.c.study_id == "mexico_2010"))
