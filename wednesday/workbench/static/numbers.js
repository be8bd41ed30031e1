// Numbers as the panels show them.

export const count = (number) => number.toLocaleString("en");

export const likelihood = (number) =>
  number >= 0.001 || !number ? String(+number.toPrecision(number < 0.1 ? 2 : 3)) : number.toExponential(0);

export function percent(share) {
  if (share > 0.999 && share < 1) return ">99.9%";
  return share >= 0.001 || !share ? `${+(100 * share).toFixed(1)}%` : "<0.1%";
}

export const plural = (number, one, many = `${one}s`) => `${count(number)} ${number === 1 ? one : many}`;
