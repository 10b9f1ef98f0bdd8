"""A release: a folder of the public edition that can go on a web site as it is."""

from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from tempfile import TemporaryDirectory

from cohortcast.edition import Edition, open_edition
from cohortcast.errors import CohortcastError
from cohortcast.output import writing
from cohortcast.publish.database import write_database
from cohortcast.publish.imprint import Imprint, read_imprint
from cohortcast.publish.package import write_package
from cohortcast.publish.statement import statement
from cohortcast.publish.summary import write_summary
from cohortcast.report.data import report_data
from cohortcast.report.page import report_page


def publish(db: Path, out: Path) -> tuple[Imprint, str]:
    """Return what the release is called, and the line that says what it leaves out."""
    if out.exists() and (not out.is_dir() or any(out.iterdir())):
        raise CohortcastError(
            f"{out} is there already, and a release never replaces anything. "
            "Give --out a new or empty folder."
        )
    out = out.resolve()
    with open_edition(db, is_internal=False) as edition, writing(out):
        imprint = read_imprint(edition)
        out.parent.mkdir(parents=True, exist_ok=True)
        with TemporaryDirectory(prefix=f".{out.name}.", dir=out.parent) as scratch:
            draft = Path(scratch) / "release"
            draft.mkdir()
            _write_files(edition, imprint, draft)
            if out.exists():
                out.rmdir()
            draft.rename(out)
        return imprint, edition.omissions().removesuffix(" --internal has all.")


def _write_files(edition: Edition, imprint: Imprint, folder: Path) -> None:
    with ThreadPoolExecutor(1) as pool:
        stored = pool.submit(write_database, edition, imprint, folder / "release.duckdb")
        write_summary(edition, imprint, folder / "summary.xlsx")
        files = write_package(edition, imprint, folder)
        data = report_data(edition.connection) | {"imprint": imprint._asdict()}
        pages = {
            "index.html": report_page(data, is_internal=False),
            "methodology.html": statement(edition, imprint, files),
        }
        for name, page in pages.items():
            (folder / name).write_text(page, encoding="utf-8")
        stored.result()
