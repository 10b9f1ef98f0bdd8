"""The readers' vocabulary, from labels.yml."""

from importlib.resources import files
from typing import Any

import yaml

LABELS: dict[str, Any] = yaml.safe_load(files(__package__).joinpath("labels.yml").read_bytes())
