import { Fault, type Place } from "../../calc/fault.js";
import { theoryOf } from "../methods/theories.js";
import type { WallSheet } from "../notation.js";
import type { Wall } from "../wall.js";
import { deriveAtRest } from "./at-rest.js";
import { deriveCoulomb } from "./coulomb.js";
import { deriveEc7 } from "./ec7.js";
import { deriveRankine } from "./rankine.js";
import { deriveRebhann } from "./rebhann.js";

const DERIVATIONS = {
  "at-rest": deriveAtRest,
  rankine: deriveRankine,
  coulomb: deriveCoulomb,
  culmann: deriveCoulomb,
  rebhann: deriveRebhann,
  ec7: deriveEc7,
};

/**
 * Derives the method's formula from first principles. The lines print in symbols, but each symbol
 * holds a value from a sample case, so that the tests can prove every line true.
 */
export function derive(wall: Wall, place: Place, sheet: WallSheet): void {
  if (wall.layers.length === 0) {
    const reason =
      "The formulas for surface loads rest on tests, so there is nothing to derive. Remove `derive`.";
    throw new Fault("no-derivation", reason, place);
  }
  DERIVATIONS[theoryOf(wall.problem)](wall, sheet);
}
