"""The command `compare`."""

from pathlib import Path

import duckdb

from cohortcast.commands.query import show_result
from cohortcast.compare.figures import AGES, PARTS, START_PARTS, compare_figures
from cohortcast.compare.inputs import compare_inputs
from cohortcast.console import err, printable, say, set_output, show_table
from cohortcast.edition import open_edition
from cohortcast.labels import INTERNAL, method_label
from cohortcast.output import write_page
from cohortcast.templates import render

EXPLAINED = (
    "The parts add up to the difference. Start is the difference in the first year that both have. "
    "Of that, revision is the change in the earlier launch's own figure, and surprise is how the "
    "years since then differed from their projection. The other parts are their effect after the "
    "start, so more deaths are a negative part."
)
_PATHS = """
    select area_id, list((year, old.persons, new.persons) order by year)
    from old_totals as old full join new_totals as new using (area_id, year)
    left join (select area_id, start_year, year as last_year from differences) using (area_id)
    where year % 5 = 0 or year in (start_year, last_year) group by area_id
"""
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
    with (
        open_edition(old, is_internal=True) as before,
        open_edition(new, is_internal=True) as after,
        duckdb.connect() as scratch,
    ):
        choice = compare_figures({"old": before, "new": after}, scratch, method, scenario, year)
        changes = compare_inputs(before.connection, after.connection)
        title = f"{method_label(choice.method)}, scenario {choice.scenario}, in {choice.year}."
        [(has_parts, is_adjusted, is_relaunched, has_ages)] = scratch.execute(
            "select count(start) > 0, bool_or(adjustment != 0), bool_or(surprise != 0), "
            "count(under_20) > 0 from differences"
        ).fetchall()
        parts = [p for p in PARTS if has_parts and (is_adjusted or p != "adjustment")]
        parts[1:1] = START_PARTS if is_relaunched else ()
        note = EXPLAINED if has_parts else UNEXPLAINED
        if out:
            rows = scratch.table("differences").to_arrow_table().to_pylist()
            page = render(
                "compare/page.html", old=old.name, new=new.name, title=title, note=note,
                parts=parts, rows=rows, changes=changes, internal=INTERNAL, ages=list(AGES),
                paths=dict(scratch.execute(_PATHS).fetchall()),
            )  # fmt: skip
            write_page(out, page)
            say(f"The comparison is at {out.resolve()}")
        elif format == "table":
            say(title)
            shown = ", ".join(["area_id, area_name, old, new, difference", *parts])
            show_result(scratch.execute(f"select {shown} from differences"), format)
            say(note)
            if has_ages:
                by_age = f"select area_name, {', '.join(AGES)} from differences"
                show_result(scratch.execute(f"{by_age} where under_20 is not null"), format)
            if changes:
                show_table(["differs", "name", "how"], changes)
            else:
                say("The files and settings are the same.")
        else:
            set_output("utf-8")
            show_result(scratch.execute("from differences"), format)
            for change in changes:
                err.print(printable("The {} {}: {}".format(*change)), soft_wrap=True)
