// The areas that most need a person's eye.

import { card, section } from "report/figure.js";
import { stacked } from "report/sources.js";
import { column } from "report/table.js";
import { pageColumn } from "report/view.js";

export function reviewSection(view) {
  const rows = view.tables.flags;
  const columns = [
    view.area === view.region && pageColumn("Area"),
    column("What looks odd", "message", null, { wide: true }),
    column("Table to change", "change_in"),
    rows.some((row) => row.review_note) && column("Reviewed", "review_note", null, { wide: true }),
  ].filter(Boolean);
  const note = "From the baseline forecast, the oddest first. A flag is a question, not an error.";
  return section("review", "To review", null, rows.length > 0 && stacked(card(view, { title: "Flags", note, table: { columns, rows } })));
}
