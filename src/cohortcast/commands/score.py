"""The command `score`."""

from pathlib import Path

import duckdb

from cohortcast.commands.query import show_result
from cohortcast.console import say, set_output
from cohortcast.edition import open_edition
from cohortcast.output import write_page
from cohortcast.score.errors import SUMMARY, score_release
from cohortcast.templates import render

EXPLAINED = (
    "Errors are in percent. No change is the miss of holding the launch's figure. Launch is the "
    "error of that figure, now that it has been revised, and own is the miss in growth since then. "
    "Averages ignore the sign, except for the bias."
)
_SHOWN = """
    select area_id, area_name, year, projected, actual, round(percent_error, 2) as miss,
        round(launch_percent_error, 2) as launch, round(own_percent_error, 2) as own
    from scores
"""


def score(release: Path, db: Path, format: str, out: Path | None) -> None:
    with (
        open_edition(release, is_internal=False) as published,
        open_edition(db, is_internal=False) as newer,
        duckdb.connect() as scratch,
    ):
        score_release(published, newer, scratch)
        if out:
            page = render(
                "score/page.html",
                release=release.name,
                newer=db.name,
                note=EXPLAINED,
                summary=scratch.sql(SUMMARY).fetchall(),
                rows=scratch.table("scores").to_arrow_table().to_pylist(),
            )
            write_page(out, page)
            say(f"The scores are at {out.resolve()}")
        elif format == "table":
            for sql in (_SHOWN, SUMMARY):
                show_result(scratch.execute(sql), format)
            say(EXPLAINED)
        else:
            set_output("utf-8")
            show_result(scratch.execute("from scores"), format)
