// An area's steering: a form with its preview, and the rows that the dataset has for the area.

import { section } from "report/figure.js";
import { DATA, element } from "report/format.js";
import { column, tableElement } from "report/table.js";
import { isForecast } from "report/view.js";
import { button } from "serve/bar.js";
import { steeringForm } from "serve/form.js";
import { KINDS_OF_CHANGE, kindOfRow, rowInWords } from "serve/kinds.js";

function rowsCard(view, open) {
  const rows = Object.entries(DATA.steering.tables)
    .filter(([table]) => table !== "reviewed_flags")
    .flatMap(([table, { rows: all, editable }]) =>
      all.filter((row) => row.area_id === view.area.id).map((row) => ({ table, row, isEditable: editable.includes(row.source_file) })),
    );
  function actions({ table, row, isEditable }) {
    const opener = (label, more) => button(label, () => open(kindOfRow(table, row), { row, ...more }));
    return isEditable ? element("span", {}, opener("Change"), opener("Remove", { isRemoved: true })) : `Edit it in ${row.source_file}, row ${row.source_row}`;
  }
  const columns = [
    column("Change", ({ table, row }) => rowInWords(table, row)),
    column("Scenario", ({ row }) => row.scenario ?? "baseline"),
    column("Note", ({ row }) => row.note, null, { wide: true }),
    column("", ({ row }) => row.source_file, null, { show: actions }),
  ];
  const title = `What the dataset says of ${view.area.name}`;
  return rows.length > 0 && element("div", { id: "rows", class: "card" }, element("h3", {}, title), tableElement(title, { columns, rows }));
}

// Opens the form of the page in view.
export const steering = { open: null };

export function steeringSection(view) {
  const { level } = view.area;
  if (!["region", "locality", "place"].includes(level) || !view.choices.some(isForecast)) return null;
  const kinds = Object.entries(KINDS_OF_CHANGE).filter(([, { levels }]) => !levels || levels.includes(level));
  const choice = element("select", { id: "steer-what" }, kinds.map(([value, { label }]) => element("option", { value }, label)));
  const [heading, holder, pane] = [element("h3"), element("div"), element("div", { id: "preview", class: "card half" })];

  function fill(kind, options = {}) {
    Object.assign(choice, { value: kind, disabled: Boolean(options.row) });
    heading.textContent = options.row ? `${options.isRemoved ? "Remove" : "Change"} row ${options.row.source_row} of ${options.row.source_file}` : "Add a change";
    holder.replaceChildren(steeringForm(view, kind, pane, { ...options, onCancel: () => fill(kinds[0][0]) }));
  }
  steering.open = (kind, options) => {
    fill(kind, options);
    holder.closest("section").scrollIntoView();
    holder.querySelector(options?.isRemoved ? "button" : "input")?.focus({ preventScroll: true });
  };
  choice.addEventListener("input", () => fill(choice.value));
  fill(kinds[0][0]);
  const what = element("div", { class: "fields" }, element("div", { class: "field long" }, element("label", { for: choice.id }, "What do you know?"), choice));
  return section("steer", "Steer", null, element("div", { class: "card half" }, heading, what, holder), pane, rowsCard(view, steering.open));
}
