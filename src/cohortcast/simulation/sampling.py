"""Draws from a register of counts. Plain loops, because array expressions compile slowly."""

import numpy as np
from numpy.random import Generator

from cohortcast.simulation.compiling import kernel_part
from cohortcast.simulation.locality import Counts, Floats

# Below this many people, picking them one by one is quicker than a binomial draw per cell.
FEW = 48


@kernel_part
def total(people: Counts) -> int:
    """How many people there are."""
    count = 0
    for cell in range(len(people)):
        count += people[cell]
    return count


@kernel_part
def binomial(rng: Generator, people: int, chance: float) -> int:
    """How many of these people an event befalls.

    The last bits of a rate differ between builds, and NumPy changes its algorithm at chances, such
    as one half, that ties between cells hit exactly. Single precision keeps a tie a tie.
    """
    if people <= 0 or not chance > 0:
        return 0
    return rng.binomial(people, np.float64(np.float32(min(chance, 1.0))))


@kernel_part
def scatter(rng: Generator, count: int, weights: Floats) -> Counts:
    """Let each of `count` events pick a cell by weight. None happens if all weights are zero."""
    events = np.zeros(len(weights), np.int64)
    weight_left = 0.0
    last = -1
    for cell in range(len(weights)):
        if weights[cell] > 0:
            weight_left += weights[cell]
            last = cell
    for cell in range(last + 1):
        if count == 0:
            break
        if weights[cell] > 0:
            is_last = cell == last or weight_left <= weights[cell]
            events[cell] = count if is_last else binomial(rng, count, weights[cell] / weight_left)
            count -= events[cell]
            weight_left -= weights[cell]
    return events


@kernel_part
def remove_by_risk(rng: Generator, people: Counts, risk: Floats, count: int) -> int:
    """Remove `count` people in proportion to their risk; return how many could not be found."""
    weights = np.zeros(len(people))
    while count > 0:
        for cell in range(len(people)):
            weights[cell] = people[cell] * risk[cell]
        events = scatter(rng, count, weights)
        if total(events) == 0:
            break
        for cell in range(len(people)):
            removed = min(events[cell], people[cell])
            people[cell] -= removed
            count -= removed
    return count


@kernel_part
def move_at_random(rng: Generator, source: Counts, target: Counts, count: int) -> None:
    """Move a simple random sample of `count` people, who must exist, into an empty register.

    Each pass moves everyone with the same probability, and the next moves any surplus back. No
    step tells one person from another, so every sample of the final size is equally likely.
    """
    while count > FEW:
        chance = count / total(source)
        for cell in range(len(source)):
            moved = binomial(rng, source[cell], chance)
            source[cell] -= moved
            target[cell] += moved
            count -= moved
        if count < 0:
            source, target, count = target, source, -count
    size = total(source)
    for taken in range(count):
        person = int(rng.random() * (size - taken))
        cell = 0
        while person >= source[cell]:
            person -= source[cell]
            cell += 1
        source[cell] -= 1
        target[cell] += 1


@kernel_part
def drop(rng: Generator, people: Counts, count: int) -> int:
    """Remove `count` people at random, or all there are; return how many were removed."""
    count = min(count, total(people))
    move_at_random(rng, people, np.zeros(len(people), np.int64), count)
    return count


@kernel_part
def add_copies(rng: Generator, people: Counts, pool: Counts, count: int) -> None:
    """Add copies of `count` donors, drawn without replacement from a pool that is refilled."""
    refills, rest = divmod(count, total(pool))
    drawn = np.zeros(len(pool), np.int64)
    move_at_random(rng, pool.copy(), drawn, rest)
    for cell in range(len(pool)):
        people[cell] += refills * pool[cell] + drawn[cell]


@kernel_part
def resize(rng: Generator, people: Counts, reserve: Counts, change: int) -> int:
    """Drop people or copy them (the reserve, if there are none); return the change made."""
    if change <= 0:
        return -drop(rng, people, -change)
    add_copies(rng, people, people if total(people) > 0 else reserve, change)
    return change
