// How a place was projected, and how that rule did in the past.

import { card, inProfile, section } from "report/figure.js";
import { element, percent, whole } from "report/format.js";
import { column } from "report/table.js";
import { isForecast, pageName } from "report/view.js";

function shareSentence({ locality_id, year, share, earlier_year, drift, pace }, name) {
  const had = `In ${year}, ${name} had ${percent(100 * share)} of the people of ${pageName(locality_id)}.`;
  if (!earlier_year) return `${had} It has no earlier count to give a trend, so it starts from that share in every year.`;
  const trend = `Since ${earlier_year}, that share has ${drift < 0 ? "fallen" : "risen"} by ${percent(100 * Math.abs(drift))} of itself a decade.`;
  return `${had} ${trend} ${pace ? "Part of that change goes on, and less of it in each decade." : "None of that change is assumed to go on."}`;
}

function placeErrorsCard(view) {
  const rows = view.tables.place_errors;
  const columns = [
    column("From", "launch_year", String),
    column("To", "year", String),
    column("This rule", "projected", whole),
    column("A constant share", "constant_share", whole),
    column("Counted", "actual", whole),
  ];
  const note = "Both were given the locality's true total.";
  return rows.length > 0 && card(view, { title: "How it would have done", note, table: { columns, rows } });
}

export function placeSection(view) {
  const trends = view.tables.place_trends;
  if (!trends.length || !["forecast", "ensemble"].includes(view.series?.method)) return null;
  const counted = trends[0].ages_year;
  const sentences = [
    ...trends.map((trend) => shareSentence(trend, view.area.name)),
    "The shares are scaled so that the places and the rest of the locality add up to its projection.",
    isForecast(view.series) && "Planned homes, limits on building and adopted totals hold over the trend, where there are any.",
    isForecast(view.series) && (counted ? `Its ages start from the count of ${counted}.` : "Its ages are not projected, since the data has no count of them."),
  ];
  const words = element("div", { class: "card words" }, element("p", {}, sentences.filter(Boolean).join(" ")));
  return section("method", "How it was projected", null, inProfile(words), placeErrorsCard(view));
}
