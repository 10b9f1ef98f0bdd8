// What the address asks for: an area, a projection and a year, with that area's tables.

const asked = () => new URLSearchParams(location.hash.slice(1));

function address(changes) {
  return `#${new URLSearchParams({ ...Object.fromEntries(asked()), ...changes })}`;
}

const isForecast = (series) => series?.method === "forecast";
const rowsOf = (rows, series) => rows.filter((row) => series && sameSeries(row, series));

function seriesIn(rows) {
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
function seriesToShow(rows, chosen) {
  return isForecast(chosen) ? seriesIn(rows).find((series) => sameSeries(series, chosen)) : nearestSeries(rows, chosen);
}

function sourceOf(series) {
  if (!isForecast(series)) return `${seriesLabel(series)} projection.`;
  return series.scenario === "baseline" ? "The baseline forecast." : `The forecast in the scenario “${series.scenario}”.`;
}

// The newest count or estimate: the dataset's own, unless the regression reaches a later year.
function latestOf(observed, estimated) {
  return estimated && !(observed?.year >= estimated.year) ? { ...estimated, basis: "estimate" } : observed;
}

// Far enough to plan for and near enough to mean something: a round year, up to 30 years out.
function defaultYear(years, start) {
  const near = years.filter((year) => year <= start + 30);
  return near.findLast((year) => year % 10 === 0) ?? near.at(-1) ?? years[0];
}

async function currentView() {
  const wanted = asked();
  const area = AREAS.get(wanted.get("area")) ?? DATA.areas[0];
  const region = AREAS.get(area.region) ?? area;
  const [tables, regional, general] = await Promise.all([area, region, DATA].map(unpack));
  const series = nearestSeries(tables.totals, {
    method: wanted.get("method"),
    scenario: wanted.get("scenario") ?? "baseline",
  });
  const totals = rowsOf(tables.totals, series);
  const latest = latestOf(tables.history.at(-1), tables.estimates.at(-1));
  const start = latest && !(latest.year >= totals.at(-1)?.year) ? latest : totals[0];
  const years = totals.map(({ year }) => year).filter((year) => year > start.year);
  const year = years.find((one) => one === Number(wanted.get("year"))) ?? defaultYear(years, start?.year);
  return {
    area,
    region,
    tables,
    regional,
    general,
    series,
    totals,
    start,
    years,
    year,
    end: totals.find((row) => row.year === year),
    unknown: wanted.has("area") && !AREAS.has(wanted.get("area")) ? wanted.get("area") : null,
    // A table's rows for the series that stands for the chosen one, and a phrase that says which.
    pick(name) {
      const shown = seriesToShow(tables[name], series);
      return { rows: rowsOf(tables[name], shown), source: shown && sourceOf(shown) };
    },
  };
}

function nearestYear(rows, year) {
  return rows.toSorted((a, b) => Math.abs(a.year - year) - Math.abs(b.year - year))[0];
}

// A column of links, for rows with the `id` of a page.
function pageColumn(label) {
  const name = ({ id }) => AREAS.get(id)?.name ?? id;
  const show = (row) => (AREAS.has(row.id) ? element("a", { href: address({ area: row.id }) }, name(row)) : row.id);
  return column(label, name, null, { show });
}
