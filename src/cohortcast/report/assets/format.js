// Words, numbers and elements. Text from the data enters the page only as text nodes.

export const DATA = JSON.parse(document.getElementById("data").textContent);
export const AREAS = new Map(DATA.areas.map((area) => [area.id, area]));

// The reverse of `pack` in data.py.
export function inflated(packed) {
  const binary = atob(packed);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return new Response(new Response(bytes).body.pipeThrough(new DecompressionStream("gzip")));
}

export function element(tag, attributes = {}, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) node.addEventListener(name.slice(2), value);
    else if (value != null && value !== false) node.setAttribute(name, value);
  }
  node.append(...children.flat().filter(Boolean));
  return node;
}

export function svgElement(tag, attributes = {}, ...children) {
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

export const whole = numberFormat(0);
export const tenths = numberFormat(1);
export const hundredths = numberFormat(2);
export const thousandths = numberFormat(3);
export const signed = numberFormat(0, { signDisplay: "exceptZero" });
export const signedTenths = numberFormat(1, { signDisplay: "exceptZero" });
export const percent = (value) => `${tenths(value)}%`;
export const signedPercent = (value) => `${signedTenths(value)}%`;

export const sum = (values) => values.reduce((total, value) => total + value, 0);
export const distinct = (values) => [...new Set(values)];
export const percentChange = (from, to) => (from > 0 && to != null ? 100 * (to / from - 1) : null);
export const capitalized = (text) => text.charAt(0).toUpperCase() + text.slice(1);
export const inWords = (name) => capitalized(name.replaceAll("_", " "));
export const lookUp = (labels, name) => (Object.hasOwn(labels, name) ? labels[name] : inWords(name));
export const methodLabel = (method) => lookUp(DATA.labels, method);

export function seriesLabel({ method, scenario }) {
  return scenario === "baseline" ? methodLabel(method) : `${methodLabel(method)}: ${scenario}`;
}

// Methods in the report's order of preference, then the simple trends that they are tested against.
export function byPreference(a, b) {
  const order = Object.keys(DATA.labels);
  const rank = (method) => (order.includes(method) ? order.indexOf(method) : order.length);
  return rank(a) - rank(b);
}
