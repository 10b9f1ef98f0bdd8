"""Settings come from a seed, a dataset's settings.yml and the command line, and SQL checks them."""

import csv
from datetime import date

import pytest

from cohortcast.errors import CohortcastError
from harness import ROOT, replay


def settings_of(folder, text, encoding="utf-8", **given):
    (folder / "settings.yml").write_text(text, encoding=encoding)
    built = replay(folder, None, given, ["settings", "stg_file_findings"])
    return built.connection.sql("from checks.settings").to_arrow_table().to_pylist()[0], built


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_the_file_holds_over_the_seed_and_the_command_line_over_the_file(tmp_path, encoding):
    text = """
        # Réglages
        regions: [06, 010]
        as_of: 2014-07-01
        backtests: No
        horizon_year: 2040
        runs: 3
        methods: forecast
        excluded_years: []
        estimate_model: "it's'; drop"
        seed:
    """
    found, _ = settings_of(tmp_path, text, encoding, horizon_year=2035, runs=None)
    assert (
        found
        | {
            "regions": ["06", "010"],
            "as_of": date(2014, 7, 1),
            "backtests": False,
            "horizon_year": 2035,
            "runs": 9,
            "methods": ["forecast"],
            "excluded_years": [],
            "estimate_model": "it's'; drop",
            "seed": 2016,
            "college_share": 0.03,
        }
        == found
    )


@pytest.mark.parametrize(
    ("line", "fault"),
    [
        (
            "horizon_year: 2040.5",
            "horizon_year is 2040.5; expected a whole number from 1800 up to 2200",
        ),
        ("horizon_year: [2040]", r"horizon_year is \[2040\]; expected a whole number"),
        ("horizon: 2040", "horizon is not a setting; expected any of as_of, backtests"),
        ("college_share: 3%", "college_share is 3%; expected a number from 0 up to 1"),
        ("college_bulge: nan", "college_bulge is nan; expected a number from 1"),
        ("scheduler: {a: 1}", "scheduler is a table; expected text"),
        ("runs: 4", "runs is given twice"),
    ],
)
def test_a_wrong_line_is_named(tmp_path, line, fault):
    with pytest.raises(CohortcastError, match=rf"\AWrong settings:\nsettings.yml, row 2: {fault}"):
        settings_of(tmp_path, f"runs: 3\n{line}")


@pytest.mark.parametrize("text", ["runs: 3\nregions: [51", "\nhorizon_year=2040"])
def test_a_file_that_is_no_list_of_settings_is_a_fault(tmp_path, text):
    _, built = settings_of(tmp_path, text)
    [(severity, file, row, message)] = built.rows("from staging.stg_file_findings")
    assert (severity, file, row) == ("error", "settings.yml", 2)
    assert "expected a line for each setting" in message


def test_the_manual_names_every_setting():
    manual = "".join(page.read_text(encoding="utf-8") for page in (ROOT / "docs").glob("*.md"))
    with (ROOT / "seeds" / "setting_rules.csv").open(encoding="utf-8") as file:
        assert [
            row["name"] for row in csv.DictReader(file) if f"`{row['name']}`" not in manual
        ] == []
