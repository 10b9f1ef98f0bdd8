"""School enrollment, from a dataset that has no population. Each invented district is a case."""

import pytest
from benchmarks.planning_accuracy import SCHOOL_ERRORS

from cohortcast.errors import CohortcastError
from harness import replay, shared, write_dataset

METHODS = ["hamilton_perry"]
OUTPUTS = ["school_projections", "school_backtests", "data_quality"]
AREAS = "area_id,name,level,parent_id\nr,Region,region,\na,A,locality,r\nb,B,locality,r"
YEARS = range(2012, 2020)


def district(name, grades=range(13), years=YEARS, area="a", **changed):
    """Each cohort enters with 100, and gains 10 a grade. `y2019g3` changes that cell."""
    return [
        (area, name, year, grade or "K", changed.get(f"y{year}g{grade}", 100 + 10 * grade))
        for year in years
        for grade in grades
    ]


@pytest.fixture(scope="module")
def cases(tmp_path_factory):
    spellings = ["Kindergarten", "1st", "Grade 2", "03", "fourth", "Gr. 5"]
    rows = [
        ("area_id", "district", "year", "grade", "students"),
        *district("steady"),
        ("a", "steady", 2019, "PK", 999),
        ("a", "steady", 2019, "Ungraded", 999),
        *district("hidden", y2019g3="*", y2018g7="*", y2019g0="*"),
        *district("high", range(7, 13)),
        *district("gap", years=[year for year in YEARS if year != 2017]),
        *district("late", years=range(2012, 2019)),
        *district("closed", years=range(2012, 2016)),
        *district("added", range(6)),
        ("a", "added", 2019, 6, 160),
        *district("dropped", range(7), y2019g6=0),
        *district("births", range(2), area="b"),
        *[("b", "", "2019-20", spelling, 50) for spelling in spellings],
    ]
    births = [("b", year, 500 if year < 2016 else 250, "", "") for year in range(2005, 2020)]
    components = [("area_id", "year", "births", "deaths", "net_migration"), *births]
    folder = tmp_path_factory.mktemp("schools")
    data = write_dataset(folder, areas=AREAS, school_enrollment=rows, components=components)
    return replay(data, METHODS, upto=OUTPUTS)


def students(cases, name, year):
    sql = "select grade, students from school_projections where district = ? and year = ?"
    return dict(cases.rows(sql, name, year))


@pytest.mark.parametrize("year", [2019, 2020, 2029])
@pytest.mark.parametrize(
    ("name", "grades"),
    [
        *((name, range(13)) for name in ("steady", "gap", "late")),
        ("high", range(7, 13)),
        ("added", range(7)),
        ("dropped", range(6)),
    ],
)
def test_a_steady_district_stays_so_in_the_grades_that_it_last_taught(cases, name, grades, year):
    expected = {str(grade or "K"): 100 + 10 * grade for grade in grades}
    assert students(cases, name, year) == pytest.approx(
        expected | {"total": sum(expected.values())}
    )


def test_a_hidden_cell_takes_its_cohort_or_its_past_and_sets_no_ratio(cases):
    start, end = (students(cases, "hidden", year) for year in (2019, 2029))
    assert (start["K"], start["3"], end["8"]) == pytest.approx((100, 120, 180))
    scored = "select list(distinct year) from school_backtests where district = 'hidden'"
    assert max(cases.value(scored)) == 2017


def test_kindergarten_follows_the_births_of_five_years_before(cases):
    entrants = [students(cases, "births", year)["K"] for year in (2020, 2021, 2029)]
    assert entrants == pytest.approx([100, 50, 50])
    backtest = "select projected from school_backtests where district = 'births' and year = 2019"
    assert set(cases.rows(backtest)) == {(210,)}


def test_grades_in_any_spelling_and_the_area_as_the_district(cases):
    assert students(cases, "b", 2019) == dict.fromkeys("K12345", 50) | {"total": 300}


def test_what_was_filled_in_or_left_out_is_named(cases):
    assert cases.failed_tests == []
    said = cases.value("select string_agg(message, chr(10)) from data_quality")
    for part in (
        "hidden hides 2 of its grades in 2019",
        "closed has no students",
        "late lacks 2019",
    ):
        assert part in said
    assert students(cases, "closed", 2019) == {}


def test_an_unknown_grade_is_a_fault(tmp_path):
    rows = "area_id,year,grade,students\na,2019,K,5\na,2019,9-12,40"
    with pytest.raises(
        CohortcastError, match=r'enrollment\.csv, row 3: grade is "9-12"; expected K'
    ):
        replay(write_dataset(tmp_path, areas=AREAS, school_enrollment=rows), METHODS, upto=OUTPUTS)


@pytest.mark.real_data
def test_connecticuts_districts_meet_their_targets_and_a_backtest_sees_nothing_later():
    upto = ["school_backtests", "school_projections"]
    schools = replay(shared("connecticut_schools"), METHODS, upto=upto)
    assert schools.failed_tests == []
    scores = {years: rest for years, *rest in schools.rows(SCHOOL_ERRORS)}
    assert scores[1][0] == 120
    assert scores[1][1] <= 1.6 and scores[5][1] <= 6.3
    assert all(72 <= scores[years][2] <= 88 for years in (1, 5, None))
    then = replay(shared("connecticut_schools"), METHODS, {"as_of": "2013-12-31"}, upto)
    avon = "district = 'Avon School District' and year = 2020"
    assert then.value(
        f"select [students, upper_bound] from school_projections where {avon} and grade = 'total'"
    ) == pytest.approx(
        schools.value(
            f"select [projected, upper_bound] from school_backtests where {avon}"
            " and launch_year = 2013"
        )
    )


@pytest.mark.real_data
def test_a_state_departments_export_is_read_as_it_comes(tmp_path):
    write_dataset(tmp_path, areas=AREAS)
    export = shared("census_more/enrollment__2019-20_grade.csv")
    (tmp_path / "school_enrollment.csv").symlink_to(export)
    inputs = replay(tmp_path, METHODS, upto=["input_school_enrollment"])
    assert inputs.rows(
        """select area_id, year, count(*), sum(students) from inputs.input_school_enrollment
        where district = 'Avon School District' group by all"""
    ) == [("r", 2019, 13, 3185 - 56)]
