"""The forecast's promises, its steering and its bad input. Each invented region is a case."""

import pytest

from harness import compiled, replay
from small_regions import GROUPS, Regions

METHODS = ["ensemble", "forecast"]
CENSUSES = (2010, 2020)
SEXES = ("female", "male")
PRISON = {("male", age): 1500 for age in GROUPS[5:9]}
OVERRIDES = [
    ("fertile", "plain-a", 2021, "tfr", 2.5),
    ("closed", "plain", 2021, "migration_scale", 0),
    ("same", "plain", 2021, "migration_scale", 1),
    ("target", "plain", 2021, "net_migration", 900),
    ("target", "plain-b", 2021, "net_migration", -100),
    ("halved", "plain", 2021, "immigration_scale", 0.5),
    ("halved", "held", 2021, "immigration_scale", 0.5),
    ("halved", "plain-a-town", 2021, "tfr", 1),
    ("target", "once-a", 2021, "net_migration", -30_000),
    ("baseline", "held", 2021, "tfr", 2.4),
    ("baseline", "held-b", 2021, "net_migration", 300),
    ("fertile", "held-c", 2021, "tfr", 3),
    ("same", "held", 2021, "migration_scale", 1),
    ("baseline", "shared", 2021, "net_migration", 500),
    ("fertile", "shared-a", 2021, "life_expectancy", 95),
]
PLANS = [
    ("plant", "plain-a", 2023, 2026, "residents", 2000),
    ("plant", "plain-b-town", 2025, None, "residents", 400),
    ("plant", "jail-a", 2025, None, "prison", -1500),
    ("plant", "jail-b", 2025, 2026, "college", 600),
    ("plant", "once-a", 2025, None, "nursing", 100),
    ("target", "jail-a", 2025, None, "correctional", -9000),
    ("target", "jail-b", 2015, None, "residents", 50),
    (None, "held-a", 2022, 2023, "residents", 1000),
]
CONTROLS = [("held", 2030, 150_000), ("held-b", 2026, 37_000), ("tight-a", 2030, 1000)]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    data = Regions()
    for area_id in ("plain-a", "plain-b", "held-a", "held-b", "held-c", "held-d"):
        data.locality(area_id, censuses=CENSUSES, migration=dict.fromkeys(range(2011, 2021), 0))
    for row in data.tables["components"]:
        row["international_migration"] = 200 if row["area_id"] == "plain-a" else None
    for area_id in ("shared-a", "shared-b", "jail-b"):
        data.locality(area_id, censuses=CENSUSES, migration={2020: 0})
    for area_id in ("jail-a", "tight-a"):
        data.locality(area_id, PRISON, CENSUSES, migration={2020: 0})
        for year in CENSUSES:
            quarters = {"date": f"{year}-04-01", "type": "correctional", "population": 2000}
            data.add("group_quarters", area_id=area_id, **quarters)
    for locality in ("plain-a", "plain-b"):
        town = f"{locality}-town"
        data.add("areas", area_id=town, name=town, level="place", parent_id=locality)
        data.total(town, 2020, 9000, "census")

    # Ages at one census and no events; an empty locality; no ages at all.
    data.locality("once-a", migration={})
    data.total("once-a", 2010, 33_000, "census")
    data.locality("once-empty", dict.fromkeys(((s, a) for s in SEXES for a in GROUPS), 0), (), {})
    data.locality("ageless-a", censuses=(), migration={})
    for year in CENSUSES:
        data.total("once-empty", year, 0, "census")
        data.total("ageless-a", year, 500, "census")

    # Everyone aged 20 to 24 is of one race, and all others are of another.
    data.locality("races-a", censuses=(), migration={2020: 0})
    data.total("races-a", 2010, 36_000, "census")
    twenties = {(sex, "20-24") for sex in SEXES}
    others = {(sex, age) for sex in SEXES for age in GROUPS} - twenties
    data.census("races-a", 2020, dict.fromkeys(twenties, 0), "white")
    data.census("races-a", 2020, dict.fromkeys(others, 0), "asian")

    columns = ("scenario", "area_id", "year", "measure", "value")
    data.tables["overrides"] = [dict(zip(columns, row, strict=True)) for row in OVERRIDES]
    columns = ("scenario", "area_id", "year", "last_year", "kind", "value")
    data.tables["planned_changes"] = [dict(zip(columns, row, strict=True)) for row in PLANS]
    data.tables["controls"] = [("area_id", "year", "population"), *CONTROLS]
    return data.write(tmp_path_factory.mktemp("forecast"))


@pytest.fixture(scope="module")
def cases(folder):
    return replay(folder, METHODS, {"horizon_year": 2035})


def path(cases, scenario, area_id, column="population", mart="projection_totals"):
    sql = f"select year, {column} from {mart} where (method, scenario, area_id) = (?, ?, ?)"
    return dict(cases.rows(sql, "forecast", scenario, area_id))


def steps(cases, scenario, area_id, column):
    return path(cases, scenario, area_id, column, "components_of_change")


def effect(cases, scenario, area_id, year):
    return path(cases, scenario, area_id)[year] - path(cases, "baseline", area_id)[year]


def more(cases, scenario, area_id, year, cells):
    """A scenario's people in some cells, less the baseline's."""
    return cases.value(
        f"""select sum(if(scenario = 'baseline', -population, population)) from forecast_by_age
        where scenario in (?, 'baseline') and area_id = ? and year = ? and {cells}""",
        *(scenario, area_id, year),
    )


def warnings(cases, area_id):
    sql = "select coalesce(string_agg(message), '') from data_quality where area_id = ?"
    return cases.value(f"{sql} and method = 'forecast' and severity = 'warning'", area_id)


def test_every_case_passes_the_data_tests_and_nothing_is_negative(cases):
    assert cases.failed_tests == []
    for mart in ("forecast_by_age", "forecast_by_race"):
        assert cases.value(f"select bool_and(isfinite(population) and persons >= 0) from {mart}")
    assert cases.value("select bool_and(isfinite(net_migration)) from forecast_migration")


def test_without_rows_the_baseline_is_the_ensemble_for_ten_years(cases):
    ensemble = "select year, population from projection_totals where method = 'ensemble'"
    for area_id in ("plain", "once-a", "tight-a", "plain-a-town"):
        expected = dict(cases.rows(f"{ensemble} and area_id = ? and year <= 2030", area_id))
        forecast = path(cases, "baseline", area_id)
        assert {year: forecast[year] for year in range(2020, 2031)} == pytest.approx(expected)


def test_it_needs_ages_at_one_date_and_no_events(cases):
    sql = (
        "select region_id, reason from method_status where method = 'forecast' and status != 'ran'"
    )
    assert cases.rows(sql) == [("ageless", "population_by_age lacks the ages of most localities")]
    # 2,000 children under 5 were about 400 births a year.
    assert steps(cases, "baseline", "once-a", "births")[2021] == pytest.approx(400, rel=0.03)
    assert set(path(cases, "baseline", "once-empty").values()) == {0}


def test_the_first_year_continues_the_observed_events(cases):
    for column in ("births", "deaths"):
        assert steps(cases, "baseline", "plain", column)[2021] == pytest.approx(800, rel=0.03)


def test_controls_hold_over_the_baselines_rows_without_an_exodus(cases):
    assert path(cases, "baseline", "held")[2030] == pytest.approx(150_000)
    assert path(cases, "baseline", "held-b")[2026] == pytest.approx(37_000)
    migrants = steps(cases, "baseline", "held", "net_migration")
    assert max(map(abs, migrants.values())) < 1500
    assert "overrides.csv, row 12: the baseline's net_migration gives way" in warnings(
        cases, "held-b"
    )


def test_a_locality_with_its_own_plan_keeps_it_under_its_regions_control(cases):
    planned, other = (path(cases, "baseline", area)[2030] for area in ("held-a", "held-d"))
    assert planned - other > 1000


@pytest.mark.parametrize("area_id", ["plain-a", "held-a", "held-b", "held-c"])
def test_a_row_that_changes_nothing_gives_the_baseline(cases, area_id):
    assert path(cases, "same", area_id) == pytest.approx(path(cases, "baseline", area_id))


@pytest.mark.parametrize(
    ("touched", "other"), [("plain-a", "plain-b"), ("held-c", "held-d"), ("shared-a", "shared-b")]
)
def test_a_scenario_is_not_offset_and_leaves_other_localities_alone(cases, touched, other):
    region = touched.split("-")[0]
    assert effect(cases, "fertile", touched, 2030) > 300
    assert effect(cases, "fertile", other, 2030) == 0
    assert effect(cases, "fertile", region, 2030) == pytest.approx(
        effect(cases, "fertile", touched, 2030)
    )


def test_migration_meets_its_targets(cases):
    assert max(map(abs, steps(cases, "closed", "plain", "net_migration").values())) < 1e-6
    for scenario, area_id, target in [
        ("target", "plain", 900),
        ("target", "plain-b", -100),
        ("baseline", "shared", 500),
    ]:
        assert steps(cases, scenario, area_id, "net_migration")[2028] == pytest.approx(target)


def test_half_of_immigration_is_taken_at_immigrants_ages(cases):
    assert effect(cases, "halved", "plain-a", 2021) == pytest.approx(-100)
    assert more(cases, "halved", "plain-a", 2021, "age between 20 and 34") < -40
    assert cases.rows(
        """select immigration, immigration_source from forecast_assumptions
        where area_id = 'plain-a' and year = 2030 and scenario in ('baseline', 'halved')
        order by scenario"""
    ) == [(200, "components"), (100, "overrides")]
    assert "no effect in 4 localities" in warnings(cases, "held")


def test_planned_residents_come_evenly_and_then_live_like_anyone(cases):
    assert effect(cases, "plant", "plain-a", 2022) == pytest.approx(0, abs=1e-6)
    assert effect(cases, "plant", "plain-a", 2023) == pytest.approx(500)
    assert 2000 < effect(cases, "plant", "plain-a", 2030) < 2500
    births = [steps(cases, name, "plain-a", "births")[2030] for name in ("plant", "baseline")]
    assert births[0] > births[1] + 20


def test_a_places_plan_goes_to_it_and_to_its_locality(cases):
    for area_id in ("plain-b-town", "plain-b"):
        assert effect(cases, "plant", area_id, 2025) == pytest.approx(400)
    assert effect(cases, "plant", "plain-a-town", 2023) == pytest.approx(500 / 4)
    assert "a place takes no overrides" in warnings(cases, "plain-a-town")


def test_group_quarters_change_at_their_own_ages_as_adjustments(cases):
    assert effect(cases, "plant", "jail-a", 2035) == pytest.approx(-1500)
    assert more(cases, "plant", "jail-a", 2035, "sex = 'male' and age between 18 and 54") < -1350
    assert steps(cases, "plant", "jail-a", "adjustment")[2025] == pytest.approx(-1500)
    assert more(cases, "plant", "jail-b", 2035, "age between 18 and 29") == pytest.approx(600)
    assert more(cases, "plant", "once-a", 2025, "age >= 75") > 70
    assert steps(cases, "plant", "once-a", "adjustment")[2025] == pytest.approx(100)
    assert 0 < effect(cases, "plant", "once-a", 2035) < 50


def test_an_impossible_request_gets_the_nearest_result_and_names_its_row(cases):
    assert path(cases, "target", "once-a")[2022] == 0
    assert "overrides.csv, row 10: in scenario target, more people" in warnings(cases, "once-a")
    assert effect(cases, "target", "jail-a", 2030) == pytest.approx(-2000, abs=0.5)
    assert "planned_changes.csv, row 7: in scenario target, 7,000 more" in warnings(cases, "jail-a")
    assert path(cases, "baseline", "tight-a")[2030] == pytest.approx(1000)
    assert "controls.csv, row 4: the control leaves fewer people" in warnings(cases, "tight-a")
    assert "planned_changes.csv, row 8: the launch of 2020 already" in warnings(cases, "jail-b")


def test_a_cohort_carries_its_race_and_passes_it_on(cases):
    def asian(year):
        return dict(
            cases.rows(
                """select age_start, sum(population) filter (race = 'asian') / sum(population)
                from forecast_by_race where (scenario, area_id, year) = ('baseline', 'races-a', ?)
                group by all""",
                year,
            )
        )

    assert [asian(2020)[age] for age in (15, 20, 25)] == pytest.approx([0, 1, 0], abs=0.001)
    assert [asian(2030)[age] for age in (20, 30, 35)] == pytest.approx([0, 1, 0], abs=0.001)
    races = "select distinct race from forecast_by_race where region_id = 'plain'"
    assert cases.rows(races) == [("all",)]


def test_migration_by_age_adds_up_to_the_components(cases):
    assert (
        cases.rows(
            """select area_id, year from (
            select scenario, area_id, year, sum(net_migration) as summed
            from forecast_migration group by all
        )
        full join components_of_change using (scenario, area_id, year)
        where not coalesce(abs(summed - net_migration) < 1e-6, false)"""
        )
        == []
    )


def damaged_rows(statement):
    """One locality in one year. Only one locality has races."""
    area_id = "races-a" if "rounded_races" in statement else "plain-b"
    return f"area_id = '{area_id}' and year = {2033 if 'net_migration' in statement else 2030}"


@pytest.mark.parametrize(
    ("test", "damage"),
    [
        (test, f"{statement} where {damaged_rows(statement)} and scenario = '{scenario}'")
        for test, scenario, statements in [
            (
                "the_baseline_is_the_ensemble",
                "baseline",
                [
                    "update forecast.totals set population = population + 1",
                    "delete from forecast.totals",
                ],
            ),
            (
                "later_migration_is_the_tenth_years",
                "baseline",
                [f"update forecast.components set net_migration = {v}" for v in ("1", "null")],
            ),
            (
                "a_scenario_changes_only_what_it_touches",
                "baseline",
                [
                    "update forecast.own_cells set age_groups = [null for n in age_groups]",
                    "update forecast.own_cells set age_groups = ['nan' for n in age_groups]",
                ],
            ),
            (
                "only_group_quarters_are_adjustments",
                "plant",
                [f"update forecast.components set adjustment = {v}" for v in ("1", "'nan'")],
            ),
            (
                "single_ages_and_races_sum_to_the_age_groups",
                "baseline",
                [
                    "update results.rounded_single_ages set persons = persons[2:]",
                    "update results.rounded_single_ages set persons = list_reverse(persons)",
                    "update forecast.own_cells set population = list_reverse(population)",
                    "insert into results.rounded_single_ages from results.rounded_single_ages",
                    "update results.rounded_races set persons = [n + 1 for n in persons]",
                    "update results.rounded_races set population = ['nan' for n in races]",
                    "update results.rounded_races set races = races[2:]",
                    "insert into results.rounded_races from results.rounded_races",
                    "delete from results.rounded_single_ages",
                    "delete from results.rounded_races",
                ],
            ),
            (
                "age_intervals_are_finite_and_nested",
                "baseline",
                ["update backtests.method_age_intervals set lower_80 = population + 1"],
            ),
        ]
        for statement in statements
    ],
)
def test_each_data_test_can_fail(cases, test, damage):
    with cases.damaged(damage):
        assert cases.rows(compiled(test))


def test_a_scenario_that_has_cells_where_it_names_nothing_fails(cases):
    own = "select * replace ('fertile' as scenario, list_reverse(age_groups) as age_groups)"
    damage = f"insert into {{table}} {own} from {{table}} where area_id = 'plain-b'"
    damage += " and scenario = 'baseline'"
    failed = cases.tests_failed_by({"forecast__own_cells": damage})
    assert "a_scenario_changes_only_what_it_touches" in failed
