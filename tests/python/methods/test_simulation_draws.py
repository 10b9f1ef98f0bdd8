"""The kernel draws per cell. These show that the result is that of one draw per person."""

import numpy as np
import pytest
from scipy import stats

from cohortcast.simulation.locality import BIRTHS, DEATHS, NET_MIGRATION, SHARE_OF_BOYS
from cohortcast.simulation.moves import split_by_age
from cohortcast.simulation.runs import simulate_runs
from simulated_places import BIRTH_RATES, DEATH_RATES, locality, register, task

# The seeds are fixed, so a pass is not luck on the day. This is the bar for each comparison.
SIGNIFICANCE = 0.001


def assert_follows(draws, distribution):
    """A chi-square test of whole numbers, in bins that each expect about a twelfth of them."""
    edges = np.unique(distribution.ppf(np.linspace(0, 1, 13)[1:-1]))
    edges = edges[distribution.sf(edges) > 0]
    expected = np.diff([0, *distribution.cdf(edges), 1]) * len(draws)
    observed = np.bincount(np.searchsorted(edges, draws), minlength=len(expected))
    assert stats.chisquare(observed, expected).pvalue > SIGNIFICANCE


@pytest.mark.parametrize("people", [6, 300, 2_000_000])
def test_deaths_and_births_are_binomial(people):
    runs = simulate_runs(task(locality({(80, 1, 0): people}, vital=True), runs=3000))
    chance = 1 - np.exp(-DEATH_RATES[80:82, 1].mean())
    assert_follows(runs.tallies[:, 0, DEATHS], stats.binom(people, chance))

    place = locality({(29, 0, 0): people}, vital=True, deaths=[0])
    runs = simulate_runs(task(place, runs=3000))
    assert_follows(runs.tallies[:, 0, BIRTHS], stats.binom(people, BIRTH_RATES[29]))
    assert_follows(runs.persons[:, 0, 0, 1, 0], stats.binom(people, BIRTH_RATES[29] * 0.512))


@pytest.mark.parametrize(("scale", "leaving"), [(1, 30), (1, 85), (1000, 20_000), (1000, 99_900)])
def test_departures_are_a_simple_random_sample(scale, leaving):
    people = {(30, 0, 0): 10 * scale, (31, 1, 0): 60 * scale, (34, 1, 0): 30 * scale}
    runs = simulate_runs(task(locality(people, net_persons=[-leaving]), runs=3000))
    assert (runs.tallies[:, 0, NET_MIGRATION] == -leaving).all()
    for (age, sex, _), size in people.items():
        left = size - runs.persons[:, 0, age + 1, sex, 0]
        assert_follows(left, stats.hypergeom(100 * scale, size, leaving))


def test_arrivals_are_drawn_without_replacement_from_a_pool_that_is_refilled():
    donors = register({(20, 0, 0): 300, (23, 1, 0): 700})
    place = locality({}, donors=[donors], arrivals=np.eye(16)[4], net_persons=[2600])
    women = simulate_runs(task(place, runs=3000)).persons[:, 0, 21, 0, 0]
    assert_follows(women - 2 * 300, stats.hypergeom(1000, 300, 600))


def test_the_last_bits_of_a_rate_change_no_draw():
    place = locality(12, steps=10, deaths=[900] + [100] * 9, births=[20] * 10)
    jitter = 1 + 1e-15 * np.random.default_rng(0).normal(size=place.death_chance.shape)
    even = np.full(place.death_chance.shape, 0.01)
    one, other = (
        simulate_runs(task(place._replace(death_chance=chance), runs=50)).persons
        for chance in (even, even * jitter)
    )
    assert (one == other).all()


def one_draw_per_person(rng, place, leaving):
    """The plain way, where those who leave are all aged 30 to 34."""
    cells = np.repeat(np.arange(place.start.shape[1]), place.start[0])
    row, sex = cells // 2, cells % 2
    for step in range(len(place.fraction)):
        births = ((sex == 0) & (rng.random(len(row)) < place.birth_chance[step, row])).sum()
        row = np.append(row, np.zeros(births, int))
        sex = np.append(sex, rng.random(births) < SHARE_OF_BOYS)
        stays = rng.random(len(row)) >= place.death_chance[step, row * 2 + sex]
        may_leave = np.flatnonzero(stays & (row >= 31) & (row <= 35))
        stays[rng.choice(may_leave, leaving, replace=False)] = False
        row, sex = np.minimum(row[stays] + 1, 101), sex[stays]
    return np.bincount((row - 1) * 2 + sex, minlength=202).reshape(101, 2)


@pytest.mark.slow
def test_ten_years_match_a_simulation_with_one_draw_per_person():
    place = locality(12, steps=10, vital=True, net_persons=[-15] * 10, departure_rate=np.eye(16)[6])
    rng = np.random.default_rng(5)
    plain = np.array([one_draw_per_person(rng, place, 15) for _ in range(6000)])
    kernel = simulate_runs(task(place, runs=6000)).persons[:, -1, :, :, 0]
    for cells in (np.s_[:, :, :], np.s_[:, :10, 1:], np.s_[:, 35:40, :1], np.s_[:, 85:, :]):
        ours, theirs = (each[cells].sum(axis=(1, 2)) for each in (kernel, plain))
        assert stats.ttest_ind(ours, theirs).pvalue > SIGNIFICANCE
        assert stats.levene(ours, theirs).pvalue > SIGNIFICANCE


def test_the_mean_of_many_runs_is_the_deterministic_projection():
    place = locality(400, steps=31, vital=True, fraction=[0.25] + [1.0] * 30)
    expected = np.full((101, 2), 400.0)
    for length in place.fraction:
        births = length * expected[15:50, 0] @ BIRTH_RATES[15:50] * np.array([0.488, 0.512])
        older_rates = np.vstack([DEATH_RATES[1:], DEATH_RATES[-1]])
        mean_rates = (1 - length / 2) * DEATH_RATES + length / 2 * older_rates
        survivors = expected * np.exp(-length * mean_rates)
        expected = (1 - length) * survivors
        expected[1:] += length * survivors[:-1]
        expected[100] += length * survivors[100]
        expected[0] += births * np.exp(-length * DEATH_RATES[0] / 2)
    simulated = simulate_runs(task(place, runs=400)).persons[:, -1, :, :, 0]
    errors = (simulated.mean(axis=0) - expected) / stats.sem(simulated)
    assert abs(errors).max() < 4
    assert abs(errors.mean()) < 0.25
    assert simulated.sum(axis=(1, 2)).mean() == pytest.approx(expected.sum(), rel=0.0005)


def test_a_cohorts_survivors_have_the_binomial_variance():
    runs = simulate_runs(task(locality({(60, 1, 0): 5000}, steps=20, vital=True), runs=2000))
    survival = np.exp(-(DEATH_RATES[60:80, 1] + DEATH_RATES[61:81, 1]).sum() / 2)
    survivors = runs.persons[:, -1, 80, 1, 0]
    assert survivors.var() == pytest.approx(5000 * survival * (1 - survival), rel=0.1)
    assert_follows(survivors, stats.binom(5000, survival))


def test_observed_deaths_fall_in_proportion_to_the_rates():
    place = locality({(40, 0, 0): 90_000, (80, 1, 0): 10_000}, deaths=[500])
    runs = simulate_runs(task(place, runs=2000))
    young, old = place.death_chance[0, [41 * 2, 81 * 2 + 1]] * [9, 1]
    assert (runs.tallies[:, 0, DEATHS] == 500).all()
    assert_follows(10_000 - runs.persons[:, 0, 81, 1, 0], stats.binom(500, old / (young + old)))


def test_a_childs_race_follows_the_fathers_and_then_the_couples():
    fathers = [[0.7, 0.3, 0], [0, 1, 0], [0, 0, 1]]
    children = np.repeat(np.eye(3)[:, None], 3, axis=1)
    children[0, 1] = [0.1, 0.3, 0.6]
    place = locality(
        {(29, 0, 0): 5000}, races=3, births=[400], father_race=fathers, child_race=children
    )
    newborn = simulate_runs(task(place, runs=2000)).persons[:, 0, 0].sum(axis=1)
    for race, share in enumerate([0.73, 0.09, 0.18]):
        assert_follows(newborn[:, race], stats.binom(400, share))


@pytest.mark.parametrize("net", [-900, 0, 1, 2500])
def test_one_factor_splits_any_net_total_by_age(net):
    fixed, rate, departure_rate = np.arange(16.0) * 9, np.full(16, 0.01), np.linspace(0.1, 0.02, 16)
    place = locality(100, arrivals=fixed, arrival_rate=rate, departure_rate=departure_rate)
    sizes = np.array([1000] * 15 + [5200])
    arrivals, departures = fixed + rate * sizes, departure_rate * sizes
    k = np.roots([arrivals.sum(), -net, -departures.sum()]).max()
    split = split_by_age(net, place.start[0], place, 0)
    assert split == pytest.approx(k * arrivals - departures / k)
