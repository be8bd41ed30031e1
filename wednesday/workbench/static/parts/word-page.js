// A word: its senses in forms, what each inherits, and how it inflects.

import { call } from "../api.js";
import { button, el, fill } from "../dom.js";
import { state } from "../state.js";
import { entryForm } from "./entry-form.js";
import { putTogether, takeApart } from "./entry.js";
import { form, whereWritten } from "./saving.js";

// `go` opens other pages of the lexicon; `saving` is its outcome().
export async function wordPage(name, go, saving) {
  const answer = await call("word", { lang: state.grammar.lang, name });
  const senses = answer.senses.map((sense) => ({ ...sense, parts: takeApart(sense.written) }));
  const node = el("div");
  let chosen = 0;

  const save = () =>
    saving.save("set-word", { name, senses: senses.map(({ parts }) => putTogether(parts)) }, () => go.word(name));
  const revert = () => saving.save("revert", { section: "words", name }, () => go.word(name));

  function choose(index) {
    chosen = index;
    show();
  }

  function removeSense() {
    senses.splice(chosen, 1);
    choose(0);
  }

  function show() {
    const sense = senses[chosen];
    const { fields, inherited } = sense ? entryForm(sense.parts, sense.traits, go.wordClass) : {};
    const tab = ({ cat, parts }, index) => {
      const label = `${index + 1} · ${parts.classes.split(" ")[0] || cat}`;
      return button(label, () => choose(index), { "aria-pressed": String(index === chosen) });
    };
    // A built-in word can be given other senses of a category, but not none.
    const removable =
      senses.length > 1 &&
      (sense.origin?.own !== false || senses.some((each) => each !== sense && each.cat === sense.cat));
    const addSense = () => choose(senses.push({ cat: "new", traits: [], parts: takeApart("") }) - 1);
    fill(
      node,
      el(
        "div.heading",
        {},
        el("h2", {}, name),
        sense?.origin ? whereWritten(sense.origin) : !sense && el("span.muted", {}, "is not listed"),
      ),
      el(
        "div.line",
        {},
        el("div.buttons", { role: "group", "aria-label": "Senses" }, senses.map(tab)),
        button("Add a sense", addSense),
        removable && button("Remove this sense", removeSense),
      ),
      form(
        save,
        fields,
        el(
          "div.line",
          {},
          sense && el("button.primary", { "data-key": "save" }, "Save word"),
          answer.senses.some(({ origin }) => origin.own) && button("Remove my version", revert),
          saving.node,
        ),
      ),
      inflection(answer.forms),
      inherited && [el("h3", {}, "What it says and inherits"), inherited],
    );
  }

  show();
  return node;
}

function inflection(forms) {
  const entries = Object.entries(forms);
  const one = ([form, featureSets]) => [el("span", { title: featureSets.join("\n") }, form), " "];
  return entries.length > 0 && [el("h3", {}, "Forms"), el("p.forms", { lang: state.grammar.lang }, entries.map(one))];
}
