"""Where the compiled kernel is kept, and a process that compiles it while other work goes on.

Nothing here imports Numba, which is slow to load.
"""

import os
import subprocess
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from functools import cache
from importlib.metadata import version
from pathlib import Path

from platformdirs import user_cache_path

from cohortcast.hashing import file_hash, value_hash

KERNEL_MODULES = ("compiling", "locality", "sampling", "vital_events", "moves", "kernel")


@cache
def fingerprint() -> str:
    sources = [file_hash(Path(__file__).with_name(f"{name}.py")) for name in KERNEL_MODULES]
    return value_hash([version("numba"), sources])[:16]


def kernel_folder() -> Path:
    folder = os.environ.get("NUMBA_CACHE_DIR") or user_cache_path("cohortcast")
    return Path(folder) / f"kernel-{fingerprint()}"


@contextmanager
def compiling_ahead() -> Iterator[None]:
    """Unless the kernel is kept already. If that process fails, the simulation compiles it."""
    command = [sys.executable, "-P", "-m", "cohortcast.simulation.load_kernel"]
    with ExitStack() as stack:
        with suppress(OSError):
            kernel_folder().mkdir(parents=True, exist_ok=True)
            if not any(kernel_folder().glob("*.nbc")):
                process = subprocess.Popen(
                    command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
                )
                stack.enter_context(process)
                stack.callback(process.kill)
        yield
