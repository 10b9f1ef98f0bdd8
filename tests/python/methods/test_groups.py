"""Groups of areas: Virginia's planning districts and metropolitan areas, and bad tables."""

import csv

import pytest

from cohortcast.errors import CohortcastError
from harness import EXAMPLE, build, copy_dataset, replay, shared

METHODS = ["hamilton_perry"]


@pytest.fixture(scope="module")
def virginia(tmp_path_factory):
    with shared("census_more/virginia_planning_districts.csv").open(encoding="utf-8") as file:
        rows = [
            {"group_id": name, "name": name, "area_id": row["area_id"], "kind": "planning"}
            for row in csv.DictReader(file)
            for name in [row["planning_district"]]
        ]
    data = copy_dataset(shared("virginia"), tmp_path_factory.mktemp("groups"), area_groups=rows)
    (data / "list1_2023.xlsx").symlink_to(shared("census_more/list1_2023.xlsx"))
    marts = ["group_totals", "group_by_age_sex", "projection_by_age_sex", "projection_totals"]
    return replay(data, METHODS, {"backtests": False}, [*marts, "data_quality"])


@pytest.mark.real_data
@pytest.mark.parametrize(
    ("groups", "areas", "key"),
    [
        ("group_totals", "projection_totals", "year"),
        ("group_by_age_sex", "projection_by_age_sex", "year, sex, age_start"),
    ],
)
def test_the_21_planning_districts_sum_exactly_to_the_state(virginia, groups, areas, key):
    assert virginia.failed_tests == []
    districts = f"from {groups} where kind = 'planning' and not is_partial"
    assert virginia.value(f"select count(distinct group_id) {districts}") == 21
    assert virginia.rows(f"select {key}, sum(persons) {districts} group by all order by all") == (
        virginia.rows(f"select {key}, persons from {areas} where area_id = '51' order by all")
    )


@pytest.mark.real_data
def test_a_metropolitan_area_across_a_state_line_is_never_shown_as_whole(virginia):
    sql = "select name, kind, is_partial, persons from group_totals"
    sql += " where group_id = ? and year = 2020"
    # Lynchburg city, and Amherst, Appomattox, Bedford and Campbell counties.
    counted = 79_009 + 31_307 + 16_119 + 79_462 + 55_696
    assert virginia.rows(sql, "31340") == [("Lynchburg, VA", "metropolitan", False, counted)]
    [(name, _, is_partial, _)] = virginia.rows(sql, "47900")
    assert is_partial and name.endswith("(part)")
    assert virginia.rows(sql, "10100") == []
    assert virginia.rows("from data_quality where file = 'list1_2023.xlsx'") == []


def test_a_share_of_an_area_counts_as_that_share_in_whole_persons():
    chosen = "method = 'forecast' and scenario = 'low' and year = 2040"
    example = build(EXAMPLE)
    people = dict(example.rows(f"select area_id, persons from projection_totals where {chosen}"))
    expected = round(people["99023"] + 0.4 * people["99027"])
    for mart in ("group_totals", "group_by_age_sex"):
        sql = f"select sum(persons) from {mart} where {chosen} and group_id = 'water'"
        assert example.value(sql) == expected


def test_a_group_that_would_count_an_area_twice_or_has_two_names_is_a_fault(tmp_path):
    groups = "group_id,name,area_id\ng,G,99001\ng,G,9910000\nh,North,99003\nh,South,99005"
    with pytest.raises(CohortcastError) as error:
        replay(copy_dataset(EXAMPLE, tmp_path, area_groups=groups), METHODS, upto=["input_areas"])
    assert 'area_groups.csv, row 3: "9910000" lies in "99001"' in str(error.value)
    assert 'row 5: the group "h" is named both "North" and "South"' in str(error.value)
