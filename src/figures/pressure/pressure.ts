import type { Point, PressureFigure, PressurePanel, Site } from "../../mechanics/geometry.js";
import { spoken } from "../canvas/lettering.js";
import { boxAround, clamp, LEFT, shifted, viewAt } from "../canvas/plane.js";
import { Sketch, type Drawing } from "../canvas/sketch.js";
import { MOST_SPOKEN, sentences } from "../site/description.js";
import { backmost, reachWithin } from "../site/ground.js";
import { drawSection, wallOutline } from "../site/section.js";
import { drawPanel, legible, panelExtent, panelTitle, pressureRange } from "./panel.js";
import { drawResultant } from "./resultant.js";

/** Pixels for the diagrams of one row, without their labels. */
const [ALONE, SHARED] = [150, 205];
const FILL_WIDTH = 30;
const GUTTER = 18;
const BETWEEN_ROWS = 66;

/** Each row is the wall and one or two diagrams, which keeps the figure legible on a phone. */
export function sketchPressure(figure: PressureFigure): Drawing {
  const sketch = new Sketch();
  const rows = rowsOf(figure.panels);
  const perPressure = pressureScale(rows);
  const height = clamp(90 + 28 * figure.depths.length, rows.length > 1 ? 160 : 190, 280);
  const perDepth = Math.min(height / figure.height, widestScale(figure.site));
  const firstLeft = Math.max(0, ...rows.map(([first]) => panelExtent(first!, perPressure)[0]));

  let base = 0;
  for (const row of rows) {
    const top = base + figure.height * perDepth;
    const wall = drawWall(sketch, figure, { x: 0, y: base }, perDepth);
    let x = wall.right + GUTTER;
    let end = x;
    for (const panel of row) {
      const [left, right] = panelExtent(panel, perPressure);
      x += panel === row[0] ? firstLeft : left;
      const axis = { top: { x, y: top }, height: top - base, perDepth, perPressure };
      drawPanel(sketch, panel, axis, figure.unit);
      const last = panel === figure.panels.at(-1);
      if (last && figure.resultant) drawResultant(sketch, figure.resultant, axis, right);
      end = x;
      x += Math.max(right, panelTitle(panel, figure.unit).width) + GUTTER;
    }
    markDepths(sketch, figure, { x: wall.left, y: top }, [wall.right, end], perDepth);
    base = sketch.bounds.bottom - BETWEEN_ROWS - (top - base);
  }
  return sketch.finish(describe(figure));
}

function rowsOf(panels: PressurePanel[]): PressurePanel[][] {
  const [sources, rows] = [panels.slice(0, -1), [] as PressurePanel[][]];
  for (let index = 0; index < sources.length; index += 2)
    rows.push(sources.slice(index, index + 2));
  return panels.length > 0 ? [...rows, panels.slice(-1)] : [];
}

/** One scale for all panels, so that they can be compared and added by eye. */
function pressureScale(rows: PressurePanel[][]): number {
  const scales = rows.map((row) => {
    const ranges = row.map(pressureRange).map(([least, most]) => most - least);
    return (row.length > 1 ? SHARED : ALONE) / ranges.reduce((sum, range) => sum + range);
  });
  const scale = Math.min(...scales);
  return Number.isFinite(scale) ? scale : 1;
}

/** A wall with a wide base or a flat back must leave room for its diagram. */
function widestScale(site: Site | undefined): number {
  if (!site) return Infinity;
  const { left, right } = boxAround(site.body?.outline ?? [site.top, { x: 0, y: 0 }]);
  return 130 / (right - left);
}

/** Returns how far the wall and its strip of fill reach each way. */
function drawWall(
  sketch: Sketch,
  { site }: PressureFigure,
  foot: Point,
  scale: number,
): { left: number; right: number } {
  if (!site) return { left: 0, right: 0 };
  const view = viewAt(scale, foot);
  const reach = reachWithin(
    site,
    backmost(site) + (site.body ? FILL_WIDTH / 2 : FILL_WIDTH) / scale,
  );
  drawSection(sketch, { site, view, reach });
  return { left: boxAround(wallOutline(site, view)).left - 8, right: reach * scale };
}

function markDepths(
  sketch: Sketch,
  figure: PressureFigure,
  top: Point,
  [from, to]: [number, number],
  scale: number,
): void {
  if (figure.depths.length === 0) return;
  sketch.label({ symbol: "z" }, [{ at: shifted(top, -4, 28), toward: LEFT }]);
  for (const { z, label } of legible(figure.depths, scale)) {
    const at = shifted(top, 0, -z * scale);

    sketch.line("guide", [
      { x: from, y: at.y },
      { x: to, y: at.y },
    ]);
    sketch.line("fine", [at, shifted(at, -4, 0)]);
    const spots = [0, 5, -5, 9, -9].map((rise) => ({ at: shifted(at, -4, rise), toward: LEFT }));
    const led = [16, 26].flatMap((gap) =>
      [25, -25, 50, -50].map((swing) => ({
        at: shifted(at, -4, 0),
        toward: LEFT + swing,
        gap,
        led: true,
      })),
    );
    sketch.label(label, [...spots, ...led]);
  }
  sketch.line("fine", [shifted(top, -4, 0), top, shifted(top, 0, -figure.height * scale)]);
  if (figure.depths[0]!.z > 0)
    sketch.label("0", [{ at: shifted(top, -4, 0), toward: LEFT }], { optional: true });
}

function describe({ panels, unit, resultant }: PressureFigure): string {
  const ordinates = panels.map(({ title, marks, tension }) => {
    const shown = marks.length > MOST_SPOKEN ? [marks[0]!, marks.at(-1)!] : marks;
    const values = spoken(...shown.map(({ label }) => label)) || "none";
    const order = shown === marks ? "from the top down" : "at the top and the base";
    return `${title || "Pressure"}, ${order}: ${values}${tension.length > 0 ? ", with a zone of tension" : ""}`;
  });
  return sentences(
    `Diagram of pressure against depth${unit && `, in ${unit}`}`,
    ...ordinates,
    resultant &&
      `Resultant: ${spoken(resultant.label, resultant.heightLabel, resultant.inclinationLabel)}`,
  );
}
