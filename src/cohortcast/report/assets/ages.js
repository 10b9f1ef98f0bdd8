// Who lives there: age groups over time and their ranges, beside the pyramid and race.

import { BLUE, INK, card, dots, inProfile, line, section, styleAt, tableByYear } from "report/figure.js";
import { sum, whole } from "report/format.js";
import { AGE, launchRow, pyramidCard } from "report/pyramid.js";
import { raceCards } from "report/race.js";
import { column } from "report/table.js";
import { AGE_GROUPS } from "report/unpack.js";
import { isForecast, nearestYear, rowsOf, unscored } from "report/view.js";

const LIFE_STAGES = [
  ["Under 20", 0, 4],
  ["20 to 39", 4, 8],
  ["40 to 64", 8, 13],
  ["65 and over", 13, 18],
];

export const bothSexes = ({ female, male }) => female.map((persons, index) => persons + male[index]);

// The 18 groups along the foot of a chart. A narrow screen has room for every other one's first age.
export function ageAxis() {
  const isNarrow = innerWidth < 960;
  const ticks = AGE_GROUPS.filter((_, index) => !isNarrow || index % 2);
  const ticktext = isNarrow ? ticks.map((name) => name.split("-")[0]) : ticks;
  return { type: "category", tickvals: ticks, ticktext, tickangle: 0, title: { text: "Age", font: { size: 12 }, standoff: 6 } };
}

function lifeStagesCard(view, { rows, source }) {
  const traces = LIFE_STAGES.map(([name, from, to], index) => {
    const persons = ({ female, male }) => sum([...female.slice(from, to), ...male.slice(from, to)]);
    return line(name, rows.map((row) => ({ year: row.year, persons: persons(row) })), "persons", styleAt(index));
  });
  return card(view, {
    title: "Age groups over time",
    note: source,
    half: true,
    table: tableByYear(traces, whole),
    chart: { traces, height: 400, layout: { xaxis: { tickformat: "d" }, yaxis: { rangemode: "tozero" } } },
  });
}

function ageRangesCard(view, { rows, source }) {
  const ranges = rowsOf(view.tables.age_ranges, rows[0]).filter(({ year }) => year > view.start.year);
  if (!ranges.length) return null;
  const { year, low, high } = nearestYear(ranges, view.year);
  const launch = launchRow(view, rows);
  const [before, after] = [launch, nearestYear(rows, year)].map(bothSexes);
  const groups = AGE_GROUPS.map((age, at) => ({ age, before: before[at], after: after[at], low: low[at], high: high[at] }));
  const band = {
    name: "80% range",
    type: "bar",
    x: AGE_GROUPS,
    base: low,
    y: groups.map((group) => group.high - group.low),
    customdata: groups.map((group) => [group.low, group.high]),
    hovertemplate: "%{customdata[0]:,} to %{customdata[1]:,}",
    marker: { color: "rgba(0,114,178,0.25)" },
    legendrank: 2,
  };
  const traces = [
    band,
    line(String(launch.year), groups, "before", { x: "age", color: INK, width: 1.5, legendrank: 3 }),
    { ...dots(String(year), groups, "after", { color: BLUE, size: 8 }, "age"), legendrank: 1 },
  ];
  return card(view, {
    title: `Age groups in ${year}, with their ranges`,
    note: `${source} Each group should fall within its bar 4 times in 5. The ranges do not add up.${unscored(view, year)}`,
    table: {
      columns: [
        AGE,
        column(String(launch.year), "before", whole),
        column(String(year), "after", whole),
        column("80% range, low", "low", whole),
        column("80% range, high", "high", whole),
      ],
      rows: groups,
    },
    chart: { traces, height: 300, layout: { bargap: 0.45, xaxis: ageAxis(), yaxis: { rangemode: "tozero" } } },
  });
}

export function agesSection(view) {
  const ages = view.pick("ages");
  const finest = isForecast(ages.rows[0]) && view.tables.single_ages.length ? view.pick("single_ages") : ages;
  const cards = ages.rows.length ? [inProfile(pyramidCard(view, finest)), inProfile(lifeStagesCard(view, ages)), ageRangesCard(view, ages)] : [];
  const races = raceCards(view);
  return section("ages", races.length ? "Age and race" : "Age", null, cards, races);
}
