// A school district's page, and the table of districts on an area's.

import { BLUE, INK, card, dots, inProfile, line, section, styleAt, tableByYear, tile } from "report/figure.js";
import { distinct, element, percent, percentChange, signed, signedPercent, sum, whole } from "report/format.js";
import { YEAR, column } from "report/table.js";
import { pageColumn, rowsOf } from "report/view.js";

const GRADES = ["K", ...Array.from({ length: 12 }, (_, index) => String(index + 1))];
const baselineOf = ({ tables }) => tables.enrollment.filter(({ grade, scenario }) => grade === "total" && scenario === "baseline");

export function districtSummary(view) {
  const { area, series, start: first, end: last = first } = view;
  const baseline = baselineOf(view).find(({ year }) => year === last.year);
  const strong = ({ students }) => element("strong", {}, whole(students));
  const isBaseline = series.scenario === "baseline";
  return {
    sentence: [
      !isBaseline && `In the scenario “${series.scenario}”, `,
      ...[`${area.name} is projected to go from `, strong(first), ` students in the fall of ${first.year} to `, strong(last), ` in ${last.year}.`],
    ],
    tiles: [
      tile(
        `Students in ${last.year}`,
        whole(last.students),
        isBaseline ? `80% range: ${whole(last.low)} to ${whole(last.high)}` : `${signed(last.students - baseline.students)} against the baseline`,
      ),
      tile(`Change from ${first.year}`, signedPercent(percentChange(first.students, last.students) ?? 0), `${signed(last.students - first.students)} students`),
    ],
  };
}

function enrollmentCard(view) {
  const totals = baselineOf(view);
  const counted = [...new Map(view.tables.school_errors.map((row) => [row.year, row])).values()];
  const fillcolor = "rgba(0,114,178,0.2)";
  const edge = { color: fillcolor, width: 0 };
  const traces = [
    line("80% range, low", totals, "low", { ...edge, showlegend: false }),
    line("80% range", totals, "high", { ...edge, fill: "tonexty", fillcolor, legendrank: 3 }),
    line("Projected", totals, "students", { color: BLUE, width: 3, legendrank: 2 }),
    line(`Scenario “${view.series.scenario}”`, view.series.scenario === "baseline" ? [] : view.totals, "students", { ...styleAt(1), legendrank: 2 }),
    dots("Counted", counted, "actual", { color: INK, size: 7 }),
  ].filter(({ x }) => x.length);
  const columns = traces.toReversed().map((trace) => (trace.fill ? { ...trace, name: "80% range, high" } : trace));
  return card(view, {
    title: "Students, kindergarten to grade 12",
    note: "In the fall. Enrollment should fall within the band 4 times in 5.",
    table: tableByYear(columns, whole),
    chart: { traces, height: 340, layout: { xaxis: { tickformat: "d" } } },
  });
}

function gradesCard(view) {
  const enrollment = rowsOf(view.tables.enrollment, view.series);
  const taught = GRADES.filter((grade) => enrollment.some((row) => row.grade === grade));
  const students = (grade) => (row) => enrollment.find((one) => one.year === row.year && one.grade === grade).students;
  const columns = [YEAR, ...taught.map((grade) => column(grade, students(grade), whole)), column("Total", "students", whole)];
  return card(view, { title: "Students by grade", note: "Each figure is rounded by itself.", table: { columns, rows: view.totals } });
}

function schoolErrorsCard(view) {
  const errors = view.tables.school_errors;
  const ahead = ({ year, launch_year }) => year - launch_year;
  const rows = distinct(errors.map(ahead))
    .sort((a, b) => a - b)
    .map((years) => {
      const misses = errors.filter((row) => ahead(row) === years).map((row) => Math.abs(row.percent_error));
      return { years, tries: misses.length, miss: Math.round((100 * sum(misses)) / misses.length) / 100 };
    });
  const columns = [column("Years ahead", "years", String), column("Earlier falls tried", "tries", whole), column("Average miss", "miss", percent)];
  return rows.length > 0 && card(view, { title: "How far it missed in the past", table: { columns, rows } });
}

function districtsCard(view) {
  const varied = view.tables.district_scenarios.filter(({ scenario }) => scenario === view.series?.scenario);
  const rows = view.tables.districts.map((row) => ({ ...row, ...varied.find(({ id }) => id === row.id) }));
  const years = (key) => distinct(rows.map((row) => row[key])).sort().join(" or ");
  const columns = [
    pageColumn("District"),
    column(years("first_year"), "first", whole),
    column(years("last_year"), "last", whole),
    column("Change", ({ first, last }) => last - first, signed),
  ];
  return rows.length > 0 && card(view, { title: "Students by district", note: "Kindergarten to grade 12, in the fall.", table: { columns, rows }, sortedBy: 1 });
}

export function schoolsSection(view) {
  const isDistrict = view.area.level === "district";
  return section("schools", "Schools", null, isDistrict ? [enrollmentCard(view), gradesCard(view), schoolErrorsCard(view)].map(inProfile) : districtsCard(view));
}
