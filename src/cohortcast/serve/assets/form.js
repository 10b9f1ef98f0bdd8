// The form for one row, which previews as it is filled in.

import { forgetCharts } from "report/figure.js";
import { DATA, capitalized, distinct, element } from "report/format.js";
import { buildAfter, button } from "serve/bar.js";
import { KINDS_OF_CHANGE, field } from "serve/kinds.js";
import { previewParts } from "serve/preview.js";
import { ask } from "serve/server.js";

const PAUSE_MILLISECONDS = 350;
const scenarios = () => distinct(["baseline", ...Object.values(DATA.steering.tables).flatMap(({ rows }) => rows.map(({ scenario }) => scenario))]).filter(Boolean);

function fieldElement({ name, label, hint, choices, long }, value) {
  const attributes = { id: `steer-${name}`, name, "aria-describedby": `fault-${name}` };
  const options = Object.entries({ ...choices, ...(value && choices && !(value in choices) && { [value]: value }) });
  const control = choices
    ? element("select", attributes, options.map(([key, text]) => element("option", { value: key, selected: key === value }, text)))
    : element("input", { ...attributes, value, placeholder: hint, autocomplete: "off", list: name === "scenario" && "scenarios" });
  return element("div", { class: long ? "field long" : "field" }, element("label", { for: control.id }, label), control, element("p", { id: `fault-${name}`, class: "fault" }));
}

// row: the one to change or to remove, if any. pane: where the preview goes.
export function steeringForm(view, kindName, pane, { row, isRemoved, onCancel } = {}) {
  const kind = KINDS_OF_CHANGE[kindName];
  const { version, editable, elsewhere } = DATA.steering.tables[kind.table];
  if (!editable.length && elsewhere.length) return element("p", { class: "notice" }, `These rows are kept in ${elsewhere.join(" and ")}, so edit them there.`);
  const fields = [
    ...kind.fields.filter(({ levels }) => !levels || levels.includes(view.area.level)),
    field("scenario", "In the baseline, or a named scenario", { long: true }),
    field("note", "Note", { long: true, hint: "Who said so, and why" }),
  ];
  const first = row ?? { scenario: view.series?.scenario, year: kind.table === "capacity" ? "" : kind.table === "controls" ? view.year : view.totals[0].year + 3 };
  const save = element("button", { class: "button primary" }, isRemoved ? "Remove" : "Save");
  const form = element(
    "form",
    { novalidate: true },
    element("div", { class: "fields", inert: Boolean(isRemoved) }, fields.map((one) => fieldElement(one, one.name === "scenario" ? (first.scenario ?? "baseline") : first[one.name]))),
    element("datalist", { id: "scenarios" }, scenarios().map((value) => element("option", { value }))),
    element("p", { id: "fault-", class: "fault", role: "alert" }),
    element("div", { class: "buttons" }, save, row && button("Cancel", onCancel)),
  );

  function edit() {
    const typed = Object.fromEntries(new FormData(form));
    // An empty cell already means no, or the baseline, so it stays empty.
    for (const [name, usual] of [["public", "no"], ["within_locality", "no"], ["scenario", "baseline"]]) {
      if (typed[name] === usual && !row?.[name] && (name !== "scenario" || kind.table !== "overrides")) delete typed[name];
    }
    if (kind.table === "overrides") typed.scenario ||= "baseline";
    for (const name of ["value", "population", "housing_units"]) {
      if (/^[-+]?\d{1,3}(,\d{3})+$/.test(typed[name])) typed[name] = typed[name].replaceAll(",", "");
    }
    const cells = isRemoved ? null : row ? typed : { area_id: view.area.id, ...kind.cells, ...typed };
    return { table: kind.table, version, file: row?.source_file, row: row?.source_row, cells };
  }

  function showFaults(faults = {}) {
    const beside = fields.map(({ name }) => name);
    for (const { name, label } of fields) {
      form.elements[name].setAttribute("aria-invalid", name in faults);
      form.querySelector(`#fault-${name}`).textContent = faults[name]?.replace(name, label) ?? "";
    }
    form.querySelector("#fault-").textContent = capitalized(Object.keys(faults).filter((name) => !beside.includes(name)).map((name) => faults[name]).join(" "));
  }

  function showPreview(...parts) {
    forgetCharts(pane);
    pane.replaceChildren(element("h3", {}, "Preview"), ...parts);
    pane.setAttribute("aria-busy", "false");
  }

  // One preview runs at a time, and the next takes whatever the form then holds.
  let [timer, running, latest] = [null, Promise.resolve(), 0];
  function preview() {
    const turn = ++latest;
    const isWanted = () => turn === latest && form.isConnected;
    if (!form.elements[kind.fields[0].name].value.trim()) return showPreview(element("p", { class: "lead" }, "Type an amount to see what it would do. Nothing is written until you save."));
    pane.setAttribute("aria-busy", "true");
    running = running.then(async () => {
      const answer = isWanted() && (await ask("/preview", edit()).catch((error) => error));
      if (!isWanted()) return;
      showFaults(answer.faults);
      showPreview(...(answer.faults ? [element("p", { class: "lead" }, "There is no preview until the form is mended.")] : previewParts(view, answer)));
    });
  }

  form.addEventListener("input", ({ target }) => {
    if (target.name === "note" && target.getAttribute("aria-invalid") !== "true") return;
    clearTimeout(timer);
    timer = setTimeout(preview, PAUSE_MILLISECONDS);
  });
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    clearTimeout(timer);
    latest++;
    const sent = edit();
    const typed = form.elements.scenario.value.trim();
    const scenario = (!isRemoved && (scenarios().find((name) => name.toLowerCase() === typed.toLowerCase()) ?? typed)) || "baseline";
    buildAfter("/save", sent, { method: "forecast", scenario }).catch(({ faults }) => showFaults(faults));
  });
  preview();
  return form;
}
