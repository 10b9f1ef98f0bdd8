"""Turn bytes into text."""

import math

from charset_normalizer import CharsetMatch, from_bytes

from cohortcast.readers.findings import UnreadableFileError

CODE_PAGE = "cp1252"
_UNMARKED = ("utf_16_le", "utf_16_be")
# Where several read without an error, the first holds. A table has too few words to judge by.
_RANKS = {"utf_8": 0, "utf_16": 1, CODE_PAGE: 2} | dict.fromkeys(_UNMARKED, 3)


def decode(content: bytes) -> tuple[str, str]:
    """The text, and the encoding that it was in."""
    matches = from_bytes(content, cp_isolation=list(_RANKS), threshold=math.inf)
    if not matches:
        raise UnreadableFileError("is not text in UTF-8, UTF-16 or Windows-1252; save it as UTF-8")
    match = min(matches, key=lambda each: (_is_garbled(each), _RANKS[each.encoding]))
    return str(match), match.encoding


def _is_garbled(match: CharsetMatch) -> bool:
    """Almost any bytes read as UTF-16, so without a byte-order mark it must begin in ASCII."""
    start = str(match)[:10]
    return "\0" in start or (match.encoding in _UNMARKED and not start[:1].isascii())
