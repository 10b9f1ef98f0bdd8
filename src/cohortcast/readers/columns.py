"""Small changes to one column of a table of text."""

import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc


def matches(values: pa.ChunkedArray, pattern: str) -> pa.ChunkedArray:
    """Whether each value has the pattern, which is tried once for each distinct one."""
    labels = pc.unique(values)
    return pc.is_in(values, labels.filter(pc.match_substring_regex(labels, pattern)))


def with_column(table: pa.Table, name: str, values: pa.Array | pa.ChunkedArray) -> pa.Table:
    if name in table.column_names:
        return table.set_column(table.column_names.index(name), name, values)
    return table.append_column(name, values)


def figures(values: pa.ChunkedArray) -> pd.Series:
    """The values as numbers, with NaN for one that is suppressed, missing or unreadable."""
    is_number = pc.match_substring_regex(values, r"(?i)^-?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$")
    return pc.if_else(is_number, values, None).cast(pa.float64()).to_pandas()
