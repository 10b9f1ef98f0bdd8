"""The dbt-duckdb plugin that serves the dataset's files as dbt sources."""

import threading
from pathlib import Path
from typing import Any

import pyarrow as pa
from dbt.adapters.duckdb.plugins import BasePlugin
from dbt.adapters.duckdb.utils import SourceConfig

from cohortcast.garbage import collect_rarely
from cohortcast.paths import dataset_folder
from cohortcast.readers.dataset import Dataset


class Plugin(BasePlugin):
    """Reads the folder once, when the first source is asked for.

    The folder is the profile's `folder`, or else the one that COHORTCAST_DATA names.
    """

    def initialize(self, plugin_config: dict[str, Any]) -> None:
        collect_rarely()
        named = plugin_config.get("folder")
        self._folder = Path(named).expanduser() if named else dataset_folder()
        self._lock = threading.Lock()
        self._dataset: Dataset | None = None

    def load(self, source_config: SourceConfig) -> pa.Table:
        with self._lock:
            if self._dataset is None:
                self._dataset = Dataset(self._folder)
            return self._dataset.table(source_config.identifier)
