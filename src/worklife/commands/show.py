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
        findings = _named(study_id, studies, output)
        return _joined(_in_full(findings, tables_of(connection, findings), output))


def _named(study_id: str, studies: list[Findings], output: Path) -> Findings:
    by_name = {findings.study_id: findings for findings in studies}
    if study_id not in by_name:
        guess = suggestion(study_id, by_name)
        raise InputError(
            str(output), Message("show.no_such_study", study=study_id, suggestion=guess)
        )
    return by_name[study_id]


def _of_all(studies: list[Findings], output: Path) -> list[Lines]:
    full, brief = full_and_brief(studies)
    words, blocks = common_words(studies), []
    for findings in full:
        blocks += [*_answers(findings), _warnings(findings), _confidentiality(findings)]
        blocks.append([*_what_else(findings), *_report(findings, output)])
    if brief:
        blocks.append(_brief_examples(brief, words))
    return [*blocks, _places(output, words, has_index=len(studies) > 1)]


def _in_full(findings: Findings, tables: list[Lines], output: Path) -> list[Lines]:
    words = findings.words
    return [
        *_answers(findings),
        *tables,
        _warnings(findings),
        _confidentiality(findings),
        _section(words("show.not_run"), reasons_not_run(findings.method_runs)),
        _wrapped(findings.comparison),
        [*_report(findings, output), *_places(output, words, has_index=False)],
    ]


def _answers(findings: Findings) -> list[Lines]:
    title = findings.study["title"]
    heading = _wrapped(title if title == findings.study_id else f"{findings.study_id}: {title}")
    heading.append("=" * max(map(len, heading), default=0))
    if not findings.answers:
        return [[*heading, *_wrapped(findings.words("show.no_answers", study=findings.study_id))]]
    first, *others = (_answer(answer, findings) for answer in findings.answers)
    return [[*heading, *first], *others]


def _answer(answer: Answer, findings: Findings) -> Lines:
    lines = [labelled(answer.title, findings.study)]
    for card in answer.cards:
        lines += _wrapped(f"{card.label}. {card.sentence}", "  ", "    ")
    return [*lines, *_wrapped(" ".join(answer.basis), "  ", "    ")]


def _warnings(findings: Findings) -> Lines:
    summaries = [with_file(warning, "summary") for warning in findings.notes.summaries]
    lines = _section(findings.words("show.warnings"), summaries)
    if count := len(findings.notes.elsewhere):
        lines += _wrapped(findings.words("show.other_warnings", count=count))
    return lines


def _confidentiality(findings: Findings) -> Lines:
    """These are notes and not warnings, but whoever passes the results on must have seen them."""
    notes = [note for note in findings.notes.assumptions if note["topic"] == "confidentiality"]
    return _section(findings.words("show.confidentiality"), [note["message"] for note in notes])


def _what_else(findings: Findings) -> Lines:
    texts = [findings.comparison]
    if not all(answer.is_of_everyone for answer in findings.answers):
        texts.append(findings.words("show.by_region"))
    if findings.answers and (count := sum(not run["ran"] for run in findings.method_runs)):
        texts.append(findings.words("show.methods_not_run", count=count, study=findings.study_id))
    return [line for text in texts for line in _wrapped(text)]


def _brief_examples(examples: list[Findings], words: Language) -> Lines:
    """A line for each, and one for all those that are there to be compared with a publication."""
    texts = [
        labelled(f"{findings.study_id}: {findings.study['title']}", findings.study)
        for findings in examples
        if not findings.agreement
    ]
    if names := [
        labelled(findings.study_id, findings.study) for findings in examples if findings.agreement
    ]:
        texts.append(words("show.printed_tables", count=len(names), studies=names))
    return _section(words("show.brief_examples"), texts)


def _report(findings: Findings, output: Path) -> Lines:
    return _place(findings.words("show.report"), output / paths.REPORT / findings.page)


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
