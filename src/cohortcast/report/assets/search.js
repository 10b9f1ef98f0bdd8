// The search box: a combobox over the areas' names and ids.

import { AREAS, DATA, capitalized, element } from "report/format.js";
import { address, pageName } from "report/view.js";

const MATCH_LIMIT = 50;
const SAME_WORDS = new Map([["saint", "st"], ["sainte", "ste"], ["mount", "mt"], ["fort", "ft"], ["co", "county"], ["twp", "township"]]);
const FILLERS = ["of", "the", "and"];
const KINDS = ["county", "city", "town", "township", "village", "borough", "parish", "cdp"];

function wordsOf(text) {
  const plainText = text.normalize("NFD").replace(/[\p{M}'’.]/gu, "").toLowerCase();
  return (plainText.match(/[\p{L}\p{N}]+/gu) ?? []).filter((word) => !FILLERS.includes(word));
}

const isLike = (known, typed) => known.includes(typed) || known === SAME_WORDS.get(typed) || SAME_WORDS.get(known) === typed;

function areaDetail(area) {
  const region = area.level === "region" ? null : AREAS.get(area.within?.[0] ?? area.region);
  const id = area.level === "district" ? "" : ` · ${area.level === "group" ? area.id.replace("group:", "") : area.id}`;
  return `${capitalized(area.kind)}${region ? ` in ${region.name}` : ""}${id}`;
}

const searched = new Map();

// The words of an area's name, and the others that people type with it: its region's and its id.
function knownWords(area) {
  if (!searched.has(area)) {
    const region = AREAS.get(area.region) ?? {};
    const around = [region.name, region.postal, ...(area.within ?? []).map(pageName)].join(" ");
    searched.set(area, { own: wordsOf(area.name), around: wordsOf(`${around} ${area.level === "district" ? "" : area.id}`) });
  }
  return searched.get(area);
}

// An area comes first if the text is all of its name, and then if it lacks only a word such as "town".
function matchingAreas(text) {
  const typed = wordsOf(text);
  const rank = (area) => {
    if (area.id === text.trim()) return -1;
    const { own } = knownWords(area);
    const untyped = own.filter((word) => !typed.some((one) => word === one || SAME_WORDS.get(one) === word));
    if (untyped.every((word) => KINDS.includes(word))) return (area.level === "region" && typed.length > own.length ? 3 : 0) + untyped.length / 10;
    if (own[0].startsWith(typed[0])) return 1;
    return own.some((word) => isLike(word, typed[0] ?? "")) ? 2 : 3;
  };
  return DATA.areas
    .filter((area) => typed.every((word) => Object.values(knownWords(area)).flat().some((known) => isLike(known, word))))
    .map((area) => [typed.length ? rank(area) : 0, area])
    .sort(([a], [b]) => a - b)
    .slice(0, MATCH_LIMIT)
    .map(([, area]) => area);
}

export function startSearch(input, list) {
  let matches = [];
  let active = 0;

  function highlight(index) {
    if (!matches.length) return input.removeAttribute("aria-activedescendant");
    active = (index + matches.length) % matches.length;
    [...list.children].forEach((item, at) => item.setAttribute("aria-selected", at === active));
    list.children[active].scrollIntoView({ block: "nearest" });
    input.setAttribute("aria-activedescendant", list.children[active].id);
  }

  function setOpen(open) {
    list.hidden = !open;
    input.setAttribute("aria-expanded", open);
    if (!open) input.removeAttribute("aria-activedescendant");
  }

  function choose(area) {
    input.value = "";
    setOpen(false);
    location.hash = address({ area: area.id });
  }

  function offer() {
    matches = matchingAreas(input.value);
    const option = (area, index) =>
      element("li", { id: `match-${index}`, role: "option", onclick: () => choose(area) }, area.name, element("small", {}, areaDetail(area)));
    list.replaceChildren(...(matches.length ? matches.map(option) : [element("li", { role: "status" }, "No area has that name.")]));
    setOpen(true);
    highlight(0);
  }

  input.addEventListener("input", offer);
  input.addEventListener("click", offer);
  input.addEventListener("blur", () => setOpen(false));
  // Keeps the focus in the box, which would otherwise close the list before the click lands.
  list.addEventListener("mousedown", (event) => event.preventDefault());
  input.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && list.hidden) offer();
    else if (step) highlight(active + step);
    else if (event.key === "Enter" && !list.hidden && matches.length) choose(matches[active]);
    else if (event.key === "Escape") setOpen(false);
    else return;
    event.preventDefault();
  });
}
