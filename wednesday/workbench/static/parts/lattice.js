// The class lattice as a tree. A class with several parents stands under each.

import { button, el } from "../dom.js";

// `unfolded` is the set of classes whose children show; `redraw` is called when it changes.
export function latticeTree(lattice, { unfolded, current, open, redraw }) {
  const names = Object.keys(lattice);
  const childrenOf = (parent) => names.filter((name) => lattice[name].includes(parent));

  function branch(name, above) {
    const children = childrenOf(name);
    const shown = unfolded.has(name);
    const path = `${above}/${name}`;
    const toggle = () => {
      unfolded[shown ? "delete" : "add"](name);
      redraw();
    };
    const fold = {
      class: "fold",
      "data-key": `fold ${path}`,
      "aria-label": `Subclasses of ${name}`,
      "aria-expanded": String(shown),
    };
    return el(
      "li",
      {},
      children.length ? button(shown ? "▾" : "▸", toggle, fold) : el("span.fold"),
      button(name, () => open(name), { "data-key": path, "aria-pressed": String(name === current) }),
      shown &&
        el(
          "ul",
          {},
          children.map((child) => branch(child, path)),
        ),
    );
  }

  const roots = names.filter((name) => !lattice[name].length);
  const branchesFirst = roots.toSorted((a, b) => !childrenOf(a).length - !childrenOf(b).length);
  return el(
    "ul.lattice",
    {},
    branchesFirst.map((name) => branch(name, "")),
  );
}

export function ancestors(lattice, name) {
  return (Object.hasOwn(lattice, name) ? lattice[name] : []).flatMap((parent) => [
    parent,
    ...ancestors(lattice, parent),
  ]);
}
