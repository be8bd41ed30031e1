// The form for a sense or a class, with all that it inherits beneath. It changes `parts` (see entry.js) in place.

import { button, el, field, fill, focusKey, input, link, table } from "../dom.js";
import { state } from "../state.js";
import { namesInput } from "./names.js";

const FIELDS = [
  {
    key: "classes",
    label: "Classes",
    names: "classes",
    wide: true,
    hint: "Later ones override; obj? makes an impulse optional, obj! obligatory",
  },
  { key: "sem", label: "Concepts", names: "concepts" },
  { key: "likelihood", label: "Likelihood", hint: "Above 0, and 1 at most" },
  { key: "settings", label: "Selects, and other settings", wide: true, hint: "function=concept, predicate=…, mark=…" },
  { key: "features", label: "Features", hint: "Feature=Value" },
  { key: "paradigm", label: "Paradigm", names: "paradigms", hint: "Empty: chosen by the lemma's ending" },
];
const GROUPS = { impulses: "Impulse", modifies: "Modifies as" };

export function entryForm(parts, traits, openClass) {
  const rows = el("div.overrides");

  function box({ key, label, names, wide, hint }) {
    const attributes = { value: parts[key], oninput: (event) => (parts[key] = event.target.value) };
    const control = names ? namesInput(state.grammar.names[names], attributes) : input(attributes);
    return el(wide ? "div.wide" : "div", {}, field(label, control, hint));
  }

  function showRows() {
    const row = (each, index) => {
      const setPath = (event) =>
        (each.path = event.target.value
          .split("/")
          .map((key) => key.trim())
          .filter(Boolean));
      const remove = () => {
        parts.rows.splice(index, 1);
        showRows();
      };
      return el(
        "div.line",
        {},
        input({
          value: each.path.join(" / "),
          "aria-label": "Key",
          placeholder: "key / key",
          "data-key": `key ${index}`,
          oninput: setPath,
        }),
        input({
          value: each.text,
          "aria-label": "Value",
          "data-key": `value ${index}`,
          oninput: (event) => (each.text = event.target.value),
        }),
        button("Remove", remove),
      );
    };
    fill(
      rows,
      parts.rows.map(row),
      link("Add a key of its own", () => override([], "")),
    );
  }

  function override(path, text) {
    let index = parts.rows.findIndex((row) => row.path.join("/") === path.join("/"));
    if (index < 0) index = parts.rows.push({ path, text }) - 1;
    showRows();
    focusKey(rows, `${path.length ? "value" : "key"} ${index}`);
  }

  function group([title, members]) {
    const depth = title === "General" ? 0 : 2;
    const from = (source) => (source ? link(source, () => openClass(source)) : el("b", {}, "itself"));
    const row = ({ path, value, source }) => [
      path.slice(depth).join(" / "),
      value,
      from(source),
      link("change", () => override(path, value)),
    ];
    const sources = [...new Set(members.map(({ source }) => source || "itself"))];
    const summary = el("summary", {}, title, el("span.muted", {}, ` from ${sources.join(", ")}`));
    return el("details", { open: !depth }, summary, table(["key", "value", "from", ""], members.map(row)));
  }

  const titleOf = ({ path }) => (path.length > 2 && path[0] in GROUPS ? `${GROUPS[path[0]]} ${path[1]}` : "General");
  const groups = [...Map.groupBy(traits, titleOf)].toSorted(([a], [b]) => a[0].localeCompare(b[0]));
  showRows();
  return {
    fields: [el("div.fields", {}, FIELDS.map(box)), rows],
    inherited: traits.length > 0 && el("div.traits", {}, groups.map(group)),
  };
}
