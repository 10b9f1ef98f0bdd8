// Requests to the workbench's server. Each carries the token of the page's own address.

const token = new URLSearchParams(location.search).get("token");

// Resolves to the answer, or rejects with an error whose `faults` are by column.
export async function ask(path, body, query = []) {
  const request = body === undefined ? {} : { method: "POST", body: JSON.stringify(body) };
  let faults = { "": "The workbench does not answer. Look at the window that it was started in." };
  try {
    const response = await fetch(`${path}?${new URLSearchParams([["token", token], ...query])}`, request);
    const answer = await response.json();
    if (response.ok) return answer;
    faults = answer.faults;
  } catch {
    // The fault above stands.
  }
  throw Object.assign(new Error(Object.values(faults).join(" ")), { faults });
}

// A page needs its own tables and its region's at once, so they share a request.
let batch = null;

export function tablesOf({ id = "" }) {
  if (!batch) {
    const pages = [];
    const answer = Promise.resolve().then(() => {
      batch = null;
      return ask("/tables", undefined, pages.map((page) => ["page", page]));
    });
    batch = { pages, answer };
  }
  const place = batch.pages.push(id) - 1;
  return batch.answer.then((tables) => tables[place]);
}
