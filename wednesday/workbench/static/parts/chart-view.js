// The chart of the run under the filters, which the Chart and Agenda panels share.

import { attempt, latestOnly } from "../api.js";
import { el, fill } from "../dom.js";
import { state } from "../state.js";
import { bars, fitting } from "./bars.js";

export const KINDS = ["word", "inactive", "active", "sleeping", "idiomatic"];
export const filters = { kinds: new Set(KINDS), category: "", word: null, amount: "fit" };
export const selection = { run: null, edge: null };
const [ROW, WORDS] = [1.38, 4.5]; // in rem: the height of a bar, and of all beneath the bars

// `onEdge` is called when an edge is picked, and `onAnswer` with each answer of the server.
export function chartView(onEdge, onAnswer = () => {}) {
  const node = el("div.chart");
  const ask = latestOnly();
  let drawn = null;

  async function refresh() {
    const { run } = state;
    if (selection.run !== run.id) {
      Object.assign(selection, { run: run.id, edge: null });
      Object.assign(filters, { category: "", word: null });
    }
    if (selection.edge >= run.counters.edges) selection.edge = null; // the run has gone back past it
    const { amount, kinds, ...others } = filters;
    const answer = await ask("chart", { run: run.id, kinds: [...kinds], ...others });
    const edges = chosen(answer.edges, amount);
    const { scrollTop, scrollLeft } = drawn === run.id ? node : { scrollTop: 0, scrollLeft: 0 };
    fill(node, bars(run.words, edges, { selected: selection.edge, word: filters.word, onEdge: pick, onWord }));
    Object.assign(node, { scrollTop, scrollLeft });
    drawn = run.id;
    if (!run.finished) node.querySelector(".fresh .label")?.scrollIntoView({ block: "nearest", inline: "nearest" });
    onAnswer({ ...answer, edges });
  }

  function chosen(edges, amount) {
    if (amount !== "fit") return edges.filter((edge) => amount === "all" || edge.wanted);
    const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
    return fitting(edges, Math.floor((node.clientHeight / rem - WORDS) / ROW));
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
