"""The Census Bureau's national files with no region chosen, and how the cost grows with rows."""

import csv
import re
import tempfile
import time
from pathlib import Path

from benchmarks.measure import SHARED, Build, show, timed_build
from cohortcast.readers.dataset import Dataset

CENSUS = SHARED / "census"
GROUPS = [f"{age}-{age + 4}" for age in range(0, 85, 5)] + ["85+"]


def build(name: str, folder: Path) -> Build:
    result = timed_build(folder, methods=["ensemble"])
    print(
        f"{name}: {result.seconds:.1f} s, {result.cpu_seconds:.1f} CPU s, {result.peak_gb:.2f} GB"
    )
    return result


def with_a_town(folder: Path) -> Path:
    """One area of the user's own makes every state's rows matter."""
    for path in CENSUS.iterdir():
        (folder / path.name).symlink_to(path)
    (folder / "areas.csv").write_text("area_id,name,level,parent_id\n5199999,Town,place,51001\n")
    return folder


def a_tenth(folder: Path) -> Path:
    """Each file's header, and the rows of every tenth county."""
    for path in CENSUS.iterdir():
        lines = path.read_text("latin-1").splitlines(keepends=True)
        header = lines[: 2 if path.name.startswith("DEC") else 1]
        kept = [line for line in lines[len(header) :] if _county(line, header[0]) % 20 == 1]
        (folder / path.name).write_text("".join(header + kept), "latin-1")
    return folder


def _county(line: str, header: str) -> int:
    if code := re.search(r"(?:US|\|)\d\d(\d{3})\b", line):
        return int(code[1])
    names = header.split(",")
    return int(line.split(",")[names.index("COUNTY")] or 0) if "COUNTY" in names else 0


def wide_seconds(folder: Path, towns: int) -> float:
    """CPU time to read ages kept wide: towns by name, sexes over ages, and totals to check."""
    with (folder / "areas.csv").open("w") as file:
        file.write("area_id,name,level,parent_id\nr,Region,region,\n")
        file.writelines(f"t{town},Town {town},locality,r\n" for town in range(towns))
    with (folder / "population_by_age.csv").open("w", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(["", "", "Female", *[""] * len(GROUPS), "Male"])
        writer.writerow(["Town", "Date", *["Total", *GROUPS] * 2])
        for town in range(towns):
            figures = [town * len(GROUPS), *[town] * len(GROUPS)] * 2
            writer.writerows([f"Town {town}", f"{year}-04-01", *figures] for year in (2010, 2020))
    start = time.process_time()
    rows = len(Dataset(folder).table("population_by_age"))
    seconds = time.process_time() - start
    print(f"{towns:,} towns kept wide, {rows:,} figures: {seconds:.2f} CPU s")
    return seconds


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        town, tenth, wide = (Path(tempfile.mkdtemp(dir=scratch)) for _ in range(3))
        whole = build("census", CENSUS)
        show("census", whole.peak_gb, 3, "GB")
        show("with a town", build("with a town", with_a_town(town)).peak_gb, 3, "GB")
        part = build("a tenth", a_tenth(tenth))
        sizes = [sum(Dataset(each).table("files")["rows"].to_pylist()) for each in (CENSUS, tenth)]
        print(f"census has {sizes[0] / sizes[1]:.1f} times the rows of its tenth")
        show("CPU time", whole.cpu_seconds / part.cpu_seconds, 12, "times")
        show("memory", whole.peak_gb / part.peak_gb, 12, "times")
        few, many = (wide_seconds(wide, towns) for towns in (3_000, 30_000))
        show("ten times the towns", many / few, 12, "times")


if __name__ == "__main__":
    main()
