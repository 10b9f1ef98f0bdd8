"""Fill in the package's HTML templates. Every value is escaped, so users' text stays text."""

from typing import Any

import jinja2

_ENVIRONMENT = jinja2.Environment(
    loader=jinja2.PackageLoader("cohortcast", ""), autoescape=True, trim_blocks=True
)
_ENVIRONMENT.policies["json.dumps_kwargs"] = {"separators": (",", ":")}
_ENVIRONMENT.filters |= {
    name: lambda value, form=form: (
        "" if value is None else format(value, form).replace("-", "\N{MINUS SIGN}")
    )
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
