import { listed, phrase, symbol, type Phrase } from "../calc/phrase.js";
import { theoryOf } from "./methods/theories.js";
import { carriedLoads, needsTrialWedges } from "./refusals.js";
import type { Setting } from "./analysis.js";
import { sizeOf, type Wall } from "./wall.js";

/** What the working takes for granted, as far as it matters to this wall. */
export function assumptionsOf({ wall, body }: Setting): Phrase[] {
  const { problem, retained, H, beta, gammaW } = wall;
  if (retained.length === 0) return [];
  const { water, crack, ground } = problem;
  const wet = water?.depth !== undefined && water.depth.value < H.value;
  const fringe = sizeOf(water?.capillary) > 0;
  const usesWater =
    wet || crack === "water" || water?.suction || retained.some(({ soil }) => soil.Gs);
  const cohesive = problem.state === "active" && retained.some(({ c }) => c);
  const strata = retained.length > 1 || wet;
  const shaking = [
    wall.kh && phrase`${symbol("k_h")}${symbol("W")} sideways`,
    wall.kv && phrase`${symbol("k_v")}${symbol("W")} upward`,
  ].filter((one) => one !== undefined);
  const all = [
    theoryAssumption(wall, body !== undefined && body.back.at(-1)!.x < 0),
    carriedLoads(wall).length > 0 &&
      phrase`Line and strip loads are carried by the wedges that they stand on.`,
    strata &&
      beta &&
      !body &&
      ground.length === 0 &&
      phrase`The ${retained.length > 1 ? "layers" : "water table"}${retained.length > 1 && wet && " and the water table"} ${retained.length > 1 ? "lie" : "lies"} parallel to the ground.`,
    cohesive &&
      crack !== "uncracked" &&
      phrase`Soil cannot pull on the wall, so tension is dropped.`,
    cohesive &&
      crack === "uncracked" &&
      phrase`Tension is counted, as it would be before a crack opens.`,
    cohesive && crack === "water" && phrase`Rain fills the crack, and presses on the wall.`,
    wet && phrase`There is no seepage in the fill.`,
    wet &&
      crack !== "uncracked" &&
      retained.some(({ undrained }) => undrained) &&
      phrase`Under water the pressure of undrained soil is never taken below the hydrostatic pressure.`,
    fringe && phrase`Suction in the capillary fringe is ${water?.suction ? "counted" : "ignored"}.`,
    usesWater && !water?.gamma && phrase`For water, ${gammaW}.`,
    shaking.length > 0 &&
      phrase`On each weight ${symbol("W")} the earthquake acts as a steady force of ${listed(shaking)}.`,
    body &&
      (wall.q ?? problem.foundation?.depth) &&
      phrase`Neither surcharge over the heel nor soil over the toe is counted as resisting.`,
  ];
  return all.filter((one) => Array.isArray(one));
}

function theoryAssumption(wall: Wall, hasHeel: boolean): Phrase {
  const { problem, beta, theta, retained } = wall;
  const theory = theoryOf(problem);
  const parallel = beta && !theta && " The thrust is parallel to the ground.";
  if (theory === "at-rest") return phrase`The soil has no sideways strain.${parallel}`;
  const moves = `The wall moves far enough ${wall.sign > 0 ? "away from" : "into"} the soil to bring it to the ${problem.state} state`;
  if (theory === "rankine") {
    return phrase`${moves}, and ${(beta ?? theta) || hasHeel ? "does not disturb the stresses in it" : "its back is smooth"}.${parallel}`;
  }
  const smooth =
    retained.every(({ soil }) => !soil.friction) &&
    " No wall friction is given, so the back is smooth.";
  if (theory === "ec7") return phrase`${moves}, and the soil fails on a curved surface.${smooth}`;
  const tried =
    theory === "coulomb" &&
    needsTrialWedges(wall) &&
    " Coulomb’s formula does not cover this fill, so his wedges are tried one by one.";
  return phrase`${moves}, and a rigid wedge slides on a plane through the heel.${smooth}${tried}`;
}
