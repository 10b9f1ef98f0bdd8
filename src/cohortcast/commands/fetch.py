"""The command `fetch`."""

import shlex
from collections.abc import Sequence
from pathlib import Path

import httpx
from rich.progress import BarColumn, DownloadColumn, Progress, TextColumn, TimeRemainingColumn

from cohortcast import __version__
from cohortcast.commands.console import err, say
from cohortcast.errors import CohortcastError
from cohortcast.fetch.catalog import Source, sources
from cohortcast.fetch.download import DownloadError, NotPublishedError, download, table_fault
from cohortcast.fetch.manifest import Manifest
from cohortcast.fetch.states import find_states


def fetch(names: Sequence[str], into: Path | None, base_url: str, timeout: float) -> None:
    states = find_states(names)
    folder = into or Path(states[0].name.lower().replace(" ", "_") if len(states) == 1 else "data")
    with _client(base_url, timeout) as client:
        folder.mkdir(parents=True, exist_ok=True)
        manifest = Manifest(folder)
        # Saved first: without its states, a folder of national files would build every one.
        manifest.regions |= {state.fips for state in states}
        manifest.save()
        missing = []
        for source in sources(states):
            url = base_url.rstrip("/") + source.path
            try:
                say(f"{source.name}: {_get(client, source, url, folder / source.name, manifest)}")
            except DownloadError as error:
                if not source.is_required:
                    say(f"{source.name}: left out, as it is optional and {error}")
                    continue
                missing.append(f"Cannot download {url}: {error}.")
                # A server that is down would only time out again for every other file.
                if not isinstance(error, NotPublishedError):
                    break
    if missing:
        raise CohortcastError("\n".join([*missing, "Run the command again to fetch the rest."]))
    say(f"Next: cohortcast build --data {shlex.quote(str(folder))}")


def _client(base_url: str, timeout: float) -> httpx.Client:
    try:
        url = httpx.URL(base_url)
    except httpx.InvalidURL:
        url = httpx.URL()
    if url.scheme not in ("http", "https") or not url.host:
        raise CohortcastError(f'--base-url is "{base_url}"; expected an http or https address.')
    headers = {"user-agent": f"cohortcast/{__version__}"}
    return httpx.Client(base_url=url, timeout=timeout, follow_redirects=True, headers=headers)


def _get(client: httpx.Client, source: Source, url: str, path: Path, manifest: Manifest) -> str:
    """Make sure of one file, and say how."""
    outcome = "downloaded"
    if path.exists():
        if not manifest.has_changed(path) and not table_fault(path, source):
            if not manifest.lists(path):
                manifest.record(path, url)
            return "already there"
        aside = path.replace(path.with_name(f".{path.name}.{path.stat().st_mtime_ns}"))
        outcome = f"downloaded again; the changed file is now {aside.name}"
    columns = [TextColumn(source.name), BarColumn(), DownloadColumn(), TimeRemainingColumn()]
    with Progress(*columns, console=err, transient=True, disable=not err.is_terminal) as bar:
        task = bar.add_task("", total=None)
        download(client, source, path, lambda n, size: bar.update(task, completed=n, total=size))
    manifest.record(path, url)
    return outcome
