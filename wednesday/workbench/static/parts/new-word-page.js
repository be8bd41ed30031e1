// Adds a word by example: like another word, or from sentences that use it.

import { call } from "../api.js";
import { button, el, field, fill, input, link, table } from "../dom.js";
import { state } from "../state.js";
import { form } from "./saving.js";

export function newWordPage(typed, go, saving) {
  const lemma = input({ value: typed, required: true, "data-key": "first" });
  const model = input({ required: true });
  const samples = el("textarea", { rows: 3, required: true, spellcheck: "false" });
  const suggestions = el("div");
  const named = (act) => () => lemma.reportValidity() && act(lemma.value.trim());

  const addLike = (name) => saving.save("add-word", { name, like: model.value }, () => go.word(name));

  function suggest(name) {
    fill(suggestions);
    saving.run("Trying the classes on your sentences…", async () => {
      const { lang } = state.grammar;
      const [found, { senses }] = await Promise.all([
        call("suggest", { lang, name, samples: samples.value.split("\n") }),
        call("word", { lang, name }),
      ]);
      const add = (line) =>
        saving.save("set-word", { name, senses: [...senses.map(({ written }) => written), line] }, () => go.word(name));
      const row = ({ line, statuses, like }) => [
        el("b", {}, line),
        statuses.map((status) => [el(`span.status.${status}`, {}, status), " "]),
        like.join(", "),
        button("Add", () => add(line), { "aria-label": `Add as ${line}` }),
      ];
      fill(suggestions, table(["classes", "your sentences", "works like", ""], found.map(row)));
    });
  }

  return el(
    "div.narrow",
    {},
    el("div.heading", {}, el("h2", {}, "Add a word")),
    field("Dictionary form", lemma),
    el("h3", {}, "Like a word that is listed"),
    form(named(addLike), el("div.line", {}, field("It works like", model), el("button.primary", {}, "Add word"))),
    el("h3", {}, "Or from sentences that use it"),
    form(
      named(suggest),
      el("div.line", {}, field("Sample sentences, one a line", samples), el("button", {}, "Suggest classes")),
    ),
    saving.node,
    suggestions,
    el("p", {}, link("Or fill in its entry yourself", named(go.word))),
  );
}
