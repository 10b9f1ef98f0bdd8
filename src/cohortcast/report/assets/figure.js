// Cards, sections and charts. Charts are drawn as they come into view, so that a page opens fast.

import { distinct, element, inflated, svgElement } from "report/format.js";
import { YEAR, column, downloadCsv, tableElement } from "report/table.js";

export const INK = "#1b2733";
export const GREY = "#66727f";
// Okabe and Ito's colors, which color-blind readers can tell apart. Lines differ in dash as well.
export const BLUE = "#0072b2";
export const VERMILION = "#d55e00";
export const GREEN = "#009e73";
export const PURPLE = "#cc79a7";
export const ORANGE = "#e69f00";
export const SKY = "#56b4e9";
const COLORS = [BLUE, VERMILION, GREEN, PURPLE, ORANGE, SKY, INK];
const DASHES = ["solid", "9,4", "2,3", "10,3,2,3", "5,5"];
// In pixels, to match the print rules of the style sheet.
const PRINT_WIDTH = { full: 800, half: 388 };
const PRINT_SCALE = 0.6;

export const styleAt = (index) => ({
  color: COLORS[index % COLORS.length],
  dash: DASHES[index % DASHES.length],
});

// Plotly reads some HTML in its labels.
export const plain = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");

export function line(name, rows, y, { color, dash = "solid", width = 2.5, x = "year", ...more }) {
  return {
    name,
    x: rows.map((row) => row[x]),
    y: rows.map((row) => row[y]),
    mode: rows.length > 1 ? "lines" : "markers",
    line: { color, dash, width },
    marker: { color },
    ...more,
  };
}

export function dots(name, rows, y, marker, x = "year") {
  return { ...line(name, rows, y, { x }), mode: "markers", marker, cliponaxis: false };
}

function swatch(trace) {
  const picture = svgElement("svg", { width: 26, height: 12, "aria-hidden": true });
  const fill = trace.fillcolor ?? trace.marker.color;
  if (trace.type === "bar" || trace.fillcolor) {
    picture.append(svgElement("rect", { x: 4, width: 22, height: 12, rx: 2, fill }));
  } else if (trace.mode === "markers") {
    const stroke = trace.marker.line?.color ?? "none";
    picture.append(svgElement("circle", { cx: 20, cy: 6, r: (trace.marker.size ?? 6) / 2, fill, stroke }));
  } else {
    const { color, width, dash } = trace.line;
    const dashes = { "stroke-dasharray": dash === "solid" ? "none" : dash };
    picture.append(svgElement("path", { d: "M0 6H26", stroke: color, "stroke-width": width, ...dashes }));
  }
  return picture;
}

export function legend(traces) {
  const named = traces.filter((trace) => trace.name && trace.showlegend !== false);
  // Traces are listed from back to front; `legendrank` puts them in reading order instead.
  named.sort((a, b) => (a.legendrank ?? 0) - (b.legendrank ?? 0));
  const items = named.map((trace) => element("li", {}, swatch(trace), trace.name));
  return items.length > 1 && element("ul", { class: "legend" }, items);
}

const charts = new Map();

// Starting the library is most of the cost of opening the report, so the words come first.
export async function startCharts() {
  const source = await inflated(document.getElementById("library").textContent).text();
  document.head.append(element("script", {}, source));
  charts.forEach((_, node) => node.dataset.wanted && draw(node));
}

export function draw(node, printing = false) {
  node.dataset.wanted = true;
  if (!window.Plotly) return;
  const { traces, layout = {}, height = 280 } = charts.get(node);
  const width = printing ? PRINT_WIDTH[node.closest(".half, .third") ? "half" : "full"] : node.clientWidth;
  const axis = { fixedrange: true, automargin: true, gridcolor: "#e6eaee", zerolinecolor: "#9aa5b1" };
  const drawn = traces.map((trace) => ({ ...trace, name: plain(trace.name ?? "") }));
  node.dataset.width = width;
  Plotly.react(
    node,
    drawn,
    {
      width,
      height: printing ? Math.round(PRINT_SCALE * height) : height,
      margin: { l: 8, r: 16, t: 8, b: 8 },
      font: { family: getComputedStyle(document.body).fontFamily, size: 12, color: "#4a5663" },
      paper_bgcolor: "rgba(0,0,0,0)",
      plot_bgcolor: "rgba(0,0,0,0)",
      showlegend: false,
      dragmode: false,
      hovermode: "x unified",
      hoverlabel: { bgcolor: "white", bordercolor: "#c9d1d9", font: { color: INK }, namelength: -1 },
      ...layout,
      xaxis: { ...axis, showgrid: false, ticks: "outside", tickcolor: "#c9d1d9", ...layout.xaxis },
      // A label at the very top would move the margin, and the margin the labels, without end.
      yaxis: { ...axis, automargin: "left", tickformat: ",~r", hoverformat: ",.0f", ticklabelstandoff: 6, ...layout.yaxis },
    },
    { displayModeBar: false },
  );
}

const widths = new ResizeObserver((entries) => {
  for (const { target } of entries) {
    const stale = target.clientWidth && Number(target.dataset.width) !== target.clientWidth;
    if (stale && charts.has(target) && !matchMedia("print").matches) draw(target);
  }
});

const arrivals = new IntersectionObserver(
  (entries) => entries.forEach((entry) => entry.isIntersecting && widths.observe(entry.target)),
  { rootMargin: "200px" },
);

addEventListener("beforeprint", () => charts.forEach((_, node) => node.closest(".profile") && draw(node, true)));
addEventListener("afterprint", () => charts.forEach((_, node) => node.dataset.wanted && draw(node)));

export function forgetCharts(within = document) {
  for (const node of within.querySelectorAll(".chart")) {
    arrivals.unobserve(node);
    widths.unobserve(node);
    window.Plotly?.purge(node);
    charts.delete(node);
  }
}

export function chartElement(title, chart) {
  const node = element("div", { class: "chart", role: "img", "aria-label": `Chart: ${title}` });
  node.style.setProperty("--height", `${chart.height ?? 280}px`);
  charts.set(node, chart);
  arrivals.observe(node);
  return node;
}

// A titled chart or table. A chart's table is one button away, for those who cannot use the chart.
export function card(view, { title, note, table, chart, picture, half, sortedBy, controls }) {
  const drawing = chart ? chartElement(title, chart) : picture;
  const numbers = element("div", { class: drawing && "unprinted" }, !drawing && tableElement(title, table, sortedBy));
  function toggle({ currentTarget: button }) {
    const open = button.getAttribute("aria-expanded") !== "true";
    button.setAttribute("aria-expanded", open);
    numbers.replaceChildren(open ? tableElement(title, table) : "");
  }
  // A control may have changed what the table holds.
  controls?.addEventListener("input", () => numbers.firstElementChild && numbers.replaceChildren(tableElement(title, table)));
  const action = (label, attributes) =>
    element("button", { "aria-label": `${label}: ${title}`, ...attributes }, label);
  const actions = element(
    "div",
    { class: "actions" },
    drawing && action("Table", { "aria-expanded": "false", onclick: toggle }),
    action("Download CSV", { onclick: () => downloadCsv(view, title, table) }),
  );
  return element(
    "figure",
    { class: half ? "card half" : "card" },
    element("figcaption", {}, element("h3", {}, title), note && element("p", {}, note)),
    chart && legend(chart.traces),
    element("div", { class: "body" }, drawing ? [drawing, controls].flat() : numbers),
    element("div", { class: "foot" }, actions, drawing && numbers),
  );
}

export function tile(label, value, detail) {
  return element("div", {}, element("dt", {}, label), element("dd", {}, value), element("dd", {}, detail));
}

// Marks a card as one of those that are printed, as a profile of two sheets.
export function inProfile(figure) {
  if (figure) figure.classList.add("profile");
  return figure;
}

// Null when there is nothing to put in it.
export function section(id, title, lead, ...cards) {
  const filled = cards.flat().filter(Boolean);
  if (!filled.length) return null;
  // A half-width card that has no neighbor takes the whole row.
  let waiting = null;
  for (const next of [...filled, null]) {
    const isHalf = next?.classList.contains("half");
    if (!isHalf) waiting?.classList.remove("half");
    waiting = isHalf && !waiting ? next : null;
  }
  return element(
    "section",
    { id },
    element("h2", { tabindex: -1 }, title),
    lead && element("p", { class: "lead" }, lead),
    element("div", { class: "cards" }, filled),
  );
}

// Several series of {year, value} as one table with a column each.
export function tableByYear(series, format) {
  const years = distinct(series.flatMap(({ x }) => x)).sort((a, b) => a - b);
  const columns = series.map(({ name, x, y }) => column(name, ({ year }) => y[x.indexOf(year)], format));
  return { columns: [YEAR, ...columns], rows: years.map((year) => ({ year })) };
}
