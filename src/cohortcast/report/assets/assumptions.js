// What the forecast assumes, and where each figure came from.

import { card, inProfile } from "report/figure.js";
import { DATA, distinct, hundredths, lookUp, signedTenths, tenths, whole } from "report/format.js";
import { column } from "report/table.js";
import { rowsOf, sourceOf } from "report/view.js";

const MEASURES = [
  ["tfr", "Children per woman", hundredths],
  ["life_expectancy", "Life expectancy, in years", tenths],
  ["net_migration", "Net migration per 1,000 people", signedTenths],
  ["immigration", "Net migrants from abroad, people a year", whole],
];

// Each source in words, with its years where it does not hold in all.
function sourcesInWords(rows, measure) {
  const named = (row) => row[`${measure}_source`].split(", ");
  return distinct(rows.flatMap(named))
    .map((source) => {
      const years = rows.filter((row) => named(row).includes(source)).map(({ year }) => year);
      const span = years.length < rows.length ? `, ${distinct([years[0], years.at(-1)]).join(" to ")}` : "";
      return `${lookUp(DATA.sources, source)}${span}.`;
    })
    .join(" ");
}

export function assumptionsCard(view) {
  // The launch year has no step, and so no migration.
  const rows = rowsOf(view.tables.assumptions, view.series).filter(({ year }, index) => index && year <= view.year);
  if (!rows.length) return null;
  const figures = distinct([rows[0], rows.at(-1)]).map((row) =>
    column(String(row.year), ({ measure }) => row[measure], String, { show: ({ measure, format }) => format(row[measure]) }),
  );
  const figure = card(view, {
    title: "What the forecast assumes",
    note: `${sourceOf(view.series)} Net migration includes those from abroad.`,
    table: {
      columns: [
        column("Measure", "label"),
        ...figures,
        column("Where it comes from", ({ measure }) => sourcesInWords(rows, measure), null, { wide: true }),
      ],
      rows: MEASURES.map(([measure, label, format]) => ({ measure, label, format })),
    },
  });
  figure.classList.add("assumptions");
  return inProfile(figure);
}
