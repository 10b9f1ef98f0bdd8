"""Labels that are written once for a block of rows: in merged cells, or over empty ones."""

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from cohortcast.readers.columns import with_column
from cohortcast.readers.findings import Findings
from cohortcast.readers.layouts import Layout

# Two sexes under each label leave half of its cells empty. Fewer than this are slips.
_LEAST_EMPTY_SHARE = 0.4
# These are of one row, and an empty cell means no.
_NEVER_REPEATED = ("note", "public")


def fill_labels(rows: pa.Table, layout: Layout, findings: Findings) -> pa.Table:
    table = layout.table
    gappy = {
        name: position
        for name, position in sorted(layout.columns.items(), key=lambda column: column[1])
        if name not in (*table.values, *_NEVER_REPEATED) and rows[name].null_count
    }
    if not gappy:
        return rows
    merged = layout.sheet.merged_cells()
    numbers = rows["source_row"].to_numpy()
    for name, position in gappy.items():
        tops = np.arange(len(rows))
        for first, last in merged.get(position, ()):
            start, stop = np.searchsorted(numbers, [first, last + 1])
            if start < stop and numbers[start] == first:
                tops[start:stop] = start
        rows = with_column(rows, name, rows[name].take(tops))

    outlined = [name for name in gappy if _is_outline(rows[name])]
    if not set(table.required) & set(table.values) or not set(outlined) & set(table.required):
        return rows
    starts_block = np.zeros(len(rows), dtype=bool)
    for name in outlined:
        rows = with_column(rows, name, _unwrapped(rows[name]))
        is_written = pc.is_valid(rows[name]).to_numpy()
        # An optional label may be empty in its own right, so it ends with the block around it.
        is_top = is_written if name in table.required else is_written | starts_block
        tops = np.maximum.accumulate(np.where(is_top, np.arange(len(rows)), 0))
        rows = with_column(rows, name, rows[name].take(tops))
        starts_block |= is_written
    findings.add("info", f"empty cells of {', '.join(outlined)} were read as the cell above")
    return rows


def _unwrapped(labels: pa.ChunkedArray) -> pa.Array:
    """A long label may go on in the next row. The two then head a block of the usual length."""
    texts, starts = labels.to_pylist(), np.flatnonzero(pc.is_valid(labels))
    lengths = np.diff(starts, append=len(texts))
    usual = np.bincount(lengths).argmax()
    for start in starts[:-1][(lengths[:-1] == 1) & (lengths[1:] == usual - 1) & (usual > 3)]:
        if not texts[start][:1].isdigit():
            texts[start : start + 2] = f"{texts[start]} {texts[start + 1]}", None
    return pa.array(texts, pa.string())


def _is_outline(values: pa.ChunkedArray) -> bool:
    return bool(
        values[0].is_valid and values.null_count >= max(2, _LEAST_EMPTY_SHARE * len(values))
    )
