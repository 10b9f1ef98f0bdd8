"""Download one file, so that only a whole table ever gets its name."""

import csv
import re
import zipfile
from collections.abc import Callable
from datetime import UTC, datetime
from email.utils import parsedate_to_datetime
from pathlib import Path

import httpx
from tenacity import (
    RetryCallState,
    retry,
    retry_if_exception_type,
    wait_exponential,
)

from cohortcast.fetch.catalog import Source
from cohortcast.fetch.client import proxy_error, refuse_broken_route
from cohortcast.output import replacing

ATTEMPTS = 3
LONGEST_WAIT = 60
# The Census Bureau answers a burst with 429, and does not say for how many seconds.
THROTTLED_WAITS = (10, 20, 30, 60)
# The largest file, California's ages of small areas, has about 1 GB.
MAX_BYTES = 2_000_000_000


class DownloadError(Exception):
    """The server did not give the file."""


class NotPublishedError(DownloadError):
    """The server has no such file."""


class PassingError(DownloadError):
    """A failure that another attempt may not meet."""

    def __init__(self, message: str, retry_after: float = 0) -> None:
        super().__init__(message)
        self.retry_after = retry_after


class ThrottledError(PassingError):
    """The server asks for fewer requests."""


def _error(state: RetryCallState) -> BaseException | None:
    return state.outcome.exception() if state.outcome else None


def _wait(state: RetryCallState) -> float:
    error = _error(state)
    if isinstance(error, ThrottledError) and not error.retry_after:
        return THROTTLED_WAITS[min(state.attempt_number, len(THROTTLED_WAITS)) - 1]
    asked = error.retry_after if isinstance(error, PassingError) else 0
    return max(asked, wait_exponential(multiplier=0.5)(state))


def _is_last(state: RetryCallState) -> bool:
    if isinstance(_error(state), ThrottledError):
        return state.idle_for >= sum(THROTTLED_WAITS)
    return state.attempt_number >= ATTEMPTS


@retry(retry=retry_if_exception_type(PassingError), stop=_is_last, wait=_wait, reraise=True)
def download(
    client: httpx.Client, source: Source, path: Path, report: Callable[[int, int | None], None]
) -> None:
    """Save the source as `path`, calling `report` with the bytes received and expected."""
    with replacing(path) as draft:
        try:
            with client.stream("GET", source.path) as response, draft.open("wb") as file:
                _check_status(response)
                length = response.headers.get("content-length", "")
                for chunk in response.iter_bytes():
                    file.write(chunk)
                    if file.tell() > MAX_BYTES:
                        raise DownloadError(f"the file is larger than {MAX_BYTES:,} bytes")
                    report(response.num_bytes_downloaded, int(length) if length.isdigit() else None)
        except httpx.RequestError as error:
            refuse_broken_route(error)
            raise PassingError(str(error) or type(error).__name__) from error
        if fault := table_fault(draft, source):
            raise PassingError(fault)


def table_fault(path: Path, source: Source) -> str | None:
    """Why a file is not the whole table, as far as its first and last lines can show."""
    if source.name.endswith((".zip", ".xlsx")):
        # An archive's table of contents comes last.
        return None if zipfile.is_zipfile(path) else "the file was cut off, or is a web page"
    with path.open("rb") as file:
        header = file.readline(100_000).removeprefix(b"\xef\xbb\xbf").decode("latin-1")
        file.seek(max(file.tell(), path.stat().st_size - 100_000))
        tail = file.read().decode("latin-1")
    if header.lstrip().startswith("<") or "<html" in tail.lower():
        return "the server sent a web page in place of the file"
    if not re.match(source.first_column, header.lstrip('"'), re.IGNORECASE):
        return f"the file does not start with the column {source.first_column}"
    last = tail.strip().rpartition("\n")[2]
    first_row, last_row = (
        next(csv.reader(line.splitlines()[:1], delimiter="|" if "|" in header else ","), [])
        for line in (header, last)
    )
    return None if len(last_row) == len(first_row) else "the file was cut off"


def _check_status(response: httpx.Response) -> None:
    answer = f"the server answered {response.status_code} {response.reason_phrase}"
    if response.status_code in (404, 410):
        raise NotPublishedError(answer)
    if response.status_code == 407:
        raise proxy_error("it asks for a password")
    if response.status_code == 200:
        return
    wait = _seconds(response.headers.get("retry-after", ""))
    if wait > LONGEST_WAIT:
        raise DownloadError(f"{answer}, and asks to wait {wait / 60:,.0f} minutes")
    if response.status_code == 429:
        raise ThrottledError(answer, wait)
    if wait or response.status_code == 408 or response.is_server_error:
        raise PassingError(answer, wait)
    raise DownloadError(answer)


def _seconds(retry_after: str) -> float:
    """Retry-After is a number of seconds, or a date."""
    if retry_after.isdecimal():
        return float(retry_after)
    try:
        then = parsedate_to_datetime(retry_after)
    except ValueError:
        return 0
    return max((then.replace(tzinfo=then.tzinfo or UTC) - datetime.now(UTC)).total_seconds(), 0)
