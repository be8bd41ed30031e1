// Builds elements. A string always becomes a text node, so nothing that a user types is ever read as markup.

export function el(tag, attributes = {}, ...children) {
  const [name, ...classes] = tag.split(".");
  const node = document.createElement(name);
  if (classes.length) node.className = classes.filter(Boolean).join(" ");
  for (const [key, value] of Object.entries(attributes)) {
    if (key.startsWith("on")) node.addEventListener(key.slice(2), value);
    else if (key === "style") Object.assign(node.style, value);
    else if (value === true) node.setAttribute(key, "");
    else if (value !== false && value != null) node.setAttribute(key, value);
  }
  node.append(...present(children));
  return node;
}

const present = (children) =>
  children.flat(Infinity).filter((child) => child != null && child !== false && child !== "");

// Replaces the children. The focus stays with the element of the same `data-key`, so the keyboard keeps its place.
export function fill(node, ...children) {
  const key = node.contains(document.activeElement) && document.activeElement.dataset.key;
  node.replaceChildren(...present(children));
  if (key) focusKey(node, key);
}

export function focusKey(node, key) {
  node.querySelector(`[data-key="${CSS.escape(key)}"]`)?.focus();
}

export function button(label, onclick, attributes = {}) {
  return el("button", { type: "button", "data-key": label, onclick, ...attributes }, label);
}

export function link(label, onclick) {
  return button(label, onclick, { class: "link" });
}

// Each choice is a value, or a value and its label.
export function options(choices, chosen) {
  return choices.map((choice) => {
    const [value, label] = Array.isArray(choice) ? choice : [choice, choice];
    return el("option", { value: String(value), selected: String(value) === String(chosen) }, label);
  });
}

export function select(label, choices, chosen, onchange) {
  const menu = el("select", { "data-key": label, onchange: () => onchange(menu.value) }, options(choices, chosen));
  return el("label", {}, label, " ", menu);
}

export function input(attributes) {
  return el("input", { autocomplete: "off", spellcheck: "false", ...attributes });
}

export function field(label, control, hint) {
  return el("label.field", { title: hint }, el("span", {}, label), control);
}

export function table(headings, rows) {
  const row = (cells) =>
    cells instanceof Node
      ? cells
      : el(
          "tr",
          {},
          cells.map((cell) => el("td", {}, cell)),
        );
  const head = el(
    "tr",
    {},
    headings.map((heading) => el("th", { scope: "col" }, heading)),
  );
  return el("table", {}, el("thead", {}, head), el("tbody", {}, rows.map(row)));
}

export function facts(pairs) {
  return el(
    "dl.facts",
    {},
    pairs.map(([name, value]) => [el("dt", {}, name), el("dd", {}, value)]),
  );
}

export const empty = (...text) => el("p.empty", {}, text);

// The one way from a string to markup, for the server's drawings alone.
const drawings = globalThis.trustedTypes?.createPolicy("drawings", { createHTML: (text) => text });
const SMALLEST = 0.72; // a drawing shrinks to fit, but scrolls before its text gets hard to read

// Its scale is the one from `least` to `largest` that best fills `room` pixels of height, if the width allows.
export function picture(text, { least = 1, largest = 1, room = Infinity } = {}) {
  const parsed = new DOMParser().parseFromString(drawings ? drawings.createHTML(text) : text, "image/svg+xml");
  const svg = document.importNode(parsed.documentElement, true);
  const [width, height] = [svg.width.baseVal.value, svg.height.baseVal.value];
  const scale = Math.max(least, Math.min(largest, room / height));
  Object.assign(svg.style, { minWidth: `${width * SMALLEST}px`, maxWidth: `${width * scale}px` });
  return el("div.picture", {}, svg);
}
