"""Files as a spreadsheet saves them."""

import csv
import io

import xlsxwriter


def delimited(rows, delimiter=",", **options):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter, **options).writerows(rows)
    return text.getvalue()


def workbook(**sheets):
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"default_date_format": "d-mmm-yy"}) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
    return content.getvalue()


def write_files(folder, files):
    """Bytes as they are, and text without the indentation of its lines."""
    folder.mkdir(parents=True, exist_ok=True)
    for name, content in files.items():
        if isinstance(content, str):
            content = "".join(line.lstrip(" ") + "\n" for line in content.splitlines()).encode()
        (folder / name).write_bytes(content)
    return folder
