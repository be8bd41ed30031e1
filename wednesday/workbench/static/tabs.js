// Shows one panel at a time. A panel is `{name, node, refresh}`, and only the visible one is refreshed.

import { attempt } from "./api.js";
import { button, el } from "./dom.js";
import { onChange, state, update } from "./state.js";

export function setUpTabs(panels) {
  const tabs = panels.map(({ name }) =>
    button(name, () => update({ panel: name }), { role: "tab", id: `tab-${name}`, "aria-controls": `panel-${name}` }),
  );
  const sections = panels.map(({ name, node }) =>
    el("section", { role: "tabpanel", id: `panel-${name}`, "aria-labelledby": `tab-${name}` }, node),
  );
  const list = document.getElementById("tabs");
  list.append(...tabs);
  document.getElementById("panels").append(...sections);
  list.addEventListener("keydown", (event) => {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    const next = step && tabs.at((tabs.indexOf(event.target) + step) % tabs.length);
    next?.focus();
    next?.click();
  });

  function show() {
    panels.forEach(({ name }, index) => {
      const shown = name === state.panel;
      tabs[index].ariaSelected = shown;
      tabs[index].tabIndex = shown ? 0 : -1;
      sections[index].hidden = !shown;
    });
    return state.grammar && attempt(panels.find(({ name }) => name === state.panel).refresh);
  }
  onChange(show);
  show();
}
