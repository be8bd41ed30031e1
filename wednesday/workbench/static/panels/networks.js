// The Networks panel: a space's SMTN, drawn as it is edited.

import { attempt, call, latestOnly } from "../api.js";
import { button, el, fill, focusKey, input, picture, select } from "../dom.js";
import { arcForm, conditions, describeArc } from "../parts/arc-form.js";
import { Draft } from "../parts/draft.js";
import { form, outcome, readOnlyNote, whereWritten } from "../parts/saving.js";
import { state } from "../state.js";

export function networksPanel() {
  const drafts = new Map(); // by language and space, so that looking elsewhere loses no edit
  const [spaces, drawing, arcs, editor, actions] = ["line", "network", "arcs", "arc", "line.last"].map((name) =>
    el(`div.${name}`),
  );
  const [askSpace, askDrawing, saving] = [latestOnly(), latestOnly(), outcome()];
  const caption = el("div.line.caption");
  const forms = el("div.row.editor", {}, arcs, editor);
  const node = el(
    "div.column.networks",
    {},
    el("div.tools", {}, spaces, actions),
    saving.node,
    drawing,
    caption,
    forms,
  );
  const keyOf = (name) => `${state.grammar.lang} ${name}`;
  let draft = null;
  let lang = null;

  drawing.addEventListener("click", (event) => {
    const picked = event.target.closest("[data-state]")?.dataset;
    if (picked) change(() => draft.point(picked.state, +(picked.arc ?? 0)));
  });
  addEventListener(
    "beforeunload",
    (event) => [...drafts.values()].some((each) => each.changed) && event.preventDefault(),
  );

  function refresh() {
    if (lang === state.grammar.lang) return;
    ({ lang } = state.grammar);
    return open(state.grammar.root);
  }

  async function open(name, afresh = false) {
    const before = draft;
    if (afresh) drafts.delete(keyOf(name));
    if (!drafts.get(keyOf(name))?.changed) {
      if (!state.grammar.names.spaces.includes(name)) return open(state.grammar.root);
      drafts.set(keyOf(name), new Draft(await askSpace("space", { lang, name })));
    }
    draft = drafts.get(keyOf(name));
    if (before?.name === name) draft.point(before.state, before.index);
    await show();
  }

  function change(action) {
    action();
    saving.clear();
    return attempt(show);
  }

  async function show(withForm = true) {
    showSpaces();
    showArcs();
    showActions();
    const changed = (again) => {
      saving.clear();
      attempt(() => show(again));
    };
    if (withForm)
      fill(
        editor,
        draft.arc &&
          form(
            save,
            arcForm(draft.arc, draft.state, [...draft.states.keys()], changed),
            el("button", { hidden: true }),
          ),
      );
    const { svg } = await askDrawing("network", { lang, ...draft.request() });
    const { scrollLeft, scrollTop } = drawing;
    fill(drawing, picture(svg, { least: 0.75, largest: 1.5, room: drawing.clientHeight - 12 }));
    Object.assign(drawing, { scrollLeft, scrollTop });
    for (const part of drawing.querySelectorAll("[data-state]")) {
      const { state: from, arc = draft.index } = part.dataset;
      part.classList.toggle("picked", from === draft.state && +arc === draft.index);
    }
    drawing.querySelector(".transition.picked")?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }

  function showSpaces() {
    const unsaved = [...drafts]
      .filter(([key, each]) => each.changed && key === keyOf(each.name))
      .map(([, each]) => each.name);
    const tab = (name) => {
      const visit = () => {
        saving.clear();
        attempt(() => open(name));
      };
      return button(unsaved.includes(name) ? `${name} •` : name, visit, {
        "data-key": `space ${name}`,
        "aria-pressed": String(name === draft.name),
      });
    };
    const names = [...new Set([...state.grammar.names.spaces, ...unsaved])];
    fill(
      spaces,
      el("div.buttons", { role: "group", "aria-label": "Spaces" }, names.map(tab)),
      naming("New space", addSpace),
    );
  }

  function addSpace(name) {
    if (!state.grammar.names.spaces.includes(name)) drafts.set(keyOf(name), Draft.blank(name));
    attempt(() => open(name));
  }

  function showArcs() {
    const fixed = draft.state === "start";
    const entry = (arc, index) =>
      button(
        [describeArc(arc), " ", el("small.muted", {}, conditions(arc))],
        () => change(() => draft.point(draft.state, index)),
        { "data-key": `arc ${index}`, "aria-pressed": String(index === draft.index) },
      );
    const addArc = () => change(() => draft.addArc()).then(() => focusKey(editor, "arc kind"));
    fill(
      arcs,
      el(
        "div.states",
        {},
        select("State", [...draft.states.keys()], draft.state, (name) => change(() => draft.point(name))),
        naming("New state", (name) => change(() => draft.addState(name))),
        !fixed && naming("Rename to", (name) => change(() => draft.renameState(name))),
        !fixed && button("Delete state", () => change(() => draft.removeState())),
      ),
      el(
        "div.column",
        {},
        el("div.choices", { role: "group", "aria-label": "Arcs" }, draft.arcs.map(entry)),
        el(
          "div.line",
          {},
          button("Add arc", addArc),
          draft.arc && button("Delete arc", () => change(() => draft.removeArc())),
        ),
      ),
    );
  }

  function showActions() {
    const { name, origin } = draft;
    const describe = (event) => change(() => (draft.about = event.target.value.trim()));
    fill(
      actions,
      origin?.own &&
        !draft.changed &&
        button("Remove my version", () => saving.save("revert", { section: "spaces", name }, () => open(name, true))),
      draft.changed && button("Discard changes", () => attempt(() => open(name, true))),
      button("Save network", save, { class: "primary", "aria-disabled": String(!draft.changed) }),
    );
    fill(
      caption,
      input({
        value: draft.about,
        "aria-label": "About",
        placeholder: "What this space is",
        "data-key": "about",
        onchange: describe,
      }),
      readOnlyNote() || el("span.muted", {}, "* has tests or effects"),
      origin && whereWritten(origin),
      button(forms.hidden ? "Show the form" : "Hide the form", () => change(() => (forms.hidden = !forms.hidden)), {
        class: "link",
        "data-key": "form",
      }),
    );
  }

  function save() {
    const { name } = draft;
    if (draft.changed) saving.save("set-space", draft.request(), () => open(name, true));
  }

  return { name: "Networks", node, refresh };
}

// A field for a name, which Enter hands over.
function naming(label, act) {
  const box = input({ placeholder: `${label}…`, "aria-label": label, "data-key": label, size: 11 });
  return form(() => box.value.trim() && act(box.value.trim()), box);
}
