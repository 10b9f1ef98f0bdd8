// Shows the page that the address names, and keeps the toolbar in step with it.

const byId = (id) => document.getElementById(id);
const POPULATION_SECTIONS = [growthSection, mapSection, agesSection, changeSection, householdsSection, reviewSection, accuracySection, localitiesSection, estimatesSection];

function sectionsOf({ area, start }) {
  if (area.level === "district") return [schoolsSection];
  if (area.level === "group") return [growthSection, agesSection, groupsSection];
  // A dataset of schools may have no population.
  return [...(start ? POPULATION_SECTIONS : []), schoolsSection, groupsSection, sourcesSection];
}

let shownArea = null;

function fillSelect(select, items, label, isChosen, changes) {
  select.replaceChildren(...items.map((item) => element("option", { selected: isChosen(item) }, label(item))));
  select.onchange = () => (location.hash = address(changes(items[select.selectedIndex])));
  select.parentElement.hidden = !items.length;
}

async function show() {
  const { hash } = location;
  byId("page").setAttribute("aria-busy", "true");
  const view = await currentView();
  if (hash !== location.hash) return;
  const area = view.area.id;
  fillSelect(byId("series"), seriesIn(view.tables.totals), seriesLabel, (series) => sameSeries(series, view.series), (series) => ({ area, ...series }));
  fillSelect(byId("year"), view.years, String, (year) => year === view.year, (year) => ({ area, year }));

  const followedLink = byId("page").contains(document.activeElement);
  forgetCharts();
  const sections = sectionsOf(view).map((make) => make(view)).filter(Boolean);
  byId("page").replaceChildren(headline(view, sections), ...sections);
  byId("page").setAttribute("aria-busy", "false");
  document.title = `${view.area.name}: population outlook${DATA.internal ? " (internal)" : ""}`;
  if (shownArea) byId("announcement").textContent = byId("sentence").textContent;
  if (followedLink) document.querySelector("h1").focus({ preventScroll: true });
  if (shownArea !== view.area) scrollTo(0, 0);
  shownArea = view.area;
}

startSearch(byId("search"), byId("matches"));
addEventListener("hashchange", show);
show().then(startCharts);
