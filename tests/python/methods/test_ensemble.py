"""The ensemble on small invented regions, one for each case."""

from itertools import pairwise

import pytest

from harness import replay, write_dataset

METHODS = ["ensemble"]
AGES = [f"{age}-{age + 4}" for age in range(0, 85, 5)] + ["85+"]
GROWING = {"2000": 8000, "2010": 9000, "2020": 10_000}

# An area's region is its id up to the dot. A bare year is a census, and a full date an estimate.
TOTALS = {
    "grow.a": {"2010": 8000, "2020": 10_000},
    "fall.a": {"2010": 10_000, "2020": 8000},
    "single.a": {"2020": 500},
    "extreme.empty": {"2010": 0, "2020": 0},
    "extreme.gone": {"2010": 900, "2020": 0},
    "extreme.crash": {"2010": 9000, "2020": 9},
    "extreme.boom": {"2010": 0, "2020": 5000},
    "new.old": GROWING,
    "new.young": {"2020": 10_000},
    "prison.a": {"2010": 5000, "2020": 7000},
    "near.a": {"2010": 5000, "2020": 5000},
    "near.b": {"2010": 5000, "2020": 5000},
    "near.rising": {"2010": 5000, "2020": 8000},
    "near.falling": {"2010": 5000, "2020": 3000},
    "recent.a": GROWING | {"2024-07-01": 11_000},
    "recent.stale": GROWING,
    "recent.a.town": {"2020": 2500},
    "ahead": {"2020": 20_000, "2023-07-01": 22_000},
    "ahead.a": GROWING,
    "ahead.b": GROWING,
    "free.a": GROWING,
    "held.a": GROWING,
    "held.b": GROWING,
    "held.c": GROWING,
    "held.empty": {"2010": 0, "2020": 0},
    "far.a": GROWING,
}


def profile(**sizes):
    """People of each sex in each age group: 1,000, but for those named like at20=5000."""
    return [sizes.get(f"at{age}", 1000) for age in range(0, 86, 5)]


BY_AGE = {
    "cohort.a": {"2010": profile(at30=2000), "2020": profile(at40=2000)},
    "campus.a": {"2010": profile(at20=5000), "2020": profile(at20=5000)},
    "campus.b": {"2010": profile(), "2020": profile()},
    "once.a": {"2020": profile(at40=2000)},
    "once.young": {"2020": profile(at15=2000, at20=2000, at80=100, at85=100)},
    "once.old": {"2020": profile(at15=100, at20=100, at80=2000, at85=2000)},
    "later.a": {"2010": profile(), "2020": profile(), "2025-07-01": profile(at0=400)},
    "dated.a": {"2000": profile(at20=3000), "2010": profile(at30=3000)},
}
TOTALS |= {name: {"2010": 36_000, "2020": 36_000} for name in ("once.young", "once.old")}
TOTALS |= {"once.a": {"2010": 38_000}, "dated.a": {"2020": 40_000}, "once.none": GROWING}


def basis(date):
    return "estimate" if "-" in date else "census"


@pytest.fixture(scope="module")
def dataset(tmp_path_factory):
    names = {*TOTALS, *BY_AGE}
    names |= {name.split(".")[0] for name in names}
    levels = ["region", "locality", "place"]
    return write_dataset(
        tmp_path_factory.mktemp("ensemble"),
        areas=[("area_id", "name", "level", "parent_id")]
        + [(n, n, levels[n.count(".")], n.rpartition(".")[0]) for n in sorted(names)],
        population_totals=[("area_id", "date", "basis", "population")]
        + [(n, d, basis(d), people) for n in TOTALS for d, people in TOTALS[n].items()],
        population_by_age=[("area_id", "date", "basis", "sex", "age", "population")]
        + [
            (name, date, basis(date), sex, age, people)
            for name, dates in BY_AGE.items()
            for date, sizes in dates.items()
            for sex in ("female", "male")
            for age, people in zip(AGES, sizes, strict=True)
        ],
        group_quarters="""
            area_id,date,population
            prison.a,2010-04-01,100
            prison.a,2020-04-01,2100""",
        adjacency="""
            area_id,neighbor_id
            near.a,near.rising
            near.b,near.falling
            near.b,grow.a""",
        controls="""
            area_id,year,population
            held.a,2015,1
            held.a,2030,20000
            held.empty,2030,1000
            held,2040,60000
            held.b,2040,5000
            far,2060,0""",
    )


@pytest.fixture(scope="module")
def warehouse(dataset):
    return replay(dataset, METHODS)


def totals(warehouse, area):
    return dict(
        warehouse.rows("select year, population from projection_totals where area_id = ?", area)
    )


def ages(warehouse, area, year):
    query = "select age_start, sum(population) from projection_by_age_sex"
    return dict(warehouse.rows(f"{query} where area_id = ? and year = ? group by 1", area, year))


def status(warehouse, region):
    query = "select status, concat_ws('; ', reason, fallbacks) from method_status"
    return warehouse.rows(f"{query} where method = 'ensemble' and region_id = ?", region)[0]


def findings(warehouse, area):
    return warehouse.value("select string_agg(message) from data_quality where area_id = ?", area)


def test_every_case_passes_the_data_tests(warehouse):
    assert warehouse.failed_tests == []


def test_growth_continues_in_a_damped_line(warehouse):
    # 2,000 a decade, of which 3/4 persists, and 4/5 of that at the region's median size.
    path = totals(warehouse, "grow.a")
    assert sorted(path) == list(range(2020, 2051))
    assert [path[2020], path[2030], path[2040]] == pytest.approx([10_000, 11_200, 12_280])


def test_decline_continues_at_a_damped_rate(warehouse):
    path = totals(warehouse, "fall.a")
    assert [path[2030], path[2040]] == pytest.approx([8000 * 0.85, 8000 * 0.85**1.9])


def test_extreme_histories_stay_in_bounds(warehouse):
    assert totals(warehouse, "extreme.empty")[2050] == totals(warehouse, "extreme.gone")[2050] == 0
    assert 0 < totals(warehouse, "extreme.crash")[2050] < 9
    assert 5000 < totals(warehouse, "extreme.boom")[2050] < 20_000


def test_one_census_is_skipped_with_a_reason(warehouse):
    assert status(warehouse, "single") == (
        "skipped",
        "needs two censuses of the localities in population_totals",
    )
    assert totals(warehouse, "single") == {}


def test_a_locality_without_history_follows_its_region(warehouse):
    assert totals(warehouse, "new.young")[2030] == pytest.approx(10_600)
    assert "no earlier census" in findings(warehouse, "new.young")


def test_a_new_prison_is_no_trend(warehouse):
    assert totals(warehouse, "prison.a")[2050] == pytest.approx(7000)


def test_neighbors_in_the_region_pull_a_locality(warehouse):
    assert totals(warehouse, "near.a")[2030] > 5000
    assert totals(warehouse, "near.b")[2030] == pytest.approx(5000 * (1 - 0.75 * 0.2 * 0.2))


def test_the_base_is_the_latest_estimate(warehouse):
    path = totals(warehouse, "recent.a")
    assert (min(path), max(path), path[2024]) == (2024, 2054, pytest.approx(11_000))
    assert 10_000 < totals(warehouse, "recent.stale")[2024] < 10_500
    assert "no estimate for 2024-07-01" in findings(warehouse, "recent.stale")
    assert totals(warehouse, "recent.a.town")[2040] == pytest.approx(path[2040] / 4)


def test_localities_follow_a_later_estimate_of_their_region(warehouse):
    path = totals(warehouse, "ahead.a")
    assert (min(path), path[2023]) == (2023, pytest.approx(11_000))
    assert path[2024] > path[2023]


def test_controls_are_met_and_the_rest_share_what_is_left(warehouse):
    assert totals(warehouse, "held.a")[2030] == pytest.approx(20_000)
    assert totals(warehouse, "held.b")[2040] == pytest.approx(5000)
    assert totals(warehouse, "held")[2040] == pytest.approx(60_000)
    assert totals(warehouse, "held.empty")[2025] == pytest.approx(500, rel=0.1)
    assert "2015 is not used" in findings(warehouse, "held.a")


def test_a_path_does_not_jump_at_a_control(warehouse):
    path = totals(warehouse, "held.a")
    assert path[2020] == pytest.approx(10_000)
    assert all(0 < path[later] - path[year] < 2000 for year, later in pairwise(sorted(path)))


def test_a_control_past_the_horizon_still_bends_the_path(warehouse):
    assert totals(warehouse, "far.a")[2040] == pytest.approx(totals(warehouse, "free.a")[2040] / 2)
    assert max(totals(warehouse, "far.a")) == 2050


@pytest.mark.slow
def test_a_missed_control_fails_the_build(dataset):
    spoil = "update ensemble.totals set population = population + 1 where area_id = 'held'"
    spoiled = replay(dataset, METHODS, upto=["publish_gate"], after={"ensemble__totals": spoil})
    assert "every_control_is_met" in spoiled.failed_tests


@pytest.mark.slow
def test_horizon_year_changes_only_where_the_projection_ends(dataset, warehouse):
    short = replay(dataset, METHODS, settings={"horizon_year": 2023})
    assert totals(short, "held.a") == pytest.approx(
        {year: people for year, people in totals(warehouse, "held.a").items() if year <= 2023}
    )
    assert status(short, "recent") == ("skipped", "needs a horizon_year of 2024 or later")
    long = replay(dataset, METHODS, settings={"horizon_year": 2100})
    assert short.failed_tests == long.failed_tests == []
    assert len(ages(long, "cohort.a", 2100)) == 18


@pytest.mark.parametrize(("year", "age"), [(2020, 40), (2025, 45), (2030, 50), (2045, 65)])
def test_a_large_cohort_grows_older(warehouse, year, age):
    groups = ages(warehouse, "cohort.a", year)
    assert max(groups, key=groups.get) == age
    assert groups[age] > 1.7 * groups[age - 10]


@pytest.mark.parametrize("year", [2025, 2030, 2050])
def test_students_stay_young(warehouse, year):
    groups = ages(warehouse, "campus.a", year)
    assert groups[20] > 3 * max(groups[25], groups[30])


def test_one_census_of_ages_is_enough(warehouse):
    groups = ages(warehouse, "once.a", 2030)
    assert max(groups, key=groups.get) == 50
    assert "standard survival" in status(warehouse, "once")[1]
    assert len(ages(warehouse, "once.none", 2030)) == 18
    assert "takes its region's" in findings(warehouse, "once.none")


def test_the_young_outgrow_the_old_on_the_same_history(warehouse):
    assert totals(warehouse, "once.young")[2030] > 1.03 * totals(warehouse, "once.old")[2030]


def test_ages_start_from_the_latest_that_are_given(warehouse):
    assert ages(warehouse, "later.a", 2025)[0] == pytest.approx(800)
    groups = ages(warehouse, "dated.a", 2020)
    assert max(groups, key=groups.get) == 40
    assert "ages carried forward from 2010" in status(warehouse, "dated")[1]


def test_without_ages_there_are_totals_only(warehouse):
    assert ages(warehouse, "grow.a", 2030) == {}
    assert "totals only" in status(warehouse, "grow")[1]


def test_intervals_widen_even_around_a_falling_projection(warehouse):
    narrowing = """
        select area_id, year from projection_intervals
        qualify upper_bound - lower_bound + 1e-6
            < lag(upper_bound - lower_bound) over (partition by area_id, coverage order by year)
    """
    assert warehouse.rows(narrowing) == []
    assert warehouse.rows("select distinct calibration from projection_intervals") == [
        ("national",)
    ]
