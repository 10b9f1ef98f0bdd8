// A region's localities, and each layer of a region's or a locality's places, as tables to sort.

import { card, section } from "report/figure.js";
import { AREAS, DATA, distinct, element, percentChange, signed, signedPercent, whole } from "report/format.js";
import { column } from "report/table.js";
import { latestOf, pageColumn, rowsOf, seriesToShow, sourceOf } from "report/view.js";

function areaRows(view, areas, series) {
  const { regional, year } = view;
  const byArea = (rows) => new Map(rows.map((row) => [row.area_id, row]));
  const [history, estimates, totals] = [
    regional.locality_history,
    regional.locality_estimates,
    rowsOf(regional.locality_totals, series),
  ].map(byArea);
  return areas.map(({ id }) => ({ id, latest: latestOf(history.get(id), estimates.get(id)), projected: totals.get(id)?.persons[year] }));
}

function areasCard(view, areas) {
  const { kind } = areas[0];
  const reaching = view.regional.locality_totals.filter((row) => AREAS.get(row.area_id).kind === kind && view.year in row.persons);
  const series = seriesToShow(reaching, view.series);
  const rows = areaRows(view, areas, series);
  const years = distinct(rows.map(({ latest }) => latest?.year).filter(Boolean));
  const change = ({ latest, projected }) => (latest && projected != null ? projected - latest.persons : null);
  const growth = ({ latest, projected }) => percentChange(latest?.persons, projected);
  // Scaled to the largest change, so that one glance shows where the growth is.
  const largest = Math.max(1, ...rows.map((row) => Math.abs(growth(row) ?? 0)));
  function growthBar(row) {
    const bar = element("i", { class: growth(row) < 0 ? "loss" : "gain" });
    bar.style.width = `${(50 * Math.abs(growth(row))) / largest}%`;
    return element("span", { class: "growth" }, element("span", { class: "track" }, bar), element("span", {}, signedPercent(growth(row))));
  }
  const projected = rows.some((row) => row.projected != null);
  const columns = [
    pageColumn("Name"),
    column(years.length === 1 ? String(years[0]) : "Latest", ({ latest }) => latest?.persons, whole),
    years.length > 1 && column("As of", ({ latest }) => latest?.year, String, { minor: true }),
    projected && column(String(view.year), "projected", whole),
    projected && column("Change", change, signed, { minor: true }),
    projected && column("Percent change", growth, signedPercent, { show: growthBar }),
    column("ID", "id", null, { minor: true }),
  ].filter(Boolean);
  const note = projected && `${sourceOf(series)}${areas[0].level === "place" ? " A place's people are also counted in its locality." : ""}`;
  return card(view, { title: `Every ${kind}`, note, table: { columns, rows }, sortedBy: 1 });
}

export function localitiesSection(view) {
  const { id, level } = view.area;
  const inside = DATA.areas.filter((area) => ["locality", "place"].includes(area.level) && [area.region, ...(area.within ?? [])].includes(id));
  const kinds = distinct(inside.map(({ kind }) => kind)).sort((a, b) => (b === "locality") - (a === "locality") || a.localeCompare(b));
  const cards = kinds.map((kind) => areasCard(view, inside.filter((area) => area.kind === kind)));
  return section("localities", level === "region" ? "Localities" : "Places", null, cards);
}
