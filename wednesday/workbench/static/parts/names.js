// A field for names with spaces between them, which offers the grammar's own names for the one being typed.

import { el, fill, input } from "../dom.js";

let made = 0;

export function namesInput(names, attributes) {
  const list = el("datalist", { id: `names-${++made}` });
  const box = input({ list: list.id, ...attributes });
  const offer = () => {
    const typed = box.value.replace(/\S*$/, "");
    fill(
      list,
      names.map((name) => el("option", { value: typed + name })),
    );
  };
  box.addEventListener("focus", offer);
  box.addEventListener("input", offer);
  return [box, list];
}
