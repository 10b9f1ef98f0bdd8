"""Read what the report shows, packed so that a browser unpacks only the area in view."""

import base64
import gzip
import json
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from typing import Any

import duckdb

from cohortcast import labels
from cohortcast.errors import CohortcastError
from cohortcast.fetch.states import find_states
from cohortcast.report.queries import DISTRICT_PAGE, EVERY_PAGE, GROUP_PAGE, QUERIES, Query
from cohortcast.warehouse import filled_marts, recipe, sql_text

AREA_MARTS = (
    *("population_history", "projection_totals", "population_estimates"),
    "school_projections",
)
# Pages that are searched for like an area's. A district's `region` is the area that it lies in.
OTHER_PAGES = {
    "group_totals": f"""
        select {GROUP_PAGE}, arg_min(name, is_partial), 'group', null, any_value(kind)
        from group_totals group by group_id order by 2, 1
    """,
    "school_projections": f"""
        select distinct {DISTRICT_PAGE}, if(district = area_id, area_name || ' schools', district),
            'district', area_id, 'school district'
        from school_projections order by 2, 1
    """,
}
# Each place's layer, and the localities that it lies in.
PLACES = """
    select area_id, layer, list(locality_id order by share desc, locality_id)
    from place_trends group by all
"""


def report_data(connection: duckdb.DuckDBPyConnection) -> dict[str, Any]:
    """Everything that the page's script reads."""
    data = report_outline(connection)
    tables = page_tables(connection, data["areas"])
    for area in data["areas"]:
        area["packed"] = pack(tables[area["id"]])
    return data | {"packed": pack(tables[EVERY_PAGE])}


def report_outline(connection: duckdb.DuckDBPyConnection) -> dict[str, Any]:
    """The list of pages and the labels, without any page's tables."""
    version, settings, files = recipe(connection)
    methods = {name for (name,) in connection.sql("select method from method_status").fetchall()}
    return {
        "areas": _areas(connection, filled_marts(connection)),
        "tables": [*QUERIES, "maps"],
        "changes": {name: query.changes for name, query in QUERIES.items() if query.changes},
        "methods": [
            {"name": name, "summary": method.summary}
            for name, method in labels.METHODS.items()
            if name in methods
        ],
        "labels": {
            name: label
            for name, label in labels.LABELS.items()
            if name in methods or name in labels.YARDSTICKS
        },
        "races": labels.RACES,
        "sources": labels.SOURCES,
        "caution": labels.CAUTION,
        "version": version,
        "settings": settings,
        "files": files,
    }


def _areas(connection: duckdb.DuckDBPyConnection, marts: list[str]) -> list[dict[str, Any]]:
    selects = [
        f"select distinct area_id, area_name, level, region_id from {mart}"
        for mart in AREA_MARTS
        if mart in marts
    ]
    if not selects:
        raise CohortcastError("The warehouse holds no population, so there is nothing to report.")
    if "school_projections" in marts:
        selects.append(
            "select region_id, region_name, 'region', region_id from derived_status "
            "where topic = 'schools' and status = 'ran'"
        )
    rows = connection.execute(
        f"select *, level from ({' union '.join(selects)}) "
        "order by level <> 'region', area_name, area_id"
    ).fetchall()
    for mart, sql in OTHER_PAGES.items():
        rows += connection.execute(sql).fetchall() if mart in marts else []
    places = connection.execute(PLACES).fetchall() if "place_trends" in marts else []
    more = {page: {"kind": layer, "within": within} for page, layer, within in places}
    more |= {state.fips: {"postal": state.postal_code} for state in find_states(["all"])}
    return [
        {"id": page, "name": name or page, "level": level, "region": region, "kind": kind or level}
        | more.get(page, {})
        for page, name, level, region, kind in rows
    ]


def page_tables(
    connection: duckdb.DuckDBPyConnection,
    areas: list[dict[str, Any]],
    pages: list[str] | None = None,
) -> dict[str, str]:
    """For each of these pages, or for all, its tables as JSON text."""
    marts = filled_marts(connection)
    where = f"where page in ({', '.join(map(sql_text, pages))})" if pages else ""
    tables: defaultdict[str, list[str]] = defaultdict(list)

    def run(query: Query) -> list[tuple[str, str]]:
        with connection.cursor() as cursor:
            return cursor.execute(f"""
                select page, to_json(list(fields order by fields))::varchar
                from (
                    select page, struct_pack(*columns(* exclude (page))) as fields
                    from ({query.sql}) {where}
                )
                group by page
            """).fetchall()

    queries = {name: query for name, query in QUERIES.items() if query.mart in marts}
    with ThreadPoolExecutor(2) as pool:
        for name, found in zip(queries, pool.map(run, queries.values()), strict=True):
            for page, rows in found:
                tables[page].append(f'"{name}":{rows}')
    if "area_boundaries" in marts:
        from cohortcast.report.maps import maps_by_page

        for page, maps in maps_by_page(connection, areas, pages).items():
            tables[page].append(f'"maps":{json.dumps(maps)}')
    every_page = [EVERY_PAGE, *(area["id"] for area in areas)]
    return {page: f"{{{','.join(tables[page])}}}" for page in pages or every_page}


def pack(text: str) -> str:
    """Compress text into characters that are safe anywhere in a page."""
    return base64.b64encode(gzip.compress(text.encode(), 6, mtime=0)).decode()
