"""Remake docs/workbench.png from the address that `cohortcast serve` prints for the example.

Usage: python -m scripts.picture_workbench ADDRESS
"""

import sys
from pathlib import Path

from benchmarks.browser import chromium

PICTURE = Path(__file__).resolve().parents[1] / "docs" / "workbench.png"
# The headline, with the form and its preview right under it.
LAYOUT = "#flags, #rows, nav, .tiles, h2, section:not(#steer), footer { display: none !important; }"
TYPED = {
    "scenario": "new homes",
    "note": "Approved in March",
    "last_year": "2032",
    "value": "4,000",
}


def main(address: str) -> None:
    with chromium() as browser:
        page = browser.new_page(viewport={"width": 1160, "height": 770})
        page.goto(f"{address}#area=99001&year=2040")
        page.add_style_tag(content=LAYOUT)
        for name, text in TYPED.items():
            page.locator(f"#steer-{name}").fill(text)
        page.locator("#preview .trace").first.wait_for(state="attached")
        page.screenshot(path=PICTURE)


if __name__ == "__main__":
    main(sys.argv[1])
