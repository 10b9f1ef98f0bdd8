"""Who publishes a release, under what name, and how to cite it."""

from datetime import date
from typing import NamedTuple

from cohortcast.edition import Edition
from cohortcast.errors import CohortcastError
from cohortcast.warehouse import filled_marts, recipe


class Imprint(NamedTuple):
    office: str | None
    release: str | None
    contact: str | None
    title: str
    published_on: str
    citation: str


def read_imprint(edition: Edition) -> Imprint:
    if not filled_marts(edition.connection, ["projection_totals"]):
        raise CohortcastError("The warehouse has no projection, so there is nothing to publish.")
    settings = recipe(edition.connection).settings
    [(regions, first_year, last_year)] = edition.connection.sql("""
        select list(distinct area_name order by area_name), min(year), max(year)
        from projection_totals where level = 'region'
    """).fetchall()
    where = " and ".join(regions) if len(regions) < 3 else f"{len(regions)} regions"
    title = f"Population projections for {where}, {first_year} to {last_year}"
    office, release, today = settings["office"], settings["release"], date.today()
    parts = (office, today.year, title, release) if office else (title, release, today.year)
    citation = " ".join(f"{str(part).removesuffix('.')}." for part in parts if part)
    return Imprint(office, release, settings["contact"], title, today.isoformat(), citation)
