"""The dbt-duckdb plugin that serves the dataset's files as dbt sources."""

import threading
from typing import Any

import pyarrow as pa
from dbt.adapters.duckdb.plugins import BasePlugin
from dbt.adapters.duckdb.utils import SourceConfig

from cohortcast.garbage import collect_rarely
from cohortcast.paths import dataset_folder
from cohortcast.readers.dataset import Dataset


class Plugin(BasePlugin):
    """Reads the folder once, when the first source is asked for."""

    def initialize(self, plugin_config: dict[str, Any]) -> None:
        collect_rarely()
        self._lock = threading.Lock()
        self._dataset: Dataset | None = None

    def load(self, source_config: SourceConfig) -> pa.Table:
        with self._lock:
            if self._dataset is None:
                self._dataset = Dataset(dataset_folder())
            return self._dataset.table(source_config.identifier)
