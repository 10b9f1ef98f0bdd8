// An area's tables, restored from the form in which queries.py sends them.

import { DATA, inflated, sum } from "report/format.js";

export const AGE_GROUPS = Array.from({ length: 18 }, (_, index) => (index < 17 ? `${5 * index}-${5 * index + 4}` : "85+"));

export const sameSeries = (a, b) => a.method === b.method && a.scenario === b.scenario;

// Each series' rows come in order of year.
function addUpChanges(rows, columns) {
  rows.forEach((row, index) => {
    const before = rows[index - 1];
    if (!before || !sameSeries(before, row)) return;
    for (const [name, shift] of columns) row[name] = row[name].map((change, at) => change + (before[name][at - shift] ?? 0));
  });
}

function inGroups(single) {
  return AGE_GROUPS.map((name, index) => sum(single.slice(5 * index, name.endsWith("+") ? undefined : 5 * index + 5)));
}

function restored(sent) {
  const tables = Object.fromEntries(DATA.tables.map((name) => [name, sent[name] ?? []]));
  Object.entries(DATA.changes).forEach(([name, columns]) => addUpChanges(tables[name], columns));
  const eachSex = (rows, change) => rows.map((row) => ({ ...row, female: change(row.female), male: change(row.male) }));
  return {
    ...tables,
    ...Object.fromEntries(["totals", "history", "intervals", "indicators", "ranges"].map((name) => [name, [...tables[name], ...tables[`group_${name}`]]])),
    ages: [...eachSex(tables.single_ages, inGroups), ...tables.ages, ...tables.group_ages, ...tables.place_ages],
    households: [...tables.households, ...tables.place_households],
    enrollment: [...tables.enrollment.map((row) => ({ ...row, scenario: "baseline" })), ...tables.school_scenarios].map((row) => ({ ...row, method: "forecast" })),
    races: [...tables.forecast_races, ...tables.races],
    migration: eachSex(tables.migration_in_tenths, (list) => list.map((value) => value / 10)),
  };
}

const unpacked = new Map();
// Where a page's tables come from. The workbench asks its server instead.
export const loader = { tablesOf: (holder) => inflated(holder.packed).json() };

export function unpack(holder) {
  if (!unpacked.has(holder)) unpacked.set(holder, loader.tablesOf(holder).then(restored));
  return unpacked.get(holder);
}
