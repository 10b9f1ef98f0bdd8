"""The workbench: the internal report in a browser, with steering on each area's page."""
