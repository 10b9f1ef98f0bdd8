"""Rows that add up other rows: each is checked against them, and then left out."""

from collections.abc import Sequence

import numpy as np
import pandas as pd
import pyarrow as pa

from cohortcast.readers.columns import figures, matches
from cohortcast.readers.findings import Findings
from cohortcast.readers.labels import LABELS
from cohortcast.readers.tables import Table

TOTAL: str = LABELS["total"]
TRAITS = ("sex", "age", "mother_age", "race", "type", "grade")
_ADDITIVE = ("population", "births", "deaths", "net_migration", "students", "households")
_SHOWN = 5
# Rows this far above their total count someone twice.
_IMPOSSIBLE_EXCESS = 1.02


def trait_totals(rows: pa.Table, table: Table, findings: Findings) -> pa.Array:
    """Which rows are totals over sexes, ages or the like, with finer rows beside them."""
    traits = [column for column in TRAITS if column in rows.column_names]
    # One bit for each trait that the row is a total over.
    summed = np.zeros(len(rows), dtype=int)
    for bit, trait in enumerate(traits):
        summed |= matches(rows[trait], TOTAL).to_numpy().astype(int) << bit
    if not summed.any():
        return pa.repeat(False, len(rows))
    keys = _keys(rows, table)
    cell = [name for name in keys if name not in traits]
    frame = _frame(rows, keys).assign(summed=summed)
    kinds = frame[[*cell, "summed"]].drop_duplicates()
    pairs = frame.reset_index().merge(kinds, on=cell, suffixes=("", "_other"))
    is_finer = (pairs.summed != pairs.summed_other) & (pairs.summed_other & ~pairs.summed == 0)
    has_detail = frame.index.isin(pairs["index"][is_finer])

    details = frame[~has_detail]
    # Margins by sex beside margins by age are two tables, which do not add up together.
    is_one_table = details.groupby(cell).summed.transform("nunique") == 1
    checked = frame[has_detail].merge(details[is_one_table][cell].drop_duplicates(), on=cell)
    gaps = []
    for kind, totals in checked.groupby("summed"):
        by = cell + [trait for bit, trait in enumerate(traits) if not kind >> bit & 1]
        gaps.append(_gaps(totals, details, by))
    # A total over one trait tells best where the slip is.
    _report(next((each for each in gaps if each), []), findings, "error")
    return pa.array(has_detail)


def check_totals(
    totals: pa.Table, details: pa.Table, over: str, table: Table, findings: Findings
) -> None:
    """Warn where a total over areas or years is not the sum of its rows."""
    keys = _keys(totals, table)
    by = [key for key in keys if key != over]
    if not (by and len(totals) and len(details)):
        return
    parts = _frame(details, keys)
    # Several totals for one key are subtotals, whose rows cannot be told.
    single = _frame(totals, keys).drop_duplicates(by, keep=False)
    _report(_gaps(single.merge(parts[by].drop_duplicates(), on=by), parts, by), findings, "warning")


def _keys(rows: pa.Table, table: Table) -> list[str]:
    return [c for c in table.columns if c in rows.column_names and c not in table.values]


def _frame(rows: pa.Table, keys: Sequence[str]) -> pd.DataFrame:
    frame = rows.select(["source_row", *keys]).to_pandas().fillna("")
    return frame.assign(**{c: figures(rows[c]) for c in _ADDITIVE if c in rows.column_names})


def _gaps(
    totals: pd.DataFrame, details: pd.DataFrame, by: list[str]
) -> list[tuple[int, bool, str]]:
    """Each total that rounding cannot explain: its row, whether it is impossible, and why."""
    gaps = []
    for measure in (name for name in _ADDITIVE if name in totals):
        sums = details.groupby(by)[measure].agg(found="sum", known="count", parts="size")
        pairs = totals.join(sums, on=by).fillna(dict.fromkeys(sums.columns, 0))
        gap = pairs.found - pairs[measure]
        slack = np.maximum(0.5 * pairs.parts, 0.001 * pairs[measure].abs())
        # A suppressed or missing count may make up any shortfall.
        is_off = (gap > slack) | ((gap < -slack) & (pairs.known == pairs.parts))
        for each in pairs[is_off].to_dict("records"):
            found, total = each["found"], each[measure]
            if found > total > 0:
                how = f"{found / total:.0%} of their Total of {total:,.0f}"
            else:
                side = "short of" if found < total else "above"
                how = f"{abs(total - found):,.0f} {side} their Total of {total:,.0f}"
            where = ", ".join(each[key] for key in by if each[key])
            message = f"the rows for {where} add up to {found:,.0f} ({measure}), which is {how}"
            gaps.append((each["source_row"], found > _IMPOSSIBLE_EXCESS * total + 10, message))
    return gaps


def _report(gaps: list[tuple[int, bool, str]], findings: Findings, worst: str) -> None:
    gaps.sort(key=lambda gap: (not gap[1], gap[0]))
    for place, (row, is_impossible, message) in enumerate(gaps[:_SHOWN], 1):
        if place == _SHOWN < len(gaps):
            message += f", and {len(gaps) - _SHOWN:,} more totals differ"
        if is_impossible and worst == "error":
            advice = "; expected groups that do not overlap, as Hispanic origin does with the races"
            findings.add("error", message + advice, row)
        else:
            findings.add("warning", message + "; the rows were used, and not the Total", row)
