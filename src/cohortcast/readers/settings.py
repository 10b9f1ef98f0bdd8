"""A dataset's settings.yml, and those of the command line, as rows of text. SQL checks them."""

import re

import pyarrow as pa
import yaml

from cohortcast.readers.findings import UnreadableFileError

NAME = "settings"
SCHEMA = pa.schema(
    {
        "source_file": pa.string(),
        "source_row": pa.int64(),
        "name": pa.string(),
        "items": pa.list_(pa.string()),
        "is_list": pa.bool_(),
    }
)
_EXPECTED = "expected a line for each setting, such as horizon_year: 2040"


def is_settings_file(name: str) -> bool:
    """Notepad may add .txt to the name."""
    return bool(re.fullmatch(r"(?i)settings\.ya?ml(\.txt)?", name))


def read_settings(text: str) -> pa.Table:
    """Every value stays as it was typed, since YAML takes the id 010 for the number 8."""
    try:
        document = yaml.compose(text)
    except (yaml.YAMLError, RecursionError) as error:
        mark = getattr(error, "problem_mark", None)
        message = f"is not YAML ({getattr(error, 'problem', error)}); {_EXPECTED}"
        raise UnreadableFileError(message, mark and mark.line + 1) from error
    if document and not isinstance(document, yaml.MappingNode):
        raise UnreadableFileError(f"has no settings; {_EXPECTED}", document.start_mark.line + 1)
    rows = []
    for key, value in document.value if document else []:
        is_list = isinstance(value, yaml.SequenceNode)
        items = [_text(item) for item in (value.value if is_list else [value])]
        rows.append(
            {
                "source_row": key.start_mark.line + 1,
                "name": _text(key) or "?",
                "items": None if value.tag.endswith(":null") else items,
                "is_list": is_list,
            }
        )
    return pa.Table.from_pylist(rows, SCHEMA)


def _text(node: yaml.Node) -> str | None:
    return node.value if isinstance(node, yaml.ScalarNode) else None
