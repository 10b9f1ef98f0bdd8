"""Fill in the package's HTML templates. Every value is escaped, so users' text stays text."""

from functools import partial
from typing import Any

import jinja2


def _number(form: str, value: float | None) -> str:
    text = "" if value is None else format(value, form).replace("-", "\N{MINUS SIGN}")
    return text if text.strip("+0.") else text.removeprefix("+")


_ENVIRONMENT = jinja2.Environment(
    loader=jinja2.PackageLoader("cohortcast", ""), autoescape=True, trim_blocks=True
)
_ENVIRONMENT.policies["json.dumps_kwargs"] = {"separators": (",", ":")}
_ENVIRONMENT.filters |= {
    name: partial(_number, form)
    for name, form in {
        "whole": "z,.0f",
        "signed": "+z,.0f",
        "tenths": "z,.1f",
        "signed_tenths": "+z,.1f",
        "hundredths": "z,.2f",
    }.items()
}


def render(template: str, **values: Any) -> str:
    return _ENVIRONMENT.get_template(template).render(**values)
