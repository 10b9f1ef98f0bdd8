// The bar under the toolbar: a build's progress, the last save with its undo, and changes from outside.

import { DATA, element } from "report/format.js";
import { address } from "report/view.js";
import { ask } from "serve/server.js";

const POLL_MILLISECONDS = 1500;
let isBuilding = false;

export const button = (label, onclick, more = {}) => element("button", { type: "button", class: "button", onclick, ...more }, label);
const showBar = (...parts) => document.getElementById("bench").replaceChildren(...(parts.length ? [element("div", {}, parts)] : []));

// Asks for something that ends in a build, and then opens the page anew from the new warehouse.
export async function buildAfter(path, body, changes = {}) {
  if (isBuilding) return;
  const bar = element("progress", { value: 0, "aria-label": "Progress of the build" });
  const follow = () => ask("/status").then(({ progress }) => (bar.value = Math.max(bar.value, progress ?? 0)), () => {});
  const following = setInterval(follow, 250);
  isBuilding = true;
  showBar("Rebuilding the forecast", bar);
  try {
    await ask(path, body);
    history.replaceState({ scrollY }, "", address(changes));
    location.reload();
  } catch (error) {
    isBuilding = false;
    showBar("Nothing was changed.");
    throw error;
  } finally {
    clearInterval(following);
  }
}

const action = (label, path) => button(label, () => buildAfter(path, null).catch(({ message }) => showBar(message)));

export function startBar() {
  const { status, steering } = DATA;
  if (!steering.is_built) showBar("The forecast was not built from the dataset's present files.", action("Rebuild", "/rebuild"));
  else if (status.undo) showBar(`Saved in ${status.undo}.`, action("Undo", "/undo"));
  const watching = setInterval(async () => {
    const now = await ask("/status").catch(() => null);
    if (!now || isBuilding || now.progress != null) return;
    const changed = now.warehouse !== status.warehouse ? "The forecast was built again" : now.dataset !== status.dataset && "The dataset's files were changed";
    if (!changed) return;
    clearInterval(watching);
    showBar(`${changed} outside this page.`, button("Reload", () => location.reload()));
  }, POLL_MILLISECONDS);
}
