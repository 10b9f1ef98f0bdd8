"""Tables as people keep them give the rows that long ones give."""

import io
import tempfile
from datetime import date
from itertools import product
from pathlib import Path

import pytest
import xlsxwriter
from hypothesis import given, settings
from hypothesis import strategies as st

from cohortcast.readers.dataset import Dataset
from cohortcast.readers.facets import facets
from cohortcast.readers.files import read_file
from cohortcast.readers.findings import Findings
from cohortcast.readers.tables import TABLES, Table
from saved_files import delimited, workbook, write_files

AREAS = """area_id,name,level,parent_id
    08,Vale,region,
    08001,Ash County,locality,08
    08003,St. Brié Parish,locality,08
    08005,Fir County,locality,08
    08510,Fir city,locality,08"""


def read(folder, files):
    """The rows of the table beside areas, each as one line, and the warnings and faults."""
    dataset = Dataset(write_files(folder, {"areas.csv": AREAS, **files}))
    names = set(dataset.table("parts")["read_as"].to_pylist()) - {"areas"}
    rows = [list(row.values())[2:] for name in names for row in dataset.table(name).to_pylist()]
    findings = dataset.table("file_findings").to_pylist()
    said = [f"{f['severity']} {f['row']}: {f['message']}" for f in findings]
    return sorted(" ".join(filter(None, row)) for row in rows), said


TOTALS, AGES = "population_totals.csv", "population_by_age.csv"
READ = {
    "dates across": (
        {TOTALS: "County,4/1/2020,1/1/2021\nAsh,1,2\nFir city,3,NA\nFir,5,\nState Total,9,2"},
        "08 2020-04-01 census 9|08 2021-01-01 estimate 2|08001 2020-04-01 census 1"
        "|08001 2021-01-01 estimate 2|08005 2020-04-01 census 5|08510 2020-04-01 census 3",
    ),
    "the Bureau's headings": (
        {TOTALS: "fips,CENSUS2010POP,ESTIMATESBASE2010,pop_2011,Change 2010-2011\n8000,1,2,3,4"},
        "08 2010 census 1|08 2011 estimate 3",
    ),
    "a basis over years": (
        {TOTALS: "Table 1\n,Census,,Estimate\nfips,2010,2020,2020\n08001,1,2,3"},
        "08001 2010 census 1|08001 2020 census 2|08001 2020 estimate 3",
    ),
    "a census in the title and in an upper heading": (
        {TOTALS: "Since the Census\n,Census 2010,2021_07_01\nfips,Number,Number\n08,1,2"},
        "08 2010 census 1|08 2021-07-01 estimate 2",
    ),
    "date cells and an empty corner": (
        {"population_totals.xlsx": workbook(a=[["", date(2020, 4, 1)], ["Saint Brie, Vale", 7]])},
        "08003 2020-04-01 census 7",
    ),
    "ages that became dates": (
        {
            AGES: "fips,date,basis,sex,Under 5,9-May,14-Oct,15-19,20-24,25+\n08,2010,census,m"
            + ",1" * 6
        },
        "|".join(
            f"08 2010 census m {a} 1" for a in ("<5", "5-9", "10-14", "15-19", "20-24", "25+")
        ),
    ),
    "sex and age in one heading": (
        {AGES: "fips,date,M0_4,Males aged 5 and over,AGE85PLUS_FEM\n08,2010-04-01,1,2,3"},
        "08 2010-04-01 census female 85+ 3|08 2010-04-01 census male 0-4 1"
        "|08 2010-04-01 census male 5+ 2",
    ),
    "numbers beside percentages": (
        {
            "deaths.csv": "fips,year,Male,,Female,\n"
            ",,Number,Percent,Number,Percent\n08,2020,3,60,2,40"
        },
        "08 2020 2 female|08 2020 3 male",
    ),
    "a measure over sexes": (
        {"deaths.csv": "fips,year,Deaths,\n,,Male,Female\n08,2020,3,2"},
        "08 2020 2 female|08 2020 3 male",
    ),
    "measures over years": (
        {
            "components.csv": "fips,Births,,Deaths,,Net migration,\n"
            + ",2020,2020-21" * 3
            + "\n08,1,2,3,4,-5,6"
        },
        "08 2020 1 3 -5|08 2021 2 4 6",
    ),
    "fiscal years": (
        {"births.csv": "fips,FY2018,FY 2018-19,FY20,Total\n08,1,2,3,6"},
        "08 2018 1|08 2019 2|08 2020 3",
    ),
    "a column of fiscal years": (
        {"births.csv": "fips,Fiscal year,births\n08,2017-2018,1"},
        "08 2018 1",
    ),
    "a census's year without a basis": (
        {"group_quarters.csv": "fips,2010 Census,2021\n08,1,2"},
        "08 2010-04-01 1|08 2021 2",
    ),
    "counties' own codes": (
        {"births.csv": "County FIPS,year,births\n000,2020,9\n1,2020,4\n510,2020,5"},
        "08 2020 9|08001 2020 4|08510 2020 5",
    ),
    "a file for each year": (
        {"Births 2018.csv": "fips,births\n08,1", "2019_births.csv": "fips,Total\n08,2"},
        "08 2018 1|08 2019 2",
    ),
    "a sheet for each area": (
        {
            "births.xlsx": workbook(
                Ash=[["year", "births"], [2020, 1]], Vale=[["year", "births"], [2020, 2]]
            )
        },
        "08 2020 2|08001 2020 1",
    ),
    "thousands as text": (
        {"controls.xlsx": workbook(a=[["fips", "year", "population"], ["08", 2030, "40.796"]])},
        "08 2030 40796",
    ),
    "the state among names": ({"births.csv": "County,2019,2020\nState,5,6"}, "08 2019 5|08 2020 6"),
    "records of unknown age": (
        {"death_records.csv": "fips,date,age\n08,2020-05-06,Not stated"},
        "08 2020-05-06",
    ),
}


@pytest.mark.parametrize("layout", READ)
def test_a_layout_is_read(tmp_path, layout):
    files, expected = READ[layout]
    rows, said = read(tmp_path, files)
    assert rows == sorted(expected.split("|"))
    assert [line for line in said if not line.startswith("info")] == []


def by_age(heading, counts):
    rows = "".join(f"\n08,2020,census,f,{age},{count}" for age, count in counts.items())
    return {AGES: f"fips,date,basis,sex,{heading},population{rows}"}


SAID = {
    "error 1: does not say whether 2010 is a census or an estimate; expected a column basis": {
        TOTALS: "fips,2010,2020\n08,1,2"
    },
    'error 2: "Fir" may be any of Fir County (08005), Fir city (08510)': {
        "births.csv": "county,year,births\nFir,2020,1\nAsh,2020,2"
    },
    'error 2: column 2, "Male", has no year': {
        "deaths.csv": ",,2020,,2021\nfips,Male,Female,Male,Female\n08,1,2,3,4"
    },
    'error 1: column 3, "2020", repeats an earlier one': {"births.csv": "fips,2020,2020\n08,1,2"},
    "error 1: has no column year; expected area_id, year, births, but the header reads fips, "
    "births. The years may also be headings": {"births.csv": "fips,births\n08,1"},
    "error None: has ages that end at 18": by_age("age", dict.fromkeys(range(1, 19), 5)),
    "error None: has ages that end at 17": by_age("AGEGRP", dict.fromkeys(range(18), 5)),
    "error 2: the rows for 08, 2020 add up to 230 (population), which is 115% of their Total": {
        "race_controls.csv": "fips,date,race,population\n08,2020,Total,200\n08,2020,White,150"
        "\n08,2020,Black,50\n08,2020,Hispanic,30"
    },
    "warning 2: the rows for 08, 2020 add up to 90 (deaths), which is 10 short": {
        "deaths.csv": "fips,year,Total,Male,Female\n08,2020,100,40,50"
    },
    "warning 2: the rows for 08 add up to 3 (births), which is 6 short": {
        "births.csv": "fips,2019,2020,Total\n08,1,2,9"
    },
    "warning 4: the rows for 2020 add up to 30 (births), which is 20 short": {
        "births.csv": "fips,year,births\n08001,2020,10\n08003,2020,20\nTotal,2020,50"
    },
    "warning 1: has figures under headings that were not understood, and are not used: Plan 2030": {
        "births.csv": "fips,2020,Plan 2030,Rate\n08,1,2,3"
    },
    'warning 2: births is "*" in 1 cells, which were read as unknown': {
        "births.csv": "fips,year,births\n08,2020,*"
    },
    "info 3: 3 deaths of unknown age were left out, of 1,003": {
        "deaths.csv": "fips,year,age,deaths\n08,2020,0+,1000\n08,2020,Not stated,3"
    },
    "warning 2: 30 births of unknown mother_age were left out, of 100": {
        "births.csv": "fips,year,15-44,Unknown\n08,2020,70,30"
    },
    'warning None: has "thousands" in its title': {
        "controls.csv": "Population (in thousands)\nfips,2030\n08,650"
    },
    'warning None: sheet "Next" was not read: it has no column year': {
        "births.xlsx": workbook(
            **dict.fromkeys(["2020", "Next"], (("fips", "births"), *[(8, 1)] * 3))
        )
    },
    'warning None: has the table twice; sheet "a" was read, "b" was not': {
        "births.xlsx": workbook(**dict.fromkeys("ab", (("fips", 2020), (8, 1))))
    },
    "warning None: was not read: it has areas and years that births.csv has too": dict.fromkeys(
        ["births.csv", "births_2020.csv"], "fips,year,births\n08,2020,1"
    ),
    "warning None: was not read: it is a table as data.census.gov shows it": {
        "P12.csv": 'Label (Grouping),"Ash County, Vale"\nTotal:,5'
    },
}


@pytest.mark.parametrize("words", SAID, ids=lambda words: words[:50])
def test_a_doubt_is_told_with_its_row(tmp_path, words):
    _, said = read(tmp_path, SAID[words])
    assert [line for line in said if line.startswith(words)], said


def test_a_suppressed_count_may_make_up_a_total(tmp_path):
    _, said = read(tmp_path, {"deaths.csv": "fips,year,Total,Male,Female\n08,2020,19,<10,10"})
    assert [line for line in said if not line.startswith("info")] == []


def test_one_empty_id_is_a_slip_and_no_ditto(tmp_path):
    rows, _ = read(tmp_path, {"births.csv": "fips,year,births\n08,2018,1\n,2019,2\n08,2020,3"})
    assert rows == ["08 2018 1", "08 2020 3", "2019 2"]


FIVES = [f"{age}-{age + 4}" for age in range(0, 85, 5)] + ["85+"]


@pytest.mark.parametrize(
    ("heading", "counts", "meant"),
    [
        ("age", dict.fromkeys(range(0, 90, 5), 9), FIVES),
        (
            "age",
            dict.fromkeys([0, 1, 5, 15, 65, "75+"], 9),
            ["0-0", "1-4", "5-14", "15-64", "65-74", "75+"],
        ),
        ("age", dict.fromkeys([0, 18, 65], 9), ["0-17", "18-64", "65+"]),
        ("AGEGRP", dict.fromkeys(range(1, 19), 9), FIVES),
        ("Age group", {0: 162} | dict.fromkeys(range(1, 19), 9), FIVES),
        ("AGEGRP", dict.fromkeys(range(19), 9) | {99: 171}, ["0", "1-4", *FIVES[1:]]),
        ("age", {83: 50, 84: 40, 85: 200}, ["83", "84", "85+"]),
        ("age", {83: 50, 84: 40, 85: 41}, ["83", "84", "85"]),
        ("age", dict.fromkeys([0, 5, 33, 70], 1), ["0", "5", "33", "70"]),
    ],
)
def test_what_a_bare_age_means(tmp_path, heading, counts, meant):
    rows, _ = read(tmp_path, by_age(heading, counts))
    assert sorted(row.split()[4] for row in rows) == sorted(meant)


def test_the_last_group_of_mothers_is_as_wide_as_the_others(tmp_path):
    rows, _ = read(tmp_path, {"births.csv": "fips,year,15,20,25,30\n08,2020,1,2,3,4"})
    assert [row.split()[-1] for row in rows] == FIVES[3:7]


def test_grades_across(tmp_path, monkeypatch):
    table = Table(("area_id", "year", "grade", "students"))
    monkeypatch.setitem(TABLES, "pupils", table)
    text = "fips,School year,Kindergarten,Grade 1,12th,Total\n08,2019-20,1,2,3,6"
    [part] = read_file(write_files(tmp_path, {"pupils.csv": text}) / "pupils.csv", Findings())
    rows = part.rows.select(["year", "grade", "students"]).to_pylist()
    assert [" ".join(row.values()) for row in rows] == ["2019 K 1", "2019 1 2", "2019 12 3"]
    assert facets("Grade 13", table) is None


# For each dimension, the label that is meant, and its spellings in a heading and in a cell.
PERIODS = {
    "2010-04-01 census": ("April 2010 Census", "Census 4/1/2010", "2010-04-01"),
    "2020-04-01 census": ("April 2020 Census", "Census 4/1/2020", "2020-04-01"),
    "2023-07-01 estimate": ("July 2023 Estimate", "Estimate 7/1/2023", "2023-07-01"),
}
SEXES = {"female": ("Female", "Women", "F"), "male": ("Male", "Men", "M")}
GROUPS = {
    "0-14": ("0-14", "0 to 14 years", "age_0_14"),
    "15-64": ("15-64", "15 to 64 years", "age_15_64"),
    "65+": ("65+", "65 years and over", "age_65_plus"),
}
PLACES = {
    "08001": ("08001", "8001", "Ash", "001"),
    "08003": ("08003", "8003", "St. Brié Parish", "003"),
}
DIMENSIONS = {"date": PERIODS, "sex": SEXES, "age": GROUPS}


def sheet_rows(figures, down, across, fixed, spelling, area_spelling, is_stacked, is_outline):
    """One sheet, with the dimensions `down` in columns and those `across` in the headings."""
    labels = {**DIMENSIONS, "area": PLACES}
    columns = list(product(*(labels[name] for name in across)))
    headings = [
        [labels[n][label][spelling] for n, label in zip(across, c, strict=True)] for c in columns
    ]
    if is_stacked and across:
        spans = [
            [
                cell if i == 0 or c[: d + 1] != columns[i - 1][: d + 1] else ""
                for d, cell in enumerate(h)
            ]
            for i, (c, h) in enumerate(zip(columns, headings, strict=True))
        ]
        header = [list(row) for row in zip(*spans, strict=True)]
    else:
        header = [[", ".join(heading) or "Population" for heading in headings]]
    for number, row in enumerate(header):
        is_named = number == (0 if spelling else len(header) - 1)
        row[:0] = down if is_named else [""] * len(down)
    rows, above = [], ()
    for keys in product(*(labels[name] for name in down)):
        cell = dict(zip(down, keys, strict=True)) | fixed
        row = [
            ""
            if is_outline and keys[: i + 1] == above[: i + 1]
            else PLACES[key][area_spelling]
            if name == "area"
            else key.split()[0]
            for i, (name, key) in enumerate(zip(down, keys, strict=True))
        ]
        for column in columns:
            at = cell | dict(zip(across, column, strict=True))
            row.append(figures[at["area"], at["date"], at["sex"], at["age"]])
        rows.append(row)
        above = keys
    return [["Table 4. People of Vale"], [], *header, *rows, [], ["Source: invented"]]


def merged_workbook(sheets, width):
    """With each label of the first columns merged over the empty cells under it."""
    content = io.BytesIO()
    with xlsxwriter.Workbook(content) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
            for column in range(width):
                tops = [n for n, row in enumerate(rows[:-2]) if row[column:] and row[column] and n]
                for top, following in zip(tops, [*tops[1:], len(rows) - 2], strict=True):
                    if following - top > 1:
                        sheet.merge_range(top, column, following - 1, column, rows[top][column])
    return content.getvalue()


@settings(max_examples=120)
@given(st.randoms(use_true_random=True))
@pytest.mark.slow
def test_one_table_in_random_layouts_reads_back_the_same(random):
    figures = {key: random.randrange(10**5) for key in product(PLACES, PERIODS, SEXES, GROUPS)}
    roles = {name: random.choice(["down", "across"]) for name in random.sample([*DIMENSIONS], 3)}
    if apart := random.choice([None, None, "date", "sex"]):
        del roles[apart]
    down = ["area", *(name for name in roles if roles[name] == "down")]
    across = [name for name in roles if roles[name] == "across"]
    random.shuffle(down)
    style = random.randrange(3), random.randrange(4), random.random() < 0.5, random.random() < 0.5
    sheets = {
        spellings[0]: sheet_rows(figures, down, across, {apart: label}, *style)
        for label, spellings in DIMENSIONS.get(apart, {None: [""]}).items()
    }
    form = random.choice(["workbook", "merged", ",", ";", "\t"])
    if len(form) > 1:
        content = merged_workbook(sheets, len(down) * (form == "merged"))
        files = {"population_by_age.xlsx": content}
    else:
        files = {
            f"population_by_age {name}".strip() + ".csv": delimited(rows, form).encode()
            for name, rows in sheets.items()
        }
    with tempfile.TemporaryDirectory() as folder:
        rows, said = read(Path(folder), files)
    assert [line for line in said if not line.startswith("info")] == []
    assert rows == sorted(" ".join([*key, str(figure)]) for key, figure in figures.items())
