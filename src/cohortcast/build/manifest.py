"""Make a plan from the manifest that `dbt compile` gives."""

import re
from pathlib import Path
from typing import Any

import duckdb

from cohortcast.build.plan import ALWAYS, TEMPORARY, Node, Plan
from cohortcast.build.reads import Parser
from cohortcast.warehouse import sql_text

# Jinja whose SQL may differ from one compile to the next, though no file of the project has.
_UNSTEADY = re.compile(
    r"\b(run_query\(|statement\(|adapter\.|env_var\(|var\(|run_started_at|invocation_id)"
)
# These read only the project's own files, and the vars in dbt_project.yml.
_STEADY = ("stg_settings", "setting_types")


class NeedsDbtError(Exception):
    """The project has a node that only dbt knows how to run."""


def plan_of(manifest: Any, nodes: list[Any]) -> Plan:
    """nodes: those that dbt compiled."""
    for node in nodes:
        if reason := _why_dbt(manifest, node):
            raise NeedsDbtError(f"{node.name} {reason}")
    [analysis] = (node for node in nodes if node.name == "mart_statements")
    afters = dict(duckdb.connect().execute(analysis.compiled_code).fetchall())
    plan = [
        Node(_key(source), source.identifier, "source", "", tags=[TEMPORARY])
        for source in manifest.sources.values()
        if _is_dataset(source)
    ]
    parser = Parser()
    for node in nodes:
        if node.resource_type != "analysis" and node.config.materialized != "ephemeral":
            plan.append(_node(manifest, node, parser, afters.get(node.unique_id, "")))
    return {node.key: node for node in plan}


def _node(manifest: Any, node: Any, parser: Parser, after: str) -> Node:
    key, layer, waits, tags = _key(node), node.fqn[1], _waits(manifest, node), list(node.tags)
    if node.resource_type == "seed":
        types = node.config.column_types.items()
        columns = ", ".join(f"{sql_text(column)}: {sql_text(type_)}" for column, type_ in types)
        rows = f"from read_csv({sql_text(_file(node))}, header = true, columns = {{{columns}}})"
        return Node(key, node.name, "table", "", rows)
    if node.language == "python":
        tags += [] if "reads_only_refs" in tags else [ALWAYS]
        return Node(key, node.name, "python", layer, node.compiled_code, waits, waits, tags)
    reads = parser.reads(node.compiled_code, among=waits)
    if reads is None:
        reads, tags = waits, [*tags, ALWAYS]
    if node.resource_type == "test":
        kind, layer = "test", ""
    else:
        kind = "view" if "view" in (node.config.materialized, *tags) else "table"
    return Node(key, node.name, kind, layer, node.compiled_code, waits, reads, tags, after)


def _key(node: Any) -> str:
    is_test = node.resource_type == "test"
    return str(node.unique_id if is_test else node.relation_name.partition(".")[2])


def _waits(manifest: Any, node: Any) -> list[str]:
    """An ephemeral model's SQL is part of its reader's, and so are its parents."""
    keys = set()
    for unique_id in node.depends_on_nodes:
        parent = manifest.nodes.get(unique_id) or manifest.sources[unique_id]
        if parent.resource_type == "source":
            keys |= {_key(parent)} if _is_dataset(parent) else set()
        elif parent.config.materialized == "ephemeral":
            keys.update(_waits(manifest, parent))
        else:
            keys.add(_key(parent))
    return sorted(keys)


def _why_dbt(manifest: Any, node: Any) -> str | None:
    config = node.config
    if node.resource_type == "analysis":
        return None
    if node.resource_type in ("operation", "snapshot"):
        return "is a hook or a snapshot"
    if _is_unsteady(manifest, node.name, node.raw_code, node.depends_on.macros):
        return "has SQL that depends on a var, the environment or the warehouse"
    sources = filter(None, map(manifest.sources.get, node.depends_on_nodes))
    if any(source.meta and not _is_dataset(source) for source in sources):
        return "reads a source that dbt loads"
    if node.resource_type == "test":
        rule = (config.severity.lower(), config.error_if, config.fail_calc, config.store_failures)
        return None if rule == ("error", "!= 0", "count(*)", None) else "has rules of its own"
    if config.pre_hook or config.post_hook:
        return "has a hook"
    if node.resource_type == "seed":
        with _file(node).open(encoding="utf-8") as file:
            is_typed = file.readline().strip().split(",") == [*config.column_types]
        return None if is_typed else "does not list the types of its columns in order"
    is_plain = config.materialized in ("table", "view") and not config.contract.enforced
    if is_plain or config.materialized in ("step", "mart", "ephemeral"):
        return None
    return f"is materialized as {config.materialized}"


def _is_unsteady(manifest: Any, name: str, jinja: str, macros: list[str]) -> bool:
    called = (manifest.macros[unique_id] for unique_id in macros)
    return name not in _STEADY and (
        bool(_UNSTEADY.search(jinja))
        or any(
            _is_unsteady(manifest, macro.name, macro.macro_sql, macro.depends_on.macros)
            for macro in called
            if macro.package_name not in ("dbt", "dbt_duckdb") and macro.name != name
        )
    )


def _is_dataset(source: Any) -> bool:
    return bool(source.source_name == "dataset")


def _file(seed: Any) -> Path:
    return Path(seed.root_path, seed.original_file_path)
