import { ANGLE, LENGTH, LINE_FORCE, MOMENT } from "../calc/dimension.js";
import { quantitiesIn } from "../calc/expression.js";
import { formula, sum } from "../calc/formula.js";
import { cos, sin } from "../calc/functions.js";
import { total } from "../calc/numeric.js";
import { phrase, symbol, type Phrase } from "../calc/phrase.js";
import { quantity, renamed, type Quantity } from "../calc/quantity.js";
import { calculate } from "../calc/sheet.js";
import type { Content } from "../calc/table.js";
import type { Step } from "../calc/worksheet.js";
import type { Force } from "./force.js";
import { STATE_SUBSCRIPT, type WallSheet } from "./notation.js";
import { noResult, type ResultBook } from "./results.js";
import { sizeOf, type Wall } from "./wall.js";

/** Everything on the back, added up. A net pull is negative. */
export interface Thrust {
  forces: Force[];
  P: Quantity;
  Ph: Quantity;
  Pv: Quantity;
  inclination: Quantity;
  M: Quantity;
  /** Absent where there is no horizontal force. */
  y?: Quantity | undefined;
}

export const horizontalOf = ({ size, inclination }: Force): number =>
  size.value * cos(sizeOf(inclination));
export const verticalOf = ({ size, inclination }: Force): number =>
  size.value * sin(sizeOf(inclination));

/** A sum in which parts that cancel, as at the unsupported height, leave nothing. */
function net(parts: number[]): number {
  const all = total(parts);
  return Math.abs(all) < 1e-10 * total(parts.map(Math.abs)) ? 0 : all;
}

function parallel(forces: Force[]): boolean {
  return forces.every(({ inclination }) => sizeOf(inclination) === sizeOf(forces[0]!.inclination));
}

/** Adds the forces up, and writes the working on `sheet`. */
export function addForces(wall: Wall, forces: Force[], sheet: WallSheet): Thrust {
  const name = wall.layers.length > 0 ? `P_${STATE_SUBSCRIPT[wall.problem.state]}` : "P";
  const thrust = (parallel(forces) ? addParallel : addVectors)(name, forces, sheet);
  if (!thrust.y) {
    sheet.findings.push(
      forces.length === 0
        ? phrase`Nothing presses on the wall, so there is no thrust and no line of action.`
        : phrase`The tension balances the pressure, so there is no net thrust and no line of action.`,
    );
  } else if (thrust.Ph.value < 0) {
    sheet.findings.push(
      phrase`The thrust is negative: with its tension counted, the soil pulls on the wall.`,
    );
  } else if (thrust.y.value < 0) {
    sheet.findings.push(phrase`The tension at the top puts the line of action below the base.`);
  }
  if (wall.mistake !== "arm-from-top" || !thrust.y) return thrust;
  const y = { ...thrust.y, value: wall.H.value - thrust.y.value };
  return { ...thrust, y, M: { ...thrust.M, value: thrust.Ph.value * y.value } };
}

const TABLE_CAPTION = phrase`The forces on the wall, with their heights and moments above the base.`;

function rowStart(force: Force, index: number): Content[] {
  const working = force.area?.size;
  const origin = force.size.symbol ? [symbol(force.size.symbol)] : [];
  return [[String(index + 1)], [force.name], working ? { working } : origin, force.size];
}

function headingsWith(...more: Phrase[]): Phrase[] {
  return [["No."], ["Part"], ["Working"], phrase`Force ${symbol("P_i")}`, ...more];
}

function addParallel(name: string, forces: Force[], sheet: WallSheet): Thrust {
  const lean = forces[0]?.inclination;
  let P = quantity(name, net(forces.map(({ size }) => size.value)), LINE_FORCE);
  let y: Quantity | undefined;
  const moment = total(forces.map(({ size, arm }) => size.value * arm.value));
  if (forces.length === 0) {
    sheet.say(phrase`The diagram has no area, so ${P}.`);
  } else if (forces.length === 1) {
    [P, y] = writeLoneForce(name, forces[0]!, sheet);
  } else {
    const moments = quantity("ΣM", moment, MOMENT);
    sheet.table({
      caption: TABLE_CAPTION,
      headings: headingsWith(phrase`Arm ${symbol("y_i")}`, phrase`Moment ${symbol("M_i")}`),
      rows: forces.map((force, index) => [
        ...rowStart(force, index),
        force.arm,
        calculate("", MOMENT, formula`${force.size} * ${force.arm}`),
      ]),
      totals: [undefined, undefined, undefined, P, undefined, moments],
    });
    if (P.value !== 0) {
      sheet.lead(phrase`The thrust is their sum, ${P}. It acts above the base at`);
      y = sheet.keyStep("y", LENGTH, formula`${moments} / ${P}`);
    }
  }
  const leans = sizeOf(lean) !== 0 && P.value !== 0;
  if (leans) {
    const angle = quantity("", Math.abs(sizeOf(lean)), ANGLE);
    sheet.lead(
      phrase`It points ${angle} ${sizeOf(lean) > 0 ? "below" : "above"} the horizontal, so its parts are`,
    );
  }
  return {
    forces,
    P,
    y,
    Ph: leans ? sheet.step("P_h", LINE_FORCE, formula`${P} * cos(${lean})`) : renamed(P, "P_h"),
    Pv: leans
      ? sheet.step("P_v", LINE_FORCE, formula`${P} * sin(${lean})`)
      : quantity("P_v", 0, LINE_FORCE),
    inclination: quantity("λ", sizeOf(lean), ANGLE),
    M: quantity("M", moment * cos(sizeOf(lean)), MOMENT),
  };
}

function writeLoneForce(
  name: string,
  { size, arm, area }: Force,
  sheet: WallSheet,
): [Quantity, Quantity] {
  const [P, y] = [renamed(size, name), renamed(arm, "y")];
  if (area?.size && area.arm) {
    const unnamed = quantitiesIn(area.arm.expression).filter((one) => !one.symbol.startsWith("H"));
    const [length, foot] = unnamed.toSorted((a, b) => a.symbol.localeCompare(b.symbol));
    const where =
      length &&
      phrase`The pressure acts over ${length} of the wall${foot && phrase`, down to ${foot} above the base`}. `;
    sheet.lead(phrase`${where}The thrust is the area of the diagram, and acts at its centroid:`);
    sheet.write({ ...area.size, result: P }, { key: true });
    sheet.write({ ...area.arm, result: y }, { key: true });
  } else if (area) {
    sheet.say(
      phrase`Integrating the curve gives the thrust, ${P}, and its height above the base, ${y}.`,
    );
  } else {
    sheet.say(
      phrase`Nothing else acts on the wall, so the thrust is ${P}, at ${y} above the base.`,
    );
  }
  return [P, y];
}

function addVectors(name: string, forces: Force[], sheet: WallSheet): Thrust {
  const Ph = quantity("P_h", net(forces.map(horizontalOf)), LINE_FORCE);
  const Pv = quantity("P_v", net(forces.map(verticalOf)), LINE_FORCE);
  const M = quantity("M", total(forces.map((one) => horizontalOf(one) * one.arm.value)), MOMENT);
  const row = (force: Force, index: number): Content[] => {
    const lean = quantity("", sizeOf(force.inclination), ANGLE);
    const across = calculate("", LINE_FORCE, formula`${force.size} * cos(${lean})`);
    const down = calculate("", LINE_FORCE, formula`${force.size} * sin(${lean})`);
    const moment = calculate("", MOMENT, formula`${across.result} * ${force.arm}`);
    return [...rowStart(force, index), lean, down, across, force.arm, moment];
  };
  sheet.lead(
    phrase`The forces point in different directions, so each is resolved before they are added.`,
  );
  sheet.table({
    caption: phrase`${TABLE_CAPTION} ${symbol("λ")} is the angle below the horizontal.`,
    headings: headingsWith(
      [symbol("λ")],
      [symbol("P_v")],
      [symbol("P_h")],
      phrase`Arm ${symbol("y_i")}`,
      phrase`Moment ${symbol("M")}`,
    ),
    rows: forces.map(row),
    totals: [...Array.from({ length: 5 }, () => undefined), Pv, Ph, undefined, M],
  });
  const size = formula`sqrt(${Ph}^2 + ${Pv}^2)`;
  const P = sheet.keyStep(name, LINE_FORCE, Ph.value < 0 ? formula`-${size}` : size);
  if (Ph.value === 0) {
    return { forces, P, Ph, Pv, M, inclination: quantity("λ", 90 * Math.sign(Pv.value), ANGLE) };
  }
  const direction = calculate("λ", ANGLE, formula`atan(${Pv} / ${Ph})`);
  const inclination = sheet.write(direction, { remark: phrase`below the horizontal` });
  return {
    forces,
    P,
    Ph,
    Pv,
    M,
    inclination,
    y: sheet.keyStep("y", LENGTH, formula`${M} / ${Ph}`),
  };
}

export function recordThrust(wall: Wall, thrust: Thrust, results: ResultBook): void {
  const { forces, P, Ph, Pv, inclination, M, y } = thrust;
  const noThrust = "there is no net thrust, so it has no line of action.";
  results.set({ P, Ph, Pv, ...(y && { y }), ...(P.value !== 0 && { inclination }) });
  if (wall.problem.state !== "at-rest") results.alias(wall.sign > 0 ? "Pa" : "Pp", "P");
  if (!y) results.lack(["y"], noThrust);
  if (P.value === 0)
    results.lack(["inclination"], "there is no net thrust, so it has no direction.");
  results.defer("M", (sheet) =>
    y && parallel(forces) ? sheet.step("M", MOMENT, formula`${Ph} * ${y}`) : M,
  );

  const numbered = forces.map((force, index) => ({
    ...force,
    size: renamed(force.size, forces.length > 1 ? `P_${index + 1}` : P.symbol),
    arm: renamed(force.arm, forces.length > 1 ? `y_${index + 1}` : "y"),
  }));
  const from = (...sources: Force["source"][]): Force[] =>
    numbered.filter(({ source }) => sources.includes(source));
  const soil = from("soil", "earthquake");
  results.defer("P_soil", (sheet) => sheet.write(subtotal("P_soil", soil)));
  results.defer("P_water", (sheet) => sheet.write(subtotal("P_water", from("water"))));
  results.defer("P_loads", (sheet) => sheet.write(subtotal("P_loads", from("loads"))));
  results.defer("y_soil", (sheet) => {
    if (net(soil.map(horizontalOf)) === 0) noResult("the soil puts no net thrust on the wall.");
    const pushes = soil.map(({ size, inclination: lean }) =>
      parallel(soil) ? formula`${size}` : formula`${size} * cos(${lean})`,
    );
    const moments = soil.map(({ arm }, index) => formula`${pushes[index]} * ${arm}`);
    const [force, moment] = [
      sheet.step("ΣP", LINE_FORCE, sum(pushes)),
      sheet.step("ΣM_soil", MOMENT, sum(moments)),
    ];
    return sheet.step("y_soil", LENGTH, formula`${moment} / ${force}`);
  });
}

function subtotal(name: string, forces: Force[]): Step {
  if (parallel(forces)) {
    const cancels = net(forces.map(({ size }) => size.value)) === 0;
    return calculate(name, LINE_FORCE, sum(cancels ? [] : forces.map(({ size }) => size)));
  }
  const across = quantity("ΣP_h", total(forces.map(horizontalOf)), LINE_FORCE);
  const down = quantity("ΣP_v", total(forces.map(verticalOf)), LINE_FORCE);
  const size = formula`sqrt(${across}^2 + ${down}^2)`;
  return calculate(name, LINE_FORCE, across.value < 0 ? formula`-${size}` : size);
}
