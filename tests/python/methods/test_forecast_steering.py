"""What a meeting says: a scenario's total, rows for some ages, and a path of enrollment."""

import pytest
from test_forecast import effect, more, path, steps

from harness import replay, write_dataset
from small_regions import Regions

pytestmark = pytest.mark.slow

METHODS = ["forecast"]
COLLEGE = {(sex, age): 2500 for sex in ("female", "male") for age in ("15-19", "20-24")}
TABLES = {
    "controls": """scenario,area_id,year,population
        ,r,2028,120000
        high,r,2034,140000
        own,r-b,2026,30000
        far,r-b,2050,50000""",
    "overrides": """scenario,area_id,year,measure,value,age
        closed,r,2021,migration_scale,0,
        target,r,2021,net_migration,250,all ages
        stay,r,2021,migration_scale,0,75+
        retire,r,2021,net_migration,300,60-74
        retire,r-a,2021,net_migration,-20,60-74
        retire,r-b,2021,net_migration,400,""",
    "planned_changes": """scenario,area_id,year,kind,value,age,household_size
        seniors,r-a,2025,housing_units,500,55+,1.6
        seniors,r-b,2025,housing_units,500,55+,
        leave,r-a,2025,residents,-300,20-24,""",
    "enrollment": """area_id,year,campus,students,students_in_group_quarters
        c-a,2020,State,4000,0
        c-a,2024,State,5000,0
        c-b,2020,New,0,0
        c-b,2022,New,600,0""",
}


@pytest.fixture(scope="module")
def cases(tmp_path_factory):
    data = Regions()
    for area_id in ("r-a", "r-b", "r-c", "c-a", "c-b", "c-c"):
        data.locality(area_id, COLLEGE if area_id == "c-a" else {}, (2010, 2020), {2020: 0})
        data.add("households", area_id=area_id, date=2020, households=15_000, housing_units=20_000)
    folder = write_dataset(data.write(tmp_path_factory.mktemp("meeting")), **TABLES)
    return replay(folder, METHODS, {"horizon_year": 2036, "backtests": False})


def migrants(cases, scenario, area_id, ages):
    sql = "select sum(net_migration) from forecast_migration where (scenario, area_id) = (?, ?)"
    return cases.value(f"{sql} and year = 2027 and age_start {ages}", scenario, area_id)


def test_a_scenario_meets_its_own_control_smoothly_and_leaves_the_baseline_alone(cases):
    assert cases.failed_tests == []
    assert path(cases, "baseline", "r")[2028] == pytest.approx(120_000)
    assert path(cases, "high", "r")[2034] == pytest.approx(140_000)
    gaps = [effect(cases, "high", "r", year) for year in range(2020, 2035)]
    assert gaps == sorted(gaps) and gaps[7] == pytest.approx(gaps[14] / 2, rel=0.1)
    assert path(cases, "own", "r-b")[2026] == pytest.approx(30_000)
    assert effect(cases, "own", "r-a", 2026) == 0


def test_a_control_past_the_horizon_bends_the_path(cases):
    assert 0 < effect(cases, "far", "r-b", 2028) < effect(cases, "far", "r-b", 2036)


def test_a_scenarios_migration_includes_the_migrants_of_the_baselines_control(cases):
    assert steps(cases, "closed", "r", "net_migration")[2027] == pytest.approx(0, abs=1e-6)
    assert steps(cases, "target", "r", "net_migration")[2027] == pytest.approx(250)


def test_an_override_for_some_ages_sets_those_ages_alone(cases):
    assert abs(migrants(cases, "baseline", "r", ">= 75")) > 50
    assert migrants(cases, "stay", "r", ">= 75") == pytest.approx(0, abs=1e-3)
    young = [migrants(cases, name, "r", "< 50") for name in ("stay", "baseline")]
    assert young[0] == pytest.approx(young[1], rel=0.02)
    assert migrants(cases, "retire", "r", "between 60 and 70") == pytest.approx(300)
    assert migrants(cases, "retire", "r-a", "between 60 and 70") == pytest.approx(-20)
    assert migrants(cases, "retire", "r-b", ">= 0") == pytest.approx(400)


def test_new_homes_bring_people_of_their_ages_at_their_size(cases):
    assert more(cases, "seniors", "r-a", 2025, "age >= 55") == pytest.approx(500 * 0.75 * 1.6)
    assert more(cases, "seniors", "r-a", 2025, "age < 55") == pytest.approx(0, abs=1e-3)
    assert 375 < effect(cases, "seniors", "r-b", 2025) < 375 * 2
    for area_id in ("r-a", "r-b"):
        homes = cases.rows(
            """select households, housing_units from forecast_households
            where area_id = ? and year = 2025 and scenario in ('baseline', 'seniors')
            order by scenario""",
            area_id,
        )
        assert [after - before for before, after in zip(*homes, strict=True)] == pytest.approx(
            [375, 500], abs=0.1
        )
    assert more(cases, "leave", "r-a", 2025, "age between 20 and 24") == pytest.approx(-300)


def test_students_follow_their_path_in_lines_and_are_then_held(cases):
    def students(area_id):
        sql = """select sum(list_sum(age_groups) - list_sum(cohort_groups)) from forecast.own_cells
            where scenario = 'baseline' and area_id = ? group by year order by year"""
        return [count for (count,) in cases.rows(sql, area_id)]

    old = students("c-a")
    assert [count / old[0] for count in old[:7]] == pytest.approx(
        [1, 1.0625, 1.125, 1.1875, 1.25, 1.25, 1.25]
    )
    assert students("c-b")[:4] == pytest.approx([0, 300, 600, 600], abs=1e-3)
    assert set(steps(cases, "baseline", "c", "adjustment").values()) == {0}


def test_the_published_rates_are_their_parts(cases):
    assert cases.rows(
        """select count(*), max(abs(
            exp(local_part + regional_part + immigration_part + youth_part) - 1 - rate
        )) < 1e-12 from forecast_migration_rates"""
    ) == [(6 * 2 * 101, True)]
