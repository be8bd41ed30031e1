// An idiom in its one line.

import { attempt, call } from "../api.js";
import { button, el, facts, field, input } from "../dom.js";
import { state } from "../state.js";
import { form, whereWritten } from "./saving.js";

const OPTIONS = [
  ["prior 0.8", "how often these words are meant idiomatically"],
  ["no-passive", "it has no passive"],
  ["rigid, flexible", "it varies less, or more, than most"],
  ["fixed", "its words never change or part"],
  ["literal …, cues …", "words nearby that speak against it, and for it"],
];

// With no `idiom`, a new one.
export function idiomPage(idiom, go, saving) {
  const line = input({
    value: idiom?.line,
    required: true,
    placeholder: "dictionary form: meaning(subject)",
    "data-key": "first",
  });
  const save = () => saving.save("set-idiom", { line: line.value }, go.idiom);
  const revert = () => saving.save("revert", { section: "idioms", name: idiom.name }, () => go.idiom(idiom.name));
  return el(
    "div.narrow.one-line",
    {},
    el("div.heading", {}, el("h2", {}, idiom?.name ?? "Add an idiom"), idiom && whereWritten(idiom.origin)),
    idiom &&
      !idiom.line &&
      el("p.muted", {}, "Its file has it in the full form. A line that you save here replaces that."),
    form(
      save,
      field("Idiom line", line),
      el(
        "div.line",
        {},
        el("button.primary", { "data-key": "save" }, "Save idiom"),
        idiom?.origin.own && button("Remove my version", revert),
        saving.node,
      ),
    ),
    el("h3", {}, "How to write it"),
    el(
      "p",
      {},
      "The dictionary form, a colon, and the meaning. An open slot is in capitals. Options follow semicolons:",
    ),
    facts(OPTIONS),
    idiom && fullForm(idiom.name),
  );
}

function fullForm(name) {
  const text = el("pre");
  const ontoggle = () =>
    attempt(async () => (text.textContent ||= await call("full-form", { lang: state.grammar.lang, name })));
  return el(
    "details.full-form",
    { ontoggle },
    el("summary", {}, "What it compiles to: the thread and its fragments"),
    text,
  );
}
