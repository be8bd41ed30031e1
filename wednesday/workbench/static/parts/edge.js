// All that is known of one edge.

import { button, el, facts, link, picture, table } from "../dom.js";
import { likelihood } from "../numbers.js";

const STAGES = {
  word: "one reading of a word",
  sleeping: "could start here, but nothing has asked for it",
  waiting: "waits for its Main",
  backlog: "has its Main, and is merging the candidates",
  active: "has its Main, and can go on",
  inactive: "closed",
};

// `go` is called with the id of another edge, or with null to close this one.
export function edgeDetail(edge, go) {
  const named = (id) => id !== null && link(`${edge.named[id].category} “${edge.named[id].text}”`, () => go(id));
  const title = (name, key) =>
    edge.counts[key] > edge[key].length ? `${name} (${edge[key].length} of ${edge.counts[key]})` : name;
  const hasMain = !["sleeping", "waiting"].includes(edge.stage);
  const features = Object.entries(edge.features).map(([name, value]) => `${name}=${value}`);
  const summary = [
    ["Kind", `${edge.kind}: ${STAGES[edge.stage]}`],
    ["State", edge.state],
    ["Main", edge.lemma],
    ["Idiom", edge.idiom],
    [
      "Likelihood",
      hasMain &&
        `${likelihood(edge.likelihood)} ${edge.likelihood > 1 ? "with an idiom's odds " : ""}(cost ${edge.cost.toFixed(2)})`,
    ],
  ];
  return [
    el(
      "div.heading",
      {},
      el("h2", {}, edge.category, edge.text && ` “${edge.text}”`),
      button("Close", () => go(null)),
    ),
    facts(summary.filter(([, value]) => value)),
    part(
      "Factors",
      ["factor", "log weight", "times"],
      Object.entries(edge.factors).map(([name, weight]) => [name, weight.toFixed(2), likelihood(Math.exp(weight))]),
    ),
    part(
      "Functions",
      ["function", "filler"],
      edge.functions.map((filler) => [
        filler.function,
        filler.edge === null ? "a silent gap" : link(filler.text, () => go(filler.edge)),
      ]),
    ),
    part(
      "Open impulses",
      ["function", "must", "looks for"],
      edge.open.map((impulse) => [
        impulse.function,
        String(impulse.obligatoriness),
        impulse.categories.join(" ") + (impulse.marks.length ? ` (${impulse.marks.slice(0, 6).join(" ")})` : ""),
      ]),
    ),
    part(
      title("Candidates", "candidates"),
      ["as", "edge"],
      edge.candidates.map((each) => [each.role, link(`${each.category} “${each.text}”`, () => go(each.edge))]),
    ),
    part(
      "Activations",
      ["idiom", "level"],
      Object.entries(edge.activations).map(([name, level]) => [name, String(level)]),
    ),
    edge.net && [
      el("h3", {}, "Net"),
      picture(edge.net),
      el("details", {}, el("summary", {}, "Logical form"), el("pre", {}, edge.logic)),
    ],
    part(
      title("Derivations", "derivations"),
      ["from", "takes", "as"],
      edge.derivations.map((each) => [named(each.base), named(each.taken), each.function || each.role || "reading"]),
    ),
    features.length > 0 && [el("h3", {}, "Features"), el("p.muted", {}, features.join(" "))],
    edge.alike.length > 1 &&
      part(
        title("Edges in this bar", "alike"),
        ["edge", "Main", "likelihood"],
        edge.alike.map((each) => {
          const name = `${each.id < 0 ? "" : `#${each.id} `}${each.category} ${each.state}`;
          return [
            each.id === edge.id ? el("b", {}, name) : link(name, () => go(each.id)),
            each.lemma,
            each.lemma && likelihood(each.likelihood),
          ];
        }),
      ),
  ];
}

function part(title, headings, rows) {
  return rows.length > 0 && [el("h3", {}, title), table(headings, rows)];
}
