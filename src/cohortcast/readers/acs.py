"""The person files of the American Community Survey's microdata."""

from cohortcast.readers.tables import Table

ACS_PERSONS = Table(
    required=("serialno", "puma", "pwgtp", "agep", "sex"),
    optional=(
        *("sporder", "st", "state", "relp", "relshipp", "oc", "mig", "migpuma", "migsp"),
        *("hisp", "rac1p", "racaian", "racasn", "racblk", "racnh", "racpi", "racsor", "racwht"),
    ),
)
