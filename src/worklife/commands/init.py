"""`worklife init`: a commented study.yml, filled in from the survey files that are there."""

import json
import re
from importlib import resources
from pathlib import Path

import pyarrow.compute as pc

from worklife.inputs.microdata.folder import Microdata
from worklife.inputs.settings import Settings
from worklife.inputs.study import Study
from worklife.inputs.study_folder import MICRODATA, files_not_understood
from worklife.messages import InputError, listing


def start_study(folder: Path, language: str) -> list[str]:
    """Write the settings, and return what was done and what to do next."""
    if any(path.name.lower() == "study.yml" for path in folder.glob("*")):
        raise InputError(str(folder), "this is already a study", "Edit its study.yml.")
    (folder / MICRODATA).mkdir(parents=True, exist_ok=True)
    lines, settings = _gather_survey_files(folder), {"title": folder.name, "language": language}
    study = Study(folder, Settings())
    with study.noting_errors():
        found = _settings_of_survey(study)
        settings |= found
        lines += [f"Found the survey {found['survey']}."] if found else []
    text = resources.files(__package__).joinpath("study_template.yml").read_text("utf-8")
    for key, value in settings.items():
        line = f"{key}: {json.dumps(value, ensure_ascii=False) if key == 'title' else value}"
        text = _with_line(text, key, line)
    (folder / "study.yml").write_text(text, "utf-8")
    lines += [f"Wrote {folder / 'study.yml'}.", *(f"To mend: {error}" for error in study.errors)]
    if "survey" not in settings and not study.errors:
        lines.append(f"Put the survey's files in {folder / MICRODATA}, or tables beside study.yml.")
    return lines


def _with_line(text: str, key: str, line: str) -> str:
    def keeping_the_comment(old: re.Match[str]) -> str:
        return f"{line:<29} {old[1]}" if old[1] else line

    return re.sub(f"^# {key}: [^#\n]*(#.*)?$", keeping_the_comment, text, count=1, flags=re.M)


def _gather_survey_files(folder: Path) -> list[str]:
    """Move the downloads of a built-in survey into microdata/; nothing else is touched."""
    moved = []
    for path in files_not_understood(folder):
        try:
            is_survey = Microdata(Study(folder, Settings()), among=path).codebook is not None
        except InputError:
            continue
        if is_survey and not (folder / MICRODATA / path.name).exists():
            moved.append(path.rename(folder / MICRODATA / path.name).name)
    lines = [f"Moved into {MICRODATA}/: {listing(moved)}."] if moved else []
    if left := [path.name for path in files_not_understood(folder)]:
        lines.append(
            f"Not understood: {listing(left)}. Move person files into {MICRODATA}/ and describe "
            "their columns in study.yml, give tables their names, and move the rest away."
        )
    return lines


def _settings_of_survey(study: Study) -> dict[str, str]:
    microdata = Microdata(study)
    if microdata.codebook is None:
        return {}
    layout, periods = microdata.codebook.layout, set()
    for rows in microdata.rows():
        periods.update(pc.unique(rows["period"]).drop_null().to_pylist())
    # The shortest interval that links, and a year, which tests the Markov assumption.
    apart = [
        months for months in (1, 3, 12) if any(period + months in periods for period in periods)
    ]
    found = {"survey": layout.name, "by": "[region]" if layout.region else ""}
    found["link_months"] = str(sorted({apart[0], *{12} & set(apart)})) if apart else ""
    return {key: value for key, value in found.items() if value}
