// The bar that moves a run forwards and back, and says what its last step did.

import { attempt } from "./api.js";
import { button, el, fill, select } from "./dom.js";
import { percent, plural } from "./numbers.js";
import { describeTask } from "./parts/tasks.js";
import { parse } from "./sentence.js";
import { changeRun, onChange, state } from "./state.js";

const BEAT = 350; // milliseconds between two moves of a run that is playing

// Returns the controls, for their keys.
export function setUpTransport(panels) {
  const bar = document.getElementById("transport");
  let pace = 1;
  let playing = null;

  const advance = (move) => attempt(() => changeRun("advance", { move, count: pace }));

  function move(name) {
    playing = null;
    return advance(name);
  }

  async function play() {
    const mine = (playing = playing ? null : Symbol());
    show();
    const { id } = state.run;
    while (mine && playing === mine && state.run?.id === id && !state.run.finished) {
      const [moved] = await Promise.all([advance("step"), new Promise((resolve) => setTimeout(resolve, BEAT))]);
      if (!moved) break;
    }
    if (playing === mine) playing = null;
    show();
  }

  const controls = [
    { label: "Back", key: "b", about: "Take back the last step", act: () => move("back") },
    { label: "Step", key: "s", about: "Run the next task", act: () => move("step"), forwards: true },
    { label: "Play", key: "p", about: "Play or pause", act: play, forwards: true },
    { label: "Next word", key: "w", about: "Run to the next word", act: () => move("word"), forwards: true },
    {
      label: "Next analysis",
      key: "a",
      about: "Run to the next analysis",
      act: () => move("analysis"),
      forwards: true,
    },
    { label: "Finish", key: "f", about: "Run to the end", act: () => move("finish"), forwards: true },
    { label: "Undo", key: "u", about: "Undo the last move, or edit of the agenda", act: () => move("undo") },
  ].map((control) => {
    const possible = () => !bar.hidden && !(control.forwards && state.run.finished);
    const act = () => possible() && control.act();
    return {
      ...control,
      act,
      possible,
      node: button(control.label, act, { title: `${control.about} (${control.key})` }),
    };
  });
  const paces = [1, 10, 100].map((tasks) => [tasks, tasks === 1 ? "1 task" : `${tasks} tasks`]);
  const report = el("div.report", { "aria-live": "polite" });
  const tally = el("div.tally");
  const buttons = el(
    "div.buttons",
    { role: "group", "aria-label": "Run" },
    controls.map(({ node }) => node),
  );
  bar.append(
    buttons,
    select("by", paces, pace, (tasks) => (pace = +tasks)),
    report,
    tally,
  );

  function show() {
    const { run } = state;
    bar.hidden = !run || !panels.find(({ name }) => name === state.panel).ofRun;
    if (!run) return;
    for (const { node, possible, label } of controls) {
      node.ariaDisabled = !possible(); // unlike `disabled`, it lets the button keep the focus
      node.textContent = label === "Play" && playing ? "Pause" : label;
    }
    const { tasks, edges, penetrance } = run.counters;
    fill(report, state.stale ? staleReport() : stepReport(run));
    report.title = report.textContent;
    fill(tally, `${plural(tasks, "task")} · ${plural(edges, "edge")} · penetrance ${percent(penetrance)}`);
  }
  onChange(show);
  return controls;
}

function staleReport() {
  return [el("span.bad", {}, "The grammar has changed. "), button("Parse again", () => parse(state.run.text))];
}

function stepReport({ last, finished }) {
  if (!last) return finished ? "Finished." : "No task has run yet.";
  const outcome = last.succeeded ? el("span.good", {}, "✓ ") : el("span.bad", {}, "✗ ");
  return [outcome, describeTask(last.task), !last.succeeded && last.objections.length > 0 && `: ${last.objections[0]}`];
}
