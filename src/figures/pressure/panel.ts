import type { Ordinate, Point, PressurePanel } from "../../mechanics/geometry.js";
import { chords } from "../canvas/clip.js";
import { textLine, type TextLine } from "../canvas/lettering.js";
import { dot, faintArrow, hatch, numberArea, quantityTitle } from "../canvas/marks.js";
import type { PenName } from "../canvas/pens.js";
import type { Spot } from "../canvas/placer.js";
import { LEFT, RIGHT, shifted, UP } from "../canvas/plane.js";
import type { Sketch } from "../canvas/sketch.js";

/** Where a diagram stands: the top of its axis, its height, and pixels per unit of each quantity. */
export interface Axis {
  top: Point;
  height: number;
  perDepth: number;
  perPressure: number;
}

const TINTS: Record<PressurePanel["source"], PenName> = {
  soil: "soilTint",
  water: "waterTint",
  loads: "plainTint",
  earthquake: "forceTint",
  total: "plainTint",
};

/** With more areas than this, only those with room are numbered. */
const MOST_AREAS = 14;
/** With more depths than this, only some are written, so many pixels apart. */
const [MOST_DEPTHS, SPACING] = [12, 40];
const ARROW_SPACING = 19;

/** The least and greatest pressures, zero included. */
export function pressureRange({ line, tension }: PressurePanel): [number, number] {
  const pressures = [0, ...line.map(({ p }) => p), ...tension.flat().map(({ p }) => p)];
  return [Math.min(...pressures), Math.max(...pressures)];
}

export function panelTitle({ title, symbol }: PressurePanel, unit: string): TextLine {
  return textLine(title && `${title}, `, ...quantityTitle(symbol, unit));
}

/** Its value is written above the zone, which saves width. */
function isTopOfTension({ z, p }: Ordinate): boolean {
  return z === 0 && p < 0;
}

/** How far a panel and its ordinates reach to the left and to the right of its axis. */
export function panelExtent(panel: PressurePanel, perPressure: number): [number, number] {
  let [left, right] = pressureRange(panel).map((p) => Math.abs(p) * perPressure) as [
    number,
    number,
  ];
  for (const { z, p, label } of panel.marks) {
    if (isTopOfTension({ z, p })) continue;
    const reach = Math.abs(p) * perPressure + textLine(label).width + 6;
    if (p < 0) left = Math.max(left, reach);
    else right = Math.max(right, reach);
  }
  return [left, right];
}

/** All of them, or where they crowd, those at spaced depths from the base up. */
export function legible<Item extends { z: number }>(items: Item[], perDepth: number): Item[] {
  if (new Set(items.map(({ z }) => z)).size <= MOST_DEPTHS) return items;
  let last = Infinity;
  const kept = items.toReversed().filter(({ z }) => {
    if ((last - z) * perDepth >= SPACING) last = z;
    return z === last;
  });
  return kept.toReversed();
}

export function drawPanel(sketch: Sketch, panel: PressurePanel, axis: Axis, unit: string): void {
  const at = ({ z, p }: Ordinate): Point =>
    shifted(axis.top, p * axis.perPressure, -z * axis.perDepth);
  const base = shifted(axis.top, 0, -axis.height);
  const line = panel.line.map(at);
  const foot = (point: Point): Point => ({ x: axis.top.x, y: point.y });
  const outline = line.length > 0 ? [foot(line[0]!), ...line, foot(line.at(-1)!)] : [];
  sketch.shape(outline, TINTS[panel.source]);
  sketch.line("line", outline);
  sketch.reserve(outline);
  sketch.line("outline", [axis.top, base]);
  for (const zone of panel.tension.map((ordinates) => ordinates.map(at))) {
    hatch(sketch, zone);
    sketch.shape(zone, "dashed");
  }
  sketch.label(
    [panelTitle(panel, unit)],
    [
      { at: shifted(axis.top, -4, 28), toward: RIGHT, gap: 0 },
      { at: shifted(axis.top, 0, 30), toward: UP },
    ],
  );

  const marks = legible(panel.marks, axis.perDepth);
  marks.forEach((mark, index) => {
    const point = at(mark);
    if (panel.areas.length === 0) sketch.line("extension", [foot(point), point]);
    if (marks.length < panel.marks.length) dot(sketch, point);
    sketch.label(mark.label, ordinateSpots(marks, index, point));
  });
  const crowded = panel.areas.length > MOST_AREAS;
  for (const area of panel.areas) {
    const corners = area.outline.map(at);
    if (panel.areas.length > 1) sketch.line("extension", [...corners, corners[0]!]);
    numberArea(sketch, corners, area.number, crowded);
  }
  if (panel.areas.length === 0) drawArrows(sketch, outline, axis);
}

/** Outside the diagram; at a jump, the upper value above its depth and the lower one below. */
function ordinateSpots(marks: Ordinate[], index: number, at: Point): Spot[] {
  const mark = marks[index]!;
  const outward = mark.p < 0 ? LEFT : RIGHT;
  const hasTwin = (other: number): boolean => marks[other]?.z === mark.z;
  const ups = hasTwin(index + 1) ? [1] : hasTwin(index - 1) ? [-1] : [0, 1, -1];
  const swung = (up: number, degrees: number): number =>
    outward + up * (mark.p < 0 ? -degrees : degrees);
  return [
    ...(isTopOfTension(mark) ? [{ at, toward: UP, gap: 3 }] : []),
    { at, toward: swung(ups[0]!, 20) },
    ...[5, 10, 16].flatMap((gap) =>
      ups.map((up) => ({ at: shifted(at, 0, 9 * up), toward: outward, gap })),
    ),
    ...ups.map((up) => ({ at, toward: swung(up, 90), gap: 3 })),
    ...[22, 34, 48, 64].flatMap((gap) =>
      ups.flatMap((up) =>
        [12, 24].map((degrees) => ({ at, toward: swung(up, degrees), gap, led: true })),
      ),
    ),
  ];
}

function drawArrows(sketch: Sketch, outline: Point[], { top, height }: Axis): void {
  const count = Math.round(height / ARROW_SPACING);
  for (let index = 0.5; index < count; index++) {
    const tip = shifted(top, 1, (-height * index) / count);
    const tail = chords(outline, tip, RIGHT).at(-1)?.[1];
    if (tail && tail.x > tip.x + 9) faintArrow(sketch, tail, tip);
  }
}
