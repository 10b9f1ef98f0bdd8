// A group's members, and the groups that an area is in.

import { card, inProfile, section } from "report/figure.js";
import { AREAS, capitalized, distinct, percent, whole } from "report/format.js";
import { column } from "report/table.js";
import { pageColumn, rowsOf } from "report/view.js";

function membersCard(view) {
  const rows = view.tables.members.map((row) => ({ ...row, id: row.area_id }));
  const totals = new Map(rowsOf(view.tables.member_totals, view.series).map((row) => [row.area_id, row.persons]));
  const columns = [
    pageColumn("Area"),
    column("Share in the group", ({ share }) => 100 * share, percent),
    ...distinct([view.totals[0]?.year, view.year]).filter(Boolean).map((year) => column(String(year), ({ id }) => totals.get(id)?.[year], whole)),
    column("In the build", ({ is_built }) => (is_built ? "Yes" : "No")),
  ];
  return rows.length > 0 && card(view, { title: "Members", note: "Each area's whole population, whatever its share.", table: { columns, rows }, sortedBy: 0 });
}

function groupsCard(view) {
  const rows = view.tables.groups.filter(({ id }) => AREAS.has(id));
  const columns = [pageColumn("Group"), column("Kind", ({ id }) => capitalized(AREAS.get(id).kind))];
  const title = view.area.level === "region" ? "Groups of its areas" : "Groups that it is in";
  return rows.length > 0 && card(view, { title, table: { columns, rows }, sortedBy: 0 });
}

export function groupsSection(view) {
  return section("groups", view.area.level === "group" ? "Areas" : "Groups", null, inProfile(membersCard(view)), groupsCard(view));
}
