"""What cannot be is a fault, and what is unlikely is a warning. Each county holds one case."""

import duckdb
import pytest

from cohortcast.commands import summary
from cohortcast.errors import CohortcastError
from harness import compiled, replay, write_dataset

METHODS = ["hamilton_perry"]
GROUPS = [f"{age}-{age + 4}" for age in range(0, 85, 5)] + ["85+"]
COUNTIES = ["sound", "boom", "hamlet", "women", "adults", "gap", "young", "barracks", "fertile"]
AREAS = "area_id,name,level,parent_id\nv,Vale,region,\n" + "\n".join(
    f"{county},{county.title()} County,locality,v" for county in COUNTIES
)
TOTALS = """area_id,date,basis,population
    sound,2010,census,35000
    sound,2020,census,36000
    boom,2020,census,5000
    boom,2021,estimate,5100
    boom,2022,estimate,7000
    hamlet,2010,census,20
    hamlet,2020,census,150
    barracks,2020,census,900
    fertile,2020,census,50000"""


def ages(county, sexes=("female", "male"), groups=GROUPS):
    return "".join(f"\n{county},2020,census,{s},{age},1000" for s in sexes for age in groups)


HEADER = "area_id,date,basis,sex,age,population"


@pytest.fixture(scope="module")
def inputs(tmp_path_factory):
    folder = write_dataset(
        tmp_path_factory.mktemp("unlikely"),
        areas=AREAS,
        population_totals=TOTALS,
        population_by_age=HEADER
        + ages("sound")
        + ages("women", sexes=["female"])
        + ages("adults", groups=GROUPS[3:])
        + ages("gap", groups=GROUPS[:5] + GROUPS[6:])
        + ages("young", groups=GROUPS[:-1]),
        group_quarters="area_id,date,population\nbarracks,2020,1800\nsound,2020,900",
        births="area_id,year,births\nsound,2019-2020,900\nfertile,2019,6000\nfertile,2020,6"
        + "".join(f"\nboom,{year},900" for year in range(2001, 2013)),
        deaths="""area_id,year,deaths
            hamlet,2017,<5
            hamlet,2018,<=5
            hamlet,2019,1-9
            hamlet,2020,*""",
        components="area_id,year,births,deaths,net_migration\nsound,2021,NA,NA,NA",
        enrollment="area_id,year,campus,students,students_in_group_quarters",
        controls="area_id,year,population\nsound,2040,40000\nfertile,2030,9000",
        planned_changes="area_id,year,kind,value\nbarracks,2030,residents,80000",
        overrides="""scenario,area_id,year,measure,value
            high,v,2040,immigration_scale,2
            high,v,2040,tfr,2.1
            high,fertile,2040,tfr,7
            high,sound,2040,net_migration,9000""",
    )
    return replay(folder, METHODS, upto=["input_findings", "input_deaths"])


def warnings(inputs, area_id):
    return inputs.rows(
        """select file || ':' || "row" || ' ' || message from inputs.input_findings
        where area_id = ? and severity = 'warning' order by all""",
        area_id,
    )


@pytest.mark.parametrize(
    ("area_id", "place", "words"),
    [
        ("boom", "population_totals.csv:6", "7,000 people on 2022-07-01, but 5,100 on 2021-07-01"),
        ("women", "population_by_age.csv:38", "18,000 people by age on 2020-04-01, but 0 men"),
        ("adults", "population_by_age.csv:56", "but nobody under 15"),
        ("gap", "population_by_age.csv:86", "no females in the group that starts at 25"),
        ("young", "population_by_age.csv:120", "but nobody over 84"),
        ("barracks", "group_quarters.csv:2", "1,800 people in group quarters in 2020, but 900"),
        ("barracks", "planned_changes.csv:2", "change of 80,000 in 2030, but 900 people"),
        ("fertile", "births.csv:3", "6,000 births a year in 2019, but 50,000 people"),
        ("fertile", "births.csv:4", "6 births a year in 2020, but 50,000 people"),
        ("fertile", "controls.csv:3", "control of 9,000 for 2030, but 50,000 people in 2020"),
        ("fertile", "overrides.csv:4", "a tfr of 7 in 2040"),
        ("sound", "overrides.csv:5", "9,000 net migrants a year in 2040, but has 36,000 people"),
    ],
)
def test_an_unlikely_figure_is_named_with_its_file_and_area(inputs, area_id, place, words):
    start = f"{place} {area_id.title()} County ({area_id}) "
    said = [line for (line,) in warnings(inputs, area_id)]
    assert [line for line in said if line.startswith(start) and words in line], said


def test_counts_in_thousands_and_a_region_that_is_not_its_localities(tmp_path):
    totals = "sound,2010,census,35.2\nsound,2020,census,36.1"
    totals += "\nv,2021,estimate,50\nsound,2021,estimate,36"
    areas = "\n".join(AREAS.splitlines()[:3])
    write_dataset(
        tmp_path, areas=areas, population_totals=f"area_id,date,basis,population\n{totals}"
    )
    inputs = replay(tmp_path, METHODS, upto=["input_findings"])
    [(fractions,)], [(sums,)] = warnings(inputs, "sound"), warnings(inputs, "v")
    assert "35.2 people at a census" in fractions
    assert "50 people on 2021-07-01, but its localities 36" in sums


def test_ordinary_figures_and_a_hamlets_growth_get_no_warning(inputs):
    assert warnings(inputs, "hamlet") == warnings(inputs, "v") == []
    assert len(warnings(inputs, "sound")) == 1


def test_a_slip_in_a_whole_column_gets_ten_warnings_and_the_rest_as_notes(inputs):
    assert inputs.rows(
        """select severity, count(*) from inputs.input_findings
        where file = 'births.csv' group by all order by all"""
    ) == [("info", 4), ("warning", 10)]


def test_only_a_stated_bound_is_small(inputs):
    sql = "select first_year, deaths_min, deaths_max from inputs.input_deaths order by all"
    assert inputs.rows(sql) == [(2017, 0, 4), (2018, 0, 5), (2019, 1, 9)]


def test_a_file_without_figures_gets_a_warning_but_an_empty_template_does_not(inputs):
    sql = "select file from inputs.input_findings where message like 'none of its%'"
    assert inputs.rows(sql) == [("components.csv",)]


def test_check_tells_what_was_used_and_a_build_the_first_warnings(inputs, capsys, monkeypatch):
    inputs.connection.execute(
        "create table data_quality as select *, '~' as area_name, null as method, '' as region_id"
        " from inputs.input_findings; create table method_status as"
        " select '' as fallbacks, '' as status, '' as method, '' as region_id"
    )
    for part in ("_show_methods", "show_headlines"):
        monkeypatch.setattr(summary, part, lambda *_: None)
    summary.show_check(inputs.connection)
    assert "deaths.csv deaths 4 3 area_id, year, deaths" in " ".join(
        capsys.readouterr().out.split()
    )
    summary.show_build(inputs.connection)
    *shown, count = capsys.readouterr().out.splitlines()
    files = [line.split()[1].strip(",:") for line in shown]
    assert set(files[:-5]) <= {"controls.csv", "overrides.csv", "planned_changes.csv"}
    assert len(set(files[-5:]) - set(files[:-5])) == 5
    assert count.endswith("data_quality: 22")


@pytest.fixture(scope="module")
def faults(tmp_path_factory):
    folder = write_dataset(
        tmp_path_factory.mktemp("impossible"),
        areas=AREAS,
        population_totals=TOTALS + "\nsound,2000,census,34.2\nhamlet,2000,census,0.02",
        population_by_age=HEADER
        + ages("sound")
        + ages("gap", groups=range(0, 90, 5))
        + ages("young", groups=range(1, 19)),
        births="""area_id,year,mother_age,births
            sound,2017-2018,,400
            sound,2018-2019,,400
            boom,2020,3,40
            hamlet,2020,,400000""",
        controls="area_id,year,population\nv,2030,130\nhamlet,2030,0\nboom,2030,7000000",
        overrides="""scenario,area_id,year,measure,value
            a,v,2040,tfr,50
            a,v,2040,life_expectancy,8.5
            a,v,2040,migration_scale,100
            a,v,2040,net_migration,1e9
            a,sound,2040,net_migration,-90000""",
    )
    warehouse = replay(folder, METHODS, {"horizon_year": 2010}, upto=["input_faults"])
    with pytest.raises(duckdb.Error) as error:
        warehouse.rows(compiled("input_gate"))
    return str(error.value)


IMPOSSIBLE = [
    "population_totals.csv, row 2: the totals of 2010-04-01 add up to 35,020, but those of "
    "2000-04-01 to 34",
    "population_by_age.csv, row 38: has single ages for gap, but ages 6 to 9 and so on are absent",
    "births.csv, row 3: 2018-2019 overlaps 2017-2018; if these are July-to-June years",
    "births.csv, row 4: has mothers aged 3",
    "births.csv, row 5: births of 400,000 a year cannot be in Hamlet County (hamlet)",
    "controls.csv, row 2: the control of Vale (v) is 130",
    "controls.csv, row 4: the control of Boom County (boom) is 7,000,000, but it had 7,000 people",
    'overrides.csv, row 2: value is "50"; expected a number from 0 to 10 for tfr',
    'overrides.csv, row 3: value is "8.5"; expected a number from 20 to 120',
    'overrides.csv, row 4: value is "100"; expected a number from 0 to 10',
    'overrides.csv, row 5: value is "1e9"',
    "overrides.csv, row 6: net_migration is -90,000 a year, but Sound County (sound) has 36,000",
    "the setting horizon_year: 2010 is before the census of 2020",
]


@pytest.mark.parametrize("line", IMPOSSIBLE, ids=lambda line: line[:30])
def test_what_cannot_be_is_a_fault(faults, line):
    assert line in faults


def test_a_hamlet_may_be_given_up(faults):
    assert "controls.csv, row 3" not in faults


def test_when_nothing_is_recognized_each_file_is_named(tmp_path):
    write_dataset(tmp_path, counties=AREAS, budget="item,dollars\nroads,5")
    with pytest.raises(CohortcastError) as error:
        replay(tmp_path, METHODS, upto=["input_gate"])
    assert "budget.csv: was not read: it is not named after an input table" in str(error.value)
    assert "it has the columns of areas, so give it that name" in str(error.value)
