"""Ranges for sums, the labor force, householders and schools in scenarios."""

import math

import pytest
import xlsxwriter

from harness import EXAMPLE, copy_dataset, copy_of, dbt_build, replay
from small_regions import Regions

pytestmark = pytest.mark.slow

PLANS = """
    area_id,year,kind,value,scenario
    99025,2027,jobs,1000,jobs
    99001,2027,housing_units,500,homes
    99005,2027,correctional,500,prison
"""


@pytest.fixture(scope="module")
def planned(tmp_path_factory):
    data = tmp_path_factory.mktemp("plans")
    copy_dataset(EXAMPLE, data, planned_changes=PLANS, overrides=None, controls=None)
    settings = {"backtests": False, "horizon_year": 2035, "newcomer_job_share": 0.6}
    built = replay(data, ["forecast"], settings, ["labor__ages", "schools__scenarios"])
    assert built.failed_tests == []
    return built


def gains(built, scenario, table, key, value, where):
    return dict(
        built.rows(f"""
            select {key}, sum({value} * if(scenario = 'baseline', -1, 1)) as gain from {table}
            where scenario in ('baseline', '{scenario}') and {where}
            group by all having abs(gain) > 0.01""")
    )


def test_jobs_raise_the_labor_force_by_the_newcomers_share_and_prisoners_do_not(planned):
    workers = "labor.ages", "area_id", "labor_force", "year = 2027"
    assert gains(planned, "jobs", *workers) == pytest.approx({"99025": 600, "99": 600}, rel=0.02)
    assert gains(planned, "prison", *workers) == {}


def test_family_homes_raise_their_own_district_by_its_share_of_their_children(planned):
    students = "schools.scenarios", "district", "students", "year = 2030 and grade = 'total'"
    [(district, gain)] = gains(planned, "homes", *students).items()
    children = (
        "forecast.own_cells",
        "area_id",
        "list_sum(population[6:18])",
        "year = 2030 and area_id = '99001'",
    )
    assert district == "Alder County Schools"
    assert 0.7 < gain / gains(planned, "homes", *children)["99001"] < 1.1


def two_localities(folder, **tables):
    data = Regions()
    for area in ("r-a", "r-b"):
        data.locality(area, censuses=(2010, 2020))
    data.tables |= tables
    data.write(folder)
    return folder


def labor(folder):
    settings = {"backtests": False, "horizon_year": 2030}
    return replay(folder, ["forecast"], settings, ["labor__ages", "derived__findings"])


def test_own_rates_are_scaled_to_the_localitys_count_and_follow_their_years(tmp_path):
    rates = [
        {"year": year, "sex": sex, "age": age, "rate": rate}
        for sex in ("female", "male")
        for year, age, rate in [
            (2020, "16-19", 0),
            (2020, "20-69", "50%"),
            (2020, "70+", 0),
            (2030, "20-69", 0.6),
        ]
    ]
    counts = [{"area_id": "r-a", "year": 2020, "labor_force": 12000}]
    built = labor(two_localities(tmp_path, labor_force=counts, participation_rates=rates))
    # Half of the 20,000 aged 20 to 69 would be 10,000, so the locality's level is 1.2.
    own = """select year, rate from forecast.participation
        where sex = 'male' and age_start = 30 and year % 5 = 0"""
    assert dict(built.rows(own)) == pytest.approx({2020: 0.6, 2025: 0.66, 2030: 0.72}, abs=0.002)
    assert built.rows("select distinct area_id from labor.ages") == [("r-a",)]
    assert built.rows(
        "from derived.findings where '1 localities, such as r-b, have no row' in message"
    )


def test_without_a_labor_force_it_is_skipped_with_a_reason(tmp_path):
    built = labor(two_localities(tmp_path))
    assert built.rows("from forecast.given_participation") == []
    assert "the table labor_force" in built.value(
        "select reason from derived.status where topic = 'labor_force'"
    )


@pytest.mark.parametrize(
    "header",
    [
        [
            [
                "LAUS Code",
                "State FIPS Code",
                "County FIPS Code",
                "County Name/State Abbreviation",
                "Year",
                "Labor Force",
                "Employed",
            ]
        ],
        [
            ["", "State", "County"],
            ["LAUS", "FIPS", "FIPS", "", "", "Labor"],
            ["Code", "Code", "Code", "County Name/State Abbreviation", "Year", "Force", "Employed"],
            [],
        ],
    ],
)
def test_the_county_file_of_the_bureau_of_labor_statistics_is_read_as_issued(tmp_path, header):
    rows = [
        ["Labor Force Data by County, 2024 Annual Averages"],
        *header,
        ["CN9900100000000", "99", "001", "Alder County, ZZ", "2024", 26000, 25000],
        ["CN9900300000000", "99", "003", "Blackseam County, ZZ", "2024", "N.A.", "N.A."],
        [],
        ["SOURCE:  BLS, LAUS"],
    ]
    data = copy_dataset(EXAMPLE, tmp_path, labor_force=None)
    with xlsxwriter.Workbook(data / "laucnty24.xlsx") as book:
        sheet = book.add_worksheet()
        for number, row in enumerate(rows):
            sheet.write_row(number, 0, row)
    built = replay(data, ["forecast"], upto=["input_labor_force"])
    assert built.rows("select area_id, year, labor_force from inputs.input_labor_force") == [
        ("99001", 2024, 26000)
    ]


def test_a_groups_range_is_the_closed_form_of_its_members():
    built = dbt_build(EXAMPLE)
    members = built.rows("""
        select population * if(area_id = '99027', 0.4, 1), projection_width, launch_width
        from backtests.range_widths inner join projection_totals using (area_id, year)
        where (launch_id, method, scenario, year) = ('current', 'forecast', 'baseline', 2030)
            and area_id in ('99023', '99027')""")
    people = sum(each for each, *_ in members)
    projection, launch = ([row[0] * row[at] for row in members] for at in (1, 2))
    squared = 0.7 * sum(projection) ** 2 + 0.3 * sum(x * x for x in projection)
    squared += 0.4 * sum(launch) ** 2 + 0.6 * sum(x * x for x in launch)
    assert built.value("""select lower_bound from group_ranges
        where (group_id, scenario, year, measure, coverage)
            = ('water', 'baseline', 2030, 'population', 0.8)
    """) == pytest.approx((people + 1) / math.exp(math.sqrt(squared) / people) - 1)
    zone = "select count(distinct measure) from group_ranges where group_id = 'east'"
    assert built.value(zone) == 7, "tracts have all but a labor force"


def test_a_range_says_when_it_is_past_every_test():
    years = "select max(year) filter (is_scored), min(year) filter (not is_scored) from {}"
    built = replay(EXAMPLE, ["forecast"], {"horizon_year": 2056, "backtests": False})
    for mart in ("projection_intervals", "age_intervals", "forecast_ranges", "group_ranges"):
        assert built.rows(years.format(mart)) == [(2054, 2055)]


@pytest.fixture(scope="module")
def example(tmp_path_factory):
    return copy_of(dbt_build(EXAMPLE), tmp_path_factory.mktemp("weekly"))


@pytest.mark.parametrize(
    ("model", "damage", "test"),
    [
        (
            "labor__ages",
            "set labor_force = 1.2 * labor_force",
            "the_labor_force_starts_from_the_count_and_adds_up",
        ),
        (
            "labor__ages",
            "set labor_force = labor_force + 1 where area_id = '99'",
            "the_labor_force_starts_from_the_count_and_adds_up",
        ),
        (
            "households__ages",
            "set households = 0 where age_start = 85",
            "households_by_age_add_up_to_the_households",
        ),
        (
            "ranges__groups",
            "set population = population + 1 where measure = 'age_0_17'",
            "ranges_hold_sums_that_add_up",
        ),
        (
            "ranges__areas",
            "set upper_80 = null where measure = 'households'",
            "ranges_hold_sums_that_add_up",
        ),
        (
            "schools__scenarios",
            "set students = 0 where grade = 'K'",
            "a_scenarios_grades_add_up_and_the_baseline_is_the_districts_own",
        ),
    ],
)
def test_each_data_test_can_fail(example, model, damage, test):
    assert example.tests_failed_by({model: f"update {{table}} {damage}"}, [test]) == {test}
