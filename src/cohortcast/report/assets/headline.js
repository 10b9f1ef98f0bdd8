// The top of a page: the area's name, one sentence, and the figures that a reader will quote.

import { tile } from "report/figure.js";
import { AREAS, capitalized, element, percent, percentChange, seriesLabel, signed, signedPercent, tenths, whole } from "report/format.js";
import { districtSummary } from "report/schools.js";
import { nearestYear, pageLink, rowsOf } from "report/view.js";

function againstBaseline({ tables, series, end }) {
  const baseline = rowsOf(tables.totals, { ...series, scenario: "baseline" }).find(({ year }) => year === end.year);
  if (!baseline || series.scenario === "baseline") return null;
  const gap = end.persons - baseline.persons;
  return ` That is ${gap ? `${whole(Math.abs(gap))} ${gap > 0 ? "more" : "fewer"} than` : "the same as"} in the baseline.`;
}

function headlineSentence(view) {
  const { area, start, end, series } = view;
  const strong = (value) => element("strong", {}, whole(value));
  if (!start) return [`The dataset has no population for ${area.name}.`];
  if (!end) return [`${area.name} had `, strong(start.persons), ` people in ${start.year}.`];
  const change = percentChange(start.persons, end.persons);
  const steady = end.persons === start.persons || (change != null && Math.abs(change) < 0.5);
  const verb = steady ? "hold about steady," : end.persons > start.persons ? "grow" : "shrink";
  return [
    series.scenario !== "baseline" && `In the scenario “${series.scenario}”, `,
    `${area.name} is projected to ${verb} from `,
    strong(start.persons),
    ` people in ${start.year} to `,
    strong(end.persons),
    ` in ${end.year}.`,
    againstBaseline(view),
  ];
}

function growthTiles({ tables, series, start, end }) {
  if (!end) return [];
  const change = percentChange(start.persons, end.persons);
  const range = rowsOf(tables.intervals, series).find((row) => row.year === end.year && row.coverage === 0.8);
  const people = `${signed(end.persons - start.persons)} people`;
  return [
    tile(
      `Population in ${end.year}`,
      whole(end.persons),
      range ? `80% range: ${whole(range.low)} to ${whole(range.high)}` : seriesLabel(series),
    ),
    change != null && tile(`Change from ${start.year}`, signedPercent(change), people),
  ];
}

function ageTiles({ tables, series, totals, end }) {
  const rows = rowsOf(tables.indicators, series);
  if (!end || rows.length < 2) return [];
  const [first, last] = [rows[0], nearestYear(rows.slice(1), end.year)];
  const older = (row) => (100 * row.older) / totals.find(({ year }) => year === row.year).persons;
  return [
    tile(`Median age in ${last.year}`, tenths(last.median_age), `${tenths(first.median_age)} in ${first.year}`),
    Number.isFinite(older(last) + older(first)) &&
      tile(`65 and over in ${last.year}`, percent(older(last)), `${percent(older(first))} in ${first.year}`),
    tile(`Aged 5 to 17 in ${last.year}`, whole(last.school_age), `${whole(first.school_age)} in ${first.year}`),
  ];
}

export function headline(view, sections) {
  const { area, region } = view;
  const parents = [...(area.within ?? []), region.id].filter((id) => AREAS.has(id));
  const within =
    area === region
      ? [area.level === "group" && ` · ${capitalized(area.kind)}`]
      : [` · ${capitalized(area.kind)} in `, ...parents.flatMap((id, index) => [index && ", ", pageLink(id)])];
  const jump = (target) => {
    const heading = target.querySelector("h2");
    const onclick = () => {
      target.scrollIntoView();
      heading.focus({ preventScroll: true });
    };
    return element("button", { onclick }, heading.textContent);
  };
  const { sentence, tiles } =
    area.level === "district" ? districtSummary(view) : { sentence: headlineSentence(view), tiles: [...growthTiles(view), ...ageTiles(view)] };
  return element(
    "div",
    { class: "headline" },
    view.notices.length > 0 && element("p", { class: "notice" }, view.notices.join(" ")),
    view.totals.some((row) => row.is_partial) && element("p", { class: "notice" }, "These figures are for a part of the group. Some of its areas are not projected here."),
    element("p", { class: "kicker" }, "Population outlook", within),
    element("h1", { tabindex: -1 }, area.name),
    element("p", { id: "sentence" }, sentence),
    element("dl", { class: "tiles" }, tiles),
    element("nav", { "aria-label": "Sections" }, sections.map(jump)),
  );
}
