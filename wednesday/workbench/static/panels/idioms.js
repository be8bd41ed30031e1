// The Idioms panel: how each idiom that the sentence woke rose, and what became of it.

import { latestOnly } from "../api.js";
import { el, empty, fill, input, picture, table } from "../dom.js";
import { percent, plural } from "../numbers.js";
import { form } from "../parts/saving.js";
import { experiment, parse } from "../sentence.js";
import { state } from "../state.js";

export function idiomsPanel() {
  const ask = latestOnly();
  const threshold = input({
    type: "number",
    class: "threshold",
    min: 1,
    max: 1000,
    step: "any",
    value: experiment.threshold,
    required: true,
  });
  const traces = el("div.scroll.traces", { tabindex: 0, role: "region", "aria-label": "Idioms" });
  const note = el(
    "span.muted",
    {},
    "Each fragment raises an idiom's activation. At the threshold, it becomes a process of its own.",
  );
  const tools = el("div.tools", {}, el("label", {}, "Threshold ", threshold), el("button", {}, "Apply"), note);

  function apply() {
    experiment.threshold = threshold.valueAsNumber;
    if (state.run) parse(state.run.text);
  }

  async function refresh() {
    if (!state.run) return fill(traces, empty("Parse a sentence, and the idioms that it wakes appear here."));
    const stories = await ask("idioms", { run: state.run.id });
    if (!stories.length) return fill(traces, empty("The sentence wakes no idiom."));
    const rose = ({ events }) => events.some(({ event }) => !["entered", "removed"].includes(event));
    const flat = stories.filter((each) => !rose(each));
    const others = el(
      "details",
      { open: flat.length === stories.length },
      el("summary", {}, `${plural(flat.length, "idiom")} woke and never rose`),
      flat.map(story),
    );
    fill(traces, stories.filter(rose).map(story), flat.length > 0 && others);
  }

  return { name: "Idioms", node: el("div.column", {}, form(apply, tools), traces), refresh };
}

function story({ name, meaning, probability, events, svg }) {
  const fate =
    probability === null
      ? el("span.tag", {}, "not recognised")
      : el("span.tag.idiom", {}, `${meaning} · ${percent(probability)}`);
  const row = ({ form, event, activation, reason }) => [form, event, String(activation), reason];
  return el(
    "article.trace",
    {},
    el("div.heading", {}, el("h2", {}, name), fate),
    picture(svg, { largest: 1.3 }),
    table(["word", "event", "level", "why"], events.map(row)),
  );
}
