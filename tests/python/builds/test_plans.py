"""What the executor may take for unchanged, and what it leaves to dbt."""

import duckdb
import pytest

from cohortcast.build import update
from cohortcast.build.manifest import NeedsDbtError
from cohortcast.build.plan import ALWAYS
from cohortcast.build.reads import Parser
from cohortcast.commands import build as command
from harness import EXAMPLE, ROOT, project

OURS = '"results"."totals"'


def test_only_four_of_our_nodes_cannot_be_proved_unchanged():
    names = {node.name for node in project().plan.values() if ALWAYS in node.tags}
    assert names == {"constants", "input_faults", "last_build", "register_file"}


@pytest.mark.parametrize(
    ("query", "reads"),
    [
        (f'with a as (from "cohortcast".{OURS}) select sum(n) from a, range(3)', [OURS]),
        (f"-- depends_on: {OURS}\nselect 1", []),
        ("from read_csv('a.csv')", None),
        ("from 'a.csv'", None),
        ("from main.notes", None),
        ("from notes", None),
        ("select random()", None),
        ("select current_date", None),
        ("select now()", None),
        ("select my_macro(1)", None),
    ],
)
def test_a_query_is_steady_only_if_it_reads_nothing_but_its_parents(query, reads):
    assert Parser().reads(query, among=[OURS]) == reads


def tiny_project(folder, sql):
    (folder / "models").mkdir()
    (folder / "dbt_project.yml").write_text("{name: tiny, profile: cohortcast}")
    (folder / "profiles.yml").write_text((ROOT / "profiles.yml").read_text())
    (folder / "models" / "mine.sql").write_text(sql)
    return update.Project(folder)


@pytest.mark.parametrize(
    ("jinja", "reason"),
    [
        ("var('mine', 1)", "depends on a var"),
        ("env_var('HOME')", "the environment"),
        ("config(materialized='incremental')", "is materialized as incremental"),
        ("config(post_hook='select 1')", "has a hook"),
    ],
)
@pytest.mark.slow
def test_what_only_dbt_can_run_has_no_plan(tmp_path, jinja, reason):
    with pytest.raises(NeedsDbtError, match=f"mine .*{reason}"):
        assert tiny_project(tmp_path, f"select 1 -- {{{{ {jinja} }}}}").plan


@pytest.mark.slow
def test_dbt_then_builds_it_and_a_line_says_why(tmp_path, monkeypatch, capsys):
    own = tiny_project(tmp_path, "{{ config(materialized='table') }} select {{ var('n', 1) }} as n")
    monkeypatch.setattr(command, "Project", lambda: own)
    monkeypatch.setattr(command, "open_warehouse", duckdb.connect)
    monkeypatch.setattr(command.summary, "show_build", lambda built: print(built.sql("from mine")))
    command.build(EXAMPLE, tmp_path / "w.duckdb", {"n": 4321, "methods": ["ensemble"]})
    said = capsys.readouterr()
    assert "dbt builds all of this project, since mine has SQL that depends on a var" in said.err
    assert "4321" in said.out
