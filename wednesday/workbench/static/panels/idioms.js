import { el } from "../dom.js";
export function idiomsPanel() { return { name: "Idioms", node: el("div"), refresh() {} }; }
