"""The statements of a finished dbt build, with what each reads."""

import re
from collections.abc import Container, Iterable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import duckdb

CATALOG = '"cohortcast".'
SETTINGS = f'{CATALOG}"checks"."settings"'
INPUT_GATE = f'{CATALOG}"checks"."input_gate"'
PUBLISH_GATE = f'{CATALOG}"results"."publish_gate"'
BUILT_STEPS = f'{CATALOG}"checks"."built_steps"'

# Also finds what a model reads through an ephemeral one, or names in a `depends_on` comment.
_RELATION = re.compile(r'"cohortcast"\."\w+"\."\w+"')
# Jinja whose SQL depends on more than the project's files and the setting `methods`.
_UNSTEADY = re.compile(
    r"\b(run_query\(|statement\(|adapter\.|env_var\(|run_started_at|invocation_id"
    r"|var\(\s*['\"](?!methods|register_))"
)
_NOT_IN_PLANS = ("materializations.sql", "drop_retired_steps.sql")


@dataclass(frozen=True)
class Node:
    # A table, or a test's id.
    name: str
    # step, mart, python or test.
    kind: str
    layer: str
    code: str
    reads: list[str]


def plan_of(nodes: Iterable[Any], project: Path, db: Path) -> list[Node]:
    """Nothing, if the project has been given something that only dbt knows how to run."""
    nodes = [node for node in nodes if node.resource_type != "operation"]
    is_ours = any(node.relation_name == SETTINGS for node in nodes)
    if not is_ours or _is_unsteady(project) or None in map(_kind, nodes):
        return []
    with duckdb.connect(db) as built:
        [(steps,)] = built.sql(f"select list(step order by step) from {BUILT_STEPS}").fetchall()
        listed = _table(BUILT_STEPS, f"select unnest([{', '.join(map(sql_text, steps))}]) as step")
        plan = [_node(node, project, built) for node in nodes]
    return [*plan, Node(BUILT_STEPS, "step", "staging", listed, [])]


def with_settings(plan: list[Node], select: str) -> list[Node]:
    code = _table(SETTINGS, select)
    return [replace(node, code=code) if node.name == SETTINGS else node for node in plan]


def needed_for(plan: list[Node], models: Container[str]) -> list[Node]:
    """These models, all that they read, and the tests of that."""
    reads = {node.name: node.reads for node in plan}
    needed, wanted = set(), [name for name in reads if name.split(".")[-1].strip('"') in models]
    while wanted:
        if (name := wanted.pop()) not in needed:
            needed.add(name)
            wanted += reads.get(name, [])
    return [
        node
        for node in plan
        if node.name in needed or (node.kind == "test" and needed.issuperset(node.reads))
    ]


def _is_unsteady(project: Path) -> bool:
    files = [p for name in ("macros", "models", "tests") for p in (project / name).rglob("*.sql")]
    files += (project / "models").rglob("*.yml")
    return any(
        _UNSTEADY.search(path.read_text(encoding="utf-8"))
        for path in files
        if path.name not in _NOT_IN_PLANS
    )


def _kind(node: Any) -> str | None:
    config = node.config
    if node.resource_type == "test":
        is_usual = config.severity.lower() == "error" and config.error_if == "!= 0"
        return "test" if is_usual and config.fail_calc == "count(*)" else None
    # A build that writes a register is left to dbt.
    if {hook.sql for hook in config.pre_hook + config.post_hook} - {"{{ write_register() }}"}:
        return None
    if node.resource_type == "seed":
        return "step"
    if node.language == "python":
        return "python" if config.materialized == "table" else None
    return config.materialized if config.materialized in ("step", "mart") else None


def _node(node: Any, project: Path, built: duckdb.DuckDBPyConnection) -> Node:
    kind, name = str(_kind(node)), node.relation_name
    if node.resource_type == "seed":
        table = built.sql(f"from {name}")
        pairs = zip(table.columns, table.types, strict=True)
        columns = ", ".join(f"{sql_text(column)}: {sql_text(type_)}" for column, type_ in pairs)
        path = sql_text(project / node.original_file_path)
        rows = f"from read_csv({path}, header = true, columns = {{{columns}}})"
        return Node(name, kind, "staging", _table(name, rows), [])
    if kind in ("step", "mart"):
        code = (project / node.build_path).read_text(encoding="utf-8")
    else:
        code = node.compiled_code
    name = node.unique_id if kind == "test" else name
    reads = set(_RELATION.findall(code.replace('\\"', '"'))) - {name}
    return Node(name, kind, node.fqn[1], code, sorted(reads))


def _table(name: str, select: str) -> str:
    return f"create or replace table {name} as ({select}\n)"


def sql_text(value: object) -> str:
    return "'" + str(value).replace("'", "''") + "'"
