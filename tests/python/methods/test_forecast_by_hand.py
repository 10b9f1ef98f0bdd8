"""The trend again, slowly and in long form, from the equations of docs/forecast.md."""

import numpy as np
import pytest

from harness import EXAMPLE, replay

AGES = np.arange(101)
YEARS = range(2025, 2039)


@pytest.fixture(scope="module")
def built():
    settings = {"horizon_year": YEARS[-1], "backtests": False}
    return replay(EXAMPLE, ["forecast"], settings, ["forecast__trend"])


def array(built, column, rows):
    """By locality, sex and age."""
    lists = built.rows(f"select {column} from {rows} order by area_id, sex")
    return np.array([each for (each,) in lists]).reshape(-1, 2, 101)


def survive_age_and_bear(people, death_rates, birth_rates):
    aged = np.zeros_like(people)
    for age in AGES:
        older = min(age + 1, 100)
        risk = (death_rates[..., age] + death_rates[..., older]) / 2
        aged[..., older] += people[..., age] * np.exp(-risk)
    births = (birth_rates * (people[:, 0] + aged[:, 0]) / 2).sum(axis=1)
    for sex, share in enumerate((1 - 0.512, 0.512)):
        aged[:, sex, 0] = births * share * np.exp(-death_rates[:, sex, 0] / 2)
    return aged


def total(cells):
    return cells.sum(axis=(1, 2), keepdims=True)


def test_the_quick_year_equals_the_slow_one(built):
    people, students, others = (
        array(built, column, "forecast.start") for column in ("people", "students", "others")
    )
    rates = array(
        built, "list(rate order by age)", "forecast.migration_rates group by area_id, sex"
    )
    shares = people / people.sum(axis=0)
    enrolled = students.sum(axis=0) / (people.sum(axis=0) + 1) * ((AGES >= 18) & (AGES <= 24))
    at_launch = (enrolled * people).sum()
    pull = np.where((AGES >= 15) & (AGES <= 34), 0.1, 0.02)
    [(mobility,)] = built.rows("select mobility from forecast.schedules limit 1")
    set_aside = total(students + others)
    for year in YEARS:
        vital = f"rates.projected where scenario = 'baseline' and year = {year} and measure ="
        births = built.rows(f"select rates from {vital} 'births' order by area_id")
        start = total(people) + set_aside
        aged = survive_age_and_bear(
            people, array(built, "rates", f"{vital} 'deaths'"), np.array(births)[:, 0]
        )
        migrated = aged * (1 + rates)
        profile = shares * migrated.sum(axis=0)
        moved = migrated + pull * (profile * total(migrated) / total(profile) - migrated)
        stayers = total(aged) + set_aside
        if year <= 2034:
            paths = built.rows(
                f"select population from ensemble.paths where year = {year} order by area_id"
            )
            migrants = np.array(paths)[..., None] - stayers
            tenth_rate = migrants / start
        else:
            migrants = np.where(migrants >= 0, migrants, tenth_rate * start)
        set_aside = total(students) * (enrolled * migrated).sum() / at_launch + total(others)
        wanted = stayers + migrants - set_aside
        movers = aged * mobility
        people = np.maximum(moved + (wanted - total(moved)) * movers / total(movers), 0)
        people *= wanted / total(people)
        quick = array(built, "people", f"forecast.trend where year = {year}")
        assert np.abs(quick - people).max() < 1e-4, year
    assert (migrants > 0).any() and (migrants < 0).any()
