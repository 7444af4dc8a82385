import type { Point } from "../../mechanics/geometry.js";
import type { Spot } from "./placer.js";
import { bearing, between, shifted } from "./plane.js";

const SWINGS = [0, 45, -45, 90, -90, 135, -135, 180];

/** Round a point, from a preferred direction to the opposite one. */
export function around(at: Point, toward: number, gap: number = 5): Spot[] {
  return SWINGS.map((swing) => ({ at, toward: toward + swing, gap }));
}

/** Along a line from its middle outward: on its left if `side` is 1, and then on the other side. */
export function beside(from: Point, to: Point, side: 1 | -1 = 1): Spot[] {
  const normal = bearing(from, to) + 90 * side;
  return [normal, normal + 180].flatMap((toward) =>
    [0.5, 0.65, 0.35, 0.8, 0.2].map((share) => ({ at: between(from, to, share), toward })),
  );
}

/** Past the end of a line, or else beside it. */
export function beyond(from: Point, end: Point): Spot[] {
  return [...around(end, bearing(from, end), 4).slice(0, 5), ...beside(from, end)];
}

/** Centred on a point, or near it. */
export function near(at: Point, step: number): Spot[] {
  const steps = [0, 1, -1, 2, -2].flatMap((up) =>
    [0, -1, 1].map((across) => [across, up] as const),
  );
  return steps.map(([across, up]) => ({ at: shifted(at, across * step, up * step) }));
}
