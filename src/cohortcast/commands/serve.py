"""The command `serve`."""

import secrets
import shutil
import socket
import webbrowser
from contextlib import ExitStack
from pathlib import Path
from tempfile import TemporaryDirectory

import uvicorn

from cohortcast.build.manifest import NeedsDbtError
from cohortcast.build.update import Project
from cohortcast.commands.build import require_folder
from cohortcast.console import err, say
from cohortcast.errors import CohortcastError
from cohortcast.garbage import collect_rarely
from cohortcast.paths import dataset_folder, example_folder
from cohortcast.serve.app import make_app
from cohortcast.serve.bench import Workbench
from cohortcast.serve.guard import LOOPBACK


def serve(named: Path | None, db: Path, port: int, opens_browser: bool) -> None:
    with ExitStack() as stack:
        listener = stack.enter_context(_listen(port))
        data = named or dataset_folder()
        if named is None and data == example_folder():
            scratch = Path(stack.enter_context(TemporaryDirectory(prefix="cohortcast-")))
            data, db = shutil.copytree(data, scratch / "example"), scratch / "example.duckdb"
            err.print("This is a copy of the invented example. Use --data to steer a dataset.")
        require_folder(data)
        collect_rarely()
        bench = Workbench(Project(), data.resolve(), db.resolve())
        err.print("Bringing the warehouse up to date.")
        try:
            bench.rebuild()
        except NeedsDbtError as reason:
            raise CohortcastError(
                f"The workbench cannot run this project, since {reason}."
            ) from reason
        port, token = listener.getsockname()[1], secrets.token_urlsafe(24)
        address = f"http://{LOOPBACK}:{port}/?token={token}"
        say(f"The workbench is at {address}")
        err.print("Press Ctrl-C to stop it.")
        if opens_browser:
            webbrowser.open(address)
        config = uvicorn.Config(
            make_app(bench, port, token), log_level="error", proxy_headers=False
        )
        uvicorn.Server(config).run([listener])


def _listen(port: int) -> socket.socket:
    try:
        return socket.create_server((LOOPBACK, port))
    except OSError as error:
        message = f"Cannot listen on port {port}. Another program may have it; --port 0 takes any."
        raise CohortcastError(message) from error
