"""Areas' shapes, from GeoJSON, a shapefile or a GeoPackage, in longitude and latitude."""

import io
import json
import sqlite3
import struct
import warnings
from collections.abc import Iterable, Mapping
from contextlib import closing
from importlib.resources.abc import Traversable
from typing import Any

import pyarrow as pa

from cohortcast.readers import limits
from cohortcast.readers.encoding import decode
from cohortcast.readers.findings import AN_EXPORT, Findings, UnreadableFileError
from cohortcast.readers.formats import CELLS
from cohortcast.warehouse import quoted

NAME = "boundaries"
SCHEMA = pa.schema(
    {
        "source_file": pa.string(),
        "source_row": pa.int64(),
        "properties": CELLS,
        "geometry": pa.string(),
    }
)
# Six decimals of a degree are about ten centimeters.
_DECIMALS = 6
_LAYERS = """
    select table_name, column_name, nullif(definition, 'undefined')
    from gpkg_geometry_columns inner join gpkg_spatial_ref_sys using (srs_id)
    where geometry_type_name not like '%POINT' and geometry_type_name not like '%LINESTRING'
"""

Feature = Mapping[str, Any]


def read_geojson(file: Traversable, findings: Findings) -> pa.Table:
    expected = "expected a GeoJSON FeatureCollection"
    try:
        content = json.loads(decode(_bytes(file))[0])
    except (ValueError, RecursionError) as error:
        raise UnreadableFileError(f"is not JSON ({error}); {expected}") from error
    try:
        features = [content] if content["type"] == "Feature" else list(content["features"])
        system = content["crs"]["properties"]["name"] if content.get("crs") else None
    except (KeyError, TypeError) as error:
        raise UnreadableFileError(f"has no features; {expected}") from error
    return _table(features, system, findings)


def read_shapefile(name: str, files: Mapping[str, Traversable], findings: Findings) -> pa.Table:
    """files: those beside the .shp, by name."""
    import shapefile

    stem = name.lower().removesuffix("shp")
    parts = {
        n.lower().removeprefix(stem): f for n, f in files.items() if n.lower().startswith(stem)
    }
    if "dbf" not in parts:
        raise UnreadableFileError(f"lacks {stem}dbf, which says whose each shape is")
    shp, dbf = (io.BytesIO(_bytes(parts[suffix])) for suffix in ("shp", "dbf"))
    records_start = int.from_bytes(dbf.getvalue()[8:10], "little")
    _, encoding = decode(dbf.getvalue()[records_start:])
    try:
        with (
            warnings.catch_warnings(action="ignore"),
            shapefile.Reader(shp=shp, dbf=dbf, encoding=encoding) as reader,
        ):
            features = [
                {
                    "properties": record.as_dict(),
                    "geometry": shape.__geo_interface__ if shape.points else None,
                }
                for shape, record in zip(reader.shapes(), reader.records(), strict=True)
            ]
    except (shapefile.ShapefileException, struct.error, ValueError, KeyError) as error:
        raise UnreadableFileError(f"has a damaged shapefile ({error}); save it again") from error
    system = _bytes(parts["prj"]).decode(errors="replace") if "prj" in parts else None
    return _table(features, system, findings)


def read_geopackage(file: Traversable, findings: Findings) -> pa.Table:
    """It is a SQLite file, whose shapes are well-known binary after a header and an envelope."""
    import shapely

    with closing(sqlite3.connect(":memory:")) as package:
        try:
            content = _bytes(file)
            # Bytes 18 and 19 may ask for a write-ahead log, which a copy in memory cannot have.
            package.deserialize(content[:18] + b"\1\1" + content[20:])
            layers = package.execute(_LAYERS).fetchall()
            if len(layers) != 1:
                raise UnreadableFileError(
                    f"has {len(layers)} layers of polygons; expected a file for each"
                )
            [(layer, column, system)] = layers
            package.row_factory = sqlite3.Row
            features = [
                {
                    "properties": dict(row),
                    "geometry": blob
                    and shapely.from_wkb(blob[8 + (0, 32, 48, 48, 64)[blob[3] >> 1 & 7] :]),
                }
                for row in package.execute(f"select * from {quoted(layer)}")
                for blob in [row[column]]
            ]
        except (sqlite3.Error, shapely.errors.ShapelyError, IndexError) as error:
            raise UnreadableFileError(f"is no sound GeoPackage ({error}); save it again") from error
    return _table(features, system, findings)


def _bytes(file: Traversable) -> bytes:
    with file.open("rb") as stream:
        content = stream.read(limits.MAX_WORKBOOK_BYTES + 1)
    limits.require(len(content), limits.MAX_WORKBOOK_BYTES, "bytes")
    return content


def _table(features: Iterable[Feature], system: str | None, findings: Findings) -> pa.Table:
    import shapely

    to_degrees = _to_degrees(system)
    rows, left_out = [], []
    for number, feature in enumerate(features, 1):
        try:
            given = feature["geometry"]
            shape = shapely.geometry.shape(given) if given else shapely.Polygon()
            properties = {"id": feature.get("id"), **(feature.get("properties") or {})}
        except (
            shapely.errors.ShapelyError,
            AttributeError,
            LookupError,
            TypeError,
            ValueError,
        ) as e:
            raise UnreadableFileError(f"is no GeoJSON feature ({e})", number) from e
        if {"area_id", "method", "scenario"} <= properties.keys():
            raise UnreadableFileError(AN_EXPORT)
        if shape.geom_type == "GeometryCollection":
            shape = shapely.union_all(
                [shapely.make_valid(part) for part in shape.geoms if part.area]
            )
        if shape.is_empty or shape.geom_type not in ("Polygon", "MultiPolygon"):
            left_out.append(number)
            continue
        shape = shapely.transform(shape, to_degrees, interleaved=False) if to_degrees else shape
        west, south, east, north = shape.bounds
        if not (-360 <= west <= east <= 360 and -90 <= south <= north <= 90):
            raise UnreadableFileError(
                "is not in longitude and latitude; expected those, or a .prj file or a crs that "
                "names its projection",
                number,
            )
        rows.append(
            {
                "source_row": number,
                "properties": [
                    {"heading": heading, "value": str(value).removesuffix(".0")}
                    for heading, value in properties.items()
                    if isinstance(value, str | int | float)
                ],
                "geometry": shapely.to_geojson(
                    shapely.transform(shape, lambda points: points.round(_DECIMALS))
                ),
            }
        )
    findings.left_out("features that are no polygons", left_out)
    return pa.Table.from_pylist(rows, SCHEMA.remove(0))


def _to_degrees(system: str | None) -> Any:
    """A function of x and y, unless those are degrees already."""
    if not system:
        return None
    import pyproj

    try:
        given = pyproj.CRS.from_user_input(system)
        if given.is_geographic:
            return None
        return pyproj.Transformer.from_crs(given, "EPSG:4326", always_xy=True).transform
    except pyproj.exceptions.ProjError as error:
        message = f'has the unknown projection "{system[:60]}"; expected longitude and latitude'
        raise UnreadableFileError(message) from error
