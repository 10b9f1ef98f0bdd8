// Why the population changes: births, deaths and migration, and the rates behind them.

import { assumptionsCard } from "report/assumptions.js";
import { GREY, ORANGE, PURPLE, SKY, card, inProfile, line, section, styleAt } from "report/figure.js";
import { hundredths, inWords, tenths, whole } from "report/format.js";
import { linesCard } from "report/growth.js";
import { migrationByAgeCard } from "report/migration.js";
import { plansCard } from "report/plans.js";
import { column } from "report/table.js";
import { isForecast, rowsOf } from "report/view.js";

function componentsCard(view) {
  const { rows, source } = view.pick("components");
  const years = rowsOf(view.tables.totals, rows[0]).map(({ year }) => year);
  // A first step that ends in the census year covers only a few months, and would read as a slump.
  const steps = rows
    .map((row) => ({ ...row, from: years.findLast((year) => year < row.year) }))
    .filter(({ from }) => from != null);
  if (!steps.length) return null;
  const yearly = steps.every(({ from, year }) => year - from === 1);
  const averages = steps.map(({ from, year, births, deaths, net_migration, adjustment }) => ({
    year: yearly ? year : `${from}–${String(year).slice(2)}`,
    births: births / (year - from),
    deaths: deaths / (year - from),
    migration: net_migration / (year - from),
    adjustment: adjustment / (year - from),
  }));
  // The forecast's only adjustments are planned changes in group quarters.
  const isPlanned = isForecast(rows[0]) && steps.some(({ adjustment }) => Math.abs(adjustment) >= 1);
  const planned = { ...line("Planned change in group quarters", averages, "adjustment", { color: PURPLE }), type: "bar" };
  const marked = yearly ? {} : { mode: "lines+markers" };
  return card(view, {
    title: "Births, deaths and migration",
    note: `${source} People a year${yearly ? "" : ", on average"}. Net migration is arrivals less departures.`,
    table: {
      columns: [
        column("From", "from", String),
        column("To", "year", String),
        ...["births", "deaths", "net_migration", "adjustment"].map((name) => column(inWords(name), name, whole)),
      ],
      rows: steps,
    },
    chart: {
      traces: [
        line("Births", averages, "births", { ...styleAt(0), ...marked }),
        line("Deaths", averages, "deaths", { ...styleAt(1), ...marked }),
        { ...line("Net migration", averages, "migration", { color: "#b4c0cc" }), type: "bar" },
        ...(isPlanned ? [planned] : []),
      ],
      layout: { barmode: "relative", bargap: yearly ? 0.2 : 0.5, xaxis: yearly ? { tickformat: "d" } : { type: "category" } },
    },
  });
}

function fertilityCard(view) {
  const { rows, source } = view.pick("fertility");
  if (!rows.length) return null;
  const replacement = rows.map(({ year }) => ({ year, tfr: 2.1 }));
  const traces = [
    line("Total fertility rate", rows, "tfr", styleAt(0)),
    line("Replacement level", replacement, "tfr", { color: GREY, dash: "2,3", width: 1.5 }),
  ];
  const yaxis = { rangemode: "tozero", tickformat: ".1f", hoverformat: ".2f" };
  return linesCard(view, "Fertility", `${source} Children per woman.`, traces, hundredths, yaxis);
}

function longevityCard(view) {
  const { rows, source } = view.pick("longevity");
  if (!rows.length) return null;
  const of = (sex) => rows.filter((row) => row.sex === sex);
  const traces = [
    line("Female", of("female"), "ex", { color: ORANGE }),
    line("Male", of("male"), "ex", { color: SKY, dash: "9,4" }),
  ];
  return linesCard(view, "Life expectancy", `${source} Years, at birth.`, traces, tenths, { hoverformat: ".1f" });
}

export function changeSection(view) {
  const cards = [assumptionsCard, plansCard, (shown) => inProfile(componentsCard(shown)), migrationByAgeCard, fertilityCard, longevityCard];
  return section("change", "Drivers of change", null, ...cards.map((make) => make(view)));
}
