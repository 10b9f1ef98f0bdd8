// Total population: the past, the chosen projection with its fan, and the other projections.

import { BLUE, GREY, INK, VERMILION, card, dots, inProfile, line, section, styleAt, tableByYear } from "report/figure.js";
import { distinct, methodLabel, seriesLabel, whole } from "report/format.js";
import { column } from "report/table.js";
import { sameSeries } from "report/unpack.js";
import { isForecast, rowsOf, seriesIn, unscored } from "report/view.js";

function observedTraces({ history, estimates }) {
  const of = (basis) => history.filter((row) => row.basis === basis);
  const ring = { color: "white", size: 7, line: { color: VERMILION, width: 1.5 } };
  return [
    dots(estimates[0]?.model === "housing" && estimates[0].group_quarters == null ? "Estimate from housing" : "Regression estimate", estimates, "persons", ring),
    dots("Estimate", of("estimate"), "persons", { color: GREY, size: 4.5 }),
    dots("Census", of("census"), "persons", { color: INK, size: 9 }),
  ].filter(({ x }) => x.length);
}

function fan({ tables, series }) {
  const shades = [
    [0.95, "rgba(0,114,178,0.11)"],
    [0.8, "rgba(0,114,178,0.2)"],
  ];
  return shades.flatMap(([coverage, fillcolor]) => {
    const rows = rowsOf(tables.intervals, series).filter((row) => row.coverage === coverage);
    if (!rows.length) return [];
    const name = `${100 * coverage}% range`;
    const edge = { color: fillcolor, width: 0 };
    const hover = {
      customdata: rows.map(({ low }) => low),
      hovertemplate: "%{customdata:,.0f} to %{y:,.0f}",
    };
    return [
      line(`${name}, low`, rows, "low", { ...edge, showlegend: false, hoverinfo: "skip" }),
      line(name, rows, "high", { ...edge, ...hover, fill: "tonexty", fillcolor, heading: `${name}, high` }),
    ];
  });
}

function fanNote(view) {
  const { calibration, year } = rowsOf(view.tables.intervals, view.series).at(-1) ?? {};
  if (!calibration) return null;
  const errors = calibration === "national" ? "for counties across the nation" : "in tests on this dataset";
  return `The population should fall within the darker band 4 times in 5, going by past errors ${errors}.${unscored(view, year)}`;
}

// Where a year has two estimates, say which the projections use.
function estimateNote({ tables: { history, estimates } }) {
  const twice = estimates.filter(({ year }) => history.some((row) => row.year === year));
  if (!twice.length) return null;
  const years = distinct([twice[0].year, twice.at(-1).year]).join(" to ");
  return `There are two estimates of ${years}. The projections use ${twice.at(-1).is_used ? "the office's own regression estimate" : "the given one, and not the regression's"}.`;
}

function outlookCard(view) {
  const bands = fan(view);
  const projected = view.series ? [line(seriesLabel(view.series), view.totals, "persons", { color: BLUE, width: 3 })] : [];
  const observed = observedTraces(view.tables);
  const columns = [...observed.toReversed(), ...projected, ...bands].map((trace) => ({ ...trace, name: trace.heading ?? trace.name }));
  // The label keeps to the side of the line that the line does not come from.
  const isFalling = view.totals.some((row) => row.year < view.end?.year && row.year > view.end.year - 10 && row.persons > view.end.persons);
  const label = (row) => ({
    x: row.year,
    y: row.persons,
    text: `<b>${whole(row.persons)}</b> in ${row.year}`,
    font: { size: 13, color: INK },
    xanchor: "right",
    yanchor: isFalling ? "top" : "bottom",
    yshift: isFalling ? -8 : 8,
    showarrow: false,
  });
  const marked = view.end ? [{ ...dots("", [view.end], "persons", { color: BLUE, size: 10 }), hoverinfo: "skip" }] : [];
  return card(view, {
    title: view.series ? (observed.length ? "Population, past and projected" : "Projected population") : "Population in the past",
    note: [fanNote(view), estimateNote(view)].filter(Boolean).join(" "),
    table: tableByYear(columns, whole),
    chart: {
      traces: [...bands, ...projected, ...observed, ...marked].map((trace, index) => ({ ...trace, legendrank: 99 - index })),
      height: 360,
      layout: {
        annotations: view.end ? [label(view.end)] : [],
        xaxis: { tickformat: "d" },
        // A scale any tighter would make a steady population look restless.
        yaxis: { autorangeoptions: { include: [0.9, 1.05].map((part) => part * view.start.persons) } },
      },
    },
  });
}

export function linesCard(view, title, note, traces, format = whole, yaxis = {}) {
  const chart = { traces, layout: { yaxis, xaxis: { tickformat: "d" } } };
  return card(view, { title, note, half: true, table: tableByYear(traces, format), chart });
}

function comparisonCards(view) {
  const { totals } = view.tables;
  const all = seriesIn(totals);
  const trace = (name, series, style) => line(name, rowsOf(totals, series), "persons", style);
  const baselines = all.filter(({ scenario }) => scenario === "baseline");
  // Wide enough to show from under the ensemble, whose first years it shares.
  const styleOf = (series, index) => ({ ...styleAt(index), ...(isForecast(series) && { width: 5 }) });
  const varied = all.filter(({ scenario }) => scenario !== "baseline");
  const isOwn = isForecast(view.series) || varied.some((series) => series.method === view.series.method);
  const method = isOwn ? view.series.method : varied[0]?.method;
  const scenarios = all.filter((series) => series.method === method);
  return [
    baselines.length > 1 &&
      linesCard(
        view,
        "Methods side by side",
        `Each baseline${baselines.some(isForecast) ? ", as a cross-check on the forecast" : ""}. Their spread is one sign of how much is unknown.`,
        baselines.map((series, index) => trace(methodLabel(series.method), series, styleOf(series, index))),
      ),
    scenarios.length > 1 &&
      linesCard(
        view,
        "Scenarios side by side",
        `${isForecast({ method }) ? "The forecast" : `${methodLabel(method)} projection`} under each set of assumptions.`,
        scenarios.map((series, index) => trace(series.scenario, series, styleAt(index))),
      ),
    all.length > 1 && comparisonTable(view, all),
  ];
}

function comparisonTable(view, all) {
  const { totals } = view.tables;
  const decades = distinct(totals.map(({ year }) => year)).filter((year) => year % 10 === 0 && year > view.start.year);
  const years = distinct([...decades.slice(0, 3), view.year ?? []].flat()).sort((a, b) => a - b);
  const at = (year) => (series) => rowsOf(totals, series).find((row) => row.year === year)?.persons;
  return card(view, {
    title: "Every projection in figures",
    table: {
      columns: [column("Projection", seriesLabel), ...years.map((year) => column(String(year), at(year), whole))],
      rows: all.map((series) => ({ ...series, chosen: sameSeries(series, view.series) })),
    },
  });
}

export function growthSection(view) {
  return section("growth", "Growth", null, inProfile(outlookCard(view)), comparisonCards(view));
}
