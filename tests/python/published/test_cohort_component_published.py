"""The cohort-component SQL on textbook tables and on real places."""

import duckdb
import pandas as pd
import pytest

from harness import compiled, replay, shared, write_dataset
from parsed import render

pytestmark = pytest.mark.real_data

RESULTS = ["cohort_component__components", "cohort_component__findings"]
TOTALS = "(from cohort_component.totals where launch_id = 'current' and scenario = 'baseline')"


def test_austrian_life_table_of_preston_box_3_1():
    book = pd.read_csv(shared("published/preston_box3_1_austria_males_1992.csv"))
    connection = duckdb.connect()
    connection.register("book", book)
    connection.execute(
        """create table rates as select 'male' as sex, age as age_start, nDx / nNx as mx, nax,
        lead(age) over (order by age) - 1 as age_end from book"""
    )
    sql = render("{{ life_table('rates', [], 'nax') }}")
    table = connection.execute(f"{sql} order by age_start").df()
    # The book rounds its separation factors to three decimals, and its counts to whole numbers.
    columns = {"nmx": ("mx", 1e-6), "nax": ("ax", 1e-3), "nqx": ("qx", 1e-5), "lx": ("lx", 1)}
    columns |= {"ndx": ("dx", 1), "nLx": ("person_years", 6), "Tx": ("tx", 20), "ex": ("ex", 1e-3)}
    for printed, (column, tolerance) in columns.items():
        assert list(table[column]) == pytest.approx(list(book[printed]), abs=tolerance), printed
    assert list(1 - table["qx"]) == pytest.approx(list(book["npx"]), abs=1e-5)
    assert round(table["ex"][0], 3) == 72.889


def test_closed_swedish_projection_of_preston_box_6_1(tmp_path):
    path = shared("published/preston_box6_1_sweden_1993_closed.csv")
    book = pd.read_csv(path)
    write_dataset(
        tmp_path,
        areas="area_id,name,level,parent_id\nr,r,region,\ns,Sweden,locality,r",
        components="area_id,year,births,deaths,net_migration\ns,1993,100000,100000,0",
        population_by_age=[("area_id", "date", "basis", "sex", "age", "population")]
        + [
            ("s", year, "census", sex, "85+" if age == 85 else f"{age}-{age + 4}", people)
            for year in (1983, 1993)
            for sex in "fm"
            for age, people in zip(book["age"], book[f"pop_{sex}_1993"], strict=True)
        ],
    )
    printed = f"from read_csv('{path}') where age = age_start"
    books_rates = {
        "cohort_component__life_tables": f"""update cohort_component.life_tables set person_years =
            coalesce((select if(sex = 'male', nLx_m, nLx_f) {printed}), 0)""",
        "cohort_component__fertility_rates": "update cohort_component.fertility_rates"
        f" set rate = (select asfr {printed})",
        "cohort_component__migration_rates": "update cohort_component.migration_rates set rate = 0",
    }
    settings = {"male_birth_share": 1.05 / 2.05}
    sweden = replay(tmp_path, settings=settings, upto=["cohort_component__ages"], after=books_rates)
    for year in (1998, 2003):
        women = sweden.value(
            "select list(population order by age_start) from cohort_component.ages"
            " where sex = 'female' and year = ?",
            year,
        )
        assert women == pytest.approx(list(book[f"pop_f_{year}"]), abs=0.5)


def test_alabama_residuals_of_bogue_hinze_and_white():
    book = duckdb.read_csv(str(shared("published/bogue_1982_alabama_1960_1970_net_migration.csv")))
    gaps = render(
        "max(abs({{ forward_residual('pop_1960', 'pop_1970', 'sr') }} - net_forward)),"
        "max(abs({{ mean_residual('pop_1960', 'pop_1970', 'sr') }} - net_average))"
    )
    [(forward, averaged)] = book.aggregate(gaps).fetchall()
    assert forward <= 1
    assert averaged <= 3


def test_vermonts_last_decade_replays_with_its_own_migration():
    vermont = replay(shared("vermont"), upto=RESULTS)
    assert vermont.failed_tests == []
    vermont.rows(f"create table counted as from {TOTALS} where year = 2010 and area_id != '50'")
    # The steps start again from the census of 2000, so their second step ends ten years after it.
    vermont.rows("update cohort_component.population set decades_back = 1 - decades_back")
    for model in ("cohort_component__steps", "cohort_component__ages", "cohort_component__totals"):
        vermont.rows(f"create or replace table {model.replace('__', '.')} as {compiled(model)}")
    [(towns, mape)] = vermont.rows(
        "select count(*), 100 * avg(abs(replayed.population / counted.population - 1))"
        f" from counted inner join {TOTALS} as replayed using (area_id) where replayed.year = 2020"
    )
    assert towns == 122
    assert mape < 2.5


def test_dekalbs_students_do_not_age_in_place():
    chicago = replay(shared("chicago"), upto=RESULTS)
    assert chicago.failed_tests == []
    dekalb = "where launch_id = 'current' and area_id = '17037'"
    assert (
        chicago.value(
            f"select min(students) from cohort_component.population {dekalb}"
            " and age_start in (15, 20)"
        )
        > 0
    )
    for age in (20, 25):
        (launch,), (later,) = chicago.rows(
            f"select sum(population) from cohort_component.ages {dekalb} and age_start = ?"
            " group by year order by year limit 2",
            age,
        )
        assert later == pytest.approx(launch, rel=0.15)


def test_lexington_and_williamsburg_are_found_to_be_college_areas():
    virginia = replay(shared("virginia"), upto=RESULTS)
    assert virginia.failed_tests == []
    for city in ("51678", "51830"):
        messages = "select string_agg(message) from cohort_component.findings where area_id = ?"
        assert "a college area" in virginia.value(messages, city)
        path = virginia.value(
            f"select list(population order by year) from {TOTALS} where area_id = ?", city
        )
        assert 0.9 < path[-1] / path[0] < 1.5
