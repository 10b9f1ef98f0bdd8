"""Run the part of a plan that a changed dataset reaches. A step that comes out the same ends it."""

import os
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from graphlib import TopologicalSorter
from pathlib import Path
from typing import Any

import duckdb
import jinja2
import yaml

from cohortcast.readers.dataset import Dataset
from cohortcast.rebuild.plan import Node

_RAW = '"cohortcast"."raw".'


class FailedTestError(Exception):
    pass


def run_plan(plan: list[Node], project: Path, data: Path, db: Path) -> list[str]:
    """Bring `db` up to date with the dataset, and name the nodes that were run."""
    profile = _profile(project, db)
    nodes = {node.name: node for node in plan}
    with duckdb.connect(db, config=profile["config_options"]) as connection:
        dataset = Dataset(data)
        sources = {name for node in plan for name in node.reads if name.startswith(_RAW)}
        changed = {
            name
            for name in sources
            if _replace(connection, name, dataset.table(name.removeprefix(_RAW).strip('"')))
        }
        order = TopologicalSorter({node.name: node.reads for node in plan})
        order.prepare()
        running: dict[Future[bool], str] = {}
        ran = []
        with ThreadPoolExecutor(profile["threads"]) as pool:
            try:
                while order.is_active():
                    ready = order.get_ready()
                    for name in ready:
                        if name in nodes and changed.intersection(nodes[name].reads):
                            running[pool.submit(_run, connection, nodes[name])] = name
                            ran.append(name)
                        else:
                            order.done(name)
                    for future in [] if ready else wait(running, return_when=FIRST_COMPLETED).done:
                        name = running.pop(future)
                        changed.update([name] * future.result())
                        order.done(name)
            finally:
                pool.shutdown(cancel_futures=True)
    return ran


def _profile(project: Path, db: Path) -> Any:
    template = jinja2.Template((project / "profiles.yml").read_text(encoding="utf-8"))
    environment = {**os.environ, "COHORTCAST_DB": ""}
    profile = yaml.safe_load(template.render(env_var=environment.get))["cohortcast"]
    output = profile["outputs"][profile["target"]]
    output["config_options"]["temp_directory"] = f"{db}.tmp"
    return output


def _run(shared: duckdb.DuckDBPyConnection, node: Node) -> bool:
    """Whether the node's table may have changed."""
    with shared.cursor() as connection:
        if node.kind == "test":
            if connection.execute(f"from ({node.code}\n) limit 1").fetchall():
                raise FailedTestError(node.name)
            return False
        if node.kind == "mart":
            _refill(connection, node)
            return True
        if node.kind == "step":
            return _replace(connection, node.name, node.code)
        scope: dict[str, Any] = {}
        exec(node.code, scope)
        context = scope["dbtObj"](lambda name: connection.sql(f"from {name}"))
        return _replace(connection, node.name, scope["model"](context, connection))


def _refill(connection: duckdb.DuckDBPyConnection, node: Node) -> None:
    """A mart keeps its contract's types and its descriptions."""
    connection.execute(f"truncate {node.name}")
    connection.execute(f"insert into {node.name} by name ({node.code}\n)")


def _replace(connection: duckdb.DuckDBPyConnection, table: str, rows: Any) -> bool:
    """rows: SQL, or a table in memory. Says whether they differ from the old ones."""
    if not isinstance(rows, str):
        connection.register("new_rows", rows)
        rows = "from new_rows"
    contents = f"select count(*), sum(hash(whole_row)) from {table} as whole_row"
    before = connection.execute(contents).fetchall()
    connection.execute(f"create or replace table {table} as ({rows}\n)")
    return connection.execute(contents).fetchall() != before
