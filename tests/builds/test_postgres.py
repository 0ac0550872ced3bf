"""The load into a real PostgreSQL, which the tests start."""

from urllib.parse import quote

import duckdb
import pandas as pd
import psycopg
import pytest
import sqlalchemy
from support.postgres import running_postgres
from support.published import MARTS, years_of_men

from worklife.export.postgres import load_postgres
from worklife.messages import InputError

pytestmark = pytest.mark.build
PASSWORD = "s3cr@t/ñ"
LOGIN = f"office:{quote(PASSWORD, safe='')}"


@pytest.fixture(scope="module")
def socket():
    with running_postgres() as folder:
        with psycopg.connect(host=folder, port=5432, user="admin", dbname="postgres") as admin:
            admin.execute(f"create role office login password '{PASSWORD}'; create role reader")
        yield folder


def url(socket, login=LOGIN):
    return f"postgresql://{login}@/postgres?host={socket}&port=5432"


@pytest.fixture
def admin(socket):
    """With an empty schema `worklife`, outside which `office` may create nothing."""
    with psycopg.connect(url(socket, "admin"), autocommit=True) as connection:
        connection.execute(
            "create schema worklife authorization office; set search_path = worklife"
        )
        yield connection
        connection.execute("drop schema worklife cascade")


def small_results(folder, **tables):
    (folder / "worklife.duckdb").unlink(missing_ok=True)
    with duckdb.connect(folder / "worklife.duckdb") as db:
        for name, columns in tables.items():
            db.execute(f"create table {name} as select {columns}; comment on table {name} is 'A.'")
    return folder


def test_every_mart_arrives_whole_with_its_comments(examples, socket, admin):
    schema = 'Año "100%"'
    rows = load_postgres(examples.output, url(socket, "admin"), schema)
    parquet = examples.output / "parquet"
    assert sorted(rows) == MARTS
    engine = sqlalchemy.create_engine(url(socket, "admin").replace("://", "+psycopg://"))
    assert sorted(sqlalchemy.inspect(engine).get_table_names(schema)) == MARTS
    assert years_of_men(engine, schema) == pytest.approx(43.44, abs=0.006)
    for name in ("working_life_expectancies", "input_notes", "participation_rates"):
        with (parquet / f"{name}.parquet").open("rb") as stream:
            expected = pd.read_parquet(stream)
        table = sqlalchemy.Table(name, sqlalchemy.MetaData(schema=schema), autoload_with=engine)
        with engine.connect() as connection:
            loaded = pd.DataFrame(connection.execute(table.select()).all())
        pd.testing.assert_frame_equal(loaded, expected, check_dtype=False, check_exact=True)
        assert rows[name] == len(expected)
    engine.dispose()


def test_a_second_load_keeps_views_grants_and_other_tables(socket, admin, tmp_path):
    load_postgres(
        small_results(tmp_path, a="1 as x, 1 as old", b="1 as x", c="1 as x"), url(socket)
    )
    admin.execute("""create view mine as select x from a; grant select on a to reader;
        create table other as select 7; alter table c rename to kept""")
    text = "'' as empty, null::text as nothing, e'\"ñ,\\n\\\\.' as odd"
    assert load_postgres(small_results(tmp_path, a=f"2 as x, {text}"), url(socket)) == {"a": 1}
    assert admin.execute("table a").fetchall() == [(2, "", None, '"ñ,\n\\.')]
    query = "select *, has_table_privilege('reader', 'a', 'select') from mine, other, kept"
    assert admin.execute(query).fetchall() == [(2, 7, 1, True)]
    assert admin.execute("select to_regclass('b')").fetchone() == (None,)


def test_a_transaction_begun_before_the_load_finds_no_table_empty(socket, admin, tmp_path):
    load_postgres(small_results(tmp_path, a="1 as x"), url(socket))
    with admin.transaction():
        admin.execute("set transaction isolation level repeatable read; select 1")
        load_postgres(small_results(tmp_path, a="2 as x"), url(socket))
        assert admin.execute("table a").fetchall() == [(2,)]


@pytest.mark.parametrize(
    ("obstacle", "message"),
    [
        ("create view mine as select old from b", "view worklife.mine depends.*Drop the view"),
        ("create table c as select 1", "holds c, which Worklife did not load"),
        ("alter table b add check (x < 2)", "violates check constraint"),
        ("alter table b owner to admin", "permission denied for table b.*first load"),
        ("begin; lock table b in access share mode", "lock timeout.*Let it finish"),
    ],
)
def test_a_failed_load_leaves_the_old_tables(socket, admin, tmp_path, obstacle, message):
    load_postgres(small_results(tmp_path, a="1 as x", b="1 as x, 1 as old"), url(socket))
    admin.execute(obstacle)
    newer = small_results(tmp_path, a="2 as x", b="2 as x", c="2 as x")
    with pytest.raises(InputError, match=message):
        load_postgres(newer, url(socket) + "&options=-c%20lock_timeout%3D200")
    assert admin.execute("select * from a, b").fetchall() == [(1, 1, 1)]
    admin.rollback()


@pytest.mark.parametrize(
    ("login", "ending", "message"),
    [
        ("office:hush", "", "password authentication failed"),
        ("office:hush", "&port=1", "Check that the server runs"),
        ("office:a@hush", "", "%40"),
        ("office:a/hush", "", "%2F"),
        ("office:%hush", "", "%25"),
        ("office", "&password=a&hush", "not understood"),
    ],
)
def test_a_failed_connection_does_not_show_the_password(socket, tmp_path, login, ending, message):
    with pytest.raises(InputError, match=message) as raised:
        load_postgres(small_results(tmp_path, a="1 as x"), url(socket, login) + ending)
    assert "hush" not in str(raised.value)


def test_a_mistyped_host_is_one_error(tmp_path, monkeypatch):
    monkeypatch.setattr("socket.getaddrinfo", lambda host, *_, **__: host.encode("idna"))
    with pytest.raises(InputError, match="Check that the server runs"):
        load_postgres(small_results(tmp_path, a="1 as x"), "postgresql://localhost../postgres")


def test_a_table_added_to_the_results_with_other_types_is_named(socket, tmp_path):
    with pytest.raises(InputError, match="did not write mine"):
        load_postgres(small_results(tmp_path, a="1 as x", mine="1.5 as x"), url(socket))


def test_a_user_who_may_not_create_the_schema_is_told_what_to_ask_for(socket, tmp_path):
    with pytest.raises(InputError, match=r"permission denied for database.*ask the administrator"):
        load_postgres(small_results(tmp_path, a="1 as x"), url(socket), "new")
