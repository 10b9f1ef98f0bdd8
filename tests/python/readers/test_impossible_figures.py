"""Dates, households, towns and shapes that cannot be right give no figure."""

import json

import pytest

from harness import replay, write_dataset

METHODS = ["ensemble"]
AREAS = """area_id,name,level,parent_id
    v,Valley,region,
    1,Ashby,locality,v
    2,Brook,locality,v
    3,Colby,locality,v
    t,Town,place,3"""
TOTALS = "area_id,date,basis,population\n" + "\n".join(
    f"{area},{when},10000" for area in "123" for when in ("2010,census", "2020,census")
)


def faults(folder, totals="", **tables):
    write_dataset(folder, areas=AREAS, population_totals=f"{TOTALS}\n{totals}", **tables)
    found = replay(folder, METHODS, upto=["input_faults"])
    return found.rows(
        "select source_file, source_row, message from checks.input_faults order by all"
    )


def test_a_date_far_after_the_others_is_a_fault_in_any_table(tmp_path):
    found = faults(
        tmp_path,
        "1,2024,estimate,10000\n2,2024,estimate,10000\n3,2204,estimate,10000",
        components="area_id,year,births,deaths,net_migration\n1,2025,9,9,9\n1,2204,9,9,9",
        households="area_id,date,households\n1,2200,4000",
    )
    assert [row[:2] for row in found] == [
        *(("components.csv", 3), ("households.csv", 2), ("population_totals.csv", 10))
    ]
    assert "is dated 2204, but most figures of its region end in 2024" in found[0][2]


def test_households_must_fit_their_homes_and_their_people(tmp_path):
    households = """area_id,date,households,housing_units
        1,2020,4400,4000
        2,2020,10000,
        3,2020,400,
        1,2010,4000,4400
        2,2010,400,"""
    quarters = "area_id,date,population\n2,2010,9000"
    found = faults(tmp_path, households=households, group_quarters=quarters)
    assert [(row, message.partition(";")[0]) for _, row, message in found] == [
        (2, "Ashby (1) has 4,400 households, but 4,000 housing units"),
        (3, "Brook (2) has 10,000 households, but 10,000 people"),
        (4, "Colby (3) has 400 households, but 10,000 people"),
    ]


def test_a_town_larger_than_its_county_and_uneven_last_estimates_are_named(tmp_path):
    more = "t,2020,census,3000\nt,2024,estimate,31000\n3,2024,estimate,10000\n1,2023,estimate,10000"
    write_dataset(tmp_path, areas=AREAS, population_totals=f"{TOTALS}\n{more}")
    built = replay(tmp_path, METHODS, upto=["projection_totals", "data_quality"])
    town = "select population from projection_totals where area_id = 't' and year = 2024"
    assert built.value(town) == pytest.approx(3000)
    said = built.value("select string_agg(message) from data_quality where severity = 'warning'")
    assert "has 31,000 people on 2024-07-01, but lies in Colby (3), which has 10,000" in said
    assert "2024-07-01 for Colby (3); 2023-07-01 for Ashby (1); 2020-04-01 for Brook (2)" in said


ROWS, IDS, NAMES = [1, 2, 3], [3, 1, 2], ["Colby", "Ashby", "Brook"]


@pytest.mark.parametrize(
    ("properties", "owners"),
    [
        ({"OBJECTID": ROWS, "TOWN": IDS}, "312"),
        ({"A": ROWS, "B": IDS, "NAME": NAMES}, "312"),
        ({"id": ROWS, "NAME": NAMES}, "312"),
        ({"FID": IDS, "NAME": NAMES}, "312"),
        ({"id": ROWS, "ZONE": IDS}, "312"),
        ({"OBJECTID_1": ROWS}, "???"),
        ({"A": ROWS, "B": IDS}, "the properties A and B fit the areas' ids equally well"),
    ],
)
def test_a_shape_goes_to_its_own_area_or_to_none(tmp_path, properties, owners):
    square = {"type": "Polygon", "coordinates": [[[0, 0], [1, 0], [1, 1], [0, 0]]]}
    features = [
        {
            "type": "Feature",
            "geometry": square,
            "properties": {k: v[i] for k, v in properties.items()},
        }
        for i in range(3)
    ]
    collection = {"type": "FeatureCollection", "features": features}
    write_dataset(tmp_path, areas=AREAS, population_totals=TOTALS)
    (tmp_path / "boundaries.geojson").write_text(json.dumps(collection))
    found = replay(tmp_path, METHODS, upto=["stg_boundaries"]).value("""
        select coalesce(max(fault), string_agg(coalesce(area_id, '?'), '' order by source_row))
        from staging.stg_boundaries""")
    assert found.startswith(owners)
