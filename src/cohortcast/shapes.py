"""Areas' shapes: joined, simplified, and drawn flat for a page."""

import math
from collections import defaultdict
from collections.abc import Mapping
from typing import Any

import duckdb
import numpy as np
import pyproj
import shapely

# A map's longer side, in the units of its paths. A screen shows about half as many pixels.
MAP_SIZE = 1600
_TOLERANCE = 1.5
# A shape with less area than this, in those units squared, could not be seen or hit.
_SMALLEST_AREA = 260

Shape = Any


def read_shapes(connection: duckdb.DuckDBPyConnection) -> dict[tuple[str, str], dict[str, Shape]]:
    """For each region and level, each area's shapes as one."""
    found: dict[tuple[str, str], dict[str, Shape]] = defaultdict(dict)
    for region_id, level, area_id, texts in connection.execute(
        "select region_id, level, area_id, list(geometry order by geometry) from area_boundaries "
        "group by all order by all"
    ).fetchall():
        parts = shapely.make_valid(
            shapely.from_geojson(texts), method="structure", keep_collapsed=False
        )
        if not (shape := shapely.union_all(parts)).is_empty:
            found[region_id, level][area_id] = shape
    return found


def flat_map(shapes: Mapping[str, Shape]) -> dict[str, Any]:
    """SVG paths on an equal-area projection, largest first. A tiny area also gets a `dot`."""
    flat = _projected(np.array(list(shapes.values())))
    west, south, east, north = shapely.total_bounds(flat)
    scale = MAP_SIZE / max(east - west, north - south)
    flat = shapely.transform(flat, lambda points: (points - [west, north]) * [scale, -scale])
    # Neighbors that share their borders exactly go on sharing them.
    simplify = shapely.coverage_simplify if shapely.coverage_is_valid(flat) else shapely.simplify
    areas = [
        {
            "id": area_id,
            "path": _path(simple),
            "dot": _dot(shape) if shape.area < _SMALLEST_AREA else None,
        }
        for area_id, shape, simple in sorted(
            zip(shapes, flat, simplify(flat, _TOLERANCE), strict=True), key=lambda row: -row[1].area
        )
    ]
    return {
        "width": round((east - west) * scale),
        "height": round((north - south) * scale),
        "areas": areas,
    }


def _projected(shapes: Any) -> Any:
    """The center is a mean of directions, so the Aleutians stay with Alaska across 180 degrees."""
    longitudes, latitudes = shapely.get_coordinates(shapes).T
    center = math.degrees(np.angle(np.exp(1j * np.radians(longitudes)).mean()))
    projection = pyproj.Proj(proj="laea", lon_0=center, lat_0=latitudes.mean())
    return shapely.transform(shapes, projection, interleaved=False)


def _path(shape: Shape) -> str:
    rings = []
    for ring in shapely.get_rings(shapely.get_parts(shape)):
        points = shapely.get_coordinates(ring).round().astype(int)
        steps = " ".join(f"{x} {y}" for x, y in np.diff(points[:-1], axis=0) if x or y)
        if steps:
            rings.append(f"M{points[0][0]} {points[0][1]}l{steps}z")
    return "".join(rings)


def _dot(shape: Shape) -> list[int]:
    return [round(value) for value in shape.point_on_surface().coords[0]]
