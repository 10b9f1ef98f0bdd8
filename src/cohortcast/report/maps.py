"""Maps as SVG paths: a region's localities, and each layer of a region's or a locality's places."""

import math
from collections import defaultdict
from collections.abc import Mapping
from typing import Any

import duckdb
import numpy as np
import pyproj
import shapely

from cohortcast.shapes import Shape, read_shapes

# A map's longer side, in the units of its paths. A screen shows about half as many pixels.
MAP_SIZE = 1600
_TOLERANCE = 1.5
# A shape that is smaller than a dot gets one, unless there would be a crowd of them.
DOT_RADIUS = 14
_MOST_DOTS = 80


def maps_by_page(
    connection: duckdb.DuckDBPyConnection, areas: list[dict[str, Any]], pages: list[str] | None
) -> dict[str, list[dict[str, Any]]]:
    """Places are drawn over the localities, since a layer need not fill them."""
    shapes = read_shapes(connection)
    layers: dict[tuple[str, str], dict[str, Shape]] = defaultdict(dict)
    for area in areas:
        if area["id"] in shapes and area["level"] != "region":
            for page in [area["region"], *area.get("within", [])]:
                layers[page, area["kind"]][area["id"]] = shapes[area["id"]]
    maps = defaultdict(list)
    for page, layer in sorted(layers, key=lambda key: (key[1] != "locality", key)):
        if pages and page not in pages:
            continue
        ground = layers.get((page, "locality")) or {page: shapes.get(page)}
        outlines = [] if layer == "locality" else [each for each in ground.values() if each]
        maps[page].append({"layer": layer, **flat_map(layers[page, layer], outlines)})
    return maps


def flat_map(shapes: Mapping[str, Shape], outlines: list[Shape] | None = None) -> dict[str, Any]:
    """SVG paths on an equal-area projection, largest first."""
    flat = _projected(np.array([*shapes.values(), *(outlines or [])]))
    west, south, east, north = shapely.total_bounds(flat)
    scale = MAP_SIZE / max(east - west, north - south)
    flat = shapely.transform(flat, lambda points: (points - [west, north]) * [scale, -scale])
    own, ground = flat[: len(shapes)], flat[len(shapes) :]
    rows = zip(shapely.area(own), shapes, _paths(own), _dots(own), strict=True)
    return {
        "width": round((east - west) * scale),
        "height": round((north - south) * scale),
        "radius": DOT_RADIUS,
        "outlines": "".join(_paths(ground)),
        "areas": [
            {"id": area_id, "path": path, "dot": dot}
            for _, area_id, path, dot in sorted(rows, key=lambda row: -row[0])
        ],
    }


def _paths(shapes: Any) -> list[str]:
    # Neighbors that share their borders exactly go on sharing them.
    is_coverage = len(shapes) and shapely.coverage_is_valid(shapes)
    simplify = shapely.coverage_simplify if is_coverage else shapely.simplify
    return [_path(shape) for shape in simplify(shapes, _TOLERANCE)]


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


def _dots(shapes: Any) -> list[list[int] | None]:
    """Dots are pushed apart until none hides another."""
    small = np.flatnonzero(shapely.area(shapes) < math.pi * DOT_RADIUS**2)
    if not 0 < len(small) <= _MOST_DOTS:
        return [None] * len(shapes)
    x, y = shapely.get_coordinates(shapely.point_on_surface(shapes[small])).T
    # The nudge gives two dots on one spot a direction to part in.
    dots = x + 1j * y + 0.01 * np.exp(1j * np.arange(len(small)))
    for _ in range(100):
        gaps = dots[:, None] - dots
        overlaps = np.maximum(2 * DOT_RADIUS + 2 - abs(gaps), 0)
        dots = dots + 0.4 * (overlaps * gaps / (abs(gaps) + 1e-9)).sum(axis=1)
    placed = {
        int(at): [round(dot.real), round(dot.imag)] for at, dot in zip(small, dots, strict=True)
    }
    return [placed.get(at) for at in range(len(shapes))]
