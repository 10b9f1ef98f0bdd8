"""The statements of a dbt build, with what each reads."""

from collections.abc import Container
from dataclasses import dataclass, replace

CATALOG = '"cohortcast".'
SETTINGS = f'{CATALOG}"checks"."settings"'
PUBLISH_GATE = f'{CATALOG}"results"."publish_gate"'
BUILT_STEPS = f'{CATALOG}"checks"."built_steps"'


@dataclass(frozen=True)
class Node:
    # A table, or a test's id.
    name: str
    # step, mart, python or test.
    kind: str
    layer: str
    code: str
    reads: list[str]


def with_settings(plan: list[Node], code: str) -> list[Node]:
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
