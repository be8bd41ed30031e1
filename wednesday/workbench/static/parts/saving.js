// Saves an edit, and tells how it went beside the form, which keeps whatever was typed.

import { attempt, Refusal } from "../api.js";
import { el, fill } from "../dom.js";
import { editGrammar, state } from "../state.js";

export function outcome() {
  const node = el("div.outcome", { role: "status" });
  let busy = false;

  // Resolves to whether the action went well.
  async function run(doing, action, done = "") {
    if (busy) return false;
    busy = true;
    fill(node, el("p.muted", {}, doing));
    try {
      await action();
      fill(node, done && el("p.good", {}, done));
      return true;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      fill(
        node,
        error.errors.map((text) => el("p.bad", {}, text)),
      );
      node.scrollIntoView({ block: "nearest" });
      return false;
    } finally {
      busy = false;
    }
  }

  // `then` shows what was saved, and is given the server's answer.
  function save(name, request, then) {
    const done = name === "revert" ? "Removed from your folder." : "Saved. It holds from the next parse.";
    return run(
      "Checking the grammar…",
      async () => {
        const answer = await editGrammar(name, request);
        await attempt(() => then(answer));
      },
      done,
    );
  }

  return { node, run, save, clear: () => fill(node) };
}

export function whereWritten({ file, line, own }) {
  const title = own ? state.grammar.folder : "Built-in files are never written; your changes lie over them";
  return el(
    "span.origin",
    { title },
    el(own ? "span.tag.own" : "span.tag", {}, own ? "yours" : "built in"),
    ` ${file}:${line}`,
  );
}

export function form(onSubmit, ...children) {
  const onsubmit = (event) => {
    event.preventDefault();
    onSubmit();
  };
  return el("form", { onsubmit }, children);
}

export function readOnlyNote() {
  const { folder, lang } = state.grammar;
  return (
    !folder && el("p.muted", {}, `Your folder is for another language. To edit this one, start with --lang ${lang}.`)
  );
}
