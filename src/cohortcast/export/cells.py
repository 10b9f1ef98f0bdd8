"""Put the rows of figures into a workbook that XlsxWriter has laid out.

A state's workbooks have some twenty million cells. XlsxWriter makes a Python call for each, and
DuckDB makes the same XML several times as fast.
"""

import re
import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import IO

import duckdb
import pyarrow as pa

# Text is an inline string, so a name such as =1+1 is never a formula. XML bars control codes.
_TEXT = r"""
    '" t="inlineStr"><is><t xml:space="preserve">' || regexp_replace(
        replace(replace(replace({0}, '&', '&amp;'), '<', '&lt;'), '>', '&gt;'),
        '[\x00-\x08\x0b\x0c\x0e-\x1f\x{{fffe}}\x{{ffff}}]', '?', 'g'
    ) || '</t></is></c>'
"""
_NUMBER = """if(isfinite({0}::double), '"><v>' || {0} || '</v></c>', null)"""


def fill_sheets(frame: IO[bytes], bodies: list[pa.Table], first_row: int, path: Path) -> None:
    """Copy `frame` to `path`. In each sheet, a body replaces the two sample rows at `first_row`."""
    parts = {f"xl/worksheets/sheet{number}.xml": body for number, body in enumerate(bodies, 1)}
    with (
        zipfile.ZipFile(frame) as source,
        zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=3) as book,
        duckdb.connect() as connection,
    ):
        for name in source.namelist():
            if (body := parts.get(name)) is None:
                book.writestr(name, source.read(name))
                continue
            head, samples, tail = re.split(
                rf'(?s)(<row r="{first_row}".*)(?=</sheetData>)', source.read(name).decode()
            )
            head = re.sub(
                r'(<dimension ref="A1:\D+)\d+', rf"\g<1>{first_row + len(body) - 1}", head
            )
            styles = re.findall(r'<c r="\w+" s="(\d+)"', samples)
            with book.open(name, "w", force_zip64=body.nbytes > 2**28) as file:
                file.write(head.encode())
                file.writelines(_rows(connection, body, styles, first_row))
                file.write(tail.encode())


def _rows(
    connection: duckdb.DuckDBPyConnection, body: pa.Table, styles: list[str], first_row: int
) -> Iterator[bytes]:
    width = body.num_columns - 1
    cells = []
    for index, kind in enumerate(body.schema.types[1:]):
        content = (_TEXT if pa.types.is_string(kind) else _NUMBER).format(f"c{index + 1}")
        style = f"if(c0, '{styles[width + index]}', '{styles[index]}')"
        cells.append(f"""'<c s="', {style}, coalesce({content}, '"/>')""")
    rows = connection.from_arrow(body.rename_columns([f"c{i}" for i in range(width + 1)])).select(
        f"""concat('<row r="', row_number() over () + {first_row - 1}, '">',
        {", ".join(cells)}, '</row>')"""
    )
    for batch in rows.to_arrow_reader(4096):
        yield "".join(batch[0].to_pylist()).encode()
