"""Every query in docs/recipes.md runs on the example, and gives what its heading promises."""

import hashlib
import re

import pytest

from harness import EXAMPLE, ROOT, build

PAGE = (ROOT / "docs" / "recipes.md").read_text()
RECIPES = dict(re.findall(r"^## (.+?)\n.*?```sql\n(.+?)```", PAGE, re.MULTILINE | re.DOTALL))


def total(year, area="99", method="forecast", scenario="baseline"):
    return build(EXAMPLE).value(
        "select persons from projection_totals "
        "where method = ? and scenario = ? and area_id = ? and year = ?",
        *(method, scenario, area, year),
    )


def forecast(value, mart, area, where):
    return build(EXAMPLE).value(
        f"select {value} from {mart} "
        f"where method = 'forecast' and scenario = 'baseline' and area_id = ? and {where}",
        area,
    )


def in_2035(age_start):
    where = f"year = 2035 and age_start = {age_start}"
    return forecast("sum(persons)", "projection_by_age_sex", "99001", where)


def is_within_its_range(rows):
    return (
        (rows.low < rows.projected) & (rows.projected < rows.high)
    ).all() and rows.year.is_unique


COMPONENTS = "components_of_change"
INDICATORS = "projection_indicators"

CHECKS = {
    "Totals with years across": lambda rows: rows["2040"].sum() == total(2040),
    "The fastest-growing localities": lambda rows: "Alder County" in set(rows.area_name),
    "One area with its range": is_within_its_range,
    "Your own districts": lambda rows: (
        rows.persons[0] == total(2030, "99007") + total(2030, "99029")
    ),
    "The homes that each locality will need": lambda rows: (
        rows.area_name[0] == "Alder County"
        and rows.set_index("area_name").more_homes["Blackseam County"] < 0
    ),
    "Pupils by level of school": lambda rows: (
        rows[rows.year == 2030][["elementary", "middle", "high"]].sum().sum()
        == pytest.approx(
            build(EXAMPLE).value(
                "select sum(students) from school_projections where year = 2030 and grade = 'total'"
            ),
            abs=9,
        )
    ),
    "The chance of passing a number": lambda rows: (
        rows.percent.is_monotonic_increasing
        and ((rows.percent > 50) == (rows.projected > 1e5)).all()
    ),
    "A district's ranges": lambda rows: (
        len(rows) == 8 and ((rows.low < rows.projected) & (rows.projected < rows.high)).all()
    ),
    "How the labor force ages": lambda rows: 0.4 < rows.workers[0] / total(2030) < 0.55,
    "Households by the householder's age": lambda rows: (
        rows.households.sum()
        == pytest.approx(
            build(EXAMPLE).value(
                "select households from forecast_households "
                "where (scenario, area_id, year) = ('baseline', '99001', 2040)"
            ),
            abs=4,
        )
    ),
    "What a scenario means for the schools": lambda rows: (
        len(rows) == 6 and rows.more_students[0] > 100
    ),
    "A locality's tracts": lambda rows: rows.persons.sum() == total(2040, "99510"),
    "The share aged 65 and over": lambda rows: (
        abs(rows.older.sum() - forecast("population_65_plus", INDICATORS, "99", "year = 2040")) < 50
    ),
    "An age group with its range": lambda rows: (
        is_within_its_range(rows)
        and rows.set_index("year").projected[2040]
        == forecast(
            "round(sum(population))",
            "projection_by_age_sex",
            "99001",
            "year = 2040 and age_start = 85",
        )
    ),
    "Single ages": lambda rows: (
        list(rows.age) == list(range(101))
        and rows.female.sum() + rows.male.sum() == total(2040, "99001")
    ),
    # Two whole groups, and about three fifths of the next.
    "Any span of ages": lambda rows: (
        0.5 < (rows.aged_5_to_17.iloc[-1] - in_2035(5) - in_2035(10)) / in_2035(15) < 0.7
    ),
    "Shares by race": lambda rows: (
        rows.groupby("year").percent.sum().between(99.5, 100.5).all() and "asian" in set(rows.race)
    ),
    "When deaths overtake births": lambda rows: (
        rows.set_index("area_name").year["Blackseam County"] == 2025
    ),
    # Each of 18 groups is rounded.
    "Net migration by age": lambda rows: (
        rows.net_migrants.sum()
        == pytest.approx(
            forecast("avg(net_migration)", COMPONENTS, "99001", "year between 2031 and 2040"), abs=9
        )
    ),
    # As example/overrides.csv sets them.
    "What the forecast assumes": lambda rows: (
        list(rows.tfr[1:]) == [2.0, 1.45]
        and list(rows.tfr_source == "overrides") == [False, True, True]
    ),
    "Scenarios against the baseline": lambda rows: (
        list(rows.scenario) == ["low", "baseline", "high"]
        and (rows.persons - rows.difference == total(2040)).all()
    ),
    "Where one scenario differs most": lambda rows: (
        rows.baseline.sum() == total(2040)
        and rows.difference.sum() == total(2040, scenario="low") - total(2040)
    ),
    "The forecast beside the other methods": lambda rows: (
        rows.method[0] == "forecast"
        and list(rows.difference) == [total(2040, method=one) - total(2040) for one in rows.method]
    ),
    "A year between two steps": lambda rows: (
        total(2030, method="hamilton_perry")
        < rows.in_2033.sum()
        < total(2035, method="hamilton_perry")
    ),
    "Which method did best in the past": lambda rows: (
        {"forecast", "ensemble", "no_change"} <= set(rows.method)
        and (rows.mape >= rows.bias.abs()).all()
    ),
    "What stands behind a figure": lambda rows: list(rows.status) == ["ran"] * 6,
    "Which files went in": lambda rows: (
        rows.set_index("file").sha256["areas.csv"]
        == hashlib.sha256((EXAMPLE / "areas.csv").read_bytes()).hexdigest()
    ),
}


def test_every_recipe_has_a_check():
    assert list(RECIPES) == list(CHECKS)
    assert PAGE.count("```sql") == len(CHECKS)


@pytest.mark.parametrize("heading", RECIPES)
@pytest.mark.slow
def test_recipe(heading):
    rows = build(EXAMPLE).frame(RECIPES[heading])
    assert len(rows) > 1
    assert CHECKS[heading](rows), rows


def test_the_manuals_pandas_runs(monkeypatch):
    [code] = re.findall(r"(?s)```python\n(.+?)```", (ROOT / "docs" / "other-tools.md").read_text())
    monkeypatch.chdir(build(EXAMPLE).path.parent)
    exec(code, names := {})
    assert names["by_year"][2040].sum() == total(2040)
