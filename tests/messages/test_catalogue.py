"""The code and the catalogues agree, for messages that no test provokes too."""

import ast
import os
import re
import shutil
import subprocess
import sys
from functools import cache
from pathlib import Path
from string import Formatter

import pandas as pd
import pytest
from support.builds import write_study
from support.shared import PROJECT

from worklife.messages import ENGLISH, Language, languages
from worklife.messages.catalogue import catalogue
from worklife.registry.methods import METHODS

SOURCE = PROJECT / "src"
OTHER_LANGUAGES = [code for code in languages() if code != ENGLISH]
# A call of a macro in macros/notes.sql, up to its code.
SQL_CALL = re.compile(r"\b(warning_if|warning|remark|phrase)\([^{}]*?'([a-z_]+\.[a-z_]+)'")


def fields_of(text):
    found = set()
    for _, name, form, _ in Formatter().parse(text):
        if name is not None:
            found |= {name} | fields_of(form)
    return found


def fields_of_code(code, language):
    entry = catalogue(language)[code]
    return fields_of(entry.text) | fields_of(entry.problem) | fields_of(entry.remedy)


def name_of(call):
    return getattr(call.func, "id", None) or getattr(call.func, "attr", None)


@cache
def python_calls():
    return [
        (f"{path.relative_to(SOURCE)}:{node.lineno}", node)
        for path in SOURCE.rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text("utf-8")))
        if isinstance(node, ast.Call)
    ]


def codes_of(node):
    """Those that an argument can be: a text, or a choice between texts."""
    if isinstance(node, ast.IfExp):
        return codes_of(node.body) + codes_of(node.orelse)
    return [node.value] if isinstance(node, ast.Constant) else []


def messages_in(node):
    return [
        (code, call)
        for call in ([node.body, node.orelse] if isinstance(node, ast.IfExp) else [node])
        if isinstance(call, ast.Call) and name_of(call) == "Message"
        for code in codes_of(call.args[0])
    ]


def sql_calls():
    """The macro, the code, and the rest of the Jinja expression."""
    return [
        (found[1], found[2], re.split(r" \}\}", text[found.end() :])[0])
        for path in [*PROJECT.glob("models/**/*.sql"), *PROJECT.glob("macros/**/*.sql")]
        for text in [path.read_text("utf-8")]
        for found in SQL_CALL.finditer(text)
    ]


def warning_codes():
    told = [
        code
        for _, call in python_calls()
        if name_of(call) == "tell" and len(call.args) > 1 and "warning" in codes_of(call.args[0])
        for code, _ in messages_in(call.args[1])
    ]
    return {*told, *(code for macro, code, _ in sql_calls() if macro.startswith("warning"))}


@pytest.mark.parametrize("language", languages())
def test_every_call_gives_the_fields_of_its_text(language):
    faults, calls = [], 0
    for place, node in python_calls():
        for code, call in messages_in(node):
            calls += 1
            given = {keyword.arg for keyword in call.keywords}
            if code not in catalogue(language):
                faults.append(f"{place}: there is no {code}")
            elif None not in given and (missing := fields_of_code(code, language) - given):
                faults.append(f"{place}: {code} needs {missing}")
    for _, code, rest in sql_calls():
        if missing := fields_of_code(code, language) - set(re.findall(r"'(\w+)':", rest)):
            faults.append(f"SQL: {code} needs {missing}")
    assert (faults, calls > 300, len(sql_calls()) > 15) == ([], True, True)


@pytest.mark.parametrize("language", OTHER_LANGUAGES)
def test_a_language_has_every_code_and_no_other(language):
    translated = {code for code in catalogue(language) if not code.startswith("term.")}
    assert (
        translated ^ {code for code in catalogue(ENGLISH) if not code.startswith("term.")} == set()
    )


@pytest.mark.parametrize("language", OTHER_LANGUAGES)
def test_a_translation_leaves_no_value_out(language):
    """It may use more: Spanish says "millones de personas", and so asks if there are millions."""
    lacking = {
        code: fields_of_code(code, ENGLISH) - fields_of_code(code, language)
        for code in catalogue(ENGLISH).keys() & catalogue(language).keys()
    }
    assert {code: fields for code, fields in lacking.items() if fields} == {}


def test_every_code_is_used():
    """By its whole name, or through its group where the name is a value, as a method's is."""
    folders = (SOURCE, PROJECT / "models", PROJECT / "macros")
    text = "\n".join(
        path.read_text("utf-8")
        for folder in folders
        for path in folder.rglob("*")
        if path.suffix in (".py", ".sql", ".js", ".html") or path.parent.name == "layouts"
    )
    words = set(re.findall(r"\w+(?:\.\w+)?", text)) | set(re.findall(r"(?<=\.)\w+\.\w+", text))
    groups = re.findall(
        r"""(\w+)\.(?:\w*\$?\{|["'] [+~])|(?:label|group)\(\s*["'](\w+)["']""", text
    )
    by_value = {name for names in groups for name in names}
    by_value |= {f"{column}_label" for column, _, _ in Language(ENGLISH).labels()}
    # A field such as `{sex:term}` names a group too.
    for entry in catalogue(ENGLISH).values():
        by_value |= set(re.findall(r"{\w+:(\w+)}", entry.text))
    unused = [
        code
        for code in catalogue(ENGLISH)
        if code not in words and code.partition(".")[0] not in by_value
    ]
    assert unused == []


@pytest.mark.parametrize("language", languages())
def test_a_warning_says_what_is_wrong_and_what_to_do_in_a_sentence_each(language):
    entries = catalogue(language)
    codes = warning_codes() | {code for code in entries if entries[code].problem.endswith(".")}
    faults = [
        f"{code}: {sentence}"
        for code in codes - {"study.users_warning"}  # a user's own text
        for sentence in (entries[code].problem, entries[code].remedy)
        if not sentence.endswith((".", "}")) or re.search(r"[.?!] [A-Z¿`{]", sentence)
    ]
    assert (faults, len(codes) > 100) == ([], True)


def test_no_error_is_worded_in_the_code():
    """Its text could not be translated."""
    worded = [
        place
        for place, call in python_calls()
        if name_of(call) == "InputError"
        and not place.startswith(str(Path("worklife", "synthetic")))  # a tool, with no study
        and (len(call.args) > 2 or isinstance(call.args[1], ast.Constant | ast.JoinedStr))
    ]
    assert worded == []


def test_every_method_source_and_status_has_a_label():
    def seed(name, column):
        return {(column, code) for code in pd.read_csv(PROJECT / "seeds" / f"{name}.csv")[column]}

    codes = {("method", method.name) for method in METHODS}
    codes |= seed("sources", "source") | seed("labour_statuses", "status")
    assert codes - {(column, code) for column, code, _ in Language(ENGLISH).labels()} == set()


IN_PORTUGUESE = """
import json, sys
from pathlib import Path
from worklife import cli
from worklife.inputs.settings import Settings
from worklife.inputs.study import read_study
from worklife.messages import language
from worklife.warehouse import ingest

assert cli.main(["init", sys.argv[1], "--language", "pt"]) == 0
assert cli.main(["check", "--quick", sys.argv[1]]) == 0
labels = ingest._labels(read_study(Path(sys.argv[1]))).set_index("code")["label"]
print(labels["male"], labels["female"], language("pt").number(1234.5, ",.1f"))
print("pt" in json.dumps(Settings.model_json_schema()).split('"'))
"""


def test_a_new_language_is_one_folder(tmp_path):
    """However little it translates: the rest is said in English."""
    package = shutil.copytree(SOURCE / "worklife", tmp_path / "src" / "worklife")
    (portuguese := package / "messages" / "locales" / "pt").mkdir()
    (portuguese / "all.yml").write_text(
        "check.errors: 'Erros: {count}.'\nsex_label: {male: Homens}"
    )
    study = write_study(tmp_path / "study", participation="sex,age,rate\nmale,15+,0.5\n")
    printed = subprocess.check_output(
        [sys.executable, "-c", IN_PORTUGUESE, study],
        cwd=tmp_path,
        env=os.environ | {"PYTHONPATH": str(package.parent)},
        encoding="utf-8",
    )
    assert printed.splitlines()[-3:] == ["Erros: 0.", "Homens Women 1.234,5", "False"]
