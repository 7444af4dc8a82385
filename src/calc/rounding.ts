const SIGNIFICANT_FIGURES = 4;

/** Beyond this many decimals a number is written with a power of ten. */
const MOST_PLAIN_DECIMALS = 9;

/** Rounds half away from zero. The trip through decimal text makes 1.005 give 1.01. */
export function roundTo(value: number, decimals: number): number {
  const scale = 10 ** decimals;
  const scaled = Math.abs(value) * scale;
  if (!(scaled < 1e15)) return value;
  const nearHalf = Math.abs((scaled % 1) - 0.5) < 1e-3;
  const whole = Math.round(nearHalf ? Number(scaled.toPrecision(14)) : scaled);
  return (Math.sign(value) * whole) / scale + 0;
}

/** The decimals that show four significant figures; whole numbers keep all their digits. */
export function usualDecimals(value: number): number {
  if (value === 0) return SIGNIFICANT_FIGURES - 1;
  const magnitude = Math.floor(
    Math.log10(Math.abs(value) * (1 + 5 * 10 ** -(SIGNIFICANT_FIGURES + 1))),
  );
  return Math.min(100, Math.max(0, SIGNIFICANT_FIGURES - 1 - magnitude));
}

/** Exactly this many decimals, and never −0. `Number()` reads the text back. */
export function fixed(value: number, decimals: number): string {
  return roundTo(value, decimals).toFixed(decimals);
}

/** A number as a note prints it. Zeros that only pad an exact value are left off. */
export function digitsOf(value: number, decimals: number = usualDecimals(value)): string {
  const rounded = roundTo(value, decimals);
  const tiny = decimals > MOST_PLAIN_DECIMALS && Math.abs(rounded) < 1e-6;
  if (rounded !== 0 && (tiny || Math.abs(rounded) >= 1e15)) {
    return Number(rounded.toPrecision(15)).toExponential().replace("+", "");
  }
  const text = rounded.toFixed(decimals);
  const exact = Math.abs(rounded - value) <= 1e-11 * Math.abs(value);
  return exact && decimals > 0 ? text.replace(/\.?0+$/, "") : text;
}

/** Digits for running text and figures, with a true minus sign. */
export function typographic(digits: string): string {
  return digits.replace(/e(-?\d+)$/, " × 10^$1").replaceAll("-", "−");
}
