// The chart of the run under the filters, which the Chart and Agenda panels share.

import { attempt, latestOnly } from "../api.js";
import { el, fill } from "../dom.js";
import { state } from "../state.js";
import { bars } from "./bars.js";

export const KINDS = ["word", "inactive", "active", "sleeping", "idiomatic"];
export const filters = { kinds: new Set(KINDS), category: "", word: null, most: 40 };
export const selection = { run: null, edge: null };

// `onEdge` is called when an edge is picked, and `onAnswer` with each answer of the server.
export function chartView(onEdge, onAnswer = () => {}) {
  const node = el("div.chart");
  const ask = latestOnly();

  async function refresh() {
    const { run } = state;
    if (selection.run !== run.id) {
      Object.assign(selection, { run: run.id, edge: null });
      Object.assign(filters, { category: "", word: null });
    }
    if (selection.edge >= run.counters.edges) selection.edge = null; // the run has gone back past it
    const answer = await ask("chart", { run: run.id, ...filters, kinds: [...filters.kinds] });
    const { scrollTop, scrollLeft } = node;
    fill(node, bars(run.words, answer.edges, { selected: selection.edge, word: filters.word, onEdge: pick, onWord }));
    Object.assign(node, { scrollTop, scrollLeft });
    if (!run.finished) node.querySelector(".fresh")?.scrollIntoView({ block: "nearest", inline: "nearest" });
    onAnswer(answer);
  }

  function pick(edge) {
    selection.edge = edge;
    onEdge();
  }

  function onWord(word) {
    filters.word = filters.word === word ? null : word;
    attempt(refresh);
  }

  return { node, refresh };
}
