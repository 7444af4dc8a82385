import { LENGTH } from "../../calc/dimension.js";
import { ifPossible } from "../../calc/fault.js";
import { cos } from "../../calc/functions.js";
import { boundary, total } from "../../calc/numeric.js";
import { phrase } from "../../calc/phrase.js";
import { quantity, type Quantity } from "../../calc/quantity.js";
import { Sheet } from "../../calc/sheet.js";
import type { WallSheet } from "../notation.js";
import { stressesIn } from "../pressure/stresses.js";
import { carriedLoads } from "../refusals.js";
import { noResult } from "../results.js";
import { describeWall, isShaken, sizeOf, type Wall } from "../wall.js";
import { sharesOf } from "./share.js";

/** True where a cut is other than the upright, level, still and unloaded one that Rankine covers. */
export function needsWedgesToStand(wall: Wall): boolean {
  const shaped = wall.theta ?? wall.beta ?? wall.problem.ground[0] ?? carriedLoads(wall)[0];
  return shaped !== undefined || isShaken(wall);
}

/** The horizontal thrust, with its tension, on a cut of some height. No wall is there to grip. */
function thrustOnCut({ problem }: Wall, height: number): number {
  const unseen: WallSheet = new Sheet(problem.units, true);
  const layers = problem.layers.map((soil) => ({ ...soil, friction: undefined }));
  const bare = { ...problem, layers, adhesion: undefined, crack: "uncracked" as const };
  const cut = describeWall(bare, quantity("H", height, LENGTH), unseen);
  const stresses = stressesIn(cut, unseen);
  const water = stresses.onWall.map(
    (band) => stresses.pore(band, (band.top + band.bottom) / 2) * (band.bottom - band.top),
  );
  const soil = total(sharesOf(cut, stresses, unseen).map(({ thrust }) => thrust));
  return soil * cos(sizeOf(cut.theta)) + total(water);
}

export function writeWedgeHeight(wall: Wall, sheet: WallSheet): Quantity {
  const { c } = wall.layers[0]!;
  const stands = (height: number): boolean =>
    (ifPossible(() => thrustOnCut(wall, height)) ?? 0) < 0;
  const scale = sizeOf(c) / wall.gammaW.value;
  let [low, high] = [0, scale / 1000];
  for (; c && stands(high); [low, high] = [high, high * (high < scale / 2 ? 4 : 1.3)]) {
    if (high > 1e4 * scale) noResult("a cut of this shape stands at any height.");
  }
  const Hc = quantity("H_c", low === 0 ? 0 : boundary(stands, low, high), LENGTH);
  sheet.say(
    phrase`A cut stands unsupported until its worst wedge, with the tension counted, first needs a thrust. Trying wedges at each height gives ${Hc}.`,
  );
  return Hc;
}
