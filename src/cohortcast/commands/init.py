"""The command `init`: a dataset folder of empty tables."""

import csv
from importlib.resources import files
from pathlib import Path

from cohortcast.console import say
from cohortcast.paths import project_folder
from cohortcast.readers.tables import TABLES


def init(folder: Path) -> None:
    """Write each template, unless the folder has that table already in any format."""
    folder.mkdir(parents=True, exist_ok=True)
    present = {path.name.split(".")[0].lower() for path in folder.iterdir()}
    texts = {f"{name}.csv": ",".join(table.columns) + "\n" for name, table in TABLES.items()}
    columns = [
        f"| `{name}` | {', '.join(table.required)} | {', '.join(table.optional)} |\n"
        for name, table in TABLES.items()
    ]
    guide = files(__package__).joinpath("init.md").read_text(encoding="utf-8")
    texts["README.md"] = guide + "".join(columns)
    with (project_folder() / "seeds" / "setting_rules.csv").open(encoding="utf-8") as file:
        texts["settings.yml"] = "# To change a setting, remove the # before its name.\n" + "".join(
            map(_setting_lines, csv.DictReader(file))
        )
    new = {name: text for name, text in texts.items() if Path(name).stem.lower() not in present}
    for name, text in new.items():
        (folder / name).write_text(text, encoding="utf-8")
    kept = f", and kept {len(texts) - len(new)} that were there" if len(new) < len(texts) else ""
    say(f"Wrote {len(new)} files to {folder}{kept}. README.md says how to fill them in.")


def _setting_lines(rule: dict[str, str]) -> str:
    value = rule["default_value"]
    if value and rule["type"] in ("texts", "integers"):
        value = f"[{value.replace(' ', ', ')}]"
    return f"\n# {rule['description']}\n#{rule['name']}: {value}\n"
