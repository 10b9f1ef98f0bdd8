// The forecast's labor force, in all and by age.

import { line, section, styleAt } from "report/figure.js";
import { signed, whole } from "report/format.js";
import { linesCard } from "report/growth.js";
import { nearestYear, rowsOf } from "report/view.js";

const WORKERS = ["16 to 24", "25 to 54", "55 to 64", "65 and over"];

export function laborSection(view) {
  const { rows, source } = view.pick("workers");
  if (!rows.length) return null;
  const totals = rowsOf(view.tables.ranges, rows[0]).map(({ year, measures }) => ({ year, count: measures.labor_force[0] }));
  const byAge = WORKERS.map((name, index) => line(name, rows.map(({ year, workers }) => ({ year, count: workers[index] })), "count", styleAt(index)));
  const [first, last] = [totals[0], nearestYear(totals, view.year)];
  return section(
    "labor",
    "Labor force",
    `From ${first.year} to ${last.year}: ${signed(last.count - first.count)} residents who work or look for work.`,
    linesCard(view, "The labor force", source, [line("Labor force", totals, "count", styleAt(0))]),
    linesCard(view, "Workers by age", source, byAge, whole, { rangemode: "tozero" }),
  );
}
