// An area's tables, restored from the form in which queries.py sends them.

const AGE_GROUPS = Array.from({ length: 18 }, (_, index) => (index < 17 ? `${5 * index}-${5 * index + 4}` : "85+"));

const sameSeries = (a, b) => a.method === b.method && a.scenario === b.scenario;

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

function restored(tables) {
  Object.entries(DATA.changes).forEach(([name, columns]) => addUpChanges(tables[name], columns));
  const eachSex = (rows, change) => rows.map((row) => ({ ...row, female: change(row.female), male: change(row.male) }));
  return {
    ...tables,
    totals: [...tables.totals, ...tables.group_totals],
    ages: [...eachSex(tables.single_ages, inGroups), ...tables.ages, ...tables.group_ages],
    races: [...tables.forecast_races, ...tables.races],
    migration: eachSex(tables.migration_in_tenths, (list) => list.map((value) => value / 10)),
  };
}

const unpacked = new Map();

function unpack(holder) {
  if (!unpacked.has(holder)) unpacked.set(holder, inflated(holder.packed).json().then(restored));
  return unpacked.get(holder);
}
