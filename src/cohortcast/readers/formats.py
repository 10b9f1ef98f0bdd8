"""Publishers' formats: how each is known by its header, and which of its cells SQL gets.

A format's table has its `keys` as columns. The columns that vary with the vintage arrive in
`cells`, a list of headings and values, for the format's staging model to decode.
"""

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from itertools import chain

import numpy as np
import pyarrow as pa

from cohortcast.readers import census_headings, wonder
from cohortcast.readers.findings import Findings, UnusableFileError
from cohortcast.readers.sheets import Row
from cohortcast.readers.text import Header, read_body
from cohortcast.readers.tidy import plain_numbers

CELLS = pa.list_(pa.struct({"heading": pa.string(), "value": pa.string()}))


@dataclass(frozen=True)
class Format:
    # Each key's name, and the pattern of the headings that it goes by. `?` marks an optional key.
    keys: Mapping[str, str]
    # The pattern of the headings that go into `cells`.
    cells: str | None = None
    # The headings as SQL is to see them, and how many rows they take.
    headings: Callable[[Header], list[str]] = lambda header: header.names
    header_rows: int = 1
    has_all_header_rows: Callable[[Header], bool] = lambda _header: True
    # The pattern of the headings whose figures it would be a loss to pass over.
    notable: str | None = None
    # Columns that come from outside the table: its title, or its footer.
    context: tuple[str, ...] = ()
    read_rest: Callable[[Header, Iterable[Row], dict[str, str | None]], Iterable[Row]] = field(
        default=lambda _header, rows, _context: rows
    )

    @property
    def schema(self) -> pa.Schema:
        names = [name.rstrip("?") for name in (*self.keys, *self.context)]
        columns = dict.fromkeys(names, pa.string()) | ({"cells": CELLS} if self.cells else {})
        return pa.schema({"source_file": pa.string(), "source_row": pa.int64(), **columns})

    def locate(self, header: Header) -> tuple[dict[str, int], dict[str, int]] | None:
        """The positions of the keys and of the cells, if this is the format's header."""
        headings = self.headings(header)
        keys = {}
        for name, pattern in self.keys.items():
            places = [i for i, heading in enumerate(headings) if re.fullmatch(pattern, heading)]
            if places:
                keys[name.rstrip("?")] = places[0]
            elif not name.endswith("?"):
                return None
        if self.cells is None:
            return keys, {}
        cells = {name: i for i, name in enumerate(headings) if re.fullmatch(self.cells, name)}
        return (keys, cells) if cells else None

    def rows_of(self, header: Header) -> int:
        return self.header_rows if self.has_all_header_rows(header) else 1

    def used_headings(self, header: Header) -> tuple[str, ...]:
        """The columns that are read, as the file names them."""
        keys, cells = self.locate(header) or ({}, {})
        is_stacked = (
            self.headings is census_headings.stacked or self.headings is _unheaded_adjacency
        )
        names = self.headings(header) if is_stacked else header.cells
        return tuple(names[i] for i in sorted({*keys.values(), *cells.values()}) if i < len(names))

    def read(
        self, header: Header, rows: Iterable[Row], delimiter: str | None, findings: Findings
    ) -> pa.Table:
        keys, cells = self.locate(header) or ({}, {})
        context: dict[str, str | None] = {}
        rest = self.read_rest(header, rows, context)
        width = [name or "" for name in self.headings(header)]
        lost = [
            n for n in width if self.notable and re.fullmatch(self.notable, n) and n not in cells
        ]
        if lost:
            message = "has figures under headings that were not understood, and are not used"
            findings.add("warning", f"{message}: {', '.join(lost)[:200].upper()}", header.row)
        table = read_body(rest, header.cells + width[len(header.cells) :], keys | cells, findings)
        counts = [*cells, *({"events", "exposure"} & set(keys))]
        table = plain_numbers(table, counts, delimiter, findings)
        for name, value in context.items():
            table = table.append_column(name, pa.repeat(pa.scalar(value, pa.string()), len(table)))
        return table.append_column("cells", _as_cells(table, list(cells))) if cells else table


def _as_cells(table: pa.Table, headings: list[str]) -> pa.ChunkedArray:
    chunks = []
    for batch in table.select(headings).to_batches(50_000):
        size, width = len(batch), len(headings)
        by_row = np.arange(size * width).reshape(width, size).T.ravel()
        values = pa.concat_arrays(batch.columns).take(by_row)
        names = pa.array(headings).take(np.tile(np.arange(width), size))
        pairs = pa.StructArray.from_arrays([names, values], ["heading", "value"])
        chunks.append(pa.ListArray.from_arrays(np.arange(size + 1) * width, pairs))
    return pa.chunked_array(chunks, CELLS)


def _whole_population_only(
    header: Header, rows: Iterable[Row], _context: dict[str, str | None]
) -> Iterable[Row]:
    # FactFinder gives the tables of one race, or of households, the very header of P12.
    table = re.match(r"dec_\d\d_[a-z0-9]+_(?:sf1)?([a-z]+)0*(\d+[a-z]?)", header.file_name.lower())
    if table and table[1] + table[2] not in ("p1", "p12", "pct12", "dp1"):
        raise UnusableFileError("is not table P1, P12, PCT12 or DP1, which count everyone")
    return rows


def _with_title(
    header: Header, rows: Iterable[Row], context: dict[str, str | None]
) -> Iterable[Row]:
    context["title"] = header.title
    return rows


def _period_tables_only(
    header: Header, rows: Iterable[Row], context: dict[str, str | None]
) -> Iterable[Row]:
    if header.file_name.lower().startswith("coh") or "cohort" in header.title.lower():
        raise UnusableFileError("holds cohort life tables; the methods need period tables")
    return _with_title(header, rows, context)


def _unheaded_adjacency(header: Header) -> list[str]:
    """The layout of 2010 has no header: its first row is a county beside a neighbor."""
    if re.fullmatch(r"[^|]*, [A-Z]{2}\|\d{4,5}\|[^|]*, [A-Z]{2}\|\d{4,5}", "|".join(header.cells)):
        return ["county_name", "county_geoid", "neighbor_name", "neighbor_geoid"]
    return header.names


def _each_with_its_county(
    header: Header, rows: Iterable[Row], _context: dict[str, str | None]
) -> Iterable[Row]:
    """The layout of 2010 names a county only beside its first neighbor."""
    if "county_geoid" in header.names:
        yield from rows
        return
    county = ""
    for number, cells in chain([header.head[header.position]], rows):
        if len(cells) >= 4:
            county = cells[1] or county
            yield number, ["", county, *cells[2:]]
        else:
            yield number, cells


_FIVE_YEARS = "|".join(f"{age}{age + 4}" for age in range(10, 85, 5))
_COUNTY = {
    "state": "state|municipio",
    "county": "county|municipio",
    "municipio?": "municipio",
    "stname?": "stname",
    "ctyname": "ctyname",
}

FORMATS: dict[str, Format] = {
    "census_county_series": Format(
        {
            **_COUNTY,
            "sumlev": "sumlev",
            "place?": "place",
            "cousub?": "cousub",
            "origin?": "origin",
            "race?": "race",
            "sex?": "sex",
            "agegrp?": "agegrp",
        },
        cells=r"(census\d{4}(pop|hu)|(gq)?estimatesbase\d{4}|(popestimate|gqestimates)\d{4}"
        r"|(births|deaths|netmig|internationalmig)\d{4}"
        r"|(huestbase|hucensus|huest_|huestimate)\d{4})",
        headings=census_headings.estimates,
        # An estimate for a census day is made without the census.
        notable=r"(?!popestimate_?0?4\D?\d{4})(pop|census|estimate)\D*\d{4,}\D*",
    ),
    "census_county_characteristics": Format(
        {**_COUNTY, "year": "year", "age?": "age", "agegrp?": "agegrp"},
        cells=r"(tot|nh(wa|ba|ia|aa|na|tom)|h)_(male|female)"
        rf"|age(04|59|{_FIVE_YEARS}|85plus)_(male|fem)",
        headings=census_headings.estimates,
    ),
    "census_decennial_tables": Format(
        {"geo_id": r"geo_id/.*", "name": r"(geo_display_label|name)/.*"},
        cells=r"(vd\d+|d\d{3}|p(ct)?0(01|12)\d{3}|p(ct)?12?_\d{3}n)/total"
        r"|(vd\d+|d\d{3}|p(ct)?012\d{3}|p(ct)?12_\d{3}n)/(total/)?(fe)?male/[^/]*years?[^/]*"
        r"|(h00[13]00[12]|h[13]_00[12]n)/total(/occupied)?"
        r"|(p042\d{3}|p5_\d{3}n)/total/(non)?institutionalized population[^/]*/.+"
        r"|(dp1_\d{4}c|hd01_s\d{3})/count"
        r"/(sex and age/(total population|(fe)?male population/[^/]*years[^/]*)"
        r"|relationship/total population/in group quarters|housing occupancy/total housing units"
        r"|households by type/total households)",
        headings=census_headings.labelled_codes,
        has_all_header_rows=census_headings.has_labels,
        header_rows=2,
        read_rest=_whole_population_only,
    ),
    "census_annual_tables": Format(
        {"area": "geographic_area"},
        cells=r"april_1_\d{4}_(census|estimates_base)"
        r"|(housing_unit|population)_estimates?_as_of_july_1_\d{4}",
        headings=census_headings.stacked,
        notable=r".*(census|estimate).*",
        header_rows=2,
        context=("title",),
        read_rest=_with_title,
    ),
    "census_county_adjacency": Format(
        {"county_name": "county_name", "county": "county_geoid", "neighbor": "neighbor_geoid"},
        headings=_unheaded_adjacency,
        read_rest=_each_with_its_county,
    ),
    "census_town_crosswalk": Format(
        {
            "old_town": "old_cousub_geoid",
            "new_town": "new_cousub_geoid",
            "new_county_name": "new_county_namelsad",
        }
    ),
    "census_tract_relationships": Format(
        {
            "new_tract": "geoid_tract_20",
            "new_land": "arealand_tract_20",
            "old_tract": "geoid_tract_10",
            "old_land": "arealand_tract_10",
            "shared_land": "arealand_part",
        }
    ),
    "census_delineation": Format(
        {
            "cbsa": "cbsa_code",
            "cbsa_title": "cbsa_title",
            "kind": "metropolitan_micropolitan_statistical_area",
            "state": "fips_state_code",
            "county": "fips_county_code",
        },
        context=("title",),
        read_rest=_with_title,
    ),
    "census_projected_rates": Format(
        {"nativity?": "nativity", "sex?": "sex", "race_group": "group", "year": "year"},
        cells=r"(srat|asfr)_\d+",
    ),
    "bls_county_labor_force": Format(
        {"code": "(laus_)?code", "year": "year", "events": "(labor_)?force", "employed": "employed"}
    ),
    "ssa_life_tables": Format(
        {"year": "year", "age": "x", "qx": "q_x", "lx": "l_x"},
        context=("title",),
        read_rest=_period_tables_only,
    ),
    "cdc_wonder": Format(
        wonder.KEYS, headings=wonder.headings, context=wonder.CONTEXT, read_rest=wonder.read_rest
    ),
}
