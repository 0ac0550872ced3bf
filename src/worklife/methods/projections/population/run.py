"""One scenario of a method that projects the population, step by step."""

import numpy as np

from worklife.demography.arrays import Floats, ratio
from worklife.demography.population import between_years
from worklife.messages import InputError, Message, spans
from worklife.methods.core.context import ResultParts
from worklife.methods.projections import outputs
from worklife.methods.projections.baseline import by_sex
from worklife.methods.projections.hierarchy import Hierarchy
from worklife.methods.projections.layers import Layer
from worklife.methods.projections.population import step_results
from worklife.methods.projections.population.baseline import refuse_cells
from worklife.methods.projections.population.future import Future
from worklife.methods.projections.population.mobility import FITTED
from worklife.methods.projections.population.step_results import StepResult
from worklife.methods.projections.reach import Reach, Stocks
from worklife.projection import vital
from worklife.projection.step import WOMEN, Moved, PopulationStep, grow_older
from worklife.registry.method import Method, Property

MOST_MATRIX_ENTRIES = 2_000_000
ROUNDING = 1e-9


def _stocks(people: list[Floats], rates: list[Floats]) -> Stocks:
    return Stocks(np.stack(people, axis=1), np.stack(rates, axis=1))


class PopulationRun:
    def __init__(self, future: Future, method: Method, scenario: str) -> None:
        self.future, self.method, self.scenario = future, method, scenario
        self.study, self.baseline = future.study, future.baseline
        self.hierarchy = Hierarchy(self.study, self.baseline.keys)
        self.fitted_years = self.hierarchy.adding_up(self.baseline.people[:, None])
        self.run: dict[str, object] = {"method": method.name, "scenario": scenario}
        # One entry for each year of the calendar.
        self.people: list[Floats] = []
        self.rates: list[Floats] = []
        self.unadjusted: list[Floats] = []
        self.unadjusted_people: list[Floats] = []
        self.matrix_entries = 0
        self.layer: tuple[Reach, Stocks, Stocks | None] | None = None
        """Whom this run's last assumptions move, the result without them, and that unfitted."""

    def lay_over(self, earlier: "PopulationRun", before: "PopulationRun", layer: Layer) -> None:
        """Add a layer's assumptions to the result without them.

        `before` has the earlier assumptions for this run's series, and takes each of its steps
        from that result. So what it lacks of the result is what the fit to the parents added.
        """
        keys, steps = self.baseline.keys, np.arange(len(earlier.people))
        result = _stocks(earlier.people, earlier.rates).of(earlier.baseline.keys, keys, steps)
        before.layer = Reach(Layer(before.study, layer.assumed, layer.scenario), keys), result, None
        before.completed()
        has_routes = any(len(run.future.migration.origins) for run in (self, before))
        reach = Reach(layer, keys, has_routes)
        self.layer = reach, result, _stocks(before.unadjusted_people, before.unadjusted)

    def completed(self) -> "PopulationRun":
        stocks = self._settle(self.baseline.people, self.baseline.shares)
        for year in self.baseline.calendar.years[:-1].tolist():
            stocks = self._take_step(year, stocks)[2]
        return self

    def results(self) -> ResultParts:
        baseline, flows = self.baseline, []
        stocks = self._settle(baseline.people, baseline.shares)
        for year in baseline.calendar.years[:-1].tolist():
            step, outcome, later = self._take_step(year, stocks)
            flows.append(outcome.flows())
            yield from step_results.step_rows(baseline, self.hierarchy, self.run, outcome)
            if self._writes_matrix(year, step):
                yield from step_results.matrix_rows(baseline, self.run, year, step, stocks)
            stocks = later
        by_name = {
            name: self.hierarchy.with_sums(np.stack([of_step[name] for of_step in flows], axis=1))
            for name in flows[0]
        }
        yield from outputs.flow_rows(
            self.hierarchy.keys.assign(**self.run), baseline.grid, baseline.calendar.years, by_name
        )
        yield from outputs.projection_rows(self.study, self.run, self._yearly())
        if Property.USES_TRANSITION_RATES in self.method.properties:
            self._report_rates()

    def _settle(self, people: Floats, rates: Floats) -> Floats:
        """Fit the regions to their parents, and keep the result as the next year's."""
        self.unadjusted.append(rates)
        self.unadjusted_people.append(people)
        now = Stocks(people[:, None].copy(), rates[:, None].copy())
        if self.layer:
            (reach, result, unfitted), step = self.layer, len(self.people)
            earlier, before = result.in_year(step), unfitted.in_year(step) if unfitted else now
            now = reach.laid_over(earlier, before, now, fit=self._fit)
        else:
            self._fit(now)
        people, rates = now.people[:, 0], now.rates[:, 0]
        self.people.append(people)
        self.rates.append(rates)
        return people[..., None] * np.stack([rates, 1 - rates], axis=-1)

    def _fit(self, stocks: Stocks) -> None:
        self.hierarchy.fit(stocks.people, stocks.rates, self.fitted_years)

    def _take_step(self, year: int, stocks: Floats) -> tuple[PopulationStep, StepResult, Floats]:
        future, baseline, years = self.future, self.baseline, self.baseline.calendar.step
        can_work = baseline.mean(baseline.works) > 0
        cohorts = self.method.load()(future, year, self.rates[-1])
        cohorts = cohorts.retiring(np.hstack([can_work, can_work[:, -1:]]))
        if not baseline.grid.is_open:
            cohorts = cohorts.without_the_oldest()
        surviving = by_sex(cohorts.survivorship[:, 1:])
        fertility = future.fertility.rates(year, future.assumed, self.rates[-1])
        by_birth = future.fertility.share_by_sex(year, future.assumed)
        step = PopulationStep(
            surviving,
            vital.births_per_woman(fertility[0], fertility[1], surviving[WOMEN], years),
            by_birth * by_sex(cohorts.survivorship[:, 0, 1, 1]),
            future.migration.routes(year, future.assumed),
        )
        moved = Moved(
            *(
                part.reshape(-1, *part.shape[2:])
                for part in vars(step.advance(by_sex(stocks))).values()
            )
        )

        women = by_sex(stocks)[WOMEN]
        older = by_sex((moved.staying + moved.leaving).sum(axis=-2))[WOMEN]
        older[:, 0] = 0.0
        lived = years / 2 * np.stack([women, grow_older(older)])
        births = (fertility * lived).sum(axis=0)
        newborn = (by_birth * births.sum(axis=(1, 2))).reshape(-1, 1, 1) * np.array([0.0, 1.0])

        present = grow_older(moved.present.sum(axis=-2))
        shares = np.clip(ratio(present[..., 0], present.sum(axis=-1), baseline.shares), 0.0, 1.0)
        migrants = future.migration.net_migrants(year, future.assumed, self.people[-1])
        people = present.sum(axis=-1) + grow_older(migrants, axis=-1)
        fault = Message("projection.negative_population", year=year + years, scenario=self.scenario)
        refuse_cells(self.study, baseline, people < -ROUNDING, ("migration",), fault)
        split = np.stack([shares, 1 - shares], axis=-1)
        later = self._settle(np.maximum(people, 0.0), shares)
        last = [(0, 0), (0, 1), (0, 0)]
        outcome = StepResult(
            year,
            np.concatenate([newborn, stocks], axis=1),
            cohorts,
            moved,
            migrants[..., None] * np.pad(split, last),
            np.pad(later - people[..., None] * split, last),
            lived.sum(axis=0),
            births,
        )
        return step, outcome, later

    def _writes_matrix(self, year: int, step: PopulationStep) -> bool:
        asked, steps = self.future.assumed.matrix_years, self.baseline.calendar.years[:-1].tolist()
        if asked is not None:
            if strays := set(asked) - set(steps):
                raise InputError(
                    self.study.file_of(),
                    Message("projection.no_such_step", years=spans(strays), steps=spans(steps)),
                )
            return year in asked
        self.matrix_entries += (
            3 * int(np.count_nonzero(step.routes.probabilities)) // 2 + step.survivorship.size
        )
        if self.matrix_entries > MOST_MATRIX_ENTRIES:
            self.study.tell("note", Message("projection.matrix_too_large"))
        return self.matrix_entries <= MOST_MATRIX_ENTRIES

    def _yearly(self) -> outputs.Projected:
        steps = self.baseline.calendar.years
        years = np.arange(steps[0], steps[-1] + 1)

        def yearly(values: list[Floats] | Floats) -> Floats:
            return np.moveaxis(between_years(np.array(values), steps, years), 0, 1)

        people = yearly(self.people)
        rates, unadjusted = (
            np.clip(
                ratio(yearly(np.multiply(self.people, values)), people, yearly(values)), 0.0, 1.0
            )
            for values in (self.rates, self.unadjusted)
        )
        flags = {
            "is_interpolated": ~np.isin(years, steps)[:, None],
            "is_borrowed": self.baseline.is_borrowed[:, None, None],
        }
        return outputs.Projected(
            self.hierarchy,
            self.baseline.grid,
            years,
            people,
            rates,
            yearly(self.unadjusted_people),
            unadjusted,
            self.fitted_years,
            flags,
        )

    def _report_rates(self) -> None:
        """Say which rates of entry and exit were taken, and whether participation jumps by them."""
        source, assumed, method = self.future.mobility.source, self.future.assumed, self.method.name
        if source == FITTED:
            self.study.tell(
                "note", Message("projection.rates_fitted", method=method, scenario=self.scenario)
            )
            return
        self.study.tell(
            "note",
            Message("projection.rates_taken", method=method, scenario=self.scenario, source=source),
        )
        if not (assumed.entry_factor or assumed.exit_factor):
            change = (self.unadjusted[1] - self.rates[0]) * (self.people[0] > 0)
            baseline = self.baseline
            outputs.report_jump(self.study, method, baseline.keys, change, baseline.calendar.step)
