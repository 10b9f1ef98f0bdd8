"""The command `fetch`."""

import shlex
import subprocess
import sys
from collections.abc import Sequence
from datetime import date
from pathlib import Path

import httpx
from rich.progress import BarColumn, DownloadColumn, Progress, TextColumn, TimeRemainingColumn
from tenacity import stop_after_attempt

from cohortcast.console import err, say
from cohortcast.errors import CohortcastError
from cohortcast.fetch.catalog import Need, Source, needs
from cohortcast.fetch.client import open_client
from cohortcast.fetch.download import (
    DownloadError,
    NotPublishedError,
    PassingError,
    ThrottledError,
    download,
    table_fault,
)
from cohortcast.fetch.manifest import Manifest
from cohortcast.fetch.states import find_states

# After this many files in a row have failed every attempt, each further one gets a single attempt.
PATIENCE = 2


def fetch(
    names: Sequence[str], into: Path | None, base_url: str, timeout: float, tracts: bool = False
) -> None:
    states = find_states(names)
    folder = into or Path(states[0].name.lower().replace(" ", "_") if len(states) == 1 else "data")
    with open_client(base_url, timeout) as client:
        folder.mkdir(parents=True, exist_ok=True)
        manifest = Manifest(folder)
        # Saved first: without its states, a folder of national files would build every one.
        manifest.regions |= {state.fips for state in states}
        manifest.tracts |= {state.fips for state in states if tracts}
        manifest.save()
        session = _Session(client, folder, manifest)
        for need in needs(states, date.today().year, tracts):
            session.meet(need)
    advice = f"Run the command again later, or save each from a browser into {folder}:"
    if session.required:
        lines = [f"A build needs files that did not come. {advice}", *session.required.values()]
        optional = ["These are optional:", *session.optional] if session.optional else []
        raise CohortcastError("\n".join([*lines, *optional]))
    if session.optional and session.is_throttled:
        raise CohortcastError(
            "\n".join([f"The site kept asking to wait. {advice}", *session.optional])
        )
    if session.optional:
        say("\n".join([f"Optional files failed. {advice}", *session.optional]))
    quote = subprocess.list2cmdline if sys.platform == "win32" else shlex.join
    say(f"Next: {quote(['cohortcast', 'build', '--data', str(folder)])}")


class _Session:
    """One run's downloads, and a line for each address that is still missing."""

    def __init__(self, client: httpx.Client, folder: Path, manifest: Manifest) -> None:
        self._client, self._folder, self._manifest = client, folder, manifest
        self._failures_in_a_row = 0
        # A vintage that one state lacks is not asked for again.
        self._unpublished: set[str] = set()
        self.is_throttled = False
        self.required: dict[str, str] = {}
        self.optional: list[str] = []

    def meet(self, need: Need) -> None:
        failures: list[tuple[Source, DownloadError]] = []
        is_met = False
        for source in need.sources:
            try:
                say(f"{source.name}: {self._get(source)}")
            except DownloadError as error:
                if need.is_required or not isinstance(error, NotPublishedError):
                    failures.append((source, error))
            else:
                is_met = True
                if self.required.pop(need.replaces or "", None):
                    say(f"{source.name}: stands in for the earlier vintage, which did not come")
                break
        if not failures and not is_met:
            likeliest = next((each for each in need.sources if not each.is_guess), need.sources[-1])
            say(f"{likeliest.name}: not published, so the build does without {need.gives}")
        # A site that refuses everything does not show which of the guessed addresses exist.
        known = [failure for failure in failures if not failure[0].is_guess]
        for source, cause in known[:1] or failures[-1:]:
            line = f"Cannot download {self._url(source)}: {cause}."
            if source.is_guess:
                say(f"{source.name}: failed, if it exists yet: {cause}")
            elif need.is_required:
                self.required[source.path] = line
            else:
                say(f"{source.name}: failed: {cause}")
                self.optional.append(f"{line} It gives {need.gives}.")

    def _url(self, source: Source) -> str:
        return str(self._client.base_url).rstrip("/") + source.path

    def _get(self, source: Source) -> str:
        """Make sure of one file, and say how."""
        saved = (
            each for each in self._folder.iterdir() if each.name.lower() == source.name.lower()
        )
        path = next(saved, self._folder / source.name)
        outcome = "downloaded"
        if path.exists():
            if not self._manifest.has_changed(path) and not table_fault(path, source):
                if not self._manifest.lists(path):
                    self._manifest.record(path, self._url(source))
                return "already there"
            aside = path.replace(path.with_name(f".{path.name}.{path.stat().st_mtime_ns}"))
            self._manifest.forget(path)
            say(f"{source.name}: is changed or cut short, and was renamed to {aside.name}")
            outcome = "downloaded again"
        self._download(source, path)
        self._manifest.record(path, self._url(source))
        return outcome

    def _download(self, source: Source, path: Path) -> None:
        if source.series in self._unpublished:
            raise NotPublishedError
        is_down = self._failures_in_a_row >= PATIENCE
        if is_down and source.is_guess:
            raise DownloadError("not tried, as the server keeps failing")
        attempt = download.retry_with(stop=stop_after_attempt(1)) if is_down else download
        columns = [TextColumn(source.name), BarColumn(), DownloadColumn(), TimeRemainingColumn()]
        with Progress(*columns, console=err, transient=True, disable=not err.is_terminal) as bar:
            task = bar.add_task("", total=None)
            failures, self._failures_in_a_row = self._failures_in_a_row, 0
            try:
                attempt(
                    self._client,
                    source,
                    path,
                    lambda n, of: bar.update(task, completed=n, total=of),
                )
            except NotPublishedError:
                self._unpublished |= {source.series} if source.is_guess else set()
                raise
            except PassingError as error:
                self._failures_in_a_row = failures + 1
                self.is_throttled |= isinstance(error, ThrottledError)
                raise
