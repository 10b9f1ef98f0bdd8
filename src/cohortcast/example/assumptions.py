"""What an analyst brings to the data: candidates, controls, scenarios and outside forecasts."""

from itertools import zip_longest

import numpy as np
import pandas as pd

from cohortcast.example import schedules
from cohortcast.example.cells import AGES, SEXES
from cohortcast.example.geography import REGION_ID

CANDIDATES = {
    "housing_school": ("housing", "school"),
    "administrative": ("school", "drivers", "tax_exemptions"),
    "vital_events": ("housing", "school", "births", "deaths", "drivers"),
}
POOLED_YEARS = {"births": 3, "deaths": 3}
CONTROLS = (
    ("99017", 2030, 22000, ""),
    ("99017", 2040, 24500, "high"),
    ("9920000", 2035, 2000, ""),
)
OVERRIDES = (
    ("high", REGION_ID, 2040, "tfr", "2.0"),
    ("high", REGION_ID, 2050, "life_expectancy", "85"),
    ("high", REGION_ID, 2030, "net_migration", "3500"),
    ("low", REGION_ID, 2040, "tfr", "1.45"),
    ("low", REGION_ID, 2030, "mortality_percentile", "75"),
    ("low", REGION_ID, 2030, "migration_scale", "0.5"),
    ("low", "99001", 2030, "migration_model", "reversion"),
    ("low", REGION_ID, 2030, "immigration_scale", "0.5"),
    ("high", "99003", 2030, "migration_scale", "0", "75+"),
)
PLANNED_CHANGES = (
    ("99025", 2028, 2031, "residents", 1200, "high", "A battery plant opens", "yes"),
    ("99035", 2028, 2029, "jobs", 400, "high", "A distribution center opens", "yes"),
    ("99023", 2027, 2030, "housing_units", 500, "high", "A new subdivision", "yes"),
    ("99001", 2029, 2030, "housing_units", 200, "high", "Homes for retirees", "yes", "55+", "1.6"),
    ("99005", 2029, 2029, "correctional", -600, "low", "A wing of the prison closes", "no"),
    (
        "99510000200",
        2027,
        2029,
        "housing_units",
        300,
        "",
        "A mill becomes apartments",
        "yes",
        "",
        "",
        "yes",
    ),
)
FIXED_ESTIMATES = (("99031", 2024, 19000, "The county's challenge was upheld"),)
RACE_BRIDGE = {
    "white": {"white": 1.0},
    "black": {"black": 1.0},
    "aian": {"aian": 1.0},
    "asian": {"api": 1.0},
    "nhpi": {"api": 1.0},
    "multiracial": {"white": 0.45, "black": 0.3, "aian": 0.1, "api": 0.15},
    "hispanic": {"white": 0.9, "black": 0.05, "aian": 0.05},
}
# Each invented forecast's yearly improvement in mortality, and its years.
MORTALITY_FORECASTS = {
    "invented_cautious": (0.007, range(1990, 2080, 5)),
    "invented_hopeful": (0.011, range(2010, 2090, 10)),
}


def _reference_mortality() -> pd.DataFrame:
    rows = []
    for source, (improvement, years) in MORTALITY_FORECASTS.items():
        for year in years:
            qx = 1 - np.exp(-schedules.mortality(year, 0.5, improvement))
            qx[:, 0] = schedules.infant_mortality(year, improvement)
            rows += [
                (source, year, sex, age, f"{qx[index, age]:.6f}")
                for index, sex in enumerate(SEXES)
                for age in AGES
            ]
    return pd.DataFrame(rows, columns=["source", "year", "sex", "age", "qx"])


def _rows(rows: tuple[tuple[object, ...], ...], columns: str) -> pd.DataFrame:
    """A row may leave out its last cells."""
    return pd.DataFrame([dict(zip_longest(columns.split(), row, fillvalue="")) for row in rows])


def tables() -> dict[str, pd.DataFrame]:
    """The tables that are chosen and not observed."""
    candidates = [
        (model, indicator, POOLED_YEARS.get(indicator, 1))
        for model, indicators in CANDIDATES.items()
        for indicator in indicators
    ]
    bridge = [(race, *part) for race, parts in RACE_BRIDGE.items() for part in parts.items()]
    return {
        "estimate_candidates": pd.DataFrame(candidates, columns=["model", "indicator", "years"]),
        "controls": pd.DataFrame(CONTROLS, columns=["area_id", "year", "population", "scenario"]),
        "overrides": _rows(OVERRIDES, "scenario area_id year measure value age"),
        "planned_changes": _rows(
            PLANNED_CHANGES,
            "area_id year last_year kind value scenario note public age household_size "
            "within_locality",
        ),
        "fixed_estimates": _rows(FIXED_ESTIMATES, "area_id year population note"),
        "race_bridge": pd.DataFrame(bridge, columns=["race", "bridged_race", "share"]),
        "reference_mortality": _reference_mortality(),
    }
