import pandas as pd
import pytest

from harness import build, copy_dataset, shared
from small_regions import GROUPS, Regions, messages, prepare

START = "microsimulation.starting_population"
PERSONS = "household + group_quarters + students"
COLLEGE = {
    (sex, age): n for sex in ("female", "male") for age, n in [("15-19", 3000), ("20-24", 5000)]
}


@pytest.fixture(scope="module")
def warehouse(tmp_path_factory):
    data = Regions()
    data.locality("plain-a")
    data.total("plain-a", 2020, 36100)
    data.total("plain-a", 2023, 37000)
    data.total("plain-a", 2024, 37500)
    data.add("components", area_id="plain-a", year=2020, births=402, deaths=300, net_migration=-40)
    data.add("components", area_id="plain-a", year=2024, births=390, deaths=380, net_migration=5)
    data.locality("plain-ageless", censuses=())
    data.total("plain-ageless", 2020, 77, "census")
    data.locality("plain-empty", censuses=())
    data.total("plain-empty", 2020, 0, "census")

    data.locality("special-prison", {("male", age): 2000 for age in GROUPS[5:9]})
    data.add("group_quarters", area_id="special-prison", date="2020-04-01", population=4200)
    data.add("group_quarters", area_id="special-prison", date="2022-01-01", population=3500)
    data.locality("special-full")
    old_women = {"sex": "female", "age": "85+", "population": 1000}
    data.add("group_quarters", area_id="special-full", date="2020-04-01", **old_women)
    data.locality("special-overfull")
    data.add("group_quarters", area_id="special-overfull", date="2020-04-01", population=50000)
    data.locality("special-college", COLLEGE)
    data.locality("special-commuters")
    for year, students in [(2019, 101000), (2024, 51000)]:
        campus = {"campus": "u", "students": students, "students_in_group_quarters": 1000}
        data.add("enrollment", area_id="special-commuters", year=year, **campus)

    # The controls add up to one person more than the census, and have a race that it lacks.
    data.locality("races-a", race="white")
    data.census("races-a", 2020, race="other")
    data.locality("races-unraced")
    for race, population in [("white", 1401), ("black", 500), ("white_asian", 100)]:
        for sex in ("female", "male"):
            for age in GROUPS:
                cell = {"sex": sex, "age": age, "race": race, "population": population}
                data.add("race_controls", area_id="races-a", date="2020-04-01", **cell)
    data.locality("regional-a")
    data.locality("regional-b")
    for race, population in [("hispanic", 53950), ("multiracial", 18000), ("nhpi", 50)]:
        data.add(
            "race_controls", area_id="regional", date="2020-04-01", race=race, population=population
        )

    data.locality("eventless-a", migration={})
    data.locality("totals-a", censuses=())
    data.total("totals-a", 2020, 500, "census")
    data.locality("stale-a", migration={2018: 10, 2019: 10})
    return prepare(data.write(tmp_path_factory.mktemp("regions")))


def persons(warehouse, area_id, where="true", of=PERSONS):
    return warehouse.value(f"select sum({of}) from {START} where area_id = ? and {where}", area_id)


def test_awkward_regions_pass_every_data_test(warehouse):
    assert warehouse.failed_tests == []


def test_the_launch_is_the_last_year_that_all_localities_have(warehouse):
    launches = dict(warehouse.rows("select region_id, launch_year from launches.launch_methods"))
    assert (launches["plain"], launches["stale"]) == (2023, 2019)


def test_a_region_that_cannot_run_names_the_missing_input(warehouse):
    sql = "select region_id, missing from launches.launch_methods where not can_run"
    reasons = dict(warehouse.rows(sql))
    assert reasons.keys() == {"eventless", "totals"}
    assert "components" in reasons["eventless"]
    assert "population_by_age" in reasons["totals"]


def test_age_groups_keep_their_counts_in_whole_persons(warehouse):
    sql = f"""select distinct sum({PERSONS}) from {START}
        where area_id = 'plain-a' group by sex, least(age // 5, 17)"""
    assert warehouse.rows(sql) == [(1000,)]


def test_a_locality_without_ages_takes_its_regions(warehouse):
    assert persons(warehouse, "plain-ageless") == 77
    assert persons(warehouse, "plain-ageless", "age < 45") == pytest.approx(77 / 2, abs=2)
    assert "no ages" in messages(warehouse, "plain-ageless")


def test_the_first_step_is_a_quarter_and_a_newer_estimate_is_kept(warehouse):
    steps = warehouse.rows(
        """select year, fraction, births, deaths, net_migration, estimate
        from microsimulation.years where area_id = 'plain-a' and year in (2020, 2021, 2024, 2025)
        order by year"""
    )
    assert steps == [
        (2020, 0.25, 101, 75, -10, 36100),
        (2021, 1, 400, 400, 0, None),
        (2024, 1, 390, 380, 5, 37500),
        (2025, 1, None, None, None, None),
    ]


def test_the_population_at_risk_is_the_census_aged_to_the_estimate(warehouse):
    at_risk = "select sum({}) from rates.population_at_risk where area_id = ?".format
    assert warehouse.value(at_risk("list_sum(people)"), "plain-a") == pytest.approx(37000)
    assert warehouse.value(at_risk("people[1]"), "special-full") == pytest.approx(400, rel=0.01)
    assert warehouse.value(at_risk("list_sum(people)"), "stale-a") == 36000


def test_a_surplus_of_men_is_read_as_a_prison(warehouse):
    assert persons(warehouse, "special-prison", of="group_quarters") == 4200
    men = persons(
        warehouse, "special-prison", "sex = 'male' and age between 25 and 44", "household"
    )
    assert men == pytest.approx(4000, rel=0.15)


def test_group_quarters_are_interpolated_and_then_constant(warehouse):
    sizes = warehouse.rows(
        """select group_quarters from microsimulation.years
        where area_id = 'special-prison' and year in (2020, 2021, 2022, 2070) order by year"""
    )
    assert sizes == [(4100,), (3700,), (3500,), (3500,)]


def test_a_full_cell_passes_its_overflow_to_the_others(warehouse):
    old_women = "sex = 'female' and age >= 85"
    assert persons(warehouse, "special-full", old_women, "group_quarters") == 950
    assert persons(warehouse, "special-full", of="group_quarters") == 1000


def test_more_group_quarters_than_people_is_a_warning(warehouse):
    assert persons(warehouse, "special-overfull", of="household") == 1800
    assert "34,200 of 50,000" in messages(warehouse, "special-overfull")


def test_students_beyond_the_limit_commute_and_the_rest_follow_enrollment(warehouse):
    students = persons(warehouse, "special-commuters", of="students")
    assert students == persons(warehouse, "special-commuters", "age between 18 and 34") / 2
    sql = "select students from microsimulation.years where area_id = ? and year = ?"
    assert warehouse.value(sql, "special-commuters", 2021) == students
    assert warehouse.value(sql, "special-commuters", 2022) == students / 2


def test_a_college_without_enrollment_is_held_at_its_ages(warehouse):
    assert persons(warehouse, "special-college", "age = 17") == pytest.approx(400, abs=2)
    assert persons(warehouse, "special-college", of="students") == pytest.approx(12000, rel=0.02)
    assert persons(warehouse, "plain-a", of="students") == 0


def test_races_meet_their_controls_and_other_is_reassigned(warehouse):
    cells = warehouse.rows(
        f"""select race, min(n), max(n) from (select race, sum({PERSONS}) as n from {START}
        where area_id = 'races-a' group by race, sex, least(age // 5, 17))
        group by race order by race"""
    )
    assert cells == [("black", 499, 500), ("white", 1400, 1401), ("white_asian", 99, 100)]


def test_people_without_a_race_take_the_regions(warehouse):
    assert persons(warehouse, "races-unraced", "race = 'black'") == pytest.approx(9000, abs=6)
    assert "no race" in messages(warehouse, "races-unraced")


def test_a_regions_controls_serve_its_localities_and_a_rare_race_survives_rounding(warehouse):
    assert persons(warehouse, "regional-b", "race = 'nhpi'") == 25


def test_the_default_bridge_splits_a_combination_evenly(warehouse):
    bridge = warehouse.rows(
        """select race, bridged_race, share from microsimulation.race_bridge
        where race in ('white_asian', 'nhpi', 'hispanic', 'multiracial') order by all"""
    )
    assert bridge == [
        ("hispanic", "hispanic", 1),
        *[("multiracial", race, 0.25) for race in ("aian", "api", "black", "white")],
        ("nhpi", "api", 1),
        ("white_asian", "api", 0.5),
        ("white_asian", "white", 0.5),
    ]


@pytest.mark.parametrize(
    "fault", ["household + 1", "null", "household - 300, students = students + 300"]
)
@pytest.mark.slow
def test_the_census_check_can_fail(tmp_path, fault):
    data = Regions()
    data.locality("r-a")
    corrupt = f"update {START} set household = {fault} where age = 30 and sex = 'male'"
    name = "microsimulation__starting_population"
    warehouse = prepare(data.write(tmp_path), [name], after={name: corrupt})
    assert warehouse.failed_tests == ["starting_population_is_the_census"]


@pytest.mark.real_data
def test_california_starts_with_its_census_and_its_modified_races():
    california = build(shared("california"), methods=["microsimulation"])
    assert california.value(f"select sum({PERSONS}) from {START}") == 37_253_956
    worst_gap = california.value(
        f"""select max(abs(coalesce(n, 0) - coalesce(population, 0)))
        from inputs.input_race_controls
        full join (select area_id, sex, least(age // 5 * 5, 85) as age_start, race,
        sum({PERSONS}) as n from {START} group by all) using (area_id, sex, age_start, race)"""
    )
    assert worst_gap == 0


@pytest.mark.real_data
def test_chicagos_group_quarters_are_found_from_their_totals(tmp_path):
    chicago = shared("chicago")
    counted = pd.read_csv(chicago / "group_quarters.csv", dtype={"area_id": str})
    totals = counted.groupby(["area_id", "date"], as_index=False).population.sum()
    folder = copy_dataset(chicago, tmp_path, group_quarters=totals.to_dict("records"))
    warehouse = prepare(
        folder, ["microsimulation__starting_population"], settings={"as_of": "2015-01-01"}
    )
    found = warehouse.frame(
        f"""select area_id, sex, least(age // 5 * 5, 85) as age_start, sum(group_quarters) as n
        from {START} group by all"""
    ).set_index(["area_id", "sex", "age_start"])
    counted["age_start"] = counted.age.str.extract(r"(\d+)").astype(int)
    actual = counted.groupby(["area_id", "sex", "age_start"]).population.sum()
    misplaced = found.n.sub(actual, fill_value=0).abs().sum() / 2 / actual.sum()
    print(f"group quarters in the wrong sex or age group: {misplaced:.1%}")
    assert misplaced < 0.25
