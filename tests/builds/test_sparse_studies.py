"""A sound study that lacks something is built, and answers only for the identities that it owes."""

import pytest
from support.builds import write_study
from support.foresight import assert_check_foresees
from support.sparse_studies import NOT_OWED, STUDIES

from worklife import cli
from worklife.checks.suite_files import identities

pytestmark = pytest.mark.build


def write_studies(root):
    for name, files in STUDIES.items():
        write_study(root / name, **files)


@pytest.mark.parametrize("study", STUDIES)
def test_it_is_published_without_the_identity_that_it_has_no_rows_for(small_studies, study):
    assert len(small_studies.rows("studies", study)) == 1
    checks = small_studies.rows("checks", study)
    assert checks["success"].all()
    assert NOT_OWED[study] in identities().keys() - set(checks["identity"])


def test_it_owes_just_the_identities_that_it_has_rows_for(small_studies):
    owed, checked = (
        small_studies.sql(
            f"select study_id, identity from {table} where study_id in {[*STUDIES]} order by all",
            small_studies.warehouse,
        )
        for table in ("audit.owed_identities", "checks")
    )
    assert set(owed["study_id"]) == STUDIES.keys() - {"nothing_at_all"}
    assert owed.to_numpy().tolist() == checked.to_numpy().tolist()


def test_check_foresees_just_the_methods_that_ran(small_studies, tmp_path):
    write_studies(tmp_path)
    assert_check_foresees(small_studies, tmp_path)


def test_check_says_why_a_method_that_has_its_inputs_will_not_run(tmp_path, capsys):
    rates = enumerate([0.5, 0.8, 0.3, 0.3, 0.8, 0.7])
    two_peaks = "age,rate\n" + "".join(f"{20 + 5 * n}-{24 + 5 * n},{rate}\n" for n, rate in rates)
    study = write_study(tmp_path / "s", participation=two_peaks, life_table="age,mx\n0+,0.02\n")
    assert cli.main(["check", str(study), "--output", str(tmp_path / "out")]) == 0
    [said] = [line for line in capsys.readouterr().out.splitlines() if "_unimodal" in line]
    assert "traditional_unimodal will not run" in said
    assert "single peak" in said
