import { RATIO, type Dimension } from "./dimension.js";
import { digitsOf, typographic } from "./rounding.js";
import { convert, systemUnit, type UnitSystem } from "./units.js";

/** A number with a meaning. Its value is in the unit that its block's system gives its dimension. */
export interface Quantity {
  /** In the notation of `symbol.ts`: `σ′_v`. Empty for a value that has no name. */
  symbol: string;
  value: number;
  dimension: Dimension;
  /** The digits that an author typed, where they are exactly the value. They are never rounded. */
  digits?: string;
  /** Made only of numbers typed without a unit, so it may take the unit of its surroundings. */
  bare?: boolean;
}

export function quantity(symbol: string, value: number, dimension: Dimension = RATIO): Quantity {
  return { symbol, value, dimension };
}

export function renamed<Q extends Quantity>(original: Q, symbol: string): Q {
  return { ...original, symbol };
}

export function inSystem(original: Quantity, from: UnitSystem, to: UnitSystem): Quantity {
  if (from === to) return original;
  const { symbol, value, dimension } = original;
  const converted = convert(value, systemUnit(dimension, from), systemUnit(dimension, to));
  return converted === value ? original : quantity(symbol, converted, dimension);
}

export function printedDigits({ value, digits }: Quantity): string {
  return digits ?? digitsOf(value);
}

/** "32.02 kPa", "26°". */
export function withUnit(digits: string, unitName: string): string {
  const gap = unitName === "" || unitName === "°" ? "" : " ";
  return typographic(digits) + gap + unitName;
}

export function quantityText(shown: Quantity, system: UnitSystem): string {
  return withUnit(printedDigits(shown), systemUnit(shown.dimension, system).name);
}
