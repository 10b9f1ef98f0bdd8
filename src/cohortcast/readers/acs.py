"""The person files of the American Community Survey's microdata."""

from collections.abc import Collection

from cohortcast.readers.tables import Table

# A five-year file across a change of boundaries has a column for each set of them.
_PUMAS = ("puma", "puma00", "puma10", "puma20")
ACS_PERSONS = Table(
    required=("serialno", "pwgtp", "agep", "sex"),
    optional=(
        *_PUMAS,
        *(f"mig{puma}" for puma in _PUMAS),
        *("st", "state", "rel", "relp", "relshipp", "mig", "migsp", "migsp05", "migsp12"),
        *("hisp", "rac1p", "racaian", "racasn", "racblk", "racnh", "racnhpi", "racpi", "racwht"),
    ),
)


def is_person_file(names: Collection[str]) -> bool:
    return set(ACS_PERSONS.required) <= set(names) and any(puma in names for puma in _PUMAS)
