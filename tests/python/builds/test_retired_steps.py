"""What a build drops from a warehouse that an earlier release made."""

import duckdb
import pytest

from cohortcast.retired_steps import drop_retired_steps


@pytest.fixture
def warehouse():
    return duckdb.connect()


def make(warehouse, *tables):
    for table in tables:
        warehouse.execute(f"create schema if not exists {table.split('.')[0]}")
        warehouse.execute(f"create table {table} (step varchar)")


def tables(warehouse):
    names = warehouse.sql("select schema_name || '.' || table_name from duckdb_tables()")
    return {name for (name,) in names.fetchall()} - {"checks.built_steps"}


def test_only_a_recorded_step_that_is_gone_is_dropped(warehouse):
    steps = ["kept.old", "kept.same", "gone.totals", "shared.totals", "scripted.totals"]
    make(warehouse, *steps, "shared.mine", "ensemble.ens_totals", "checks.input_gate")
    warehouse.execute("create table checks.built_steps as select unnest(?) as step", [steps])
    warehouse.execute("create macro scripted.twice(a) as 2 * a")
    drop_retired_steps(warehouse, "checks", {"kept.same", "kept.new"})
    assert tables(warehouse) == {
        *("kept.same", "shared.mine", "ensemble.ens_totals", "checks.input_gate")
    }
    assert warehouse.sql("select scripted.twice(2)").fetchall() == [(4,)]
    assert ("gone",) not in warehouse.sql("select schema_name from duckdb_schemas()").fetchall()


def test_the_first_releases_names_count_only_in_a_file_that_it_built(warehouse):
    make(warehouse, "ensemble.ens_totals")
    drop_retired_steps(warehouse, "checks", set())
    assert tables(warehouse) == {"ensemble.ens_totals"}
    make(warehouse, "checks.input_gate")
    drop_retired_steps(warehouse, "checks", {"checks.input_gate"})
    assert tables(warehouse) == {"checks.input_gate"}
