"""The project's Jinja without dbt, which is slow to compile it for each set of methods."""

import re
from functools import cache
from pathlib import Path
from types import SimpleNamespace

import yaml

from cohortcast.rebuild.macros import macro_environment

ROOT = Path(__file__).resolve().parents[2]
# Only a node that calls one of these has other SQL under other methods.
ASKS_FOR_METHODS = re.compile(
    r"\b(method_enabled|enabled_methods|union_outputs|scored_outputs|declared_launches|publish"
    r"|checked_settings)\("
)
_CONTEXT = {"model": SimpleNamespace()}


def render(template, **context):
    """Render Jinja that calls the project's macros. They see `context` as they would dbt's."""
    environment = _environment()
    _CONTEXT.update(context)
    return environment.from_string(template).render()


def for_methods(whole, methods):
    """The compiled manifest as it is under `methods`. test_whole_builds holds it to dbt's own."""
    variables = {"methods": sorted(methods)}
    by_name = {node["name"]: node for node in whole["nodes"].values()}
    sources = {source["name"]: source for source in whole["sources"].values()}
    reads = []

    def relation(node):
        reads.append(node["unique_id"])
        return node["relation_name"]

    nodes = {}
    for key, node in whole["nodes"].items():
        rule = enabling_rules().get(node["name"])
        if rule and render(rule, var=variables.get) == "False":
            continue
        if node["resource_type"] == "test" and "method_enabled('forecast')" in node["raw_code"]:
            if "forecast" not in methods:
                continue
        elif ASKS_FOR_METHODS.search(node["raw_code"]):
            reads.clear()
            _CONTEXT["model"].columns = node["columns"]
            code = render(
                node["raw_code"],
                var=variables.get,
                ref=lambda name: relation(by_name[name]),
                source=lambda _, name: relation(sources[name]),
            )
            node = node | {"compiled_code": code, "depends_on": {"nodes": list(reads)}}
        nodes[key] = node
    # dbt pastes an ephemeral model's SQL into the nodes that read it.
    for key, node in list(nodes.items()):
        if node["config"]["materialized"] == "ephemeral" and node is not whole["nodes"][key]:
            for child in nodes.keys() & whole["child_map"][key]:
                code = nodes[child]["compiled_code"].replace(
                    whole["nodes"][key]["compiled_code"], node["compiled_code"]
                )
                nodes[child] = nodes[child] | {"compiled_code": code}
    known = {*nodes, *whole["sources"]}
    enabled = {k: n for k, n in nodes.items() if known.issuperset(n["depends_on"].get("nodes", []))}
    return whole | {"nodes": enabled}


@cache
def enabling_rules():
    files = (
        yaml.load(path.read_bytes(), yaml.CSafeLoader) for path in ROOT.glob("models/**/*.yml")
    )
    models = (model for file in files for model in file.get("models", []))
    return {model["name"]: model.get("config", {}).get("enabled") for model in models}


@cache
def _environment():
    environment = macro_environment(ROOT)
    shared = environment.globals
    shared |= {"invocation_args_dict": {}, "config": lambda **_: "", "model": _CONTEXT["model"]}
    for name in ("var", "ref", "source"):
        shared[name] = lambda *arguments, name=name: _CONTEXT[name](*arguments)
    return environment
