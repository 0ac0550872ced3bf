"""What `worklife check` says will run, against what a build ran."""

from worklife.commands.check import refusals, review
from worklife.warehouse.rehearsal import rehearse


def foreseen(study, lacking):
    return {method for method, needs in lacking.items() if not needs} - {*refusals(study, lacking)}


def assert_check_foresees(results, root):
    """The rehearsal takes a build's time, so it is run only where the files alone foresee wrong."""

    def ran(study):
        return set(results.rows("method_runs", study.study_id, "ran")["method"])

    reviewed = list(review(root, results.output))
    assert reviewed
    rehearse([study for study, lacking in reviewed if foreseen(study, lacking) != ran(study)])
    assert {study.study_id: foreseen(study, lacking) for study, lacking in reviewed} == {
        study.study_id: ran(study) for study, _ in reviewed
    }
