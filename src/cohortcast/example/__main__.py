"""`python -m cohortcast.example [FOLDER]`."""

from pathlib import Path
from typing import Annotated

import typer

from cohortcast.example.dataset import write_example


def main(folder: Annotated[Path, typer.Argument(file_okay=False)] = Path("example")) -> None:
    """Write the invented example dataset into a folder, replacing its tables."""
    typer.echo(f"Wrote {len(write_example(folder))} tables to {folder}")


if __name__ == "__main__":
    typer.run(main)
