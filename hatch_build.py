"""Puts the dbt project and the example inside the wheel."""

from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

PROJECT = (
    *("dbt_project.yml", "profiles.yml", "selectors.yml"),
    *("analyses", "example", "macros", "models", "python_models", "seeds", "tests"),
)


class BundleProject(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if version == "editable":
            return
        root = Path(self.root)
        for name in PROJECT:
            for path in [root / name, *(root / name).rglob("*")]:
                relative = path.relative_to(root)
                is_left_out = "__pycache__" in relative.parts or relative.parts[:2] == (
                    "tests",
                    "python",
                )
                if path.is_file() and not is_left_out:
                    build_data["force_include"][str(path)] = (
                        f"cohortcast/project/{relative.as_posix()}"
                    )
