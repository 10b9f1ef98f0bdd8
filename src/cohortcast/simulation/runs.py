"""The unit of work: every run of one locality under one scenario, and their median."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from cohortcast.hashing import value_hash
from cohortcast.simulation.choices import Choices
from cohortcast.simulation.kernel import simulate_run
from cohortcast.simulation.locality import (
    ADJUSTMENT,
    AGES,
    BIRTHS,
    COMPONENTS,
    HOUSEHOLD,
    ROWS,
    SEXES,
    TALLIES,
    UNKNOWN,
    Counts,
    Locality,
)
from cohortcast.simulation.median import (
    balanced_totals,
    median_of_runs,
    median_persons,
    natural_and_net_change,
)
from cohortcast.simulation.rebenchmark import rebenchmark


@dataclass(frozen=True)
class Task:
    """All that a worker is sent."""

    area_id: str
    locality: Locality
    newer_estimates: Counts
    """[step] Totals after the window, else UNKNOWN."""
    newer_births: Counts
    """[step] Observed births after the window, else UNKNOWN."""
    runs: int
    seed: int
    register_run: int = UNKNOWN
    register_step: int = UNKNOWN
    birth_choices: Choices | None = None
    """Of the locality's birth records. None keeps their counts in every run."""
    death_choices: Choices | None = None


@dataclass(frozen=True)
class Runs:
    """Every run of a task, as it was simulated."""

    persons: NDArray[np.int32]
    """[run, step, age, sex, race]"""
    tallies: Counts
    """[run, step, tally]"""
    register: Counts | None
    """[residence, age, sex, race] The register that the task asked for."""


@dataclass(frozen=True)
class Projection:
    """All that a worker sends back: counts, not people."""

    persons: NDArray[np.int32]
    """[step, age, sex, race]"""
    components: Counts
    """[step, component]"""
    shortfalls: Counts
    """[step, shortfall] The most in any run."""
    run_totals: Counts
    """[step, run]"""
    register: Counts | None


def random_stream(seed: int, *names: str | int) -> np.random.Generator:
    """A stream that depends on nothing but the seed and its names."""
    digest = bytes.fromhex(value_hash((seed, *names)))
    return np.random.default_rng(int.from_bytes(digest))


def simulate_runs(task: Task) -> Runs:
    """Simulate each run. Scenarios share their streams, and so their estimates window."""
    # Arrays that came over the network are read-only, and would need a kernel of their own.
    place = Locality._make(
        np.array(field, order="C") if np.ndim(field) else field for field in task.locality
    )
    steps, races = len(place.fraction), len(place.father_race)
    persons = np.empty((task.runs, steps, AGES, len(SEXES), races), np.int32)
    tallies = np.zeros((task.runs, steps, TALLIES), np.int64)
    register = None
    for run in range(task.runs):
        rng = random_stream(task.seed, run, task.area_id)
        cells = persons[run].reshape(steps, -1)
        own = place._replace(
            birth_records=_redrawn(rng, place.birth_records, task.birth_choices),
            death_records=_redrawn(rng, place.death_records, task.death_choices),
        )
        kept = simulate_run(rng, own, cells, tallies[run], task.register_step)
        if run == task.register_run:
            register = kept.reshape(-1, ROWS, len(SEXES), races)[:, 1:]
    return Runs(persons, tallies, register)


def _redrawn(rng: np.random.Generator, records: Counts, choices: Choices | None) -> Counts:
    return choices.redraw(rng, records) if choices and len(records) else records


def project(task: Task) -> Projection:
    """Simulate a task, take the median of its runs and re-benchmark it."""
    place = task.locality
    runs = simulate_runs(task)
    start = int(place.start.sum())
    run_totals = runs.persons.sum(axis=(2, 3, 4), dtype=np.int64)
    # Halves, from an even number of runs, round to even and so cancel over the years.
    components = np.rint(median_of_runs(runs.tallies[..., : len(COMPONENTS)])).astype(np.int64)
    medians = balanced_totals(start, natural_and_net_change(components), place.estimate, run_totals)
    persons = median_persons(runs.persons, medians)

    reserve = place.reserve[HOUSEHOLD].reshape(ROWS, len(SEXES), -1)[1:]
    rebenchmark(persons, components[:, BIRTHS], task.newer_estimates, task.newer_births, reserve)
    totals = persons.sum(axis=(1, 2, 3))
    components[:, ADJUSTMENT] = np.diff(totals, prepend=start) - natural_and_net_change(components)
    return Projection(
        persons=persons.astype(np.int32),
        components=components,
        shortfalls=runs.tallies[..., len(COMPONENTS) :].max(axis=0),
        run_totals=np.maximum(run_totals + totals - medians, 0).T,
        register=runs.register,
    )
