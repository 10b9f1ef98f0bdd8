"""Remake docs/report.png from the example's report: python -m scripts.picture_report FILE.html"""

import sys
from pathlib import Path

from benchmarks.browser import chromium

PICTURE = Path(__file__).resolve().parents[1] / "docs" / "report.png"


def main(report: Path) -> None:
    with chromium() as browser:
        page = browser.new_page(viewport={"width": 1160, "height": 1450})
        page.goto(f"{report.resolve().as_uri()}#area=99001")
        page.locator("#growth .chart .trace").first.wait_for(state="attached")
        page.locator("#growth .chart:not(:has(.trace))").first.wait_for(state="detached")
        page.screenshot(path=PICTURE)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
