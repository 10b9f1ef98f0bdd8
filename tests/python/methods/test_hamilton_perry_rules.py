"""The method's special cases, each in an invented region of its own, worked out by hand."""

import pytest

from harness import replay, write_dataset

METHOD = ["hamilton_perry"]
AGES = [f"{age}-{age + 4}" for age in range(0, 85, 5)] + ["85+"]
# Each locality's censuses of 2000, 2010 and 2020. Its region is the part before the dot.
CENSUSES = {
    "steady.a": (800, 900, 1000),
    "two.a": (None, 1000, 1100),
    "one.a": (None, None, 500),
    "steep.a": (9000, 5000, 1000),
    "gaps.a": (1000, 1000, 2000),
    "gaps.new": (None, None, 500),
    "skipped.a": (1000, 1000, 1000),
    "skipped.b": (1000, None, 4000),
    "empty.a": (100, 100, 100),
    "empty.none": (0, 0, 0),
    "empty.settled": (0, 0, 50),
    "some.a": (100, 100, 100),
    "some.b": (100, 100, 100),
    "some.c": (300, 300, 300),
    "all.a": (100, 100, 100),
    "all.b": (100, 100, 100),
    "over.a": (100, 100, 100),
    "over.b": (100, 100, 100),
    "towns.a": (20000, 20000, 20000),
    **{f"{name}.a": (3600, 3600, 3600) for name in ("ninths", "shares", "crowded", "nine", "old")},
    "ninths.young": (0, 0, 0),
    "ninths.unaged": (360, 360, 360),
}
CONTROLS = [
    ("some", 2030, 1000),
    ("some.a", 2030, 200),
    ("some.a", 2035, 600),
    ("some.a", 2033, 1),
    ("all.a", 2030, 70),
    ("all.b", 2030, 80),
    ("over.a", 2030, 900),
    ("old", 2030, 400),
    ("towns", 2030, 30000),
    ("empty.none", 2030, 10),
]
BIRTHS = {"ninths.a": (22, 40), "shares.a": (130, 40), "crowded.a": (900, 900)}


def ages(area):
    for year in (2010, 2020):
        for age in AGES:
            # In "shares" one cohort is too small to give up a ninth of 450 births.
            size = 5 if area == "shares.a" and (year, age) == (2020, "40-44") else 100
            size = 195 if area == "shares.a" and (year, age) == (2020, "85+") else size
            yield (area, year, "census", "female", age, size * 1.2)
            yield (area, year, "census", "male", age, size * 0.8)


@pytest.fixture(scope="module")
def data(tmp_path_factory):
    regions = dict.fromkeys(area.split(".")[0] for area in CENSUSES)
    return write_dataset(
        tmp_path_factory.mktemp("rules"),
        areas=[
            ("area_id", "name", "level", "parent_id"),
            *((region, region, "region", "") for region in regions),
            *((area, area, "locality", area.split(".")[0]) for area in CENSUSES),
            *((town, town, "place", "towns.a") for town in ("large", "small")),
        ],
        population_totals=[
            ("area_id", "date", "basis", "population"),
            *(
                (area, year, "census", count)
                for area, counts in CENSUSES.items()
                for year, count in zip((2000, 2010, 2020), counts, strict=True)
                if count is not None
            ),
            ("steady.a", "2020-07-01", "estimate", 5),
            ("large", 2020, "census", 5000),
            ("small", 2020, "census", 4999),
        ],
        population_by_age=[
            ("area_id", "date", "basis", "sex", "age", "population"),
            *(
                row
                for r in ("ninths", "shares", "crowded", "nine", "old")
                for row in ages(f"{r}.a")
            ),
        ],
        controls=[("area_id", "year", "population"), *CONTROLS],
        components=[
            ("area_id", "year", "births", "deaths", "net_migration"),
            *((a, y, b[y < 2020], "", "") for a, b in BIRTHS.items() for y in range(2015, 2025)),
            *(("nine.a", year, 1, "", "") for year in range(2014, 2025) if year != 2018),
        ],
    )


@pytest.fixture(scope="module")
def warehouse(data):
    return replay(data, METHOD)


def total(warehouse, area, year):
    sql = "select population from projection_totals where area_id = ? and year = ?"
    return pytest.approx(warehouse.value(sql, area, year))


def groups(warehouse, area, year=2030):
    sql = "select age_start, sum(population) from projection_by_age_sex"
    return dict(warehouse.rows(f"{sql} where area_id = ? and year = ? group by 1", area, year))


def findings(warehouse, area):
    return " ".join(
        m for (m,) in warehouse.rows("select message from data_quality where area_id = ?", area)
    )


def test_all_control_totals_hold(warehouse):
    assert warehouse.failed_tests == []


def test_without_an_estimate_a_year_on_the_first_rate_comes_from_the_censuses(warehouse):
    first = 1000 * 1000 / 900
    years = [2030, 2035, 2040, 2045, 2050, 2055]
    assert [total(warehouse, "steady", y) for y in years] == [first + 50 * n for n in range(6)]


def test_two_censuses_stand_in_for_three(warehouse):
    assert [total(warehouse, "two", year) for year in (2030, 2040, 2050)] == [1210, 1310, 1410]


def test_a_region_with_one_census_is_skipped_with_the_reason(warehouse):
    sql = "select status, reason from method_status where region_id = 'one' and method = ?"
    [(status, reason)] = warehouse.rows(sql, *METHOD)
    assert status == "skipped" and "two censuses" in reason
    assert warehouse.rows("from projection_totals where region_id = 'one'") == []


def test_a_linear_step_that_would_remove_over_half_is_exponential(warehouse):
    assert total(warehouse, "steep.a", 2040) == 200 / 5
    assert total(warehouse, "steep.a", 2050) == 40 / 3
    assert "2040, 2050" in findings(warehouse, "steep.a")


def test_a_new_locality_takes_the_rate_of_a_constant_set(warehouse):
    assert total(warehouse, "gaps", 2030) == 5000
    assert total(warehouse, "gaps.new", 2030) == 1000
    assert "region's rate" in findings(warehouse, "gaps.new")


def test_a_locality_that_lacks_a_census_uses_its_longest_base(warehouse):
    shares = [total(warehouse, f"skipped.{name}", 2030).expected for name in "ab"]
    assert shares[1] / shares[0] == pytest.approx(8000 / 1000)


def test_empty_localities_stay_finite(warehouse):
    assert total(warehouse, "empty.none", 2020) == 0
    assert total(warehouse, "empty.settled", 2030) == (225 - 10) / 2
    assert set(groups(warehouse, "ninths.young").values()) == {0}


def test_localities_without_a_control_share_what_is_left(warehouse):
    assert [total(warehouse, f"some.{name}", 2030) for name in "abc"] == [200, 200, 600]
    assert [total(warehouse, f"some.{name}", 2035) for name in "abc"] == [600, 100, 300]
    assert "2033" in findings(warehouse, "some.a")


def test_a_region_whose_localities_all_have_controls_is_their_sum(warehouse):
    assert [total(warehouse, "all", year) for year in (2030, 2040)] == [150, 150]


def test_a_control_above_the_regions_trend_does_not_empty_the_others(warehouse):
    assert [total(warehouse, area, 2030) for area in ("over", "over.b")] == [1000, 100]
    assert "exceed" in findings(warehouse, "over")


def test_only_large_towns_are_projected_and_keep_their_share(warehouse):
    assert total(warehouse, "large", 2030) == 7500
    assert warehouse.rows("from projection_totals where area_id = 'small'") == []


def test_births_replace_the_children_and_the_rest_goes_in_ninths(warehouse):
    expected = {0: 110, 5: 200, 10: 200, 15: 200, **dict.fromkeys(range(20, 65, 5), 210)}
    expected |= dict.fromkeys(range(65, 90, 5), 200)
    assert groups(warehouse, "ninths.a") == pytest.approx(expected)


def test_a_group_too_small_for_its_ninth_makes_the_spread_proportional(warehouse):
    projected = groups(warehouse, "shares.a")
    assert projected[0] == pytest.approx(650)
    assert projected[50] / projected[45] == pytest.approx(0.05)
    assert "in proportion" in findings(warehouse, "shares.a")


@pytest.mark.parametrize(("area", "people"), [("crowded.a", 3600), ("old.a", 400)])
def test_where_nothing_else_fits_all_ages_are_scaled(warehouse, area, people):
    assert sum(groups(warehouse, area).values()) == pytest.approx(people)
    assert "all ages were scaled" in findings(warehouse, area)


def test_births_with_a_gap_are_not_used(warehouse):
    assert groups(warehouse, "nine.a")[0] == pytest.approx(200)


def test_a_locality_without_ages_takes_its_regions(warehouse):
    assert list(groups(warehouse, "ninths.unaged").values()) == pytest.approx([20] * 18)


def test_indicators_follow_from_the_ages(warehouse):
    [row] = warehouse.rows(
        "select median_age, youth_dependency_ratio, old_age_dependency_ratio, annual_growth_rate,"
        " school_age_population, population_65_plus from projection_indicators"
        " where area_id = 'nine' and year = 2030"
    )
    assert row == pytest.approx((45, 30, 50, 0, 520, 1000))
    sql = (
        "select annual_growth_rate from projection_indicators where area_id = 'two' and year = 2030"
    )
    assert warehouse.value(sql) == pytest.approx(100 * (1.1**0.1 - 1))


def test_each_group_keeps_its_female_share(warehouse):
    sql = "select population from projection_by_age_sex where area_id = 'nine' and year = 2050"
    assert warehouse.value(f"{sql} and sex = 'female' and age_start = 30") == pytest.approx(120)


@pytest.mark.slow
def test_as_of_regions_and_horizon_year_narrow_the_projection(data):
    settings = {"as_of": "2015-01-01", "regions": ["steady"], "horizon_year": 2027}
    rows = replay(data, METHOD, settings).rows(
        "select area_id, year, persons from projection_totals where level = 'region' order by year"
    )
    assert [row[:2] for row in rows] == [("steady", 2010), ("steady", 2020), ("steady", 2025)]
    assert [rows[0][2], rows[2][2]] == [900, round(900 * 900 / 800 + 50 + 1e-9)]
