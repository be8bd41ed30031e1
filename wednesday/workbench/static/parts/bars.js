// The chart as bars over the words, the shortest nearest to them.

import { el } from "../dom.js";
import { likelihood } from "../numbers.js";

const MOST_TRIED = 150;

// `onEdge` and `onWord` are called with an edge's id and a word's index.
export function bars(words, edges, { selected, word, onEdge, onWord }) {
  const rows = packed(edges.filter((edge) => edge.end > edge.start));
  const placed = rows.flatMap((row, level) => row.map((edge) => bar(edge, rows.length - level)));
  const vertices = words.map((_, at) => {
    const here = edges.filter((edge) => edge.end === edge.start && Math.min(edge.start, words.length - 1) === at);
    return (
      here.length > 0 && el("div.vertex", { style: { gridArea: `${rows.length + 1} / ${at + 1}` } }, here.map(chip))
    );
  });
  const labels = words.map((form, at) => {
    const style = { gridArea: `${rows.length + 2} / ${at + 1}` };
    const attributes = {
      "data-key": `word ${at}`,
      "aria-pressed": String(at === word),
      onclick: () => onWord(at),
      style,
    };
    return el("button.form", { ...attributes, title: "Show only the edges over this word" }, form);
  });
  const style = { gridTemplateColumns: `repeat(${words.length}, minmax(max-content, 11rem))` };
  const grid = el(
    "div.bars",
    { role: "group", "aria-label": "Edges", style, onkeydown: walk },
    placed,
    vertices,
    labels,
  );
  // One stop for the Tab key; the arrow keys do the rest.
  const stops = [...grid.querySelectorAll("button")];
  const stop = stops.find((each) => each.ariaCurrent === "true") ?? stops[0];
  for (const each of stops) each.tabIndex = each === stop ? 0 : -1;
  return grid;

  function edgeButton(edge, title, ...label) {
    const looks = [edge.kind, edge.idiom && "idiomatic", edge.used && "used", edge.fresh && "fresh"];
    const attributes = { "data-key": `edge ${edge.id}`, "aria-current": String(edge.id === selected), title };
    const tag = ["button.edge", ...looks.filter(Boolean)].join(".");
    return el(tag, { ...attributes, "aria-label": title, onclick: () => onEdge(edge.id) }, label);
  }

  function bar(edge, row) {
    const more = edge.count > 1 ? `, the best of ${edge.count}` : "";
    const title = `${edge.kind} ${edge.category} “${edge.text}”, likelihood ${likelihood(edge.likelihood)}${more}`;
    const note = [edge.kind === "active" && edge.state, edge.idiom, edge.count > 1 && `×${edge.count}`].filter(Boolean);
    const node = edgeButton(
      edge,
      title,
      el(
        "span.label",
        {},
        el("b", {}, edge.category),
        note.map((text) => [" ", el("span", {}, text)]),
      ),
    );
    node.style.gridArea = `${row} / ${edge.start + 1} / auto / ${edge.end + 1}`;
    return node;
  }

  function chip(edge) {
    const title = `${edge.kind === "sleeping" ? "sleeping" : "awake"} before word ${edge.start + 1}: ${edge.categories.join(" ")}`;
    return edgeButton(edge, title, String(edge.count));
  }
}

// The wanted edges, and of the others, in their order, each that leaves the chart no higher than `rows`.
export function fitting(edges, rows) {
  const height = (chosen) => packed(chosen.filter((edge) => edge.end > edge.start)).length;
  const chosen = edges.filter((edge) => edge.wanted);
  const limit = Math.max(rows, height(chosen));
  for (const edge of edges.filter((each) => !each.wanted).slice(0, MOST_TRIED)) {
    if (height([...chosen, edge]) <= limit) chosen.push(edge);
  }
  return chosen;
}

// Each edge takes the lowest free row above the shorter edges within it.
function packed(edges) {
  const rows = [];
  const order = { word: 0, inactive: 1, active: 2 };
  const width = (edge) => edge.end - edge.start;
  for (const edge of edges.toSorted((a, b) => width(a) - width(b) || order[a.kind] - order[b.kind] || a.id - b.id)) {
    const floor = rows.findLastIndex((row) => row.some((other) => other.start >= edge.start && other.end <= edge.end));
    const free = (row, level) =>
      level > floor && row.every((other) => other.end <= edge.start || other.start >= edge.end);
    (rows.find(free) ?? rows[rows.push([]) - 1]).push(edge);
  }
  return rows;
}

// Moves the focus to the nearest button in the arrow's direction.
function walk(event) {
  const [dx, dy] = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] }[event.key] ?? [];
  if (dx === undefined) return;
  event.preventDefault();
  const from = event.target.getBoundingClientRect();
  let [nearest, least] = [null, Infinity];
  for (const other of event.currentTarget.querySelectorAll("button")) {
    const to = other.getBoundingClientRect();
    const across = Math.max(0, to.left - from.right, from.left - to.right);
    const down = to.bottom - from.bottom;
    const ahead = dx ? (dx > 0 ? to.left >= from.right : to.right <= from.left) : down * dy > 4;
    const distance = dx ? across + 4 * Math.abs(down) : Math.abs(down) + 4 * across;
    if (ahead && distance < least) [nearest, least] = [other, distance];
  }
  nearest?.focus();
}
