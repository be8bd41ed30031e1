// A word class: its place in the lattice, and the user's changes to it.

import { call } from "../api.js";
import { button, el, facts, link } from "../dom.js";
import { count } from "../numbers.js";
import { parse } from "../sentence.js";
import { state } from "../state.js";
import { entryForm } from "./entry-form.js";
import { asKeys, putTogether, takeApart } from "./entry.js";
import { form, whereWritten } from "./saving.js";

const WORDS_SHOWN = 20;
const NEW = { line: "", parents: [], children: [], words: [], traits: [] };

export async function classPage(name, go, saving) {
  const { lang, lattice } = state.grammar;
  const found = Object.hasOwn(lattice, name) ? await call("word-class", { lang, name }) : NEW;
  const own = asKeys(found.own ?? {});
  const parts = takeApart({ is: found.line, ...own });
  const untouched = asKeys(putTogether(parts)).is;
  const { fields, inherited } = entryForm(parts, found.traits, go.wordClass);
  const links = (names, open) => names.length > 0 && names.map((each) => [link(each, () => open(each)), " "]);
  const more = found.words.length - WORDS_SHOWN;
  const around = [
    ["Inherits from", links(found.parents, go.wordClass)],
    ["Inherited by", links(found.children, go.wordClass)],
    [
      "Words",
      found.words.length > 0 && [
        links(found.words.slice(0, WORDS_SHOWN), go.word),
        more > 0 && `and ${count(more)} more`,
      ],
    ],
    ["Example", found.example && link(found.example, () => parse(found.example))],
  ];
  const save = () => {
    // A line of the user's would replace the built-in one, so it is written only once they have changed it.
    const { is, ...keys } = asKeys(putTogether(parts));
    const entry = "is" in own || is !== untouched ? { is: is ?? "", ...keys } : keys;
    saving.save("set-class", { name, entry }, () => go.wordClass(name));
  };
  const revert = () => saving.save("revert", { section: "classes", name }, () => go.wordClass(name));
  return [
    el(
      "div.heading",
      {},
      el("h2", {}, name),
      found.origin ? whereWritten(found.origin) : el("span.muted", {}, "a new class"),
    ),
    facts(around.filter(([, value]) => value)),
    el("h3", {}, "Change it, for every word of the class"),
    form(
      save,
      fields,
      el(
        "div.line",
        {},
        el("button.primary", { "data-key": "save" }, "Save class"),
        found.origin?.own && button("Remove my version", revert),
        saving.node,
      ),
    ),
    inherited && [el("h3", {}, "What it says and inherits"), inherited],
  ];
}
