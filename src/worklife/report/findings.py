"""What was found for each study. The report opens with it, and the terminal prints it."""

from dataclasses import dataclass
from typing import Any

from worklife.messages import Language, language, shared_language
from worklife.report.answers import Answer, answers_by_study
from worklife.report.earlier_releases import bring_up_to_date
from worklife.report.files import page_name
from worklife.report.notes import StudyNotes, notes_by_study
from worklife.report.provenance import agreement_sentence, synthetic_label
from worklife.report.rows import Row, by_study, number_regions, query


@dataclass(frozen=True)
class Findings:
    study: Row
    answers: list[Answer]
    notes: StudyNotes
    method_runs: list[Row]
    agreement: list[Row]
    """How many published figures agree in each way."""

    @property
    def study_id(self) -> str:
        return self.study["study_id"]

    @property
    def words(self) -> Language:
        return language(self.study["language"])

    @property
    def page(self) -> str:
        return page_name(self.study_id)

    @property
    def synthetic(self) -> str:
        return synthetic_label(self.study)

    @property
    def comparison(self) -> str:
        return agreement_sentence(self.agreement, self.words) if self.agreement else ""


def read_findings(connection: Any) -> list[Findings]:
    """This leaves `connection` with today's tables, and with `numbered_regions`."""
    bring_up_to_date(connection)
    number_regions(connection)
    studies = [study for (study,) in by_study(connection, "from studies order by all").values()]
    answers, notes = answers_by_study(connection, studies), notes_by_study(connection)
    method_runs = by_study(connection, "from method_runs order by all")
    agreement = by_study(connection, query("agreement"))
    return [
        Findings(study, answers[name], notes[name], method_runs[name], agreement[name])
        for study in studies
        for name in [study["study_id"]]
    ]


def full_and_brief(studies: list[Findings]) -> tuple[list[Findings], list[Findings]]:
    """The lesser examples are only listed, as long as another study is given in full."""
    brief = [findings for findings in studies if findings.study["is_brief_example"]]
    full = [findings for findings in studies if not findings.study["is_brief_example"]]
    return (full, brief) if full else (brief, [])


def common_words(studies: list[Findings]) -> Language:
    """For what is said of all the studies."""
    return language(shared_language(findings.words.code for findings in studies))
