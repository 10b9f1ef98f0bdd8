// Working through a region's review flags, one at a time.

import { section } from "report/figure.js";
import { DATA, capitalized, element, whole } from "report/format.js";
import { address, asked } from "report/view.js";
import { buildAfter, button } from "serve/bar.js";
import { steering } from "serve/steering.js";

// The form that answers each flag. Any other is answered by its table.
const FORM_OF_FLAG = { group_quarters: "quarters", backtest_miss: "residents" };
const FORM_OF_TABLE = { controls: "total", overrides: "migration", capacity: "capacity", planned_changes: "residents" };
const WHAT_TO_DO = {
  total: "Set the total",
  migration: "Set the migration",
  capacity: "Limit the homes",
  residents: "Add people who arrive or leave",
  quarters: "Add an opening or a closing",
};

function reviewForm({ id, flag }) {
  const reason = element("input", { id: "flag-reason", placeholder: "Or say why it is fine as it is", "aria-label": "Reason", autocomplete: "off" });
  const fault = element("p", { class: "fault", role: "alert" });
  function onsubmit(event) {
    event.preventDefault();
    const edit = { table: "reviewed_flags", version: DATA.steering.tables.reviewed_flags.version, cells: { area_id: id, flag, note: reason.value } };
    buildAfter("/save", edit).catch(({ message }) => (fault.textContent = capitalized(message)));
  }
  return element("form", { onsubmit }, element("div", { class: "buttons" }, reason, element("button", { class: "button" }, "Mark as reviewed")), fault);
}

export function flagsSection(view) {
  const { flags } = view.regional;
  const go = (label, to) => button(label, () => (location.hash = address({ area: to.id, flag: to.flag })), { disabled: !to });
  const open = flags.filter((flag) => !flag.review_note);
  const progress = `${whole(open.length)} of ${whole(flags.length)} flags in ${view.region.name} are still to review.`;
  const own = flags.filter(({ id }) => id === view.area.id);
  const shown = own.find(({ flag }) => flag === asked().get("flag")) ?? own[0];
  const inCard = (...parts) => section("flags", "Flags", null, element("div", { class: "card" }, parts));
  if (!shown) {
    // A flag goes once it is answered, and the review goes on from there.
    const isReviewing = flags.length > 0 && (view.area === view.region || asked().has("flag"));
    return isReviewing ? inCard(element("p", {}, progress), element("div", { class: "buttons" }, go("Go to the next flag", open[0]))) : null;
  }
  const at = flags.indexOf(shown);
  const form = FORM_OF_FLAG[shown.flag] ?? FORM_OF_TABLE[shown.change_in];
  return inCard(
    element("h3", {}, `Flag ${at + 1} of ${flags.length}`),
    // The last sentence names the table to edit, which the button does here.
    element("p", {}, shown.message.replace(/, add a row.*$/, ", say so below.")),
    element(
      "div",
      { class: "buttons" },
      button(WHAT_TO_DO[form], () => steering.open(form), { class: "button primary" }),
      go("Previous", flags[at - 1]),
      go("Next", flags[at + 1]),
      element("span", { class: "lead" }, progress),
    ),
    shown.review_note ? element("p", { class: "buttons" }, element("strong", {}, "Reviewed:"), shown.review_note) : reviewForm(shown),
  );
}
