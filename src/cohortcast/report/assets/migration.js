// The forecast's net migration by age, where a trend that cannot last shows first.

import { ageAxis, bothSexes } from "report/ages.js";
import { BLUE, card, line } from "report/figure.js";
import { distinct, signed, signedTenths, sum } from "report/format.js";
import { AGE } from "report/pyramid.js";
import { column } from "report/table.js";
import { AGE_GROUPS } from "report/unpack.js";
import { nearestYear, rowsOf, sourceOf } from "report/view.js";

const YEARS_AVERAGED = 5;

// Net migrants a year in each age group over some years, and the same per 1,000 of the group.
function averageMigration(rows, ages) {
  const mean = (lists) => AGE_GROUPS.map((_, at) => sum(lists.map((list) => list[at])) / lists.length);
  const people = mean(rows.map(({ year }) => bothSexes(nearestYear(ages, year))));
  const [female, male] = ["female", "male"].map((sex) => mean(rows.map((row) => row[sex])));
  const period = distinct([rows[0].year, rows.at(-1).year]).join(" to ");
  const tidy = (value) => Math.round(100 * value) / 100;
  return AGE_GROUPS.map((age, at) => ({
    period,
    age,
    female: tidy(female[at]),
    male: tidy(male[at]),
    net: tidy(female[at] + male[at]),
    rate: people[at] ? tidy((1000 * (female[at] + male[at])) / people[at]) : null,
  }));
}

export function migrationByAgeCard(view) {
  const rows = rowsOf(view.tables.migration, view.series).filter(({ year }) => year <= view.year);
  if (!rows.length) return null;
  const ages = rowsOf(view.tables.ages, view.series);
  const periods = [rows.slice(0, YEARS_AVERAGED), rows.slice(YEARS_AVERAGED).slice(-YEARS_AVERAGED)]
    .filter((years) => years.length)
    .map((years) => averageMigration(years, ages));
  const traces = periods.map((groups, index) => ({
    ...line(groups[0].period, groups, "net", { x: "age", color: index === periods.length - 1 ? BLUE : "#b4c0cc" }),
    type: "bar",
    customdata: groups.map(({ net, rate }) => signed(net) + (rate == null ? "" : ` (${signedTenths(rate)} per 1,000)`)),
    hovertemplate: "%{customdata}",
  }));
  const average = periods.length > 1 ? "" : `, in ${periods[0][0].period}`;
  return card(view, {
    title: "Net migration by age",
    note:
      `${sourceOf(view.series)} People a year${average}. ` +
      "A pattern that does not fit the place is a reason to doubt the forecast.",
    table: {
      columns: [
        column("Years", "period"),
        AGE,
        column("Female", "female", signedTenths),
        column("Male", "male", signedTenths),
        column("Both", "net", signedTenths),
        column("Per 1,000 of that age", "rate", signedTenths),
      ],
      rows: periods.flat(),
    },
    chart: { traces, height: 300, layout: { bargap: 0.25, xaxis: ageAxis() } },
  });
}
