"""The models and data tests of a finished dbt build, with what each reads."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

# Also finds what a model reads through an ephemeral one, or names in a `depends_on` comment.
_RELATION = re.compile(r'"cohortcast"\."\w+"\."\w+"')


@dataclass(frozen=True)
class Node:
    # A model's table, or a test's id.
    name: str
    # step, mart, python or test.
    kind: str
    code: str
    reads: list[str]


def plan_of(nodes: Iterable[Any]) -> list[Node]:
    """Nothing, if the project has been given a model that only dbt knows how to run."""
    plan = []
    for node in nodes:
        if node.resource_type not in ("model", "test"):
            continue
        if (kind := _kind(node)) is None:
            return []
        name = node.unique_id if kind == "test" else node.relation_name
        code = node.compiled_code
        reads = set(_RELATION.findall(code.replace('\\"', '"'))) - {name}
        plan.append(Node(name, kind, code, sorted(reads)))
    return plan


def _kind(node: Any) -> str | None:
    config = node.config
    if node.resource_type == "test":
        is_usual = config.severity.lower() == "error" and config.error_if == "!= 0"
        return "test" if is_usual and config.fail_calc == "count(*)" else None
    hooks = {hook.sql for hook in config.pre_hook + config.post_hook}
    # A build that writes a register is never a quick one.
    if hooks - {"{{ write_register() }}"} or "env_var(" in node.raw_code:
        return None
    if node.language == "python":
        return "python"
    return {"step": "step", "table": "mart"}.get(config.materialized)
