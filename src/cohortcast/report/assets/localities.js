// A region's localities and places, as tables to sort.

function areaRows(view, level, series) {
  const { regional, year } = view;
  const byArea = (rows) => new Map(rows.map((row) => [row.area_id, row]));
  const [history, estimates, totals] = [
    regional.locality_history,
    regional.locality_estimates,
    rowsOf(regional.locality_totals, series),
  ].map(byArea);
  return DATA.areas
    .filter((area) => area.region === view.area.id && area.level === level)
    .map((area) => ({
      area,
      latest: latestOf(history.get(area.id), estimates.get(area.id)),
      projected: totals.get(area.id)?.persons[year],
    }));
}

function areasCard(view, level, title) {
  const reaching = view.regional.locality_totals.filter((row) => AREAS.get(row.area_id).level === level && view.year in row.persons);
  const series = seriesToShow(reaching, view.series);
  const rows = areaRows(view, level, series);
  if (!rows.length) return null;
  const years = distinct(rows.map(({ latest }) => latest?.year).filter(Boolean));
  const change = ({ latest, projected }) => (latest && projected != null ? projected - latest.persons : null);
  const growth = ({ latest, projected }) => {
    const exact = percentChange(latest?.persons, projected);
    return exact == null ? null : Math.round(100 * exact) / 100;
  };
  // Scaled to the largest change, so that one glance shows where the growth is.
  const largest = Math.max(1, ...rows.map((row) => Math.abs(growth(row) ?? 0)));
  function growthBar(row) {
    const bar = element("i", { class: growth(row) < 0 ? "loss" : "gain" });
    bar.style.width = `${(50 * Math.abs(growth(row))) / largest}%`;
    return element("span", { class: "growth" }, element("span", { class: "track" }, bar), element("span", {}, signedPercent(growth(row))));
  }
  const link = ({ area }) => element("a", { href: address({ area: area.id }) }, area.name);
  const projected = rows.some((row) => row.projected != null);
  const columns = [
    column("Name", ({ area }) => area.name, null, { show: link }),
    column(years.length === 1 ? String(years[0]) : "Latest", ({ latest }) => latest?.persons, whole),
    years.length > 1 && column("As of", ({ latest }) => latest?.year, String),
    projected && column(String(view.year), "projected", whole),
    projected && column("Change", change, signed),
    projected && column("Percent change", growth, signedPercent, { show: growthBar }),
    column("ID", ({ area }) => area.id),
  ].filter(Boolean);
  const note = projected && sourceOf(series);
  return card(view, { title, note, table: { columns, rows }, sortedBy: 1 });
}

function localitiesSection(view) {
  const cards = [areasCard(view, "locality", "Every locality"), areasCard(view, "place", "Places within localities")];
  return section("localities", "Localities", null, cards);
}
