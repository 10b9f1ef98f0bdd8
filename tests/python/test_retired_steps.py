"""What a build drops, shown with plain dbt on a project of three models."""

import shutil

import duckdb
import pytest
import yaml
from dbt.adapters.duckdb.connections import DuckDBConnectionManager
from dbt.cli.main import dbtRunner

from harness import ROOT


class Project:
    def __init__(self, folder):
        self.folder, self.db = folder, folder / "tiny.duckdb"
        shutil.copytree(ROOT / "macros" / "retired_steps", folder / "macros")
        names = ["create_table", "materializations", "table_names", "settings/setting_rules"]
        for name in (f"{name}.sql" for name in names):
            shutil.copy(ROOT / "macros" / name, folder / "macros")
        ours = yaml.safe_load((ROOT / "dbt_project.yml").read_text())
        kept = {key: ours[key] for key in ("name", "profile", "flags", "on-run-start")}
        output = {"type": "duckdb", "path": str(self.db)}
        profile = {"cohortcast": {"target": "tiny", "outputs": {"tiny": output}}}
        (folder / "dbt_project.yml").write_text(yaml.dump(kept))
        (folder / "profiles.yml").write_text(yaml.dump(profile))

    def dbt(self, command, *steps):
        models = self.folder / "models"
        shutil.rmtree(models, ignore_errors=True)
        models.mkdir()
        (models / "build_info.sql").write_text("{{ config(materialized='step') }} select 1")
        for step in steps:
            config = f"config(materialized='step', schema='{step.split('.')[0]}')"
            (models / f"{step.replace('.', '__')}.sql").write_text(f"{{{{ {config} }}}} select 1")
        folders = ["--project-dir", str(self.folder), "--profiles-dir", str(self.folder)]
        try:
            assert dbtRunner().invoke([*command.split(), *folders]).success
        finally:
            DuckDBConnectionManager.close_all_connections()

    def sql(self, sql):
        with duckdb.connect(self.db) as connection:
            return {row[0] for row in connection.execute(sql).fetchall()}

    def tables(self):
        names = self.sql("select table_schema || '.' || table_name from information_schema.tables")
        return names - {"main.build_info", "checks.built_steps"}


@pytest.fixture
def project(tmp_path):
    return Project(tmp_path)


def test_a_step_that_is_gone_is_dropped_once_and_only_by_a_whole_build(project):
    project.dbt("build", "kept.old", "gone.totals", "shared.totals", "scripted.totals")
    project.sql("create table shared.mine (a int); create macro scripted.twice(a) as 2 * a")
    before = project.tables()
    project.dbt("compile", "kept.new")
    project.dbt("run --select kept__old", "kept.old")
    assert project.tables() == before

    project.dbt("build", "kept.new")
    assert project.tables() == {"kept.new", "shared.mine"}
    assert project.sql("select scripted.twice(2)") == {4}
    assert "gone" not in project.sql("select schema_name from duckdb_schemas()")

    project.sql("create table kept.old (a int); create table shared.totals (a int)")
    project.sql("create schema ensemble; create table ensemble.ens_totals (a int)")
    project.sql("create table checks.input_gate (a int)")
    before = project.tables()
    project.dbt("build", "kept.new")
    assert project.tables() == before


def test_the_first_releases_names_mean_nothing_in_a_file_that_it_did_not_build(project):
    project.sql("create schema ensemble; create table ensemble.ens_totals (a int)")
    project.dbt("build")
    assert project.tables() == {"ensemble.ens_totals"}
