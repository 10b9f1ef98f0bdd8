"""Files as people save them give the rows that clean ones give."""

import csv
import gzip
import io
import re
from datetime import date

import pyarrow as pa
import pyarrow.parquet as pq
import pytest

from cohortcast.readers.dataset import Dataset
from cohortcast.readers.tables import TABLES
from harness import EXAMPLE
from saved_files import delimited, workbook

AREAS = "area_id,name,level,parent_id\n01,Peñasco,region,\n01001,Doña Ana County,locality,01\n"


def read(folder, table, **files):
    """A table's rows without their place in the file, and the findings."""
    folder.mkdir(exist_ok=True)
    for name, content in files.items():
        (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
    dataset = Dataset(folder)
    rows = dataset.table(table).drop_columns(["source_file", "source_row"]).to_pylist()
    return rows, dataset.table("file_findings").to_pylist()


def column(folder, table, name, text):
    rows, findings = read(folder, table, **{f"{table}.csv": text})
    assert [finding for finding in findings if finding["severity"] != "info"] == []
    return [row[name] for row in rows]


def fault(folder, table, text):
    _, findings = read(folder, table, **{f"{table}.csv": text})
    [error] = [finding for finding in findings if finding["severity"] == "error"]
    return error["row"], error["message"]


def parquet(rows):
    content = io.BytesIO()
    pq.write_table(
        pa.Table.from_pylist([dict(zip(rows[0], r, strict=True)) for r in rows[1:]]), content
    )
    return content.getvalue()


def each_cell(rows, change):
    return [[change(cell) for cell in row] for row in rows]


def decimal_commas(cell):
    return cell.replace(".", ",") if re.fullmatch(r"-?\d+\.\d+", cell) else cell


def with_notes(rows):
    blank = [""] * len(rows[0])
    title = [["Table 3. Prepared for the board, June"], blank]
    return [*title, rows[0], [], *rows[1:], blank, ["Source: state office", " 2024"], ["* revised"]]


FORMS = {
    "byte-order mark": ("csv", lambda rows: delimited(rows).encode("utf-8-sig")),
    "UTF-16 and tabs": ("txt", lambda rows: delimited(rows, "\t").encode("utf-16")),
    "UTF-16 unmarked": ("csv", lambda rows: delimited(rows).encode("utf-16-be")),
    "bars": ("txt", lambda rows: delimited(rows, "|", lineterminator="\r")),
    "European": ("csv", lambda rows: "sep=;\n" + delimited(each_cell(rows, decimal_commas), ";")),
    "all quoted": ("CSV", lambda rows: delimited(rows, quoting=csv.QUOTE_ALL)),
    "padded": ("tsv", lambda rows: delimited(each_cell(rows, lambda c: f" {c}\u00a0"), "\t")),
    "gzip": ("csv.gz", lambda rows: gzip.compress(delimited(rows).encode())),
    "notes": ("csv", lambda rows: delimited(with_notes(rows))),
    "workbook": ("xlsx", lambda rows: workbook(About=[["Read me"]], Data=with_notes(rows))),
    "Parquet": ("parquet", parquet),
    "other headers": (
        "csv",
        lambda rows: delimited(
            row[::-1] for row in [[name.upper().replace("_", " ") for name in rows[0]], *rows[1:]]
        ),
    ),
}


@pytest.fixture(scope="module")
def samples():
    """Some rows of each of the example's tables."""
    tables = {}
    for path in EXAMPLE.glob("*.csv"):
        if path.stem in TABLES:
            header, *rows = csv.reader(path.read_text(encoding="utf-8").splitlines())
            tables[path.stem] = [header, *rows[:: max(1, len(rows) // 20)]]
    return tables


def all_rows(folder, samples, suffix, save):
    read(folder, "areas", **{f"{name}.{suffix}": save(rows) for name, rows in samples.items()})
    dataset = Dataset(folder)
    assert set(dataset.table("file_findings")["severity"].to_pylist()) <= {"info"}
    return {
        name: dataset.table(name).drop_columns(["source_file", "source_row"]) for name in samples
    }


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.slow
def test_each_form_of_the_example_reads_like_the_clean_one(tmp_path, samples, form):
    clean = all_rows(tmp_path / "clean", samples, "csv", delimited)
    assert all(len(clean[name]) == len(rows) - 1 for name, rows in samples.items())
    assert all_rows(tmp_path / "saved", samples, *FORMS[form]) == clean


@pytest.mark.parametrize(
    "content",
    [
        AREAS.encode("cp1252"),
        AREAS.replace("ñ", "n\u0303"),
        AREAS.encode("utf-16-le"),
    ],
    ids=["Windows-1252", "split accents", "UTF-16 unmarked"],
)
def test_accents_survive(tmp_path, content):
    rows, _ = read(tmp_path, "areas", **{"areas.csv": content})
    assert [row["name"] for row in rows] == ["Peñasco", "Doña Ana County"]


def test_a_file_in_two_encodings_gets_a_warning_that_shows_the_misspelling(tmp_path):
    content = AREAS.encode().replace("Doña".encode(), "Doña".encode("latin-1"))
    _, [finding] = read(tmp_path, "areas", **{"areas.csv": content})
    assert (finding["severity"], "PeÃ±asco" in finding["message"]) == ("warning", True)


def test_a_guessed_code_page_is_named(tmp_path):
    _, [finding] = read(tmp_path, "areas", **{"areas.csv": AREAS.encode("cp1252")})
    assert "Windows-1252" in finding["message"]
    assert "Peñasco" in finding["message"]


def table_of(table, name, values, delimiter=","):
    header = TABLES[table].required
    rows = [[value if each == name else "1" for each in header] for value in values]
    return delimited([header, *rows], delimiter)


@pytest.mark.parametrize(
    ("delimiter", "written", "meant"),
    [
        (",", ["1,234", "12"], [1234, 12]),
        (",", ["1,234,567.5", "(1,200)", "\u22125", "7-"], [1234567.5, -1200, -5, -7]),
        (";", ["1.234", "12"], [1234, 12]),
        (";", ["1.234,5", "2.000", "3,125"], [1234.5, 2000, 3.125]),
        ("\t", ["1 234", "1'234", "1\u202f234,5"], [1234, 1234, 1234.5]),
        (",", ["1.234", "5678"], [1.234, 5678]),
        (",", ["1234*", "56[a]", "1.2E+03"], [1234, 56, 1200]),
    ],
)
def test_numbers(tmp_path, delimiter, written, meant):
    text = table_of("components", "net_migration", written, delimiter)
    assert list(map(float, column(tmp_path, "components", "net_migration", text))) == meant


def test_a_percentage_is_a_share(tmp_path):
    text = table_of("race_bridge", "share", ["12.5%"])
    assert column(tmp_path, "race_bridge", "share", text) == ["0.125"]


@pytest.mark.parametrize(
    ("table", "name", "values", "delimiter"),
    [
        ("indicators", "value", ["7", "1,234"], ";"),
        ("controls", "population", ["7", "1.234"], "\t"),
        ("controls", "population", ["7", "1,234", "1.5", "2,5"], ";"),
        ("birth_records", "date", ["1/1/2020", "3/4/2020"], ","),
    ],
)
def test_an_ambiguous_value_is_refused_by_name(tmp_path, table, name, values, delimiter):
    row, message = fault(tmp_path, table, table_of(table, name, values, delimiter))
    assert row == 3
    assert message.startswith(f'{name} "{values[1]}" is ambiguous')


def test_a_count_that_may_be_thousands_gets_a_warning(tmp_path):
    text = table_of("controls", "population", ["1.234"])
    _, [finding] = read(tmp_path, "controls", **{"controls.csv": text})
    assert (finding["severity"], finding["row"]) == ("warning", 2)


@pytest.mark.parametrize(
    "written",
    [
        *("2020-04-01", "4/1/2020", "01/04/2020", "1.4.2020", "4/1/20", "2020/4/1", "20200401"),
        *("April 1, 2020", "1 Apr 2020", "1-Apr-20", "Apr-20", "April 2020", "2020-04", "43922"),
        *("2020-04-01T00:00:00Z", "4/1/2020 12:00:00 AM", "Wednesday, April 1st, 2020"),
    ],
)
def test_dates(tmp_path, written):
    text = table_of("group_quarters", "date", [written])
    assert column(tmp_path, "group_quarters", "date", text) == ["2020-04-01"]


def test_one_date_settles_the_order_of_its_column(tmp_path):
    text = table_of("birth_records", "date", ["3/4/2020", "25/4/2020"])
    assert column(tmp_path, "birth_records", "date", text) == ["2020-04-03", "2020-04-25"]


@pytest.mark.parametrize("written", ["2020", "April", "2020-13-01", "31/31/2020", "soon"])
def test_what_is_no_date_is_left_for_the_checks(tmp_path, written):
    text = table_of("group_quarters", "date", [written])
    assert column(tmp_path, "group_quarters", "date", text) == [written]


def test_ages_that_a_spreadsheet_took_for_dates(tmp_path):
    ages = {
        "5-9": ["9-May", "May-09", "5-Sep", "5/9/2024", "45421"],
        "10-14": ["14-Oct", "Oct-14", "2014-10-01", "10/14/2024"],
        "1-4": ["4-Jan", "1-Apr"],
        "25-Dec": ["25-Dec"],
    }
    text = table_of("population_by_age", "age", [each for group in ages.values() for each in group])
    meant = [age for age, group in ages.items() for _ in group]
    assert column(tmp_path, "population_by_age", "age", text) == meant


def test_a_workbook_of_typed_cells_with_a_sheet_for_each_table(tmp_path):
    book = workbook(
        areas=list(csv.reader(AREAS.splitlines())),
        population_by_age=[
            ["FIPS", "Date", "Basis", "Gender", "Age group", "Pop"],
            [1001, date(2020, 4, 1), "census", "F", date(2024, 5, 9), 1.234],
        ],
    )
    [row], findings = read(tmp_path, "population_by_age", **{"our data.xlsx": book})
    assert list(row.values()) == ["01001", "2020-04-01", "census", "F", "5-9", "1.234", None]
    assert findings == []


@pytest.mark.parametrize(
    ("listed", "header", "written", "meant"),
    [
        (["01001"], "area_id", "1001", "01001"),
        (["1001"], "area_id", "01001", "01001"),
        (["01001"], "area_id", "1001.0", "01001"),
        (["01001"], "GEO_ID", "0500000US01001", "01001"),
        (["01001"], "area_id", "'01001", "01001"),
        (["1001"], "fips", "1001", "01001"),
        (["1001"], "area_id", "1001", "1001"),
        (["01", "001"], "area_id", "01", "01"),
    ],
)
def test_leading_zeros(tmp_path, listed, header, written, meant):
    files = {
        "areas.csv": table_of("areas", "area_id", listed),
        "controls.csv": f"{header},year,population\n{written},2030,5\n",
    }
    [row], _ = read(tmp_path, "controls", **files)
    assert row["area_id"] == meant
    assert meant in [area["area_id"] for area in read(tmp_path, "areas")[0]]


def test_total_rows_are_left_out_unless_they_are_the_only_figure(tmp_path):
    text = """area_id,year,sex,age,deaths
        1,2020,F,0-4,1
        1,2020,F,All ages,1
        1,2020,Both sexes,Total,1
        2,2020,Total,Total,7
        Total,2020,,,8
        Grand total,,,,8"""
    rows, findings = read(tmp_path, "deaths", **{"deaths.csv": text})
    assert [(row["area_id"], row["sex"], row["age"]) for row in rows] == [
        ("1", "F", "0-4"),
        ("2", None, None),
    ]
    assert sorted(finding["row"] for finding in findings) == [3, 6, 7]


def test_a_label_has_one_spelling(tmp_path):
    text = table_of("overrides", "scenario", ["low", "LOW", "low.", "Baseline"])
    assert column(tmp_path, "overrides", "scenario", text) == ["low", "low", "low", "baseline"]


def test_rows_keep_their_numbers_in_the_file(tmp_path):
    text = 'A title\n\narea_id,name,level,parent_id\n1,"two\nlines",region,\n\n2,b,locality,1\n'
    read(tmp_path, "areas", **{"areas.csv": text, "adjacency.csv": "A\n\nid,neighbor\n1,2\n2,1\n"})
    assert Dataset(tmp_path).table("areas")["source_row"].to_pylist() == [4, 7]
    assert Dataset(tmp_path).table("adjacency")["source_row"].to_pylist() == [4, 5]


@pytest.mark.parametrize(
    ("content", "row", "cause"),
    [
        ("", None, "is empty"),
        ("area_id,year\n1,2030\n", 1, "has no column population"),
        ("area_id,year,population,population\n1,2030,5,6\n", 1, "has two columns population"),
        ("area_id,year,population\n1,2030,5\n2,2030,1,234\n", 3, "has 4 values; expected 3"),
        ('area_id,year,population\n1,2030,"5\n2,2030,6\n', 2, "not closed"),
        ("<!DOCTYPE html>\n<p>Not found", None, "is a web page"),
        (b"\x89\0PNG\0\xff\xfe\x01\x02\x03\x04", None, "is not text"),
        (gzip.compress(b"area_id,year,population\n" * 99)[:-12], None, "cut short"),
        (workbook(a=[["x"]])[:900], None, "damaged"),
        (b"PAR1 and no more", None, "damaged"),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 30 else "",
)
def test_a_broken_file_is_refused_with_its_cause(tmp_path, content, row, cause):
    found_row, message = fault(tmp_path, "controls", content)
    assert found_row == row
    assert cause in message


def test_other_files_get_a_warning_but_notes_and_hidden_files_do_not(tmp_path):
    names = ["budget.csv", "README", "notes.md", ".DS_Store", "~$areas.xlsx"]
    _, findings = read(tmp_path, "areas", **dict.fromkeys(names, "a,b\n1,2\n"))
    assert [(each["severity"], each["file"]) for each in findings] == [("warning", "budget.csv")]
