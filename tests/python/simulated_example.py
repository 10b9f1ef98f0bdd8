"""Run parts of the example again, changed or damaged, without building its inputs again."""

import json
import shutil

import duckdb

from harness import EXAMPLE, Warehouse, build


class Rerun(Warehouse):
    """A copy of the example's warehouse, with the code that dbt compiled for it."""

    def __init__(self, folder):
        built = build(EXAMPLE)
        built.connection.close()
        path = shutil.copyfile(built.path, folder / built.path.name)
        super().__init__(duckdb.connect(path), path)
        nodes = json.loads((built.path.parent / "target" / "manifest.json").read_text())["nodes"]
        self.nodes = {node["name"]: node for node in nodes.values()}

    def simulate(self, *later_models, **settings):
        """Run the Python model and then these. The settings hold for this call only."""
        table = self.nodes["settings"]["relation_name"]
        replaced = "".join(f", ${name} as {name}" for name in settings)[2:]
        sql = f"select * replace ({replaced}) from {table}"
        changed = self.connection.sql(sql, params=settings)
        given = self.connection.from_arrow(changed.to_arrow_table())
        scope = {}
        exec(self.nodes["microsimulation__population"]["compiled_code"], scope)
        context = scope["dbtObj"](
            lambda name: given if name == table else self.connection.sql(f"from {name}")
        )
        scope["model"](context, self.connection).create_view("result")
        self._replace("microsimulation__population", "from result")
        for name in later_models:
            self._replace(name, self.nodes[name]["compiled_code"])

    def tests_failed_by(self, damages, first_only=False):
        """The data tests that fail after SQL on each model's `{table}`, which is then undone."""
        changed = {self.nodes[name]["unique_id"] for name in damages}
        failed = set()
        self.rows("begin")
        try:
            for name, sql in damages.items():
                self.rows(sql.format(table=self.nodes[name]["relation_name"]))
            for name in ("method_totals", "method_ages", "method_reports"):
                if changed.intersection(self.nodes[name]["depends_on"]["nodes"]):
                    if self.nodes[name]["config"]["materialized"] != "ephemeral":
                        self._replace(name, self.nodes[name]["compiled_code"])
                    changed.add(self.nodes[name]["unique_id"])
            for name, node in sorted(self.nodes.items()):
                if node["resource_type"] != "test" or (failed and first_only):
                    continue
                is_affected = changed.intersection(node["depends_on"]["nodes"])
                if is_affected and self.rows(f"from ({node['compiled_code']}\n) limit 1"):
                    failed.add(name)
        finally:
            self.rows("rollback")
        return failed

    def reopened(self):
        return Warehouse(duckdb.connect(self.path), self.path)

    def _replace(self, name, sql):
        relation = self.nodes[name]["relation_name"]
        self.connection.execute(f"create or replace table {relation} as {sql}")
