"""The mixed model beside lme4 and glmmTMB (Debian: r-cran-lme4, r-cran-glmmtmb).

Takes a few minutes, nearly all of it in R.
"""

import subprocess
import tempfile
import time
from pathlib import Path

import numpy as np
import pandas as pd

from benchmarks.simulated_window import simulate
from cohortcast.rates.counts import Floats
from cohortcast.rates.mixed_model import Cells, fit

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


def largest_gap(ours: Floats, theirs: Floats) -> str:
    return f"rates differ by at most {100 * np.abs(ours / theirs - 1).max():.4f}%"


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
            f"(target {target}); {largest_gap(fitted, theirs)}"
        )


if __name__ == "__main__":
    compare_speed()
