// The forecast's households, their size, and the housing that they need.

import { line, section, styleAt } from "report/figure.js";
import { hundredths, signed, sum, whole } from "report/format.js";
import { linesCard } from "report/growth.js";
import { nearestYear } from "report/view.js";

const HOUSEHOLDERS = [
  ["Under 35", 0, 2],
  ["35 to 54", 2, 4],
  ["55 to 74", 4, 6],
  ["75 and over", 6, 8],
];

function householdersCard(view) {
  const { rows, source } = view.pick("householders");
  const of = (from, to) => rows.map(({ year, households }) => ({ year, count: sum(households.slice(from, to)) }));
  const traces = HOUSEHOLDERS.map(([name, from, to], index) => line(name, of(from, to), "count", styleAt(index)));
  return rows.length > 0 && linesCard(view, "Households by the householder's age", source, traces, whole, { rangemode: "tozero" });
}

export function householdsSection(view) {
  const { rows, source } = view.pick("households");
  if (!rows.length) return null;
  const hasHousing = rows[0].housing_units != null;
  const counts = [
    hasHousing && line("Housing units", rows, "housing_units", styleAt(1)),
    line("Households", rows, "households", styleAt(0)),
  ].filter(Boolean);
  const [first, last] = [rows[0], nearestYear(rows, view.year)];
  const change = (name, key) => `${signed(last[key] - first[key])} ${name}`;
  const changes = [change("households", "households"), hasHousing && change("housing units", "housing_units")].filter(Boolean);
  const size = [line("People per household", rows, "size", styleAt(0))];
  return section(
    "households",
    "Households",
    `From ${first.year} to ${last.year}: ${changes.join(", and ")}.`,
    linesCard(view, "Households and housing", `${source}${hasHousing ? " Housing units start from the counted stock, and change with the households." : ""}`, counts),
    linesCard(view, "Household size", `${source} It leaves out group quarters.`, size, hundredths, { hoverformat: ".2f" }),
    householdersCard(view),
  );
}
