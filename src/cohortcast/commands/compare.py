"""The command `compare`."""

from importlib.resources import files
from pathlib import Path

import duckdb
import jinja2

from cohortcast.commands.query import show_result
from cohortcast.compare.figures import PARTS, compare_figures
from cohortcast.compare.inputs import compare_inputs
from cohortcast.console import err, printable, say, set_output, show_table
from cohortcast.labels import INTERNAL, method_label
from cohortcast.output import write_page
from cohortcast.warehouse import open_warehouse

EXPLAINED = (
    "The parts add up to the difference. Start is the difference in the first year that both have. "
    "The others are their effect since then, so more deaths are a negative part."
)
UNEXPLAINED = "The difference is not split, since the two have no components of change in common."


def compare(
    old: Path,
    new: Path,
    method: str | None,
    scenario: str,
    year: int | None,
    format: str,
    out: Path | None,
) -> None:
    with open_warehouse(old) as before, open_warehouse(new) as after, duckdb.connect() as scratch:
        choice = compare_figures({"old": before, "new": after}, scratch, method, scenario, year)
        changes = compare_inputs(before, after)
        title = f"{method_label(choice.method)}, scenario {choice.scenario}, in {choice.year}."
        [(has_parts, is_adjusted)] = scratch.execute(
            "select count(start) > 0, bool_or(adjustment != 0) from differences"
        ).fetchall()
        parts = [p for p in PARTS if has_parts and (is_adjusted or p != "adjustment")]
        note = EXPLAINED if has_parts else UNEXPLAINED
        if out:
            rows = scratch.table("differences").to_arrow_table().to_pylist()
            _write_page(
                out, old=old.name, new=new.name, title=title, note=note, parts=parts, rows=rows,
                changes=changes, internal=INTERNAL,
            )  # fmt: skip
            say(f"The comparison is at {out.resolve()}")
        elif format == "table":
            say(title)
            shown = ", ".join(["area_id, area_name, old, new, difference", *parts])
            show_result(scratch.execute(f"select {shown} from differences"), format)
            say(note)
            if changes:
                show_table(["differs", "name", "how"], changes)
            else:
                say("The files and settings are the same.")
        else:
            set_output("utf-8")
            show_result(scratch.execute("from differences"), format)
            for change in changes:
                err.print(printable("The {} {}: {}".format(*change)), soft_wrap=True)


def _write_page(out: Path, **values: object) -> None:
    package = files("cohortcast")
    template = package.joinpath("compare/page.html").read_text(encoding="utf-8")
    style = package.joinpath("report/assets/report.css").read_text(encoding="utf-8")
    page = jinja2.Template(template, autoescape=True).render(style=style, **values)
    write_page(out, page)
