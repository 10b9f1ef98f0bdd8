// Race and Hispanic origin: people over time, and shares.

import { card, line, styleAt } from "report/figure.js";
import { DATA, distinct, lookUp, percent, signed, sum, whole } from "report/format.js";
import { linesCard } from "report/growth.js";
import { column } from "report/table.js";
import { nearestYear } from "report/view.js";

export function raceCards(view) {
  const { rows, source } = view.pick("races");
  if (!rows.length) return [];
  const years = distinct(rows.map(({ year }) => ({ year })));
  const [first, last] = [nearestYear(years, view.start.year).year, nearestYear(years, view.year).year];
  const persons = (race, year) => sum(rows.filter((row) => row.year === year && (!race || row.race === race)).map((row) => row.persons));
  const races = distinct(rows.map(({ race }) => race))
    .map((race) => ({ race, name: lookUp(DATA.races, race), first: persons(race, first), last: persons(race, last) }))
    .sort((a, b) => b.first - a.first);
  const traces = races.map(({ race, name }, index) => line(name, rows.filter((row) => row.race === race), "persons", styleAt(index)));
  const share = (key, year) => (row) => (persons(null, year) ? (100 * row[key]) / persons(null, year) : null);
  return [
    linesCard(view, "Race and Hispanic origin over time", source, traces, whole, { rangemode: "tozero" }),
    card(view, {
      title: "Share of the population",
      note: source,
      half: true,
      table: {
        columns: [
          column("Group", "name"),
          column(String(first), share("first", first), percent),
          column(String(last), share("last", last), percent),
          column("Change in people", (row) => row.last - row.first, signed),
        ],
        rows: races,
      },
    }),
  ];
}
