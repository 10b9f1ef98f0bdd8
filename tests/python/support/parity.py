"""Compare the marts of two warehouses."""

import pandas as pd


def different_marts(one, other, tolerance=1e-9):
    """Those whose columns, descriptions or rows differ."""
    assert one.marts() == other.marts()
    described = """
        select column_name, data_type, comment from duckdb_columns()
        where schema_name = 'main' and table_name = ? order by column_index
    """
    different = []
    for mart in one.marts():
        columns = one.rows(described, mart)
        exact = [f'"{name}"' for name, kind, _ in columns if kind != "DOUBLE"]
        rough = [f'round("{name}", 4)' for name, kind, _ in columns if kind == "DOUBLE"]
        sql = f"from {mart} order by {', '.join(exact + rough)}"
        try:
            assert other.rows(described, mart) == columns
            pd.testing.assert_frame_equal(
                one.frame(sql), other.frame(sql), rtol=tolerance, atol=tolerance
            )
        except AssertionError:
            different.append(mart)
    return different
