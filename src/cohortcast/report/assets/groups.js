// A group's members, and the groups that an area is in.

import { card, inProfile, section } from "report/figure.js";
import { AREAS, capitalized, percent } from "report/format.js";
import { column } from "report/table.js";
import { pageColumn } from "report/view.js";

function membersCard(view) {
  const rows = view.tables.members.map((row) => ({ ...row, id: row.area_id }));
  const columns = [
    pageColumn("Area"),
    column("Share in the group", ({ share }) => 100 * share, percent),
    column("In the build", ({ is_built }) => (is_built ? "Yes" : "No")),
  ];
  return rows.length > 0 && card(view, { title: "Members", table: { columns, rows }, sortedBy: 0 });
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
