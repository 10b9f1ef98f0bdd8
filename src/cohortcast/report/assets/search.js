// The search box: a combobox over the areas' names and ids.

const MATCH_LIMIT = 50;
const folded = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

function areaDetail(area) {
  const region = area.level === "region" ? null : AREAS.get(area.region);
  const id = area.level === "district" ? "" : ` · ${area.level === "group" ? area.id.replace("group:", "") : area.id}`;
  return `${capitalized(area.kind)}${region ? ` in ${region.name}` : ""}${id}`;
}

function matchingAreas(text) {
  const typed = folded(text).trim();
  const words = typed.split(/[\s,]+/);
  const rank = (area) => {
    const name = folded(area.name);
    if (name === typed || folded(area.id) === typed) return 0;
    if (name.startsWith(typed)) return 1;
    return name.includes(words[0]) ? 2 : 3;
  };
  return DATA.areas
    .filter((area) => {
      const known = folded(`${area.name} ${AREAS.get(area.region)?.name ?? ""} ${area.id}`);
      return words.every((word) => known.includes(word));
    })
    .sort((a, b) => rank(a) - rank(b))
    .slice(0, MATCH_LIMIT);
}

function startSearch(input, list) {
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
