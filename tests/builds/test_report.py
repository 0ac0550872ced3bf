"""The report of the examples, and of altered copies of their database, in a real browser."""

import csv
import io
import re
import shutil
from pathlib import Path

import duckdb
import pandas as pd
import pytest

from worklife.report import datasets, files
from worklife.report.pages import write_report
from worklife.warehouse import publish

pytestmark = pytest.mark.build

OFFLINE = "--disable-background-networking --disable-component-update --disable-sync --disable-quic"
MARKUP = "</script><script>alert(1)</script><img src=x onerror=alert(1)>{a|b}"
# What Plotly would take for a tag, an entity, a formula and a field of its own.
LABEL_MARKUP = "$<b>&lt;%{x}$"
WHOLE = "region = 'national' and subgroup = 'all'"

CUT_LABELS = """[...document.querySelectorAll(".chart text")].filter(text => {
    const [inner, outer] = [text, text.closest(".chart")].map(node => node.getBoundingClientRect());
    return inner.width && (inner.left < outer.left - 1 || inner.right > outer.right + 1);
}).map(text => text.textContent)"""


@pytest.fixture(scope="module")
def browser():
    path = next(filter(None, map(shutil.which, ["chromium", "google-chrome", "msedge"])), None)
    if not path:
        pytest.skip("needs Chromium on the PATH")
    with pytest.importorskip("playwright.sync_api").sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=OFFLINE.split())


class Reader:
    def __init__(self, page):
        self.page, self.faults = page, []
        page.on("console", lambda message: self.faults.append(message.text))
        page.on("pageerror", lambda error: self.faults.append(str(error)))
        page.on("dialog", lambda dialog: (self.faults.append("a script ran"), dialog.dismiss()))
        page.on("request", self.note_request)

    def note_request(self, request):
        if not (request.is_navigation_request() and request.url.startswith("file:")):
            self.faults.append(request.url)

    def open(self, folder, study):
        self.page.goto((folder / "report" / files.page_name(study)).as_uri())
        self.wait()

    def wait(self):
        self.page.wait_for_selector("#charts[aria-busy=false]")

    def select(self, **labels):
        for name, label in labels.items():
            self.page.select_option(f"#select-{name}", label=label)
            self.wait()

    def text(self, selector):
        return " ".join(self.page.locator(selector).all_text_contents()).replace("\xa0", " ")

    def figures(self):
        return set(
            self.page.eval_on_selector_all("figure:has(.chart path)", "f => f.map(f => f.id)")
        )

    def drawn(self, figure, series):
        """The values of a series in a figure's first chart, as the library holds them."""
        script = "(chart, name) => chart.data.find(trace => trace.name === name).y"
        return self.page.locator(f"#{figure} .chart").first.evaluate(script, series)

    def point_at(self, mark):
        """The lines of the tooltip, with the mouse on the middle of `mark`."""
        mark.evaluate("mark => mark.scrollIntoView({block: 'center'})")
        box = mark.bounding_box()
        self.page.mouse.move(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)
        return self.page.locator(".tooltip:visible > *").all_text_contents()

    def csv(self, figure, mark="point"):
        with self.page.expect_download() as download:
            self.page.dispatch_event(f"#{figure} [name={mark}]", "click")
        return Path(download.value.path()).read_bytes().decode()

    def table(self, figure):
        return pd.read_csv(io.StringIO(self.csv(figure)))


@pytest.fixture
def reader(browser):
    """Any message in the console, and any request, fails the test."""
    reader = Reader(browser.new_page(viewport={"width": 360, "height": 740}))
    yield reader
    reader.page.close()
    assert reader.faults == []


def altered(examples, folder, study, sql):
    """The report of one example, after `sql` has changed a copy of its results."""
    with duckdb.connect(shutil.copy(examples.output / "worklife.duckdb", folder)) as connection:
        connection.execute(f"begin; delete from studies where study_id <> '{study}'; {sql}")
        write_report(connection, folder / "report")
    return folder


def test_a_page_draws_what_its_study_has_and_fits_a_phone(examples, reader):
    reader.page.goto((examples.output / "report" / "index.html").as_uri())
    studies = examples.sql("from studies order by all")
    addresses = "a => a.map(a => a.getAttribute('href'))"
    links = reader.page.eval_on_selector_all("h2 a, #brief-examples a", addresses)
    assert links[0] == "mexico_2010.html"
    assert sorted(links) == sorted(f"{study}.html" for study in studies["study_id"])
    tables = {"labour_force": "projection_totals", "links": "link_quality"}
    # Subgroups without a whole, a single age group, and municipalities; other tests open others.
    for study in ("mexico_1960", "mexico_2010_census", "puebla_2000"):
        title = studies.set_index("study_id").loc[study, "title"]
        reader.open(examples.output, study)
        assert reader.text("h1") == title
        assert title in reader.text("figure .source")
        for figure, table in tables.items():
            assert (figure in reader.figures()) == (len(examples.rows(table, study)) > 0), study
        warnings = examples.rows("input_notes", study, "level = 'warning'")
        on_answer = warnings["affects_answer"].sum()
        assert reader.page.locator("#warnings li").count() == on_answer
        assert reader.page.locator("#other-warnings li").count() == len(warnings) - on_answer
        assert not re.search(r"undefined|NaN|\bnull\b|\bNone\b", reader.text("#charts, .answer"))
        assert reader.page.evaluate("document.documentElement.scrollWidth") <= 360, study
        assert reader.page.evaluate(CUT_LABELS) == [], study
        assert reader.page.locator(".chart a, .chart button, a[href*='//']").count() == 0


def test_a_panels_sentences_charts_and_downloads_equal_the_tables(examples, reader):
    def years(where):
        latest = (
            "year = 2024 and method = 'multistate' and link_months = 3 and source = 'microdata'"
        )
        rows = examples.rows("working_life_expectancies", "synthetic_enoe", f"{latest} and {where}")
        return rows.sort_values(["sex", "age"])

    reader.open(examples.output, "synthetic_enoe")
    active = years(f"{WHOLE} and is_default and initial_status = 'all' and status = 'active'")
    for row in active[active["age"] == 15].itertuples():
        interval = f"95 % interval: {row.years_lower:.1f} to {row.years_upper:.1f}"
        assert f"{row.years:.1f} years in the labour force ({interval})" in reader.text(".card")
    table = reader.table("years").query("Series == 'Active'")
    assert list(table["Years"]) == pytest.approx(list(active["years"]), abs=0.00501)
    assert list(table["Upper bound (95 %)"]) == pytest.approx(
        list(active["years_upper"]), abs=0.00501
    )

    links = reader.table("links").query("Series == 'Linked'")
    linked = examples.rows("link_quality", "synthetic_enoe", f"{WHOLE} and outcome = 'linked'")
    assert links["Interviews"].sum() == linked["persons"].sum()

    region = examples.rows("regions", "synthetic_enoe", "region_level = 1").iloc[-1]
    reader.select(region=region["name"], sex="Men", statuses="Employed / Unemployed / Inactive")
    reader.select(initial="Unemployed")
    selected = f"region = '{region['region']}' and subgroup = 'all' and sex = 'male'"
    employed = years(f"{selected} and initial_status = 'unemployed' and status = 'employed'")
    assert reader.drawn("years", "Employed") == pytest.approx(list(employed["years"]), abs=0.00501)
    fourth = employed.iloc[3]
    heading, first_line, *_ = reader.point_at(reader.page.locator("#years .point").nth(3))
    assert heading == str(fourth["age"])
    shown = [float(figure) for figure in re.findall(r"[\d.]+", first_line)]
    assert shown == pytest.approx(
        list(fourth[["years", "years_lower", "years_upper"]]), abs=0.00501
    )

    reader.select(year="2023")
    rates = examples.rows(
        "participation_rates", "synthetic_enoe", f"{selected} and year = 2023 and quarter is null"
    )
    assert reader.drawn("participation", "2023") == pytest.approx(
        list(rates["rate"]), abs=0.0000501
    )


def test_a_projections_fan_pyramid_and_causes_equal_the_tables(examples, reader):
    def totals(where):
        return examples.rows("projection_totals", "synthetic_history", f"sex = 'both' and {where}")

    reader.open(examples.output, "synthetic_history")
    default = totals("is_default")
    fan = reader.table("labour_force").query("Series == 'Ensemble'")
    assert list(fan["Lower bound (80 %)"]) == pytest.approx(
        list(default["active_lower"]), abs=0.501
    )
    last = default.iloc[-1]
    bounds = " to ".join(f"{last[f'active_{end}'] / 1e6:.2f} million" for end in ("lower", "upper"))
    assert (
        f"{last['active'] / 1e6:.2f} million people in it (80 % interval: {bounds})"
        in reader.text(".card")
    )
    assert "Constant rates" in reader.text("#backtests")
    assert "gross years" in reader.text(".card")
    assert "life_table.csv" in reader.text("#missing-life_table")
    assert reader.text("#missing-population") == ""

    reader.select(variant="Constant rates: later_pension", horizon="2035")
    active = totals("scenario = 'later_pension'").set_index("year")["active"]
    pyramid = reader.table("projected_pyramid")
    in_2035 = pyramid[pyramid["Series"].str.endswith(", Active")]["People"]
    assert in_2035.sum() == pytest.approx(active[2035], abs=len(in_2035) / 2)
    change = active[2035] - active.iloc[0]
    assert reader.table("components")["People"].iloc[:4].sum() == pytest.approx(change, abs=2)
    flows = reader.table("flows").query("Year == 2034").set_index("Series")["People"]
    assert flows.drop("Net change").sum() == pytest.approx(active[2035] - active[2034], abs=3)


def test_a_users_text_stays_text_and_spanish_has_its_numbers(examples, reader, tmp_path):
    study = "synthetic_enoe"
    first, second, third = examples.rows("regions", study, "region_level = 1")["region"]
    sql = f"""
        update studies set language = 'es', title = '{MARKUP}';
        update input_notes set message = '{MARKUP}', summary = '{MARKUP}';
        update regions set name = '{MARKUP}' where region = '{first}';
        update regions set name = '=1+1' where region = '{second}';
        update regions set name = '{LABEL_MARKUP}' where region = '{third}';
        delete from projection_totals;
    """
    reader.open(altered(examples, tmp_path, study, sql), study)
    reader.select(region=MARKUP)
    assert reader.text("h1") == MARKUP
    assert MARKUP in reader.text("#warnings")
    names = reader.page.locator("#years_by_region .chart").first.locator(".ytick text")
    assert {"=1+1", LABEL_MARKUP} < set(names.all_text_contents())
    assert reader.page.evaluate(CUT_LABELS) == []
    heading, values = reader.point_at(names.filter(has_text="</script>"))
    assert heading == MARKUP
    assert re.search(r": \d\d,\d\d \(\d\d,\d\d a \d\d,\d\d\)$", values)
    reader.page.click("#years_by_region [name=table]")
    assert MARKUP in reader.text("#years_by_region td")
    assert reader.page.locator("img").count() == 0

    text = reader.csv("years_by_region", "comma")
    rows = list(csv.DictReader(io.StringIO(text), delimiter=";"))
    assert text.startswith("\ufeff")
    assert {"'=1+1", MARKUP} < {row["Región"] for row in rows}
    assert all(re.fullmatch(r"\d\d,\d\d", row["Años"]) for row in rows)
    assert re.search(r"Una mujer de 15 años puede esperar pasar \d\d,\d años", reader.text(".card"))
    assert "population.csv" in reader.text("#missing-population")


def test_many_regions_are_searched_and_what_is_left_out_is_said(
    examples, reader, tmp_path, monkeypatch
):
    monkeypatch.setattr(datasets, "ROWS_PER_LEVEL", 5000)
    monkeypatch.setattr(datasets, "ROWS_PER_BLOCK", 500)
    study = "synthetic_history"
    sql = f"""
        insert into regions by name
        select '{study}' as study_id, 'm' || n as region, 1 as region_level, 'Peñón ' || n as name,
            'national' as parent
        from range(200) as numbers (n);
        insert into projection_totals
        select national.* replace ('m' || n as region, 1 as region_level, n / 200 as crude_rate)
        from projection_totals as national, range(200) as numbers (n)
        where study_id = '{study}';
        insert into projections
        select national.* replace ('m' || n as region, 1 as region_level)
        from projections as national, range(200) as numbers (n)
        where study_id = '{study}' and year = 2044;
    """
    reader.open(altered(examples, tmp_path, study, sql), study)
    assert "every fifth year" not in reader.text("#crude_rate")
    reader.page.fill("#search", "penon 101")
    reader.wait()
    assert reader.drawn("crude_rate", "Ensemble") == [101 / 200] * 6
    assert "every fifth year" in reader.text("#crude_rate")
    assert "Projected totals, regions of level 1" in reader.text("#left-out")
    assert "Peñón 101" in reader.text("#rate_by_region svg text")
    assert "Peñón 100" not in reader.text("#rate_by_region svg text")
    assert len(reader.table("rate_by_region")) == 201
    assert reader.page.is_visible("#section-observed > .quiet")


def test_print_fits_the_charts_to_the_paper_and_leaves_out_the_controls(examples, reader):
    reader.page.set_viewport_size({"width": 1000, "height": 740})
    reader.open(examples.output, "mexico_1960_regions")
    chart = reader.page.locator(".chart .main-svg").first
    on_screen = chart.bounding_box()
    reader.page.emulate_media(media="print")
    reader.page.set_viewport_size({"width": 500, "height": 740})
    on_paper = chart.bounding_box()
    assert on_paper["width"] <= 250 < on_screen["width"]
    assert on_paper["height"] / on_paper["width"] == pytest.approx(
        on_screen["height"] / on_screen["width"], rel=0.01
    )
    assert reader.page.locator("select:visible, button:visible").count() == 0


def test_a_users_file_with_a_pages_name_stops_publishing(examples, tmp_path, monkeypatch):
    monkeypatch.setenv("WORKLIFE_OUTPUT", str(tmp_path))
    (tmp_path / "report").mkdir()
    (tmp_path / "report" / "mexico_2010.html").write_text("mine")
    assert publish.begin() == ""
    shutil.copy(examples.output / "worklife.duckdb", publish.new_database())
    assert "mexico_2010.html: Worklife did not write this" in publish.add_parquet_and_report()


def test_page_names_are_safe_and_distinct():
    studies = [
        "año",
        "ano",
        "Ano",
        "a no",
        "a-no",
        "index",
        "con",
        "../x",
        "日本",
        "中国",
        "x" * 300,
    ]
    names = [files.page_name(study) for study in studies]
    assert len({*names, files.INDEX, "con.html"}) == len(studies) + 2
    assert all(re.fullmatch(r"[a-z0-9_~-]{1,80}\.html", name) for name in names)
