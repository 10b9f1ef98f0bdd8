"""The yardsticks: births, deaths and aging with one draw per person and event.

Run by itself, it prints person-years a second under neworder, which needs Python 3.12 or later.
"""

import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import Any

import numpy as np
from numpy.typing import NDArray

# About a county's worth. Larger arrays leave the processor's cache and would slow the yardstick.
PEOPLE = 640_000
YEARS = 50
AGES = np.arange(101)
DEATH_CHANCE = np.minimum(3e-5 * np.exp(0.092 * AGES) * [[1.0], [1.4]], 0.5).ravel()
BIRTH_CHANCE = 0.11 * np.exp(-(((AGES - 30) / 9) ** 2)) * ((AGES >= 15) & (AGES <= 49))

Hazard = Callable[[NDArray[np.float64]], NDArray[np.bool_]]


class Register:
    """A row per person."""

    def __init__(self) -> None:
        rng = np.random.default_rng(0)
        self.age = rng.integers(0, 80, PEOPLE, np.uint8)
        self.sex = rng.integers(0, 2, PEOPLE, np.uint8)
        self.race = rng.integers(0, 7, PEOPLE, np.uint8)
        self.person_years = 0

    def step(self, happens: Hazard) -> None:
        self.person_years += len(self.age)
        women = np.flatnonzero((self.sex == 0) & (self.age >= 15) & (self.age <= 49))
        mothers = women[happens(BIRTH_CHANCE[self.age[women]])]
        boys = happens(np.full(len(mothers), 0.512))
        lives = ~happens(DEATH_CHANCE[self.sex * 101 + self.age])
        self.race = np.append(self.race[lives], self.race[mothers])
        self.sex = np.append(self.sex[lives], boys)
        self.age = np.append(np.minimum(self.age[lives] + 1, 100), np.zeros_like(boys))


def numpy_pace(threads: int) -> float:
    """Person-years a second, with one register on each thread."""

    def run(register: Register) -> int:
        rng = np.random.default_rng(1)
        for _ in range(YEARS):
            register.step(lambda chance: rng.random(len(chance)) < chance)
        return register.person_years

    registers = [Register() for _ in range(threads)]
    start = time.perf_counter()
    with ThreadPoolExecutor(threads) as executor:
        return sum(executor.map(run, registers)) / (time.perf_counter() - start)


def neworder_pace() -> float:
    """Person-years a second, with neworder's timeline and its draws."""
    import neworder

    register = Register()

    class Model(neworder.Model):  # type: ignore[misc]
        def step(self: Any) -> None:
            register.step(lambda chance: self.mc.hazard(chance) > 0)

    model = Model(neworder.LinearTimeline(0, YEARS, YEARS))
    start = time.perf_counter()
    neworder.run(model)
    return register.person_years / (time.perf_counter() - start)


if __name__ == "__main__":
    print(neworder_pace())
