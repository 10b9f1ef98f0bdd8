"""Compile the kernel once per version of its source, and keep it in the user's cache folder.

Numba's own cache would write beside the source, and would miss a change in another file.
"""

from collections.abc import Callable
from typing import Any, TypeVar, cast

import numba
from numba.core.caching import UserWideCacheLocator
from numba.extending import register_jitable

from cohortcast.simulation.kernel_cache import fingerprint, kernel_folder

Function = TypeVar("Function", bound=Callable[..., Any])


class KernelLocator(UserWideCacheLocator):
    """Tells Numba where the compiled kernel is, and that it depends on all of its modules."""

    def get_cache_path(self) -> str:
        return str(kernel_folder())

    def get_source_stamp(self) -> str:
        return fingerprint()


def kernel_part(function: Function) -> Function:
    """Mark a function that is compiled into the kernel, and stays plain Python elsewhere."""
    register_jitable(error_model="numpy")(function)
    return function


def kernel_entry(function: Function) -> Function:
    """Compile a function on its first call. It releases the GIL."""
    compiled: Any = numba.njit(nogil=True, error_model="numpy")(function)
    config: Any = numba.config
    others = config.CACHE_LOCATOR_CLASSES
    config.CACHE_LOCATOR_CLASSES = f"{__name__}.{KernelLocator.__name__}"
    try:
        compiled.enable_caching()
    except RuntimeError:
        # The cache folder cannot be written, so each process compiles for itself.
        pass
    finally:
        config.CACHE_LOCATOR_CLASSES = others
    return cast(Function, compiled)
