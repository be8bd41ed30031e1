// A task in words.

export function describeTask(task) {
  if (task.kind === "lexical") return `read “${task.text}” as ${task.category}`;
  const role = task.function || task.role;
  const host = task.extends ? `${task.category} “${shortened(task.extends)}”` : `a new ${task.category}`;
  if (!task.takes) return `${host}: ${role}`;
  return `${host} takes ${task.kind === "virtual" ? "displaced " : ""}${shortened(task.takes)} as ${role}`;
}

// What tells it from the other `tasks` that read the same. A verb has a dozen impulses, most of them in every reading.
export function qualifyTask(task, tasks) {
  if (task.kind !== "lexical") return task.state && `from ${task.state}`;
  const alike = tasks.filter((other) => other.start === task.start && describeTask(other) === describeTask(task));
  const own = task.open.filter((name) => alike.some((other) => !other.open.includes(name)));
  return own.length > 0 && `with ${own.join(" ")}`;
}

function shortened(text) {
  const words = text.split(" ");
  return words.length > 6 ? [...words.slice(0, 3), "…", ...words.slice(-2)].join(" ") : text;
}
