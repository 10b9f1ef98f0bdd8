"""Put the data, the scripts and the charting library into one page."""

import re
from base64 import b64encode
from functools import cache
from pathlib import Path
from typing import Any

from plotly.offline import get_plotlyjs

from cohortcast.edition import open_edition
from cohortcast.labels import INTERNAL
from cohortcast.output import write_page
from cohortcast.report.data import pack, report_data
from cohortcast.templates import render

ASSETS = Path(__file__).with_name("assets")


def write_report(db: Path, out: Path, is_internal: bool = False) -> str | None:
    """Write the report of the warehouse `db`, and return the line that says what it leaves out."""
    with open_edition(db, is_internal) as edition:
        write_page(out, report_page(report_data(edition.connection), is_internal))
        return None if is_internal else edition.omissions()


def report_page(
    data: dict[str, Any], is_internal: bool, template: str = "report/assets/page.html", **more: Any
) -> str:
    return render(
        template,
        data=data | {"internal": INTERNAL if is_internal else None},
        library=_packed_library(),
        imports=modules(ASSETS, "report"),
        **more,
    )


def modules(folder: Path, prefix: str) -> dict[str, str]:
    """An import map whose addresses hold the scripts themselves, so that the page is one file."""
    scripts = {path.name: b64encode(path.read_bytes()).decode() for path in folder.glob("*.js")}
    return {f"{prefix}/{name}": f"data:text/javascript;base64,{scripts[name]}" for name in scripts}


@cache
def _packed_library() -> str:
    return pack(chart_library())


def chart_library() -> str:
    """Plotly.js, set to start only the kinds of chart that the report draws.

    Its last statement starts some 45 optional kinds, maps and 3D among them, which takes longer
    than all else in opening the report. Bars are the first of these, and lines are built in. A
    release that is laid out otherwise is left as it is.
    """
    return re.sub(r"(\.register\(\[[\w$]+\(\))(?:,[\w$]+\(\)){30,}", r"\1", get_plotlyjs())
