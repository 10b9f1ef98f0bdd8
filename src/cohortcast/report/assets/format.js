// Words, numbers and elements. Text from the data enters the page only as text nodes.

const DATA = JSON.parse(document.getElementById("data").textContent);
const AREAS = new Map(DATA.areas.map((area) => [area.id, area]));

// The reverse of `pack` in data.py.
function inflated(packed) {
  const binary = atob(packed);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return new Response(new Response(bytes).body.pipeThrough(new DecompressionStream("gzip")));
}

function element(tag, attributes = {}, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) node.addEventListener(name.slice(2), value);
    else if (value != null && value !== false) node.setAttribute(name, value);
  }
  node.append(...children.flat().filter(Boolean));
  return node;
}

function svgElement(tag, attributes = {}, ...children) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  Object.entries(attributes).forEach(([name, value]) => node.setAttribute(name, value));
  node.append(...children.filter(Boolean));
  return node;
}

function numberFormat(digits, options = {}) {
  const { format } = new Intl.NumberFormat("en-US", {
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
    signDisplay: "negative",
    ...options,
  });
  return (value) => format(value).replace("-", "−");
}

const whole = numberFormat(0);
const tenths = numberFormat(1);
const hundredths = numberFormat(2);
const thousandths = numberFormat(3);
const signed = numberFormat(0, { signDisplay: "exceptZero" });
const signedTenths = numberFormat(1, { signDisplay: "exceptZero" });
const percent = (value) => `${tenths(value)}%`;
const signedPercent = (value) => `${signedTenths(value)}%`;

const sum = (values) => values.reduce((total, value) => total + value, 0);
const distinct = (values) => [...new Set(values)];
const percentChange = (from, to) => (from > 0 && to != null ? 100 * (to / from - 1) : null);
const capitalized = (text) => text.charAt(0).toUpperCase() + text.slice(1);
const inWords = (name) => capitalized(name.replaceAll("_", " "));
const lookUp = (labels, name) => (Object.hasOwn(labels, name) ? labels[name] : inWords(name));
const methodLabel = (method) => lookUp(DATA.labels, method);

function seriesLabel({ method, scenario }) {
  return scenario === "baseline" ? methodLabel(method) : `${methodLabel(method)}: ${scenario}`;
}

// Methods in the report's order of preference, then the simple trends that they are tested against.
function byPreference(a, b) {
  const order = Object.keys(DATA.labels);
  const rank = (method) => (order.includes(method) ? order.indexOf(method) : order.length);
  return rank(a) - rank(b);
}
