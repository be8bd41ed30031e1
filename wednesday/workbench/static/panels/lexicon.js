// The Lexicon panel: a search and the class lattice, and beside them one page.

import { attempt, call, latestOnly } from "../api.js";
import { button, el, empty, fill, focusKey, input } from "../dom.js";
import { classPage } from "../parts/class-page.js";
import { idiomPage } from "../parts/idiom-page.js";
import { ancestors, latticeTree } from "../parts/lattice.js";
import { newWordPage } from "../parts/new-word-page.js";
import { form, outcome, readOnlyNote } from "../parts/saving.js";
import { wordPage } from "../parts/word-page.js";
import { state } from "../state.js";

export function lexiconPanel() {
  const search = input({
    type: "search",
    "aria-label": "Search",
    placeholder: "Search words, classes, idioms",
    oninput: () => attempt(find),
  });
  const [index, page] = [el("div.scroll.index"), el("div.scroll.page")];
  const [ask, saving, unfolded] = [latestOnly(), outcome(), new Set()];
  let found = { words: [], idioms: [] };
  let current = {};
  let lang = null;

  const pages = {
    word: wordPage,
    wordClass: classPage,
    newWord: newWordPage,
    async idiom(name) {
      const { idioms } = name ? await call("search", { lang, name }) : { idioms: [] };
      return idiomPage(
        idioms.find((idiom) => idiom.name === name),
        go,
        saving,
      );
    },
  };
  const go = Object.fromEntries(Object.keys(pages).map((kind) => [kind, (name) => attempt(() => open(kind, name))]));

  async function open(kind, name) {
    const mine = (current = { kind, name });
    const content = await pages[kind](name, go, saving);
    if (mine !== current) return;
    if (kind === "wordClass") ancestors(state.grammar.lattice, name).forEach((each) => unfolded.add(each));
    saving.clear();
    fill(page, readOnlyNote(), content);
    page.scrollTop = 0;
    showIndex();
    if (!page.contains(document.activeElement)) focusKey(page, "first");
  }

  function refresh() {
    if (lang !== state.grammar.lang) {
      ({ lang } = state.grammar);
      const { folder } = state.grammar;
      current = {};
      fill(
        page,
        empty(
          "Search for a word, or pick a class.",
          el("br"),
          folder && el("small", {}, `Your edits are saved in ${folder}`),
        ),
      );
    }
    return find();
  }

  async function find() {
    found = await ask("search", { lang, name: search.value });
    showIndex();
  }

  function showIndex() {
    const typed = search.value.trim();
    const { lattice } = state.grammar;
    const list = (title, kind, names) => {
      const entry = (name) =>
        button(name, () => go[kind](name), {
          "data-key": `${kind} ${name}`,
          "aria-pressed": String(kind === current.kind && name === current.name),
        });
      return (
        names.length > 0 && [
          el("h3", {}, title),
          el("div.choices", { role: "group", "aria-label": title }, names.map(entry)),
        ]
      );
    };
    const classes = Object.keys(lattice).filter((name) => name.includes(typed));
    const idioms = found.idioms.map(({ name }) => name);
    const tree = {
      unfolded,
      current: current.kind === "wordClass" && current.name,
      open: go.wordClass,
      redraw: showIndex,
    };
    if (!typed) {
      const own = [list("Your words", "word", found.words), list("Your idioms", "idiom", idioms)];
      return fill(index, own, el("h3", {}, "Class lattice"), latticeTree(lattice, tree));
    }
    const lists = [
      list("Classes", "wordClass", classes),
      list("Words", "word", found.words),
      list("Idioms", "idiom", idioms),
    ];
    const newClass =
      !classes.includes(typed) &&
      !/\s/.test(typed) &&
      button(`New class “${typed}”`, () => go.wordClass(typed), { class: "link" });
    fill(
      index,
      lists,
      !lists.some(Boolean) && el("p.muted", {}, "Nothing is listed under that."),
      newClass && el("p", {}, newClass),
    );
  }

  async function openFirst() {
    await find();
    (index.querySelector("[aria-label=Words] button") ?? index.querySelector(".choices button"))?.click();
  }

  const addWord = () => go.newWord(found.words.includes(search.value.trim()) ? "" : search.value.trim());
  const adding = el(
    "div.line",
    {},
    button("Add a word", addWord),
    button("Add an idiom", () => go.idiom()),
  );
  const node = el(
    "div.row",
    {},
    el(
      "div.column.side",
      {},
      form(() => attempt(openFirst), search),
      adding,
      index,
    ),
    page,
  );
  return { name: "Lexicon", node, refresh };
}
