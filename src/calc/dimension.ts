/** Powers of the base quantities. An angle counts as one, so that `5 m + 30°` is caught. */
export interface Dimension {
  force: number;
  length: number;
  angle: number;
  /** A moment per length of wall has the powers of a force, but must not print as one. */
  moment?: true;
}

export const RATIO: Dimension = { force: 0, length: 0, angle: 0 };
export const ANGLE: Dimension = { force: 0, length: 0, angle: 1 };
export const LENGTH: Dimension = { force: 0, length: 1, angle: 0 };
export const AREA: Dimension = { force: 0, length: 2, angle: 0 };
export const FORCE: Dimension = { force: 1, length: 0, angle: 0 };
export const LINE_FORCE: Dimension = { force: 1, length: -1, angle: 0 };
export const STRESS: Dimension = { force: 1, length: -2, angle: 0 };
export const UNIT_WEIGHT: Dimension = { force: 1, length: -3, angle: 0 };
export const MOMENT: Dimension = { ...FORCE, moment: true };

const NAMES: [Dimension, string][] = [
  [RATIO, "a plain number"],
  [ANGLE, "an angle"],
  [LENGTH, "a length"],
  [AREA, "an area"],
  [FORCE, "a force"],
  [LINE_FORCE, "a force per length"],
  [STRESS, "a stress"],
  [UNIT_WEIGHT, "a unit weight"],
];

export function sameDimension(a: Dimension, b: Dimension): boolean {
  return a.force === b.force && a.length === b.length && a.angle === b.angle;
}

/** The dimension of a × b^power. */
export function combine(a: Dimension, b: Dimension, power: number): Dimension {
  // Rounded, so that a cube root cubed is whole again.
  const sum = (x: number, y: number): number => Math.round((x + y * power) * 5040) / 5040 + 0;
  const product = {
    force: sum(a.force, b.force),
    length: sum(a.length, b.length),
    angle: sum(a.angle, b.angle),
  };
  return (a.moment || b.moment) && sameDimension(product, FORCE) ? MOMENT : product;
}

/** "a length", "a stress": for messages. */
export function describeDimension(dimension: Dimension): string {
  if (dimension.moment) return "a moment per length";
  const known = NAMES.find(([candidate]) => sameDimension(candidate, dimension));
  if (known) return known[1];
  const powers = (["force", "length", "angle"] as const)
    .filter((base) => dimension[base] !== 0)
    .map((base) => (dimension[base] === 1 ? base : `${base}^${dimension[base]}`));
  return `a quantity of ${powers.join(" × ")}`;
}
