"""Synthetic two-quarter panels whose true rates are known, under a column mapping."""

import numpy as np
import pandas as pd
from scipy.linalg import expm

MAPPING = """
survey:
  period: {year: 2024, quarter: quarter}
  person_key: [household, line]
  weight: weight
  design: {stratum: stratum, cluster: cluster}
  sex: sex
  age: age
  region: region
  status: status
"""
STATUSES, SEXES = np.array(["active", "inactive"]), np.array(["female", "male"])
AGES = np.arange(15, 65)
STRATUM_WEIGHTS = np.array([1.0, 1.5, 2.0, 3.0])
# The chance that a stratum's cluster is one whose people leave work three times as often.
RESTLESS = np.array([0.2, 0.4, 0.6, 0.8])


def pair_shares(factor=1.0):
    """`(sex, age, first status, later status)`, where exits are `factor` times the usual."""
    exits = factor * np.array([[0.6], [0.3]]) * (0.5 + ((AGES - 38) / 20) ** 2)
    entries = np.broadcast_to(1.2 - ((AGES - 35) / 32) ** 2, exits.shape)
    generators = np.moveaxis(np.array([[-exits, exits], [entries, -entries]]), (0, 1), (2, 3))
    settled = np.stack([entries, exits], axis=-1) / (entries + exits)[..., None]
    return settled[..., None] * expm(generators / 4)


def occurrence_exposure(pairs):
    lived = (pairs.sum(axis=-1) + pairs.sum(axis=-2)) / 8
    return pairs / lived[..., None] * (1 - np.eye(2))


def clustered_truth():
    """The population's pairs `(sex, age, 2, 2)`."""
    restless = np.average(RESTLESS, weights=STRATUM_WEIGHTS)
    return restless * pair_shares(1.8) + (1 - restless) * pair_shares(0.6)


def clustered(regions, seed, clusters=15, size=25):
    """Each region is a sample of its own from one population; cluster codes repeat in each."""
    random = np.random.default_rng(seed)
    region, stratum, cluster, _ = np.indices((regions, 4, clusters, size)).reshape(4, -1)
    is_restless = np.repeat(random.random(len(region) // size), size) < RESTLESS[stratum]
    shares = np.array([pair_shares(0.6), pair_shares(1.8)])
    design = {"stratum": region * 4 + stratum, "cluster": cluster}
    weight = STRATUM_WEIGHTS[stratum]
    return _interviews(random, shares, is_restless * 1, region=region + 1, weight=weight, **design)


def small_states(factors, seed, size=1500):
    """States of 3,000 interviews, each with its own level of exits."""
    state = np.repeat(np.arange(len(factors)), size)
    shares = np.array([pair_shares(factor) for factor in factors])
    design = {"stratum": state, "cluster": np.arange(len(state)) // 3}
    return _interviews(
        np.random.default_rng(seed), shares, state, region=state + 1, weight=1, **design
    )


def _interviews(random, shares, kind, **columns):
    sex, age = random.integers(0, 2, len(kind)), random.integers(0, len(AGES), len(kind))
    limits = shares[kind, sex, age].reshape(-1, 4).cumsum(axis=-1)[:, :-1]
    first, later = np.divmod((random.random((len(kind), 1)) > limits).sum(axis=-1), 2)
    people = pd.DataFrame(
        {"household": np.arange(len(kind)), "line": 1, "sex": SEXES[sex], "age": AGES[age]}
        | columns
    )
    return pd.concat(
        people.assign(quarter=quarter, status=STATUSES[status])
        for quarter, status in ((1, first), (2, later))
    )


def with_attrition():
    """A whole population as weighted rows, and its true pairs `(age, 2, 2)` at 15 to 64.

    Participation rises along age. Who is lost depends on the region and on both statuses, and is
    replaced by someone alike under another key.
    """
    rows, truth = [], {}
    for age in range(13, 68):
        first, later = (0.2 + 0.012 * (age + part - 13) for part in (0.5, 0.75))
        exits = 0.05 * first
        entries = later - first + exits
        truth[age] = np.array([[first - exits, exits], [entries, 1 - first - entries]])
        for region, i, j, older, is_lost in np.ndindex(2, 2, 2, 2, 2):
            stays = (0.9, 0.5)[region] * (1.0, 0.7)[i] * (0.6, 1.0)[j]
            weight = 1e4 * truth[age][i, j] * (0.75, 0.25)[older] * (stays, 1 - stays)[is_lost]
            person = {"household": len(rows), "region": region + 1, "weight": weight}
            rows.append(person | {"quarter": 1, "line": 1, "age": age, "status": STATUSES[i]})
            second = {"quarter": 2, "line": 1 + is_lost, "age": age + older, "status": STATUSES[j]}
            rows.append(person | second)
    rows = pd.DataFrame(rows).assign(sex="female")
    return rows, np.array([truth[age] for age in AGES])


def cohort(people=600, seed=6):
    """Men aged 50 in 2000, four fifths of them active, who are interviewed yearly until 70."""
    random, years = np.random.default_rng(seed), []
    status = (np.arange(people) % 5 == 0).astype(int)
    for elapsed in range(21):
        columns = {"year": 2000 + elapsed, "age": 50 + elapsed, "status": STATUSES[status]}
        years.append(pd.DataFrame({"person": np.arange(people), "sex": "male"} | columns))
        status = np.where(
            random.random(people) < np.array([0.12, 0.03])[status], 1 - status, status
        )
    return pd.concat(years)
