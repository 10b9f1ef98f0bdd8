"""SHA-256 hashes, as hexadecimal text."""

import hashlib
from pathlib import Path


def file_hash(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def value_hash(value: object) -> str:
    """Of bytes, or of plain values in lists and tuples."""
    return hashlib.sha256(value if isinstance(value, bytes) else repr(value).encode()).hexdigest()
