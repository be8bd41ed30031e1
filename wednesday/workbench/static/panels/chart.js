// The Chart panel: filters, the edges, and the one that was picked.

import { attempt, latestOnly, Refusal } from "../api.js";
import { button, el, empty, fill, select } from "../dom.js";
import { count } from "../numbers.js";
import { chartView, filters, KINDS, selection } from "../parts/chart-view.js";
import { edgeDetail } from "../parts/edge.js";
import { state } from "../state.js";

const AMOUNTS = [
  ["best", "the best analysis"],
  ["fit", "the likeliest that fit"],
  ["all", "all, up to 400 bars"],
];

export function chartPanel() {
  const tools = el("div.tools");
  const detail = el("aside.detail", { "aria-label": "Edge", hidden: true });
  const chart = chartView(() => attempt(refresh), showTools);
  const body = el("div.column", {}, tools, el("div.row", {}, chart.node, detail));
  const nothing = empty("Parse a sentence, and its edges appear here.");
  const ask = latestOnly();

  async function refresh() {
    [body.hidden, nothing.hidden] = [!state.run, !!state.run];
    if (!state.run) return;
    await chart.refresh();
    const answer =
      selection.edge !== null && (await ask("edge", { run: state.run.id, edge: selection.edge }).catch(gone));
    detail.hidden = !answer;
    if (!answer) return;
    fill(detail, edgeDetail(answer, go));
    chart.node.querySelector("[aria-current=true] .label")?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }

  // A sleeping edge is no more once it wakes.
  function gone(error) {
    if (!(error instanceof Refusal)) throw error;
    selection.edge = null;
  }

  async function go(edge) {
    selection.edge = edge;
    await attempt(refresh);
    detail.scrollTop = 0;
    (edge === null ? chart.node.querySelector("[tabindex='0']") : detail.querySelector("button"))?.focus();
  }

  function filter(changes) {
    Object.assign(filters, changes);
    attempt(chart.refresh);
  }

  function kindSwitch(kind) {
    const onchange = () =>
      filter({ kinds: new Set(KINDS.filter((each) => filters.kinds.has(each) !== (each === kind))) });
    const box = el("input", { type: "checkbox", "data-key": kind, checked: filters.kinds.has(kind), onchange });
    return el("label", {}, box, el(`span.edge.${kind}`, {}, kind));
  }

  function showTools({ edges, bundles, categories }) {
    const word = state.run.words[filters.word];
    fill(
      tools,
      KINDS.map(kindSwitch),
      el("span.edge.inactive.used", {}, "in the best analysis"),
      select("Category", [["", "any"], ...categories], filters.category, (category) => filter({ category })),
      select("Show", AMOUNTS, filters.amount, (amount) => filter({ amount })),
      word !== undefined && button(`over “${word}” ✕`, () => filter({ word: null })),
      el("span.muted.last", {}, `${count(edges.length)} of ${count(bundles)} bars`),
    );
  }

  addEventListener("resize", () => state.panel === "Chart" && attempt(refresh));
  return { name: "Chart", node: [nothing, body], refresh, ofRun: true };
}
