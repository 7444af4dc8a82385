import { AREA, LINE_FORCE } from "../../calc/dimension.js";
import { ifPossible } from "../../calc/fault.js";
import { total } from "../../calc/numeric.js";
import { phrase } from "../../calc/phrase.js";
import { quantity } from "../../calc/quantity.js";
import { Sheet } from "../../calc/sheet.js";
import type { Check } from "../../calc/worksheet.js";
import { quietly, type Analysis } from "../analysis.js";
import { coulombCoefficient } from "../methods/coulomb.js";
import { construct } from "../methods/rebhann.js";
import { tagged, type WallSheet } from "../notation.js";
import { measure, ORIGIN } from "../polygon.js";
import { needsTrialWedges } from "../refusals.js";
import type { SoilThrust } from "../soil-thrust.js";
import type { Wall } from "../wall.js";
import { forcePolygon, outlineOf } from "../wedge/forces.js";
import type { Share } from "../wedge/share.js";
import { soilWeight } from "../wedge/trial.js";
import { compare, type Pair } from "./compare.js";

export function checkPolygon(shares: Share[]): Check[] {
  const pairs = shares.flatMap(({ model, critical, layer }): Pair[] => {
    if (!critical) return [];
    const { foot, end, weight, thrust } = critical;
    // A wedge that runs off along the ground is too long for its corners to give its area.
    const plain = model.strata.length === 1 && end.x < -1e3 * foot.y;
    const byCorners = plain ? measure(outlineOf(model, critical)).area * model.strata[0]!.gamma : 0;
    const reweighed = plain ? weight - soilWeight(model, foot, end) + byCorners : weight;
    const closing = forcePolygon(model, { ...critical, weight: reweighed }).thrust.size;
    const scale = Math.abs(thrust) + critical.cohesion + 1e-8 * weight;
    return [[quantity(tagged("P", layer.tag), thrust, LINE_FORCE), closing, scale]];
  });
  const description = phrase`The thrust on the critical wedge against the side that closes its force polygon`;
  return compare("force-polygon", description, pairs);
}

/** Coulomb's formula or Rankine's, where this fill is one that either covers. */
export function checkClosedForm({ wall, height, thrust, results }: Analysis): Check[] {
  const problem = {
    ...wall.problem,
    height: { ...height, value: wall.H.value },
    section: undefined,
  };
  const coulomb = { ...problem, method: "coulomb" as const };
  const byCoulomb = !needsTrialWedges({ ...wall, problem: coulomb });
  if (!byCoulomb && (wall.theta ?? wall.beta)) return [];
  const closed = ifPossible(() => quietly(byCoulomb ? coulomb : { ...problem, method: "rankine" }));
  if (!closed) return [];
  const [own, other] = [results.find("P_soil")!, closed.results.find("P_soil")!];
  const size = total(closed.thrust.forces.map((force) => Math.abs(force.size.value)));
  return compare(
    "closed-form",
    phrase`The soil’s thrust, and the moment about the base, against ${byCoulomb ? "Coulomb" : "Rankine"}’s formula`,
    [
      [own, other.value, size],
      [thrust.M, closed.thrust.M.value, size * wall.H.value],
    ],
  );
}

export function checkRebhann(wall: Wall, soil: SoilThrust): Check[] {
  const unseen: WallSheet = new Sheet(wall.problem.units, true);
  const layer = wall.retained[0]!;
  const { A, meeting } = construct(wall, layer, unseen);
  const areas: Pair[] = meeting
    ? [
        [
          quantity("ABC", measure([A, ORIGIN, meeting.C]).area, AREA),
          measure([ORIGIN, meeting.C, meeting.E]).area,
        ],
      ]
    : [];
  return [
    ...compare(
      "equal-areas",
      phrase`The area of the wedge ABC against that of triangle BCE`,
      areas,
    ),
    ...compare(
      "closed-form",
      phrase`The coefficient that the construction gives against Coulomb’s formula`,
      [[soil.coefficient(layer, unseen), coulombCoefficient(wall, layer, unseen).value]],
    ),
  ];
}
