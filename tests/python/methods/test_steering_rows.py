"""A row of controls, overrides or planned_changes is used as meant, or is named as unused."""

import random
import re
from itertools import takewhile

import pytest

from cohortcast.commands import summary
from cohortcast.errors import CohortcastError
from harness import replay, write_dataset
from small_regions import GROUPS, Regions

pytestmark = pytest.mark.slow

METHODS = ["forecast"]
SETTINGS = {"horizon_year": 2028, "backtests": False}
PLANS = "area_id,year,last_year,kind,value,scenario,note"
OVERRIDES = "scenario,area_id,year,measure,value"


def dataset(folder, **tables):
    regions = Regions()
    for area_id in ("r-a", "r-b"):
        regions.locality(area_id, censuses=(2010, 2020), migration={2020: 0})
        regions.add("households", area_id=area_id, date=2020, households=14_000)
        for kind, people in (("nursing", 300), ("correctional", 500)):
            regions.add("group_quarters", area_id=area_id, date=2020, type=kind, population=people)
    nobody = {(sex, age): 0 for sex in ("female", "male") for age in GROUPS}
    regions.locality("r-empty", nobody, (2010, 2020), migration={})
    regions.add("components", area_id="r-empty", year=2020, births=0, deaths=0, net_migration=0)
    regions.add("areas", area_id="town", name="Town", level="place", parent_id="r-a")
    regions.total("town", 2020, 9000, "census")
    regions.add("area_changes", old_area_id="gone", new_area_id="r-b")
    return write_dataset(regions.write(folder), **tables)


def faults(folder, **settings):
    found = replay(folder, METHODS, settings, ["input_faults"])
    lines = (
        "select concat(source_file, ', row ', source_row, ': ', message) from checks.input_faults"
    )
    return [line for (line,) in found.rows(lines)]


def test_each_slip_that_would_change_a_rows_meaning_is_a_fault(tmp_path):
    tables = {
        "controls": "area_id,year,population,sex\nr,2025,70000,female",
        "overrides": f"""{OVERRIDES}
            a,r,2025,net_migration,150%
            b,r,2025,net_migration,0.01
            c,r,2025,tfr,110%
            d,r,2025,migration_scale,50%""",
        "planned_changes": f"""{PLANS},public
            r-a,2025,,residents,2%,,,
            r-a,2025,,residents,5,,,maybe""",
        "planned_changes 2026": "area_id,kind,value,\nr-a,residents,5,high",
    }
    said = faults(dataset(tmp_path, **tables), public_scenarios=["D", "e"])
    assert [re.sub(r"[;,] (expected|which).*", "", line) for line in sorted(said)] == [
        'controls.csv, row 1: has the column "sex"',
        'overrides.csv, row 2: value is "150%"',
        'overrides.csv, row 3: value is "0.01"',
        'overrides.csv, row 4: value is "110%"',
        "planned_changes 2026.csv, row 1: has the column 4, unnamed",
        'planned_changes.csv, row 2: value is "2%"',
        'planned_changes.csv, row 3: public is "maybe"',
        'the setting public_scenarios, row : "e" is not a scenario',
    ]


def test_a_plan_in_two_files_is_a_fault_that_names_both(tmp_path):
    folder = dataset(tmp_path, planned_changes=f"{PLANS}\nr-a,2025,,residents,5,,One")
    (folder / "planned_changes.txt").write_text(f"{PLANS}\nr-a,2025,2025,residents,5,Baseline,Two")
    [said] = faults(folder)
    assert said.startswith(
        "planned_changes.txt, row 2: repeats the planned change of planned_changes.csv"
    )


@pytest.fixture(scope="module")
def steered(tmp_path_factory):
    tables = {
        "controls": "area_id,year,population\nr-b,2020,40000\ngone,2025,500",
        "overrides": f"""{OVERRIDES}
            High growth,r-b,2005,migration_scale,3
            High growth,r-b,2021,tfr,2
            high growth,r-b,2010,migration_scale,50%""",
        "planned_changes": f"""{PLANS}
            r-a,2021,,residents,100,,A mill
            r-a,2021,,residents,100,,A mill
            r-a,2021,,residents,100,,Another mill
            r-a,2021,,residents,100,high_growth,A mill
            r-a,2028,2029,residents,100,HIGH-GROWTH,
            r-a,2023,,nursing,-200,,
            r-a,2022,,residents,-90000,flight,
            #r-a,2024,,residents,5,,""",
    }
    return replay(dataset(tmp_path_factory.mktemp("rows"), **tables), METHODS, SETTINGS)


def people(steered, scenario, area_id, year):
    sql = "select population from projection_totals where (scenario, area_id, year) = (?, ?, ?)"
    return steered.value(sql, scenario, area_id, year)


def test_a_scenario_has_one_spelling_and_a_repeated_plan_counts_once(steered):
    assert set(steered.rows("from inputs.scenarios")) == {
        ("baseline",),
        ("High growth",),
        ("flight",),
    }
    for scenario in ("baseline", "High growth"):
        assert people(steered, scenario, "r-a", 2021) == pytest.approx(
            people(steered, "baseline", "r-b", 2021) + 200
        )


def test_a_control_does_not_replace_the_launch_and_an_empty_locality_stays_empty(steered):
    assert people(steered, "baseline", "r-b", 2020) == pytest.approx(36_000)
    assert people(steered, "baseline", "r-empty", 2028) == 0


def test_a_loss_in_nursing_homes_that_a_scenario_leaves_nobody_for_passes_the_tests(steered):
    assert people(steered, "flight", "r-a", 2022) < 600
    assert steered.failed_tests == []


def test_every_row_that_is_not_used_in_full_is_printed_first(steered, capsys):
    summary.show_build(steered.connection)
    first = takewhile(lambda line: line.startswith("Warning"), capsys.readouterr().out.splitlines())
    assert set(re.findall(r"(\w+)\.csv, row (\d+)", "\n".join(first))) == {
        *(("controls", "2"), ("controls", "3"), ("overrides", "2")),
        *(("planned_changes", row) for row in "356789"),
    }


def random_tables(chance):
    def rows(header, *columns):
        return [header.split(","), *([chance.choice(c) for c in columns] for _ in range(3))]

    areas, years = ["r", "r-a", "r-b", "r-empty", "town"], [2015, 2020, 2021, 2024, 2028, 2040]
    scenarios = ["baseline", "one", "two"]
    values = {
        "tfr": [0, 1.2, 9],
        "life_expectancy": [25, 85, 119],
        "net_migration": [-1500, -50, 0, 1900],
        "migration_scale": [0, 0.5, 10],
        "immigration_scale": [0, 2],
    }
    overrides = rows(OVERRIDES, scenarios, areas, years, list(values))[1:]
    ages = {"net_migration": ["", "75+", "0-14"], "migration_scale": ["", "15-34"]}
    kinds = ["residents", "housing_units", "nursing", "prison", "college"]
    sizes = [-80_000, -700, -20, 0, 30, 5000]
    totals = {"r": [5000, 90_000], "r-a": [0, 900, 45_000], "r-empty": [0, 300], "town": [100]}
    controls = rows("scenario,area_id,year,population", scenarios, list(totals), years)
    plans = rows(PLANS, areas, years, ["", "", 2041], kinds, sizes, scenarios, [""])
    plan_ages = {"residents": ["", "90+"], "housing_units": ["", "55+"]}
    return {
        "overrides": [
            [*OVERRIDES.split(","), "age"],
            *(
                [*r, chance.choice(values[r[3]]), chance.choice(ages.get(r[3], [""]))]
                for r in overrides
            ),
        ],
        "planned_changes": [
            [*plans[0], "age"],
            *([*r, chance.choice(plan_ages.get(r[3], [""]))] for r in plans[1:]),
        ],
        "controls": [controls[0], *([*r, chance.choice(totals[r[1]])] for r in controls[1:])],
    }


@pytest.mark.parametrize("seed", range(10))
def test_any_rows_either_build_or_get_a_fault_that_names_a_row(tmp_path, seed):
    folder = dataset(tmp_path, **random_tables(random.Random(seed)))
    try:
        assert replay(folder, METHODS, SETTINGS).failed_tests == []
    except CohortcastError as error:
        heading, *lines = str(error).splitlines()
        assert "The dataset has" in heading
        assert all(re.match(r"\w+\.csv, row \d+: ", line) for line in lines)
