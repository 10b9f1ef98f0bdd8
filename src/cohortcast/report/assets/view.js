// What the address asks for: an area, a projection and a year, with that area's tables.

import { AREAS, DATA, byPreference, element, seriesLabel } from "report/format.js";
import { column } from "report/table.js";
import { sameSeries, unpack } from "report/unpack.js";

export const asked = () => new URLSearchParams(location.hash.slice(1));

export function address(changes) {
  return `#${new URLSearchParams({ ...Object.fromEntries(asked()), ...changes })}`;
}

export const isForecast = (series) => series?.method === "forecast";
export const rowsOf = (rows, series) => rows.filter((row) => series && sameSeries(row, series));

export function seriesIn(rows) {
  const found = [];
  for (const { method, scenario } of rows) {
    if (!found.some((series) => sameSeries(series, { method, scenario }))) found.push({ method, scenario });
  }
  const isBaseline = (series) => series.scenario === "baseline";
  return found.sort((a, b) => byPreference(a.method, b.method) || isBaseline(b) - isBaseline(a));
}

// Not every method gives every table, so this falls back on the nearest series that does.
function nearestSeries(rows, wanted = {}) {
  const found = seriesIn(rows);
  return (
    found.find((series) => sameSeries(series, wanted)) ??
    found.find((series) => series.scenario === wanted.scenario) ??
    found.find((series) => series.method === wanted.method) ??
    found[0]
  );
}

// The forecast borrows nothing, so that all of its page describes one future.
export function seriesToShow(rows, chosen) {
  return isForecast(chosen) ? seriesIn(rows).find((series) => sameSeries(series, chosen)) : nearestSeries(rows, chosen);
}

export function sourceOf(series) {
  if (!isForecast(series)) return `${seriesLabel(series)} projection.`;
  return series.scenario === "baseline" ? "The baseline forecast." : `The forecast in the scenario “${series.scenario}”.`;
}

// The newest count or estimate: the dataset's own, unless the office's is used or reaches a later year.
export function latestOf(observed, estimated) {
  return estimated && !(observed?.year >= estimated.year + Number(estimated.is_used)) ? { ...estimated, basis: "estimate" } : observed;
}

// Far enough to plan for and near enough to mean something: a round year, up to 30 years out.
function defaultYear(years, start) {
  const near = years.filter((year) => year <= start + 30);
  return near.findLast((year) => year % 10 === 0) ?? near.at(-1) ?? years[0];
}

// What the address asks for that the page cannot show.
function substitutions(wanted, area, series, year) {
  const shown = { method: series?.method, scenario: series?.scenario, year };
  const lacks = (name) => wanted.has(name) && shown[name] != null && wanted.get(name) !== String(shown[name]);
  return [
    wanted.has("area") && wanted.get("area") !== area.id && `This report has no area with the ID “${wanted.get("area")}”. Search for one by name.`,
    ...Object.keys(shown).map((name) => lacks(name) && `This page has no ${name} “${wanted.get(name)}”, so it shows “${shown[name]}”.`),
  ].filter(Boolean);
}

export async function currentView() {
  const wanted = asked();
  const area = AREAS.get(wanted.get("area")) ?? DATA.areas[0];
  const region = AREAS.get(area.region) ?? area;
  const locality = AREAS.get(area.within?.[0]) ?? area;
  const [tables, local, regional, general] = await Promise.all([area, locality, region, DATA].map(unpack));
  const students = tables.enrollment.filter(({ grade }) => grade === "total");
  const everyTotal = area.level === "district" ? students : tables.totals;
  const series = nearestSeries(everyTotal, {
    method: wanted.get("method"),
    scenario: wanted.get("scenario") ?? "baseline",
  });
  const totals = rowsOf(everyTotal, series);
  const latest = latestOf(tables.history.at(-1), tables.estimates.at(-1));
  const start = latest && !(latest.year >= totals.at(-1)?.year) ? latest : totals[0];
  const years = totals.map(({ year }) => year).filter((year) => year > start.year);
  const year = years.find((one) => one === Number(wanted.get("year"))) ?? (area.level === "district" ? years.at(-1) : defaultYear(years, start?.year));
  return {
    area,
    region,
    locality,
    tables,
    local,
    regional,
    general,
    choices: seriesIn(everyTotal),
    series,
    totals,
    start,
    years,
    year,
    end: totals.find((row) => row.year === year),
    notices: substitutions(wanted, area, series, year),
    // A table's rows for the series that stands for the chosen one, and a phrase that says which.
    pick(name) {
      const shown = seriesToShow(tables[name], series);
      return { rows: rowsOf(tables[name], shown), source: shown && sourceOf(shown) };
    },
  };
}

// No backtest has gone more than 30 years from its launch.
export const unscored = ({ totals }, year) => (year > totals[0].year + 30 ? ` Ranges after ${totals[0].year + 30} have never been tested.` : "");

export function nearestYear(rows, year) {
  return rows.toSorted((a, b) => Math.abs(a.year - year) - Math.abs(b.year - year))[0];
}

export const pageName = (id) => AREAS.get(id)?.name ?? id;
export const pageLink = (id) => (AREAS.has(id) ? element("a", { href: address({ area: id }) }, pageName(id)) : id);

// A column of links, for rows with the `id` of a page.
export const pageColumn = (label) => column(label, ({ id }) => pageName(id), null, { show: ({ id }) => pageLink(id) });
