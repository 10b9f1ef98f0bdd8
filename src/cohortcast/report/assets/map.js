// Maps of localities and of places. Its colors are ColorBrewer's, safe for color-blind readers.

import { GREY, card, section } from "report/figure.js";
import { AREAS, capitalized, distinct, element, percentChange, signedPercent, svgElement, tenths } from "report/format.js";
import { column } from "report/table.js";
import { address, nearestYear, pageColumn, pageLink, pageName, rowsOf, seriesIn, sourceOf } from "report/view.js";

const LOSS_TO_GAIN = ["#b35806", "#f1a340", "#fdcf8f", "#feeed6", "#e1eef5", "#a6cde3", "#5a9fca", "#2166ac"];
const YOUNG_TO_OLD = ["#ffffcc", "#c7e9b4", "#7fcdbb", "#41b6c4", "#2c7fb8", "#253494"];
const NO_CHANGE = "#ffffff";
const NO_FIGURE = "#b9c0c7";

// The round number nearest above.
function roundStep(value) {
  const unit = 10 ** Math.floor(Math.log10(value));
  return unit * [1, 2, 5, 10].find((multiple) => unit * multiple >= value);
}

const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))];

// One scale for all years, so that change shows as the slider moves.
function changeScale(values) {
  const step = roundStep(Math.max(0.1, quantile(values.map(Math.abs), 0.95) / 10));
  return { colors: LOSS_TO_GAIN, breaks: [-5, -2.5, -1, 0, 1, 2.5, 5].map((multiple) => multiple * step), isChange: true };
}

function ageScale(values) {
  const step = Math.max(1, Math.ceil((quantile(values, 0.95) - quantile(values, 0.05)) / 5));
  const middle = Math.round(quantile(values, 0.5));
  return { colors: YOUNG_TO_OLD, breaks: [-2, -1, 0, 1, 2].map((multiple) => middle + multiple * step) };
}

// Each has a label, its years, a value for an area and a year, and a scale.
function mapMeasures({ regional, series }, ids) {
  const byArea = (rows, chosen, key) => new Map(rowsOf(rows, chosen).filter((row) => ids.has(row.area_id)).map((row) => [row.area_id, row[key]]));
  const yearsOf = (figures) => distinct([...figures.values()].flatMap(Object.keys)).map(Number).sort((a, b) => a - b);
  const totals = (scenario) => byArea(regional.locality_totals, { ...series, scenario }, "persons");
  const [chosen, baseline] = [totals(series.scenario), totals("baseline")];
  const ages = byArea(regional.locality_ages, series, "median_age");
  const [first, ...years] = yearsOf(chosen);
  const change = { years, scale: changeScale, format: signedPercent };
  const gap = ({ scenario }) => {
    const other = totals(scenario);
    return { ...change, label: `“${scenario}” against the baseline`, value: (id, year) => percentChange(baseline.get(id)?.[year], other.get(id)?.[year]) };
  };
  return [
    { ...change, label: `Growth since ${first}`, value: (id, year) => percentChange(chosen.get(id)?.[first], chosen.get(id)?.[year]) },
    { label: "Median age", years: yearsOf(ages), scale: ageScale, format: tenths, value: (id, year) => ages.get(id)?.[year] },
    ...seriesIn(regional.locality_totals)
      .filter(({ method, scenario }) => method === series.method && scenario !== "baseline")
      .map(gap),
  ].filter((measure) => measure.years.length);
}

function fillOf(figure, { colors, breaks, isChange }) {
  if (figure == null) return NO_FIGURE;
  return isChange && Math.abs(figure) < 0.05 ? NO_CHANGE : colors[breaks.filter((limit) => figure >= limit).length];
}

function mapLegend({ colors, breaks }, format, fills) {
  const text = (value) => format(value).replace(/\.0(?=%|$)/, "");
  const label = (index) => {
    if (!index) return `Below ${text(breaks[0])}`;
    return index === breaks.length ? `${text(breaks.at(-1))} or more` : `${text(breaks[index - 1])} to ${text(breaks[index])}`;
  };
  const item = ([fill, name]) =>
    element("li", {}, svgElement("svg", { width: 18, height: 12, "aria-hidden": true }, svgElement("rect", { width: 18, height: 12, fill, stroke: GREY })), name);
  const others = [[NO_CHANGE, "No change"], [NO_FIGURE, "No figure"]].filter(([fill]) => fills.includes(fill));
  return [...colors.map((color, index) => [color, label(index)]), ...others].map(item);
}

// The picture, and a line that names the area in hand. A finger's first tap names it, and its second opens it.
function mapPicture(view, map, areas) {
  const pointed = element("p", { class: "pointed", role: "status" });
  let tapped = null;
  const links = areas.map(({ id, path, dot }) => {
    const link = svgElement(
      "a",
      { href: address({ area: id }), "data-area": id, class: id === view.area.id ? "here" : "" },
      svgElement("title"),
      svgElement("path", { d: path }),
      dot && svgElement("circle", { cx: dot[0], cy: dot[1], r: map.radius }),
    );
    const name = () => pointed.replaceChildren(pageLink(id), link.firstChild.textContent.slice(pageName(id).length));
    link.addEventListener("focus", name);
    link.addEventListener("pointerenter", name);
    link.addEventListener("click", (event) => {
      if (event.pointerType === "touch" && tapped !== id) event.preventDefault();
      tapped = id;
    });
    return link;
  });
  const margin = 3 * map.radius;
  const viewBox = `${-margin} ${-margin} ${map.width + 2 * margin} ${map.height + 2 * margin}`;
  const outlines = svgElement("path", { class: "outlines", d: map.outlines });
  const picture = svgElement("svg", { class: areas.length > 300 ? "map dense" : "map", viewBox, "aria-label": `Map of every ${map.layer}` }, ...links, outlines);
  return { links, picture, pointed };
}

// What a reader chose on a map lasts from page to page, until they choose another year for the whole report.
const remembered = {};

function mapCard(view, owner, map, index) {
  const areas = map.areas.filter(({ id }) => AREAS.has(id));
  const measures = mapMeasures(view, new Set(areas.map(({ id }) => id)));
  if (!measures.length) return null;
  if (remembered.pageYear !== view.year) Object.assign(remembered, { pageYear: view.year, year: view.year });
  const { links, picture, pointed } = mapPicture(view, map, areas);
  const key = element("ul", { class: "legend" });
  const id = (name) => `map-${name}${index || ""}`;
  const choice = element("select", { id: id("measure") }, measures.map(({ label }) => element("option", { selected: label === remembered.label }, label)));
  const slider = element("input", { id: id("slider"), type: "range", min: 0 });
  const caption = element("output", { id: id("year"), for: slider.id });
  const table = { columns: [], rows: areas.toSorted((a, b) => pageName(a.id).localeCompare(pageName(b.id))) };

  function paint() {
    const { label, years, value, scale, format } = measures[choice.selectedIndex];
    const { year } = nearestYear(years.map((one) => ({ year: one })), remembered.year);
    const known = years.flatMap((one) => areas.map((area) => value(area.id, one))).filter((figure) => figure != null);
    const colors = scale(known.length ? known : [0]);
    const figures = areas.map((area) => value(area.id, year));
    const fills = figures.map((figure) => fillOf(figure, colors));
    links.forEach((link, at) => {
      link.setAttribute("fill", fills[at]);
      link.firstChild.textContent = `${pageName(areas[at].id)}: ${figures[at] == null ? "no figure" : format(figures[at])}`;
    });
    pointed.replaceChildren();
    key.replaceChildren(...mapLegend(colors, format, fills));
    Object.assign(slider, { max: years.length - 1, value: years.indexOf(year) });
    slider.setAttribute("aria-valuetext", year);
    caption.replaceChildren(element("strong", {}, String(year)));
    table.columns = [pageColumn(capitalized(map.layer)), column("ID", "id"), column(`${label}, ${year}`, (area) => value(area.id, year), format)];
  }

  choice.addEventListener("input", () => {
    remembered.label = choice.value;
    paint();
  });
  slider.addEventListener("input", () => {
    remembered.year = measures[choice.selectedIndex].years[slider.value];
    paint();
  });
  paint();
  const label = (control, text) => element("label", { for: control.id }, text);
  const controls = element("div", { class: "slider" }, label(choice, "Show"), choice, label(slider, "Year"), slider, caption);
  const note = `${sourceOf(view.series)} Choose a ${map.layer} to open its page.${areas.some(({ dot }) => dot) ? " Dots mark the smallest." : ""}`;
  return card(view, { title: `${owner.name}, by ${map.layer}`, note, table, picture: [key, picture, pointed], controls });
}

// A locality shows its own places, and then where it lies. A place shows its own layer.
export function mapSection(view) {
  const { area, region, locality } = view;
  const of = (owner, { maps }) => maps.map((map) => [owner, map]);
  const maps = area === region ? of(region, view.regional) : [...of(locality, view.local), ...of(region, view.regional).filter(([, map]) => map.layer === "locality")];
  const shown = maps.filter(([, map]) => view.series && (area.level !== "place" || map.layer === area.kind));
  return section("map", "Map", null, shown.map(([owner, map], index) => mapCard(view, owner, map, index)));
}
