// A task in words.

export function describeTask(task) {
  if (task.kind === "lexical") return `read “${task.text}” as ${task.category}`;
  const role = task.function || task.role;
  if (!task.takes) return `${task.category} “${task.text}”: ${role}`;
  return `${task.category} takes ${task.kind === "virtual" ? "displaced " : ""}${task.takes} as ${role}`;
}
