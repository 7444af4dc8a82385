/*
 * KaTeX breaks a line only after an operator outside all braces, so a fraction, a root or a tall
 * bracket is one box. Its width is added up here from Computer Modern's, in ems and a little on
 * the wide side, for the stylesheet to shrink a step that would not fit.
 */

const TOKEN = /\\[a-zA-Z]+|\\.|\S/gu;
const SCRIPT_SCALE = 0.72;
const OPERATOR = /^([-+=<>]|\\(times|cdot))$/;

const WIDTHS: [RegExp, number][] = [
  [/^\d$|^\\circ$|^\/$/, 0.5],
  [/^[.,']$|^\\[, ]$|^\\[lr]vert$/, 0.28],
  [/^[()]$/, 0.39],
  [/^[=<>]$/, 1.34],
  [OPERATOR, 1.23],
  [/^\\(sin|cos|tan|log|ln|exp|min|max)$/, 1.55],
  [/^\\(left|right|bigg?[lr]?)$/i, 0.45],
  [/^\\(text|math)[a-z]*$/, 0],
  [/^[A-Zmw]$|^\\[A-Z]/, 0.87],
];

function widthOf(token: string): number {
  return WIDTHS.find(([pattern]) => pattern.test(token))?.[1] ?? 0.58;
}

/** The widest part of a formula within which no line can break. */
export function widestBox(tex: string): number {
  const tokens = (tex.match(TOKEN) ?? []).toReversed();

  function next(): number {
    const token = tokens.pop() ?? "";
    if (token === "{") return until("}");
    if (token === "\\left") return until("\\right") + 2 * widthOf(token);
    if (token === "^" || token === "_") return SCRIPT_SCALE * next();
    if (token === "\\sqrt") return 1 + next();
    if (!token.endsWith("frac")) return widthOf(token);
    return 0.24 + (token === "\\dfrac" ? 1 : SCRIPT_SCALE) * Math.max(next(), next());
  }

  function until(closer: string): number {
    let width = 0;
    while (tokens.length > 0 && tokens.at(-1) !== closer) width += next();
    tokens.pop();
    return width;
  }

  let [widest, width] = [0, 0];
  while (tokens.length > 0) {
    const breaks = OPERATOR.test(tokens.at(-1)!);
    width += next();
    widest = Math.max(widest, width);
    if (breaks) width = 0;
  }
  return widest;
}
