import type { Phrase } from "../../calc/phrase.js";
import type { Quantity } from "../../calc/quantity.js";
import type { Check } from "../../calc/worksheet.js";

/** A figure of the solution, the same by another route, and the size against which they differ. */
export type Pair = [solution: Quantity, independent: number, scale?: number];

/** Finer than any figure that a note prints, and coarser than the noise of the two routes. */
const TOLERANCE = 1e-5;
const MOST_SHOWN = 6;

export function compare(
  name: string,
  description: Phrase,
  pairs: Pair[],
  agree: (solution: number, independent: number, slack: number) => boolean = (a, b, slack) =>
    Math.abs(a - b) <= slack,
): Check[] {
  if (pairs.length === 0) return [];
  const missed = pairs.filter(
    ([{ value }, independent, scale = value]) =>
      !agree(value, independent, TOLERANCE * Math.abs(scale)),
  );
  const comparisons = (missed.length > 0 ? missed : pairs)
    .slice(0, MOST_SHOWN)
    .map(([solution, value, scale = value]) => {
      const { symbol, dimension } = solution;
      const noise = Math.abs(value - solution.value) < 1e-9 * Math.abs(scale);
      return {
        solution,
        independent: { symbol, dimension, value: noise ? solution.value : value },
      };
    });
  return [{ name, description, comparisons, ok: missed.length === 0 }];
}
