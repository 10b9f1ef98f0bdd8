"""The user's tables, from their files to the inputs that methods read."""

import pytest

from cohortcast.errors import CohortcastError
from harness import copy_dataset, replay, write_dataset

METHODS = ["hamilton_perry"]
NAME = "O'Brien'); drop table settings; -- {{ 1 }}"
TABLES = {
    "areas": f"""area_id,name,level,parent_id
        01,One,region,
        a,{NAME},locality,01
        b,B,locality,01
        c,C,locality,01
        02,Two,region,
        d,D,locality,02
        e,E,locality,02""",
    "area_changes": """old_area_id,new_area_id,share,date
        older,old,,2005-01-01
        old,a,,2015-01-01
        b,c,0.25,2012-01-01""",
    "population_totals": """area_id,date,basis,population
        older,2000,census,10
        a,2000,census,100
        b,2000,census,400
        old,2010,census,20
        a,2010,census,100
        b,2010,census,330
        c,2010,census,110
        a,2020,Census,150
        b,2020,census,300
        c,2020,census,120
        a,2023,estimate,160
        d,2020,census,1000""",
    "population_by_age": """area_id,date,basis,sex,age,population
        d,2020,census,F,Under 1 year,10
        d,2020,census,Women,1 to 4,40
        d,2020,census,female,5\N{EN DASH}24,200
        d,2020,census,MALE,25-84,200
        d,2020,census,m,85 and over,50
        """
    + "\n".join(f"e,2020,census,f,{age},1" for age in range(100)),
    "components": """area_id,year,births,deaths,net_migration
        a,2021,suppressed,(X),-666666666
        a,2022,0,N/A,-5""",
    "deaths": """area_id,year,deaths,exposure
        a,2019-2023,Suppressed,Not Applicable
        b,2019-2023,0,900
        c,2019-2023,Unreliable,500""",
    "indicators": """area_id,year,indicator,value
        a,2020,jobs,-666666666
        b,2020,jobs,Suppressed
        c,2020,jobs,0""",
}
INPUTS = [
    f"input_{name}" for name in ("age_groups", "components", "deaths", "indicators", "findings")
]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = write_dataset(tmp_path_factory.mktemp("tables"), **TABLES)
    (folder / "x'; drop table settings; --.csv").write_text("a,b\n")
    return folder


@pytest.fixture(scope="module")
def inputs(folder):
    return replay(folder, METHODS, upto=INPUTS)


def totals(warehouse, year):
    sql = "select area_id, population from inputs.input_totals where year(date) = ?"
    return dict(warehouse.rows(sql, year))


def test_mergers_chain_and_a_split_applies_only_where_the_new_area_is_absent(inputs):
    assert totals(inputs, 2000) == {"a": 110, "b": 300, "c": 100, "01": 510}
    assert totals(inputs, 2010) == {"a": 120, "b": 330, "c": 110, "01": 560}


def test_a_region_is_not_the_sum_of_only_some_localities(inputs):
    assert totals(inputs, 2023) == {"a": 160}


def test_any_grouping_is_regrouped_and_scaled_to_the_total(inputs):
    cells = inputs.frame("from inputs.input_age_groups where area_id = 'd'")
    people = cells.set_index(["sex", "age_start"]).population.sort_index()
    assert len(people) == 36
    assert people["female", 0] == pytest.approx(100)
    assert people["female"].loc[5:20].sum() == pytest.approx(400)
    assert people["male"].loc[25:80].is_monotonic_decreasing
    assert people["male", 85] == pytest.approx(100)
    warning = inputs.value("select message from inputs.input_findings where area_id = 'd'")
    assert "add up to 500, but the total is 1000" in warning


def test_single_ages_that_end_at_99_fill_the_open_group(inputs):
    sql = "select population from inputs.input_age_groups where area_id = 'e' and sex = 'female'"
    assert inputs.rows(sql + " order by age_start") == [(5,)] * 17 + [(15,)]


def test_suppressed_missing_and_zero_stay_three_things(inputs):
    assert inputs.rows(
        "select births, deaths, net_migration from inputs.input_components order by year"
    ) == [(4.5, None, None), (0, None, -5)]
    assert inputs.rows(
        "select area_id, deaths, deaths_min, deaths_max, exposure"
        " from inputs.input_deaths order by 1"
    ) == [("a", None, 0, 9, None), ("b", 0, 0, 0, 900)]
    values = inputs.rows("select value from inputs.input_indicators order by area_id")
    assert values == [(None,), (None,), (0,)]


def test_names_of_files_and_areas_stay_text(inputs):
    assert inputs.value("select area_name from inputs.input_areas where area_id = 'a'") == NAME
    assert (
        inputs.value("select count(*) from inputs.input_findings where file like 'x''; drop%'") == 1
    )


def test_regions_and_as_of_narrow_every_input(folder):
    settings = {"regions": ["1"], "as_of": "2021-06-30"}
    inputs = replay(folder, METHODS, settings, upto=INPUTS)
    assert inputs.rows("select distinct region_id from inputs.input_totals") == [("01",)]
    assert inputs.value("select max(year(date)) from inputs.input_totals") == 2020
    assert inputs.rows("select year from inputs.input_components") == [(2021,)]
    assert inputs.rows("from inputs.input_deaths") == []


def test_every_fault_is_in_one_message(folder, tmp_path):
    faulty = copy_dataset(
        folder,
        tmp_path,
        areas=TABLES["areas"] + "\nf,F,locality,03\ng,G,county,01",
        area_changes=TABLES["area_changes"] + "\nx,y,,\ny,x,,\nb,a,0.9,",
        population_totals=TABLES["population_totals"]
        + "\nd,2020,census,5\nzz,2020,census,5\ne,2020,census,-1\ne,someday,census,(X)",
        population_by_age=TABLES["population_by_age"]
        + "\nd,2020,census,f,20-29,1\nd,2020,census,x,old,1",
        controls="area_id,population\na,5",
    )
    with pytest.raises(CohortcastError) as error:
        replay(faulty, METHODS, {"regions": ["09"]}, upto=["input_gate"])
    for line in (
        'areas.csv, row 9: parent_id is "03"',
        'areas.csv, row 10: level is "county"; expected one of region, locality, place',
        'area_changes.csv, row 4: the shares of "b" add up to 1.15',
        'area_changes.csv, row 5: "x" ends up as itself',
        "population_totals.csv, row 14: repeats the area_id, date, basis "
        "of population_totals.csv row 13",
        'population_totals.csv, row 15: area_id "zz"',
        'population_totals.csv, row 16: population is "-1"',
        'population_totals.csv, row 17: date is "someday"',
        'population_totals.csv, row 17: population is "(X)"',
        "population_by_age.csv, row 107: age 20-29 overlaps that of row 4",
        'population_by_age.csv, row 108: sex is "x"',
        'population_by_age.csv, row 108: age is "old"',
        "controls.csv, row 1: has no column year",
        'the setting regions: "09" is not a region; expected any of 01, 02',
    ):
        assert line in str(error.value)


def test_an_empty_folder_says_what_it_lacks(tmp_path):
    with pytest.raises(CohortcastError, match=r"(?s)no region was found.*no population was found"):
        replay(tmp_path, METHODS, upto=["input_gate"])
