"""The plan of a build: dbt's graph, and the statements that dbt compiled."""

from collections.abc import Container, Iterable
from dataclasses import dataclass, field

# The tags that tell the executor how little of a model it has to redo. docs/architecture.md has
# what each one promises.
ALWAYS = "always"
TEMPORARY = "temporary"
BY_SCENARIO = "by_scenario"
BY_AREA = "by_area"
OF_BASELINE = "of_baseline"

PUBLISH_GATE = '"results"."publish_gate"'


@dataclass(frozen=True)
class Node:
    # A table as "schema"."name", or a test's id.
    key: str
    # The model's or test's name in dbt.
    name: str
    # source, table, view, python or test.
    kind: str
    layer: str
    # A query, or a Python model's module.
    code: str = ""
    # The nodes that must end first, and those of them whose rows it reads.
    waits: list[str] = field(default_factory=list)
    reads: list[str] = field(default_factory=list)
    tags: list[str] = field(default_factory=list)
    # Statements that follow the making of its table.
    after: str = ""


Plan = dict[str, Node]


def needed_for(plan: Plan, models: Container[str], with_tests: bool = True) -> Plan:
    """These models, all that they wait for, and the tests of that."""
    needed = _reached(plan, [key for key, node in plan.items() if node.name in models], "waits")
    return {
        key: node
        for key, node in plan.items()
        if key in needed or (with_tests and node.kind == "test" and needed.issuperset(node.waits))
    }


def waits(plan: Plan) -> dict[str, set[str]]:
    """What each node waits for. As in dbt, the gate waits for the tests of all that precedes it."""
    found = {key: plan.keys() & node.waits for key, node in plan.items()}
    if PUBLISH_GATE in plan:
        before = _reached(plan, plan[PUBLISH_GATE].waits, "waits")
        tests = (node for node in plan.values() if node.kind == "test")
        found[PUBLISH_GATE] |= {test.key for test in tests if before.issuperset(test.waits)}
    return found


def _reached(plan: Plan, keys: Iterable[str], edges: str) -> set[str]:
    reached, wanted = set(), list(keys)
    while wanted:
        if (key := wanted.pop()) not in reached and key in plan:
            reached.add(key)
            wanted += getattr(plan[key], edges)
    return reached
