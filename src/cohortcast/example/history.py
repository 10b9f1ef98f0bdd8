"""The true population, evolved a year at a time. Every table is an observation of it."""

from dataclasses import dataclass

import numpy as np

from cohortcast.example import schedules, special
from cohortcast.example.cells import AGES, SHAPE, Cells, round_at_random
from cohortcast.example.geography import LOCALITIES, RACES

BURN_IN_YEAR, FIRST_YEAR, LAST_YEAR = 1935, 1988, 2024
NEWCOMER_RACES = np.array([0.36, 0.14, 0.005, 0.13, 0.01, 0.035, 0.32])
SEXES_AT_BIRTH = np.array([0.488, 0.512])
MULTIRACIAL = RACES.index("multiracial")


@dataclass(frozen=True)
class Year:
    """The people of 1 July, and the events of the twelve months before.

    Births and deaths have a leading axis: July to December, then January to June. Births are
    counted by the mother's race and age and the child's sex, deaths by age at death.
    """

    households: Cells
    special: dict[str, Cells]
    births: Cells
    multiracial_births: Cells
    deaths: Cells
    arrivals: Cells
    departures: Cells

    @property
    def population(self) -> Cells:
        """Everyone."""
        return np.asarray(self.households + sum(self.special.values()))

    @property
    def group_quarters(self) -> dict[str, Cells]:
        """The special populations that live in group quarters, by type."""
        return {kind: cells for kind, cells in self.special.items() if kind != special.OFF_CAMPUS}


History = dict[int, Year]


def poverty_rates(year: int) -> Cells:
    """Percent in poverty: the covariate, which raises mortality."""
    usual = np.array([locality.poverty_rate for locality in LOCALITIES])
    return np.asarray(usual * (1 + 0.1 * np.sin(year / 3 + np.arange(len(usual)))))


def _a_year_older(cells: Cells) -> Cells:
    older = np.roll(cells, 1, axis=-1)
    older[..., -1] += older[..., 0]
    older[..., 0] = 0
    return older


def _by_half_year(events: Cells, random: np.random.RandomState) -> Cells:
    first_half = random.binomial(events, 0.5)
    return np.stack([first_half, events - first_half])


def _migrants(
    people: Cells, year: int, economy: Cells, random: np.random.RandomState
) -> tuple[Cells, Cells]:
    turnover = schedules.turnover()
    net = np.stack([schedules.net_migration(locality) for locality in LOCALITIES])
    if year <= FIRST_YEAR:
        net = net / 2
    net = (net + np.outer(economy, turnover))[:, None, None, :]
    like_residents = people * (turnover + net.clip(min=0))
    like_newcomers = like_residents.sum(axis=1, keepdims=True) * NEWCOMER_RACES[:, None, None]
    newcomer_share = 0.12 if year > FIRST_YEAR else 0.0
    arrivals = random.poisson(like_residents + newcomer_share * (like_newcomers - like_residents))
    return arrivals, random.binomial(people, turnover - net.clip(max=0))


def _live_a_year(people: Cells, year: int, economy: Cells, random: np.random.RandomState) -> Year:
    fertility = np.stack([schedules.fertility(locality, year) for locality in LOCALITIES])
    expected_births = (people[:, :, 0] * fertility[:, None])[:, :, None] * SEXES_AT_BIRTH[:, None]
    births = _by_half_year(random.poisson(expected_births), random)
    multiracial = random.binomial(births, schedules.at_year({1970: 0.003, 2020: 0.045}, year))
    newborns = (births - multiracial).sum(axis=(0, -1))
    newborns[:, MULTIRACIAL] += multiracial.sum(axis=(0, 2, -1))

    risk = np.exp(0.016 * (poverty_rates(year) - 14)) * schedules.EXCESS_MORTALITY.get(year, 1)
    force = risk[:, None, None, None] * schedules.mortality(year, years_older=1)
    dying = random.binomial(people, 1 - np.exp(-force))
    after_birthday = random.binomial(dying, 0.5)
    deaths = dying - after_birthday + _a_year_older(after_birthday)
    infant_deaths = random.binomial(newborns, schedules.infant_mortality(year))
    deaths[..., 0] += infant_deaths

    arrivals, departures = _migrants(people - dying, year, economy, random)
    households = _a_year_older(people - dying + arrivals - departures)
    households[..., 0] = newborns - infant_deaths
    return Year(
        households=households,
        special=special.draw(year, households, random) if year > FIRST_YEAR else {},
        births=births,
        multiracial_births=multiracial,
        deaths=_by_half_year(deaths, random),
        arrivals=_a_year_older(arrivals),
        departures=_a_year_older(departures),
    )


def simulate(random: np.random.RandomState) -> History:
    """Each year after the first. Half a century of burn-in gives the pyramids their shape."""
    races = np.array([locality.races for locality in LOCALITIES])
    pyramid = np.exp(-0.012 * AGES - (AGES / 72) ** 5)
    people = round_at_random(
        np.broadcast_to(400 * races[:, :, None, None] * pyramid, SHAPE), random
    )
    economy = np.zeros(len(LOCALITIES))
    history = {}
    for year in range(BURN_IN_YEAR, LAST_YEAR + 1):
        # Good and bad spells last some years, and are partly the whole state's.
        economy = (
            0.8 * economy + random.normal(0, 0.045, economy.size) + random.normal(0.004, 0.015)
        )
        history[year] = _live_a_year(people, year, economy, random)
        people = history[year].households
        if year == FIRST_YEAR:
            sizes = np.array([locality.household_population for locality in LOCALITIES])
            scale = sizes / people.sum(axis=(1, 2, 3))
            people = round_at_random(people * scale[:, None, None, None], random)
    return {year: state for year, state in history.items() if year > FIRST_YEAR}
