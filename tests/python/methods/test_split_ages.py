from itertools import pairwise

import duckdb
import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from harness import shared
from parsed import render

SPLIT = render("{{ split_ages('age_groups', ['area_id']) }}")
CONNECTION = duckdb.connect()


def split(groups):
    """Single ages from (age_start, age_end, population) rows."""
    table = pd.DataFrame(groups, columns=["age_start", "age_end", "population"])
    CONNECTION.register("given", table.astype({"age_end": "Int64", "population": float}))
    source = "select 'a' as area_id, 'female' as sex, * from given"
    rows = CONNECTION.sql(f"with age_groups as ({source}) select age, population from ({SPLIT})")
    ages = np.zeros(101)
    for age, population in rows.fetchall():
        ages[age] += population
    return ages


@settings(max_examples=25, deadline=None, derandomize=True)
@given(st.dictionaries(st.integers(0, 100), st.integers(0, 10**6), min_size=1, max_size=25))
def test_any_grouping_keeps_its_sums_and_no_age_is_negative(counts):
    starts = sorted(counts)
    ends = [start - 1 for start in starts[1:]] + [None]
    ages = split([(start, end, counts[start]) for start, end in zip(starts, ends, strict=True)])
    assert ages.min() >= 0
    assert np.add.reduceat(ages, starts) == pytest.approx([counts[start] for start in starts])


def test_a_straight_line_is_recovered_from_unequal_groups():
    line = 1000 - 7.0 * np.arange(101)
    bounds = [0, 1, 5, 10, 20, 25, 45, 50, 65]
    groups = [(a, b - 1, line[a:b].sum()) for a, b in pairwise(bounds)]
    assert split(groups)[1:50] == pytest.approx(line[1:50])


def test_ages_past_100_are_gathered_at_100():
    ages = split([(95, 99, 50), (100, 104, 9), (105, 109, 2), (110, None, 1)])
    assert ages[100] == pytest.approx(12)


@pytest.mark.real_data
def test_californias_single_ages_are_recovered_from_five_year_groups():
    census = duckdb.sql(
        f"""select replace(age, '+', '')::integer, sum(population::double)
        from read_csv('{shared("california")}/population_by_age.csv', all_varchar = true)
        where date = '2010-04-01' and sex = 'female' group by 1 order by 1"""
    ).fetchall()
    actual = np.array([population for _, population in census])
    groups = [(age, age + 4, actual[age : age + 5].sum()) for age in range(0, 85, 5)]
    ages = split([*groups, (85, None, actual[85:].sum())])
    assert np.abs(ages / actual - 1)[:85].mean() < 0.02
    assert ages[90:].sum() == pytest.approx(actual[90:].sum(), rel=0.1)
    assert ages[100] == pytest.approx(actual[100], rel=0.3)
