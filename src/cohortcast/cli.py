"""The `cohortcast` command. Each subcommand imports its own code, so that --help is quick."""

import sys
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import duckdb
import typer

from cohortcast import __version__
from cohortcast.console import err, printable, say, set_output
from cohortcast.errors import CohortcastError
from cohortcast.fetch.catalog import CENSUS_BUREAU
from cohortcast.interrupts import noting_interrupts
from cohortcast.output import in_words
from cohortcast.paths import dataset_folder

app = typer.Typer(
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)

DEFAULT_DB = Path("cohortcast.duckdb")
Db = Annotated[Path, typer.Option(envvar="COHORTCAST_DB", metavar="FILE", help="The warehouse.")]
Data = Annotated[
    Path | None,
    typer.Option(metavar="DIR", help="The dataset. Default: COHORTCAST_DATA, or the example."),
]
Regions = Annotated[
    list[str] | None,
    typer.Option("--region", metavar="ID", help="Only this region. May be repeated."),
]
Internal = Annotated[
    bool,
    typer.Option("--internal", help="Add drafts, notes, flags, warnings and every method."),
]
Vars = Annotated[str | None, typer.Option("--vars", metavar="YAML", help="Settings, as dbt vars.")]


class QueryFormat(StrEnum):
    table = "table"
    csv = "csv"
    json = "json"


class ExportFormat(StrEnum):
    xlsx = "xlsx"
    csv = "csv"
    parquet = "parquet"
    geojson = "geojson"


def _examples(*lines: str) -> str:
    # \b keeps the lines from being joined into a paragraph.
    return "\n  cohortcast ".join(["\b\nExamples:", *lines])


def _show_version(is_asked: bool) -> None:
    if is_asked:
        say(f"cohortcast {__version__}")
        raise typer.Exit


@app.callback(epilog=_examples("fetch ohio --into ohio", "build --data ohio", "report"))
def options(
    version: Annotated[
        bool,
        typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version."),
    ] = False,
) -> None:
    """Population estimates and projections for counties and towns."""


@app.command(epilog=_examples("fetch ohio --into ohio", "fetch VT NH 23 --into north", "fetch all"))
def fetch(
    states: Annotated[list[str], typer.Argument(help="Names, postal codes, FIPS codes, or all.")],
    into: Annotated[
        Path | None,
        typer.Option(metavar="DIR", help="Default: the state's name, or data for several."),
    ] = None,
    base_url: Annotated[
        str, typer.Option(metavar="URL", help="The Census Bureau's site, or a mirror.")
    ] = CENSUS_BUREAU,
    timeout: Annotated[
        float, typer.Option(min=0.1, metavar="SECONDS", help="How long the server may be silent.")
    ] = 30,
    tracts: Annotated[
        bool, typer.Option("--tracts", help="Add tracts, and the ages and shapes of towns.")
    ] = False,
) -> None:
    """Download the Census Bureau's files for some states."""
    from cohortcast.commands.fetch import fetch

    fetch(states, into, base_url, timeout, tracts)


@app.command(epilog=_examples("init my_state"))
def init(folder: Annotated[Path, typer.Argument(metavar="DIR")]) -> None:
    """Make a dataset folder with templates to fill in."""
    from cohortcast.commands.init import init

    init(folder)


@app.command(epilog=_examples("check my_state"))
def check(
    folder: Annotated[Path, typer.Argument(metavar="DIR")],
    regions: Regions = None,
    settings: Vars = None,
) -> None:
    """Say what is wrong with a dataset, and what could run."""
    from cohortcast.commands.build import check, read_settings

    check(folder, read_settings(settings, regions or []))


@app.command(
    epilog=_examples(
        "build",
        "build --data census --region 51",
        "build --data ohio --vars '{methods: [ensemble], horizon_year: 2040}'",
    )
)
def build(
    data: Data = None,
    db: Db = DEFAULT_DB,
    regions: Regions = None,
    settings: Vars = None,
    full: Annotated[
        bool, typer.Option("--full", help="Have dbt redo all, changed or not.")
    ] = False,
    replace: Annotated[
        bool,
        typer.Option(
            "--replace", help="Let the example, or a build that lost a method, replace a warehouse."
        ),
    ] = False,
) -> None:
    """Run the methods; replace the warehouse if all tests pass."""
    from cohortcast.commands.build import build, read_settings

    chosen = read_settings(settings, regions or []) | ({"replace": True} if replace else {})
    build(data or dataset_folder(), db, chosen, full)


@app.command(epilog=_examples('query "show tables"', 'query "from projection_totals" --format csv'))
def query(
    sql: str,
    db: Db = DEFAULT_DB,
    format: Annotated[QueryFormat, typer.Option(help="How to print the rows.")] = QueryFormat.table,
) -> None:
    """Run SQL on the warehouse, without changing it."""
    from cohortcast.commands.query import query

    query(sql, db, format.value)


@app.command(epilog=_examples("compare last_year.duckdb cohortcast.duckdb --year 2040"))
def compare(
    old: Annotated[Path, typer.Argument(metavar="OLD.duckdb")],
    new: Annotated[Path, typer.Argument(metavar="NEW.duckdb")],
    method: Annotated[
        str | None, typer.Option(metavar="NAME", help="Default: the forecast, if both have it.")
    ] = None,
    scenario: Annotated[str, typer.Option(metavar="NAME", help="In both.")] = "baseline",
    year: Annotated[int | None, typer.Option(help="Default: the last round year in both.")] = None,
    format: Annotated[QueryFormat, typer.Option(help="How to print the rows.")] = QueryFormat.table,
    out: Annotated[
        Path | None, typer.Option(metavar="FILE.html", help="Write a page instead.")
    ] = None,
) -> None:
    """Explain what moved between two warehouses."""
    from cohortcast.commands.compare import compare

    compare(old, new, method, scenario, year, format.value, out)


@app.command(epilog=_examples("report --out ohio.html", "report --internal --out review.html"))
def report(
    db: Db = DEFAULT_DB,
    out: Annotated[Path, typer.Option(metavar="FILE", help="The page.")] = Path("report.html"),
    internal: Internal = False,
) -> None:
    """Write one HTML page of charts that works offline."""
    from cohortcast.report import write_report

    if omissions := write_report(db, out, internal):
        say(omissions)
    say(f"The report is at {out.resolve()}")


@app.command(epilog=_examples("export", "export --format parquet --out tables --internal"))
def export(
    db: Db = DEFAULT_DB,
    out: Annotated[Path, typer.Option(metavar="DIR", help="The folder.")] = Path("export"),
    format: Annotated[ExportFormat, typer.Option(help="The kind of file.")] = ExportFormat.xlsx,
    internal: Internal = False,
) -> None:
    """Write workbooks to publish, the marts as files, or shapes for a GIS."""
    from cohortcast.export import export

    done = export(db, out, format.value, internal, lambda name: err.print(f"Writing {name}"))
    for path in done.files:
        say(f"Wrote {path}")
    if done.omissions:
        say(done.omissions)


@app.command(epilog=_examples("serve --data ohio"))
def serve(
    data: Data = None,
    db: Db = DEFAULT_DB,
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 takes any free one.")] = 0,
    no_browser: Annotated[
        bool, typer.Option("--no-browser", help="Only print the address.")
    ] = False,
) -> None:
    """Open the workbench: steer the forecast in a browser, and see the answer."""
    from cohortcast.commands.serve import serve

    serve(data, db, port, not no_browser)


@app.command(epilog=_examples("publish --out releases/2026"))
def publish(
    out: Annotated[Path, typer.Option(metavar="DIR", help="A new folder.")], db: Db = DEFAULT_DB
) -> None:
    """Write a release: a folder for a web site, with a statement of method."""
    from cohortcast.publish import publish

    imprint, omissions = publish(db, out)
    say(omissions)
    if unset := [name for name in ("office", "release", "contact") if not getattr(imprint, name)]:
        say(f"To sign a release, put {', '.join(unset)} in the dataset's settings.yml and build.")
    say(f"Suggested citation: {imprint.citation}")
    say(f"The release is at {out.resolve() / 'index.html'}")


@app.command(epilog=_examples("score releases/2026/release.duckdb --out scores.html"))
def score(
    release: Annotated[Path, typer.Argument(metavar="RELEASE.duckdb")],
    db: Db = DEFAULT_DB,
    format: Annotated[QueryFormat, typer.Option(help="How to print the rows.")] = QueryFormat.table,
    out: Annotated[
        Path | None, typer.Option(metavar="FILE.html", help="Write a page instead.")
    ] = None,
) -> None:
    """Hold a release against the newer estimates or census in the warehouse."""
    from cohortcast.commands.score import score

    score(release, db, format.value, out)


def main() -> None:
    """Exit with 0 on success, 1 on a failure, 2 on wrong usage and 130 when interrupted."""
    set_output()
    try:
        with noting_interrupts():
            # On Windows, Click would fill in the variable that `like '%name%'` seems to name.
            app(prog_name="cohortcast", windows_expand_args=False)
    except KeyboardInterrupt:
        sys.exit(130)
    except (CohortcastError, OSError, duckdb.IOException, duckdb.FatalException) as error:
        message = str(error)
        if isinstance(error, OSError):
            message = f"Cannot use {error.filename or 'the disk'}: {in_words(error)}"
        err.print(printable(f"Error: {message}"), soft_wrap=True)
        sys.exit(1)
