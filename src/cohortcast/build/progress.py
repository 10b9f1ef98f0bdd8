"""How far a build has come: a bar or, without a terminal, a line for each layer."""

from collections.abc import Iterator
from contextlib import contextmanager

from rich.progress import BarColumn, MofNCompleteColumn, Progress, TextColumn, TimeElapsedColumn

from cohortcast.build.plan import Node
from cohortcast.console import err


class Steps:
    def __init__(self, bar: Progress, total: int | None) -> None:
        self._bar, self._task = bar, bar.add_task("reading the project", total=total)
        self._layers = {""}

    def expect(self, total: int) -> None:
        self._bar.update(self._task, total=total)

    def follow(self, node: Node) -> None:
        self.start(node.layer, node.name)

    def start(self, layer: str, name: str) -> None:
        """A test or a seed is of no layer."""
        self._bar.update(self._task, advance=1, description=name)
        if not err.is_terminal and layer not in self._layers:
            self._layers.add(layer)
            err.print(f"Building {layer}")


@contextmanager
def progress(total: int | None = None) -> Iterator[Steps]:
    columns = [
        BarColumn(),
        MofNCompleteColumn(),
        TimeElapsedColumn(),
        TextColumn("{task.description}"),
    ]
    with Progress(*columns, console=err, transient=True, disable=not err.is_terminal) as bar:
        yield Steps(bar, total)
