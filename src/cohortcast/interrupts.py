"""Make Ctrl-C stop a command, even where a library turns it into another error or drops it."""

import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager

_asked = threading.Event()


@contextmanager
def noting_interrupts() -> Iterator[None]:
    def note(*_: object) -> None:
        _asked.set()
        raise KeyboardInterrupt

    before = signal.signal(signal.SIGINT, note)
    try:
        yield
    except Exception:
        stop_if_interrupted()
        raise
    finally:
        signal.signal(signal.SIGINT, before)
        _asked.clear()


def stop_if_interrupted() -> None:
    """To be called before any step that cannot be undone."""
    if _asked.is_set():
        raise KeyboardInterrupt
