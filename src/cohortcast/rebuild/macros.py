"""The project's macros without dbt, which takes ten seconds to start on new settings."""

import datetime
import re
from collections.abc import Callable, Mapping
from functools import cache
from pathlib import Path
from types import SimpleNamespace
from typing import Any, NoReturn

import jinja2
import yaml

from cohortcast.errors import CohortcastError
from cohortcast.rebuild.plan import SETTINGS

_MACRO = r"{%-? *macro +(\w+)"


class _Return(BaseException):
    """Carries the value of dbt's `return` out of a macro."""


def settings_sql(project: Path, settings: Mapping[str, object]) -> str:
    """The statement that makes `settings`. Raises the error that lists wrong settings."""
    config = yaml.safe_load((project / "dbt_project.yml").read_text(encoding="utf-8"))
    stated = config.get("vars") or {}
    values = {**stated, **stated.get(config["name"], {}), **settings}
    environment = macro_environment(project)
    environment.globals.update(var=values.get, invocation_args_dict={"vars": settings})
    [model] = (project / "models").rglob("settings.sql")
    select = environment.from_string(model.read_text(encoding="utf-8")).render()
    macros: Mapping[str, Any] = environment.globals
    return str(macros["create_step"](SETTINGS, select))


def macro_environment(project: Path) -> jinja2.Environment:
    environment = jinja2.Environment(extensions=["jinja2.ext.do", "jinja2.ext.loopcontrols"])

    def leave(value: object) -> NoReturn:
        raise _Return(value)

    def refuse(message: str) -> NoReturn:
        raise CohortcastError(message)

    @cache
    def module(text: str) -> Any:
        # Renamed, so that macros of one file call each other through the wrapper too.
        return environment.from_string(re.sub(_MACRO, r"\g<0>_", text)).module

    def macro(text: str, name: str) -> Callable[..., object]:
        def call(*arguments: object, **keywords: object) -> object:
            try:
                return getattr(module(text), f"{name}_")(*arguments, **keywords)
            except _Return as result:
                return result.args[0]

        return call

    shared: dict[str, Any] = environment.globals
    shared |= {"return": leave, "context": shared, "project_name": "cohortcast"}
    shared["modules"] = SimpleNamespace(re=re, datetime=datetime)
    shared["exceptions"] = SimpleNamespace(raise_compiler_error=refuse)
    for path in (project / "macros").rglob("*.sql"):
        text = path.read_text(encoding="utf-8")
        shared |= {name: macro(text, name) for name in re.findall(_MACRO, text)}
    return environment
