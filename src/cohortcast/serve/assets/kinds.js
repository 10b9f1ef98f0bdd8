// Each kind of steering in plain words: the table and cells that it stands for, and what to ask.

import { distinct, lookUp } from "report/format.js";

const YES_OR_NO = { no: "No", yes: "Yes" };
const QUARTERS = { correctional: "A prison or jail", college: "Dormitories", nursing: "A nursing home", military: "Barracks", juvenile: "A juvenile facility", other: "Other" };
const MIGRATION = { net_migration: "Net migrants a year", migration_scale: "A multiple of the trend", immigration_scale: "A multiple of immigration" };

export const field = (name, label, more = {}) => ({ name, label, ...more });
const YEARS = [field("year", "First year"), field("last_year", "Last year", { hint: "The same year" })];
const AGES = field("age", "Ages", { hint: "All, or such as 55+" });
const WITHIN = field("within_locality", "Only moves people within the locality", { choices: YES_OR_NO, levels: ["place"] });
const PUBLIC = field("public", "May be published", { choices: YES_OR_NO });
const REACHED = field("year", "Reached in");
const NOT_PLACES = ["region", "locality"];

// The first field holds the amount.
export const KINDS_OF_CHANGE = {
  homes: {
    label: "New homes",
    table: "planned_changes",
    cells: { kind: "housing_units" },
    fields: [field("value", "Homes"), field("household_size", "People in each", { hint: "As usual here" }), ...YEARS, AGES, PUBLIC, WITHIN],
  },
  jobs: { label: "A plant or jobs", table: "planned_changes", cells: { kind: "jobs" }, fields: [field("value", "Jobs", { hint: "Negative if lost" }), PUBLIC, ...YEARS] },
  residents: {
    label: "People who arrive or leave",
    table: "planned_changes",
    cells: { kind: "residents" },
    fields: [field("value", "People", { hint: "Negative if they leave" }), AGES, ...YEARS, PUBLIC, WITHIN],
  },
  quarters: {
    label: "A prison, dormitory or other group quarters",
    table: "planned_changes",
    fields: [field("value", "People", { hint: "Negative if it closes" }), field("kind", "Kind", { choices: QUARTERS }), ...YEARS, PUBLIC],
  },
  total: { label: "A total for a year", table: "controls", fields: [field("population", "People"), field("year", "Year")] },
  fertility: { label: "Fertility", table: "overrides", levels: NOT_PLACES, cells: { measure: "tfr" }, fields: [field("value", "Children per woman"), REACHED] },
  longevity: { label: "Life expectancy", table: "overrides", levels: NOT_PLACES, cells: { measure: "life_expectancy" }, fields: [field("value", "Years"), REACHED] },
  migration: {
    label: "Migration",
    table: "overrides",
    levels: NOT_PLACES,
    fields: [field("value", "Amount"), field("measure", "As", { choices: MIGRATION }), REACHED, AGES],
  },
  capacity: {
    label: "A limit on homes",
    table: "capacity",
    levels: ["place"],
    fields: [field("housing_units", "The most homes, with those that stand"), field("year", "From", { hint: "Now" })],
  },
};

// A table's last kind stands for any row that no other describes.
export function kindOfRow(table, row) {
  const fitting = Object.keys(KINDS_OF_CHANGE).filter((name) => KINDS_OF_CHANGE[name].table === table);
  const isSo = ([name, value]) => row[name]?.toLowerCase().replace(" ", "_") === value;
  return fitting.find((name) => Object.entries(KINDS_OF_CHANGE[name].cells ?? {}).every(isSo));
}

export function rowInWords(table, row) {
  const { label, fields, cells } = KINDS_OF_CHANGE[kindOfRow(table, row)];
  const which = !cells && (row.kind ?? row.measure);
  const years = distinct([row.year, row.last_year].filter(Boolean)).join(" to ");
  const what = which ? lookUp({ ...QUARTERS, ...MIGRATION }, which) : label;
  return [`${what}: ${row[fields[0].name]}`, row.age && `ages ${row.age}`, years].filter(Boolean).join(", ");
}
