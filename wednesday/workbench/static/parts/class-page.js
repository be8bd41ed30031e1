// A word class: its place in the lattice, and the user's changes to it.

import { call } from "../api.js";
import { button, el, facts, link } from "../dom.js";
import { count } from "../numbers.js";
import { parse } from "../sentence.js";
import { state } from "../state.js";
import { entryForm } from "./entry-form.js";
import { putTogether, takeApart } from "./entry.js";
import { form, whereWritten } from "./saving.js";

const WORDS_SHOWN = 20;
const NEW = { parents: [], children: [], words: [], traits: [] };

export async function classPage(name, go, saving) {
  const { lang, lattice } = state.grammar;
  const found = Object.hasOwn(lattice, name) ? await call("word-class", { lang, name }) : NEW;
  const parts = takeApart(found.own ?? "");
  const { fields, inherited } = entryForm(parts, found.traits, go.wordClass);
  const links = (names, open) => names.length > 0 && names.map((each) => [link(each, () => open(each)), " "]);
  const more = found.words.length - WORDS_SHOWN;
  const around = [
    ["Inherits from", links(found.parents, go.wordClass)],
    ["Inherited by", links(found.children, go.wordClass)],
    ["Words", found.words.length > 0 && [links(found.words.slice(0, WORDS_SHOWN), go.word), more > 0 && `and ${count(more)} more`]],
    ["Example", found.example && link(found.example, () => parse(found.example))],
  ];
  const save = () => saving.save("set-class", { name, entry: putTogether(parts) }, () => go.wordClass(name));
  const revert = () => saving.save("revert", { section: "classes", name }, () => go.wordClass(name));
  return [
    el("div.heading", {}, el("h2", {}, name), found.origin ? whereWritten(found.origin) : el("span.muted", {}, "a new class")),
    facts(around.filter(([, value]) => value)),
    el("h3", {}, "Your changes, which hold for every word of the class"),
    form(
      save,
      fields,
      el("div.line", {}, el("button.primary", { "data-key": "save" }, "Save class"), found.origin?.own && button("Remove my version", revert), saving.node),
    ),
    inherited && [el("h3", {}, "What it says and inherits"), inherited],
  ];
}
