"""The countries' participation, as the cases that the ensemble learns from and is scored on."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd

from worklife.demography import population
from worklife.demography.arrays import Flags, Floats
from worklife.inputs.labels import SEXES
from worklife.projection import ensemble
from worklife.projection.ensemble import AGES, MEMORY
from worklife.projection.ensemble_fit import Cases

# The years of the pandemic are neither learnt from nor scored.
LAST_YEAR = 2019
FOLDS = 6
# Interviews in each group of sex and age, in the copies that stand for small regions.
SAMPLE_SIZES = (50, 100, 200, 400)
NOISY_ORIGINS_APART = 3
LABELS = [AGES.label(group) for group in range(len(AGES))]


@dataclass(frozen=True)
class Countries:
    """Arrays are `(country, year, sex, age)`, and NaN where nothing is known."""

    years: np.ndarray
    rates: Floats
    ilo: Floats
    people: Floats

    @classmethod
    def read(cls, folder: Path) -> "Countries":
        observed = pd.read_csv(folder / "participation" / "observed.csv")
        names = sorted(set(observed["country"]))
        years = np.arange(observed["year"].min(), LAST_YEAR + 1)

        def cube(rows: pd.DataFrame, column: str, dates: np.ndarray) -> Floats:
            axes = {"country": names, "year": dates, "sex": SEXES, "age": LABELS}
            cells = rows.groupby(list(axes))[column].sum()
            cells = cells.reindex(pd.MultiIndex.from_product(list(axes.values())))
            return cells.to_numpy(float).reshape(len(names), len(dates), len(SEXES), -1)

        people = pd.read_parquet(folder / "wpp" / "population.parquet")
        is_old = people["age"].str.extract(r"(\d+)")[0].astype(int) >= AGES.starts[-1]
        people["age"] = people["age"].astype(str).mask(is_old, LABELS[-1])
        counted = np.unique(people["year"])
        counts = np.moveaxis(cube(people, "population", counted), 1, 0)
        ilo = pd.read_csv(folder / "participation" / "ilo_2011_projection.csv")
        return cls(
            years,
            cube(observed, "rate", years),
            cube(ilo, "rate", years),
            np.moveaxis(population.between_years(counts, counted, years), 0, 1),
        )

    def sampled(self, sizes: np.ndarray, seed: int) -> "Countries":
        """As surveys would find them that had `sizes` interviews in each group of a country."""
        sizes = np.resize(sizes, len(self.rates))[:, None, None, None]
        # Unlike a Generator's, this stream is the same in every version of numpy.
        active = np.random.RandomState(seed).binomial(sizes, np.nan_to_num(self.rates))
        return Countries(self.years, active / sizes + 0 * self.rates, self.ilo, self.people)

    def origins(self) -> "Origins":
        """Every country and year with enough history."""
        country, year = np.indices(self.rates.shape[:2]).reshape(2, -1)
        every = Origins(self, country, self.years[year])
        return every.where(ensemble.has_enough(every.histories()))


@dataclass(frozen=True)
class Origins:
    countries: Countries
    country: np.ndarray
    year: np.ndarray

    def where(self, is_kept: Flags) -> "Origins":
        return Origins(self.countries, self.country[is_kept], self.year[is_kept])

    @property
    def fold(self) -> np.ndarray:
        return self.country % FOLDS

    def at(self, values: Floats, ahead: np.ndarray, last: int = LAST_YEAR) -> Floats:
        """`(origin, ahead, sex, age)`; NaN before the first year and after `last`."""
        years, first = self.year[:, None] + ahead, self.countries.years[0]
        at_years = values[self.country[:, None], np.clip(years, first, last) - first]
        at_years[(years < first) | (years > last)] = np.nan
        return at_years

    def histories(self) -> Floats:
        return self.at(self.countries.rates, np.arange(-MEMORY, 1))


def training_cases(countries: Countries, horizons: tuple[int, ...], last: int) -> Cases:
    """All that was known in the year `last`, with noisy copies of some of it."""
    real, noisy = countries.origins(), countries.sampled(np.array(SAMPLE_SIZES), seed=0).origins()
    parts = real, noisy.where(noisy.year % NOISY_ORIGINS_APART == 0)
    return Cases(
        ensemble.signals(np.concatenate([origins.histories() for origins in parts])),
        horizons,
        np.concatenate(
            [origins.at(origins.countries.rates, np.array(horizons), last) for origins in parts]
        ),
        np.concatenate([origins.fold for origins in parts]),
        np.repeat([True, False], [len(origins.year) for origins in parts]),
    )
