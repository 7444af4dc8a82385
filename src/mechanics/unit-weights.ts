import { RATIO, UNIT_WEIGHT } from "../calc/dimension.js";
import { Fault } from "../calc/fault.js";
import { formula } from "../calc/formula.js";
import { phrase, symbol } from "../calc/phrase.js";
import { quantityText, type Quantity } from "../calc/quantity.js";
import { tagged, type WallSheet } from "./notation.js";
import { layerName, type Layer, type Wall } from "./wall.js";

/** Each is worked out, and written down, when it is first asked for. */
export interface UnitWeights {
  aboveWater(sheet: WallSheet): Quantity;
  saturated(sheet: WallSheet): Quantity;
  buoyant(sheet: WallSheet): Quantity;
}

function once(work: (sheet: WallSheet) => Quantity): (sheet: WallSheet) => Quantity {
  let known: Quantity | undefined;
  return (sheet) => (known ??= work(sheet));
}

export function unitWeightsOf({ gammaW }: Wall, layer: Layer): UnitWeights {
  const { soil, tag } = layer;
  const { gamma, gamma_sat, Gs, n, S, w } = soil;
  const voidRatio = once(
    (sheet) => soil.e ?? sheet.step(tagged("e", tag), RATIO, formula`${n} / (1 - ${n})`),
  );
  const standIn = (sheet: WallSheet, given: Quantity, where: string): Quantity => {
    const only = symbol(given.symbol);
    sheet.assume(phrase`Only ${only} is given, so it also serves ${where} the water table.`);
    return given;
  };

  const aboveWater = once((sheet) => {
    if (gamma) return gamma;
    if (!Gs) return standIn(sheet, gamma_sat!, "above");
    const e = voidRatio(sheet);
    if (!S && !w) sheet.assume(phrase`Above any water table ${layerName(layer)} is dry.`);
    const expression = w
      ? formula`${Gs} * (1 + ${w}) * ${gammaW} / (1 + ${e})`
      : formula`(${Gs} + ${S} * ${e}) * ${gammaW} / (1 + ${e})`;
    return sheet.step(tagged(S || w ? "γ" : "γ_d", tag), UNIT_WEIGHT, expression);
  });
  const saturated = once((sheet) => {
    if (gamma_sat) return gamma_sat;
    if (!Gs) return standIn(sheet, gamma!, "below");
    const e = voidRatio(sheet);
    const expression = formula`(${Gs} + ${e}) * ${gammaW} / (1 + ${e})`;
    return sheet.step(tagged("γ_sat", tag), UNIT_WEIGHT, expression);
  });
  const buoyant = once((sheet) =>
    sheet.step(tagged("γ′", tag), UNIT_WEIGHT, formula`${saturated(sheet)} - ${gammaW}`),
  );
  return { aboveWater, saturated, buoyant };
}

export function refuseFloatingSoil(wall: Wall, layer: Layer, saturated: Quantity): void {
  if (saturated.value > wall.gammaW.value) return;
  const { gamma_sat, gamma, Gs, place } = layer.soil;
  const text = (weight: Quantity): string => quantityText(weight, wall.problem.units);
  throw new Fault(
    "lighter-than-water",
    `Under the water table ${layerName(layer)} weighs ${text(saturated)}, no more than water at ${text(wall.gammaW)}, so it would float. Give \`gamma_sat\` as the whole saturated weight, not the buoyant one.`,
    (gamma_sat ?? gamma ?? Gs)?.place ?? place,
  );
}
