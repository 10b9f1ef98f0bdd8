"""The macros that every method relies on, held to their promises."""

import math

import duckdb
import pyarrow as pa
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from parsed import render

# Few distinct values make zeros and ties common.
VALUES = st.lists(
    st.one_of(st.sampled_from([0, 0.1, 0.5, 1 / 3, 1, 2.5, 7]), st.floats(0, 4e7)),
    min_size=1,
    max_size=40,
)
CONNECTION = duckdb.connect()


def evaluate(call, values, total, reverse=False):
    """The macro's results in order of key, beside another partition that must not matter."""
    rows = [{"part": 1, "key": k, "v": float(v), "total": total} for k, v in enumerate(values)]
    rows.append({"part": 2, "key": 0, "v": 0.9, "total": 1})
    CONNECTION.register("cells", pa.Table.from_pylist(rows[::-1] if reverse else rows))
    sql = f"select part, {render('{{ ' + call + ' }}')} from cells order by key"
    return [value for part, value in CONNECTION.sql(sql).fetchall() if part == 1]


def rounded(values, total, **options):
    return evaluate("round_to_total('v', 'total', 'part', 'key')", values, total, **options)


@given(VALUES, st.floats(0, 4e7))
@example([0, 0, 0], 9.0)
@example([1, 2], 0.0)
def test_raking_meets_the_total_and_keeps_proportions(values, total):
    raked = evaluate("rake('v', 'total', 'part')", values, total)
    shares = [v / sum(values) if sum(values) else 1 / len(values) for v in values]
    assert sum(raked) == pytest.approx(total, abs=1e-6)
    assert raked == pytest.approx([share * total for share in shares], abs=1e-6)
    assert all(value >= 0 for value in raked)


@given(VALUES, st.sampled_from([math.floor, math.ceil]))
@example([0, 0, 0], math.ceil)
@example([0, 0.5, 0.5, 0.5], math.ceil)
def test_rounding_adds_up_and_moves_no_value_by_a_whole_person(values, direction):
    total = direction(round(math.fsum(round(v, 6) for v in values), 6))
    persons = rounded(values, total)
    assert sum(persons) == total
    assert all(isinstance(p, int) and p >= 0 for p in persons)
    assert all(abs(p - v) < 1 for p, v in zip(persons, values, strict=True))
    assert rounded(values, total, reverse=True) == persons


def rounded_as_list(values, totals, are_single_ages):
    call = f"round_within_lists('given', are_single_ages={are_single_ages})"
    given = "select $1::double[] as population, $2::bigint[] as totals"
    sql = f"with given as ({given}) select persons from ({render('{{ ' + call + ' }}')})"
    return CONNECTION.execute(sql, [values, totals]).fetchall()[0][0]


@given(VALUES, st.sampled_from([math.floor, math.ceil]))
@example([0.5] * 150, math.ceil)
@example([10.5 - 1e-12, 10.5 + 1e-12, 3 - 1e-13], math.floor)
def test_a_list_is_rounded_as_its_rows_would_be(values, direction):
    total = direction(round(math.fsum(round(v, 6) for v in values), 6))
    assert rounded_as_list(values, [total], are_single_ages=False) == rounded(values, total)


@settings(max_examples=15)
@given(VALUES, st.sampled_from([math.floor, math.ceil]))
def test_single_ages_are_rounded_as_each_groups_rows_would_be(values, direction):
    ages = (values * 101)[:101]
    groups = [ages[start : start + 5] for start in range(0, 85, 5)] + [ages[85:]]
    totals = [direction(round(math.fsum(round(v, 6) for v in group), 6)) for group in groups]
    by_group = [
        n for group, total in zip(groups, totals, strict=True) for n in rounded(group, total)
    ]
    assert rounded_as_list(ages, totals, are_single_ages=True) == by_group


def test_the_largest_remainders_round_up_and_ties_break_by_key():
    assert rounded([1.2, 1.7, 0, 1.1], 4) == [1, 2, 0, 1]
    assert rounded([0.5, 0.5, 0.5, 0.5], 2) == [1, 1, 0, 0]


def test_the_last_bits_of_a_sum_do_not_break_a_tie():
    assert rounded([10.5 - 1e-12, 10.5 + 1e-12, 3 - 1e-13], 24) == [11, 10, 3]


def test_a_life_table_keeps_a_null_key_and_ignores_its_callers_other_columns():
    """Where none dies under 5, life expectancy is 5 years and then 1 / mx."""
    rates = """
        select area_id, 'male' as sex, 99 as width, age_start, age_end, mx * is_open as mx
        from (values ('a', 0.02), (null, 0.025)) as areas (area_id, mx),
            (values (0, 4, 0), (5, null, 1)) as ages (age_start, age_end, is_open)
    """
    tables = render("{{ life_table('rates', ['area_id']) }}")
    sql = f"with rates as ({rates}) select area_id, ex from ({tables}) where age_start = 0"
    assert dict(CONNECTION.sql(sql).fetchall()) == pytest.approx({"a": 55, None: 45})
