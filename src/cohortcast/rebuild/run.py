"""Run a plan, or the part of it that a change reaches. A step that comes out the same ends that."""

from collections import defaultdict
from collections.abc import Callable
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from contextlib import suppress
from graphlib import TopologicalSorter
from pathlib import Path
from typing import Any

import duckdb

from cohortcast.readers.dataset import Dataset
from cohortcast.rebuild import scratch
from cohortcast.rebuild.plan import BUILT_STEPS, CATALOG, PUBLISH_GATE, Node

_RAW = f'{CATALOG}"raw".'


class FaultyDatasetError(Exception):
    """A gate's list of faults."""


class NeedsDbtError(Exception):
    pass


def run_plan(
    plan: list[Node],
    project: Path,
    data: Path,
    db: Path,
    is_whole: bool,
    follow: Callable[[str, str], None],
) -> None:
    """Unless `is_whole`, `db` holds this plan's tables, from other files or settings.

    follow: is told the layer and name of each node, as its turn comes.
    """
    profile = scratch.profile(project)
    with scratch.connect(db, profile) as connection:
        sources = {name for node in plan for name in node.reads if name.startswith(_RAW)}
        tables = sources | {node.name for node in plan if node.kind != "test"}
        _require_no_retired_steps(connection, tables)
        for schema in {table.rpartition(".")[0] for table in tables}:
            connection.execute(f"create schema if not exists {schema}")
        nodes = {name: Node(name, "source", "staging", "", []) for name in sources}
        nodes |= {node.name: node for node in plan}
        _Run(connection, Dataset(data), is_whole).through(nodes, profile["threads"], follow)


def _require_no_retired_steps(connection: duckdb.DuckDBPyConnection, tables: set[str]) -> None:
    """Another version or other methods may have left steps, which dbt's hook drops."""
    if connection.sql("from duckdb_tables() where schema_name = 'checks'").fetchall():
        steps = {step for (step,) in connection.sql(f"from {BUILT_STEPS}").fetchall()}
        if steps - {table.removeprefix(CATALOG).replace('"', "") for table in tables}:
            raise NeedsDbtError("The warehouse has retired steps.")


def _longest_chains(waits: dict[str, set[str]]) -> dict[str, int]:
    """For each node, how many others must run one after another once it has."""
    chains: dict[str, int] = defaultdict(int)
    for name in reversed(list(TopologicalSorter(waits).static_order())):
        for earlier in waits.get(name, ()):
            chains[earlier] = max(chains[earlier], chains[name] + 1)
    return chains


class _Run:
    def __init__(self, shared: duckdb.DuckDBPyConnection, dataset: Dataset, is_whole: bool) -> None:
        self._shared, self._dataset, self._is_whole = shared, dataset, is_whole
        self._busy: dict[str, duckdb.DuckDBPyConnection] = {}

    def through(
        self, nodes: dict[str, Node], threads: int, follow: Callable[[str, str], None]
    ) -> None:
        # No mart need wait for the tests here, since a failure discards the whole copy.
        waits = {name: set(node.reads) - {PUBLISH_GATE} for name, node in nodes.items()}
        chains = _longest_chains(waits)
        order = TopologicalSorter(waits)
        order.prepare()
        changed: set[str] = set()
        due: list[Node] = []
        running: dict[Future[bool], str] = {}
        with ThreadPoolExecutor(threads) as pool:
            try:
                while order.is_active():
                    ready = order.get_ready()
                    for node in map(nodes.__getitem__, ready):
                        # What reads no other node reads the files, the settings or the old marts.
                        if self._is_whole or not node.reads or changed.intersection(node.reads):
                            due.append(node)
                        else:
                            order.done(node.name)
                        if node.kind != "source":
                            follow("" if node.kind == "test" else node.layer, node.name)
                    # What the most waits for goes first, so that no core is left idle at the end.
                    due.sort(key=lambda node: chains[node.name])
                    while due and len(running) < threads:
                        node = due.pop()
                        running[pool.submit(self._run, node)] = node.name
                    for future in [] if ready else wait(running, return_when=FIRST_COMPLETED).done:
                        name = running.pop(future)
                        changed.update([name] * future.result())
                        order.done(name)
            finally:
                pool.shutdown(wait=False, cancel_futures=True)
                for connection in list(self._busy.values()):
                    with suppress(duckdb.Error):
                        connection.interrupt()

    def _run(self, node: Node) -> bool:
        """Whether the node's table may have changed."""
        with self._shared.cursor() as connection:
            self._busy[node.name] = connection
            try:
                connection.execute("use cohortcast")
                is_compared = not self._is_whole and node.kind not in ("test", "mart")
                contents = f"select count(*), sum(hash(whole_row)) from {node.name} as whole_row"
                before = is_compared and connection.execute(contents).fetchall()
                connection.begin()
                self._execute(connection, node)
                is_same = is_compared and connection.execute(contents).fetchall() == before
                # The old table is on the disk already, and the new one would have to be written.
                connection.execute("rollback" if is_same else "commit")
                return not is_same
            except duckdb.InvalidInputException as error:
                if node.name.endswith('_gate"'):
                    raise FaultyDatasetError(str(error)) from error
                raise
            finally:
                del self._busy[node.name]

    def _execute(self, connection: duckdb.DuckDBPyConnection, node: Node) -> None:
        if node.kind == "test":
            if connection.execute(f"from ({node.code}\n) limit 1").fetchall():
                raise NeedsDbtError(f"{node.name} failed.")
        elif node.kind in ("step", "mart"):
            connection.execute(node.code)
        else:
            if node.kind == "source":
                rows = self._dataset.table(node.name.removeprefix(_RAW).strip('"'))
            else:
                scope: dict[str, Any] = {}
                exec(node.code, scope)
                context = scope["dbtObj"](lambda name: connection.sql(f"from {name}"))
                rows = scope["model"](context, connection)
            connection.register("new_rows", rows)
            connection.execute(f"create or replace table {node.name} as from new_rows")
