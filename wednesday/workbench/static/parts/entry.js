// An entry as a grammar file has it, taken apart into the fields of a form and put together again.

const OWN_FIELD = ["sem", "likelihood", "paradigm"];
const LIST = "; ";

export const asKeys = (written) => (typeof written !== "string" ? written : written ? { is: written } : {});

export function takeApart(written) {
  const { is = "", ...rest } = asKeys(written);
  const fields = { classes: [], features: [], sem: [], likelihood: [], paradigm: [], settings: [] };
  for (const token of words([is].flat().join(" "))) {
    const [, key, value] = token.match(/^([^=]*)=(.*)$/) ?? [];
    if (key === undefined) fields.classes.push(token);
    else if (OWN_FIELD.includes(key)) fields[key].push(...value.split("|"));
    else fields[/^\p{Lu}/u.test(key) ? "features" : "settings"].push(token);
  }
  const texts = Object.entries(fields).map(([name, tokens]) => [name, tokens.join(" ")]);
  return { ...Object.fromEntries(texts), rows: rowsOf(rest, []) };
}

export function putTogether(parts) {
  const own = OWN_FIELD.filter((key) => parts[key].trim()).map((key) => `${key}=${words(parts[key]).join("|")}`);
  const is = words([parts.classes, parts.features, ...own, parts.settings].join(" ")).join(" ");
  const entry = Object.assign(Object.create(null), is && { is });
  const rows = parts.rows.filter(({ path }) => path.length);
  for (const { path, text, written } of rows) {
    const inner = (outer, key) => (isMapping(outer[key]) ? outer[key] : (outer[key] = Object.create(null)));
    const typed = text.includes(LIST) && path.at(-1) !== "example" ? text.split(LIST) : text;
    path.slice(0, -1).reduce(inner, entry)[path.at(-1)] =
      written !== undefined && text === textOf(written) ? written : typed;
  }
  return rows.length ? entry : is;
}

const words = (text) => text.split(/\s+/).filter(Boolean);
const isMapping = (value) => typeof value === "object" && !Array.isArray(value);

function textOf(value) {
  if (isMapping(value))
    return Object.entries(value)
      .map((pair) => pair.join("="))
      .join(" ");
  return Array.isArray(value) ? value.map(textOf).join(LIST) : value;
}

function rowsOf(mapping, above) {
  return Object.entries(mapping).flatMap(([key, written]) => {
    const path = [...above, key];
    return isMapping(written) && Object.keys(written).length
      ? rowsOf(written, path)
      : [{ path, written, text: textOf(written) }];
  });
}
