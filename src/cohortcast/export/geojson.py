"""A GeoJSON file for each method and scenario's totals, for a GIS."""

import json
import re

import duckdb
import shapely

from cohortcast.errors import CohortcastError
from cohortcast.export.folder import Folder
from cohortcast.shapes import read_shapes
from cohortcast.warehouse import filled_marts

_FEATURES = """
    select method, scenario, if(layer <> 'town', layer, level) as kind, list({
        'area_id': area_id, 'area_name': area_name, 'level': level, 'region_id': region_id,
        'layer': layer, 'method': method, 'scenario': scenario, 'persons': persons
    } order by area_id)
    from (
        select method, scenario, area_id, area_name, level, region_id, layer,
            map(list(year order by year), list(persons order by year)) as persons
        from projection_totals semi join area_boundaries using (area_id)
        group by all
    )
    group by method, scenario, kind
    order by method <> 'forecast', method, scenario <> 'baseline', scenario, kind
"""


def write_geojson(connection: duckdb.DuckDBPyConnection, folder: Folder) -> None:
    """Levels and layers overlap, so each has files of its own."""
    if not {"area_boundaries", "projection_totals"} <= set(filled_marts(connection)):
        raise CohortcastError(
            "The warehouse has no projected area with a shape. Add boundaries to the dataset, as "
            "GeoJSON or a zipped shapefile, and build again."
        )
    geometries = {
        area_id: shapely.orient_polygons(shape).__geo_interface__
        for area_id, shape in read_shapes(connection).items()
    }
    for method, scenario, kind, areas in connection.execute(_FEATURES).fetchall():
        features = [
            {
                "type": "Feature",
                "properties": area | {f"pop_{year}": n for year, n in persons.items()},
                "geometry": geometries.get(area["area_id"]),
            }
            for area in areas
            for persons in [area.pop("persons")]
        ]
        name = re.sub(r"\W+", "_", f"{method}_{scenario[:60]}_{kind[:40]}").lower()
        name += f"_{len(folder.new)}" * (folder.path / f"{name}.geojson" in folder.new)
        text = json.dumps({"type": "FeatureCollection", "features": features}, ensure_ascii=False)
        folder.draft(f"{name}.geojson").write_text(text, encoding="utf-8")
