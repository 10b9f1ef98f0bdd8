"""Say how far a simulation has come, and how long the rest will take."""

import sys
import time
from collections.abc import Callable
from datetime import timedelta

SECONDS_BETWEEN_LINES = 5.0


def _say(line: str) -> None:
    print(line, file=sys.stderr, flush=True)


class Progress:
    """Writes whole lines, which read well between dbt's own and in a log."""

    def __init__(
        self,
        projections: int,
        runs: int,
        say: Callable[[str], None] = _say,
        clock: Callable[[], float] = time.monotonic,
    ) -> None:
        self._total, self._runs, self._say, self._clock = projections, runs, say, clock
        self._done = self._person_years = 0
        self._started = self._first_done = self._last_line = clock()
        if projections:
            say(f"Simulation: {projections:,} locality projections of {runs:,} runs each")

    def advance(self, person_years: int) -> None:
        """Count one finished projection."""
        now = self._clock()
        self._done += 1
        self._person_years += person_years
        if self._done == self._total:
            self._say(
                f"Simulation: {self._person_years:,} person-years in {now - self._started:.1f} s"
            )
        elif self._done == 1:
            # The first includes loading or compiling the kernel, so it says nothing of the pace.
            self._first_done = self._last_line = now
        elif now - self._last_line >= SECONDS_BETWEEN_LINES:
            self._last_line = now
            left = (now - self._first_done) / (self._done - 1) * (self._total - self._done)
            self._say(
                f"Simulation: {self._done:,} of {self._total:,} done, "
                f"about {timedelta(seconds=round(left))} left"
            )
