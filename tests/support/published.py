"""Reading and altering the published examples."""

import shutil

import duckdb
import sqlalchemy
from support.builds import Build
from support.shared import PROJECT

MARTS = sorted(path.stem for path in (PROJECT / "models" / "marts").rglob("*.sql"))


def altered(examples, folder, change, remake=()):
    """A copy of the results after `change`, with some marts made again by dbt's compiled SQL."""
    copy = shutil.copyfile(examples.output / "worklife.duckdb", folder / "warehouse.duckdb")
    compiled = examples.output / "work" / "target" / "compiled" / "worklife" / "models" / "marts"
    with duckdb.connect(copy) as db:
        db.execute(f"{change}; create schema reference")
        db.read_csv(PROJECT / "seeds" / "translations.csv").create("reference.translations")
        for mart in remake:
            query = next(compiled.glob(f"*/{mart}.sql")).read_text("utf-8")
            db.execute(f"create or replace table {mart} as {query}")
        db.execute("drop schema reference cascade")
    copy.rename(folder / "worklife.duckdb")
    return Build(folder, 0, "")


def years_of_men(engine, schema=None):
    metadata = sqlalchemy.MetaData(schema=schema)
    table = sqlalchemy.Table("chart_working_life", metadata, autoload_with=engine)
    assert "per man alive" in table.c.years_active_men.comment
    query = sqlalchemy.select(sqlalchemy.func.sum(table.c.years_active_men))
    with engine.connect() as connection:
        return connection.scalar(query.where(table.c.study_id == "mexico_2010"))
