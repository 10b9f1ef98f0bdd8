// What a change would do, beside the current forecast.

import { RANGED } from "report/chance.js";
import { GREY, VERMILION, chartElement, legend, line } from "report/figure.js";
import { element, signed, whole } from "report/format.js";
import { column, tableElement } from "report/table.js";
import { nearestYear } from "report/view.js";

const PREVIEWED = { ...RANGED, age_0_19: "Under 20", students: "Pupils" };
const SHOWN = ["population", "age_0_17", "age_0_19", "age_18_64", "age_65_plus", "households", "labor_force", "students"];

export function previewParts(view, { before, after, warnings, scenario }) {
  const notices = warnings.map((warning) => element("p", { class: "notice" }, warning));
  if (!after.population) return [element("p", {}, "The forecast has no figures for this area."), ...notices];
  const yearly = (figures) => Object.entries(figures).map(([year, value]) => ({ year: Number(year), value }));
  const traces = [
    line("Now", yearly(before.population), "value", { color: GREY, dash: "5,5" }),
    line("With the change", yearly(after.population), "value", { color: VERMILION, width: 3 }),
  ];
  const rows = SHOWN.filter((measure) => after[measure]).map((measure) => {
    const { year, value } = nearestYear(yearly(after[measure]), view.year);
    return { label: PREVIEWED[measure] + (year === view.year ? "" : ` in ${year}`), after: value, before: before[measure]?.[year] };
  });
  const columns = [
    column(`In ${view.year}`, "label"),
    column("Now", "before", whole),
    column("With it", "after", whole),
    column("Difference", (row) => Math.round(row.after) - Math.round(row.before), signed),
  ];
  const pupils = scenario === "baseline" && after.students && "Pupils change only in a named scenario, since the baseline's follow past enrollment.";
  return [
    legend(traces),
    chartElement("The population now and with the change", { traces, height: 190, layout: { xaxis: { tickformat: "d" } } }),
    tableElement("Differences", { columns, rows }),
    pupils && element("p", { class: "lead" }, pupils),
    ...notices,
  ].filter(Boolean);
}
