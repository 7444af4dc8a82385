import type { MeanProportional, Point, RebhannFigure } from "../../mechanics/geometry.js";
import { spoken } from "../canvas/lettering.js";
import { hatch, letteredPoint } from "../canvas/marks.js";
import { bearing, between, distance, moved, turn, UP } from "../canvas/plane.js";
import { Sketch, type Drawing } from "../canvas/sketch.js";
import { sentences } from "../site/description.js";
import { drawGuides, drawStage, type Stage } from "./stage.js";

export function sketchRebhann(figure: RebhannFigure): Drawing {
  const { site, construction, variant } = figure;
  const sketch = new Sketch();
  const points = [
    figure.E,
    figure.C,
    figure.K,
    ...(construction ? extentOf(figure.foot, construction) : []),
  ];
  const stage = drawStage(sketch, site, points, { width: 370, height: 330, farthest: Infinity });
  const [A, B, C, E, K] = [site.top, figure.foot, figure.C, figure.E, figure.K].map(
    stage.view.at,
  ) as [Point, Point, Point, Point, Point];
  const below = figure.phiLine - 90;

  sketch.shape([C, E, K], "forceTint", "line");
  hatch(sketch, [C, E, K]);
  sketch.line("force", [C, E]);
  if (figure.slipLabel) sketch.line("outline", [B, C]);
  letteredPoint(sketch, A, "A", 135);
  letteredPoint(sketch, C, "C", UP);
  letteredPoint(sketch, E, "E", below);
  letteredPoint(sketch, K, "K", below);
  if (construction) drawMeanProportional(sketch, stage, figure, construction);
  if (variant === "reduced") sketch.line("fine", [A, E]);

  const onLine = [
    figure.E,
    figure.K,
    ...(construction ? [construction.D, construction.G] : []),
  ].map(stage.view.at);
  const ahead = (point: Point): boolean => Math.abs(turn(figure.phiLine, bearing(B, point))) < 90;
  for (const point of onLine.filter((each) => !ahead(each))) sketch.line("line", [B, point]);
  const length = Math.max(80, ...onLine.filter(ahead).map((point) => distance(B, point)));
  drawGuides(sketch, stage, figure, length + 30);

  sketch.key([figure.lengthLabel], "CEK is the pressure triangle");
  if (figure.slipLabel) sketch.key([figure.slipLabel], "BC is the slip plane");
  return sketch.finish(
    sentences(
      "Rebhann's construction, with the φ-line and the ψ-line drawn from the heel B",
      variant === "direct" && "A semicircle on the φ-line gives the point E",
      variant === "reduced" &&
        "A semicircle on a reduced triangle gives E′, and a parallel gives the point E",
      variant === "parallel" && "The ground is parallel to the φ-line, so E is any point of it",
      `From E a parallel to the ψ-line meets the ground at C: ${spoken(figure.lengthLabel, figure.slipLabel)}`,
    ),
  );
}

/** The direction from the semicircle's centre to its crown. */
function crownOf(foot: Point, { diameter, F }: MeanProportional): number {
  const along = bearing(foot, diameter);
  return along + (turn(along, bearing(foot, F)) > 0 ? 90 : -90);
}

function extentOf(foot: Point, construction: MeanProportional): Point[] {
  const centre = between(foot, construction.diameter);
  const crown = crownOf(foot, construction);
  const rim = [-60, -30, 0, 30, 60].map((swing) =>
    moved(centre, crown + swing, distance(foot, centre)),
  );
  return [...Object.values(construction), ...rim];
}

function drawMeanProportional(
  sketch: Sketch,
  { view, site }: Stage,
  figure: RebhannFigure,
  construction: MeanProportional,
): void {
  const B = view.at(figure.foot);
  const [A, D, G, F, E, end] = (["A", "D", "G", "F", "E", "diameter"] as const).map((name) =>
    view.at(construction[name]),
  ) as [Point, Point, Point, Point, Point, Point];
  const prime = figure.variant === "reduced" ? "′" : "";
  const centre = between(B, end);
  const crown = crownOf(B, { ...construction, diameter: end, F });
  sketch.arc("fine", centre, distance(B, centre), crown - 90, 180);
  sketch.line("fine", [A, G]);
  sketch.line("fine", [distance(B, G) < distance(B, D) ? G : D, F]);
  sketch.arc("dashed", B, distance(B, F), bearing(B, F), turn(bearing(B, F), bearing(B, E)));
  // In the passive state the φ-line meets the ground only where that is produced past the wall.
  if (prime || construction.D.x < site.top.x) sketch.line("dashed", [A, D]);

  letteredPoint(sketch, D, `D${prime}`, prime ? crown : UP);
  letteredPoint(sketch, G, `G${prime}`, crown + 180);
  letteredPoint(sketch, F, `F${prime}`, bearing(centre, F));
  if (!prime) return;
  sketch.line("fine", [A, E]);
  letteredPoint(sketch, A, "A′", 180);
  letteredPoint(sketch, E, "E′", crown);
}
