"""`cohortcast serve` as a process of its own, on a small part of the example."""

import re
import shutil
import subprocess
import sys
from contextlib import contextmanager

import httpx

from harness import EXAMPLE, project

SETTINGS = "methods: [forecast]\nhorizon_year: 2040\n"


def dataset(folder):
    """Files of its own, since a save writes through a link."""
    data = shutil.copytree(EXAMPLE, folder / "data")
    (data / "settings.yml").write_text(SETTINGS)
    return data


class Served:
    def __init__(self, process, address, data, db):
        self.process, self.address, self.data, self.db = process, address, data, db
        url = httpx.URL(address)
        self.client = httpx.Client(
            base_url=url.copy_with(query=None), params=url.params, timeout=300, trust_env=False
        )

    def table(self, name):
        return self.client.get("steering").json()["tables"][name]

    def edit(self, table, cells, row=None):
        """row: one of the table's rows, to change or to remove."""
        where = {"file": row["source_file"], "row": row["source_row"]} if row else {}
        return {"table": table, "version": self.table(table)["version"], "cells": cells, **where}

    def post(self, path, edit=None):
        return self.client.post(path, json=edit or {})


@contextmanager
def served(data, db, program=(sys.executable, "-m", "cohortcast"), **options):
    project()
    command = [*program, "serve", "--data", data, "--db", db, "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, **options) as process:
        try:
            yield Served(process, re.search(r"http\S+", process.stdout.readline())[0], data, db)
        finally:
            process.kill()
