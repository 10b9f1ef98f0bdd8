"""Bare numbers that are no single ages: a group's first age, a group's code, an unmarked 85+."""

import re
from collections.abc import Mapping
from itertools import pairwise

from cohortcast.readers.findings import Findings, UnreadableFileError

_BUREAU_CODES = range(1, 19)
_CODED_HEADING = re.compile("grp|group|code|band|cat|class")
# Below this, a last group such as 40 for mothers is as wide as the one before it.
_YOUNGEST_OPEN_GROUP = 60


def age_meanings(
    people: Mapping[str, float], heading: str, findings: Findings, *, is_everyone: bool
) -> dict[str, str]:
    """The labels that mean something else, from the sum of the counts under each label.

    is_everyone: whether the table must reach the oldest ages.
    """
    labels = {
        label: int(float(label))
        for label in people
        if re.fullmatch(r"(\d\d?|1[012]\d)(\.0+)?", label)
    }
    counts = dict.fromkeys(sorted(labels.values()), 0.0)
    for label, age in labels.items():
        counts[age] += people[label]
    others = [
        label for label in people if label not in (*labels, "999") and re.search(r"\d", label)
    ]
    if len(counts) < 3 or any(re.search(r"\d\D+\d", label) for label in others):
        return {}
    numbers = (int(number) for label in others for number in re.findall(r"\d+", label))
    open_age = min((number for number in numbers if number > max(counts)), default=None)

    if not others and (meant := _codes(counts, heading, is_everyone=is_everyone)):
        reading = "the Census Bureau's codes for age groups"
    elif meant := _first_ages(list(counts), open_age, is_everyone=is_everyone):
        reading = "the first ages of groups"
    elif open_age is None and (meant := _unmarked_open_group(counts)):
        reading = "single ages with an open group"
    else:
        return {}
    ends = dict.fromkeys([min(meant), max(meant)])
    examples = " and ".join(f"{age} is {meant[age]}" for age in ends)
    findings.add("info", f"has ages that were read as {reading}: {examples}")
    return {label: meant[age] for label, age in labels.items() if age in meant}


def _codes(counts: Mapping[int, float], heading: str, *, is_everyone: bool) -> dict[int, str]:
    codes = [code for code in counts if code not in (0, 99)]
    if not codes or max(codes) > 24 or min(codes) > 1 or len(codes) < 6:
        return {}
    meant = {code: f"{5 * code - 5}-{5 * code - 1}" for code in _BUREAU_CODES} | {18: "85+"}
    is_decided = _CODED_HEADING.search(heading) and max(codes) == max(_BUREAU_CODES)
    if 0 in counts and 99 in counts:
        meant |= {0: "0", 1: "1-4", 99: "Total"}
    elif 0 in counts:
        # Others use 0 for infants, who are nowhere near everyone.
        is_decided = is_decided and counts[0] > 0.8 * sum(counts[code] for code in codes)
        meant[0] = "Total"
    else:
        meant[99] = "Total"
    if is_decided:
        return {code: meant[code] for code in counts if code in meant}
    if is_everyone or _CODED_HEADING.search(heading):
        raise UnreadableFileError(
            f"has ages that end at {max(codes)}; if they are codes, expected groups such as 0-4 "
            "and 85+, or the Census Bureau's codes 1 to 18 in a column named AGEGRP"
        )
    return {}


def _first_ages(ages: list[int], open_age: int | None, *, is_everyone: bool) -> dict[int, str]:
    odd = [age for age in ages if age % 5 and age != 1]
    # The census splits groups at 18, 21, 22, 62 and 67.
    is_census_like = is_everyone and ages[0] == 0 and set(odd) <= {18, 21, 22, 62, 67}
    if (odd and not is_census_like) or (len(ages) < 4 and ages[0] > 0):
        return {}
    if is_everyone and ages[-1] < _YOUNGEST_OPEN_GROUP:
        return {}
    after = open_age or 2 * ages[-1] - ages[-2]
    meant = {age: f"{age}-{following - 1}" for age, following in pairwise([*ages, after])}
    if open_age is None and ages[-1] >= _YOUNGEST_OPEN_GROUP:
        meant[ages[-1]] = f"{ages[-1]}+"
    return meant


def _unmarked_open_group(counts: Mapping[int, float]) -> dict[int, str]:
    """Single ages thin out, so a last one that is larger than the one before holds the rest."""
    last = max(counts)
    is_larger = last - 1 in counts and counts[last] >= max(20, 1.5 * counts[last - 1])
    return {last: f"{last}+"} if last >= _YOUNGEST_OPEN_GROUP and is_larger else {}
