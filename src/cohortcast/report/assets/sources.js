// What stands behind the figures: methods and their fallbacks, warnings, input files and settings.

import { card, section } from "report/figure.js";
import { DATA, byPreference, capitalized, element, methodLabel, whole } from "report/format.js";
import { column } from "report/table.js";

function methodsCard(view) {
  const rows = view.regional.status.toSorted((a, b) => byPreference(a.method, b.method));
  const summary = ({ method }) => DATA.methods.find(({ name }) => name === method)?.summary;
  const outcome = ({ status, reason, launch_year, fallbacks }) =>
    status === "ran"
      ? `Ran${launch_year ? ` from ${launch_year}` : ""}.${fallbacks ? ` Fallbacks: ${fallbacks}.` : ""}`
      : `Skipped: ${reason}.`;
  const columns = [
    column("Method", ({ method }) => methodLabel(method)),
    column("What it does", summary, null, { wide: true }),
    column(`In ${view.region.name}`, (row) => outcome(row).replace(/\.\.$/, "."), null, { wide: true }),
  ];
  return rows.length > 0 && stacked(card(view, { title: "Methods", table: { columns, rows } }));
}

// On a phone, a table of sentences reads better as a list.
export function stacked(figure) {
  figure.classList.add("stacked");
  return figure;
}

function findingsCard(view) {
  const isRegion = view.area === view.region;
  const found = isRegion ? [...view.general.general_findings, ...view.tables.region_findings] : view.tables.findings;
  if (!found.length) return null;
  const rows = found.toSorted((a, b) => (a.severity === "info") - (b.severity === "info"));
  const notes = rows.filter(({ severity }) => severity === "info").length;
  const count = (number, noun) => `${whole(number)} ${noun}${number === 1 ? "" : "s"}`;
  const source = ({ method, file, row }) => (file ? `${file}${row ? `, row ${row}` : ""}` : method && methodLabel(method));
  const columns = [
    column("Kind", ({ severity }) => (severity === "info" ? "Note" : capitalized(severity))),
    column("Source", source),
    column("Finding", "message", null, { wide: true }),
  ];
  const note = `${count(rows.length - notes, "warning")} and ${count(notes, "note")}.`;
  return stacked(card(view, { title: "Warnings and notes", note, table: { columns, rows } }));
}

function inputCards(view) {
  const shortHash = { show: ({ sha256 }) => element("code", { title: sha256 }, sha256.slice(0, 8)) };
  const files = [column("File", "file"), column("Read as", "read_as"), column("Rows", "rows", whole), column("SHA-256", "sha256", null, shortHash)];
  const settings = Object.entries(DATA.settings)
    .map(([name, value]) => ({ name, value: Array.isArray(value) ? value.join(", ") : value }))
    .filter(({ value }) => value != null && value !== "");
  if (!DATA.internal) return [];
  return [
    card(view, { title: "Input files", half: true, table: { columns: files, rows: DATA.files } }),
    card(view, { title: "Settings", half: true, table: { columns: [column("Setting", "name"), column("Value", "value")], rows: settings } }),
  ];
}

export function sourcesSection(view) {
  const inputs = view.area === view.region ? inputCards(view) : [];
  return section("sources", "Behind the figures", null, methodsCard(view), findingsCard(view), inputs);
}
