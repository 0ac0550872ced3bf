"""Shrinkage toward a parent, the rule for thin samples, and rates from probabilities."""

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose
from scipy.linalg import expm
from scipy.special import expit, logit

from worklife.demography import given_moves, smoothing
from worklife.demography.ages import AgeGrid
from worklife.inputs.settings import Settings
from worklife.messages import About
from worklife.methods.core.context import StudyContext
from worklife.methods.core.schedules import Schedules
from worklife.methods.rates.smoothed_pairs import SmoothedPairs
from worklife.methods.rates.thin_samples import report_given_counts, too_thin

AGES = np.arange(17.5, 65, 5)
BASIS, PARENT = smoothing.spline_basis(AGES), logit(0.06 + 0.1 * ((AGES - 40) / 25) ** 2)
REGIONS, TRIALS = 24, 80


def fit(events):
    """Of `(survey, region, sex, age)`."""
    survey, region, _ = np.indices(events.shape[:-1]).reshape(3, -1)
    curves = events.reshape(-1, len(AGES)).astype(float)
    kin = survey, survey * REGIONS + region
    return smoothing.fit_curves(BASIS, curves, 0 * curves + TRIALS, PARENT + 0 * curves, *kin)


def levels(shift, surveys):
    """The errors and standard errors `(survey, region, sex)`; the first region has the shift."""
    random, true = np.random.default_rng(0), shift * (np.arange(REGIONS) == 0)[:, None, None]
    events = random.binomial(TRIALS, expit(PARENT + true), (surveys, REGIONS, 2, len(AGES)))
    curves, flat = fit(events), events.reshape(-1, len(AGES))
    drawn = random.binomial(TRIALS, flat / TRIALS, (60, *flat.shape)).astype(float)
    noise = random.standard_normal((60, *curves.coefficients.shape))
    replicates = curves.replicate_logits(drawn, 0 * drawn + TRIALS, PARENT, noise)
    errors = curves.logits(0).mean(axis=-1).reshape(events.shape[:-1]) - true[..., 0]
    return errors, replicates.mean(axis=-1).std(axis=0).reshape(errors.shape)


def test_a_region_that_clearly_differs_keeps_its_difference():
    errors, standard_errors = (part[:, 0] for part in levels(0.6, surveys=20))
    assert abs(errors.mean()) < 0.1
    assert (abs(errors) < 2 * standard_errors).mean() >= 0.9


def test_regions_that_are_alike_are_drawn_together():
    unsmoothed = (TRIALS * expit(PARENT) * expit(-PARENT)).sum() ** -0.5
    assert np.sqrt(np.mean(levels(0.0, surveys=6)[0] ** 2)) < 0.4 * unsmoothed


def test_shrinkage_is_continuous_in_the_data():
    shifts = np.linspace(0, 0.8, 21)
    true = shifts[:, None, None, None] * (np.arange(REGIONS) == 0)[:, None, None] * np.ones((2, 1))
    fitted = fit(TRIALS * expit(PARENT + true)).logits(0).mean(axis=-1)[:: 2 * REGIONS]
    assert (np.diff(fitted) > 0).all()
    assert (np.diff(fitted) < 3 * np.diff(shifts)).all()
    assert fitted[-1] > 0.9 * shifts[-1]


def schedules(grid, *pairs, **settings):
    """The nation's pairs `(age, 2, 2)`, and perhaps a region's."""
    study = StudyContext(
        "s",
        Settings(**settings),
        parents={"north": "national"},
        region_levels={"national": 0, "north": 1},
        region_types={},
        status_sets={"activity": ["active", "inactive"]},
        tables={},
        years=[2020],
        partial_years=[],
    )
    keys = pd.DataFrame({"region": ["national", "north"][: len(pairs)]})
    keys = keys.assign(subgroup="all", year=2020, sex="male", link_months=3)
    keys = keys.assign(source="transition_counts", status_set="activity")
    return study, Schedules(keys, grid, {"persons": np.array(pairs, dtype=float)})


def test_an_open_group_is_smoothed_at_its_peoples_age():
    """On a straight line by age, 65+ lies where people of 74 do, and is then left as it is."""
    exits = expit(-2 + 0.08 * (np.array([42.5, 47.5, 52.5, 57.5, 62.5, 74]) - 50))
    pairs = 150 * np.array([[[1 - share, share], [0.2, 0.8]] for share in exits])
    study, cells = schedules(AgeGrid([*range(40, 66, 5), np.inf]), pairs)
    smoothed = SmoothedPairs(study, cells, cells["persons"]).pairs[0, :, 0]
    assert_allclose(smoothed[:, 1] / smoothed.sum(axis=-1), exits, rtol=0.03)


def thin(*pairs, **settings):
    study, cells = schedules(AgeGrid(range(15, 76, 10)), *pairs, **settings)
    return too_thin(study, study.status_set("activity"), cells).tolist(), study.notes


def at_each_age(*counts):
    return np.tile(np.reshape(counts, (2, 2)), (6, 1, 1))


ENOUGH = at_each_age(10, 1, 1, 10)


@pytest.mark.parametrize(
    "pairs",
    [at_each_age(2, 1, 1, 2), at_each_age(90, 0, 0, 90), at_each_age(50, 5, 0, 1)],
    ids=["few persons", "no moves", "few inactive"],
)
def test_a_region_of_next_to_no_data_has_no_table_unless_it_is_smoothed(pairs):
    assert thin(ENOUGH + pairs, pairs)[0] == [False, True]
    assert thin(ENOUGH + pairs, pairs, smooth=True)[0] == [False, False]
    assert thin(pairs, smooth=True)[0] == [True]


def test_a_small_sample_and_a_large_one_without_entries_keep_their_tables():
    assert thin(ENOUGH) == thin(at_each_age(900, 100, 0, 500)) == ([False], [])


def test_too_few_moves_concern_every_result_only_if_they_would_have_been_the_default():
    def about(*months):
        grid, few = AgeGrid(range(15, 76, 10)), at_each_age(2, 1, 1, 2)
        study, cells = schedules(grid, ENOUGH, few, link_months=[3, 12])
        cells = cells.with_keys(region="national", link_months=list(months))
        too_thin(study, study.status_set("activity"), cells)
        return [note.about for note in study.notes]

    assert about(3, 12) == [
        About(source="transition_counts", status_set="activity", link_months=12)
    ]
    assert about(12, 3) == [About()]


def warnings_of_counts(pairs):
    study, cells = schedules(AgeGrid(range(15, 76, 5)), pairs)
    cells.values["weighted"] = cells["persons"]
    report_given_counts(study, study.status_set("activity"), cells)
    return " ".join(note.note for note in study.notes)


def test_given_counts_that_rest_on_few_moves_are_a_warning_whatever_their_weights():
    counts = np.tile([[300, 10], [10, 100]], (12, 1, 1))
    assert warnings_of_counts(counts) == warnings_of_counts(counts / 7) == ""
    assert "few of national 2020 male" in warnings_of_counts(counts // 10)
    counts[2:] *= np.eye(2, dtype=int)
    assert "few of national 2020 male" in warnings_of_counts(250.5 * counts)


def test_probabilities_given_as_counts_are_a_warning():
    probabilities = np.tile([[0.9, 0.09], [0.2, 0.77]], (12, 1, 1))
    assert "give them as transition_probabilities" in warnings_of_counts(probabilities)


def test_a_long_run_of_ages_may_be_borrowed_only_from_a_wider_population():
    young = 3 * ENOUGH * (np.arange(6) < 4)[:, None, None]
    assert thin(young)[0] == [True]
    is_thin, notes = thin(4 * ENOUGH, young)
    assert is_thin == [False, False]
    assert notes[0].message.code == "thin_data.moves_borrowed"


def test_rates_are_continuous_where_probabilities_lose_their_logarithm():
    leaving = np.linspace(0.49, 0.51, 21)[:, None, None]
    matrices = (1 - 2 * leaving) * np.eye(2) + leaving
    rates = given_moves.rates_of_probabilities(matrices, np.ones(21))[:, 0, 1]
    assert (np.diff(rates) > -1e-9).all()
    kept = [expm(rate * np.array([[-1, 1], [1, -1]]))[0, 1] for rate in rates]
    assert_allclose(kept, np.minimum(leaving.ravel(), 0.5), atol=1e-3)
