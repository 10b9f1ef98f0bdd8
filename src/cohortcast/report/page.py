"""Put the data, the scripts and the charting library into one page."""

import re
from pathlib import Path

import jinja2
from plotly.offline import get_plotlyjs

from cohortcast.edition import open_edition
from cohortcast.labels import INTERNAL
from cohortcast.output import write_page
from cohortcast.report.data import pack, report_data

ASSETS = Path(__file__).with_name("assets")
# They share one scope, and each uses only those before it.
SCRIPTS = (
    "format",
    "table",
    "figure",
    "unpack",
    "view",
    "headline",
    "growth",
    "pyramid",
    "ages",
    "race",
    "migration",
    "assumptions",
    "plans",
    "change",
    "accuracy",
    "review",
    "map",
    "households",
    "schools",
    "groups",
    "localities",
    "estimates",
    "sources",
    "search",
    "main",
)


def write_report(db: Path, out: Path, is_internal: bool = False) -> str | None:
    """Write the report of the warehouse `db`, and return the line that says what it leaves out."""
    with open_edition(db, is_internal) as edition:
        data = report_data(edition.connection)
        omissions = None if is_internal else edition.omissions()
    environment = jinja2.Environment(loader=jinja2.FileSystemLoader(ASSETS), autoescape=True)
    environment.policies["json.dumps_kwargs"] = {"separators": (",", ":")}
    page = environment.get_template("page.html").render(
        data=data | {"internal": INTERNAL if is_internal else None},
        style=_asset("report.css"),
        library=pack(chart_library()),
        script="\n".join(_asset(f"{name}.js") for name in SCRIPTS),
    )
    write_page(out, page)
    return omissions


def chart_library() -> str:
    """Plotly.js, set to start only the kinds of chart that the report draws.

    Its last statement starts some 45 optional kinds, maps and 3D among them, which takes longer
    than all else in opening the report. Bars are the first of these, and lines are built in. A
    release that is laid out otherwise is left as it is.
    """
    return re.sub(r"(\.register\(\[[\w$]+\(\))(?:,[\w$]+\(\)){30,}", r"\1", get_plotlyjs())


def _asset(name: str) -> str:
    return (ASSETS / name).read_text(encoding="utf-8")
