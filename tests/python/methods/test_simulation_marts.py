"""The microsimulation through dbt: the example, California, and datasets at the edge."""

import duckdb
import pytest
from benchmarks.microsimulation import accuracy_in_2020

from cohortcast.errors import CohortcastError
from harness import EXAMPLE, build, compiled, copy_of, replay, shared, write_dataset

pytestmark = pytest.mark.slow

STEPS = "(from components_of_change where method = 'microsimulation' and scenario = 'baseline')"


@pytest.fixture(scope="module")
def example(tmp_path_factory):
    copy = copy_of(build(EXAMPLE), tmp_path_factory.mktemp("example"))
    copy.rerun("rates__projected", "microsimulation__rates", runs=9)
    return copy


@pytest.fixture(scope="module")
def california():
    return build(shared("california"), methods=["microsimulation"])


@pytest.mark.real_data
def test_california_starts_on_the_census_and_passes_through_every_estimate(california):
    state = f"from {STEPS} where area_id = '06'"
    assert california.value(f"select population_start {state} and year = 2010") == 37_253_956
    totals = dict(california.rows(f"select year, population_end {state}"))
    assert list(map(totals.get, [2010, 2016, 2017])) == [37_335_085, 39_312_207, 39_613_019]
    assert sorted(totals) == list(range(2010, 2061))
    assert california.rows(
        f"""select count(*), count_if(population_end = population) from {STEPS} as steps
        join read_csv(?, types = {{area_id: varchar}}) as given using (area_id)
        where level = 'locality' and date = make_date(year, 7, 1)""",
        str(shared("california") / "population_totals.csv"),
    ) == [(58 * 8, 58 * 8)]


@pytest.mark.real_data
@pytest.mark.parametrize(("year", "most"), [(2017, 0.02), (2018, 0.05)])
def test_californias_events_do_not_jump_at_the_launch(california, year, most):
    events = f"select births, deaths from {STEPS} where area_id = '06' and year = ?"
    [observed], [forecast] = california.rows(events, 2016), california.rows(events, year)
    assert forecast == pytest.approx(observed, rel=most)


@pytest.mark.real_data
def test_california_is_scored_against_the_2020_census_as_the_departments_own_is(california):
    shared("us_counties"), shared("published")
    (_, counties, mape, _), theirs = accuracy_in_2020(california.connection)
    assert theirs[1:] == (58, pytest.approx(3.41, abs=0.005), pytest.approx(2.6, abs=0.05))
    assert counties == 58
    # A guard against a broken build. The benchmark reports the figure.
    assert mape < 5


def test_the_full_file_adds_up_to_the_age_groups_in_every_area_and_scenario(example):
    assert example.rows(
        """select count(*), count_if(cells.persons = groups.persons) from (
            select scenario, area_id, year, sex, least(age // 5 * 5, 85) as age_start,
                sum(persons) as persons
            from projection_by_age_sex_race group by all
        ) as cells
        full join (from projection_by_age_sex where method = 'microsimulation') as groups
            using (scenario, area_id, year, sex, age_start)"""
    ) == [(3 * 21 * 51 * 36,) * 2]


def test_scenarios_share_the_window_and_part_after_it(example):
    totals = """select list(persons order by scenario) from projection_totals
        where method = 'microsimulation' and area_id = '99' and year = ?"""
    assert len(set(example.value(totals, 2024))) == 1
    baseline, high, low = example.value(totals, 2070)
    assert low < baseline < high


def test_the_examples_records_are_its_events(example):
    recorded = example.rows(
        """select area_id, year(date + interval 6 month), count(*) from read_csv(?, types =
        {area_id: varchar}) group by all order by all""",
        str(EXAMPLE / "death_records.csv"),
    )
    deaths = example.rows(f"select area_id, year, deaths from {STEPS}")
    assert len(recorded) >= 5
    assert set(recorded) <= set(deaths)
    used = "select sum(records) from microsimulation.records where event = 'death'"
    assert example.value(used) == sum(count for *_, count in recorded)


def test_noise_is_zero_on_an_estimate_and_grows_after_it(example):
    noise = """select lowest_run, population, highest_run, standard_deviation from simulation_noise
        where area_id = '99' and scenario = 'baseline' and year in (2023, 2030, 2070)
        order by year"""
    window, soon, late = example.rows(noise)
    assert (len(set(window[:3])), window[3]) == (1, 0)
    assert late[0] < late[1] < late[2]
    assert 0 < soon[3] < late[3] < 0.01 * late[1]


BALANCE, OBSERVED = "simulated_steps_balance", "simulation_passes_through_the_estimates"
UPDATE = "update microsimulation.population set"


@pytest.mark.parametrize(
    ("test", "damage"),
    [
        (BALANCE, f"{UPDATE} deaths = deaths + 1 where year = 2040"),
        (BALANCE, f"{UPDATE} births = null where year = 2040"),
        (BALANCE, f"{UPDATE} persons = [persons[1] + 1] || persons[2:] where year = 2040"),
        (
            BALANCE,
            f"{UPDATE} persons = [-1, persons[1] + persons[2] + 1] || persons[3:]"
            " where year = 2040",
        ),
        (BALANCE, "update microsimulation.starting_population set students = students + 1"),
        (OBSERVED, f"{UPDATE} population_end = population_end + 1 where year = 2022"),
        (OBSERVED, f"{UPDATE} population_end = population_end + 1 where year = 2024"),
        (OBSERVED, f"{UPDATE} births = births + 1 where year = 2021"),
        (OBSERVED, f"{UPDATE} deaths = deaths - 1 where year = 2021"),
        (OBSERVED, f"{UPDATE} adjustment = 1 where year = 2040"),
        (OBSERVED, "delete from microsimulation.population where year = 2070"),
    ],
)
def test_the_data_tests_can_fail(example, test, damage):
    assert not example.rows(compiled(test))
    with example.damaged(damage):
        assert example.rows(compiled(test))


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"register_area": "99"}, "register_area is 99; expected the id of a simulated locality"),
        ({"register_area": None}, "register_area must name a locality"),
        ({"register_year": None}, "register_year is unset; expected a year from 2020 to 2070"),
        ({"register_scenario": "mid"}, "expected one of baseline, high, low"),
        ({"register_run": 10}, "expected a run from 1 to 9"),
    ],
)
def test_a_register_that_will_not_exist_is_refused(example, changes, message):
    with pytest.raises(CohortcastError, match=message):
        request = {"register_area": "99013", "register_year": 2040, "runs": 9, **changes}
        last = "register_file" if "register_scenario" in changes else "microsimulation__population"
        example.rerun(last, **request)


def test_a_register_is_written_to_parquet_with_a_row_per_person(tmp_path):
    assert build(EXAMPLE).value("select count(*) from simulated_register") == 0
    file = tmp_path / "Gable's people.parquet"
    request = {"register_area": "99013", "register_year": 2040, "register_file": str(file)}
    settings = {"runs": 2, "register_run": 2, "horizon_year": 2040, **request}
    example = replay(EXAMPLE, ["microsimulation"], settings, ["register_file"])

    with example.connection as warehouse:
        [(run_total, carried, special)] = warehouse.sql(
            """select any_value(run_totals[2]) filter (year = 2040),
                sum(adjustment + coalesce(newer_births - simulated.births, 0)) filter (year > 2023),
                any_value([group_quarters, students]) filter (year = 2040)
            from microsimulation.population as simulated
            join microsimulation.steps using (scenario, area_id, year)
            where area_id = '99013' and scenario = 'baseline'"""
        ).fetchall()
    people = duckdb.read_parquet(str(file)).df()
    assert sorted(people.person) == list(range(1, len(people) + 1))
    assert [(people.residence == kind).sum() for kind in ("group_quarters", "student")] == special
    assert people[people.residence == "student"].age.between(17, 40).all()
    # The register is the run as simulated, without the newer estimate's gap in births and the rest.
    assert len(people) == pytest.approx(run_total - carried, abs=60)


@pytest.fixture(scope="module")
def edges(tmp_path_factory):
    """One region of localities of 1,800 people, each with a trouble of its own."""
    names = ["plain", "emptied", "overdrawn", "recorded", "partly", "unreported", "settled"]
    start = {name: 0 if name == "settled" else 1800 for name in names}
    events = {name: [20, 15, 0] for name in names} | {
        "emptied": [0, 15, -400],
        "overdrawn": [0, 2500, 2500],
        "settled": [0, 0, 50],
    }
    totals = [[name, "2010-04-01", "census", start[name]] for name in names]
    totals += [[name, "2012-07-01", "estimate", 1850] for name in ("plain", "unreported")]
    components = [
        [name, year, *events[name]]
        for name in names
        for year in (2011, 2012)
        if (name, year) != ("unreported", 2012)
    ]
    ages = [
        [name, "2010-04-01", "census", sex, f"{age}-{age + 4}" if age < 85 else "85+", 50]
        for name in names[:-1]
        for sex in ("female", "male")
        for age in range(0, 90, 5)
    ]
    deaths = [["recorded", day, 70, "f"] for day in ("2010-07-01", "2011-06-30", "2009-01-01")]
    deaths += [["recorded", "2011-01-01", 104, "m"]] * 4 + [["partly", "2011-02-01", "", ""]] * 3
    folder = write_dataset(
        tmp_path_factory.mktemp("edges"),
        areas=[["area_id", "name", "level", "parent_id"], ["r", "r", "region", ""]]
        + [[name, name, "locality", "r"] for name in names],
        population_totals=[["area_id", "date", "basis", "population"], *totals],
        population_by_age=[["area_id", "date", "basis", "sex", "age", "population"], *ages],
        components=[["area_id", "year", "births", "deaths", "net_migration"], *components],
        death_records=[["area_id", "date", "age", "sex"], *deaths],
        overrides="scenario,area_id,year,measure,value\nbaseline,emptied,2011,net_migration,-400",
    )
    return replay(folder, methods=["microsimulation"])


def step(edges, area_id, year):
    return edges.frame(f"from {STEPS} where area_id = ? and year = ?", area_id, year).iloc[0]


def findings(edges, area_id):
    return " ".join(
        m for (m,) in edges.rows("select message from data_quality where area_id = ?", area_id)
    )


def test_troubled_localities_still_balance(edges):
    assert edges.failed_tests == []
    assert edges.rows(
        "select status, launch_year from method_status where method = 'microsimulation'"
    ) == [("ran", 2011)]


def test_a_locality_that_empties_stays_at_zero_with_a_warning(edges):
    assert step(edges, "emptied", 2060).population_end == 0
    assert "leaves no one here" in findings(edges, "emptied")


def test_more_deaths_than_people_are_cut_with_a_warning(edges):
    overdrawn = step(edges, "overdrawn", 2011)
    assert overdrawn.deaths == pytest.approx(overdrawn.population_start, abs=2)
    assert "Deaths outnumbered the household population" in findings(edges, "overdrawn")


def test_an_empty_locality_is_settled_with_the_regions_people(edges):
    assert step(edges, "settled", 2011).net_migration == 50
    assert "no one to copy" in findings(edges, "settled")


def test_records_replace_the_count_only_in_a_step_that_they_span(edges):
    assert [step(edges, area, 2011).deaths for area in ("recorded", "partly")] == [6, 15]
    for words in ("6 of 7 death records", "differ from components", "took the nearest person"):
        assert words in findings(edges, "recorded")
    assert "3 lack a trait" in findings(edges, "partly")


def test_a_newer_estimate_is_reached_by_an_adjustment(edges):
    assert step(edges, "plain", 2012).births == 20
    for area in ("plain", "unreported"):
        assert step(edges, area, 2012).population_end == 1850
        assert step(edges, area, 2012).adjustment > 20
        assert step(edges, area, 2013).adjustment == 0
