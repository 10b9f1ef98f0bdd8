"""Tables as agencies issue them: invented ones of each kind, and then real ones."""

import sqlite3
import struct
from contextlib import closing

import duckdb
import pytest
import shapely
import xlsxwriter

from cohortcast.errors import CohortcastError
from cohortcast.readers.dataset import Dataset
from harness import EXAMPLE, copy_dataset, replay, shared, write_dataset

AREAS = "area_id,name,level,parent_id\nr,R,region,\na,Big Alder,locality,r\nb,Birch,locality,r"
TOTALS = "area_id,date,basis,population\na,2020,census,9000\nb,2020,census,1000"
GRADES = "select district, year, grade, students from inputs.input_school_enrollment order by all"


def read(folder, model, sql, **tables):
    data = write_dataset(folder, **{"areas": AREAS, "population_totals": TOTALS} | tables)
    built = replay(data, ["ensemble"], upto=[model, "input_findings"])
    assert (
        built.rows("from inputs.input_findings where severity = 'warning' and file is not null")
        == []
    )
    return built.rows(sql)


@pytest.mark.parametrize(
    "table",
    [
        """District,School #,School,Year,K,1
        Oak,1,East,2024,4,15
        District,School #,School,Year,K,1
        Oak,2,East,2024,6,5
        Oak,,Oak Total,2024,10,20""",
        "District,Year,Pre-K Full Day,Half-Day K,Kindergarten Fullday,First Grade,Total\n"
        "Oak,2024,3,4,6,20,33",
        """lea_name,year,grade,enrollment
        Oak,2024,-1,3
        Oak,2024,0,10
        Oak,2024,1,20
        Oak,2024,15,-2
        Oak,2024,99,33""",
        "Agency Name,Kindergarten Students [District] 2024-25,"
        "Grade 1 Students [District] 2024-25\nOak,10,20",
        "district,year,grade,students\nOak,2024,Half day K,4\nOak,2024,Full day K,6\n"
        "Oak,2024,first,20",
    ],
    ids=["schools", "words", "codes", "headings", "sessions"],
)
@pytest.mark.slow
def test_enrollment(tmp_path, table):
    rows = read(tmp_path, "input_school_enrollment", GRADES, school_enrollment=table)
    assert rows == [("Oak", 2024, 0, 10), ("Oak", 2024, 1, 20)]


def test_a_kindergarten_beside_both_of_its_sessions_is_not_counted_twice(tmp_path):
    table = "District,Year,K,Half Day K,Full Day K\nOak,2024,10,4,6"
    with pytest.raises(CohortcastError, match="repeats the area_id, district, school, year, grade"):
        read(tmp_path, "input_school_enrollment", GRADES, school_enrollment=table)


def test_householders_of_a_pooled_survey(tmp_path):
    table = (
        "zcta,date,age,households\na,2018-2021,Householder 15 to 64 years,3000\n"
        "a,2018-2021,Householder 65 years and over,900"
    )
    sql = "select date::varchar, age_start, age_end from inputs.input_households order by all"
    assert read(tmp_path, "input_households", sql, households=table) == [
        ("2020-01-01", 15, 64),
        ("2020-01-01", 65, None),
    ]


def test_a_header_and_a_name_that_are_split_over_rows(tmp_path):
    rows = [
        ["", "", "Total", "Percent"],
        ["", "", "Population", "Change"],
        ["", "", "(July 1)", ""],
    ]
    for names, people in [(["R"], 10000), (["Big", "Alder"], 9000), (["Birch"], 1000)]:
        for place, period in enumerate(["Census 2020", "Apr-Jun 2020", 2021, 2022]):
            rows.append([names[place] if place < len(names) else "", period, people, 0])
    sql = "select date::varchar, basis from inputs.input_totals where area_id = 'a' order by all"
    assert read(tmp_path, "input_totals", sql, population_totals=rows) == [
        ("2020-04-01", "census"),
        *((f"{year}-07-01", "estimate") for year in (2020, 2021, 2022)),
    ]


def test_an_old_code_in_a_group_is_its_share_of_todays_area(tmp_path):
    assert read(
        tmp_path,
        "input_area_groups",
        "select group_id, area_id, share from inputs.input_area_groups order by all",
        population_totals=TOTALS + "\nmerged,2020,census,3000",
        area_changes="old_area_id,new_area_id\nmerged,a\nrenamed,b",
        area_groups="group_id,name,area_id\ng,G,merged\ng,G,renamed",
    ) == [("g", "a", 0.25), ("g", "b", 1)]


def test_a_geopackage_and_a_collection_of_a_polygon_and_a_line(tmp_path):
    square = shapely.box(0, 0, 1, 1)
    mixed = shapely.GeometryCollection([square, shapely.LineString([(5, 5), (6, 6)])])
    with closing(sqlite3.connect(tmp_path / "shapes.gpkg")) as package:
        package.executescript("""
            create table gpkg_spatial_ref_sys as select 0 as srs_id, 'undefined' as definition;
            create table gpkg_geometry_columns as select 'my areas' as table_name,
                'geom' as column_name, 'GEOMETRY' as geometry_type_name, 0 as srs_id;
            create table [my areas] (geoid, geom)""")
        blob = b"GP\0\3" + struct.pack("<i4d", 0, 0, 6, 0, 6) + mixed.wkb
        package.execute("insert into [my areas] values ('a', ?)", [blob])
        package.commit()
    [row] = Dataset(tmp_path).table("boundaries").to_pylist()
    assert shapely.from_geojson(row["geometry"]).equals(square)
    assert row["properties"] == [{"heading": "geoid", "value": "a"}]


def test_a_far_stray_cell_is_named_and_a_warehouse_is_no_input(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "controls.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["area_id", "year", "population"])
        sheet.write("XFD3000", " x")
    duckdb.connect(tmp_path / "forecast.db").close()
    [finding] = Dataset(tmp_path).table("file_findings").to_pylist()
    assert "has the cell XFD3000 far from its table" in finding["message"]


def test_wonders_missing_county_is_left_out(tmp_path):
    rows = ["Notes\tCounty\tCounty Code\tYear\tYear Code\tDeaths", "\tA, ZZ\t99001\t2020\t2020\t50"]
    (tmp_path / "wonder.txt").write_text(
        "\n".join([*rows, "\tMissing County\tMissing County\t2020\t2020\t11"])
    )
    assert Dataset(tmp_path).table("cdc_wonder")["area"].to_pylist() == ["99001"]


def test_a_migration_area_is_found_from_the_movers_whatever_its_code(tmp_path):
    joined = {
        "input_acs_persons": "update inputs.input_acs_persons set origin_code = 290 "
        "where origin_code in (200, 300)"
    }
    built = replay(EXAMPLE, ["microsimulation"], upto=["rates__acs_areas"], after=joined)
    shares = dict(built.rows("select area_id, share from rates.acs_areas where code = 290"))
    assert {"99007", "99003"} <= shares.keys() and "99001" not in shares
    assert sum(shares.values()) == pytest.approx(1, abs=0.01)


STUDENTS = "select sum(students) from inputs.input_school_enrollment where "
PEOPLE = "select population from inputs.input_totals where "


@pytest.mark.real_data
@pytest.mark.parametrize(
    ("folder", "model", "figures"),
    [
        (
            "new-hampshire-schools",
            "input_school_enrollment",
            {STUDENTS + "district = 'Amherst'": 1282, STUDENTS + "true": 158_192 - 51},
        ),
        (
            "new-jersey-enrollment",
            "input_school_enrollment",
            {STUDENTS + "area_id = '34031'": 11_679},
        ),
        (
            "cook-zip-areas",
            "input_totals",
            {PEOPLE + "area_id = '60004' and year(date) = 2020": 52_546},
        ),
        (
            "california-e6",
            "input_components",
            {
                PEOPLE + "area_id = '06001' and year(date) = 2024": 1_644_569,
                "select births from inputs.input_components "
                "where (area_id, year) = ('06001', 2024)": 15_897,
            },
        ),
    ],
)
def test_real_files(folder, model, figures):
    """New Hampshire's own total counts 51 of Rivendell's students who are in no school's row."""
    built = replay(shared(f"awkward_more/{folder}"), ["ensemble"], upto=[model, "input_totals"])
    assert {sql: built.value(sql) for sql in figures} == figures


@pytest.mark.real_data
def test_a_real_geopackage(tmp_path):
    totals = "area_id,date,basis,population\n37009,2020,census,26577"
    data = copy_dataset(
        shared("awkward_more/north-carolina-geopackage"), tmp_path, population_totals=totals
    )
    built = replay(data, ["ensemble"], upto=["input_boundaries"])
    shapes = dict(built.rows("select area_id, geometry from inputs.input_boundaries"))
    assert len(shapes) == 100
    assert shapely.from_geojson(shapes["37009"]).contains(shapely.Point(-81.5, 36.43))
