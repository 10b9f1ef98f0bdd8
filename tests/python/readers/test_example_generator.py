"""The bundled example is what its generator writes, and its tables agree with each other."""

from pathlib import Path

import pandas as pd

from cohortcast.example.dataset import write_example

EXAMPLE = Path(__file__).parents[3] / "example"


def read(table):
    return pd.read_csv(EXAMPLE / f"{table}.csv", dtype={"area_id": str})


def test_the_generator_reproduces_the_committed_files(tmp_path):
    written = write_example(tmp_path)
    assert [path.name for path in written] == sorted(path.name for path in EXAMPLE.glob("*.[cg]*"))
    changed = [
        path.name for path in written if path.read_text() != (EXAMPLE / path.name).read_text()
    ]
    assert changed == []


def test_the_example_is_small():
    assert sum(path.stat().st_size for path in EXAMPLE.iterdir()) < 3_000_000
    assert read("population_totals")["population"].max() < 500_000


def test_ages_and_race_controls_sum_to_the_census():
    totals = read("population_totals").set_index(["area_id", "date"])["population"]
    for table in ("population_by_age", "race_controls"):
        sums = read(table).groupby(["area_id", "date"])["population"].sum()
        assert sums.to_dict() == totals[sums.index].to_dict()


def test_components_lead_from_one_estimate_to_the_next():
    estimates = read("population_totals").query("basis == 'estimate'")
    estimates["year"] = estimates["date"].str[:4].astype(int)
    estimates["growth"] = estimates.groupby("area_id")["population"].diff()
    years = read("components").query("2020 < year < 2024").merge(estimates)
    assert len(years) == 60
    assert (years.eval("births - deaths + net_migration") == years["growth"]).all()


def test_records_are_the_events_that_the_components_count():
    components = read("components").set_index(["area_id", "year"])
    for event in ("birth", "death"):
        records = read(f"{event}_records")
        year = (pd.to_datetime(records["date"]) + pd.DateOffset(months=6)).dt.year
        counts = records.groupby(["area_id", year]).size()
        assert counts.tolist() == components.loc[counts.index, f"{event}s"].tolist()
        assert records.isna().any(axis=None)
