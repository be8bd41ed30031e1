// The sentence and the options of its parse.

import { attempt, call } from "./api.js";
import { fill, focusKey, options } from "./dom.js";
import { chooseLanguage, onChange, start, state, update } from "./state.js";

const form = document.getElementById("sentence");
const { text, lang, strategy, profile, mode, analyses, weights, example } = form.elements;

export const experiment = { threshold: 10 }; // the Idioms panel sets it

export function parse(sentence = text.value) {
  text.value = sentence;
  if (!state.grammar || !form.reportValidity()) return;
  return attempt(async () => {
    await start({
      lang: state.grammar.lang,
      text: text.value,
      strategy: strategy.value,
      profile: profile.value,
      analyses: analyses.value,
      weights: weights.checked,
      stepping: mode.value === "stepping",
      ...experiment,
    });
    const panel = panelFor(state.panel, state.request.stepping);
    if (panel !== state.panel) await update({ panel });
    if (state.request.stepping) focusKey(document.getElementById("transport"), "Step");
  });
}

function panelFor(panel, stepping) {
  if (stepping) return panel === "Chart" ? panel : "Agenda";
  return ["Chart", "Agenda", "Idioms"].includes(panel) ? panel : "Parse";
}

export function focusSentence() {
  text.focus();
  text.select();
}

export async function setUpSentence() {
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    parse();
  });
  lang.addEventListener("change", async () => {
    if (!(await attempt(() => chooseLanguage(lang.value)))) lang.value = state.grammar?.lang;
  });
  example.addEventListener("change", () => example.value && parse(example.value));
  text.addEventListener("input", () => (example.value = ""));
  onChange(({ grammar }) => grammar && showGrammar(grammar));
  const setup = await call("setup");
  fill(lang, options(setup.languages, setup.lang));
  fill(strategy, options(setup.strategies));
  text.focus();
  await chooseLanguage(setup.lang);
}

function showGrammar(grammar) {
  const examples = Object.entries(grammar.examples).map(([name, sentence]) => [sentence, `${sentence}  (${name})`]);
  fill(profile, options(grammar.names.profiles, profile.value));
  fill(example, options([["", "Examples…"], ...examples]));
  example.disabled = !examples.length;
  text.lang = grammar.lang;
}
