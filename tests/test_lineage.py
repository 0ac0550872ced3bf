"""dbt's lineage is the true flow of data. Nothing here is built."""

import re
import runpy

import pandas as pd
import pyarrow as pa
import pytest
from support.manifest import parse
from support.shared import PROJECT

from worklife.inputs.microdata.persons import PERSON_SCHEMA
from worklife.registry.methods import METHODS
from worklife.warehouse.declarations import DeclarationError, declared, declared_tables
from worklife.warehouse.plan import SAME_FOR_ANY_STUDIES

# A model may read the models of its own folder, and of those before it.
FLOW = [
    *("raw", "staging", "panel", "method_inputs"),
    *("shares", "life_tables", "rates", "working_life", "projections"),
    *("marts/study", "marts/survey", "marts/rates", "marts/life_tables", "marts/projections"),
    "marts/charts",
    *("audit/comparison", "audit/notes", "audit/identities", "marts/record"),
]
TELL_NO_NOTES = {"worded_notes", "identity_results"}


@pytest.fixture(scope="module")
def manifest(tmp_path_factory):
    return parse(tmp_path_factory.mktemp("parsed"))


@pytest.fixture(scope="module")
def models(manifest):
    return {key: node for key, node in manifest["nodes"].items() if key.startswith("model.")}


def folder_of(model):
    return "/".join(model["fqn"][1:-1])


def test_each_folder_reads_only_itself_and_those_before_it(models):
    assert {folder_of(model) for model in models.values()} == set(FLOW)
    against_the_flow = [
        f"{model['name']} reads {models[parent]['name']}"
        for model in models.values()
        for parent in model["depends_on"]["nodes"]
        if parent in models and FLOW.index(folder_of(models[parent])) > FLOW.index(folder_of(model))
    ]
    assert against_the_flow == []


def parents_of(model):
    return {key.rpartition(".")[2] for key in model["depends_on"]["nodes"] if "model." in key}


def test_every_table_that_python_writes_is_a_described_node(manifest, models):
    nodes = [*manifest["sources"].values()] + [
        model
        for model in models.values()
        if model["language"] == "python" or model["config"]["materialized"] == "further_result"
    ]
    assert {node.get("identifier", node["name"]) for node in nodes} == set(declared_tables())
    assert [node["name"] for node in nodes if not node["description"]] == []
    undescribed = [
        f"{source['name']}.{name}"
        for source in manifest["sources"].values()
        for name, column in source["columns"].items()
        if not column["description"]
    ]
    assert undescribed == []


def test_a_further_result_follows_the_model_that_writes_it(models):
    by_name = {model["name"]: model for model in models.values()}
    further = [name for name in by_name if "__" in name]
    assert further
    for name in further:
        writer = by_name[name.partition("__")[0]]
        assert parents_of(by_name[name]) == {writer["name"]}
        assert by_name[name]["schema"] == writer["schema"]


def test_a_source_is_read_after_the_model_that_writes_it(manifest, models):
    python = {model["name"] for model in models.values() if model["language"] == "python"}
    for key, source in manifest["sources"].items():
        name = source["source_name"]
        writers = python - TELL_NO_NOTES if name == "python_models" else {name}
        readers = [model for model in models.values() if key in model["depends_on"]["nodes"]]
        assert readers, f"nothing reads {key}"
        for reader in readers:
            assert writers - parents_of(reader) == set(), f"{reader['name']} must ref these"


def test_what_a_plan_restores_asks_nothing_while_it_is_compiled(manifest):
    def code_of(node):
        macros = (manifest["macros"][key] for key in node["depends_on"]["macros"])
        called = [code_of(macro) for macro in macros if macro["package_name"] == "worklife"]
        return " ".join([node.get("raw_code") or node.get("macro_sql", ""), *called])

    asks = re.compile(r"\b(run_query|statement|env_var|var|is_incremental|adapter\.get_\w+)\(")
    restored = [
        node
        for node in manifest["nodes"].values()
        if node["config"].get("materialized") in SAME_FOR_ANY_STUDIES
    ]
    assert len(restored) > 50
    assert [node["name"] for node in restored if asks.search(code_of(node))] == []


def test_no_sql_names_a_method():
    named = re.compile("|".join(f"'{method.name}'" for method in METHODS))
    files = [path for name in ("macros", "models") for path in (PROJECT / name).rglob("*.sql")]
    lines = (line for path in files for line in path.read_text("utf-8").splitlines())
    # The further result `matrix` only shares a method's name.
    assert [line for line in lines if named.search(line) and "_results(" not in line] == []


def test_no_sql_names_a_relation_outright(manifest, models):
    relations = "|".join(
        rf"{node['schema']}\.{node.get('identifier', node['name'])}"
        for node in (*models.values(), *manifest["sources"].values())
    )
    files = [path for name in ("macros", "models") for path in (PROJECT / name).rglob("*.sql")]
    outright = re.compile(rf"\b(from|join|into) ({relations})\b")
    assert [path.name for path in files if outright.search(path.read_text("utf-8"))] == []


def test_the_generated_sources_and_checksums_are_current():
    for path, text in runpy.run_path(str(PROJECT / "tools/write_sources.py"))["files"]().items():
        assert path.read_text("utf-8") == text, "run `make reference`"


def test_the_source_of_persons_has_the_columns_of_the_stored_files():
    def types(schema):
        return {field.name: getattr(field.type, "value_type", field.type) for field in schema}

    assert types(declared("raw_surveys__persons").schema) == types(PERSON_SCHEMA)


PARAMETER = pd.DataFrame(
    {"study_id": "s", "region": "north", "subgroup": "all", "sex": "male", "estimate": [0.5]}
).assign(method="ensemble", scenario="base", parameter="slope")


def test_an_optional_column_is_null_and_keeps_its_type():
    rows = declared("overlay_projections__parameters").typed([PARAMETER])
    assert (rows["year"].to_pylist(), rows["year"].type) == ([None], pa.int32())
    assert rows["estimate"].to_pylist() == [0.5]


def test_a_misspelt_column_is_an_error_that_names_model_table_and_column():
    misspelt = PARAMETER.rename(columns={"estimate": "estimat"})
    with pytest.raises(DeclarationError) as raised:
        declared("overlay_projections__parameters").typed([PARAMETER, misspelt])
    assert re.search(
        "model overlay_projections .* table overlay_projections__parameters "
        ".* column estimate is missing, and the column estimat is not declared",
        str(raised.value),
    )
