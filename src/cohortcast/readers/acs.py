"""The person files of the American Community Survey's microdata."""

from cohortcast.readers.tables import Table

ACS_PERSONS = Table(
    required=("serialno", "puma", "pwgtp", "agep", "sex"),
    optional=(
        *("st", "state", "rel", "relp", "relshipp", "mig", "migpuma", "migsp", "hisp", "rac1p"),
        *("racaian", "racasn", "racblk", "racnh", "racnhpi", "racpi", "racwht"),
    ),
)
