"""Give each area one spelling of its id across a dataset's tables."""

import re
from collections import defaultdict
from collections.abc import Collection

ID_COLUMNS = ("area_id", "parent_id", "old_area_id", "new_area_id", "neighbor_id")
# A code as such, as a number with decimals, or as the Census Bureau's 0500000US01001.
_CODE = re.compile(r"(?:\d{7}US)?(\d+)(?:[.,]0+)?")
# A state's and a county's FIPS code that lost a leading zero.
_SHORT_FIPS = (1, 4)


def spellings(used: Collection[str], listed: Collection[str], *, is_fips: bool) -> dict[str, str]:
    """The right spelling of each numeric id: the one that kept its leading zeros.

    `listed` holds the ids of the table areas. Two of them that differ only in their zeros are
    two areas, and stay as they are.
    """
    digits = {value: match[1] for value in used if (match := _CODE.fullmatch(value))}
    same_number = defaultdict(list)
    for value, code in digits.items():
        same_number[code.lstrip("0")].append(value)
    right: dict[str, str] = {}
    for values in same_number.values():
        if sum(value in listed for value in values) <= 1:
            code = max((digits[value] for value in values), key=len)
            is_short = is_fips and len(code) in _SHORT_FIPS
            right.update(dict.fromkeys(values, "0" + code if is_short else code))
    return right
