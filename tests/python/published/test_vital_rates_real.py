"""The vital rates on California's own births and deaths."""

import pytest

from harness import build, shared

pytestmark = pytest.mark.real_data


@pytest.fixture(scope="module")
def california():
    return build(shared("california"), methods=["microsimulation"])


def test_californias_fits_follow_its_deaths(california):
    error = california.value(
        """select avg(abs(percent_error)) from vital_rate_fits
        where measure = 'deaths' and fitted_to = 'localities' and year between 2010 and 2015"""
    )
    assert error < 1.5


@pytest.mark.parametrize(
    ("sql", "lowest", "highest"),
    [
        ("select min(ex), max(ex), max(year) from life_tables where age_start = 0 and", 70, 95),
        ("select min(tfr), max(tfr), max(year) from fertility_rates where", 0.9, 3),
    ],
    ids=["life expectancy", "fertility"],
)
def test_californias_counties_stay_plausible(california, sql, lowest, highest):
    [(least, most, year)] = california.rows(f"{sql} method = 'microsimulation' and year >= 2016")
    assert lowest < least < most < highest
    assert year == 2060
