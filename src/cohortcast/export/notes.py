"""What a workbook's last sheet says of where its figures come from."""

import json

from cohortcast import labels
from cohortcast.edition import IMPRINT, Edition
from cohortcast.export.workbook import Notes
from cohortcast.warehouse import filled_marts, recipe


def notes(edition: Edition, title: str) -> Notes:
    connection = edition.connection
    version, settings, files = recipe(connection)
    statuses = connection.execute(
        "select method, region_name, status, reason, launch_year, fallbacks from method_status "
        "order by method, region_id"
    ).fetchall()
    ran = {method for method, _, status, *_ in statuses if status == "ran"}
    sections: dict[str, list[tuple[str, str]]] = {
        "About": [("Use", labels.CAUTION), ("Made with", f"cohortcast {version}")],
        "Methods": [method for name, method in labels.METHODS.items() if name in ran],
        "Launches and fallbacks" if edition.is_internal else "Launches": [
            (labels.method_label(method), f"{region}: {_outcome(*outcome)}")
            for method, region, *outcome in statuses
        ],
        "Input files": [
            (file["file"], f"Read as {file['read_as']}. SHA-256 {file['sha256']}") for file in files
        ],
        "Settings": [
            (name, value if isinstance(value, str) else json.dumps(value))
            for name, value in settings.items()
            if value is not None
        ],
    }
    if not edition.is_internal:
        del sections["Settings"]
        imprint = [(name.capitalize(), settings[name]) for name in IMPRINT[:3] if settings[name]]
        sections["About"][:0] = imprint
        return Notes(title, sections)
    if filled_marts(connection, ["data_quality"]):
        counted = "select count(*) from data_quality where severity = 'warning'"
        [(warnings,)] = connection.execute(counted).fetchall()
        sections["About"].append(("Warnings", f"{warnings:,} in the build; the report lists them."))
    return Notes(title, sections, labels.INTERNAL)


def _outcome(
    status: str, reason: str | None, launch_year: int | None, fallbacks: str | None
) -> str:
    if status != "ran":
        return f"skipped: {reason}"
    return "; ".join(filter(None, [f"ran from {launch_year}" if launch_year else "ran", fallbacks]))
