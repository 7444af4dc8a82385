import { LENGTH, STRESS } from "../../calc/dimension.js";
import type { Expression } from "../../calc/expression.js";
import { formula } from "../../calc/formula.js";
import { phrase, valueOf, type Phrase } from "../../calc/phrase.js";
import { quantity, type Quantity } from "../../calc/quantity.js";
import { digitsOf } from "../../calc/rounding.js";
import { calculate } from "../../calc/sheet.js";
import { STATE_SUBSCRIPT, tagged, type WallSheet } from "../notation.js";
import { sameDepth, type Layer, type Wall } from "../wall.js";
import type { Diagram, Piece } from "./diagram.js";
import type { Law } from "./law.js";
import type { Band } from "./stresses.js";

/** A horizontal pressure that is added to the soil's and the water's. */
export interface Extra {
  symbol: string;
  at(z: number): number;
}

export function atDepth(symbol: string, z: number): string {
  return `${symbol}(${digitsOf(z)})`;
}

export function earthSymbol({ problem }: Wall, { undrained }: Layer): string {
  return `${undrained ? "σ" : "σ′"}_${STATE_SUBSCRIPT[problem.state].replace("0", "h")}`;
}

/** The stresses at a depth, as steps. What the note has shown once, it does not show again. */
export class Ordinates {
  private readonly shown = new Map<string, Quantity>();
  private readonly diagram: Diagram;
  /** Absent where the pressure comes from wedges. */
  private readonly lawOf: ((layer: Layer) => Law) | undefined;

  constructor(diagram: Diagram, lawOf?: (layer: Layer) => Law) {
    this.diagram = diagram;
    this.lawOf = lawOf;
  }

  /** The vertical stress that is carried from band to band. */
  private running(band: Band, z: number, sheet: WallSheet): Quantity {
    const { stresses, wall } = this.diagram;
    const total = stresses.runsTotal || wall.retained.every(({ undrained }) => undrained);
    const symbol = atDepth(total ? "σ_v" : "σ′_v", z);
    const above = stresses.bands[stresses.bands.indexOf(band) - 1];
    if (z === band.top && above) return this.running(above, z, sheet);
    if (z === 0) return quantity(stresses.surcharge?.symbol ?? symbol, band.start, STRESS);
    return this.once(symbol, z, sheet, () => {
      const start = band.top === 0 ? stresses.surcharge : this.running(band, band.top, sheet);
      return formula`${start} + ${band.gain} * ${this.drop(band, z)}`;
    });
  }

  private drop({ top, layer }: Band, z: number): Quantity {
    const { H } = this.diagram.wall;
    const { thickness } = layer.soil;
    if (top === 0 && z === H.value) return H;
    if (top === layer.top && thickness && sameDepth(z - top, thickness.value)) return thickness;
    return quantity(top === 0 ? "z" : "Δz", z - top, LENGTH);
  }

  vertical(band: Band, z: number, sheet: WallSheet): Quantity {
    const running = this.running(band, z, sheet);
    if (!this.diagram.stresses.runsTotal || !band.porous) return running;
    const u = this.hydrostatic("u", z, sheet);
    if (u.value === 0) return running;
    return this.once(atDepth("σ′_v", z), z, sheet, () => formula`${running} - ${u}`);
  }

  private hydrostatic(name: string, z: number, sheet: WallSheet): Quantity {
    const { wall, stresses } = this.diagram;
    const symbol = atDepth(name, z);
    if (stresses.hydrostatic(z) === 0) return quantity(symbol, 0, STRESS);
    const [depth, table] = [quantity("z", z, LENGTH), wall.problem.water?.depth];
    return this.once(symbol, z, sheet, () => formula`${wall.gammaW} * (${depth} - ${table})`);
  }

  pore({ band, water }: Piece, z: number, sheet: WallSheet): Quantity {
    const { wall, stresses } = this.diagram;
    if (water === "crack" && z > 0) {
      const depth = quantity("z", z, LENGTH);
      return this.once(atDepth("u_c", z), z, sheet, () => formula`${wall.gammaW} * ${depth}`);
    }
    const dry = water === "crack" || stresses.pore(band, z) === 0;
    return dry ? quantity(atDepth("u", z), 0, STRESS) : this.hydrostatic("u", z, sheet);
  }

  earth({ band }: Piece, z: number, sheet: WallSheet): Quantity {
    const { wall, earth } = this.diagram;
    const { layer } = band;
    const { crack } = wall.problem;
    const symbol = atDepth(tagged(earthSymbol(wall, layer), layer.tag), z);
    const law = this.lawOf?.(layer);
    if (!law) return quantity(symbol, earth.pressure(band, z), STRESS);
    const sigma = this.vertical(band, z, sheet);
    const tension =
      crack === "uncracked"
        ? phrase`negative, so the soil pulls on the wall`
        : phrase`negative, so the soil ${z > this.diagram.crackDepth ? "parts from the wall" : "cracks"}`;
    return this.once(symbol, sigma.value, sheet, () => law.pressure(sigma, sheet), tension);
  }

  /** The whole horizontal pressure. */
  total(piece: Piece, z: number, sheet: WallSheet, extras: Extra[] = []): Quantity {
    const { band, soil, water } = piece;
    const { horizontal } = this.diagram.acting(band, z, piece);
    const pe = this.earth(piece, z, sheet);
    const added = extras.map(({ symbol, at }) => quantity(atDepth(symbol, z), at(z), STRESS));
    const symbol = atDepth(tagged("p", band.layer.tag), z);
    return this.once(symbol, `${horizontal} ${added.length}`, sheet, () => {
      const lean = this.diagram.earth.inclination(band.layer);
      const push = soil ? formula`${pe} * cos(${lean})` : undefined;
      const u = water === "none" || water === "floor" ? undefined : this.pore(piece, z, sheet);
      const both = water === "floor" ? this.hydrostatic("u_w", z, sheet) : formula`${push} + ${u}`;
      return added.reduce<Expression>(
        (all, extra) => formula`${all} + ${extra}`,
        horizontal === 0 ? formula`0` : formula`${both}`,
      );
    });
  }

  private once(
    symbol: string,
    mark: number | string,
    sheet: WallSheet,
    expression: () => Expression,
    ifNegative?: Phrase,
  ): Quantity {
    const key = `${symbol} ${mark}`;
    const known = this.shown.get(key);
    if (known) return known;
    const step = calculate(symbol, STRESS, expression());
    if (!sheet.quiet) this.shown.set(key, step.result);
    return sheet.write(step, { remark: step.result.value < 0 ? ifNegative : undefined });
  }
}

/** Works down the wall, stopping wherever the soil or the water changes. */
export function writeOrdinates(diagram: Diagram, ordinates: Ordinates, sheet: WallSheet): void {
  const { pieces, stresses } = diagram;
  const depths = [0, ...stresses.onWall.map(({ bottom }) => bottom)];
  for (const z of depths) {
    const sides = pieces.filter(({ top, bottom }) => top === z || bottom === z);
    const { band } = sides[0]!;
    if (z === 0 && stresses.vertical(band, 0) === 0 && !band.layer.c) continue;
    sheet.lead(phrase`At ${placeName(diagram, sides, z)}, ${quantity("z", z, LENGTH)}:`);
    for (const piece of sides) {
      ordinates.earth(piece, z, sheet);
      const { water } = diagram.acting(piece.band, z, piece);
      if (water !== 0) ordinates.total(piece, z, sheet);
    }
  }
  writeBreaks(diagram, sheet);
}

function placeName({ wall }: Diagram, [above, below]: Piece[], z: number): string {
  if (z === 0) return "the top";
  if (z === wall.H.value || !above || !below) return "the base";
  const [upper, lower] = [above.band, below.band];
  const level = lower.zone === "below" ? "the water table" : "the top of the capillary fringe";
  if (upper.layer === lower.layer) return level;
  const boundary = `the boundary of layers ${upper.layer.tag} and ${lower.layer.tag}`;
  return upper.zone === lower.zone ? boundary : `${boundary}, which is also ${level}`;
}

/** The breaks inside a band, other than the foot of the crack. */
function writeBreaks({ pieces, crackDepth, wall }: Diagram, sheet: WallSheet): void {
  pieces.forEach((piece, index) => {
    const above = pieces[index - 1];
    if (above?.band !== piece.band || sameDepth(piece.top, crackDepth)) return;
    const depth = valueOf(quantity("", piece.top, LENGTH));
    if ((above.water === "floor") !== (piece.water === "floor")) {
      sheet.say(
        phrase`The soil's pressure passes the hydrostatic pressure at a depth of ${depth}.`,
      );
    } else if (above.soil !== piece.soil || wall.problem.crack === "uncracked") {
      sheet.say(phrase`The pressure passes through zero at a depth of ${depth}.`);
    }
  });
}
