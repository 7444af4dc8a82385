import { STRESS } from "../../calc/dimension.js";
import { cos } from "../../calc/functions.js";
import { phrase } from "../../calc/phrase.js";
import { quantity, type Quantity } from "../../calc/quantity.js";
import { Sheet } from "../../calc/sheet.js";
import type { Check } from "../../calc/worksheet.js";
import { tagged, type WallSheet } from "../notation.js";
import { givenCoefficient } from "../pressure/law.js";
import type { SoilThrust } from "../soil-thrust.js";
import { circleOf, toEnvelope } from "../stress-state.js";
import { sizeOf, type Layer, type Wall } from "../wall.js";
import { asSand, wedgeModel } from "../wedge/model.js";
import { criticalWedge } from "../wedge/search.js";
import { compare, type Pair } from "./compare.js";

function derivedLayers(wall: Wall): Layer[] {
  return wall.retained.filter((layer) => layer.phi && !givenCoefficient(wall, layer));
}

export function checkMohr(wall: Wall, { diagram: { stresses, earth } }: SoilThrust): Check[] {
  const pairs = derivedLayers(wall).map((layer): Pair => {
    const band = stresses.onWall.findLast((one) => one.layer === layer)!;
    const push = earth.pressure(band, band.bottom) * cos(sizeOf(earth.inclination(layer)));
    const circle = circleOf(wall, stresses.vertical(band, band.bottom), push);
    const radius = quantity(tagged("t", layer.tag), circle.radius, STRESS);
    return [
      radius,
      toEnvelope(circle, sizeOf(layer.phi), sizeOf(layer.c)),
      circle.radius + Math.abs(circle.centre),
    ];
  });
  const description = phrase`The radius of the Mohr circle at the foot of ${wall.retained.length > 1 ? "each layer" : "the wall"} against its centre’s distance from the envelope`;
  return compare("mohr", description, pairs);
}

/** A layer's coefficient by trying planes in dry sand, with the wall's reaction at `inclination`. */
export function searchedCoefficient(
  wall: Wall,
  soil: SoilThrust,
  layer: Layer,
  inclination: number,
): number | undefined {
  const model = wedgeModel(wall, soil.diagram.stresses, layer, new Sheet(wall.problem.units, true));
  const delta = wall.sign * (inclination - sizeOf(wall.theta));
  const trial = criticalWedge({ ...asSand(model), delta }, 1);
  return trial && (2 * trial.thrust) / (1 - model.kv);
}

function againstWedges(wall: Wall, soil: SoilThrust, layers: Layer[]): Pair[] {
  const unseen: WallSheet = new Sheet(wall.problem.units, true);
  const pair = (K: Quantity, fill: Wall, layer: Layer): Pair[] => {
    const searched = searchedCoefficient(
      fill,
      soil,
      layer,
      sizeOf(soil.fill.lawOf(layer).inclination),
    );
    return searched === undefined ? [] : [[K, searched]];
  };
  return layers.flatMap((layer) => {
    const still = soil.diagram.wall;
    const { K } = soil.fill.lawOf(layer);
    return [
      ...(K ? pair(K, still, layer) : []),
      ...(still === wall ? [] : pair(soil.coefficient(layer, unseen), wall, layer)),
    ];
  });
}

export function checkBySearch(wall: Wall, soil: SoilThrust): Check[] {
  const layers = derivedLayers(wall).filter((layer) => !soil.fill.lawOf(layer).curved);
  const description = phrase`The coefficient against a numerical search over trial wedges`;
  return compare("wedge-search", description, againstWedges(wall, soil, layers));
}

export function checkSafeSide(wall: Wall, soil: SoilThrust): Check[] {
  return compare(
    "safe-side",
    phrase`The coefficient is no ${wall.sign > 0 ? "lower" : "higher"} than that of the worst plane wedge`,
    againstWedges(wall, soil, derivedLayers(wall)),
    (curved, plane, slack) => wall.sign * (curved - plane) >= -slack,
  );
}
