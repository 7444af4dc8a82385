import { phrase } from "../../calc/phrase.js";
import { digitsOf } from "../../calc/rounding.js";
import type { Check } from "../../calc/worksheet.js";
import type { WallSheet } from "../notation.js";
import type { SoilThrust } from "../soil-thrust.js";
import { layerName, sizeOf, type Wall } from "../wall.js";
import { searchedCoefficient } from "./coefficients.js";

/** Soil cannot rest beyond failure. A K₀ that does is a doubt about the data, so it only warns. */
export function checkBounds(wall: Wall, soil: SoilThrust, sheet: WallSheet): Check[] {
  const beta = sizeOf(wall.beta);
  const bounded = wall.retained.filter(({ phi, c }) => phi && !c && phi.value > Math.abs(beta));
  const comparisons = bounded.flatMap((layer) => {
    const K = soil.coefficient(layer, sheet);
    const [Ka, Kp] = ([1, -1] as const).map((sign) =>
      searchedCoefficient({ ...wall, sign }, soil, layer, beta)!,
    );
    if (K.value < Ka! * (1 - 1e-6) || K.value > Kp! * (1 + 1e-6)) {
      const range = `between Ka = ${digitsOf(Ka!)} and Kp = ${digitsOf(Kp!)}`;
      sheet.warn(
        "implausible",
        `In ${layerName(layer)} K0 = ${digitsOf(K.value)}, which is not ${range}, so the soil would have failed. Check \`phi\` and the data for K0.`,
        layer.soil.place,
      );
      sheet.findings.push(
        phrase`In ${layerName(layer)} ${K} is not ${range}, so the data are doubtful.`,
      );
      return [undefined];
    }
    return [Ka!, Kp!].map((value, index) => ({
      solution: K,
      independent: {
        ...K,
        symbol: K.symbol.replace("0", index === 0 ? "a" : "p"),
        value,
        digits: undefined,
      },
    }));
  });
  const held = comparisons.filter((one) => one !== undefined);
  if (held.length === 0 || held.length < comparisons.length) return [];
  const description = phrase`The coefficient at rest lies between the active and the passive one`;
  return [{ name: "bounds", description, comparisons: held.slice(0, 6), ok: true }];
}
