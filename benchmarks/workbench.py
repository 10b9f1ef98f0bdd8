"""The workbench's waits, through its server."""

import re
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from statistics import median
from typing import Any

import httpx


def waits(data: Path, db: Path, area: str) -> Iterator[tuple[str, float]]:
    """Seconds, on a dataset whose warehouse is built. The dataset is left as it was."""
    command = [sys.executable, "-m", "cohortcast", "serve", "--no-browser"]
    command += ["--data", str(data), "--db", str(db)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as process:
        try:
            assert process.stdout
            url = httpx.URL(re.findall(r"http\S+", process.stdout.readline().decode())[0])
            base = url.copy_with(query=None)
            with httpx.Client(
                base_url=base, params=url.params, timeout=600, trust_env=False
            ) as web:
                yield from _waits(web, area)
        finally:
            process.kill()


def _waits(web: httpx.Client, area: str) -> Iterator[tuple[str, float]]:
    def seconds(method: str, path: str, **sent: Any) -> float:
        return web.request(method, path, **sent).raise_for_status().elapsed.total_seconds()

    version = web.get("steering").json()["tables"]["planned_changes"]["version"]

    def edit(people: int, scenario: str) -> dict[str, object]:
        cells = {"area_id": area, "year": 2030, "kind": "residents", "value": people}
        return {
            "table": "planned_changes",
            "version": version,
            "cells": cells | {"scenario": scenario},
        }

    pages = {"page": [area, area[:2], ""]}
    yield "Opening a county's page", seconds("GET", "") + seconds("GET", "tables", params=pages)
    for name, scenario in [("a scenario", "plant"), ("the baseline", "baseline")]:
        tries = [seconds("POST", "preview", json=edit(n, scenario)) for n in range(100, 600, 100)]
        yield f"A preview in {name}", median(tries)
    yield "A save", seconds("POST", "save", json=edit(100, "plant"))
    seconds("POST", "undo", json={})
