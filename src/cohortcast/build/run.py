"""The one executor. It runs a whole plan, or the part of it that a change reaches.

The warehouse is the catalog `cohortcast`. Temporary steps, and all that a change brings, go to the
catalog `pending` in memory, so a change can be looked at without being written.
"""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from threading import RLock
from typing import Any

import duckdb
import pyarrow as pa

from cohortcast.build import plan as plans
from cohortcast.build.failures import explain, failed_test
from cohortcast.build.plan import ALWAYS, OF_BASELINE, TEMPORARY, Node, Plan
from cohortcast.build.schedule import work_through
from cohortcast.build.scope import EVERYTHING, Scope, difference, union
from cohortcast.errors import CohortcastError

Connection = duckdb.DuckDBPyConnection
_RELATION = re.compile(r'(?:"cohortcast"\.)?("[^"]+"\."[^"]+")')


@dataclass
class Executor:
    connection: Connection
    plan: Plan
    # Gives a table of the dataset by its name.
    source: Callable[[str], pa.Table]
    threads: int = 2
    # Is told of each node as its turn comes.
    follow: Callable[[Node], None] = lambda _: None
    # If a list is given, a failed test is put on it, and stops nothing.
    failed_tests: list[str] | None = None

    def __post_init__(self) -> None:
        self.changes: dict[str, Scope] = {}
        self._pending: set[str] = set()
        self._locks: dict[str, RLock] = defaultdict(RLock)
        self._busy: set[Connection] = set()
        self.connection.execute("detach database if exists pending; attach ':memory:' as pending")
        self._make_schemas("pending")

    def run_all(self) -> None:
        """Make every table anew, and pass every test."""
        self._make_schemas("cohortcast")
        self._drop_misfits()
        self._work(plans.waits(self.plan), self._make)

    def run_changes(self, changes: Mapping[str, Scope]) -> None:
        """Work out what follows from changes to some nodes. The warehouse is left as it is."""
        self.changes.update(changes)
        self._work(plans.waits(self.plan), self._redo)

    def write_changes(self) -> bool:
        """Store what `run_changes` worked out. Whether there was anything."""

        def write(cursor: Connection, node: Node) -> None:
            table, change = f"cohortcast.{node.key}", self.changes[node.key]
            # A mart is written whole, so that its rows stay in their order.
            if change == EVERYTHING or node.after:
                self._store(cursor, node, f"from pending.{node.key}")
            else:
                where = f"where {change.condition(cursor.sql(f'from {table}').columns)}"
                cursor.execute(f"create temp table patch as from pending.{node.key} {where}")
                cursor.execute(f"delete from {table} {where}; insert into {table} from patch")

        nodes = (self.plan[key] for key in self.changes)
        stored = [node.key for node in nodes if TEMPORARY not in node.tags and node.kind != "view"]
        if stored:
            self._drop_misfits()
            self._work({key: set() for key in stored}, write)
        return bool(stored)

    def table(self, key: str) -> str:
        """Where a node's latest rows are."""
        node = self.plan.get(key)
        with self._locks[key]:
            if node and TEMPORARY in node.tags and key not in self._pending:
                with self._cursor(node) as cursor:
                    self._hold(cursor, node, self._query(cursor, node))
        return f"pending.{key}" if key in self._pending else f"cohortcast.{key}"

    def _make(self, cursor: Connection, node: Node) -> None:
        if node.kind == "test":
            self._test(cursor, node, EVERYTHING)
        elif TEMPORARY in node.tags:
            self.table(node.key)
        else:
            self._store(cursor, node, self._query(cursor, node))

    def _redo(self, cursor: Connection, node: Node) -> None:
        causes = [self.changes[key] for key in node.reads if key in self.changes]
        if OF_BASELINE in node.tags:
            causes = [cause for cause in causes if cause.scenarios is None]
        if ALWAYS in node.tags:
            causes.append(EVERYTHING)
        if not causes:
            return
        scope = union(causes).under(node.tags)
        if node.kind == "test":
            self._test(cursor, node, scope)
        elif TEMPORARY in node.tags:
            self.changes[node.key] = EVERYTHING
        elif node.kind == "view":
            self._hold(cursor, node, self._query(cursor, node), "view")
            self.changes[node.key] = EVERYTHING
        else:
            self._redo_rows(cursor, node, scope)

    def _redo_rows(self, cursor: Connection, node: Node, scope: Scope) -> None:
        """Rows that come out as they were end the change there."""
        old, new = f"cohortcast.{node.key}", f'pending.{node.key[:-1]} redone"'
        layout = cursor.sql(f"from {old}")
        within = scope.condition(layout.columns)
        cursor.execute(
            f"create table {new} as from {self._query(cursor, node, scope)} where {within}"
        )
        is_alike = layout.description == cursor.sql(f"from {new}").description
        change = difference(cursor, f"(from {old} where {within})", new) if is_alike else EVERYTHING
        if change:
            kept = f"from {old} where ({within}) is not true union all " * (within != "true")
            self._hold(cursor, node, f"{kept}from {new}", "view")
            self.changes[node.key] = change

    def _test(self, cursor: Connection, node: Node, scope: Scope) -> None:
        query = self._query(cursor, node, scope)
        rows = f"from {query} where {scope.condition(['scenario', 'area_id'])}"
        if cursor.execute(f"{rows} limit 1").fetchall():
            if self.failed_tests is None:
                raise CohortcastError(failed_test(node.name, cursor.sql(rows)))
            self.failed_tests.append(node.name)

    def _query(self, cursor: Connection, node: Node, scope: Scope = EVERYTHING) -> str:
        """SQL in brackets for a node's rows. Of tables with scenarios it reads only the scope's."""
        tables = {key: self.table(key) for key in node.reads}
        for key, table in tables.items() if scope != EVERYTHING else ():
            if "scenario" in (columns := cursor.sql(f"from {table}").columns):
                tables[key] = f"(from {table} where {scope.condition(columns, with_baseline=True)})"

        def resolved(sql: str) -> str:
            return _RELATION.sub(lambda name: tables.get(name[1], name[0]), sql)

        if node.kind == "source":
            cursor.register("new_rows", self.source(node.name))
        elif node.kind == "python":
            module: dict[str, Any] = {}
            exec(node.code, module)
            context = module["dbtObj"](lambda name: cursor.sql(f"from {resolved(name)}"))
            cursor.register("new_rows", module["model"](context, cursor))
        else:
            return f"({resolved(node.code)}\n)"
        return "(from new_rows)"

    def _store(self, cursor: Connection, node: Node, query: str) -> None:
        if node.kind == "view":
            # A stored view must name no catalog, or the file could not be renamed.
            query = _RELATION.sub(r"\1", node.code)
        kind = "view" if node.kind == "view" else "table"
        cursor.execute(f"create or replace {kind} cohortcast.{node.key} as {query}\n; {node.after}")

    def _hold(self, cursor: Connection, node: Node, query: str, kind: str = "table") -> None:
        cursor.execute(f"create or replace {kind} pending.{node.key} as {query}")
        self._pending.add(node.key)

    def _make_schemas(self, catalog: str) -> None:
        tables = (key for key, node in self.plan.items() if node.kind != "test")
        for schema in {key.partition(".")[0] for key in tables}:
            self.connection.execute(f"create schema if not exists {catalog}.{schema}")

    def _drop_misfits(self) -> None:
        """dbt stores the temporary steps too, and a mart that was a table may now be a view."""
        stored = self.connection.sql("""
            select format('"{}"."{}"', table_schema, table_name), table_type = 'VIEW'
            from information_schema.tables where table_catalog = 'cohortcast'
        """)
        for key, is_view in stored.fetchall():
            node = self.plan.get(key)
            if node and (TEMPORARY in node.tags or is_view != (node.kind == "view")):
                self.connection.execute(f"drop {'view' if is_view else 'table'} cohortcast.{key}")

    def _work(
        self, waits: Mapping[str, set[str]], work: Callable[[Connection, Node], None]
    ) -> None:
        def work_on(key: str) -> None:
            self.follow(self.plan[key])
            with self._cursor(self.plan[key]) as cursor:
                work(cursor, self.plan[key])

        def stop() -> None:
            for cursor in list(self._busy):
                with suppress(duckdb.Error):
                    cursor.interrupt()

        work_through(waits, work_on, self.threads, stop)

    @contextmanager
    def _cursor(self, node: Node) -> Iterator[Connection]:
        with self.connection.cursor() as cursor:
            self._busy.add(cursor)
            try:
                yield cursor.execute("use cohortcast")
            except duckdb.Error as error:
                raise CohortcastError(explain(node.name, str(error))) from error
            finally:
                self._busy.remove(cursor)
