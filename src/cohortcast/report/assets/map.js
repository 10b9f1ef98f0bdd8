// The map of a region's localities. Its colors are ColorBrewer's, safe for color-blind readers.

const LOSS_TO_GAIN = ["#b35806", "#f1a340", "#fee0b6", "#f7f7f7", "#d1e5f0", "#67a9cf", "#2166ac"];
const YOUNG_TO_OLD = ["#ffffcc", "#c7e9b4", "#7fcdbb", "#41b6c4", "#2c7fb8", "#253494"];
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
  return { colors: LOSS_TO_GAIN, breaks: [-5, -2.5, -1, 1, 2.5, 5].map((multiple) => multiple * step) };
}

function ageScale(values) {
  const step = Math.max(1, Math.ceil((quantile(values, 0.95) - quantile(values, 0.05)) / 5));
  const middle = Math.round(quantile(values, 0.5));
  return { colors: YOUNG_TO_OLD, breaks: [-2, -1, 0, 1, 2].map((multiple) => middle + multiple * step) };
}

// Each has a label, its years, a value for an area and a year, and a scale.
function mapMeasures({ regional, series }) {
  const byArea = (rows, chosen, key) => new Map(rowsOf(rows, chosen).map((row) => [row.area_id, row[key]]));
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

function mapLegend({ colors, breaks }, format, hasGaps) {
  const text = (value) => format(value).replace(/\.0(?=%|$)/, "");
  const label = (index) => {
    if (!index) return `Below ${text(breaks[0])}`;
    return index === breaks.length ? `${text(breaks.at(-1))} or more` : `${text(breaks[index - 1])} to ${text(breaks[index])}`;
  };
  const item = (fill, name) =>
    element("li", {}, svgElement("svg", { width: 18, height: 12, "aria-hidden": true }, svgElement("rect", { width: 18, height: 12, fill, stroke: GREY })), name);
  return [...colors.map((color, index) => item(color, label(index))), ...(hasGaps ? [item(NO_FIGURE, "No figure")] : [])];
}

function mapCard(view) {
  const [map] = view.regional.map;
  const measures = map && view.series ? mapMeasures(view) : [];
  if (!measures.length) return null;
  const areas = map.areas.filter(({ id }) => AREAS.has(id));
  const links = areas.map(({ id, path, dot }) =>
    svgElement(
      "a",
      { href: address({ area: id }), "data-area": id, class: id === view.area.id ? "here" : "" },
      svgElement("title"),
      svgElement("path", { d: path }),
      dot && svgElement("circle", { cx: dot[0], cy: dot[1], r: 11 }),
    ),
  );
  const picture = svgElement("svg", { class: "map", viewBox: `-14 -14 ${map.width + 28} ${map.height + 28}`, "aria-label": "Map of the localities" }, ...links);
  const key = element("ul", { class: "legend" });
  const choice = element("select", { id: "map-measure" }, measures.map(({ label }) => element("option", {}, label)));
  const slider = element("input", { id: "map-slider", type: "range", min: 0 });
  const caption = element("output", { id: "map-year", for: "map-slider" });
  const table = { columns: [], rows: areas.toSorted((a, b) => AREAS.get(a.id).name.localeCompare(AREAS.get(b.id).name)) };
  let year = view.year;

  function paint() {
    const { label, years, value, scale, format } = measures[choice.selectedIndex];
    year = nearestYear(years.map((one) => ({ year: one })), year).year;
    const known = years.flatMap((one) => areas.map(({ id }) => value(id, one))).filter((figure) => figure != null);
    const { colors, breaks } = scale(known.length ? known : [0]);
    const figures = areas.map(({ id }) => value(id, year));
    links.forEach((link, index) => {
      const figure = figures[index];
      link.setAttribute("fill", figure == null ? NO_FIGURE : colors[breaks.filter((limit) => figure >= limit).length]);
      link.firstChild.textContent = `${AREAS.get(areas[index].id).name}: ${figure == null ? "no figure" : format(figure)}`;
    });
    key.replaceChildren(...mapLegend({ colors, breaks }, format, figures.some((figure) => figure == null)));
    Object.assign(slider, { max: years.length - 1, value: years.indexOf(year) });
    slider.setAttribute("aria-valuetext", year);
    caption.replaceChildren(element("strong", {}, String(year)));
    const rounded = ({ id }) => (value(id, year) == null ? null : Math.round(100 * value(id, year)) / 100);
    table.columns = [pageColumn("Locality"), column("ID", "id"), column(`${label}, ${year}`, rounded, format)];
  }

  choice.addEventListener("change", paint);
  slider.addEventListener("input", () => {
    year = measures[choice.selectedIndex].years[slider.value];
    paint();
  });
  paint();
  const controls = element(
    "div",
    { class: "slider" },
    element("label", { for: "map-measure" }, "Show"),
    choice,
    element("label", { for: "map-slider" }, "Year"),
    slider,
    caption,
  );
  const note = `${sourceOf(view.series)} Choose a locality to open its page.${areas.some(({ dot }) => dot) ? " Dots mark the smallest." : ""}`;
  return card(view, { title: `The localities of ${view.region.name}`, note, table, picture: [key, picture], controls });
}

function mapSection(view) {
  return section("map", "Map", null, view.area.level !== "place" && mapCard(view));
}
