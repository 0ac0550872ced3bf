"""`worklife init`: a commented study.yml, filled in from the survey files that are there."""

import json
import re
from collections.abc import Iterator
from importlib import resources
from pathlib import Path
from string import Template

import pyarrow.compute as pc

from worklife.inputs.microdata.folder import Microdata
from worklife.inputs.settings import Settings
from worklife.inputs.study import Study
from worklife.inputs.study_folder import MICRODATA, SETTINGS, files_not_understood, has_settings
from worklife.messages import InputError, Message, language, languages, listing


def start_study(folder: Path, language_code: str) -> list[str]:
    """Write the settings, and return what was done and what to do next, in that language."""
    if has_settings(folder):
        raise InputError(str(folder), Message("init.already_a_study")).in_language(language_code)
    (folder / MICRODATA).mkdir(parents=True, exist_ok=True)
    said = list(_gather_survey_files(folder))
    settings = {"title": json.dumps(folder.name, ensure_ascii=False), "language": language_code}
    study = Study(folder, Settings())
    with study.noting_errors():
        settings |= _settings_of_survey(study)
    if "survey" in settings:
        said.append(Message("init.found_survey", survey=settings["survey"]))
    (folder / SETTINGS).write_text(_filled_template(settings, language_code), "utf-8")
    said.append(Message("init.wrote_settings", file=folder / SETTINGS))
    said += [Message("init.to_mend", error=error.message) for error in study.errors]
    if "survey" not in settings and not study.errors:
        said.append(Message("init.add_files", folder=folder / MICRODATA))
    return [language(language_code).say(message) for message in said]


def _filled_template(settings: dict[str, str], language_code: str) -> str:
    template = resources.files(__package__).joinpath("study_template.yml").read_text("utf-8")
    comments = language(language_code).group("study_template")
    text = Template(template).substitute(comments, languages=", ".join(languages()))
    for key, value in settings.items():
        text = _with_line(text, key, f"{key}: {value}")
    return text


def _with_line(text: str, key: str, line: str) -> str:
    def keeping_the_comment(old: re.Match[str]) -> str:
        return f"{line:<29} {old[1]}" if old[1] else line

    return re.sub(f"^# {key}: [^#\n]*(#.*)?$", keeping_the_comment, text, count=1, flags=re.M)


def _gather_survey_files(folder: Path) -> Iterator[Message]:
    """Move the downloads of a built-in survey into microdata/; nothing else is touched."""
    moved = []
    for path in files_not_understood(folder):
        try:
            is_survey = Microdata(Study(folder, Settings()), among=path).codebook is not None
        except InputError:
            continue
        if is_survey and not (folder / MICRODATA / path.name).exists():
            moved.append(path.rename(folder / MICRODATA / path.name).name)
    if moved:
        yield Message("init.moved", names=listing(moved))
    if left := [path.name for path in files_not_understood(folder)]:
        yield Message("init.not_understood", names=listing(left))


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
    settings = {"survey": layout.name, "by": "[region]" if layout.region else ""}
    settings["link_months"] = str(sorted({apart[0], *{12} & set(apart)})) if apart else ""
    return {key: value for key, value in settings.items() if value}
