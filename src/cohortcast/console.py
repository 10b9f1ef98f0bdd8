"""The terminal. Users' text is never read as markup."""

import io
import re
import sys
from collections.abc import Iterable, Sequence

from rich import box
from rich.cells import cell_len
from rich.console import Console
from rich.table import Table

out = Console(markup=False, emoji=False, highlight=False)
err = Console(stderr=True, markup=False, emoji=False, highlight=False)
_LONGEST_WORD = 24
_CONTROL_CHARACTER = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")


def set_output(encoding: str | None = None) -> None:
    """A name that the encoding (by default the terminal's) cannot spell must not end a command."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding=encoding, errors="replace")


def printable(text: str) -> str:
    """Without the characters that a terminal would obey."""
    return _CONTROL_CHARACTER.sub("?", text)


def say(text: str) -> None:
    """A line that is never wrapped, so that a path or a query in it can be copied."""
    out.print(printable(text), soft_wrap=True)


def show_table(columns: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    rows = list(rows)
    cells = [list(map(_cell, columns, row)) for row in rows]
    table = Table(box=box.SIMPLE_HEAD, pad_edge=False)
    # A table that cannot fit runs past the edge, since a number that is broken in two misleads.
    least = 3 * len(columns) - 1
    for index, column in enumerate(columns):
        is_number = any(isinstance(row[index], int | float) for row in rows)
        words = [word for row in [columns, *cells] for word in row[index].split()]
        width = max(map(cell_len, words), default=1)
        least += width if is_number else min(width, _LONGEST_WORD)
        if is_number:
            table.add_column(column, justify="right", width=width)
        else:
            table.add_column(column, overflow="fold")
    for row in cells:
        table.add_row(*row)
    if least > out.width:
        table.width = least
    out.print(table, crop=False)


def _cell(column: str, value: object) -> str:
    if value is None:
        return ""
    if isinstance(value, float):
        return f"{value:,.2f}" if abs(value) >= 100 else f"{value:.5g}"
    if isinstance(value, int) and not isinstance(value, bool) and not column.endswith("year"):
        return f"{value:,}"
    return printable(str(value))
