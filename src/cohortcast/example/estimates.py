"""Yearly estimates with their components, and the indicators that follow the population."""

import numpy as np
import pandas as pd

from cohortcast.example.cells import AGES, ALL_AGES, Cells, add_up, to_rows
from cohortcast.example.censuses import CENSUS_YEARS, LAST_CENSUS, published, with_region
from cohortcast.example.geography import AREA_IDS, MERGED_ID, MERGER_YEAR, on_todays_boundaries
from cohortcast.example.history import LAST_YEAR, History, poverty_rates

FIRST_INDICATOR_YEAR = 1998
# Per person of each age, and how far a locality's coverage wanders in a year.
INDICATORS = {
    "housing": (np.interp(AGES, [17, 30, 80], [0, 0.54, 0.72]), 0.006),
    "school": (0.9 * ((AGES >= 6) & (AGES < 14)), 0.008),
    "drivers": (np.interp(AGES, [15, 22, 70, 95], [0, 0.88, 0.9, 0.3]), 0.007),
    "tax_exemptions": (np.interp(AGES, [60, 85], [0.9, 0.6]), 0.009),
}


def _by_locality(cells: Cells) -> Cells:
    return np.asarray(cells.sum(axis=(-3, -2, -1)))


def _events(events: Cells) -> Cells:
    return np.asarray(_by_locality(events).sum(axis=0))


def _yearly_accounts(history: History, random: np.random.RandomState) -> pd.DataFrame:
    """Migration is measured with an error, which builds up until a census clears it."""
    years = []
    error = np.zeros(len(AREA_IDS), dtype=np.int64)
    for year in range(CENSUS_YEARS[0], LAST_YEAR + 1):
        now = history[year]
        population = _by_locality(now.population)
        if year in CENSUS_YEARS:
            bias = random.normal(0, 0.002, len(AREA_IDS))
        missed = np.rint(bias * population).astype(np.int64)
        error = np.zeros_like(error) if year in CENSUS_YEARS else error + missed
        births, deaths = _events(now.births), _events(now.deaths)
        growth = population - _by_locality(history[year - 1].population)
        accounts = {
            "area_id": AREA_IDS,
            "year": year,
            "count": population + error,
            "births": births,
            "deaths": deaths,
            "net_migration": growth - births + deaths + missed,
            # Immigrants favor the larger localities.
            "international_migration": np.rint(population**1.5 / 100_000).astype(int),
        }
        years.append(pd.DataFrame(accounts))
    return pd.concat(years, ignore_index=True)


def _indicators(history: History, random: np.random.RandomState) -> pd.DataFrame:
    coverage = {name: random.normal(0, 0.04, len(AREA_IDS)) for name in INDICATORS}
    counts, rates = [], []
    for year in range(FIRST_INDICATOR_YEAR, LAST_YEAR + 1):
        now = history[year]
        outside_group_quarters = now.population - sum(now.group_quarters.values())
        values = {"births": _events(now.births), "deaths": _events(now.deaths)}
        for name, (per_person, wander) in INDICATORS.items():
            coverage[name] += random.normal(0, wander, len(AREA_IDS))
            expected = _by_locality(outside_group_quarters * per_person) * np.exp(coverage[name])
            values[name] = np.rint(expected).astype(np.int64)
        keys = {"area_id": AREA_IDS, "year": year}
        counts += [pd.DataFrame({**keys, "indicator": n, "value": v}) for n, v in values.items()]
        poverty = [f"{rate:.1f}" for rate in poverty_rates(year)]
        rates.append(pd.DataFrame({**keys, "indicator": "poverty_rate", "value": poverty}))

    summed = add_up(
        on_todays_boundaries(pd.concat(counts, ignore_index=True), MERGER_YEAR),
        ["area_id", "year", "indicator"],
        ["value"],
    )
    # Rates do not add up across a merger, so the merged city has none.
    covariate = pd.concat(rates)
    covariate = covariate[covariate["area_id"] != MERGED_ID]
    return pd.concat([summed, covariate]).sort_values(["area_id", "year"], kind="stable")


def tables(history: History, random: np.random.RandomState) -> dict[str, pd.DataFrame]:
    """The newest estimate comes with its births, before its other components are known."""
    accounts = _yearly_accounts(history, random)
    late = ["deaths", "net_migration", "international_migration"]
    components = add_up(
        on_todays_boundaries(accounts[accounts["year"] > CENSUS_YEARS[0]], MERGER_YEAR),
        ["area_id", "year"],
        ["births", *late],
    ).astype(dict.fromkeys(late, "Int64"))
    components.loc[components["year"] == LAST_YEAR, late] = pd.NA
    group_quarters = {
        year: np.sum(list(history[year].group_quarters.values()), axis=0)
        for year in range(LAST_CENSUS, LAST_YEAR + 1)
    }
    residents = published(to_rows(group_quarters, ALL_AGES), "estimate", [])
    return {
        "population_totals": published(with_region(accounts), "estimate", []),
        "components": components,
        "group_quarters": residents.drop(columns="basis"),
        "indicators": _indicators(history, random),
    }
