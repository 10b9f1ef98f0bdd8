"""What a workbook's last sheet says of where its figures come from."""

import json

import duckdb

from cohortcast import labels
from cohortcast.export.workbook import Notes


def notes(connection: duckdb.DuckDBPyConnection, title: str) -> Notes:
    [(version, settings, files)] = connection.execute(
        "select package_version, settings, input_files from build_info"
    ).fetchall()
    statuses = connection.execute(
        "select method, region_name, status, reason, launch_year, fallbacks from method_status "
        "order by method, region_id"
    ).fetchall()
    [(warnings,)] = connection.execute(
        "select count(*) from data_quality where severity = 'warning'"
    ).fetchall()
    ran = {method for method, _, status, *_ in statuses if status == "ran"}
    sections: dict[str, list[tuple[str, str]]] = {
        "About": [
            ("Use", labels.CAUTION),
            ("Made with", f"cohortcast {version}"),
            ("Warnings", f"{warnings:,} in the build; the report lists them."),
        ],
        "Methods": [method for name, method in labels.METHODS.items() if name in ran],
        "Launches and fallbacks": [
            (labels.method_label(method), f"{region}: {_outcome(*outcome)}")
            for method, region, *outcome in statuses
        ],
        "Input files": [
            (file["file"], f"Read as {file['read_as']}. SHA-256 {file['sha256']}")
            for file in files or []
        ],
        "Settings": [
            (name, value if isinstance(value, str) else json.dumps(value))
            for name, value in json.loads(settings).items()
            if value is not None
        ],
    }
    return Notes(title, sections)


def _outcome(
    status: str, reason: str | None, launch_year: int | None, fallbacks: str | None
) -> str:
    if status != "ran":
        return f"skipped: {reason}"
    return "; ".join(filter(None, [f"ran from {launch_year}" if launch_year else "ran", fallbacks]))
