import { digitsOf, typographic } from "../../calc/rounding.js";

interface Tick {
  value: number;
  text: string;
}

/** The nearest step of 1, 2 or 5 times a power of ten that is no smaller. */
export function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * [1, 2, 5, 10].find((factor) => factor * power >= least * (1 - 1e-9))!;
}

export function tickText(value: number, step: number): string {
  return typographic(
    digitsOf(value, Math.min(100, Math.max(0, -Math.floor(Math.log10(step) + 1e-9)))),
  );
}

/** The multiples of a step in a range. */
export function ticksBetween(from: number, to: number, step: number): Tick[] {
  const first = Math.ceil(from / step - 1e-9);
  const count = Math.floor(to / step + 1e-9) - first + 1;
  return Array.from({ length: count }, (_, index) => (first + index) * step).map((value) => ({
    value,
    text: tickText(value, step),
  }));
}
