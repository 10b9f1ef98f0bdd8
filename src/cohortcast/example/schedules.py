"""The true rates of the invented state, by single age."""

import numpy as np

from cohortcast.example.cells import AGES, Cells
from cohortcast.example.geography import Locality

TOTAL_FERTILITY = {1940: 2.3, 1957: 3.5, 1975: 1.8, 1990: 2.0, 2007: 2.05, 2015: 1.85, 2024: 1.7}
MEAN_AGE_OF_MOTHERS = {1975: 26.0, 2000: 27.3, 2024: 29.6}
# Excess deaths of the pandemic, by year ending 30 June.
EXCESS_MORTALITY = {2020: 1.05, 2021: 1.18, 2022: 1.13}


def at_year(series: dict[int, float], year: float) -> float:
    """Interpolate a series, holding its ends."""
    return float(np.interp(year, list(series), list(series.values())))


def bump(center: float, width: float) -> Cells:
    """A bell over the ages that peaks at one."""
    return np.asarray(np.exp(-0.5 * ((AGES - center) / width) ** 2))


def infant_mortality(year: int, improvement: float = 0.009) -> Cells:
    """The probability of dying before age one, by sex."""
    return np.asarray(np.array([0.0052, 0.0062]) * np.exp(-1.6 * improvement * (year - 2015)))


def mortality(year: int, years_older: float, improvement: float = 0.009) -> Cells:
    """The force of mortality after infancy, by sex, at each age plus `years_older`."""
    age = AGES + years_older
    childhood = 0.0005 * np.exp(-0.45 * age) + 0.00007
    accidents = np.array([[0.00025], [0.0009]]) / (1 + np.exp(-(age - 18) / 1.5))
    middle_age = np.array([[0.0016], [0.0027]]) * np.exp(0.062 * (age - 50)) * (age > 15)
    old_age = np.array([[0.026], [0.036]]) * np.exp(0.125 * (age - 80))
    progress = np.exp(-improvement * (year - 2015) * np.interp(age, [75, 105], [1, 0.2]))
    return np.asarray((childhood + accidents + middle_age + old_age / (1 + old_age)) * progress)


def fertility(locality: Locality, year: int) -> Cells:
    """Births per woman."""
    mean_age = at_year(MEAN_AGE_OF_MOTHERS, year) + locality.years_later_childbearing
    width = 4.6 if locality.years_later_childbearing > 3 else 5.9
    pattern = bump(mean_age - 0.5, width) * ((AGES >= 15) & (AGES < 50))
    total = at_year(TOTAL_FERTILITY, year) * locality.relative_fertility
    return np.asarray(total * pattern / pattern.sum())


def turnover() -> Cells:
    """The share that leaves in a year and is replaced by others."""
    return 0.016 + 0.03 * bump(0, 7) + 0.075 * bump(24, 5) + 0.025 * bump(35, 9)


def net_migration(locality: Locality) -> Cells:
    """The net rate of an ordinary year."""
    return (
        locality.youth_migration * bump(20, 3.2)
        + locality.family_migration * (bump(32, 8) + 0.8 * bump(2, 8))
        + locality.retiree_migration * bump(62, 7)
    )
