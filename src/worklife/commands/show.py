"""`worklife show`, and the end of a build: what was found, in sentences, with its warnings."""

import textwrap
from pathlib import Path

from worklife.commands.show_tables import tables_of
from worklife.messages import InputError, Language, Message, suggestion
from worklife.report import files
from worklife.report.answers import Answer
from worklife.report.findings import Findings, common_words, full_and_brief, read_findings
from worklife.report.notes import reasons_not_run, with_file
from worklife.report.provenance import labelled
from worklife.warehouse import paths, reading

WIDTH = 100
Lines = list[str]


def as_text(output: Path, study_id: str | None = None) -> str:
    """Every study's answers, or else the named study's with its tables and methods."""
    with reading.querying(output, study_id) as connection:
        studies = read_findings(connection)
        if study_id is None:
            return _joined(_of_all(studies, output))
        found = _named(study_id, studies, output)
        return _joined(_in_full(found, tables_of(connection, found), output))


def _named(study_id: str, studies: list[Findings], output: Path) -> Findings:
    by_name = {found.study_id: found for found in studies}
    if study_id not in by_name:
        guess = suggestion(study_id, by_name)
        raise InputError(
            str(output), Message("show.no_such_study", study=study_id, suggestion=guess)
        )
    return by_name[study_id]


def _of_all(studies: list[Findings], output: Path) -> list[Lines]:
    full, brief = full_and_brief(studies)
    words, blocks = common_words(studies), []
    for found in full:
        blocks += [*_answers(found), _warnings(found), _confidentiality(found)]
        blocks.append([*_what_else(found), *_report(found, output)])
    if brief:
        blocks.append(_brief_examples(brief, words))
    return [*blocks, _places(output, words, has_index=len(studies) > 1)]


def _in_full(found: Findings, tables: list[Lines], output: Path) -> list[Lines]:
    words = found.words
    return [
        *_answers(found),
        *tables,
        _warnings(found),
        _confidentiality(found),
        _section(words("show.not_run"), reasons_not_run(found.method_runs)),
        _wrapped(found.comparison),
        [*_report(found, output), *_places(output, words, has_index=False)],
    ]


def _answers(found: Findings) -> list[Lines]:
    title = found.study["title"]
    heading = _wrapped(title if title == found.study_id else f"{found.study_id}: {title}")
    heading.append("=" * max(map(len, heading), default=0))
    if not found.answers:
        return [[*heading, *_wrapped(found.words("show.no_answers", study=found.study_id))]]
    first, *others = (_answer(answer, found) for answer in found.answers)
    return [[*heading, *first], *others]


def _answer(answer: Answer, found: Findings) -> Lines:
    lines = [labelled(answer.title, found.study)]
    for card in answer.cards:
        lines += _wrapped(f"{card.label}. {card.sentence}", "  ", "    ")
    return [*lines, *_wrapped(" ".join(answer.basis), "  ", "    ")]


def _warnings(found: Findings) -> Lines:
    summaries = [with_file(warning, "summary") for warning in found.notes.summaries]
    lines = _section(found.words("show.warnings"), summaries)
    if count := len(found.notes.elsewhere):
        lines += _wrapped(found.words("show.other_warnings", count=count))
    return lines


def _confidentiality(found: Findings) -> Lines:
    """These are notes and not warnings, but whoever passes the results on must have seen them."""
    notes = [note for note in found.notes.assumptions if note["topic"] == "confidentiality"]
    return _section(found.words("show.confidentiality"), [note["message"] for note in notes])


def _what_else(found: Findings) -> Lines:
    texts = [found.comparison]
    if not all(answer.is_of_everyone for answer in found.answers):
        texts.append(found.words("show.by_region"))
    if found.answers and (count := sum(not run["ran"] for run in found.method_runs)):
        texts.append(found.words("show.methods_not_run", count=count, study=found.study_id))
    return [line for text in texts for line in _wrapped(text)]


def _brief_examples(examples: list[Findings], words: Language) -> Lines:
    """A line for each, and one for all those that are there to be compared with a publication."""
    texts = [
        labelled(f"{found.study_id}: {found.study['title']}", found.study)
        for found in examples
        if not found.agreement
    ]
    if names := [labelled(found.study_id, found.study) for found in examples if found.agreement]:
        texts.append(words("show.printed_tables", count=len(names), studies=names))
    return _section(words("show.brief_examples"), texts)


def _report(found: Findings, output: Path) -> Lines:
    return _place(found.words("show.report"), output / paths.REPORT / found.page)


def _places(output: Path, words: Language, has_index: bool) -> Lines:
    index = _place(words("show.all_reports"), output / paths.REPORT / files.INDEX)
    return [
        *(index if has_index else []),
        *_place(words("show.database"), output / paths.DATABASE),
        *_place(words("show.parquet"), output / paths.PARQUET),
    ]


def _place(name: str, path: Path) -> Lines:
    """A path is never wrapped, so that it can be copied."""
    return [f"{name} {path}"] if path.exists() else []


def _section(title: str, texts: list[str]) -> Lines:
    bullets = [line for text in texts for line in _wrapped(text, "  - ", "    ")]
    return [title, *bullets] if bullets else []


def _wrapped(text: str, first_indent: str = "", indent: str = "  ") -> Lines:
    """A no-break space keeps a figure with its unit, and is then printed as a plain one."""
    lines = textwrap.wrap(
        text,
        WIDTH,
        initial_indent=first_indent,
        subsequent_indent=indent,
        break_long_words=False,
        break_on_hyphens=False,
    )
    return [line.replace("\N{NO-BREAK SPACE}", " ") for line in lines]


def _joined(blocks: list[Lines]) -> str:
    return "\n\n".join("\n".join(lines) for lines in blocks if lines)
