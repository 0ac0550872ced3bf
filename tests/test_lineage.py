"""dbt's lineage is the true flow of data. Nothing here is built."""

import pytest
from support.manifest import parse

# A model may read the models of its own folder, and of those before it.
FLOW = [
    *("raw", "staging", "panel", "method_inputs"),
    *("shares", "life_tables", "rates", "working_life", "projections"),
    *("marts/study", "marts/survey", "marts/rates", "marts/life_tables", "marts/projections"),
    "marts/charts",
    *("audit/comparison", "audit/notes", "audit/identities", "marts/record"),
]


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
