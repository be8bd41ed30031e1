// A task in words.

export function describeTask(task) {
  if (task.kind === "lexical") return `read “${task.text}” as ${task.category}`;
  const role = task.function || task.role;
  const host = task.extends ? `${task.category} “${shortened(task.extends)}”` : `a new ${task.category}`;
  if (!task.takes) return `${host}: ${role}`;
  return `${host} takes ${task.kind === "virtual" ? "displaced " : ""}${shortened(task.takes)} as ${role}`;
}

// What tells it from tasks that read the same.
export function qualifyTask({ kind, open, state }) {
  if (kind === "lexical") return open.length > 0 && `wants ${open.join(" ")}`;
  return state && `from ${state}`;
}

function shortened(text) {
  const words = text.split(" ");
  return words.length > 6 ? [...words.slice(0, 3), "…", ...words.slice(-2)].join(" ") : text;
}
