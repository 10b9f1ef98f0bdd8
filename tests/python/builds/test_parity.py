"""The comparison of two warehouses finds each kind of difference, and no other."""

import duckdb
import pytest

from harness import Warehouse
from parity import different_marts

ROWS = "('a', 2030, 1000.0), ('a', 2031, null), ('b', 2030, 7.5)"


def warehouse(rows, change=""):
    mart = "create table totals (area_id varchar, year integer, persons double)"
    return Warehouse(
        duckdb.connect().execute(f"{mart}; insert into totals values {rows}; {change}")
    )


def test_the_order_of_rows_and_the_last_bits_are_no_difference():
    other = warehouse("('b', 2030, 7.5), ('a', 2031, null), ('a', 2030, 1000.0000000001)")
    assert different_marts(warehouse(ROWS), other) == []


@pytest.mark.parametrize(
    "change",
    [
        "update totals set persons = 1000.00001 where persons = 1000",
        "update totals set persons = 0 where persons is null",
        "update totals set area_id = 'c' where area_id = 'b'",
        "update totals set persons = 1007.5 - persons",
        "delete from totals where year = 2031",
        "insert into totals from totals",
        "alter table totals alter year type bigint",
        "comment on column totals.year is 'July 1'",
    ],
)
def test_any_other_change_is_one(change):
    assert different_marts(warehouse(ROWS), warehouse(ROWS, change)) == ["totals"]
