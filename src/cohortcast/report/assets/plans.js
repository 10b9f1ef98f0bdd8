// The planned changes that the chosen forecast holds, with their notes.

import { card, inProfile } from "report/figure.js";
import { distinct, element, inWords, signed, whole } from "report/format.js";
import { column } from "report/table.js";
import { isForecast, pageColumn, sourceOf } from "report/view.js";

// More would not fit on a printed profile.
const PLANS_PRINTED = 8;

export function plansCard(view) {
  if (!isForecast(view.series)) return null;
  const rows = view.tables.plans.filter(({ scenario }) => ["baseline", view.series.scenario].includes(scenario));
  if (!rows.length) return null;
  const what = ({ kind }) => (["residents", "housing_units", "jobs"].includes(kind) ? inWords(kind) : `Group quarters: ${kind}`);
  const ages = ({ first_age: first, last_age: last }) => (first == null ? "Any" : last >= 100 ? `${first}+` : distinct([first, last]).join(" to "));
  const columns = [
    column("Years", ({ year, last_year }) => distinct([year, last_year]).join(" to ")),
    rows.some(({ id }) => id !== view.area.id) && pageColumn("Area"),
    column("Kind", (row) => `${what(row)}${row.within_locality ? ", within the locality" : ""}`),
    rows.some(({ first_age }) => first_age != null) && column("Ages", ages),
    column("Change", "value", signed),
    column("Note", "note", null, { wide: true }),
  ].filter(Boolean);
  const figure = card(view, { title: "Planned changes", note: `${sourceOf(view.series)} They add to the trend${rows.some((row) => row.within_locality) ? ", but those within a locality only move its people" : ""}.`, table: { columns, rows } });
  const rest = [...figure.querySelectorAll("tbody tr")].slice(PLANS_PRINTED);
  rest.forEach((row) => row.classList.add("unprinted"));
  if (rest.length) figure.querySelector(".foot").append(element("p", { class: "printed" }, `The report lists ${whole(rest.length)} more.`));
  figure.classList.add("plans");
  return inProfile(figure);
}
