"""Make a plan from the nodes that dbt compiled."""

import re
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from cohortcast.rebuild.macros import macro_environment
from cohortcast.rebuild.plan import BUILT_STEPS, SETTINGS, Node
from cohortcast.warehouse import sql_text

# Also finds what a model reads through an ephemeral one, or names in a `depends_on` comment.
_RELATION = re.compile(r'"cohortcast"\."\w+"\."\w+"')
# Jinja whose SQL depends on more than the project's files and the setting `methods`.
_UNSTEADY = re.compile(
    r"\b(run_query\(|statement\(|adapter\.|env_var\(|run_started_at|invocation_id"
    r"|var\(\s*['\"](?!methods|register_))"
)
_NOT_IN_PLANS = ("materializations.sql", "drop_retired_steps.sql")


def plan_of(results: Iterable[Any], project: Path) -> list[Node]:
    """Nothing, if the project has been given something that only dbt knows how to run."""
    results = list(results)
    hooks = [node for node in results if node.resource_type == "operation"]
    nodes = [node for node in results if node.resource_type != "operation"]
    is_ours = len(hooks) == 1 and any(node.relation_name == SETTINGS for node in nodes)
    if not is_ours or is_unsteady(project) or None in (_kind(node, project) for node in nodes):
        return []
    macros = macro_environment(project).globals
    # The hook drops any retired steps, and ends by listing today's.
    listed = hooks[0].compiled_code[hooks[0].compiled_code.rindex("create or replace table") :]
    plan = [_node(node, project, macros) for node in nodes]
    return [*plan, Node(BUILT_STEPS, "step", "staging", listed, [])]


def is_unsteady(project: Path) -> bool:
    files = [p for name in ("macros", "models", "tests") for p in (project / name).rglob("*.sql")]
    files += (project / "models").rglob("*.yml")
    return any(
        _UNSTEADY.search(path.read_text(encoding="utf-8"))
        for path in files
        if path.name not in _NOT_IN_PLANS
    )


def _kind(node: Any, project: Path) -> str | None:
    config = node.config
    if node.resource_type == "test":
        is_usual = config.severity.lower() == "error" and config.error_if == "!= 0"
        return "test" if is_usual and config.fail_calc == "count(*)" else None
    # A build that writes a register is left to dbt.
    if {hook.sql for hook in config.pre_hook + config.post_hook} - {"{{ write_register() }}"}:
        return None
    if node.resource_type == "seed":
        # dbt guesses a type that is not stated, in its own way.
        with (project / node.original_file_path).open(encoding="utf-8") as file:
            return "step" if file.readline().strip().split(",") == [*config.column_types] else None
    if node.language == "python":
        return "python" if config.materialized == "table" else None
    return config.materialized if config.materialized in ("step", "mart") else None


def _node(node: Any, project: Path, macros: Mapping[str, Any]) -> Node:
    kind, name = str(_kind(node, project)), node.relation_name
    if node.resource_type == "seed":
        types = node.config.column_types.items()
        columns = ", ".join(f"{sql_text(column)}: {sql_text(type_)}" for column, type_ in types)
        path = sql_text(project / node.original_file_path)
        rows = f"from read_csv({path}, header = true, columns = {{{columns}}})"
        return Node(name, kind, "staging", macros["create_step"](name, rows), [])
    code = node.compiled_code
    if kind == "step":
        code = macros["create_step"](name, code)
    elif kind == "mart":
        code = macros["create_mart"](name, code, node)
    name = node.unique_id if kind == "test" else name
    reads = set(_RELATION.findall(code.replace('\\"', '"'))) - {name}
    return Node(name, kind, node.fqn[1], code, sorted(reads))
