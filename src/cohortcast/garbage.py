"""Python's garbage collector, set for a process that builds."""

import atexit
import gc
from functools import cache


@cache
def collect_rarely() -> None:
    """dbt makes millions of long-lived objects, and looking them over is a tenth of a build."""
    gc.set_threshold(100_000, 50, 100)
    # Python would look them all over again as it exits.
    atexit.register(gc.freeze)
