"""Areas' shapes, as the warehouse has them."""

from typing import Any

import duckdb
import shapely

Shape = Any


def read_shapes(connection: duckdb.DuckDBPyConnection) -> dict[str, Shape]:
    """Each area's shapes as one."""
    found = {}
    for area_id, texts in connection.execute(
        "select area_id, list(geometry order by geometry) from area_boundaries "
        "group by all order by all"
    ).fetchall():
        parts = shapely.make_valid(
            shapely.from_geojson(texts), method="structure", keep_collapsed=False
        )
        if not (shape := shapely.union_all(parts)).is_empty:
            found[area_id] = shape
    return found
