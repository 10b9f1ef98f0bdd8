"""The mixed model beside lme4 and glmmTMB (Debian: r-cran-lme4, r-cran-glmmtmb).

Agreement on a window of `chicago`, then speed on a simulated window of California's shape. Takes
about three minutes, nearly all of it in lme4.
"""

import subprocess
import tempfile
import time
from pathlib import Path

import duckdb
import numpy as np
import pandas as pd

from benchmarks.measure import SHARED, show, timed_build
from benchmarks.simulated_window import simulate
from cohortcast.rates.counts import Floats
from cohortcast.rates.mixed_model import Cells, fit
from cohortcast.rates.windows import windows

SPEED_TARGETS = {"lme4": 50, "glmmTMB": 10}


def fit_in_r(library: str, cells: Cells) -> tuple[float, Floats]:
    """The CPU seconds of the fit, and its fitted counts."""
    table = pd.DataFrame(cells.fixed[:, 1:]).add_prefix("x")
    table = table.assign(events=cells.counts.lower.astype(int), exposure=cells.exposure)
    table = table.assign(locality=cells.locality, group=cells.group, time=cells.time)
    with tempfile.TemporaryDirectory() as folder:
        given, fitted = Path(folder, "cells.csv"), Path(folder, "fitted.txt")
        table.to_csv(given, index=False)
        command = ["Rscript", str(Path(__file__).with_suffix(".R")), library, given, fitted]
        seconds = float(subprocess.check_output([str(word) for word in command]))
        return seconds, np.loadtxt(fitted)


def largest_gap(ours: Floats, theirs: Floats) -> float:
    return float(100 * np.abs(ours / theirs - 1).max())


def compare_chicago() -> None:
    """The second fit of the deaths of 2017, with its spatial term and no dispersion factor."""
    built = timed_build(SHARED / "chicago", methods=["microsimulation"], runs=1, horizon_year=2025)
    names = ("rates.panel", "inputs.input_areas", "inputs.input_adjacency")
    with duckdb.connect(built.path, read_only=True) as connection:
        tables = [connection.table(name).df() for name in (*names, "rates.covariates")]
    [window] = [w for key, w in windows(*tables) if (key["measure"], w.year) == ("deaths", 2017)]
    cells, terms = window.cells()
    cells, terms, _ = window.with_neighbors(cells, terms, fit(cells))
    ours = np.exp(fit(cells).log_mean)
    print(f"chicago, deaths around 2017: {ours.size} cells; {', '.join(terms)}")
    for library in SPEED_TARGETS:
        gap = largest_gap(ours, fit_in_r(library, cells)[1])
        show(f"  largest gap from {library}'s rates", 1e4 * gap, 5000, "parts per million")


def compare_speed() -> None:
    cells = simulate().cells
    started = time.process_time()
    fitted = np.exp(fit(cells).log_mean)
    ours = time.process_time() - started
    print(f"58 x 42 x 7 simulated cells: {ours:.3f} CPU seconds")
    for library, target in SPEED_TARGETS.items():
        seconds, theirs = fit_in_r(library, cells)
        print(
            f"  {library}: {seconds:.1f} s, {seconds / ours:.0f} times as long "
            f"(target {target}); rates differ by at most {largest_gap(fitted, theirs):.4f}%"
        )


if __name__ == "__main__":
    compare_chicago()
    compare_speed()
