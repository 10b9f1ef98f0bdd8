"""Slips and real changes in enrollment. Each invented district is a case."""

import pytest
from test_schools import AREAS, METHODS, OUTPUTS, district, students

from cohortcast.errors import CohortcastError
from harness import replay, shared, write_dataset

pytestmark = pytest.mark.slow

HEADER = ("area_id", "district", "year", "grade", "students", "district_id")
STEADY = {str(grade or "K"): 100 + 10 * grade for grade in range(13)} | {"total": 2080}


def scaled(rows, factor, year):
    return [(*row[:4], row[4] * factor if row[2] >= year else row[4]) for row in rows]


def replayed(folder, rows, **tables):
    rows = [HEADER, *((*row, "")[:6] for row in rows)]
    return replay(
        write_dataset(folder, areas=AREAS, school_enrollment=rows, **tables), METHODS, upto=OUTPUTS
    )


@pytest.fixture(scope="module")
def cases(tmp_path_factory):
    rows = [
        *district("extra digit", y2019g4=1400),
        *district("lost digit", y2019g4=14),
        *district("earlier digit", y2018g4=1400),
        *district("one class", y2018g4=280),
        *(row for row in district("lost grade") if row[2:4] != (2019, 8)),
        *(row for row in district("lost top") if row[2:4] != (2019, 12)),
        *scaled(scaled(district("doubled"), 2, 2018), 0.5, 2019),
        *scaled(district("merged"), 1.5, 2019),
        *scaled(district("joined", years=range(2012, 2019)), 0.5, 2012),
        *scaled(district("listed"), 2, 2017),
        *district("listed old", years=range(2012, 2017)),
        *((*row, "007") for row in district("old name", years=range(2012, 2019))),
        *((*row, "7") for row in district("new name", years=[2019])),
        *((*row, "8") for row in district("twin")),
        *((*row, "9") for row in district("twin")),
        *district("All Saints"),
    ]
    changes = "old_district,new_district\nListed Old,listed"
    return replayed(tmp_path_factory.mktemp("slips"), rows, district_changes=changes)


@pytest.mark.parametrize("year", [2020, 2029])
@pytest.mark.parametrize(
    ("name", "factor"),
    [
        *((name, 1) for name in ("extra digit", "lost digit", "earlier digit", "one class")),
        *((name, 1) for name in ("lost grade", "lost top", "doubled", "new name", "All Saints")),
        *(("twin (8)", 1), ("twin (9)", 1), ("merged", 1.5), ("listed", 2)),
    ],
)
def test_no_single_jump_compounds(cases, name, factor, year):
    expected = {grade: factor * count for grade, count in STEADY.items()}
    # A count that is filled in takes its cohort's of the year before, which is 10 fewer.
    if year == 2020 and (filled := {"extra digit": 4, "lost digit": 4, "lost grade": 8}.get(name)):
        shortfall = 10 * STEADY[str(filled + 1)] / STEADY[str(filled)]
        expected |= {key: expected[key] - shortfall for key in (str(filled + 1), "total")}
    assert students(cases, name, year) == pytest.approx(expected)


def test_a_district_that_went_into_another_is_not_projected_too(cases):
    assert cases.failed_tests == []
    assert [students(cases, name, 2020) for name in ("joined", "listed old", "old name")] == [
        {}
    ] * 3


@pytest.mark.parametrize(
    "part",
    [
        "row 97: extra digit has 1,400 students in grade 4 of 2019, but their cohort had 130",
        "one class has 280 students in grade 4 of 2018, but their cohort had 130",
        "lost grade has no row for grade 8 in 2019",
        "in 2019, merged has 2,970 students in the cohorts that had 1,860",
        "joined has no students after 2018, and is not projected. If it became merged",
    ],
)
def test_each_is_named_with_both_figures(cases, part):
    assert part in cases.value("select string_agg(message) from data_quality")


def test_a_listed_merger_gets_no_warning(cases):
    assert (
        cases.rows("from data_quality where message like '%listed%' and severity <> 'info'") == []
    )


@pytest.mark.parametrize("name", ["State Totals", "All Districts", "Statewide", "Region", ""])
def test_a_total_is_no_district_under_any_name(tmp_path, name):
    total = scaled(district(name, area="r"), 2, 2012)
    built = replayed(tmp_path, [*district("one"), *district("two", area="b"), *total])
    assert set(built.rows("select district from school_projections")) == {("one",), ("two",)}


def test_a_total_that_differs_from_its_districts_is_named(tmp_path):
    built = replayed(tmp_path, [*district("one"), *district("two"), *district("Total", area="r")])
    said = built.value("select string_agg(message) from data_quality where severity = 'warning'")
    assert "add up to 200 (students), which is 200% of their Total of 100" in said


@pytest.mark.parametrize(
    ("extra", "changes", "fault"),
    [
        ([], "nobody,one", r'changes\.csv, row 2: "nobody" is unknown'),
        ([], "one,two\ntwo,one", r'changes\.csv, row 2: "one" ends up as itself'),
        ([("a", "one", 2091, 1, 5)], "one,two", r"row 210: is dated 2091, but most .* end in 2019"),
    ],
)
def test_what_cannot_be_is_a_fault(tmp_path, extra, changes, fault):
    rows = [*district("one"), *district("two"), *extra]
    with pytest.raises(CohortcastError, match=fault):
        replayed(tmp_path, rows, district_changes=f"old_district,new_district\n{changes}")


@pytest.mark.real_data
def test_connecticuts_own_export_has_each_student_once():
    built = replay(shared("awkward_more/connecticut-enrollment"), METHODS, upto=OUTPUTS)
    launch = "from school_projections where grade = 'total' and year = 2017"
    assert built.rows(f"select students {launch} and district_id = '9000016'") == [(10_729,)]
    # The department's total also holds the 75 cells that it hides, which are filled in here.
    assert built.value(f"select sum(students) {launch}") == pytest.approx(516_288, rel=0.001)
