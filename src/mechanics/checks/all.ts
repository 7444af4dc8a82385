import type { Check } from "../../calc/worksheet.js";
import type { Analysis } from "../analysis.js";
import { theoryOf } from "../methods/theories.js";
import type { WallSheet } from "../notation.js";
import { checkBounds } from "./at-rest.js";
import { checkBasePressure } from "./base-pressure.js";
import { checkBySearch, checkMohr, checkSafeSide } from "./coefficients.js";
import { checkQuadrature } from "./quadrature.js";
import { checkClosedForm, checkPolygon, checkRebhann } from "./wedges.js";

/** Each check reaches a figure of the solution by a route that shares no formula with it. */
export function checksOf(analysis: Analysis, sheet: WallSheet): Check[] {
  return [
    ...checkQuadrature(analysis),
    ...checkTheory(analysis, sheet),
    ...checkBasePressure(analysis),
  ];
}

function checkTheory(analysis: Analysis, sheet: WallSheet): Check[] {
  const { wall, soil } = analysis;
  if (!soil) return [];
  if (soil.shares) return [...checkPolygon(soil.shares), ...checkClosedForm(analysis)];
  switch (theoryOf(wall.problem)) {
    case "at-rest":
      return checkBounds(wall, soil, sheet);
    case "rankine":
      return [...checkMohr(wall, soil), ...checkBySearch(wall, soil)];
    case "rebhann":
      return checkRebhann(wall, soil);
    case "ec7":
      return checkSafeSide(wall, soil);
    case "coulomb":
    case "culmann":
      return checkBySearch(wall, soil);
  }
}
