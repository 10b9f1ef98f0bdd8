"""Places on real data, from 2010 to 2020."""

import pandas as pd
import pytest

from harness import copy_dataset, replay, shared, write_dataset

pytestmark = pytest.mark.real_data
METHODS = ["forecast"]


@pytest.mark.parametrize(
    ("dataset", "constant_share", "most"),
    [("tracts_north_carolina", 10.57, 9.9), ("cities", 5.94, 5.4)],
)
def test_from_2010_given_the_true_counties(tmp_path, dataset, constant_share, most):
    source = shared(f"small_areas/{dataset}")
    counted = pd.read_csv(source / "population_totals.csv", dtype={"area_id": str})
    counties = counted[(counted.date == "2020-04-01") & (counted.area_id.str.len() == 5)]
    controls = counties.assign(year=2020)[["area_id", "year", "population"]].to_dict("records")
    data = copy_dataset(source, tmp_path, controls=controls)
    if dataset == "cities":
        # The forecast needs its counties' ages.
        ages = pd.read_csv(shared("us_counties/population_by_age.csv"), dtype=str)
        is_needed = ages.area_id.isin(counted.area_id) & (ages.date == "2010-04-01")
        ages[is_needed].to_csv(data / "population_by_age.csv", index=False)
    settings = {"as_of": "2010-04-01", "horizon_year": 2020, "backtests": False}
    built = replay(data, METHODS, settings, ["place_intervals"])
    places = built.frame("from results.place_intervals").pivot(index="area_id", columns="year")
    actual = counted[counted.date == "2020-04-01"].set_index("area_id").population
    actual = actual.reindex(places.index)
    is_scored = (actual >= 100) & (places.population[2010] >= 100)
    mape = 100 * (places.population[2020] / actual - 1).abs()[is_scored].mean()
    backtests = replay(source, METHODS, upto=["places__backtests"])
    [(constant, _), (drifting, coverage)] = backtests.rows("""
        select avg(abs(percent_error)), avg(is_within_80::integer) from places.backtests
        where launch_year = 2010 and is_scored and pace in (0, 1) group by pace order by pace""")
    print(mape, constant, coverage)
    assert mape <= most
    assert 0.76 <= coverage <= 0.86
    assert [constant, drifting] == pytest.approx([constant_share, mape], abs=0.06)


def test_the_ages_of_cook_countys_zip_areas_given_their_parents_true_ages(tmp_path):
    source = shared("small_areas/zips_cook")
    # The forecast needs a census before its launch. The true ages then replace its own.
    earlier = "area_id,date,basis,population\nZ,2000-04-01,census,5400000"
    data = copy_dataset(source, tmp_path, population_totals=earlier)
    counted = f"""(
        select area_id, year(date) as year, sex, regexp_extract(age, '\\d+')::integer as age_start,
            population
        from '{source}/population_by_age.csv'
    )"""
    truth = f"""update forecast.own_cells as cells set age_groups = (
        select list(population order by age_start) from {counted} as counted
        where (counted.area_id, counted.year, counted.sex) = ('Z', 2020, cells.sex)
    ) where year = 2020"""
    settings = {"as_of": "2010-04-01", "horizon_year": 2020}
    built = replay(data, METHODS, settings, ["places__ages"], {"forecast__own_cells": truth})
    [(projected,)] = built.rows(f"""
        select 50 * sum(abs(cells.people - later.population)) / sum(later.population)
        from (
            select area_id, unnest(population) as people,
                unnest(repeat(['female'], 18) || repeat(['male'], 18)) as sex,
                unnest(repeat(range(0, 90, 5), 2)) as age_start
            from places.ages where year = 2020
        ) as cells
        inner join (from {counted} where year = 2020) as later using (area_id, sex, age_start)
    """)
    print(projected)
    assert projected <= 5.6


def test_purcellville_meets_a_control_and_loudoun_does_not_move(tmp_path):
    def totals(**tables):
        settings = {"regions": ["51"], "backtests": False, "horizon_year": 2040}
        built = replay(write_dataset(data, **tables), METHODS, settings, ["whole_totals"])
        assert built.failed_tests == []
        sql = "select area_id, persons from results.whole_totals where year = 2040"
        return dict(built.rows(sql))

    data = copy_dataset(shared("census"), tmp_path)
    for name in ("sub-est2024_51.csv", "SUB-EST2020_51.csv"):
        (data / name).symlink_to(shared(f"census_more/{name}"))
    before, after = totals(), totals(controls="area_id,year,population\n5165008,2040,9200")
    print(before["5165008"], before["5112808"], before["51107"])
    assert before["5165008"] != after["5165008"] == 9200
    assert after["51107"] == before["51107"]
    (data / "settings.yml").write_text("place_pace: 0")
    constant = totals(controls="area_id,year,population")
    assert constant["5165008"] > before["5165008"] + 500, "Purcellville has been losing share"
    assert constant["5112808"] < before["5112808"] - 50, "Cape Charles has been gaining share"
