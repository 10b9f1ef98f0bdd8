"""The report: one HTML file, made from the marts, that works offline."""

from cohortcast.report.page import write_report

__all__ = ["write_report"]
