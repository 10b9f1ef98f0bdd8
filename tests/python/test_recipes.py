"""Every query in docs/recipes.md runs on the example, and gives what its heading promises."""

import hashlib
import re

import pytest

from harness import EXAMPLE, ROOT, build

PAGE = (ROOT / "docs" / "recipes.md").read_text()
RECIPES = dict(re.findall(r"^## (.+?)\n.*?```sql\n(.+?)```", PAGE, re.MULTILINE | re.DOTALL))


def total(year, area="99", method="ensemble"):
    return build(EXAMPLE).value(
        "select persons from projection_totals "
        "where method = ? and scenario = 'baseline' and area_id = ? and year = ?",
        *(method, area, year),
    )


def mart_value(sql):
    return build(EXAMPLE).value(sql)


OLDER = (
    "select population_65_plus from projection_indicators where method = 'cohort_component' "
    "and scenario = 'baseline' and area_id = '99' and year = 2040"
)
AGED_5_TO_9 = (
    "select sum(persons) from projection_by_age_sex where method = 'microsimulation' "
    "and scenario = 'baseline' and area_id = '99001' and year = 2035 and age_start = 5"
)

CHECKS = {
    "Totals with years across": lambda rows: rows["2040"].sum() == total(2040),
    "The fastest-growing localities": lambda rows: "Alder County" in set(rows.area_name),
    "One area with its range": lambda rows: (
        ((rows.low < rows.projected) & (rows.projected < rows.high)).all() and rows.year.is_unique
    ),
    "Your own districts": lambda rows: (
        rows.persons[0] == total(2030, "99007") + total(2030, "99029")
    ),
    "The share aged 65 and over": lambda rows: abs(rows.older.sum() - mart_value(OLDER)) < 50,
    # Six years of age against five.
    "Any span of ages": lambda rows: (
        1.1 < rows.aged_5_to_10.iloc[-1] / mart_value(AGED_5_TO_9) < 1.3
    ),
    "Shares by race": lambda rows: rows.groupby("year").percent.sum().between(99.5, 100.5).all(),
    "When deaths overtake births": lambda rows: (
        rows.set_index("area_name").year["Blackseam County"] == 2025
    ),
    "Scenarios against the baseline": lambda rows: (
        list(rows.scenario) == ["low", "baseline", "high"]
        and (rows.persons - rows.difference == total(2040, method="cohort_component")).all()
    ),
    "A year between two steps": lambda rows: (
        total(2030, method="hamilton_perry")
        < rows.in_2033.sum()
        < total(2035, method="hamilton_perry")
    ),
    "Which method did best in the past": lambda rows: (
        {"ensemble", "no_change"} <= set(rows.method) and (rows.mape >= rows.bias.abs()).all()
    ),
    "What stands behind a figure": lambda rows: list(rows.status) == ["ran"] * 5,
    "Which files went in": lambda rows: (
        rows.set_index("file").sha256["areas.csv"]
        == hashlib.sha256((EXAMPLE / "areas.csv").read_bytes()).hexdigest()
    ),
}


def test_every_recipe_has_a_check():
    assert list(RECIPES) == list(CHECKS)
    assert PAGE.count("```sql") == len(CHECKS)


@pytest.mark.parametrize("heading", RECIPES)
def test_recipe(heading):
    rows = build(EXAMPLE).frame(RECIPES[heading])
    assert len(rows) > 1
    assert CHECKS[heading](rows), rows
