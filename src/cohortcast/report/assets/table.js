// A table is {columns, rows}. A column is {label, value(row), format(value), show(row)}. It is numeric
// if it has a format, and a phone hides it if it is `minor`.
// The same table is shown, sorted and downloaded.

import { element } from "report/format.js";

export function column(label, value, format, more = {}) {
  return { label, value: typeof value === "string" ? (row) => row[value] : value, format, ...more };
}

export const YEAR = column("Year", "year", String);

const classOf = ({ format, wide, minor }, index) => [format && index && "number", wide && "prose", minor && "minor"].filter(Boolean).join(" ");

function tableRow(columns, row) {
  const cells = columns.map(({ value, format, show }, index) => {
    const found = value(row);
    const content = found == null ? "" : (show?.(row) ?? (format ?? String)(found));
    const attributes = { class: classOf(columns[index], index) };
    return index
      ? element("td", attributes, content)
      : element("th", { ...attributes, scope: "row" }, content);
  });
  return element("tr", { class: row.chosen && "chosen" }, cells);
}

export function tableElement(title, { columns, rows }, sortedBy = null) {
  const body = element("tbody");
  const fill = (ordered) => body.replaceChildren(...ordered.map((row) => tableRow(columns, row)));

  function sort(index) {
    const { value, format } = columns[index];
    const before = headers[index].getAttribute("aria-sort");
    const descending = before ? before === "ascending" : Boolean(format);
    headers.forEach((header) => header.removeAttribute("aria-sort"));
    headers[index].setAttribute("aria-sort", descending ? "descending" : "ascending");
    const compare = format ? (a, b) => a - b : (a, b) => a.localeCompare(b, "en", { numeric: true });
    const known = rows.filter((row) => value(row) != null);
    known.sort((a, b) => compare(value(a), value(b)) * (descending ? -1 : 1));
    fill([...known, ...rows.filter((row) => value(row) == null)]);
  }

  const headers = columns.map(({ label }, index) =>
    element(
      "th",
      { scope: "col", class: classOf(columns[index], index) },
      sortedBy == null ? label : element("button", { onclick: () => sort(index) }, label),
    ),
  );
  if (sortedBy == null) fill(rows);
  else sort(sortedBy);
  const table = element("table", {}, element("thead", {}, element("tr", {}, headers)), body);
  return element("div", { class: rows.length > 14 ? "scroll long" : "scroll", tabindex: 0, role: "group", "aria-label": title }, table);
}

function csvCell(value) {
  if (typeof value !== "string") return typeof value === "number" ? Number(value.toFixed(4)) : (value ?? "");
  // A spreadsheet would run text that begins like a formula.
  const text = /^\s*[=+\-@]|^[\t\r]/.test(value) ? `'${value}` : value;
  return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function downloadCsv({ area, series }, title, { columns, rows }) {
  const scenario = series?.scenario ?? "baseline";
  const lines = [
    ["Area ID", "Area", "Scenario", ...columns.map(({ label }) => label)],
    ...rows.map((row) => [area.id, area.name, scenario, ...columns.map(({ value }) => value(row))]),
  ];
  const text = lines.map((cells) => `${cells.map(csvCell).join(",")}\r\n`).join("");
  const href = URL.createObjectURL(new Blob(["\ufeff", text], { type: "text/csv" }));
  const name = `${area.name} ${scenario} ${title}`.toLowerCase().match(/[\p{L}\p{N}]+/gu).join("-");
  element("a", { href, download: `${name}.csv` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
