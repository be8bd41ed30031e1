// Calls the server, and tells the user when it is busy or has refused.

import { button, el, fill } from "./dom.js";

export class Refusal extends Error {
  constructor(errors) {
    super(errors.join("\n"));
    this.errors = errors;
  }
}

// Not a fault: a later call has made this one's answer useless.
export class Superseded extends Error {}

let pending = 0;

export async function call(name, request = {}) {
  showBusy(1);
  try {
    const headers = { "Content-Type": "application/json" };
    const response = await fetch(`api/${name}`, { method: "POST", headers, body: JSON.stringify(request) }).catch(
      () => {
        throw new Refusal(["The workbench does not answer. Has it been stopped?"]);
      },
    );
    if (response.ok) return await response.json();
    const answer = await response.json().catch(() => ({}));
    throw new Refusal(answer.errors ?? ["The workbench has failed; its terminal says why."]);
  } finally {
    showBusy(-1);
  }
}

// A `call` that gives up once a later one has been made, so that an old answer never replaces a new one.
export function latestOnly() {
  let latest = 0;
  return async (name, request) => {
    const mine = ++latest;
    const [outcome] = await Promise.allSettled([call(name, request)]);
    if (mine !== latest) throw new Superseded();
    if (outcome.status === "rejected") throw outcome.reason;
    return outcome.value;
  };
}

// Runs an action, and shows a refusal at the top of the page. Resolves to whether it went well.
export async function attempt(action) {
  try {
    await action();
    return true;
  } catch (error) {
    if (error instanceof Superseded) return true;
    if (!(error instanceof Refusal)) throw error;
    notify(error.errors);
    return false;
  }
}

export function notify(errors) {
  const lines = el(
    "div",
    {},
    errors.map((error) => el("p", {}, error)),
  );
  fill(document.getElementById("notice"), errors.length > 0 && [lines, button("Dismiss", () => notify([]))]);
}

function showBusy(change) {
  pending += change;
  document.getElementById("busy").textContent = pending ? "Working…" : "";
}
