"""The rules of the layout, held on dbt's manifest."""

import re
from copy import deepcopy
from graphlib import TopologicalSorter

import pytest

from parsed import manifest

LAYERS = [
    *("staging", "inputs", "estimates", "launches", "base", "assumptions", "rates"),
    *("methods", "derived", "results", "published", "marts", "outputs"),
]
METHODS_THAT_FOLLOW_ANOTHER = {("forecast", "ensemble")}


@pytest.fixture(scope="module")
def models():
    nodes = manifest()["nodes"].values()
    return {node["name"]: node for node in nodes if node["resource_type"] == "model"}


def parents(model):
    return [key.split(".")[-1] for key in model["depends_on"]["nodes"] if key.startswith("model.")]


def wrong_reads(models):
    wrong = []
    for name, model in models.items():
        for parent in parents(model):
            (layer, folder), (read_layer, read_folder) = (
                model["fqn"][1:3],
                models[parent]["fqn"][1:3],
            )
            is_other_method = layer == read_layer == "methods" and folder != read_folder
            if LAYERS.index(read_layer) > LAYERS.index(layer) or (
                is_other_method and (folder, read_folder) not in METHODS_THAT_FOLLOW_ANOTHER
            ):
                wrong.append((name, parent))
    return wrong


def ungated_inputs(models):
    gated = {"input_gate"}
    for name in TopologicalSorter({n: parents(m) for n, m in models.items()}).static_order():
        if gated.intersection(parents(models[name])):
            gated.add(name)
    return [n for n, model in models.items() if model["fqn"][1] == "inputs" and n not in gated]


def hooks_with_dependencies(models):
    """The models with a hook that calls ref or source, itself or through the project's macros."""
    macros = {
        macro["name"]: macro["macro_sql"]
        for macro in manifest()["macros"].values()
        if macro["package_name"] == "cohortcast"
    }

    def calls(text, seen):
        for name in set(re.findall(r"(\w+)\s*\(", text)) - seen:
            seen.add(name)
            calls(macros.get(name, ""), seen)
        return seen

    return [
        name
        for name, model in models.items()
        for hook in model["config"]["pre-hook"] + model["config"]["post-hook"]
        if calls(hook["sql"], set()) & {"ref", "source"}
    ]


def test_no_layer_reads_a_later_one_and_no_method_another(models):
    assert {model["fqn"][1] for model in models.values()} <= set(LAYERS)
    assert wrong_reads(models) == []


@pytest.mark.parametrize(
    ("name", "parent"),
    [
        ("base__ages", "rates__trends"),
        ("input_totals", "launches"),
        ("method_totals", "projection_totals"),
        ("ensemble__totals", "hamilton_perry__totals"),
        ("microsimulation__population", "cohort_component__steps"),
    ],
)
def test_a_read_in_the_wrong_direction_is_found(models, name, parent):
    doctored = {**models, name: deepcopy(models[name])}
    doctored[name]["depends_on"]["nodes"].append(models[parent]["unique_id"])
    assert wrong_reads(doctored) == [(name, parent)]


def test_every_description_starts_with_the_grain(models):
    assert [
        n for n, model in models.items() if not model["description"].startswith("One row")
    ] == []


def test_no_name_needs_a_key(models):
    assert [name for name in models if re.match("(cc|vr|ms|sim|ens|hp|rc)_", name)] == []


def test_no_dependency_hides_in_a_hook(models):
    assert hooks_with_dependencies(models) == []
    for sql in ("{% do ref('input_gate') %}", "{{ launches_of('ensemble') }}"):
        doctored = {"config": {"pre-hook": [{"sql": sql}], "post-hook": []}}
        assert hooks_with_dependencies({"doctored": doctored}) == ["doctored"]


def test_every_input_waits_for_the_gate(models):
    assert ungated_inputs(models) == []
    doctored = {**models["input_totals"], "depends_on": {"nodes": []}}
    assert "input_totals" in ungated_inputs({**models, "input_totals": doctored})
