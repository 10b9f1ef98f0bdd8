"""How the report and the workbooks name methods, races and assumptions, and whom they credit."""

from typing import NamedTuple


class Method(NamedTuple):
    label: str
    summary: str


# The method to publish. The others are cross-checks.
FORECAST = "forecast"

# In the order in which a report prefers them.
METHODS = {
    FORECAST: Method(
        "Forecast",
        "The projection to publish. Ages each cohort a year at a time, with births, deaths and "
        "the locality's own rates of migration, then applies any local assumptions.",
    ),
    "ensemble": Method(
        "Ensemble", "Combines several projections into one, to hedge the errors of each."
    ),
    "cohort_component": Method(
        "Cohort-component",
        "Ages each cohort in five-year steps, adding births and migrants and removing deaths. "
        "After the method that the Massachusetts Institute for Social and Economic Research "
        "used for Vermont's towns.",
    ),
    "microsimulation": Method(
        "Microsimulation",
        "Follows every resident a year at a time, by age, sex and race. "
        "After the method of the California Department of Finance.",
    ),
    "hamilton_perry": Method(
        "Hamilton-Perry",
        "Extends each area's trend, and carries age groups forward as they changed between "
        "censuses. After the method of the University of Virginia's Weldon Cooper Center.",
    ),
    "ratio_correlation": Method(
        "Ratio-correlation",
        "Estimates the years since a census from changes in indicators such as housing and "
        "births. After the method of the University of Virginia's Weldon Cooper Center.",
    ),
}

# The simple rules that backtests set beside the methods.
YARDSTICKS = {
    "no_change": "No change",
    "linear": "Linear trend",
    "exponential": "Exponential trend",
}

LABELS = {**{name: method.label for name, method in METHODS.items()}, **YARDSTICKS}

RACES = {
    "aian": "American Indian or Alaska Native",
    "nhpi": "Native Hawaiian or Pacific Islander",
    "all": "All races",
}

# What the words in the source columns of forecast_assumptions mean.
SOURCES = {
    "trend": "The recent trend in the data",
    "constant": "Held at its recent level",
    "reference_mortality": "The trend of the table reference_mortality",
    "mortality_improvement": "Death rates fall by the setting mortality_improvement",
    "ensemble": "What it takes to follow the ensemble's trend",
    "held": "Held at the level of the tenth year",
    "components": "The average since the census before last",
    "overrides": "Set in the table overrides",
    "planned_changes": "Planned changes",
    "controls": "Adjusted to meet the table controls",
    "not given": "The data has no international migration",
}

CAUTION = (
    "A projection shows where stated assumptions lead; it is not a promise. Any agency named "
    "here devised a method, and has neither made nor reviewed these figures."
)
INTERNAL = "Internal: not for publication"
# In every page and workbook, so that cohortcast knows its own files.
MADE_WITH = "Made with cohortcast"


def method_label(method: str) -> str:
    return LABELS.get(method, method.replace("_", " ").capitalize())
