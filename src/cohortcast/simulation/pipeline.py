"""Simulate every locality of the input tables into one table of counts."""

from contextlib import AbstractContextManager

import numpy as np
import pyarrow as pa
from duckdb import DuckDBPyConnection, DuckDBPyRelation
from numpy.typing import NDArray
from rich.progress import track

from cohortcast.console import err
from cohortcast.simulation.load_kernel import load_kernel
from cohortcast.simulation.locality import COMPONENTS, SHORTFALLS
from cohortcast.simulation.runs import Projection
from cohortcast.simulation.settings import Settings
from cohortcast.simulation.tables import Tables
from cohortcast.simulation.tasks import Key, read_tasks
from cohortcast.simulation.workers import Workers, cluster_workers, local_workers

SCHEMA = pa.schema(
    [
        *((name, pa.string()) for name in ("scenario", "region_id", "area_id")),
        ("year", pa.int32()),
        *((name, pa.int64()) for name in ("population_start", *COMPONENTS, "population_end")),
        *((name, pa.int64()) for name in SHORTFALLS),
        ("run_totals", pa.list_(pa.int32())),
        ("races", pa.list_(pa.string())),
        # Ordered by age, sex and race; the register by residence first.
        ("persons", pa.list_(pa.int32())),
        ("register", pa.list_(pa.int32())),
    ]
)
BYTES_PER_WRITE = 8 * 2**20


def simulate(
    connection: DuckDBPyConnection, tables: Tables, settings: Settings
) -> DuckDBPyRelation:
    """One row per scenario, locality and year, in the columns of `SCHEMA`.

    Results go to a temporary table as they come, so Python holds only a few localities at a time.
    """
    settings.check_register(tables.steps)
    [(count,)] = tables.steps.select("scenario, area_id").distinct().count("*").fetchall()
    connection.register("simulated_schema", SCHEMA.empty_table())
    connection.execute("create or replace temp table simulated as from simulated_schema")
    connection.unregister("simulated_schema")
    if not count:
        return connection.table("temp.simulated")
    with _workers(settings) as workers:
        projections = workers.project_all(read_tasks(tables, settings))
        batches: list[pa.RecordBatch] = []
        held = 0
        for scenario, key, projection in track(
            ((name, of, result) for of, result in projections for name in of.scenarios),
            "simulating",
            count,
            console=err,
            transient=True,
            disable=not err.is_terminal,
        ):
            batches.append(_rows(scenario, key, projection, settings.register_year))
            held += batches[-1].nbytes
            if held >= BYTES_PER_WRITE:
                _append(connection, batches)
                batches, held = [], 0
        _append(connection, batches)
    return connection.table("temp.simulated")


def _workers(settings: Settings) -> AbstractContextManager[Workers]:
    if settings.scheduler:
        return cluster_workers(settings.scheduler, settings.scheduler_timeout)
    load_kernel()
    return local_workers(settings.simulation_threads)


def _append(connection: DuckDBPyConnection, batches: list[pa.RecordBatch]) -> None:
    connection.from_arrow(pa.Table.from_batches(batches, SCHEMA)).insert_into("temp.simulated")


def _lists(values: NDArray[np.integer]) -> pa.Array:
    offsets = np.arange(len(values) + 1, dtype=np.int32) * values[0].size
    return pa.ListArray.from_arrays(offsets, values.ravel().astype(np.int32, copy=False))


def _rows(
    scenario: str, key: Key, projection: Projection, register_year: int | None
) -> pa.RecordBatch:
    steps = len(key.years)
    totals = projection.persons.sum(axis=(1, 2, 3), dtype=np.int64)
    register = None if projection.register is None else projection.register.ravel()
    columns = [
        *([text] * steps for text in (scenario, key.region_id, key.area_id)),
        key.years,
        np.append(key.start, totals[:-1]),
        *projection.components.T,
        totals,
        *projection.shortfalls.T,
        _lists(projection.run_totals),
        [key.races] * steps,
        _lists(projection.persons),
        [register if year == register_year else None for year in key.years],
    ]
    return pa.record_batch(columns, schema=SCHEMA)
