// The Agenda panel. As in Stock's, one points at two tasks and then at what to do with them.

import { attempt, latestOnly } from "../api.js";
import { button, el, empty, fill, input, table } from "../dom.js";
import { count, likelihood, percent } from "../numbers.js";
import { chartView } from "../parts/chart-view.js";
import { describeTask, qualifyTask } from "../parts/tasks.js";
import { changeRun, state, update } from "../state.js";

const EDITS = [
  ["next", "Run A next", 1],
  ["before", "Move A before B", 2],
  ["after", "Move A after B", 2],
  ["switch", "Switch", 2],
  ["delete", "Delete A", 1],
];
const COUNTERS = [
  "tasks",
  "failed",
  "lexical",
  "extension",
  "insertion",
  "virtual",
  "agenda",
  "edges",
  "sleeping",
  "awakened",
];

export function agendaPanel() {
  let tasks = [];
  let picked = []; // the ids of A and B
  let pickedIn = null;
  const ask = latestOnly();
  const find = input({
    type: "search",
    placeholder: "Find tasks",
    "aria-label": "Find tasks",
    oninput: () => attempt(showAgenda),
  });
  const edits = EDITS.map(([edit, label, needs]) => button(label, () => picked.length >= needs && schedule(edit)));
  const list = el("div.scroll.agenda", { onkeydown: walk });
  const counters = el("dl.counters");
  const chart = chartView(() => update({ panel: "Chart" }));
  const body = el(
    "div.row",
    {},
    el("div.column.tasks", {}, el("div.tools", {}, el("div.buttons", {}, edits), find), list),
    el("div.column", {}, counters, chart.node),
  );
  const nothing = empty("Choose the mode “stepping” and parse a sentence, to run its tasks one at a time.");

  async function refresh() {
    [body.hidden, nothing.hidden] = [!state.run, !!state.run];
    if (!state.run) return;
    const numbers = state.run.counters;
    const shown = [
      ["penetrance", percent(numbers.penetrance)],
      ...COUNTERS.map((name) => [name, count(numbers[name])]),
    ];
    shown.push(["words heard", `${numbers.heard} of ${state.run.words.length}`]);
    fill(
      counters,
      shown.map(([name, value]) => el("div", { "data-counter": name }, el("dt", {}, name), el("dd", {}, value))),
    );
    await Promise.all([showAgenda(), chart.refresh()]);
  }

  async function showAgenda() {
    const { run } = state;
    ({ tasks } = await ask("agenda", { run: run.id, find: find.value }));
    // A search may hide A while one looks for B; a run that has moved may have used them up.
    if (pickedIn !== run)
      picked = pickedIn?.id === run.id ? picked.filter((id) => tasks.some((task) => task.id === id)) : [];
    pickedIn = run;
    showTasks();
  }

  function showTasks() {
    EDITS.forEach(([, , needs], index) => (edits[index].ariaDisabled = picked.length < needs));
    const {
      finished,
      counters: { agenda },
    } = state.run;
    const none = finished ? "The run is over. Undo or Back reopens it." : "No task fits.";
    fill(
      list,
      tasks.length ? table(["", "#", "task", "kind", "words", "likelihood", "cost"], tasks.map(row)) : empty(none),
      tasks.length > 0 &&
        tasks.length < agenda &&
        el("p.muted", {}, `${count(tasks.length)} of ${count(agenda)} tasks.`),
    );
  }

  function row(task, index) {
    const letter = "AB"[picked.indexOf(task.id)];
    const stop = picked.length && tasks.some(({ id }) => id === picked[0]) ? letter === "A" : index === 0;
    const box = el("input", {
      type: "checkbox",
      checked: !!letter,
      "data-key": `task ${task.id}`,
      tabindex: stop ? 0 : -1,
      "aria-label": describeTask(task),
    });
    const { length } = state.run.words;
    const span = el("i", {
      style: { left: `${(100 * task.start) / length}%`, width: `${(100 * (task.end - task.start)) / length}%` },
    });
    return el(
      letter ? "tr.picked" : "tr",
      { onclick: () => pick(task.id), "data-task": task.id },
      el("td.pick", {}, box, el("b", {}, letter)),
      el("td.number", {}, task.place),
      el(
        "td.what",
        {},
        describeTask(task),
        " ",
        task.idiom && el("span.tag.idiom", {}, task.idiom),
        " ",
        el("small.muted", {}, qualifyTask(task, tasks)),
      ),
      el("td.muted", {}, task.kind),
      el("td", {}, el("div.span", { title: task.text }, span)),
      el("td.number", {}, likelihood(task.likelihood)),
      el("td.number", {}, task.cost.toFixed(1)),
    );
  }

  function pick(id) {
    picked = picked.includes(id) ? picked.filter((each) => each !== id) : [...picked.slice(0, 1), id];
    showTasks();
  }

  function schedule(edit) {
    const [task, other] = picked;
    picked = [];
    attempt(() => changeRun("schedule", { edit, task, other }));
  }

  return { name: "Agenda", node: [nothing, body], refresh, ofRun: true };
}

function walk(event) {
  const row = event.target.closest("tr");
  const next = { ArrowUp: row?.previousElementSibling, ArrowDown: row?.nextElementSibling }[event.key];
  if (!next) return;
  event.preventDefault();
  next.querySelector("input").focus();
}
