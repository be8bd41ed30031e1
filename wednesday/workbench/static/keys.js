// Single keys, for whoever is not typing in a field.

import { el, fill } from "./dom.js";
import { focusSentence } from "./sentence.js";
import { update } from "./state.js";

export function listenForKeys(panels, controls) {
  const help = document.getElementById("help");
  const tab = (name) => document.getElementById(`tab-${name}`);
  const open = (name) => {
    update({ panel: name });
    tab(name).focus();
  };
  const keys = [
    { key: "/", about: "Type a sentence", act: focusSentence },
    ...panels.map(({ name }, index) => ({ key: String(index + 1), about: name, act: () => open(name) })),
    ...controls,
    { key: "?", about: "This list", act: () => help.togglePopover() },
  ];
  fill(
    help.querySelector("dl"),
    keys.map(({ key, about }) => [el("dt", {}, el("kbd", {}, key)), el("dd", {}, about)]),
  );

  document.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.target.matches("textarea, select, input:not([type=checkbox], [type=radio])")) {
      if (event.key === "Escape") document.querySelector("[role=tab][aria-selected=true]").focus();
      return;
    }
    const found = keys.find(({ key }) => key === event.key);
    if (found) event.preventDefault();
    found?.act();
  });
}
