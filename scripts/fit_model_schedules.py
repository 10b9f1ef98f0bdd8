"""Fits the curves of macros/model_schedules.sql to national tables, and prints the seed.

    python scripts/fit_model_schedules.py FOLDER > seeds/model_schedules.csv

FOLDER holds Social Security's period life tables (PerLifeTables_F_Alt2_TR2020.csv and its male
twin) and the Census Bureau's projected fertility rates (np2023_a1.csv).
"""

import sys
from pathlib import Path

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from scipy.optimize import least_squares

Vector = NDArray[np.float64]

MORTALITY_YEAR = 2019
FERTILITY_YEAR = 2023
MORTALITY_GUESS = {
    "child_level": 0.0005,
    "child_shift": 0.05,
    "child_decline": 0.1,
    "hump_level": 0.001,
    "hump_narrowness": 3,
    "hump_age": 35,
    "old_level": 0.00002,
    "old_growth": 1.1,
}
FERTILITY_GUESS = {"peak_age": 30, "spread_below": 9, "spread_above": 8}


def fit_mortality(path: Path) -> dict[str, float]:
    """Minimizes errors in log rates, with more weight at the ages where most people die."""
    table = pd.read_csv(path, skiprows=4).query(f"Year == {MORTALITY_YEAR} and x <= 100")
    age = table["x"].to_numpy()
    observed = -np.log1p(-table["q(x)"].to_numpy())
    weight = table["d(x)"].to_numpy() ** 0.25

    def errors(logs: Vector) -> Vector:
        child, shift, decline, hump, narrowness, hump_age, old, growth = np.exp(logs)
        fitted = (
            child ** ((age + shift) ** decline)
            + hump * np.exp(-narrowness * np.log((age + 0.5) / hump_age) ** 2)
            + 1 / (1 + 1 / (old * growth**age))
        )
        return np.asarray(weight * np.log(fitted / observed))

    highest = [0.1, 1, 1, 0.1, 50, 60, 0.1, 2]
    guess = np.log(list(MORTALITY_GUESS.values()))
    fit = least_squares(errors, guess, bounds=(-np.inf, np.log(highest)))
    return dict(zip(MORTALITY_GUESS, np.exp(fit.x), strict=True))


def fit_fertility(path: Path) -> dict[str, float]:
    """Minimizes errors in each age's share of total fertility."""
    age = np.arange(15, 50)
    row = pd.read_csv(path).query(f"GROUP == 0 and YEAR == {FERTILITY_YEAR}")
    observed = row[[f"ASFR_{x}" for x in age]].to_numpy()[0]

    def errors(parameters: Vector) -> Vector:
        peak, below, above = parameters
        height = np.exp(-(((age - peak) / np.where(age < peak, below, above)) ** 2))
        return np.asarray(height / height.sum() - observed / observed.sum())

    fit = least_squares(errors, list(FERTILITY_GUESS.values()))
    return dict(zip(FERTILITY_GUESS, fit.x, strict=True))


def main(folder: Path) -> None:
    fits = {
        ("mortality", "female"): fit_mortality(folder / "PerLifeTables_F_Alt2_TR2020.csv"),
        ("mortality", "male"): fit_mortality(folder / "PerLifeTables_M_Alt2_TR2020.csv"),
        ("fertility", "female"): fit_fertility(folder / "np2023_a1.csv"),
    }
    print("schedule,sex,parameter,value")
    for (schedule, sex), parameters in fits.items():
        for name, value in parameters.items():
            digits = np.format_float_positional(value, precision=5, fractional=False, trim="0")
            print(f"{schedule},{sex},{name},{digits}")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
