// How sure the forecast is: the ranges of its main figures, and the chance of passing a number.

import { card, section } from "report/figure.js";
import { element, whole } from "report/format.js";
import { column } from "report/table.js";
import { rowsOf, sourceOf, unscored } from "report/view.js";

export const RANGED = {
  population: "Population",
  age_0_17: "Under 18",
  age_5_17: "Aged 5 to 17",
  age_18_64: "Aged 18 to 64",
  age_65_plus: "65 and over",
  age_85_plus: "85 and over",
  households: "Households",
  labor_force: "Labor force",
};

// For each measure that the area has, a row a year with its value and its 80% range.
function rangesOf({ tables, series, totals }) {
  const population = rowsOf(tables.intervals, series)
    .filter(({ coverage }) => coverage === 0.8)
    .map(({ year, low, high }) => ({ year, low, high, value: totals.find((row) => row.year === year).persons }));
  const others = rowsOf(tables.ranges, series);
  const of = (measure) =>
    others.filter(({ measures }) => measure in measures).map(({ year, measures: { [measure]: [value, low, high] } }) => ({ year, value, low, high }));
  return Object.keys(RANGED)
    .map((measure) => ({ label: RANGED[measure], rows: measure === "population" ? population : of(measure) }))
    .filter(({ rows }) => rows.length);
}

// A logistic curve in logs passes through both the 80% and the 95% bounds.
function chanceAbove(target, { value, low, high }) {
  const inLogs = (people) => Math.log((people + 1) / (value + 1));
  const width = Math.abs(inLogs(target > value ? high : low));
  return width ? 1 / (1 + 9 ** (inLogs(target) / width)) : Number(value > target);
}

function inPercent(chance) {
  if (chance < 0.02 || chance > 0.98) return chance < 0.5 ? "under 2%" : "over 98%";
  return `about ${whole(100 * chance)}%`;
}

function chanceCard(view, measures) {
  const choice = element("select", { id: "chance-measure" }, measures.map(({ label }) => element("option", {}, label)));
  const target = element("input", { id: "chance-target", type: "text", inputmode: "numeric", size: 10 });
  const answer = element("p", { id: "chance", role: "status" });
  const rows = () => measures[choice.selectedIndex].rows.filter(({ year }) => year > view.start.year && year <= view.year);
  function work() {
    const number = /^\s*\d[\d, ]*$/.test(target.value) ? Number(target.value.replace(/\D/g, "")) : null;
    if (number == null) return answer.replaceChildren("Type a whole number, such as 100,000.");
    const chances = rows().map((row) => chanceAbove(number, row));
    const [last, most] = [chances.at(-1), Math.max(...chances)];
    const sooner = most - last > 0.02 ? ` The chance of being above it at some time by then is at least that of its best year, ${inPercent(most)}.` : "";
    answer.replaceChildren(`The chance of more than ${whole(number)} in ${view.year} is `, element("strong", {}, inPercent(last)), `.${sooner}`);
  }
  function suggest() {
    target.value = whole(Number(rows().at(-1).high.toPrecision(2)));
    work();
  }
  choice.addEventListener("input", suggest);
  target.addEventListener("input", work);
  suggest();
  const label = (control, text) => element("label", { for: control.id }, text);
  const question = element("div", { class: "question" }, label(choice, "Figure"), choice, label(target, "More than"), target);
  return element("div", { class: "card words half" }, element("h3", {}, `Will it be passed by ${view.year}?`), question, answer);
}

export function chanceSection(view) {
  const measures = view.end ? rangesOf(view).filter(({ rows }) => rows.some(({ year }) => year === view.year)) : [];
  if (!measures.length) return null;
  const rows = measures.map(({ label, rows: years }) => ({ label, ...years.find(({ year }) => year === view.year) }));
  const columns = [column("Figure", "label"), column(String(view.year), "value", whole), column("Low", "low", whole), column("High", "high", whole)];
  const note = `${sourceOf(view.series)} Each should fall within its range 4 times in 5.${unscored(view, view.year)}`;
  const table = card(view, { title: `Ranges in ${view.year}`, note, half: true, table: { columns, rows } });
  return section("sure", "How sure", null, table, chanceCard(view, measures));
}
