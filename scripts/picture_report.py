"""Remake docs/report.png from the example's report: python -m scripts.picture_report FILE.html"""

import sys
from pathlib import Path

from benchmarks.browser import chromium

PICTURE = Path(__file__).resolve().parents[1] / "docs" / "report.png"
# The headline, with the map and the first chart side by side under it.
LAYOUT = """
    main { display: grid; grid-template-columns: 3fr 2fr; gap: 0 16px; }
    main > :not(section) { grid-column: 1 / -1; }
    main > section:not(#map, #growth), #growth .card ~ .card, h2, nav, footer { display: none; }
    main > section { min-width: 0; margin: 12px 0 0; }
    .map { max-height: 280px; }
"""


def main(report: Path) -> None:
    with chromium() as browser:
        page = browser.new_page(viewport={"width": 1160, "height": 935})
        page.goto(report.resolve().as_uri())
        page.add_style_tag(content=LAYOUT)
        page.locator("#growth .chart .trace").first.wait_for(state="attached")
        page.wait_for_timeout(500)
        page.screenshot(path=PICTURE)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
