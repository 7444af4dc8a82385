import { ANGLE, RATIO } from "../../calc/dimension.js";
import { Fault } from "../../calc/fault.js";
import { formula } from "../../calc/formula.js";
import { phrase, symbol } from "../../calc/phrase.js";
import { quantityText, type Quantity } from "../../calc/quantity.js";
import { tagged, type WallSheet } from "../notation.js";
import { bellLaw, linearLaw, type Law } from "../pressure/law.js";
import { layerName, sizeOf, type Layer, type Wall } from "../wall.js";
import { roughInclination } from "./coulomb.js";
import { coefficientSymbol } from "./rankine.js";

/**
 * Eurocode 7, Annex C.2. The code takes φ, δ and c as negative in the active state; here the
 * doubled signs do that, so that the data go in as given.
 */
export function ec7Law(wall: Wall, layer: Layer, sheet: WallSheet): Law {
  const { signed, theta, beta, problem } = wall;
  const { phi, delta, c, tag } = layer;
  const refuse = (why: string): never => {
    const reason = `The curved surface of \`method: ec7\` ${why}. Use \`method: coulomb\`.`;
    throw new Fault("ec7-range", reason, problem.places.method);
  };
  if (sizeOf(phi) === 0) refuse(`needs friction, and ${layerName(layer)} has φ = 0`);
  if (Math.abs(sizeOf(beta)) > sizeOf(phi)) refuse("cannot start from a `slope` steeper than φ");
  if (Math.abs(sizeOf(delta)) > sizeOf(phi)) refuse("cannot meet a wall rougher than φ");

  const angle = (name: string, expression: Parameters<WallSheet["step"]>[2]): Quantity =>
    sheet.step(tagged(name, tag), ANGLE, expression);
  sheet.lead(
    phrase`In ${layerName(layer)} the slip lines leave the ground at ${symbol("m_t")} and meet the back at ${symbol("m_w")}, turning through ${symbol("ν")} between them:`,
  );
  const atGround = beta ? signed`acos(± sin(${beta}) / sin(${phi}))` : formula`90°`;
  const atBack = delta ? formula`acos(sin(${delta}) / sin(${phi}))` : formula`90°`;
  const mt = angle("m_t", signed`(${atGround} ± ${phi} - ${beta}) / 2`);
  const mw = angle("m_w", signed`(${atBack} ± ${phi} ± ${delta}) / 2`);
  const nu = angle("ν", formula`${mt} + ${beta} - ${mw} - ${theta}`);
  if (nu.value < -1e-9) {
    refuse(
      `does not exist for this back and slope: it would turn through ν = ${quantityText(nu, problem.units)}, which is negative`,
    );
  }
  const Kn = sheet.step(
    tagged("K_n", tag),
    RATIO,
    signed`((1 ∓ sin(${phi}) * sin(2 * ${mw} ∓ ${phi})) / (1 ± sin(${phi}) * sin(2 * ${mt} ∓ ${phi}))) * exp(∓ (π * ${nu} / 90°) * tan(${phi}))`,
  );
  sheet.lead(phrase`That is normal to the back. Along the thrust, and per unit of height:`);
  const K = sheet.keyStep(
    coefficientSymbol(wall, layer),
    RATIO,
    formula`${Kn} * cos(${beta}) * cos(${beta} - ${theta}) / (cos(${theta})^2 * cos(${delta}))`,
  );
  const inclination = roughInclination(wall, layer, sheet);
  if (!c) return { ...bellLaw(wall, K, undefined), inclination };

  const shortfall = wall.sign > 0 ? formula`1 - ${Kn}` : formula`${Kn} - 1`;
  const Kc = sheet.step(
    tagged("K_c", tag),
    RATIO,
    formula`${shortfall} / (tan(${phi}) * cos(${theta}) * cos(${delta}))`,
  );
  return { K, inclination, ...linearLaw((sigma) => signed`${K} * ${sigma} ∓ ${Kc} * ${c}`) };
}
