"""Shapes: matched to areas, drawn flat, and exported."""

import json
import math

import pytest
import shapely

from altered import MARKUP, altered_example
from cohortcast.errors import CohortcastError
from cohortcast.export import export
from cohortcast.report.maps import DOT_RADIUS, MAP_SIZE, flat_map
from harness import EXAMPLE, build, copy_dataset, replay


def test_a_region_across_180_degrees_is_drawn_in_one_piece_and_a_tiny_area_gets_a_dot():
    shapes = {
        "east": shapely.box(-180, 51, -176, 53),
        "west": shapely.box(176, 51, 180, 53),
        "city": shapely.box(177, 52, 177.01, 52.01),
    }
    drawn = flat_map(shapes)
    # Eight degrees of longitude at 52 north are as long as five of latitude.
    assert (drawn["width"], drawn["height"]) == (
        MAP_SIZE,
        pytest.approx(MAP_SIZE * 2 / 5, rel=0.05),
    )
    assert [area["dot"] is not None for area in drawn["areas"]] == [False, False, True]
    assert drawn["areas"][-1]["dot"][0] == pytest.approx(MAP_SIZE / 8, abs=30)


def test_no_dot_hides_another():
    cities = {name: shapely.box(x, 1, x + 0.001, 1.001) for name, x in [("a", 1), ("b", 1.002)]}
    _, one, other = flat_map({"county": shapely.box(0, 0, 4, 4), **cities})["areas"]
    assert math.dist(one["dot"], other["dot"]) >= 2 * DOT_RADIUS


def test_unmatched_shapes_and_localities_without_one_are_named(tmp_path):
    text = (EXAMPLE / "boundaries.geojson").read_text()
    data = copy_dataset(EXAMPLE, tmp_path, boundaries=None)
    # 99530 has merged into 99011.
    (data / "map.geojson").write_text(text.replace("99003", "99777").replace("99011", "99530"))
    built = replay(data, ["hamilton_perry"], upto=["input_findings"])
    assert built.rows(
        "select file, message from inputs.input_findings where 'shape' in message order by all"
    ) == [
        ("map.geojson", "has shapes that match no area (1): 99777"),
        (None, "The map lacks the localities that have no shape (1): Blackseam County (99003)"),
    ]


def test_geojson_has_each_localitys_shape_and_totals(tmp_path):
    few = {"method": "method = 'forecast'", "age": "false", "sex": "false"}
    written = export(
        altered_example(tmp_path / "w.duckdb", where=few), tmp_path / "out", "geojson", True
    ).files
    assert len(written) == 9 and {path.parent for path in written} == {tmp_path / "out"}
    assert written[0].name == "forecast_baseline_locality.geojson"
    features = {
        f["properties"]["area_id"]: f for f in json.loads(written[0].read_text())["features"]
    }
    assert features["99003"]["properties"]["area_name"] == MARKUP
    assert sum(each["properties"]["pop_2040"] for each in features.values()) == build(
        EXAMPLE
    ).value(
        "select persons from projection_totals"
        " where (method, scenario, area_id, year) = ('forecast', 'baseline', '99', 2040)"
    )
    for layer in written[1:3]:
        features |= {
            f["properties"]["area_id"]: f for f in json.loads(layer.read_text())["features"]
        }
    assert written[2].name == "forecast_baseline_tract.geojson"
    for given in json.loads((EXAMPLE / "boundaries.geojson").read_text())["features"]:
        shape = shapely.geometry.shape(features[given["properties"]["GEOID"]]["geometry"])
        assert shape.equals(shapely.geometry.shape(given["geometry"])) and shape.exterior.is_ccw


def test_geojson_without_shapes_says_what_to_add(tmp_path):
    path = altered_example(tmp_path / "w.duckdb", where={"area_id": "false"})
    with pytest.raises(CohortcastError, match="Add boundaries"):
        export(path, tmp_path, "geojson")
