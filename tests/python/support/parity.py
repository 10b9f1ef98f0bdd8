"""Compare the marts of two warehouses."""

import numpy as np


def different_marts(one, other, tolerance=1e-9):
    """Those whose columns, descriptions or rows differ."""
    assert one.marts() == other.marts()
    return [mart for mart in one.marts() if not _is_same(one, other, mart, tolerance)]


def _is_same(one, other, mart, tolerance):
    """Doubles may differ by the tolerance. A row's other cells are compared by their hash."""
    described = """
        select column_name, data_type, comment from duckdb_columns()
        where schema_name = 'main' and table_name = ? order by column_index
    """
    columns = one.rows(described, mart)
    if other.rows(described, mart) != columns:
        return False
    exact = [f'"{name}"' for name, kind, _ in columns if kind != "DOUBLE"]
    rough = [f'"{name}"' for name, kind, _ in columns if kind == "DOUBLE"]
    sql = f"""
        select {", ".join([f"hash({', '.join(exact)}) as row_hash", *rough])} from {mart}
        order by {", ".join(["row_hash", *(f"round({name}, 4)" for name in rough)])}
    """
    ours, theirs = one.frame(sql), other.frame(sql)
    return ours.pop("row_hash").equals(theirs.pop("row_hash")) and np.allclose(
        ours, theirs, rtol=tolerance, atol=tolerance, equal_nan=True
    )
