// The Parse panel: the ranked analyses, and one or two of them drawn.

import { attempt, call, latestOnly } from "../api.js";
import { button, el, empty, fill, link, picture, select } from "../dom.js";
import { percent } from "../numbers.js";
import { parse } from "../sentence.js";
import { state } from "../state.js";

const VIEWS = {
  dependencies: "Dependencies",
  tree: "Tree",
  fstructure: "F-structure",
  net: "Semantic net",
  logic: "Logical form",
};
const ZOOM = 1.5;
const TOOLS = 130; // pixels of the panel that the drawings do not get

export function parsePanel() {
  const node = el("div.column");
  const [ask, askView] = [latestOnly(), latestOnly()];
  const shown = { run: null, view: "dependencies", rank: 0, against: null };
  let result = null;

  async function refresh() {
    if (!state.run) return fill(node, welcome());
    const { id } = state.run;
    result = await ask("result", { run: id });
    if (shown.run !== id || Math.max(shown.rank, shown.against) >= result.analyses.length) {
      Object.assign(shown, { run: id, rank: 0, against: null });
    }
    await show();
  }

  function choose(changes) {
    Object.assign(shown, changes);
    if (shown.against === shown.rank) shown.against = null;
    attempt(show);
  }

  async function show() {
    const { run, view, rank, against } = shown;
    const { analyses } = result;
    if (!analyses.length) {
      const why = result.status === "running" ? "No analysis spans the sentence yet." : "There is no analysis.";
      return fill(node, verdict(result), empty(why));
    }
    // The chosen view of two analyses; or of one, with its meaning beneath the arcs, where there is room for it.
    const second =
      against !== null ? { view, rank: against, against: rank } : view === "dependencies" && { view: "net", rank };
    const [other, first] = await Promise.all([second && call("view", { run, ...second }), askView("view", shown)]);
    const caption = (at) => against !== null && `Analysis ${at + 1} · ${percent(analyses[at].likelihood)}`;
    const room = (node.clientHeight - TOOLS) / (second && against === null ? 1.9 : 1);
    const figures = el(
      against === null ? "div.figures" : "div.figures.compared",
      { tabindex: 0, role: "region", "aria-label": "Drawings" },
      figure(first, caption(rank), room),
      second && figure(other, caption(against), room),
    );
    fill(node, verdict(result), el("div.row", {}, ranking(), el("div.column", {}, tools(), figures)));
    figures.querySelector(".differs")?.scrollIntoView({ block: "center", inline: "nearest" });
  }

  function ranking() {
    const entry = (analysis, rank) =>
      el(
        "button.analysis",
        { "data-key": `rank ${rank}`, "aria-pressed": String(rank === shown.rank), onclick: () => choose({ rank }) },
        el(
          "span.share",
          {},
          el("b", {}, rank + 1),
          el("meter", { value: analysis.likelihood }),
          percent(analysis.likelihood),
        ),
        analysis.idioms.map((idiom) => el("span.tag.idiom", { title: `${idiom.name} = ${idiom.meaning}` }, idiom.name)),
        analysis.relaxed.map((name) => el("span.tag.relaxed", {}, name)),
        rank > 0 &&
          el(
            "span.muted",
            {},
            analysis.changes.slice(0, 2).join("; ") || "the same dependencies",
            analysis.changes.length > 2 && "; …",
          ),
      );
    const note = result.pruned && el("small.muted", {}, "The search was pruned, so there may be others.");
    return el("div.ranking", { role: "group", "aria-label": "Analyses" }, result.analyses.map(entry), note);
  }

  function tools() {
    const views = Object.entries(VIEWS).map(([view, label]) =>
      button(label, () => choose({ view }), { "aria-pressed": String(view === shown.view) }),
    );
    const others = result.analyses
      .map((_, rank) => [rank, `analysis ${rank + 1}`])
      .filter(([rank]) => rank !== shown.rank);
    const compare = (rank) => choose({ against: rank === "" ? null : +rank });
    return el(
      "div.tools",
      {},
      el("div.buttons", {}, views),
      others.length > 0 && select("Compare with", [["", "nothing"], ...others], shown.against ?? "", compare),
      shown.against !== null && el("span.tag.relaxed", {}, "what differs"),
    );
  }

  return { name: "Parse", node, refresh, ofRun: true };
}

function figure({ svg, lines }, caption, room) {
  const logic = () =>
    el(
      "pre.logic",
      {},
      lines.map(({ text, differs }) => el(differs ? "mark" : "span", {}, `${text}\n`)),
    );
  return el(
    "figure",
    {},
    caption && el("figcaption", {}, caption),
    svg ? picture(svg, { largest: ZOOM, room }) : logic(),
  );
}

function verdict({ status, diagnosis, idioms }) {
  return el(
    "div.verdict",
    {},
    el(`span.status.${status}`, {}, status),
    el("span.sentence", { lang: state.request.lang }, marked(state.run.text, diagnosis?.spans ?? [])),
    idioms.map((idiom) => el("span.tag.idiom", {}, `${idiom.name} = ${idiom.meaning} · ${percent(idiom.probability)}`)),
    diagnosis && el("p.diagnosis", {}, diagnosis.message),
  );
}

// Spans count code points, as Python does.
function marked(text, spans) {
  const characters = [...text];
  const parts = [];
  let done = 0;
  for (const [start, end] of spans.toSorted((a, b) => a[0] - b[0])) {
    if (end <= done) continue;
    parts.push(
      characters.slice(done, start).join(""),
      el("mark", {}, characters.slice(Math.max(done, start), end).join("")),
    );
    done = end;
  }
  return [...parts, characters.slice(done).join("")];
}

function welcome() {
  const longest = Object.values(state.grammar.examples)
    .toSorted((a, b) => b.length - a.length)
    .slice(0, 4);
  return el(
    "div.empty",
    {},
    el("p", {}, "Type a sentence above", longest.length ? ", or try one of these." : "."),
    longest.map((sentence) =>
      el(
        "p",
        {},
        link(sentence, () => parse(sentence)),
      ),
    ),
  );
}
