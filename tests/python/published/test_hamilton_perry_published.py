"""The method against the Weldon Cooper Center's published projections."""

import csv

import pytest

from harness import copy_dataset, replay, shared

pytestmark = pytest.mark.real_data

METHOD = ["hamilton_perry"]


def published(name):
    with shared(f"published/{name}.csv").open() as file:
        return list(csv.DictReader(file))


def totals(warehouse):
    rows = warehouse.rows("select area_id, year::varchar, population from projection_totals")
    return {(area, year): population for area, year, population in rows}


@pytest.fixture(scope="module")
def virginia():
    return replay(shared("virginia"), METHOD)


def test_virginia_has_the_state_totals_of_july_2025(virginia):
    projected = totals(virginia)
    assert projected["51", "2030"] == pytest.approx(9_060_432.76, abs=0.005)
    assert projected["51", "2050"] == pytest.approx(10_343_481, abs=0.5)
    assert projected["51", "2055"] == pytest.approx(10_700_734.64, abs=0.005)
    assert virginia.failed_tests == []


def test_virginia_has_every_locality_and_large_town_in_every_year(virginia):
    years = [2020, 2030, 2035, 2040, 2045, 2050, 2055]
    assert virginia.rows(
        "select level, count(distinct area_id), count(*), list(distinct year order by year)"
        " from projection_totals group by level order by level"
    ) == [("locality", 133, 931, years), ("place", 2, 14, years), ("region", 1, 7, years)]
    assert virginia.value("select count(*) from projection_by_age_sex") == 134 * 7 * 36


def test_the_median_age_lies_in_the_group_that_holds_the_middle_person(virginia):
    younger, through = virginia.rows("""
        select max(younger), min(through) from (
            select
                sum(ages.population) filter (age_start + 5 <= median_age) / sum(ages.population)
                    as younger,
                sum(ages.population) filter (age_start <= median_age) / sum(ages.population)
                    as through
            from projection_indicators join projection_by_age_sex as ages using (area_id, year)
            group by area_id, year
        )
    """)[0]
    assert younger <= 0.5 <= through
    assert virginia.value("select min(median_age) from projection_indicators") > 20


def test_the_2022_rules_give_every_published_locality(tmp_path):
    rows = published("cooper_2022_totals")
    controls = [row for row in rows if row["area_id"] == "51"]
    data = copy_dataset(shared("virginia"), tmp_path, controls=controls)
    projected = totals(replay(data, METHOD, {"trend_rules": "cooper_2022"}))
    assert len(rows) == 134 * 6
    for row in rows:
        expected = pytest.approx(float(row["population"]), abs=1e-6, rel=0)
        assert projected[row["area_id"], row["year"]] == expected, row


def test_richmond_has_every_published_cell():
    warehouse = replay(shared("richmond"), METHOD)
    cells = warehouse.rows(
        "select area_id, year::varchar, sex, age_group, population from projection_by_age_sex"
    )
    projected = {cell[:4]: cell[4] for cell in cells}
    rows = published("cooper_2025_richmond_by_age_sex")
    assert len(rows) == 8 * 3 * 36
    for row in rows:
        expected = pytest.approx(float(row["population"]), abs=1e-6, rel=0)
        assert projected[row["area_id"], row["year"], row["sex"], row["age"]] == expected, row
    assert warehouse.failed_tests == []
