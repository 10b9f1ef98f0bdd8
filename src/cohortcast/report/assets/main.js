// Shows the page that the address names, and keeps the toolbar in step with it.

import { accuracySection } from "report/accuracy.js";
import { agesSection } from "report/ages.js";
import { chanceSection } from "report/chance.js";
import { changeSection } from "report/change.js";
import { estimatesSection } from "report/estimates.js";
import { forgetCharts, startCharts } from "report/figure.js";
import { DATA, element, seriesLabel } from "report/format.js";
import { groupsSection } from "report/groups.js";
import { growthSection } from "report/growth.js";
import { headline } from "report/headline.js";
import { householdsSection } from "report/households.js";
import { laborSection } from "report/labor.js";
import { localitiesSection } from "report/localities.js";
import { mapSection } from "report/map.js";
import { placeSection } from "report/places.js";
import { reviewSection } from "report/review.js";
import { schoolsSection } from "report/schools.js";
import { startSearch } from "report/search.js";
import { sourcesSection } from "report/sources.js";
import { sameSeries } from "report/unpack.js";
import { address, currentView } from "report/view.js";

const byId = (id) => document.getElementById(id);
const POPULATION_SECTIONS = [growthSection, chanceSection, mapSection, agesSection, changeSection, householdsSection, laborSection, reviewSection, placeSection, accuracySection, localitiesSection, estimatesSection];

function sectionsOf({ area, start }) {
  if (area.level === "district") return [schoolsSection];
  if (area.level === "group") return [growthSection, chanceSection, agesSection, groupsSection];
  // A dataset of schools may have no population.
  return [...(start ? POPULATION_SECTIONS : []), schoolsSection, groupsSection, sourcesSection];
}

let shownArea = null;

function fillSelect(select, items, label, isChosen, changes) {
  select.replaceChildren(...items.map((item) => element("option", { selected: isChosen(item) }, label(item))));
  select.onchange = () => (location.hash = address(changes(items[select.selectedIndex])));
  select.parentElement.hidden = !items.length;
}

async function show(firstSections) {
  const { hash } = location;
  byId("page").setAttribute("aria-busy", "true");
  const view = await currentView();
  if (hash !== location.hash) return;
  const area = view.area.id;
  fillSelect(byId("series"), view.choices, seriesLabel, (series) => sameSeries(series, view.series), (series) => ({ area, ...series }));
  fillSelect(byId("year"), view.years, String, (year) => year === view.year, (year) => ({ area, year }));

  const followedLink = byId("page").contains(document.activeElement);
  forgetCharts();
  const sections = [...firstSections, ...sectionsOf(view)].map((make) => make(view)).filter(Boolean);
  byId("page").replaceChildren(headline(view, sections), ...sections);
  byId("page").setAttribute("aria-busy", "false");
  document.title = `${view.area.name}: population outlook${DATA.internal ? " (internal)" : ""}`;
  if (shownArea) byId("announcement").textContent = byId("sentence").textContent;
  if (followedLink) document.querySelector("h1").focus({ preventScroll: true });
  if (history.state || shownArea !== view.area) scrollTo(0, history.state?.scrollY ?? 0);
  shownArea = view.area;
}

export function start(firstSections = []) {
  // The browser would restore the place before the page that it belongs to is back.
  history.scrollRestoration = "manual";
  const notePlace = () => byId("page").getAttribute("aria-busy") === "false" && history.replaceState({ scrollY }, "");
  addEventListener("scrollend", notePlace);
  addEventListener("click", notePlace, { capture: true });

  startSearch(byId("search"), byId("matches"));
  addEventListener("hashchange", () => show(firstSections));
  show(firstSections).then(startCharts);
}
