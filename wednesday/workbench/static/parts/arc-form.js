// The form for one arc of a network. It changes the arc in place, and calls `changed`.

import { el, field, input, options } from "../dom.js";
import { state } from "../state.js";
import { namesInput } from "./names.js";

const TAKING = ["main", "argument", "modifier", "topic"];
const KINDS = [...TAKING, "jump", "exit"];
const DEPENDENT = ["argument", "modifier"];
const FIELDS = [
  { key: "likelihood", kinds: [...TAKING, "jump"], hint: "Of the transition: above 0, and 1 at most" },
  { key: "features", kinds: TAKING, hint: "What the edge must be able to meet, as in Case=Nom" },
  { key: "test", kinds: [...TAKING, "exit"], hint: "What the Main must be able to meet" },
  { key: "gives", kinds: [...TAKING, "exit"], hint: "Features that overwrite the Main's" },
  { key: "only", kinds: DEPENDENT, names: "functions", hint: "The functions that the edge may have" },
  { key: "except", kinds: DEPENDENT, names: "functions", hint: "The functions that it may not have" },
  { key: "mark", kinds: TAKING, hint: "The marks that the edge may have" },
  { key: "as", kinds: ["main"], names: "classes", hint: "A class that the phrase takes on" },
  { key: "focus", kinds: ["topic"], hint: "The kind of wh-word that the topic must hold" },
  {
    key: "relaxes",
    kinds: [...TAKING, "exit"],
    names: "constraints",
    hint: "A constraint that the profile must relax",
  },
];

export const kindOf = (arc) => KINDS.find((kind) => kind in arc);

export function describeArc(arc) {
  const kind = kindOf(arc);
  return kind === "jump"
    ? `jump → ${arc.jump}`
    : kind === "exit"
      ? "exit"
      : `${kind} ${arc[kind]}${arc.to ? ` → ${arc.to}` : ""}`;
}

// Each value with its key: alone, a function under `except` would read like one under `only`.
export const conditions = (arc) =>
  FIELDS.map(({ key }) => arc[key] && (key === "likelihood" || key === "features" ? arc[key] : `${key} ${arc[key]}`))
    .filter(Boolean)
    .join(" · ");

// `changed` is told whether the form itself has to be drawn again.
export function arcForm(arc, from, states, changed) {
  const { names } = state.grammar;
  const kind = kindOf(arc);

  function set(key, value) {
    if (value || key === kind) arc[key] = value;
    else delete arc[key];
    changed(false);
  }

  function text(key, choices) {
    const attributes = {
      value: arc[key],
      "data-key": `arc ${key}`,
      oninput: (event) => set(key, event.target.value.trim()),
    };
    return choices ? namesInput(choices, attributes) : input(attributes);
  }

  function menu(key, choices, chosen, onchange) {
    return el(
      "select",
      { "data-key": `arc ${key}`, onchange: (event) => onchange(event.target.value) },
      options(choices, chosen),
    );
  }

  function become(next) {
    const [taken, target] = [TAKING.includes(kind) ? arc[kind] : "", arc.jump ?? arc.to];
    const kept = Object.entries(arc).filter(([key]) =>
      FIELDS.some((each) => each.key === key && each.kinds.includes(next)),
    );
    for (const key of Object.keys(arc)) delete arc[key];
    const head =
      next === "exit"
        ? { exit: "1" }
        : next === "jump"
          ? { jump: target ?? from }
          : { [next]: taken, ...(target && { to: target }) };
    Object.assign(arc, head, Object.fromEntries(kept));
    changed(true);
  }

  const loop = [["", `${from} (a loop)`], ...states.filter((each) => each !== from || each === arc.to)];
  return el(
    "div.fields",
    {},
    field("kind", menu("kind", KINDS, kind, become)),
    TAKING.includes(kind) && [
      el(
        "div.wide",
        {},
        field(
          "takes",
          text(kind, [...names.spaces, ...names.categories, "$EXP", "VIRTUAL", "SILENT"]),
          "Categories and spaces",
        ),
      ),
      field(
        "to",
        menu("to", loop, arc.to ?? "", (to) => set("to", to)),
      ),
    ],
    kind === "jump" &&
      field(
        "to",
        menu("to", states, arc.jump, (to) => set("jump", to)),
      ),
    kind === "exit" && field("likelihood", text("exit")),
    FIELDS.filter(({ key, kinds }) => kinds.includes(kind) || key in arc).map(({ key, hint, names: among }) =>
      el(key === "features" ? "div.wide" : "div", {}, field(key, text(key, among && names[among]), hint)),
    ),
  );
}
