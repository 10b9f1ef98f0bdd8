"""The exported files, read back by other libraries, hold the marts' figures."""

import csv
import json
import zipfile

import duckdb
import openpyxl
import pandas as pd
import pyarrow as pa
import pytest

from altered import FORMULA, MARKUP, ODD_SCENARIO, altered_example, as_first_released
from cohortcast import export as package
from cohortcast.errors import CohortcastError
from cohortcast.export import workbook
from cohortcast.export.workbook import TEXT, Column, Notes, Sheet
from harness import Warehouse

ID = "FIPS or area ID"
GROUP = "replace(age_group, '-', ' to ')"
# Three years are enough to see every layout, and a tenth of the cells.
FEW_YEARS = {"year": "year in (2024, 2030, 2050)"}


def export(db, out, format, announce=None):
    """The internal edition, which has every figure."""
    return package.export(db, out, format, True, announce).files


@pytest.fixture(scope="module")
def marts(tmp_path_factory):
    path = altered_example(
        tmp_path_factory.mktemp("export") / "marts.duckdb",
        "update projection_totals set area_id = '01001' where area_id = '99007'",
        where=FEW_YEARS,
    )
    return Warehouse(duckdb.connect(path, read_only=True), path)


@pytest.fixture(scope="module")
def books(marts):
    return {path.stem: path for path in export(marts.path, marts.path.parent / "xlsx", "xlsx")}


def read(path, sheet):
    return pd.read_excel(path, sheet, header=3, dtype={ID: str}, engine="calamine")


def sheet_names(path):
    return pd.ExcelFile(path, engine="calamine").sheet_names


def cells(table, keys, columns):
    long = table.melt([ID, *keys], list(columns)).dropna()
    return {tuple(row[:-1]): row[-1] for row in long.itertuples(index=False)}


def figures(marts, columns, mart, method, where="true", scenario="baseline"):
    if mart.startswith("forecast_"):
        mart += " cross join (select 'forecast' as method)"
    sql = f"select {columns} from {mart} where method = ? and scenario = ? and {where}"
    found = {tuple(row[:-1]): row[-1] for row in marts.rows(sql, method, scenario)}
    assert found
    return found


def by_level(table, level, columns):
    return table[table.Level == level][columns].sum().to_dict()


def test_each_publication_ends_with_its_notes_and_sources(books):
    assert list(books) == [
        *("totals", "age_sex", "single_ages", "towns", "race_state", "race_county", "race_detail"),
        *("components", "assumptions", "households", "labor_force", "ranges", "schools"),
        *("groups", "estimates"),
    ]
    for path in books.values():
        *tables, last = sheet_names(path)
        notes = pd.read_excel(path, last, engine="calamine").to_csv()
        assert last == "Notes"
        assert all(text in notes for text in [*tables, "Weldon Cooper", "population_totals.csv"])


def test_the_forecasts_sheets_come_first(books):
    for name in books.keys() - {"race_detail", "schools", "estimates"}:
        is_forecast = ["Forecast" in sheet for sheet in sheet_names(books[name])]
        assert is_forecast[0] and is_forecast == sorted(is_forecast, reverse=True), name
    assert sheet_names(books["totals"])[0] == "Forecast"


@pytest.mark.slow
def test_a_warehouse_of_the_first_release_gives_the_sheets_that_it_did(books, tmp_path):
    few = {**FEW_YEARS, "area_id": "area_id in ('99', '99001', '9910000')"}
    written = export(as_first_released(tmp_path / "old.duckdb", few), tmp_path, "xlsx")
    old = {path.stem: sheet_names(path) for path in written}
    newer = (
        "single_ages",
        "assumptions",
        "households",
        "labor_force",
        "ranges",
        "schools",
        "groups",
    )
    assert list(old) == [name for name in books if name not in newer]
    assert (old["totals"][0], old["race_state"][0]) == ("Ensemble", "Race Microsimulation")
    assert all(set(names) <= set(sheet_names(books[name])) for name, names in old.items())


@pytest.mark.parametrize(
    ("sheet", "method", "scenario"),
    [
        ("Forecast", "forecast", "baseline"),
        ("Forecast low", "forecast", "low"),
        ("Ensemble", "ensemble", "baseline"),
        ("Hamilton-Perry", "hamilton_perry", "baseline"),
        ("Microsimulation low", "microsimulation", "low"),
        ("Cohort-component =a b <i>it s v", "cohort_component", ODD_SCENARIO),
    ],
)
def test_totals_are_the_marts_and_add_up(marts, books, sheet, method, scenario):
    table = read(books["totals"], sheet)
    years = list(table.columns[4:])
    columns = "area_id, year::text, persons"
    expected = figures(marts, columns, "projection_totals", method, "level <> 'place'", scenario)
    assert cells(table, [], years) == expected
    assert by_level(table, "locality", years) == by_level(table, "region", years)
    assert table.Level[0] == "region"


def test_towns_and_ranges(marts, books):
    towns = read(books["towns"], "Hamilton-Perry")
    assert cells(towns, [], towns.columns[4:]) == figures(
        marts,
        "area_id, year::text, persons",
        "projection_totals",
        "hamilton_perry",
        "level = 'place'",
    )
    ranges = read(books["totals"], "Range Ensemble").query("Bound == '95% lower'")
    where = "coverage = 0.95 and level <> 'place'"
    assert cells(ranges, [], ranges.columns[5:]) == figures(
        marts, "area_id, year::text, round(lower_bound)", "projection_intervals", "ensemble", where
    )


def test_ages_are_the_marts_and_add_up_every_way(marts, books):
    table = read(books["age_sex"], "Cohort-component")
    groups = list(table.columns[7:])
    sexes, both = table[table.Sex != "total"], table[table.Sex == "total"]
    columns = "area_id, year, sex, replace(age_group, '-', ' to '), persons"
    expected = figures(marts, columns, "projection_by_age_sex", "cohort_component")
    assert cells(sexes, ["Year", "Sex"], groups) == expected
    assert table[groups].sum(axis=1).equals(table.Total)
    assert sexes.groupby([ID, "Year"])[groups].sum().equals(both.set_index([ID, "Year"])[groups])
    assert by_level(both, "locality", groups) == by_level(both, "region", groups)


def test_single_ages_are_the_marts_and_add_up_as_the_groups_do(marts, books):
    table = read(books["single_ages"], "Forecast low")
    columns = "area_id, year, sex, if(age = 100, '100+', age::text), persons"
    expected = figures(marts, columns, "forecast_by_age", "forecast", scenario="low")
    assert cells(table[table.Sex != "total"], ["Year", "Sex"], table.columns[7:]) == expected
    assert cells(table[table.Sex == "total"], ["Year"], ["Total"]) == figures(
        marts,
        "area_id, year, 'Total', sum(persons)",
        *("projection_by_age_sex", "forecast", "true group by all", "low"),
    )


@pytest.mark.parametrize("method", ["forecast", "ensemble"])
def test_ranges_of_age_groups(marts, books, method):
    table = read(books["age_sex"], f"Range {method.title()}").query("Bound == '80% upper'")
    columns = f"area_id, year, {GROUP}, round(upper_bound)"
    expected = figures(marts, columns, "age_intervals", method, "coverage = 0.8")
    assert cells(table, ["Year"], table.columns[6:]) == expected


@pytest.mark.parametrize(("name", "level"), [("race_state", "region"), ("race_county", "locality")])
def test_the_forecasts_races(marts, books, name, level):
    def summed(keys):
        where = f"level = '{level}' group by all"
        return figures(marts, f"{keys}, sum(persons)", "forecast_by_race", "forecast", where)

    by_year = read(books[name], "Race Forecast").query("Race != 'total'")
    assert cells(by_year, ["Race"], by_year.columns[5:]) == summed("area_id, race, year::text")
    by_age = read(books[name], "Age Forecast").query("Race != 'total'")
    assert cells(by_age, ["Year", "Race"], by_age.columns[7:]) == summed(
        f"area_id, year, race, {GROUP}"
    )


def test_migration_by_age_is_the_mart_and_adds_up_to_the_components(marts, books):
    table = read(books["components"], "Migration Forecast")
    sexes, both = table[table.Sex != "total"], table[table.Sex == "total"]
    columns = f"area_id, year, sex, {GROUP}, net_migration"
    assert cells(sexes, ["Year", "Sex"], table.columns[7:]) == pytest.approx(
        figures(marts, columns, "forecast_migration", "forecast")
    )
    assert list(both.Total) == pytest.approx(
        list(read(books["components"], "Forecast")["Net migration"])
    )


def test_assumptions_and_what_their_sources_mean(marts, books):
    table = read(books["assumptions"], "Forecast low")
    for heading, column in [
        ("Children per woman", "tfr"),
        ("Net migration per 1,000", "1000 * net_migration_rate"),
        ("Source of net migration", "net_migration_source"),
    ]:
        assert cells(table.query("Year > 2024"), ["Year"], [heading]) == pytest.approx(
            figures(
                marts,
                f"area_id, year, '{heading}', {column}",
                *("forecast_assumptions", "forecast", "year > 2024", "low"),
            )
        )
    used = {word for cell in table.filter(like="Source").stack() for word in cell.split(", ")}
    notes = pd.read_excel(books["assumptions"], "Notes", engine="calamine")
    assert "overrides" in used and used <= set(notes.iloc[:, 0])


def test_race_detail_is_the_mart_and_adds_up_to_county_and_state(marts, books):
    detail = read(books["race_detail"], "Microsimulation")
    columns = "area_id, year, sex, race, if(age = 100, '100+', age::text), persons"
    where = "level = 'locality'"
    expected = figures(marts, columns, "projection_by_age_sex_race", "microsimulation", where)
    assert cells(detail, ["Year", "Sex", "Race"], detail.columns[8:]) == expected
    in_2050 = detail[detail.Year == 2050]
    for name, keys in [("race_county", [ID, "Race"]), ("race_state", ["Race"])]:
        by_year = read(books[name], "Race Microsimulation").query("Race != 'total'")
        by_age = read(books[name], "Age Microsimulation").query("Race != 'total' and Year == 2050")
        summed = in_2050.groupby(keys).Total.sum().to_dict()
        assert by_year.set_index(keys)["2050"].to_dict() == summed
        assert by_age.set_index(keys).Total.to_dict() == summed


def test_components_balance(marts, books):
    table = read(books["components"], "Cohort-component")
    assert cells(table, ["Year"], ["Births"]) == pytest.approx(
        figures(
            marts, "area_id, year, 'Births', births", "components_of_change", "cohort_component"
        )
    )
    change = table.Births - table.Deaths + table["Net migration"] + table.Adjustment
    ends = table["Population at start"] + change
    assert list(ends) == pytest.approx(list(table["Population at end"]))


def test_estimates(marts, books):
    table = read(books["estimates"], "Estimates")
    expected = marts.rows("select area_id, persons from population_estimates")
    assert table.set_index(ID)["2024"].to_dict() == dict(expected)
    assert by_level(table, "locality", ["2024"]) == by_level(table, "region", ["2024"])
    chosen = read(books["estimates"], "Candidates").query("Chosen == 'yes'")
    assert list(chosen.Model) == [
        marts.value("select model from estimate_models where is_selected")
    ]


def test_a_sheet_is_ready_to_publish_and_names_stay_text(books):
    sheet = openpyxl.load_workbook(books["totals"])["Forecast"]
    rows = {row[0].value: row for row in sheet.iter_rows(min_row=5)}
    assert sheet["A1"].value == "Internal: not for publication. Projected total population"
    assert sheet.freeze_panes == "C5"
    assert (rows["01001"][0].data_type, rows["01001"][0].number_format) == ("s", "@")
    assert (rows["99"][4].number_format, rows["99"][4].font.bold) == ("#,##0", True)
    assert [rows[area][1].value for area in ("99003", "99005")] == [MARKUP, FORMULA]
    for path in books.values():
        with zipfile.ZipFile(path) as parts:
            assert not any(b"<f>" in parts.read(name) for name in parts.namelist())


@pytest.mark.parametrize(("count", "lengths"), [(6, [6]), (7, [6, 1]), (18, [6, 6, 6])])
def test_a_table_past_the_row_limit_is_split_and_loses_nothing(
    tmp_path, monkeypatch, count, lengths
):
    monkeypatch.setattr(workbook, "EXCEL_ROWS", 10)
    rows = pa.Table.from_pylist([{"bold": False, "id": f"{n:05}", "n": n} for n in range(count)])
    sheet = Sheet(
        "A name as long as Excel lets it be", "", "", [Column(ID, TEXT), Column("N")], rows
    )
    path = tmp_path / "long.xlsx"
    workbook.write_workbook(path, [sheet], Notes("Long"))
    *parts, _ = read(path, None).values()
    assert [len(part) for part in parts] == lengths
    assert list(pd.concat(parts).N) == list(range(count))


@pytest.mark.slow
def test_parquet_is_each_mart_exactly(marts, tmp_path):
    written = export(marts.path, tmp_path, "parquet")
    assert {"projection_totals", "life_tables", "build_info"} <= {path.stem for path in written}
    for path in written:
        mart, file = f"from {path.stem}", f"from '{path}'"
        assert not marts.rows(f"({mart} except all {file}) union all ({file} except all {mart})")


def test_csv_keeps_figures_and_disarms_formulas(marts, tmp_path):
    export(marts.path, tmp_path, "csv")

    def rows(mart):
        with (tmp_path / f"{mart}.csv").open(newline="", encoding="utf-8") as file:
            return list(csv.DictReader(file))

    totals = rows("projection_totals")
    assert [(row["area_id"], float(row["population"])) for row in totals] == marts.rows(
        "select area_id, population from projection_totals"
    )
    assert {MARKUP, f"'{FORMULA}"} <= {row["area_name"] for row in totals}
    assert f"'{ODD_SCENARIO}" in {row["scenario"] for row in totals}
    assert min(float(row["net_migration"]) for row in rows("components_of_change")) < 0
    assert json.loads(rows("build_info")[0]["input_files"])[0]["sha256"]


NOTHING_ELSE = dict.fromkeys(
    ["model", "district", "group_id", "households", "labor_force"], "false"
)


@pytest.mark.slow
def test_only_workbooks_with_figures_are_written(tmp_path):
    only = {**FEW_YEARS, "method": "method = 'hamilton_perry'", "level": "level <> 'place'"}
    path = altered_example(tmp_path / "few.duckdb", where={**only, **NOTHING_ELSE})
    begun = {}
    files = export(
        path, tmp_path, "xlsx", lambda name: begun.update({name: (tmp_path / name).exists()})
    )
    assert [file.stem for file in files] == ["totals", "age_sex"]
    assert begun == {file.name: False for file in files}
    only = {**FEW_YEARS, "method": "method = 'forecast'", "area_id": "area_id = '99'"}
    raceless = "update forecast_by_race set race = 'all'"
    path = altered_example(tmp_path / "one.duckdb", raceless, where={**only, **NOTHING_ELSE})
    written = [file.stem for file in export(path, tmp_path, "xlsx")]
    assert written == ["totals", "age_sex", "single_ages", "components", "assumptions", "ranges"]
    path = altered_example(tmp_path / "none.duckdb", where={"method": "false", **NOTHING_ELSE})
    with pytest.raises(CohortcastError, match="No method ran"):
        export(path, tmp_path, "xlsx")


def test_an_unknown_format_lists_the_right_ones(marts, tmp_path):
    with pytest.raises(CohortcastError, match="xlsx, csv, parquet"):
        export(marts.path, tmp_path, "xls")
