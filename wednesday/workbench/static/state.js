// What the panels share, and the actions that change it.

import { call, latestOnly, notify } from "./api.js";

export const state = {
  panel: "Parse",
  grammar: null, // the names, lattice and examples of the chosen language
  request: null, // what the run was started with
  run: null,
  stale: false, // the grammar has been edited since the run began
};

const listeners = [];

export function onChange(listener) {
  listeners.push(listener);
}

export function update(changes) {
  Object.assign(state, changes);
  return Promise.all(listeners.map((listener) => listener(changes)));
}

const askGrammar = latestOnly();
const askRun = latestOnly();

export async function chooseLanguage(lang) {
  await update({ grammar: await askGrammar("grammar", { lang }), run: null, request: null });
}

export async function start(request) {
  notify([]);
  await update({ run: await askRun("start", request), request, stale: false });
}

export async function changeRun(name, request) {
  const run = await call(name, { run: state.run.id, ...request });
  if (run.id === state.run?.id) await update({ run });
}

export async function editGrammar(name, request) {
  const { lang } = state.grammar;
  const answer = await call(name, { lang, ...request });
  if (lang === state.grammar.lang) await update({ grammar: await call("grammar", { lang }), stale: true });
  return answer;
}
