"""The figures that `cohortcast build` ends with."""

import duckdb

from cohortcast.commands.headlines import show_headlines


def shown(capsys, **years):
    """The lines for a region of 1,000 people in 2020, with each series' years."""
    rows = [
        (*series.split("__"), year, 1000 + year - 2020)
        for series, span in years.items()
        for year in span
    ]
    with duckdb.connect() as connection:
        connection.execute("""
            create table projection_totals (
                method text, scenario text, year integer, persons bigint,
                area_id text default '1', area_name text default '[b]', level text default 'region'
            )
        """)
        connection.executemany(
            "insert into projection_totals (method, scenario, year, persons) values (?, ?, ?, ?)",
            rows,
        )
        show_headlines(connection)
    lines = (" ".join(line.split()) for line in capsys.readouterr().out.splitlines())
    return [line for line in lines if any(map(str.isalpha, line))]


def test_the_forecast_and_its_scenarios_lead(capsys):
    years = range(2024, 2055)
    assert shown(
        capsys,
        ensemble__baseline=years,
        cohort_component__baseline=range(2020, 2041, 5),
        cohort_component__a_plant=range(2020, 2041, 5),
        forecast__a_plant=years,
        forecast__baseline=years,
    ) == [
        "The forecast:",
        "region scenario 2024 2030 2040 2050",
        "[b] baseline 1,004 1,010 1,020 1,030",
        "[b] a_plant 1,004 1,010 1,020 1,030",
        "The other methods' baselines, as cross-checks:",
        "region method 2020 2030 2040 2050",
        "[b] cohort_component 1,000 1,010 1,020",
        "[b] ensemble 1,010 1,020 1,030",
    ]


def test_a_short_forecast_shows_its_last_year(capsys):
    assert shown(capsys, forecast__baseline=range(2024, 2029)) == [
        "The forecast:",
        "region scenario 2024 2028",
        "[b] baseline 1,004 1,008",
    ]


def test_without_a_forecast_no_method_is_a_cross_check(capsys):
    assert shown(capsys, hamilton_perry__baseline=[2020, 2025, 2030]) == [
        "region method 2020 2030",
        "[b] hamilton_perry 1,000 1,010",
    ]
